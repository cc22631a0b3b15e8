#include "core/io/formats/input_formats.h"
#include "core/project/update.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"

#include <QAction>
#include <QSettings>

namespace jitflow::test {

/// Thousands of random edits, runs, updates, undos and saves in the real window.
class EnduranceTest : public QObject {
    Q_OBJECT

    /// From the rules of the shop, not from the code that times a plan.
    static void verifyPlan(const Schedule& plan) {
        const Instance& instance = plan.instance();
        QVERIFY(std::is_permutation(plan.sequence().begin(), plan.sequence().end(),
                                    inputSequence(instance).begin()) &&
                plan.size() == instance.jobCount());
        std::vector<std::vector<std::pair<Time, Time>>> busy(instance.machineCount());
        Weight penalty = 0;
        for (const JobIndex job : instance.jobs()) {
            Time ready = 0;
            for (const Operation& operation : plan.operations(job)) {
                const WorkClock& clock = instance.runningClock(operation.machine);
                if (instance.isOpen(job, operation.stage)) {
                    QVERIFY(operation.start >= std::max(ready, instance.data().now));
                    QCOMPARE(clock.workBy(operation.end) - clock.workBy(operation.start),
                             instance.timeOn(job, operation.machine));
                }
                ready = operation.end + instance.stage(operation.stage).wait;
                if (operation.end > operation.start)
                    busy[operation.machine].emplace_back(operation.start, operation.end);
            }
            penalty += ready > instance.job(job).due || ready < instance.job(job).earliest
                           ? instance.job(job).weight
                           : 0;
        }
        for (auto& periods : busy) {
            std::sort(periods.begin(), periods.end());
            for (std::size_t index = 1; index < periods.size(); ++index)
                QVERIFY(periods[index].first >= periods[index - 1].second);
        }
        QCOMPARE(plan.penalty(), penalty);
    }

    static void typeSomething(WindowDriver& ui, Random& random) {
        QAbstractItemModel& model = *ui.table().model();
        const int row = random.below(model.rowCount());
        const int column = random.below(model.columnCount());
        const QStringList texts{"", "0", "1", "2.5", "7", "40", "-1", "x", "2027-01-13 10:00", "2027-01-20"};
        model.setData(model.index(row, column), texts[random.below(static_cast<int>(texts.size()))]);
    }

    static void breakMachine(ui::Document& document, Random& random) {
        document.edit("stop", [&](Draft& draft) {
            const Time from = draft.fine(random.between(0, document.schedule().makespan()));
            draft.data.machines[random.below(static_cast<int>(draft.data.machines.size()))]
                .calendar.stops.push_back({from, from + random.between(1, 200) * finestScale.factor()});
        });
    }

    static void passTime(ui::Document& document, Random& random) {
        const Time now =
            Draft(document.solution().schedule).data.now + random.between(1, 90) * finestScale.factor();
        if (const SchedulePtr after =
                updatePlan(document.solution().schedule, {.now = now, .asPlanned = true}).after)
            document.setSolution("update", solutionOf(after));
    }

    static void doSomething(WindowDriver& ui, Random& random) {
        const QStringList commands{"duplicateJob", "deleteJob", "moveEarlier", "moveLater",
                                   "putFirst",     "putLast",   "must",        "freezeToJob",
                                   "unfreeze",     "unfreeze",  "run",         "repair",
                                   "undo",         "undo",      "redo",        "save"};
        ui::Document& document = ui.document();
        document.select(JobIndex(random.below(document.instance().jobCount())));
        const int kind = random.below(20);
        if (kind < 5)
            typeSomething(ui, random);
        else if (kind < 7)
            document.attempt(
                [&] { kind == 5 ? breakMachine(document, random) : passTime(document, random); });
        else
            ui.find<QAction>(commands[random.below(static_cast<int>(commands.size()))]).trigger();
        QCoreApplication::processEvents();
        QVERIFY(QTest::qWaitFor([&] { return !ui.window.busy(); }, patience));
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void thePlanIsAlwaysValid_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 3; ++seed)
            for (const char* example : {"workshop-week", "paint-factory"})
                QTest::addRow("%s %d", example, seed) << example << seed;
    }

    void thePlanIsAlwaysValid() {
        QFETCH(QString, example);
        QFETCH(int, seed);
        Random random(seed);
        WindowDriver ui;
        QFile source(":/examples/" + example + ".jitflow");
        QVERIFY(source.open(QIODevice::ReadOnly));
        const QString path = ui.scratch.write("plan.jitflow", source.readAll());
        ui.window.loader().openFile(path);
        ui.settle();
        ui::Document& document = ui.document();
        // A small window paints faster.
        ui.window.resize(800, 500);
        for (int step = 0; step < 350 && !QTest::currentTestFailed(); ++step) {
            document.setSettings({.options = {.iterations = 30, .threads = 1}});
            doSomething(ui, random);
            verifyPlan(document.schedule());
            if (!document.modified())
                QVERIFY(io::loadInstance(path).instance->data() == document.instance().data());
        }
        QVERIFY(document.history().count() > 50);
    }
};

JITFLOW_SUITE(EnduranceTest);

} // namespace jitflow::test

#include "endurance_test.moc"
