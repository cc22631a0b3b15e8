#include "core/model/progress_tables.h"

#include <numeric>

namespace jitflow {
namespace {

class RecordChecker {
public:
    explicit RecordChecker(const InstanceData& data) : data_(data), order_(data.progress.size()) {
        std::iota(order_.begin(), order_.end(), 0);
    }

    std::vector<Contradiction> run() && {
        for (const std::size_t index : order_)
            checkAlone(index);
        sortBy([&](const Record& record) { return std::pair(record.job, stageOf(record)); });
        for (std::size_t place = 0; place < order_.size(); ++place)
            checkRoute(order_[place], place > 0 && at(order_[place - 1]).job == at(order_[place]).job
                                          ? std::optional(order_[place - 1])
                                          : std::nullopt);
        // What takes no time, or has only been prepared for, holds no machine.
        std::erase_if(order_, [&](std::size_t index) {
            return at(index).state == Record::State::ChangingOver || endOf(at(index)) == at(index).start;
        });
        sortBy([](const Record& record) { return std::pair(record.machine, record.start); });
        checkMachines();
        return std::move(found_);
    }

private:
    const Record& at(std::size_t index) const { return data_.progress[index]; }
    StageIndex stageOf(const Record& record) const { return data_.machines[record.machine].stage; }
    static Time endOf(const Record& record) {
        return record.state == Record::State::Finished ? record.end : endOfTime;
    }

    template <typename KeyOf>
    void sortBy(const KeyOf& keyOf) {
        std::stable_sort(order_.begin(), order_.end(),
                         [&](std::size_t a, std::size_t b) { return keyOf(at(a)) < keyOf(at(b)); });
    }

    void note(Fault fault, std::size_t index, std::size_t other, std::vector<std::string> names = {}) {
        const Record& record = at(index);
        found_.push_back({{.fault = fault,
                           .value = data_.jobNames[record.job],
                           .other = fault == Fault::MachineDoesTwo ? data_.machines[record.machine].name
                                                                   : data_.stages[stageOf(record)].name,
                           .names = std::move(names)},
                          index,
                          other});
    }

    void checkAlone(std::size_t index) {
        const Record& record = at(index);
        if (data_.time(record.job, stageOf(record)) == skipped)
            note(Fault::NotAtThatStage, index, index);
        else if (endOf(record) < record.start)
            note(Fault::EndsBeforeItStarts, index, index);
        else if ((record.state == Record::State::Finished ? record.end : record.start) > data_.now)
            note(Fault::RecordAfterNow, index, index);
    }

    void checkRoute(std::size_t index, std::optional<std::size_t> before) {
        const Record& record = at(index);
        if (before && stageOf(at(*before)) == stageOf(record)) {
            note(Fault::RecordedTwice, index, *before);
            return;
        }
        // A machine may be changed over while the job is still on its way.
        if (record.state == Record::State::ChangingOver)
            return;
        if (before && endOf(at(*before)) > record.start)
            note(Fault::StagesOverlap, index, *before, {data_.stages[stageOf(at(*before))].name});
        for (StageIndex stage(before ? stageOf(at(*before)) + 1 : 0); stage < stageOf(record); ++stage)
            if (data_.time(record.job, stage) != skipped)
                note(Fault::StageNotRecorded, index, index, {data_.stages[stage].name});
    }

    void checkMachines() {
        for (std::size_t place = 1, longest = 0; place < order_.size(); ++place) {
            const Record& holder = at(order_[longest]);
            const Record& record = at(order_[place]);
            if (holder.machine == record.machine && endOf(holder) > record.start)
                note(Fault::MachineDoesTwo, order_[place], order_[longest], {data_.jobNames[holder.job]});
            if (holder.machine != record.machine || endOf(record) > endOf(holder))
                longest = place;
        }
    }

    const InstanceData& data_;
    std::vector<std::size_t> order_;
    std::vector<Contradiction> found_;
};

} // namespace

std::vector<Contradiction> findContradictions(const InstanceData& data) {
    return RecordChecker(data).run();
}

ProgressTables::ProgressTables(const InstanceData& data, const LineTables& line)
    : recordAt(data.times.size(), -1), ends(data.progress.size()), remaining(ends),
      nextStage(data.jobs.size()), arrivals(data.jobs.size()), begun(data.machines.size()),
      freeAt(data.machines.size()), openGiven(data.times), openTimesOn(line.timesOn),
      openShortest(line.shortest) {
    if (const std::vector<Contradiction> found = findContradictions(data); !found.empty())
        throw InputError(found.front().problem);
    for (std::size_t index = 0; index < data.progress.size(); ++index) {
        const Record& record = data.progress[index];
        recordAt[record.job * data.stages.size() + data.machines[record.machine].stage] =
            static_cast<int>(index);
        if (record.state != Record::State::ChangingOver)
            begin(data, line, index);
    }
    for (std::size_t machine = 0; machine < begun.size(); ++machine) {
        const auto keyOf = [&](JobIndex job) {
            const int index = recordAt[job * data.stages.size() + data.machines[machine].stage];
            return std::pair(ends[index], data.progress[index].start);
        };
        std::stable_sort(begun[machine].begin(), begun[machine].end(),
                         [&](JobIndex a, JobIndex b) { return keyOf(a) < keyOf(b); });
    }
}

void ProgressTables::begin(const InstanceData& data, const LineTables& line, std::size_t index) {
    const Record& record = data.progress[index];
    const StageIndex stage = data.machines[record.machine].stage;
    const std::size_t cell = record.job * data.stages.size() + stage;
    ends[index] = record.end;
    if (record.state == Record::State::Running) {
        const WorkClock& clock = line.clocks[record.machine].running();
        // It may run on a machine that the plan would not have given it.
        const Time own = line.timesOn[record.job * data.machines.size() + record.machine];
        const Time done = clock.workBy(data.now) - clock.workBy(record.start);
        remaining[index] =
            record.remaining.value_or(std::max<Time>(0, (own == noTime ? line.shortest[cell] : own) - done));
        ends[index] = clock.endFor(data.now, remaining[index]);
    }
    nextStage[record.job] = stage + 1;
    arrivals[record.job] = ends[index] + data.stages[stage].wait;
    begun[record.machine].push_back(record.job);
    freeAt[record.machine] = std::max(freeAt[record.machine], ends[index]);
    openGiven[cell] = skipped;
    openShortest[cell] = 0;
    for (std::size_t machine = 0; machine < data.machines.size(); ++machine)
        if (data.machines[machine].stage == stage)
            openTimesOn[record.job * data.machines.size() + machine] = noTime;
}

} // namespace jitflow
