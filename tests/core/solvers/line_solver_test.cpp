#include "core/model/generator.h"
#include "core/project/draft.h"
#include "core/solvers/line/proof/bound.h"
#include "core/solvers/line/proof/proof.h"
#include "tests/support/lines.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class LineSolverTest : public QObject {
    Q_OBJECT

    static void equalsBruteForce(const SolveRequest& request) {
        const std::optional<Weight> best = bestOfAllQueues(request);
        if (!best) {
            QCOMPARE(problemOf([&] { solveWith("auto", request); }).fault, Fault::MustsClash);
            return;
        }
        const Solution solution = solveWith("auto", request);
        QCOMPARE(solution.schedule->penalty(), *best);
        QVERIFY(solution.provenOptimal() && solution.schedule->missedMusts().empty());
        QVERIFY(solveWith("edd", request).schedule->missedMusts().empty());

        // The search finds most optima, and would hide a bound or a proof that cuts one off.
        const line::Problem problem = line::problemOf(request);
        QVERIFY(problem.withBase(line::lowerBound(problem, [] { return true; })) <= *best);
        line::Incumbent incumbent(problem);
        incumbent.offer(line::emptyPlan(problem));
        if (incumbent.best()) {
            line::prove(problem, incumbent, [] { return true; });
            QCOMPARE(incumbent.penalty(), *best);
        }
    }

    static InstancePtr generatedLine(int jobs) {
        return generateInstance(
            {.jobs = jobs, .machines = 4, .mostParallel = 3, .skipChance = 0.1, .families = 4});
    }

private slots:
    void tinyLinesEqualBruteForceAndAreProven() {
        forAwkwardLines(400, 5, 1, equalsBruteForce);
        forAwkwardLines(400, 4, 2, equalsBruteForce);
        forAwkwardLines(400, 3, 3, equalsBruteForce);
    }

    void aLateJobCanShortenAChangeover() {
        const InstancePtr line =
            fromProject(R"({"format": "jitflow-project", "version": 2, "scenarios": [{"name": "",
          "stages": [{"name": "S", "machines": [{"name": "M", "family": "black"}],
                      "changeovers": [{"from": "black", "to": "white", "time": 50}]}],
          "jobs": [{"id": "White", "due": 5, "must": true, "family": "white", "times": [2]},
                   {"id": "Grey", "due": 0, "family": "grey", "times": [3]}]}]})");
        QCOMPARE(names(*line, solveWith("auto", {line}).schedule->sequence()), "Grey White");
    }

    void overtakingNeverMakesAClassicPlanWorse() {
        int better = 0;
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            InstanceData data = generateInstance({7, 4, {0.4, 0.3}, seed})->data();
            const Weight classic = solveWith("auto", {makeInstance(data)}).schedule->penalty();
            data.overtaking = true;
            const Weight free =
                solveWith("search", {makeInstance(data), {.iterations = 1500}}).schedule->penalty();
            QVERIFY(free <= classic);
            better += free < classic ? 1 : 0;
        }
        QVERIFY(better > 0);
    }

    void oneSeedGivesOnePlanWhichBeatsTheRules() {
        for (const int jobs : {30, 260}) {
            for (const Objective objective :
                 {Objective::Weighted, Objective::Tardiness, Objective::MaxTardiness, Objective::Makespan}) {
                const SolveRequest request{generatedLine(jobs),
                                           {.objective = objective, .iterations = 600, .threads = 2}};
                const SchedulePtr plan = solveWith("search", request).schedule;
                QVERIFY(plan->decisions() == solveWith("search", request).schedule->decisions());
                for (const char* rule : {"edd", "wspt", "f2"})
                    QVERIFY(plan->penalty() < solveWith(rule, request).schedule->penalty());
            }
        }
    }

    void aLongLineKeepsItsMustsAndItsFreeze() {
        const SchedulePtr first = solveWith("search", {generatedLine(300), {.iterations = 300}}).schedule;
        Draft draft(first);
        draft.freezeUntil(draft.fine(first->makespan() / 10));
        for (JobIndex job(0); job < 300; job = JobIndex(job + 5))
            draft.data.steering[job].must =
                first->status(job) == JobStatus::OnTime && first->start(job) > first->makespan() / 5;
        Scenario scenario{"", {.options = {.iterations = 600}}, std::move(draft).finish()};
        for (const Objective objective : {Objective::Weighted, Objective::Tardiness, Objective::Makespan}) {
            scenario.settings.options.objective = objective;
            for (const char* algorithm : {"auto", "spt"})
                QVERIFY(solveWith(algorithm, scenario.request()).schedule->missedMusts().empty());
        }
    }

    void theMilpRefusesWhatItCannotHold() {
        QCOMPARE(problemOf([] { solveWith("milp", {fromProject(smallLine)}); }).fault,
                 Fault::CannotHonourLines);
        QCOMPARE(problemOf([] {
                     solveWith("milp", {workedExample(), {Objective::Makespan}});
                 }).fault,
                 Fault::CannotHonourObjective);
    }
};

JITFLOW_SUITE(LineSolverTest);

} // namespace jitflow::test

#include "line_solver_test.moc"
