#include "core/explain/explanation.h"
#include "core/explain/promise.h"
#include "core/explain/replay.h"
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

    static InstancePtr withoutMusts(const Instance& instance) {
        InstanceData data = instance.data();
        data.steering.clear();
        return makeInstance(std::move(data));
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

    void stepsEndInTheHeuristicsPlan() {
        forAwkwardLines(100, 6, 3, [](const SolveRequest& request) {
            Replay replay(solverNamed("f2"), {withoutMusts(*request.instance), request.options});
            replay.seek(static_cast<int>(replay.steps().size()));
            const Timetable shown = replay.timetable();
            QCOMPARE(std::ssize(replay.accepted()), replay.solution().acceptedCount);
            for (const JobIndex job : replay.accepted())
                QCOMPARE(shown.finish(job), replay.solution().schedule->finish(job));
        });
    }

    void remediesDoWhatTheySay() {
        int moves = 0;
        int trades = 0;
        forAwkwardLines(200, 5, 2, [&](const SolveRequest& request) {
            const SchedulePtr plan =
                solveWith("spt", {withoutMusts(*request.instance), request.options}).schedule;
            for (const JobIndex job : plan->sequence()) {
                const Explanation explanation = explain(plan, job);
                moves += explanation.move ? 1 : 0;
                trades += explanation.trade ? 1 : 0;
                for (const std::optional<Remedy>& remedy :
                     {explanation.move, explanation.trade, explanation.replan})
                    QVERIFY(!remedy || remedy->result->status(job) == JobStatus::OnTime);
                for (const std::optional<Remedy>& remedy :
                     {explanation.move, explanation.replan, explanation.newDate})
                    for (const JobIndex other : plan->sequence())
                        QVERIFY(!remedy || plan->status(other) != JobStatus::OnTime ||
                                remedy->result->status(other) == JobStatus::OnTime);
                QVERIFY(!explanation.slip || explanation.slip->amount >= 0);
            }
        });
        QVERIFY(moves > 20 && trades > 10);
    }

    void aProvenPromiseCannotBeBeaten() {
        forAwkwardLines(100, 3, 2, [](const SolveRequest& request) {
            const SchedulePtr plan =
                solveWith("edd", {withoutMusts(*request.instance), request.options}).schedule;
            const JobIndex job(0);
            const Promise promise = findPromise(*plan, job, {});
            QVERIFY(promise.proven);
            InstanceData data = plan->instance().data();
            for (const JobIndex other : plan->instance().jobs())
                data.steering.push_back({other == job || plan->status(other) == JobStatus::OnTime});
            data.jobs[job].due = (promise.replanned ? promise.replanned : promise.inPlace)->finish(job) - 1;
            QVERIFY(!data.jobs[job].hasValidWindow() ||
                    !bestOfAllQueues({makeInstance(data), request.options}));
        });
    }

    void aWaitForAChangeoverIsNamed() {
        const InstancePtr line = fromProject(smallLine);
        const Explanation explanation =
            explain(evaluate(line, sequenceOf(*line, "A B C"), HoldRule::Release, Objective::Count).schedule,
                    JobIndex(1));
        QCOMPARE(explanation.waits.size(), 2U);
        QCOMPARE(explanation.waits[0].behind, JobIndex(0));
        QCOMPARE(explanation.waits[1].changeover, 45);
        QVERIFY(explanation.move);
    }
};

JITFLOW_SUITE(LineSolverTest);

} // namespace jitflow::test

#include "line_solver_test.moc"
