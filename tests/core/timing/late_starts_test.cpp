#include "core/explain/explanation.h"
#include "core/timing/flow.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class LateStartsTest : public QObject {
    Q_OBJECT

    static SchedulePtr planOf(const Instance& instance, std::optional<Time> buffer,
                              HoldRule hold = HoldRule::Release) {
        return std::make_shared<const Schedule>(
            changed(instance, [&](InstanceData& data) { data.lateStartBuffer = buffer; }),
            inputSequence(instance), hold, Objective::Weighted);
    }

    static void isValidAndNoSooner(const Schedule& late, const Schedule& early) {
        const Instance& instance = late.instance();
        QVERIFY(late.decisions() == early.decisions());
        for (const JobIndex job : instance.jobs()) {
            QCOMPARE(late.operations(job).back().end, early.operations(job).back().end);
            for (const Operation& operation : late.operations(job)) {
                const WorkClock& clock = instance.runningClock(operation.machine);
                QVERIFY(operation.start >= early.start(job, operation.stage));
                QVERIFY(operation.start >= operation.ready &&
                        operation.ready >= std::max(operation.arrival, operation.machineFree));
                QCOMPARE(clock.workBy(operation.end) - clock.workBy(operation.start), operation.length);
                QCOMPARE(operation.waitedFor, early.operation(job, operation.stage).waitedFor);
                if (instance.isLine())
                    QCOMPARE(
                        instance.line().clocks[operation.machine].beginFor(operation.start, operation.length),
                        operation.start);
            }
        }
    }

    static void keepsEveryFinish(const SolveRequest& request) {
        const auto with = [&](std::optional<Time> buffer) {
            return planOf(*request.instance, buffer, request.options.hold);
        };
        isValidAndNoSooner(*with(3), *with({}));
        isValidAndNoSooner(*with(0), *with(3));
        isValidAndNoSooner(*with({}), *with(100'000));
    }

private slots:
    void everyQueueAndFinishStays() {
        forAwkwardLines(400, 6, 3, keepsEveryFinish);
        forSteeredRequests(300, 7, keepsEveryFinish);
    }

    void workNoLongerWaitsBeforeTheBottleneck() {
        const InstancePtr plan = fromCsv("job,due,Cut,Weld\nA,99,2,10\nB,99,2,10\nC,5,2,10\n");
        QCOMPARE(flowOf(*planOf(*plan, {})).meanWaiting, 8);
        QCOMPARE(flowOf(*planOf(*plan, 0)).meanWaiting, 0);
        QCOMPARE(flowOf(*planOf(*plan, 0)).workInProgress, 36.0 / 32);
        QCOMPARE(planOf(*plan, 0)->start(JobIndex(2)), 20);
        QCOMPARE(planOf(*plan, 3)->start(JobIndex(2)), 17);

        const Explanation why = explain(planOf(*plan, 0), JobIndex(2));
        QCOMPARE(names(*plan, why.chain.back().jobs), "A B C");
        QVERIFY(why.waits.empty() && why.pauses.empty());
    }
};

JITFLOW_SUITE(LateStartsTest);

} // namespace jitflow::test

#include "late_starts_test.moc"
