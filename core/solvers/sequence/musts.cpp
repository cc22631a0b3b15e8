#include "core/solvers/sequence/musts.h"

#include "core/model/input_error.h"
#include "core/solvers/sequence/proof/clash_finder.h"
#include "core/solvers/sequence/search/local_search.h"
#include "core/solvers/sequence/search/starting_sequence.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace jitflow {
namespace {

Sequence membersOf(const ReducedProblem& problem, const JobSet& jobs) {
    Sequence sequence;
    jobs.forEach([&](int job) { sequence.push_back(problem.original(job)); });
    return sequence;
}

/// With `shrink`, a clash is cut down until every job in it is needed, as far as the time allows.
MustVerdict decideAll(const ReducedProblem& musts, const KeepGoing& keepGoing, bool shrink) {
    ClashFinder finder(musts, keepGoing);
    const Verdict verdict = finder.check(JobSet::firstJobs(musts.size()));
    if (verdict.answer == Answer::Yes)
        return {verdict.answer, musts.originals(finder.witness())};
    JobSet clash = verdict.clash;
    verdict.clash.forEach([&](int job) {
        if (shrink && clash.holds(job))
            if (const Verdict rest = finder.check(clash - JobSet::only(job)); rest.answer == Answer::No)
                clash = rest.clash;
    });
    return {verdict.answer, membersOf(musts, clash)};
}

/// Too many for one proof: search for a sequence and look for a clash among neighbours, by turns.
MustVerdict decideMany(const ReducedProblem& musts, Incumbent& incumbent, const KeepGoing& keepGoing) {
    buildStartingSequence(musts, incumbent, keepGoing);
    for (std::int64_t effort = 100; keepGoing(); effort *= 4) {
        runLocalSearch(musts, incumbent, {static_cast<std::uint64_t>(effort), 1, effort * musts.size() / 10},
                       [&] { return incumbent.lost() > 0 && keepGoing(); });
        if (incumbent.lost() == 0)
            return {Answer::Yes, musts.originals(incumbent.best())};
        for (int first = 0; first < musts.size() && keepGoing(); first += JobSet::capacity / 2) {
            std::int64_t left = effort;
            const ReducedProblem part = musts.part(first, std::min(first + JobSet::capacity, musts.size()));
            if (MustVerdict verdict = decideAll(
                    part, [&] { return --left >= 0 && keepGoing(); }, true);
                verdict.answer == Answer::No)
                return verdict;
        }
    }
    return {};
}

MustVerdict decideMusts(const ReducedProblem& problem, const Sequence& hint, const KeepGoing& keepGoing,
                        bool shrink) {
    const ReducedProblem musts = problem.onlyMusts();
    OnTimeSequence byDueDate(musts.size());
    std::iota(byDueDate.begin(), byDueDate.end(), 0);
    Incumbent incumbent(musts);
    for (const Sequence& sequence : {hint, musts.originals(byDueDate)})
        incumbent.offer(musts.onTimeIn(sequence));
    if (incumbent.lost() == 0)
        return {Answer::Yes, musts.originals(incumbent.best())};
    return musts.size() <= JobSet::capacity ? decideAll(musts, keepGoing, shrink)
                                            : decideMany(musts, incumbent, keepGoing);
}

[[noreturn]] void refuseMusts(Fault fault, const Instance& instance, const Sequence& jobs) {
    InputProblem problem{.fault = fault};
    for (const JobIndex job : jobs)
        problem.names.push_back(instance.jobName(job));
    throw InputError(problem);
}

/// The problem leaves out the musts that are frozen, or late even as the first after those.
void requireMustsOutside(const SolveRequest& request, const ReducedProblem& problem) {
    const Instance& instance = *request.instance;
    const Timetable head(request.instance, problem.keptHead(), request.options.hold);
    std::vector<Time> ends(problem.machines());
    for (const JobIndex job : instance.jobs()) {
        if (!instance.steering(job).must)
            continue;
        const bool frozen = head.holds(job);
        const Time end =
            frozen ? head.finish(job) : problem.timing().passForward(job, problem.freeAtStart(), ends);
        if (statusAt(instance.job(job), end) != JobStatus::OnTime)
            refuseMusts(frozen ? Fault::MustIsFrozen : Fault::MustsClash, instance, {job});
    }
}

} // namespace

MustVerdict sequenceMusts(const ReducedProblem& problem, const KeepGoing& keepGoing) {
    return decideMusts(problem, {}, keepGoing, false);
}

OnTimeSequence requireMusts(const SolveRequest& request, const ReducedProblem& problem) {
    if (!request.instance->hasSteering())
        return {};
    requireMustsOutside(request, problem);
    const Stopwatch stopwatch;
    const double seconds = request.options.secondsForMusts();
    const MustVerdict verdict = decideMusts(
        problem, request.current,
        [&] { return !request.stop.stop_requested() && stopwatch.seconds() < seconds; }, true);
    if (verdict.answer == Answer::Yes)
        return problem.onTimeIn(verdict.jobs);
    if (verdict.answer == Answer::Unknown && request.stop.stop_requested())
        throw Cancelled();
    refuseMusts(verdict.answer == Answer::No ? Fault::MustsClash : Fault::MustsUndecided, *request.instance,
                verdict.jobs);
}

OnTimeSequence mergeWithMusts(const ReducedProblem& problem, const OnTimeSequence& musts,
                              const OnTimeSequence& wanted) {
    if (std::count_if(wanted.begin(), wanted.end(), [&](int job) { return problem.must(job); }) ==
        std::ssize(musts))
        return wanted;
    TimeRows neededAt(musts.size() + 1, problem.machines(), endOfTime);
    for (std::size_t rank = musts.size(); rank-- > 0;)
        problem.passBackward(musts[rank], neededAt[rank + 1], neededAt[rank]);

    OnTimeSequence merged;
    std::vector<Time> freeAt(problem.freeAtStart().begin(), problem.freeAtStart().end());
    std::vector<Time> ends(freeAt.size());
    auto placed = musts.begin();
    for (const int job : wanted) {
        // It goes behind as few of the waiting musts as will do.
        std::vector<Time> trial = freeAt;
        for (auto next = placed;
             !problem.must(job) && problem.passForward(job, trial, ends) <= problem.due(job); ++next) {
            if (overshoot(ends, neededAt[next - musts.begin()]) <= 0) {
                merged.insert(merged.end(), std::exchange(placed, next), next);
                merged.push_back(job);
                freeAt = ends;
                break;
            }
            problem.passForward(*next, trial, trial);
        }
    }
    merged.insert(merged.end(), placed, musts.end());
    return merged;
}

Sequence makeRoomForMusts(const SolveRequest& request, const Sequence& sequence) {
    const ReducedProblem problem(request);
    Sequence kept = problem.keptHead();
    for (const int job : mergeWithMusts(problem, requireMusts(request, problem), problem.onTimeIn(sequence)))
        kept.push_back(problem.original(job));
    return kept;
}

} // namespace jitflow
