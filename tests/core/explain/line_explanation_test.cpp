#include "core/explain/explanation.h"
#include "core/explain/promise.h"
#include "core/explain/replay.h"
#include "core/solvers/registry.h"
#include "tests/support/lines.h"
#include "tests/support/suite.h"

namespace jitflow::test {

/// Steps, remedies and promises on lines.
class LineExplanationTest : public QObject {
    Q_OBJECT

private slots:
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

JITFLOW_SUITE(LineExplanationTest);

} // namespace jitflow::test

#include "line_explanation_test.moc"
