#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "core/project/draft.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <ctime>

namespace jitflow::test {

class CalendarTest : public QObject {
    Q_OBJECT

    static void verifySimulated(const InstancePtr& instance, const Sequence& sequence, HoldRule hold) {
        const Timetable timetable(instance, sequence, hold);
        std::vector<Time> freeAt(instance->machineCount());
        for (const JobIndex job : sequence) {
            const std::vector<Time> freeBefore = freeAt;
            simulateJob(*instance, job, hold, freeAt);
            for (const Operation& operation : timetable.operations(job)) {
                QCOMPARE(operation.end, freeAt[operation.machine]);
                QVERIFY(operation.start >= operation.ready &&
                        operation.ready >= freeBefore[operation.machine]);
                QVERIFY(operation.stage == 0 || operation.ready >= freeAt[operation.machine - 1]);
                QVERIFY(operation.waitedFor != WaitedFor::Machine ||
                        operation.ready == freeBefore[operation.machine]);
            }
        }
    }

private slots:
    void workPausesOverAStopButNotBeforeIt() {
        const WorkClock clock({.stops = {{10, 20}}}, {}, {});
        QCOMPARE(clock.endFor(5, 5), 10);
        QCOMPARE(clock.endFor(5, 6), 21);
        QCOMPARE(clock.endFor(12, 3), 23);
        QCOMPARE(clock.startFor(23, 3), 20);
        QCOMPARE(clock.endFor(12, 0), 12);
    }

    void timingEqualsASimulationTickByTick() {
        forSteeredRequests(400, 7, [](const SolveRequest& request) {
            verifySimulated(request.instance, request.current, request.options.hold);
            verifySimulated(request.instance, request.current, HoldRule::None);
        });
    }

    void weeksOfShiftsAndHolidaysEqualTheSimulation() {
        for (int seed = 1; seed <= 40; ++seed) {
            Random random(seed);
            InstanceData data = awkwardInstance(random, 5)->data();
            data.dating = {20'000 * minutesPerDay + random.below(minutesPerWeek)};
            for (Time& time : data.times)
                time *= 45;
            for (Machine& machine : data.machines) {
                Calendar& calendar = machine.calendar;
                calendar = {.holidays = {19'999 + random.below(9)},
                            .stops = {{500, 600 + random.below(3000)}}};
                for (int shifts = random.below(3); shifts > 0; --shifts) {
                    Shift& shift =
                        calendar.shifts.emplace_back(Shift{{}, 60 * random.below(24), 60 * random.below(25)});
                    for (int days = 0; days < 5; ++days)
                        shift.days[random.below(7)] = true;
                }
            }
            const InstancePtr instance = makeInstance(data);
            verifySimulated(instance, inputSequence(*instance), HoldRule::Release);
        }
    }

    void tablesChangeNoAnswer() {
        forSteeredRequests(40, 5, [](const SolveRequest& request) {
            for (const WorkClock& clock : request.instance->clocks()) {
                WorkClock fast = clock;
                fast.tabulate(37);
                for (Time time = -3; time < 60; ++time)
                    QVERIFY(fast.workBy(time) == clock.workBy(time) &&
                            fast.timeFor(time) == clock.timeFor(time));
            }
        });
    }

    void onlyAFixedStartMakesAJobEarly() {
        forSteeredRequests(400, 7, [](const SolveRequest& request) {
            const Timetable timetable(request.instance, request.current, request.options.hold);
            for (const JobIndex job : timetable.sequence())
                QVERIFY(timetable.status(job) != JobStatus::Early ||
                        request.instance->steering(job).fixedStart);
        });
    }

    void aHoldAllowsForTheStopsOnTheWay() {
        InstanceData data = fromCsv("job,earliest,due,M\nA,22,22,5\n")->data();
        data.machines[0].calendar.stops = {{10, 20}};
        // Held until 22 − 5 = 17, it would end at 25. It needs 7 to 10 and 20 to 22.
        const Timetable timetable(makeInstance(data), jobsNumbered({0}), HoldRule::Release);
        QCOMPARE(timetable.start(JobIndex(0)), 7);
        QCOMPARE(timetable.status(JobIndex(0)), JobStatus::OnTime);
    }

    void aChangeOfClocksChangesNothing() {
        // In Berlin, 02:00 to 03:00 on 28 March 2027 does not exist. On the plan's clock, the night shift
        // still has eight hours.
        const QByteArray zone = qgetenv("TZ");
        for (const char* name : {"UTC", "CET-1CEST,M3.5.0,M10.5.0/3"}) {
            qputenv("TZ", name);
            tzset();
            Draft draft(evaluate(fromCsv("job,due,M\nA,99,4.5\nB,99,3.5\n"), jobsNumbered({0, 1}),
                                 HoldRule::Release, Objective::Count)
                            .schedule);
            draft.setDating(Dating{io::dayNumber({2027, 3, 27}) * minutesPerDay, TimeUnit::Hour});
            draft.data.machines[0].calendar.shifts = {
                {{false, false, false, false, false, true, false}, 22 * 60, 6 * 60}};
            const SchedulePtr schedule = std::move(draft).finish().schedule;
            QCOMPARE(io::entryText(schedule->instance(), schedule->finish(JobIndex(0))), "2027-03-28 02:30");
            QCOMPARE(io::timeText(schedule->instance(), schedule->finish(JobIndex(1))), "Sun 28 Mar 06:00");
        }
        zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone);
        tzset();
    }

    void shiftsWithoutDaysAreRefused() {
        InstanceData data = workedExample()->data();
        data.dating = Dating();
        data.machines[1].calendar.shifts = {{.days = {}}};
        const InputProblem problem = problemOf([&] { makeInstance(data); });
        QCOMPARE(problem.fault, Fault::NoWorkingTime);
        QCOMPARE(problem.value, "M2");
    }
};

JITFLOW_SUITE(CalendarTest);

} // namespace jitflow::test

#include "calendar_test.moc"
