#include "core/explain/explanation.h"
#include "core/explain/promise.h"
#include "core/model/generator.h"
#include "core/solvers/sequence/proof/acceptance_search.h"
#include "core/solvers/sequence/proof/capacity_bound.h"
#include "core/solvers/sequence/proof/sequence_search.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class SteeringTest : public QObject {
    Q_OBJECT

    static void verifyHead(const SolveRequest& request, const Schedule& schedule) {
        const Sequence head = request.keptHead();
        QVERIFY(std::equal(head.begin(), head.end(), schedule.sequence().begin()));
    }

    static void verifyHonoured(const SolveRequest& request, const Schedule& schedule) {
        verifyHead(request, schedule);
        QVERIFY(schedule.missedMusts().empty());
    }

    /// The named jobs clash on their own, and no longer do without any one of them.
    static void verifyClash(SolveRequest request, const InputProblem& problem) {
        QVERIFY(problem.fault == Fault::MustsClash || problem.fault == Fault::MustIsFrozen);
        InstanceData data = request.instance->data();
        for (std::size_t spared = 0; spared <= problem.names.size(); ++spared) {
            for (Steering& steering : data.steering)
                steering.must = false;
            for (std::size_t index = 0; index < problem.names.size(); ++index)
                data.steering[*request.instance->findJob(problem.names[index])].must = index != spared;
            request.instance = makeInstance(data);
            QCOMPARE(bestOfAllSequences(request).has_value(), spared < problem.names.size());
        }
    }

    static void verifyExplanation(const SolveRequest& request, const Explanation& explanation) {
        const Schedule& schedule = *explanation.schedule;
        Time end =
            schedule.timing().readyFirst(explanation.job) + request.instance->totalTime(explanation.job);
        for (const Wait& wait : explanation.waits)
            end += wait.until - wait.from;
        for (const Pause& pause : explanation.pauses)
            end += pause.amount;
        QCOMPARE(end, schedule.finish(explanation.job));

        Time chained = explanation.chainStart.ready;
        for (const ChainLink& link : explanation.chain)
            for (const JobIndex job : link.jobs)
                chained = schedule.timing().endFor(link.machine, chained,
                                                   request.instance->times(job)[link.machine]);
        QVERIFY(explanation.chain.empty() || chained == end);
        QVERIFY(!explanation.slip || explanation.slip->amount >= 0);

        for (const std::optional<Remedy>& remedy : {explanation.move, explanation.trade}) {
            if (!remedy)
                continue;
            verifyHead(request, *remedy->result);
            QCOMPARE(remedy->result->status(explanation.job), JobStatus::OnTime);
            for (const JobIndex harmed : remedy->harmed)
                QVERIFY(!request.instance->steering(harmed).must);
        }
    }

