#include "tests/support/lines.h"

#include "core/io/project/project_file.h"
#include "tests/support/real_shops.h"

#include <QTest>

#include <algorithm>

namespace jitflow::test {
namespace {

/// The only shift runs from here until 00:06 on the next day.
constexpr int shiftStart = 11;
constexpr int shiftEnd = 6;

Calendar awkwardCalendar(Random& random) {
    Calendar calendar;
    if (random.below(2) == 0)
        calendar.shifts = {{{true, true, true, true, true, true, true}, shiftStart, shiftEnd}};
    for (std::vector<Period>* periods : {&calendar.stops, &calendar.overtime})
        if (const Time from = random.below(14); random.below(2) == 0)
            periods->push_back({from, from + 1 + random.below(4)});
    return calendar;
}

void addAwkwardStage(InstanceData& data, bool calendars, Random& random) {
    Stage stage{"S" + std::to_string(data.stages.size() + 1)};
    // The two draws are in one order, whichever the compiler.
    const auto oftenZero = [&](int bound) { return random.below(2) == 0 ? 0 : random.below(bound); };
    for (int rows = oftenZero(7); rows > 0; --rows) {
        const auto family = [&] { return random.below(4) == 0 ? anyFamily : random.below(3); };
        stage.changeovers.push_back({family(), family(), oftenZero(14)});
    }
    stage.changeoverNeedsJob = random.below(3) == 0;
    stage.wait = oftenZero(4);
    stage.breaks = static_cast<Breaks>(random.below(3));
    for (int count = 1 + random.below(2); count > 0; --count)
        data.machines.push_back({stage.name + "." + std::to_string(count), StageIndex(data.stages.size()),
                                 calendars ? awkwardCalendar(random) : Calendar(),
                                 random.below(4) == 0 ? plainSpeed * 3 / 2 : plainSpeed,
                                 random.below(4) - 1});
    data.stages.push_back(stage);
}

void addAwkwardJob(InstanceData& data, Random& random) {
    const JobIndex job(data.jobs.size());
    const auto stages = static_cast<int>(data.stages.size());
    Job dates{0, random.below(8 * stages + 14) - 2, random.below(5),
              random.below(3) == 0 ? random.below(6) : 0};
    dates.earliest = dates.due > 0 && random.below(3) == 0 ? random.between(0, dates.due) : 0;
    dates.due = random.below(12) == 0 ? noDueDate : dates.due;
    data.addJob("J" + std::to_string(job + 1), dates, std::vector<Time>(stages));
    data.steering.push_back({.must = random.below(10) == 0});
    const int kept = random.below(stages);
    for (const StageIndex stage : indices<StageIndex>(stages)) {
        data.time(job, stage) = stage != kept && random.below(5) == 0 ? skipped : random.below(7);
        data.setFamily(job, stage,
                       stage == 0 || random.below(4) == 0 ? random.below(4) - 1
                                                          : data.family(job, StageIndex(0)));
    }
    for (const MachineIndex machine : indices<MachineIndex>(data.machines.size()))
        if (random.below(5) == 0)
            data.setMachineTime(job, machine, random.below(7));
}

class QueueEnumerator {
public:
    QueueEnumerator(const SolveRequest& request, const std::function<void(const Schedule&)>& visit)
        : request_(request), visit_(visit), instance_(*request.instance),
          decisions_{inputSequence(instance_), Queues(instance_.isLine() ? instance_.machineCount() : 0)} {}

    void run() {
        do
            place(instance_.isLine() ? 0 : instance_.jobCount() * instance_.stageCount());
        while (!instance_.overtaking() &&
               std::next_permutation(decisions_.sequence.begin(), decisions_.sequence.end()));
    }

private:
    void place(int operation) {
        if (operation == instance_.jobCount() * instance_.stageCount()) {
            const Schedule schedule(request_.instance, decisions_, request_.options.hold,
                                    request_.options.objective);
            if (schedule.missedMusts().empty())
                visit_(schedule);
            return;
        }
        const JobIndex job = decisions_.sequence[operation / instance_.stageCount()];
        const StageIndex stage(operation % instance_.stageCount());
        if (instance_.skips(job, stage))
            place(operation + 1);
        for (const MachineIndex machine : instance_.machinesAt(stage)) {
            Sequence& queue = decisions_.queues[machine];
            for (auto spot = instance_.overtaking() ? 0 : std::ssize(queue);
                 spot <= std::ssize(queue) && instance_.timeOn(job, machine) != noTime; ++spot) {
                queue.insert(queue.begin() + spot, job);
                place(operation + 1);
                queue.erase(queue.begin() + spot);
            }
        }
    }

