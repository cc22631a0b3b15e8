#include "tests/support/instances.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class ScheduleTest : public QObject {
    Q_OBJECT

private slots:
    void eachHoldRule() {
        // A has 3 + 2 of work and the window 10..12. B follows with 4 + 1 and the window 0..11.
        const InstancePtr instance = fromCsv("job,earliest,due,M1,M2\nA,10,12,3,2\nB,0,11,4,1\n");
        const JobIndex a(0);
        const JobIndex b(1);
        const Schedule release(instance, {a, b}, HoldRule::Release, Objective::Count);
        QCOMPARE(release.start(a), 5);
        QCOMPARE(release.operations(a)[0].waitedFor, WaitedFor::Hold);
        QCOMPARE(release.operations(a)[1].waitedFor, WaitedFor::PreviousStage);
        QCOMPARE(release.operations(b)[0].waitedFor, WaitedFor::Machine);
        QCOMPARE(release.finish(b), 13);
        QCOMPARE(release.status(b), JobStatus::Tardy);

        const Schedule last(instance, {a, b}, HoldRule::Last, Objective::Count);
        QCOMPARE(last.operations(a)[0].waitedFor, WaitedFor::Nothing);
        QCOMPARE(last.start(a, StageIndex(1)), 8);
        QCOMPARE(last.operations(a)[1].waitedFor, WaitedFor::Hold);
        QCOMPARE(last.finish(b), 11);
        QCOMPARE(last.penalty(), 0);

        const Schedule none(instance, {a, b}, HoldRule::None, Objective::Count);
        QCOMPARE(none.status(a), JobStatus::Early);
        QCOMPARE(none.earliness(a), 5);
        QCOMPARE(none.measures().early, 1);
        QCOMPARE(none.penalty(), 1);
    }

    void measuresInExactDecimals() {
        // The jobs end at 0.1, 0.3 and 0.7. In binary floating point 0.1 + 0.2 would miss 0.3.
        const InstancePtr instance = fromCsv("job,due,weight,M\nA,0.5,1,0.1\nB,0.3,1,0.2\nC,0.4,2.5,0.4\n");
        const Schedule schedule(instance, inputSequence(*instance), HoldRule::Release, Objective::Weighted);
        const Measures& measures = schedule.measures();
        QCOMPARE(measures.onTime, 2);
        QCOMPARE(measures.tardy, 1);
        QCOMPARE(schedule.penaltyScale().toReal(measures.penalty), 2.5);
        QCOMPARE(measures.totalTardiness, 0.3);
        QCOMPARE(measures.weightedTardiness, 0.75);
        QCOMPARE(measures.meanSlack, 0.2);
        QCOMPARE(measures.minSlack, 0);
        QCOMPARE(schedule.makespan(), 7);
        QCOMPARE(schedule.utilisation(MachineIndex(0)), 1.0);
    }

    void aScheduleHoldsEveryJobOnce() {
        for (const Sequence& sequence :
             {jobsNumbered({0, 1, 2}), jobsNumbered({0, 1, 2, 3, 4, 4}), jobsNumbered({0, 1, 2, 3, 4, 6})})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                     Schedule(workedExample(), sequence, HoldRule::Last, Objective::Count));
    }

    void anySequenceIsTimedAsTheModelSays() {
        Random random(1);
        forAwkwardRequests(300, 12, [&](const SolveRequest& request) {
            Sequence sequence = inputSequence(*request.instance);
            random.shuffle(sequence);
            for (const HoldRule hold : {request.options.hold, HoldRule::None}) {
                const Timetable timetable(request.instance, sequence, hold);
                const auto ends = literalEnds(*request.instance, sequence, hold);
                for (const JobIndex job : sequence)
                    for (const StageIndex stage : request.instance->stages())
                        QCOMPARE(timetable.end(job, stage), ends[timetable.positionOf(job)][stage]);
            }
        });
    }

    void holdingBeforeTheLastMachineIsNeverWorse() {
        forAwkwardRequests(200, 12, [](const SolveRequest& request) {
            const Timetable release(request.instance, inputSequence(*request.instance), HoldRule::Release);
            const Timetable last(request.instance, inputSequence(*request.instance), HoldRule::Last);
            for (const JobIndex job : last.sequence())
                QVERIFY(last.finish(job) <= release.finish(job));
        });
    }
};

JITFLOW_SUITE(ScheduleTest);

} // namespace jitflow::test

#include "schedule_test.moc"
