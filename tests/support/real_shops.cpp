#include "tests/support/real_shops.h"

#include "core/io/project/project_file.h"

#include <QBuffer>
#include <QIODevice>
#include <QTest>

#include <algorithm>

namespace jitflow::test {
namespace {

bool worksAt(const Instance& instance, int machine, Time tick) {
    if (!instance.hasCalendars())
        return true;
    const Calendar& calendar = instance.data().machines[machine].calendar;
    for (const Period& stop : calendar.stops)
        if (stop.from <= tick && tick < stop.until)
            return false;
    if (!instance.dating())
        return true;
    const std::int64_t minute = instance.dating()->start + tick / instance.timeScale().factor();
    const std::int64_t today = minute / minutesPerDay;
    if (std::count(calendar.holidays.begin(), calendar.holidays.end(), today) > 0)
        return false;
    for (const Shift& shift : calendar.shifts)
        for (const std::int64_t day : {today - 1, today})
            // Day 0 was a Thursday.
            if (const std::int64_t begin = day * minutesPerDay + shift.from;
                shift.days[(day + 3) % 7] && begin <= minute && minute < begin + shift.length())
                return true;
    return calendar.shifts.empty();
}

Time workThrough(const Instance& instance, JobIndex job, int machine, Time tick) {
    for (Time left = instance.times(job)[machine]; left > 0; ++tick)
        left -= worksAt(instance, machine, tick) ? 1 : 0;
    return tick;
}

/// The first start on `firstMachine` from which the job, alone, would not be early.
Time heldUntil(const Instance& instance, JobIndex job, int firstMachine) {
    const auto early = [&](Time tick) {
        for (int machine = firstMachine; machine < instance.machineCount(); ++machine)
            tick = workThrough(instance, job, machine, tick);
        return tick < instance.job(job).earliest;
    };
    Time start = instance.job(job).earliest;
    while (start > 0 && !early(start - 1))
        --start;
    return start;
}

InstancePtr withSteering(const Instance& instance, const Sequence& sequence, Random& random) {
    InstanceData data = instance.data();
    data.steering.resize(data.jobs.size());
    const bool musts = random.below(2) == 0;
    for (Steering& steering : data.steering)
        steering.must = musts && random.below(3) == 0;
    if (random.below(3) == 0)
        data.steering[sequence[random.below(std::min(3, instance.jobCount()))]].frozen = true;
    if (random.below(6) == 0)
        data.steering[sequence.front()].fixedStart = random.between(0, 9);
    if (random.below(6) == 0)
        data.frozenUntil = random.between(0, 9);
    return makeInstance(std::move(data));
}

} // namespace

InstancePtr withCalendars(const Instance& instance, Random& random) {
    InstanceData data = instance.data();
    // Just before a midnight, so that the plan runs into the next day.
    if (random.below(3) == 0)
        data.dating = {random.between(20'000, 20'006) * minutesPerDay - random.between(1, 20)};
    for (Machine& machine : data.machines) {
        Calendar& calendar = machine.calendar;
        for (int stops = random.below(4); stops > 0; --stops) {
            const Time from = random.between(0, instance.latestDue());
            calendar.stops.push_back({from, from + random.between(1, 2 + instance.latestDue() / 6)});
        }
        if (data.dating && random.below(2) == 0) {
            const int from = random.below(30);
            calendar.shifts.push_back({{true, true, true, true, true, true, true},
                                       from,
                                       (from + minutesPerDay - random.below(8)) % minutesPerDay});
        }
    }
    return makeInstance(std::move(data));
}

void forSteeredRequests(int count, int mostJobs, const std::function<void(const SolveRequest&)>& check) {
    int seed = 0;
    forAwkwardRequests(count, mostJobs, [&](SolveRequest request) {
        Random random(++seed);
        if (random.below(5) > 0)
            request.instance = withCalendars(*request.instance, random);
        request.current = inputSequence(*request.instance);
        random.shuffle(request.current);
        request.instance = withSteering(*request.instance, request.current, random);
        check(request);
        if (QTest::currentTestFailed())
            qWarning("%s", toProjectFile({{{"",
                                            {},
                                            evaluate(request.instance, request.current, request.options.hold,
                                                     request.options.objective)}}})
                               .data());
    });
}

void forSimplerCalendars(int count, int mostJobs, const std::function<void(const SolveRequest&)>& check) {
    int round = 0;
    forSteeredRequests(count, mostJobs, [&](SolveRequest request) {
        const int kind = ++round % 3;
        request.instance = changed(*request.instance, [&](InstanceData& data) {
            for (Machine& machine : data.machines)
                if (kind != 0)
                    machine.calendar = data.machines.front().calendar;
            for (Time& time : data.times)
                time = std::max<Time>(time, kind != 1 ? 1 : 0);
        });
        check(request);
    });
}

void simulateJob(const Instance& instance, JobIndex index, HoldRule hold, std::vector<Time>& freeAt) {
    const Steering steering = instance.steering(index);
    Time ready = std::max(instance.job(index).release,
                          steering.fixedStart.value_or(steering.frozen ? steering.startedAt.value_or(0)
                                                                       : instance.data().frozenUntil));
    const int heldAt = hold == HoldRule::Release ? 0 : instance.machineCount() - 1;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        if (hold != HoldRule::None && machine == heldAt && !steering.fixedStart)
            ready = std::max(ready, heldUntil(instance, index, machine));
        ready = freeAt[machine] = workThrough(instance, index, machine, std::max(ready, freeAt[machine]));
    }
}

std::optional<Weight> bestOfAllSequences(const SolveRequest& request) {
    Sequence sequence = request.current.empty() ? inputSequence(*request.instance) : request.current;
    const auto open = sequence.begin() + keptCount(*request.instance, sequence);
    std::sort(open, sequence.end());
    std::optional<Weight> best;
    do {
        const Schedule schedule(request.instance, sequence, request.options.hold, request.options.objective);
        if (schedule.missedMusts().empty())
            best = std::min(schedule.penalty(), best.value_or(schedule.penalty()));
    } while (std::next_permutation(open, sequence.end()));
    return best;
}

QByteArray toProjectFile(const Project& project) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    io::writeProject(project, buffer);
    return buffer.data();
}

} // namespace jitflow::test