    const SolveRequest& request_;
    const std::function<void(const Schedule&)>& visit_;
    const Instance& instance_;
    Decisions decisions_;
};

bool lies(Time tick, const std::vector<Period>& periods) {
    return std::any_of(periods.begin(), periods.end(),
                       [&](const Period& period) { return period.from <= tick && tick < period.until; });
}

bool worksAt(const Calendar& calendar, Time tick) {
    const bool inShift = calendar.shifts.empty() || tick < shiftEnd || tick >= shiftStart;
    return (inShift || lies(tick, calendar.overtime)) && !lies(tick, calendar.stops);
}

Time changeoverByRows(const Stage& stage, Family from, Family to) {
    for (const ChangeoverRow& row : stage.changeovers)
        if (from != noFamily && to != noFamily &&
            (row.from == from || (row.from == anyFamily && from != to)) &&
            (row.to == to || (row.to == anyFamily && from != to)))
            return row.time;
    return 0;
}

Period simulateOperation(const Calendar& calendar, Breaks breaks, Time tick, Time length) {
    const auto canBegin = [&] {
        for (Time ahead = 0; ahead < std::min<Time>(length, breaks == Breaks::Whole ? length : 1); ++ahead)
            if (!worksAt(calendar, tick + ahead))
                return false;
        return true;
    };
    while (!canBegin())
        ++tick;
    const Time start = tick;
    for (Time left = length; left > 0; ++tick)
        left -=
            (breaks == Breaks::Unattended ? !lies(tick, calendar.stops) : worksAt(calendar, tick)) ? 1 : 0;
    return {start, tick};
}

} // namespace

InstancePtr fromProject(const QByteArray& text) {
    return io::readProject(text).scenario().schedule().instancePtr();
}

InstancePtr awkwardLine(Random& random, int jobs, int stages) {
    InstanceData data;
    data.familyNames = {"a", "b", "c"};
    const bool calendars = random.below(2) == 0;
    if (calendars)
        data.dating = Dating();
    for (int stage = 0; stage < stages; ++stage)
        addAwkwardStage(data, calendars, random);
    for (int job = 0; job < jobs; ++job)
        addAwkwardJob(data, random);
    data.overtaking = random.below(3) > 0;
    return makeInstance(std::move(data));
}

void forAwkwardLines(int count, int jobs, int stages, const std::function<void(const SolveRequest&)>& check) {
    Random random(100 * jobs + stages);
    for (int index = 0; index < count; ++index) {
        const SolveRequest request{awkwardLine(random, jobs, stages),
                                   {.objective = static_cast<Objective>(index % 5),
                                    .hold = random.below(2) == 0 ? HoldRule::Release : HoldRule::Last,
                                    .timeLimit = 60,
                                    .then = SecondGoal::None}};
        check(request);
        if (QTest::currentTestFailed()) {
            qWarning("%s", toProjectFile(projectOf(request.instance, "Failed", {.options = request.options}))
                               .constData());
            return;
        }
    }
}

void forAllPlans(const SolveRequest& request, const std::function<void(const Schedule&)>& visit) {
    QueueEnumerator(request, visit).run();
}

std::optional<Weight> bestOfAllQueues(const SolveRequest& request) {
    std::optional<Weight> best;
    forAllPlans(request, [&](const Schedule& plan) {
        best = std::min(plan.penalty(), best.value_or(plan.penalty()));
    });
    return best;
}

std::vector<std::vector<Period>> simulateLine(const Instance& instance, const Queues& queues) {
    std::vector<std::vector<Period>> periods(instance.jobCount());
    std::vector<Time> arrivals;
    for (const JobIndex job : instance.jobs())
        arrivals.push_back(instance.job(job).release);
    for (const MachineIndex index : instance.machines()) {
        const Machine& machine = instance.machine(index);
        const Stage& stage = instance.stage(machine.stage);
        Family family = machine.family;
        Time tick = 0;
        for (const JobIndex job : queues[index]) {
            const Family next = instance.data().family(job, machine.stage);
            tick = stage.changeoverNeedsJob ? std::max(tick, arrivals[job]) : tick;
            for (Time left = changeoverByRows(stage, family, next); left > 0; ++tick)
                left -= worksAt(machine.calendar, tick) ? 1 : 0;
            const Time given = instance.data().time(job, machine.stage);
            const Time length = given == byMachine ? instance.data().machineTime(job, index)
                                                   : (given * plainSpeed + machine.speed - 1) / machine.speed;
            periods[job].push_back(
                simulateOperation(machine.calendar, stage.breaks, std::max(tick, arrivals[job]), length));
            tick = periods[job].back().until;
            arrivals[job] = tick + stage.wait;
            family = next == noFamily ? family : next;
        }
    }
    return periods;
}

} // namespace jitflow::test
