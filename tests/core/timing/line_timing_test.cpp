#include "core/project/draft.h"
#include "tests/support/lines.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class LineTimingTest : public QObject {
    Q_OBJECT

    static Decisions shuffledQueues(const SolveRequest& request, Random& random) {
        Sequence sequence = inputSequence(*request.instance);
        random.shuffle(sequence);
        Decisions decisions = Timetable(request.instance, sequence, HoldRule::None).decisions();
        for (Sequence& queue : decisions.queues)
            if (request.instance->overtaking())
                random.shuffle(queue);
        return decisions;
    }

private slots:
    void aSmallLineIsTimedAsByHand() {
        const InstancePtr line = fromProject(smallLine);
        const Timetable plan(line, sequenceOf(*line, "B A C"), HoldRule::Release);
        const JobIndex a(0);
        const JobIndex b(1);
        // 25 at a speed of 1.5 is rounded up. The booth is changed over while A is still being cut.
        QCOMPARE(plan.end(b, StageIndex(0)), 17);
        QCOMPARE(plan.finish(b), 47);
        QCOMPARE(plan.changeoverPeriod(a, StageIndex(1)), (Period{37, 52}));
        QCOMPARE(plan.finish(a), 92);
        QCOMPARE(plan.changeover(JobIndex(2), StageIndex(1)), 0);
        QCOMPARE(plan.makespan(), 97);
    }

    void timingEqualsASimulation() {
        Random random(1);
        forAwkwardLines(1500, 5, 3, [&](const SolveRequest& request) {
            if (!request.instance->isLine())
                return;
            const Timetable plan(request.instance, shuffledQueues(request, random), HoldRule::None);
            const auto simulated = simulateLine(*request.instance, plan.decisions().queues);
            for (const JobIndex job : plan.sequence()) {
                std::vector<Period> timed;
                for (const Operation& operation : plan.operations(job))
                    timed.push_back({operation.start, operation.end});
                QCOMPARE(timed, simulated[job]);
            }
        });
    }

    void aHeldJobIsNeverEarly() {
        Random random(2);
        forAwkwardLines(1500, 5, 3, [&](const SolveRequest& request) {
            const Schedule plan(request.instance, shuffledQueues(request, random), request.options.hold,
                                Objective::Count);
            QCOMPARE(plan.measures().early, 0);
        });
    }

    void aFreezeKeepsThePastAndAddsNothingToIt() {
        Random random(3);
        forAwkwardLines(3000, 5, 3, [&](const SolveRequest& request) {
            const SchedulePtr before = evaluate(request.instance, shuffledQueues(request, random),
                                                request.options.hold, Objective::Count)
                                           .schedule;
            const Time now = random.between(1, 20);
            Draft draft(before);
            draft.data.steering.assign(draft.data.jobs.size(), {});
            draft.freezeUntil(draft.fine(now));
            const Scenario frozen{"",
                                  {.options = {Objective::Tardiness, request.options.hold, {}, 30, 1}},
                                  std::move(draft).finish()};
            const SchedulePtr after = solveWith("search", frozen.request()).schedule;
            for (const JobIndex job : before->sequence()) {
                for (const Operation& was : before->operations(job)) {
                    const Operation is = after->operation(job, was.stage);
                    if (was.length > 0 && was.start < now)
                        QCOMPARE(std::pair(int{is.machine}, is.start),
                                 std::pair(int{was.machine}, was.start));
                    else if (was.length > 0 && is.length > 0 && request.instance->isLine())
                        QVERIFY(is.start >= now);
                }
            }
        });
    }

    void editsKeepTheQueuesThatStillFit() {
        const InstancePtr line = fromProject(smallLine);
        const SchedulePtr plan =
            evaluate(line, sequenceOf(*line, "B A C"), HoldRule::Release, Objective::Count).schedule;
        Draft added(plan);
        added.duplicateMachine(MachineIndex(0));
        added.duplicateJob(JobIndex(0));
        const SchedulePtr larger = std::move(added).finish().schedule;
        QCOMPARE(larger->finish(JobIndex(0)), plan->finish(JobIndex(0)));
        QCOMPARE(larger->instance().machine(larger->machineOf(JobIndex(3), StageIndex(0))).name, "Saw 3");

        Draft removed(plan);
        removed.removeMachine(MachineIndex(1));
        const SchedulePtr smaller = std::move(removed).finish().schedule;
        QCOMPARE(names(*line, smaller->queue(MachineIndex(0))), "B A");
        Draft needed(plan);
        needed.removeMachine(MachineIndex(0));
        QCOMPARE(problemOf([&] { std::move(needed).finish(); }).fault, Fault::NoMachineForJob);
    }
};

JITFLOW_SUITE(LineTimingTest);

} // namespace jitflow::test

#include "line_timing_test.moc"
