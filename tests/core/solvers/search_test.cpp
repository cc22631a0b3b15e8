#include "core/model/generator.h"
#include "core/solvers/sequence/late_jobs.h"
#include "core/solvers/sequence/search/beam.h"
#include "core/solvers/sequence/search/starting_sequence.h"
#include "tests/support/brute_force.h"
#include "tests/support/instances.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <set>

namespace jitflow::test {

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void neverWorseThanAHeuristic() {
        forAwkwardRequests(60, 250, [](SolveRequest request) {
            request.options.iterations = 50;
            request.options.timeLimit = 0.05;
            const Solution found = solveWith("search", request);
            for (const char* algorithm : {"f1", "f2", "edd", "spt", "wspt"})
                QVERIFY(found.schedule->penalty() <= solveWith(algorithm, request).schedule->penalty());
        });
    }

    void aBeamGivesDifferentJobsThatAreOnTime() {
        Random random(1);
        const auto check = [&](const SolveRequest& request) {
            const ReducedProblem problem(request);
            const OnTimeSequence found =
                beamSearch(problem, 1 + random.below(5), random, [] { return true; });
            QCOMPARE(problem.onTimeIn(problem.originals(found)), found);
            QCOMPARE(std::set(found.begin(), found.end()).size(), found.size());
        };
        forAwkwardRequests(30, 500, check);
        forSteeredRequests(60, 200, check);
    }

    void aBeamBeatsTheStartingSequence() {
        const SolveRequest request{generateInstance({600, 10, {0.2, 0.4}})};
        const ReducedProblem problem(request);
        const KeepGoing always = [] { return true; };
        Incumbent start(problem);
        buildStartingSequence(problem, start, always);
        Random random(1);
        QVERIFY(10 * problem.lostBy(beamSearch(problem, 20, random, always)) < 9 * start.lost());
    }

    void findsTheOptimumOfSmallInstances() {
        forAwkwardRequests(100, 7, [](SolveRequest request) {
            request.options.iterations = 3000;
            request.options.threads = 1;
            QCOMPARE(solveWith("search", request).schedule->penalty(), bruteForcePenalty(request));
        });
    }

    void oneSeedThreadCountAndIterationsGiveOneResult() {
        for (const int jobs : {60, 900}) {
            for (const int threads : {1, 3}) {
                SolveRequest request{generateInstance({jobs, 5, {0.2, 0.4}}),
                                     {.iterations = 3000, .threads = threads}};
                const Solution first = solveWith("search", request);
                QVERIFY(2 * first.schedule->penalty() < 1.3 * solveWith("f2", request).schedule->penalty());
                request.onProgress = [](const Progress&) {};
                QCOMPARE(solveWith("search", request).schedule->sequence(), first.schedule->sequence());
                request.options.seed = 2;
                QVERIFY(solveWith("search", request).schedule->sequence() != first.schedule->sequence());
            }
        }
    }

    void stoppingKeepsTheBestPlanAndAValidBound_data() {
        QTest::addColumn<QString>("algorithm");
        QTest::addColumn<int>("jobs");
        // Of a large plan, "exact" gives only a bound, and may end before it has reported one.
        for (const auto& [algorithm, jobs] :
             {std::pair("auto", 90), {"auto", 2000}, {"search", 90}, {"search", 2000}, {"exact", 90}})
            QTest::addRow("%s %d", algorithm, jobs) << algorithm << jobs;
    }

    void stoppingKeepsTheBestPlanAndAValidBound() {
        QFETCH(QString, algorithm);
        QFETCH(int, jobs);
        std::stop_source stop;
        std::vector<Progress> reports;
        const auto stopAtABound = [&](const Progress& progress) {
            reports.push_back(progress);
            if (progress.lowerBound > 0)
                stop.request_stop();
        };
        const Solution solution = solveWith(
            algorithm.toStdString(),
            {generateInstance({jobs, 12, {0.2, 0.4}}), {.timeLimit = 1000}, stop.get_token(), stopAtABound});
        QVERIFY(solution.stopped);
        QVERIFY(solution.schedule->penalty() <= reports.back().schedule->penalty());
        QVERIFY(solution.lowerBound > 0 && solution.lowerBound < solution.schedule->penalty());
    }

    void aFewIterationsStillGiveABound() {
        QVERIFY(solveWith("auto", {generateInstance({1000, 5, {0.2, 0.4}}), {.iterations = 0}}).lowerBound >
                0);
    }

    void aLateJobUsesAGap() {
        // X cannot be on time, but fits between A, which ends at 2, and B, which cannot start before 18.
        const InstancePtr instance = fromCsv("job,earliest,due,M\nA,2,2,2\nB,20,20,2\nX,0,1,5\n");
        QCOMPARE(names(*instance, solveWith("auto", {instance}).schedule->sequence()), "A X B");
    }

    void cuttingTardinessNeverCostsAnOnTimeJob() {
        int improved = 0;
        forAwkwardRequests(200, 15, [&](const SolveRequest& request) {
            const Schedule before(request.instance, inputSequence(*request.instance), request.options.hold,
                                  Objective::Count);
            Sequence sequence = before.sequence();
            cutTardiness(ReducedProblem(request), sequence, 1'000'000, {});
            const Schedule after(request.instance, sequence, request.options.hold, Objective::Count);
            QVERIFY(after.measures().weightedTardiness <= before.measures().weightedTardiness);
            improved += after.measures().weightedTardiness < before.measures().weightedTardiness ? 1 : 0;
            for (const JobIndex job : sequence)
                QVERIFY(before.status(job) == JobStatus::Tardy || after.status(job) == JobStatus::OnTime);
        });
        QVERIFY(improved > 400);
    }
};

JITFLOW_SUITE(SearchTest);

} // namespace jitflow::test

#include "search_test.moc"
