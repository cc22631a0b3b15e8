#include "core/explain/tradeoff.h"
#include "core/model/generator.h"
#include "core/risk/risk.h"
#include "core/timing/moves.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <map>

namespace jitflow::test {

class GoalsTest : public QObject {
    Q_OBJECT

    /// Classic plans with and without calendars, and lines under every objective.
    static void forTinyRequests(const std::function<void(SolveRequest)>& check) {
        Random random(5);
        forAwkwardRequests(20, 6, [&](SolveRequest request) {
            if (random.below(2) == 0)
                request.instance = withCalendars(*request.instance, random);
            check(std::move(request));
        });
        for (const auto& [jobs, stages] : {std::pair(5, 1), {4, 2}, {3, 3}})
            forAwkwardLines(20, jobs, stages, check);
    }

    static double changeoverTime(const Schedule& plan) {
        Time total = 0;
        for (const MachineIndex machine : plan.instance().machines())
            total += plan.changeoverTime(machine);
        return static_cast<double>(total);
    }

    static void equalsBruteForce(SolveRequest request, SecondGoal then,
                                 const std::function<double(const Schedule&)>& measure) {
        std::optional<std::pair<Weight, double>> best;
        forAllPlans(request, [&](const Schedule& plan) {
            const std::pair own(plan.penalty(), measure(plan));
            best = std::min(own, best.value_or(own));
        });
        if (!best)
            return;
        request.options.then = then;
        const Solution solution = solveWith("auto", request);
        QCOMPARE(solution.schedule->penalty(), best->first);
        QCOMPARE(measure(*solution.schedule), best->second);
        QVERIFY(solution.provenOptimal());
    }

    /// By the textbook's table, which shares nothing with the product's way.
    static int longestCommonSubsequence(const Sequence& first, const Sequence& second) {
        std::vector lengths(first.size() + 1, std::vector<int>(second.size() + 1));
        for (std::size_t a = 0; a < first.size(); ++a)
            for (std::size_t b = 0; b < second.size(); ++b)
                lengths[a + 1][b + 1] = first[a] == second[b]
                                            ? lengths[a][b] + 1
                                            : std::max(lengths[a][b + 1], lengths[a + 1][b]);
        return lengths.back().back();
    }

    static SolveRequest orderBook() {
        return {generateInstance({40, 4, {0.4, 0.6}}), {.iterations = 2000, .threads = 2}};
    }

private slots:
    void leastTardinessEqualsBruteForce() {
        forTinyRequests([](const SolveRequest& request) {
            equalsBruteForce(request, SecondGoal::Tardiness,
                             [](const Schedule& plan) { return plan.measures().weightedTardiness; });
        });
    }

    void leastChangeoverTimeEqualsBruteForce() {
        for (const auto& [jobs, stages] : {std::pair(5, 1), {4, 2}, {3, 3}})
            forAwkwardLines(30, jobs, stages, [](const SolveRequest& request) {
                equalsBruteForce(request, SecondGoal::Changeovers, changeoverTime);
            });
    }

    void fewestMovesEqualBruteForce() {
        Random random(9);
        forTinyRequests([&](SolveRequest request) {
            request.current = inputSequence(*request.instance);
            random.shuffle(request.current);
            const Timetable present(request.instance, request.current, request.options.hold);
            equalsBruteForce(request, SecondGoal::Stability, [&](const Schedule& plan) {
                return request.instance->isLine()
                           ? static_cast<int>(movedJobs(present, plan).size())
                           : plan.size() - longestCommonSubsequence(request.current, plan.sequence());
            });
        });
    }

    void aCapEqualsBruteForceOrGivesTheLeastTardiness() {
        Random random(3);
        forTinyRequests([&](SolveRequest request) {
            std::optional<Time> least;
            forAllPlans(request, [&](const Schedule& plan) {
                least = std::min(plan.measures().maxTardiness, least.value_or(endOfTime));
            });
            if (!least)
                return;
            const Time cap = std::max<Time>(0, *least + random.between(-1, 4));
            request.instance =
                changed(*request.instance, [&](InstanceData& data) { data.maxTardiness = cap; });
            if (cap < *least) {
                const InputProblem refusal = problemOf([&] { solveWith("auto", request); });
                QCOMPARE(refusal.fault, Fault::CapsClash);
                QCOMPARE(refusal.value, std::to_string(*least));
                return;
            }
            Weight best = endOfTime;
            forAllPlans(request, [&](const Schedule& plan) {
                best = plan.measures().maxTardiness <= cap ? std::min(best, plan.penalty()) : best;
            });
            const Solution solution = solveWith("auto", request);
            QCOMPARE(solution.schedule->penalty(), best);
            QVERIFY(solution.provenOptimal() && solution.schedule->measures().maxTardiness <= cap);
            QVERIFY(solveWith("spt", request).schedule->measures().maxTardiness <= cap);
        });
    }

    void aJobsOwnCapTakesThePlaceOfThePlans() {
        const InstancePtr plan =
            changed(*fromCsv("job,due,weight,M\nA,1,1,4\nB,3,5,3\nC,5,5,2\n"), [](InstanceData& data) {
                data.maxTardiness = 100;
                data.steering[0].maxTardiness = 6;
            });
        const Solution solution = solveWith("auto", {plan});
        QCOMPARE(names(*plan, solution.schedule->sequence()), "B A C");
        QCOMPARE(solution.schedule->penalty(), 6);
    }

