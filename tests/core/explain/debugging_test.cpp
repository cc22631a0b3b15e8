#include "core/explain/completion.h"
#include "core/explain/costly_decision.h"
#include "core/explain/counterexample.h"
#include "core/model/generator.h"
#include "tests/support/instances.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <QTest>

namespace jitflow::test {

/// Costly decisions and counterexamples.
class DebuggingTest : public QObject {
    Q_OBJECT

    /// Of every sequence that keeps the choices.
    static Weight leastByBruteForce(const SolveRequest& request, const Choices& choices) {
        const auto among = [](const JobList& jobs, JobIndex job) {
            return std::find(jobs.begin(), jobs.end(), job) != jobs.end();
        };
        Sequence sequence = inputSequence(*request.instance);
        std::erase_if(sequence, [&](JobIndex job) { return among(choices.rejected, job); });
        Weight lost = 0;
        for (const JobIndex job : choices.rejected)
            lost += request.instance->cost(job, request.options.objective);
        Weight least = endOfTime;
        do {
            Sequence accepted = sequence;
            std::erase_if(accepted, [&](JobIndex job) { return !among(choices.accepted, job); });
            if (accepted == choices.accepted &&
                (!choices.othersFollow || std::equal(accepted.begin(), accepted.end(), sequence.begin())))
                least = std::min(least, lost + penaltyOf({request.instance, sequence, request.options.hold},
                                                         request.options.objective));
        } while (std::next_permutation(sequence.begin(), sequence.end()));
        return least;
    }

    static CounterexampleSearch search(const char* loser, const char* winner,
                                       const std::function<void(CounterexampleRequest&)>& change = {}) {
        CounterexampleRequest request{&solverNamed(loser), &solverNamed(winner), {.timeLimit = 60}};
        if (change)
            change(request);
        return findCounterexample(request);
    }

private slots:
    void theBestCompletionEqualsBruteForce() {
        Random random(1);
        forAwkwardRequests(150, 6, [&](SolveRequest request) {
            if (random.below(2) == 0)
                request.instance = withCalendars(*request.instance, random);
            if (random.below(3) == 0)
                request.options.objective = static_cast<Objective>(2 + random.below(3));
            Sequence jobs = inputSequence(*request.instance);
            random.shuffle(jobs);
            Choices choices{.othersFollow = random.below(2) == 0};
            for (const JobIndex job : jobs)
                if (const int fate = random.below(6);
                    fate < 2 || (fate == 2 && countsMissedJobs(request.options.objective)))
                    (fate < 2 ? choices.accepted : choices.rejected).push_back(job);
            QCOMPARE(bestCompletion(request, choices, 0, endOfTime).value().penalty,
                     leastByBruteForce(request, choices));
        });
    }

    void aHeuristicHasACostlyDecisionUnlessItIsOptimal() {
        forSteeredRequests(30, 6, [](const SolveRequest& request) {
            const std::optional<Weight> best = bestOfAllSequences(request);
            for (const char* name : {"f2", "moore", "neh", "edd"}) {
                if (!best)
                    return;
                const Replay replay(solverNamed(name), request);
                const CostlyDecision found = findCostlyDecision(replay, request);
                QCOMPARE(found.verdict == CostlyDecision::Verdict::NoneIsCostly,
                         replay.solution().schedule->penalty() == best);
                QVERIFY(!found.stillOpen ||
                        (found.stillOpen->penalty() == best && found.penaltyAfter > best));
            }
        });
    }

    void aChoiceThatIsUndoneLaterIsNotCostly() {
        // Accepting A shuts B out, but F2 then drops A. Rejecting D in favour of the lighter C is what costs.
        const SolveRequest request{
            fromCsv("job,earliest,due,weight,M\nA,0,4,1,4\nB,1,4,9,4\nC,2,8,2,1\nD,3,8,3,4\n")};
        const Replay replay(solverNamed("f2"), request);
        const CostlyDecision found = findCostlyDecision(replay, request);
        QCOMPARE(request.instance->jobName(replay.lastStepOf(found.round).job), "C");
        QCOMPARE(std::pair(found.stillOpen->penalty(), found.penaltyAfter),
                 (std::pair<Weight, Weight>(3, 4)));
    }

    void aLargePlanGetsNoVerdict() {
        const SolveRequest request{generateInstance({40, 3, {0.2, 0.4}})};
        QCOMPARE(findCostlyDecision({solverNamed("f2"), request}, request).verdict,
                 CostlyDecision::Verdict::TooLarge);
    }

    void f2LosesOnAtMostThreeJobs() {
        for (const char* winner : {"exact", "f1"}) {
            const Counterexample found = search("f2", winner).found.value();
            const SolveRequest again{found.loser.schedule->instancePtr()};
            QVERIFY(again.instance->jobCount() <= 3 && found.shrunk);
            QVERIFY(solveWith("f2", again).schedule->penalty() >
                    solveWith(winner, again).schedule->penalty());
        }
    }

    void anOptimalRuleHasNone() {
        const CounterexampleSearch result = search("moore", "neh", [](CounterexampleRequest& request) {
            request.options = {.objective = Objective::Count, .timeLimit = 0.3};
            request.machines = 1;
            request.earliestDates = false;
        });
        QVERIFY(!result.found && result.tried > 0);
    }

    void theWorstRatioKeepsItsSize() {
        const Counterexample found = search("spt", "neh", [](CounterexampleRequest& request) {
                                         request.options.timeLimit = 1;
                                         request.worstWithJobs = 4;
                                     }).found.value();
        QCOMPARE(found.loser.schedule->size(), 4);
        QVERIFY(found.winner.schedule->penalty() > 0 &&
                found.loser.schedule->penalty() > found.winner.schedule->penalty());
    }
};

JITFLOW_SUITE(DebuggingTest);

} // namespace jitflow::test

#include "debugging_test.moc"
