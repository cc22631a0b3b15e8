#include "core/explain/overtime.h"
#include "core/io/values/shifts.h"
#include "core/timing/load.h"
#include "tests/support/instances.h"
#include "tests/support/suite.h"

#include <map>

namespace jitflow::test {

class OvertimeTest : public QObject {
    Q_OBJECT

    /// From Monday, 06:00, in one shift.
    static InstancePtr weekOf(const QByteArray& rows, const QString& shifts = "Mon-Fri 6-14") {
        return changed(*fromCsv("Plan start:,2027-01-11 06:00\njob,due,weight,Cut (h),Weld (h)\n" + rows),
                       [&](InstanceData& data) { data.setShifts(io::parseShifts(shifts)); });
    }

private slots:
    void itFindsTheFewHoursThatSaveAnOrder() {
        const OvertimeAdvice advice =
            adviseOvertime({weekOf("A,2027-01-11,5,1,6\nB,2027-01-11,3,1,2.5\n")}, {8 * 60});
        QCOMPARE(advice.size(), 2);
        QCOMPARE(advice[0].solution.schedule->penalty(), 3);
        QCOMPARE(advice[1].solution.schedule->penalty(), 0);
        QCOMPARE(advice[1].blocks, std::vector<OvertimeBlock>({{MachineIndex(1), {480, 570}}}));
    }

    void blocksKeepTheBudgetAndTheDailyLimitAndTouchAShift() {
        Random random(1);
        for (int round = 0; round < 6; ++round) {
            QByteArray rows;
            for (int job = 0; job < 10; ++job)
                rows += QString("J%1,2027-01-%2,%3,%4,%5\n")
                            .arg(job)
                            .arg(random.between(11, 14))
                            .arg(random.between(1, 5))
                            .arg(random.between(1, 6))
                            .arg(random.between(1, 6))
                            .toUtf8();
            const InstancePtr plan = weekOf(rows);
            const OvertimeAdvice advice = adviseOvertime({plan, {.timeLimit = 2}}, {10 * 60, 3 * 60});
            QVERIFY(advice.back().hours() <= 10 &&
                    advice.back().solution.schedule->penalty() < advice.front().solution.schedule->penalty());
            std::map<std::pair<int, std::int64_t>, Time> daily;
            for (const auto& [machine, period] : advice.back().blocks) {
                QVERIFY((daily[{machine, plan->dating()->dayOf(period.from, {})}] +=
                         period.until - period.from) <= 180);
                const WorkClock& clock = plan->clock(machine);
                QCOMPARE(clock.workBy(period.until), clock.workBy(period.from));
                QVERIFY(clock.workBy(period.until + 180) > clock.workBy(period.from - 180));
            }
        }
        QCOMPARE(problemOf([] { adviseOvertime({workedExample()}, {60}); }).fault,
                 Fault::OvertimeNeedsShifts);
    }

    void theLoadCountsWorkAtItsDueDate() {
        const Load load =
            loadOf(*weekOf("A,2027-01-08,1,1,6\nB,2027-01-11,1,1,5\nC,2027-01-13,1,20,2\n"), LoadPeriod::Day);
        QCOMPARE(load.stages[1].due, std::vector<double>({660, 0, 120}));
        QCOMPARE(load.stages[1].available, std::vector<double>({480, 480, 480}));
        QCOMPARE(load.bottleneck, 1);
        QCOMPARE(load.stages[1].shortfall, 360);
    }

    void aHolidayMayTakeTheNightShiftThatBeginsOnIt() {
        for (const bool byShift : {false, true}) {
            const InstancePtr plan =
                changed(*weekOf("A,2027-01-20,1,1,1\n", "Mon-Fri 22-6"), [&](InstanceData& data) {
                    data.machines[0].calendar.holidays = {data.dating->dayOf(0, {}) + 1};
                    data.machines[0].calendar.holidaysTakeShifts = byShift;
                });
            // By Tuesday at 06:00, and by Wednesday.
            QCOMPARE(plan->clock(MachineIndex(0)).workBy(minutesPerDay), byShift ? 480 : 120);
            QCOMPARE(plan->clock(MachineIndex(0)).workBy(2 * minutesPerDay), 480);
        }
    }
};

JITFLOW_SUITE(OvertimeTest);

} // namespace jitflow::test

#include "overtime_test.moc"