    void theTradeoffEqualsBruteForce() {
        forAwkwardRequests(15, 6, [](SolveRequest request) {
            std::map<Weight, Time> leastByPenalty;
            forAllPlans(request, [&](const Schedule& plan) {
                Time& least = leastByPenalty.try_emplace(plan.penalty(), endOfTime).first->second;
                least = std::min(least, plan.measures().maxTardiness);
            });
            std::vector<std::pair<Weight, Time>> wanted;
            for (const auto& [penalty, tardiness] : leastByPenalty)
                if (wanted.empty() || tardiness < wanted.back().second)
                    wanted.emplace_back(penalty, tardiness);
            request.options.timeLimit = 600;
            std::vector<std::pair<Weight, Time>> found;
            for (const Solution& point : findTradeoff(request))
                found.emplace_back(point.schedule->penalty(),
                                   point.schedule->instance().data().maxTardiness.value());
            QVERIFY(found == wanted);
        });
    }

    void noSecondGoalRaisesThePenaltyOrBreaksSteering() {
        forSteeredRequests(25, 7, [](SolveRequest request) {
            const std::optional<Weight> best = bestOfAllSequences(request);
            for (const SecondGoal then : {SecondGoal::Robust, SecondGoal::Tardiness, SecondGoal::Stability}) {
                if (!best)
                    return;
                request.options.iterations = 200;
                request.options.then = then;
                const Solution solution = solveWith("auto", request);
                QCOMPARE(solution.schedule->penalty(), *best);
                QVERIFY(solution.schedule->missedMusts().empty());
                QCOMPARE(keptCount(*request.instance, solution.schedule->sequence()),
                         std::ssize(request.keptHead()));
            }
        });
        forAwkwardLines(30, 4, 2, [](SolveRequest request) {
            request.options.iterations = 200;
            request.options.then = SecondGoal::Robust;
            if (const std::optional<Weight> best = bestOfAllQueues(request))
                QCOMPARE(solveWith("auto", request).schedule->penalty(), *best);
        });
    }

    void aRobustPlanIsSaferOnOtherSamples() {
        SolveRequest request = orderBook();
        const Solution plain = solveWith("search", request);
        request.options.then = SecondGoal::Robust;
        const Solution robust = solveWith("search", request);
        QVERIFY(robust.schedule->penalty() <= plain.schedule->penalty());
        QVERIFY(expectedPenalty(*robust.schedule, {.seed = 77}) <
                expectedPenalty(*plain.schedule, {.seed = 77}) - 1);
        QCOMPARE(solveWith("search", request).schedule->sequence(), robust.schedule->sequence());
    }

    void expectedGivesUpAJobToSaveAHeavierOne() {
        const InstancePtr plan = fromCsv("job,due,weight,M\nA,11,1,10\nB,20,10,10\n");
        const Solution solution = solveWith("auto", {plan, {.objective = Objective::Expected}});
        QCOMPARE(names(*plan, solution.schedule->sequence()), "B A");
        QCOMPARE(solution.expectedPenalty, 1);
        QVERIFY(!solution.provenOptimal() && !solution.lowerBound);
    }

    void aSecondRunKeepsThePlan() {
        SolveRequest request{generateInstance({14, 3, {0.4, 0.6}}),
                             {.timeLimit = 60, .then = SecondGoal::Robust}};
        request.current = solveWith("auto", request).schedule->sequence();
        request.options.seed = 2;
        QCOMPARE(solveWith("auto", request).schedule->sequence(), request.current);
    }

    void overdueJobsGoFirstBehindTheFrozenOnes() {
        const InstancePtr plan = changed(
            *fromCsv("job,due,weight,M1,M2\nF,50,1,1,1\nA,6,1,2,2\nB,-5,1,2,2\nC,3,9,2,2\nD,30,1,1,1\n"),
            [](InstanceData& data) { data.steering[0].frozen = true; });
        for (const bool overtaking : {false, true}) {
            const InstancePtr shop =
                changed(*plan, [&](InstanceData& data) { data.overtaking = overtaking; });
            for (const char* algorithm : {"auto", "f2", "edd"})
                QVERIFY(
                    names(*plan, solveWith(algorithm, {shop, {.overdueFirst = true}}).schedule->sequence())
                        .startsWith("F C B"));
        }
        QCOMPARE(problemOf([] {
                     solveWith("milp", {fromCsv("job,due,M\nA,-1,1\nB,1,1\n"), {.overdueFirst = true}});
                 }).fault,
                 Fault::CannotPutOverdueFirst);
    }

    void theProofIsReportedBeforeTheSecondGoalEnds() {
        std::stop_source stop;
        SolveRequest request{generateInstance({20, 3, {0.4, 0.6}}),
                             {.timeLimit = 600, .then = SecondGoal::Robust},
                             stop.get_token()};
        request.onProgress = [&](const Progress& progress) {
            if (progress.lowerBound == progress.schedule->penalty())
                stop.request_stop();
        };
        const Solution solution = solveWith("auto", request);
        QVERIFY(solution.stopped && solution.provenOptimal());
    }
};

JITFLOW_SUITE(GoalsTest);

} // namespace jitflow::test

#include "goals_test.moc"
