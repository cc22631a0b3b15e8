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
        const Schedule release(instance, {0, 1}, HoldRule::Release, Objective::Count);
        QCOMPARE(release.start(0, 0), 5);
        QCOMPARE(release.completion(1), 13);
        QCOMPARE(release.status(1), JobStatus::Tardy);

        const Schedule last(instance, {0, 1}, HoldRule::Last, Objective::Count);
        QCOMPARE(last.start(0, 0), 0);
        QCOMPARE(last.start(0, 1), 8);
        QCOMPARE(last.completion(1), 11);
        QCOMPARE(last.penalty(), 0);

        const Schedule none(instance, {0, 1}, HoldRule::None, Objective::Count);
        QCOMPARE(none.status(0), JobStatus::Early);
        QCOMPARE(none.earliness(0), 5);
        QCOMPARE(none.measures().early, 1);
        QCOMPARE(none.penalty(), 1);
    }

    void measuresInExactDecimals() {
        // The jobs end at 0.1, 0.3 and 0.7. In binary floating point 0.1 + 0.2 would miss 0.3.
        const InstancePtr instance = fromCsv("job,due,weight,M\nA,0.5,1,0.1\nB,0.3,1,0.2\nC,0.4,2.5,0.4\n");
        const Schedule schedule(instance, {0, 1, 2}, HoldRule::Release, Objective::Weighted);
        const Measures& measures = schedule.measures();
        QCOMPARE(measures.onTime, 2);
        QCOMPARE(measures.tardy, 1);
        QCOMPARE(schedule.penaltyScale().toReal(measures.penalty), 2.5);
        QCOMPARE(measures.totalTardiness, 0.3);
        QCOMPARE(measures.weightedTardiness, 0.75);
        QCOMPARE(measures.meanSlack, 0.2);
        QCOMPARE(measures.minSlack, 0);
        QCOMPARE(schedule.makespan(), 7);
        QCOMPARE(schedule.utilisation(0), 1.0);
    }

    void aScheduleHoldsEveryJobOnce() {
        for (const Sequence& sequence :
             {Sequence{0, 1, 2}, Sequence{0, 1, 2, 3, 4, 4}, Sequence{0, 1, 2, 3, 4, 6}})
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
                for (int position = 0; position < timetable.size(); ++position)
                    for (int machine = 0; machine < request.instance->machineCount(); ++machine)
                        QCOMPARE(timetable.end(position, machine), ends[position][machine]);
            }
        });
    }

    void holdingBeforeTheLastMachineIsNeverWorse() {
        forAwkwardRequests(200, 12, [](const SolveRequest& request) {
            const Timetable release(request.instance, inputSequence(*request.instance), HoldRule::Release);
            const Timetable last(request.instance, inputSequence(*request.instance), HoldRule::Last);
            for (int position = 0; position < last.size(); ++position)
                QVERIFY(last.completion(position) <= release.completion(position));
        });
    }
};

JITFLOW_SUITE(ScheduleTest);

} // namespace jitflow::test

#include "schedule_test.moc"
