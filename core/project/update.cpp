#include "core/project/update.h"

#include "core/project/router.h"

namespace jitflow {
namespace {

/// Copies the orders of an export into a draft.
class OrderMerger {
public:
    OrderMerger(Draft& draft, const Orders& orders)
        : draft_(draft), data_(draft.data), orders_(orders), source_(orders.instance->data()),
          families_(data_) {
        source_.refine();
        data_.routings = source_.routings;
        for (const NoteColumn& column : source_.notes)
            columns_.push_back(columnFor(column));
    }

    std::vector<std::string> run() {
        std::unordered_map<std::string_view, std::optional<JobIndex>> known;
        const InstanceData& before = draft_.original().instance().data();
        for (const JobIndex job : indices<JobIndex>(before.jobs.size()))
            known.emplace(before.jobNames[job], job);
        // An export may go on listing an order that has been delivered.
        for (const Delivery& delivery : before.history)
            known[delivery.name] = std::nullopt;
        const std::vector<int> firstOpen = firstOpenStages(data_);
        std::vector<std::string> added;
        for (const JobIndex order : orders_.instance->jobs()) {
            const auto found = known.find(source_.jobNames[order]);
            if (found == known.end()) {
                const JobIndex job = draft_.addJob(added.emplace_back(source_.jobNames[order]));
                data_.jobs[job] = source_.jobs[order];
                copy(order, job, 0);
            } else if (found->second) {
                copy(order, *found->second, firstOpen[*found->second]);
            }
        }
        return added;
    }

private:
    std::size_t columnFor(const NoteColumn& column) {
        if (const std::optional<int> same =
                column.use == NoteColumn::Use::Text ? std::nullopt : data_.noteColumn(column.use))
            return *same;
        auto found = std::find_if(data_.notes.begin(), data_.notes.end(), [&](const NoteColumn& own) {
            return own.header == column.header &&
                   std::count(columns_.begin(), columns_.end(), &own - data_.notes.data()) == 0;
        });
        if (found == data_.notes.end())
            found = data_.notes.insert(found, {column.header, std::vector<std::string>(data_.jobs.size())});
        found->use = std::max(found->use, column.use);
        return found - data_.notes.begin();
    }

    void copy(JobIndex order, JobIndex job, int firstOpen) {
        Job& own = data_.jobs[job];
        for (const auto member : orders_.given)
            own.*member = source_.jobs[order].*member;
        if (!own.hasValidWindow())
            own.earliest = std::max<Time>(0, own.due);
        data_.steering[job].must = data_.steering[job].must || orders_.instance->steering(order).must;
        for (std::size_t column = 0; column < columns_.size(); ++column)
            if (const std::string& note = source_.notes[column].values[order]; !note.empty())
                data_.notes[columns_[column]].values[job] = note;
        for (StageIndex stage(firstOpen); stage < draft_.stageCount(); ++stage) {
            const Time time = source_.time(order, stage);
            data_.time(job, stage) = time == byMachine ? 0 : time;
            for (const MachineIndex machine : draft_.machinesAt(stage))
                if (time == byMachine)
                    data_.setMachineTime(job, machine, source_.machineTime(order, machine));
            if (const Family family = source_.family(order, stage); family != noFamily || orders_.hasFamilies)
                data_.setFamily(job, stage, families_(source_.familyName(family)));
        }
    }

    Draft& draft_;
    InstanceData& data_;
    const Orders& orders_;
    InstanceData source_;
    FamilyNumbers families_;
    /// The plan's column of notes for each of the export's.
    std::vector<std::size_t> columns_;
};

void removeMissingOrders(Draft& draft, const Instance& orders, UpdatedPlan& result) {
    std::unordered_set<std::string_view> listed(orders.data().jobNames.begin(), orders.data().jobNames.end());
    const std::vector<int> firstOpen = firstOpenStages(draft.data);
    JobList gone;
    for (const JobIndex job : draft.sequence) {
        if (listed.contains(draft.data.jobNames[job]))
            continue;
        (firstOpen[job] > 0 ? result.begun : result.gone).push_back(draft.data.jobNames[job]);
        if (firstOpen[job] == 0)
            gone.push_back(job);
    }
    draft.removeJobs(gone);
}

} // namespace

UpdatedPlan updatePlan(const SchedulePtr& plan, const Update& update) {
    UpdatedPlan result{plan, plan};
    if (update.orders) {
        Draft draft(plan);
        result.added = OrderMerger(draft, *update.orders).run();
        result.withOrders = std::move(draft).finish().schedule;
    }
    Draft draft(result.withOrders);
    std::vector<Report> reports =
        update.readProgress ? update.readProgress(*result.withOrders) : std::vector<Report>();
    result.reports = static_cast<int>(reports.size());
    if (update.asPlanned)
        passAsPlanned(draft, update.now.value_or(draft.data.now));
    else
        result.assumed = recordProgress(draft, std::move(reports), update.now);
    if (update.orders && !update.keepMissing)
        removeMissingOrders(draft, *update.orders->instance, result);
    result.after = std::move(draft).finish().schedule;

    const InstanceData& data = result.after->instance().data();
    result.delivered.assign(data.history.begin() + std::ssize(plan->instance().data().history),
                            data.history.end());
    if (data == plan->instance().data() && result.after->decisions() == plan->decisions())
        result.after.reset();
    return result;
}

} // namespace jitflow
