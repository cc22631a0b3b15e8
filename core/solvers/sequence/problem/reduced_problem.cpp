#include "core/solvers/sequence/problem/reduced_problem.h"

#include "core/model/input_error.h"
#include "core/solvers/base/sort_jobs.h"

#include <numeric>

namespace jitflow {
/// Tables make the clocks several times as fast. They reach to the last due date, within a budget of memory.
ReducedProblem::Clocks ReducedProblem::tabulate(const Instance& instance) {
    if (!instance.hasCalendars())
        return std::make_shared<const Tables>();
    Tables tables{instance.clocks()};
    const Time horizon = instance.latestDue() + 1;
    const Time affordable = 4'000'000 / instance.machineCount();
    for (WorkClock& clock : tables.clocks)
        clock.tabulate(static_cast<std::int32_t>(std::min(horizon, affordable)));
    const auto fits = [&](const WorkClock& clock) { return clock.workBy(horizon) <= affordable; };
    if (std::all_of(tables.clocks.begin(), tables.clocks.end(), fits))
        tables.handovers.emplace(instance.data().machines, tables.clocks, horizon);
    return std::make_shared<const Tables>(std::move(tables));
}

ReducedProblem::ReducedProblem(const Timing& timing, Clocks clocks, std::vector<Time> freeAtStart)
    : clocks_(std::move(clocks)), timing_(timing.instance(), timing.hold(), clocks_->clocks),
      freeAtStart_(std::move(freeAtStart)), times_(0, machines()) {}

ReducedProblem::ReducedProblem(const SolveRequest& request)
    : ReducedProblem(request.timing(), tabulate(*request.instance),
                     std::vector<Time>(request.instance->machineCount())) {
    runKeptHead(request);
    const Instance& instance = *request.instance;
    Sequence open;
    Weight divisor = 0;
    std::vector<Time> ends(machines());
    for (const JobIndex job : request.openJobs()) {
        const Weight cost = instance.cost(job, request.options.objective);
        if (timing_.passForward(job, freeAtStart_, ends) > instance.job(job).due) {
            certainPenalty_ += cost;
        } else if (instance.job(job).hasDueDate() && (cost > 0 || instance.steering(job).must)) {
            open.push_back(job);
            divisor = std::gcd(divisor, cost);
        }
    }
    costUnit_ = std::max<Weight>(1, divisor);

    sortJobs(open, [&](JobIndex job) { return instance.job(job).due; });
    jobs_.reserve(open.size());
    times_.reserve(open.size());
    for (const JobIndex job : open) {
        jobs_.push_back({job, instance.steering(job).must,
                         instance.cost(job, request.options.objective) / costUnit_, instance.job(job).due,
                         instance.totalTime(job), timing_.readyFirst(job), timing_.readyLast(job)});
        times_.append(instance.times(job));
    }
    priceMusts();
    addUp();
}

void ReducedProblem::runKeptHead(const SolveRequest& request) {
    keptHead_ = request.keptHead();
    if (keptHead_.empty())
        return;
    const Timetable head(request.instance, keptHead_, request.options.hold);
    certainPenalty_ += penaltyOf(head, request.options.objective);
    freeAtStart_.clear();
    for (const MachineState& machine : head.machinesAtEnd())
        freeAtStart_.push_back(machine.free);
}

void ReducedProblem::priceMusts() {
    Weight price = 1;
    Weight musts = 0;
    for (const Entry& job : jobs_)
        (job.must ? musts : price) += job.must ? 1 : job.cost;
    if (musts > 0 && price > endOfTime / (musts + 1))
        throw InputError({.fault = Fault::SumsTooLarge});
    for (Entry& job : jobs_)
        job.cost = job.must ? price : job.cost;
}

ReducedProblem ReducedProblem::onlyMusts() const {
    ReducedProblem result(timing_, clocks_, freeAtStart_);
    for (int job = 0; job < size(); ++job) {
        if (must(job)) {
            result.jobs_.emplace_back(jobs_[job]).cost = 1;
            result.times_.append(times(job));
        }
    }
    result.addUp();
    return result;
}

ReducedProblem ReducedProblem::part(int first, int last) const {
    ReducedProblem result(timing_, clocks_, freeAtStart_);
    result.jobs_.assign(jobs_.begin() + first, jobs_.begin() + last);
    for (int job = first; job < last; ++job)
        result.times_.append(times(job));
    result.addUp();
    return result;
}

std::optional<ReducedProblem> ReducedProblem::inWorkingTime() const {
    const std::vector<Machine>& shop = timing_.instance().data().machines;
    const auto differs = [&](const Machine& machine) { return machine.calendar != shop.front().calendar; };
    if (!timing_.hasCalendars() || std::any_of(shop.begin(), shop.end(), differs))
        return std::nullopt;
    // Such a job may finish at any moment of a night, which working time cannot tell apart.
    for (int job = 0; job < size(); ++job)
        if (times(job).back() == 0 && (work(job) == 0 || jobs_[job].readyLast > jobs_[job].readyFirst))
            return std::nullopt;

    ReducedProblem result = *this;
    result.clocks_ = std::make_shared<const Tables>();
    result.timing_ = Timing(timing_.instance(), timing_.hold(), {});
    for (Time& time : result.freeAtStart_)
        time = timing_.workBy(0, time);
    for (Entry& job : result.jobs_)
        for (Time* date : {&job.due, &job.readyFirst, &job.readyLast})
            *date = timing_.workBy(0, *date);
    return result;
}

void ReducedProblem::addUp() {
    Time totalWork = 0;
    Weight optionalCost = 0;
    int optionalJobs = 0;
    for (const Entry& job : jobs_) {
        totalCost_ += job.cost;
        totalWork += job.work;
        optionalCost += job.must ? 0 : job.cost;
        optionalJobs += job.must ? 0 : 1;
    }
    meanCost_ = optionalJobs == 0 ? 1 : static_cast<double>(optionalCost) / optionalJobs;
    meanTime_ = std::max(1.0, static_cast<double>(totalWork) / std::max(1, size()) / machines());
}

void ReducedProblem::operationWindows(int job, std::span<Time> earliestStarts,
                                      std::span<Time> latestEnds) const {
    passForward(job, freeAtStart_, earliestStarts);
    std::fill(latestEnds.begin(), latestEnds.end(), endOfTime);
    passBackward(job, latestEnds, latestEnds);
    for (int machine = 0; machine < machines(); ++machine) {
        earliestStarts[machine] = timing_.workBy(machine, earliestStarts[machine]) - times(job)[machine];
        latestEnds[machine] = timing_.workBy(machine, latestEnds[machine]) + times(job)[machine];
    }
}

Weight ReducedProblem::lostBy(const OnTimeSequence& onTime) const {
    Weight lost = totalCost_;
    for (const int job : onTime)
        lost -= cost(job);
    return lost;
}

OnTimeSequence ReducedProblem::onTimeIn(const Sequence& sequence) const {
    std::vector<std::optional<int>> numbers(timing_.instance().jobCount());
    for (int job = 0; job < size(); ++job)
        numbers[original(job)] = job;

    // Late jobs are timed too, so that the answer is exactly the jobs that are on time in `sequence`.
    OnTimeSequence onTime;
    std::vector<Time> freeAt = freeAtStart_;
    for (const JobIndex index : sequence)
        if (const std::optional<int> job = numbers[index];
            job && passForward(*job, freeAt, freeAt) <= due(*job))
            onTime.push_back(*job);
    return onTime;
}

Sequence ReducedProblem::originals(const OnTimeSequence& onTime) const {
    Sequence sequence(onTime.size());
    std::transform(onTime.begin(), onTime.end(), sequence.begin(), [&](int job) { return original(job); });
    return sequence;
}

} // namespace jitflow