private slots:
    void aProposalThatMovesAFrozenJobIsCaught() {
        InstanceData data = workedExample()->data();
        data.steering = {{.frozen = true}};
        const Solver careless{"careless", "", "", [](const SolveRequest&) {
                                  return Proposal{jobsNumbered({1, 0, 2, 3, 4, 5})};
                              }};
        QVERIFY_THROWS_EXCEPTION(std::logic_error, solve(careless, {makeInstance(data)}));
    }
    void exactEqualsBruteForce() {
        int clashes = 0;
        forSteeredRequests(400, 7, [&](SolveRequest request) {
            request.options.threads = 1;
            const std::optional<Weight> best = bestOfAllSequences(request);
            if (!best) {
                ++clashes;
                verifyClash(request, problemOf([&] { solveWith("exact", request); }));
                return;
            }
            const Solution solution = solveWith("exact", request);
            verifyHonoured(request, *solution.schedule);
            QCOMPARE(solution.schedule->penalty(), *best);
            QVERIFY(solution.provenOptimal());
        });
        QVERIFY(clashes > 50);
    }

    void eachProofAndBoundIsRightOnItsOwn() {
        forSteeredRequests(600, 7, [](const SolveRequest& request) {
            const std::optional<Weight> best = bestOfAllSequences(request);
            const ReducedProblem problem(request);
            if (!best || problem.size() == 0)
                return;
            const KeepGoing always = [] { return true; };
            Incumbent bySequence(problem);
            proveBySequence(problem, bySequence, always);
            QCOMPARE(problem.penaltyFor(bySequence.lost()), *best);
            Incumbent byAcceptance(problem);
            RowBoard board;
            proveByAcceptance(problem, byAcceptance, always, board);
            QCOMPARE(problem.penaltyFor(byAcceptance.lost()), *best);
            Incumbent priced(problem);
            raiseCapacityBoundBriefly(problem, priced, always);
            QVERIFY(problem.penaltyFor(priced.bound()) <= *best);
        });
    }

    void theTwoProofsAgreeOnLargerShops() {
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            Random random(seed);
            InstanceData data = generateInstance({13, 3, {0.4, 0.6}, seed})->data();
            for (Time& time : data.times)
                time = random.below(6) == 0 ? 0 : time;
            const SolveRequest request{withCalendars(Instance(data), random),
                                       {.hold = seed % 2 == 0 ? HoldRule::Release : HoldRule::Last}};
            const ReducedProblem problem(request);
            Incumbent first(problem);
            Incumbent second(problem);
            RowBoard board;
            proveBySequence(problem, first, [] { return true; });
            proveByAcceptance(
                problem, second, [] { return true; }, board);
            QCOMPARE(first.lost(), second.lost());
        }
    }

    void everySolverHonoursThePlanOrSaysWhyNot() {
        forSteeredRequests(60, 6, [](SolveRequest request) {
            request.options.iterations = 50;
            const std::optional<Weight> best = bestOfAllSequences(request);
            for (const Solver& solver : solvers()) {
                try {
                    const Solution solution = solve(solver, request);
                    verifyHonoured(request, *solution.schedule);
                    QVERIFY(best && solution.lowerBound.value_or(0) <= *best);
                    QVERIFY(solver.name != "milp" || !request.instance->hasCalendars());
                } catch (const InputError& error) {
                    QVERIFY(!best || error.problem.fault == Fault::CannotHonourCalendars ||
                            error.problem.fault == Fault::CannotHonourFreezes);
                }
            }
        });
    }

    void theHeuristicsAndTheirTracesFollowThePaperUnderCalendars() {
        Random random(1);
        forAwkwardRequests(150, 12, [&](SolveRequest request) {
            request.instance = withCalendars(*request.instance, random);
            for (const int version : {1, 2}) {
                const std::string name = "f" + std::to_string(version);
                const Sequence expected = literalHeuristic(version, request).sequence;
                QCOMPARE(solveWith(name, request).schedule->sequence(), expected);
                SolveRequest traced = request;
                Sequence accepted;
                traced.onStep = [&](const Step& step) {
                    Sequence trial = accepted;
                    std::erase(trial, step.other.value_or(step.job));
                    trial.push_back(step.job);
                    QCOMPARE(step.end, Timetable(request.instance, trial, request.options.hold).makespan());
                    if (step.kind == Step::Kind::Insert)
                        accepted = trial;
                };
                QCOMPARE(solveWith(name, traced).schedule->sequence(), expected);
            }
        });
    }

    void manyMustsAreOrderedOrShownToClash() {
        const SolveRequest plain{generateInstance({700, 3}), {.iterations = 100}};
        const Solution greedy = solveWith("f2", plain);
        InstanceData data = plain.instance->data();
        data.steering.resize(data.jobs.size());
        for (const Position position : indices<Position>(*greedy.acceptedCount))
            data.steering[greedy.schedule->jobAt(position)].must = true;
        QVERIFY(*greedy.acceptedCount > 256);
        QVERIFY(solveWith("spt", {makeInstance(data)}).schedule->missedMusts().empty());
        for (const char* name : {"X", "Y"}) {
            data.addJob(name, {.due = 3}, std::vector<Time>{1, 1, 1});
            data.steering.push_back({.must = true});
        }
        QCOMPARE(problemOf([&] {
                     solveWith("f2", {makeInstance(data), {.timeLimit = 100}});
                 }).names,
                 (std::vector<std::string>{"X", "Y"}));
    }

    void explanationsAddUpAndRemediesKeepTheRules() {
        forSteeredRequests(150, 7, [](const SolveRequest& request) {
            const SchedulePtr schedule =
                evaluate(request.instance, request.current, request.options.hold, request.options.objective)
                    .schedule;
            for (const JobIndex job : schedule->sequence())
                verifyExplanation(request, explain(schedule, job));
        });
    }

    void thePromisedDateIsTheSoonestOfAllSequences() {
        forSteeredRequests(100, 6, [](const SolveRequest& request) {
            const Schedule schedule(request.instance, request.current, request.options.hold,
                                    request.options.objective);
            const JobIndex job = request.current.back();
            if (request.instance->steering(job).keepsPlace())
                return;
            const auto harmlessEnd = [&](const Sequence& sequence) {
                const Timetable trial(request.instance, sequence, request.options.hold);
                for (const JobIndex other : schedule.sequence())
                    if (other != job && schedule.status(other) == JobStatus::OnTime &&
                        trial.status(other) != JobStatus::OnTime)
                        return endOfTime;
                return trial.finish(job);
            };
            Sequence sequence = request.current;
            const auto open = sequence.begin() + keptCount(*request.instance, sequence);
            std::sort(open, sequence.end());
            Time soonest = harmlessEnd(sequence);
            while (std::next_permutation(open, sequence.end()))
                soonest = std::min(soonest, harmlessEnd(sequence));
            const Promise promise = findPromise(schedule, job, {});
            QVERIFY(promise.proven);
            QCOMPARE(harmlessEnd((promise.replanned ? promise.replanned : promise.inPlace)->sequence()),
                     soonest);
        });
    }
};

JITFLOW_SUITE(SteeringTest);

} // namespace jitflow::test

#include "steering_test.moc"
