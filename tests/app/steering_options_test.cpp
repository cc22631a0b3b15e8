#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QString>
#include <QStringList>

namespace jitflow::test {

class SteeringOptionsTest : public QObject {
    Q_OBJECT

private slots:
    void workPausesOverADowntime() {
        const Scratch scratch;
        const QString plan = scratch.write("plan.csv", "job,due,Cut,A:B\nA,20,4,3\n");
        const auto ends = [&](const QString& stop) {
            return runCli({"evaluate", plan, "--downtime", stop, "--format", "json"})
                .json()["jobs"][0]["end"]
                .toArray();
        };
        QCOMPARE(ends("Cut:2..5"), QJsonArray({7, 10}));
        QCOMPARE(ends("Cut:4..9"), QJsonArray({4, 7}));
        QCOMPARE(ends("A:B:0..6"), QJsonArray({4, 9}));
        QCOMPARE(runCli({"solve", plan, "--downtime", "Cut:5..2"}).status, 2);
        QCOMPARE(runCli({"solve", plan, "--downtime", "Saw:2..5"}).status, 1);
        const ProgramRun milp = runCli({"solve", plan, "--downtime", "Cut:2..5", "--algorithm", "milp"});
        QCOMPARE(milp.status, 1);
        QVERIFY(milp.errors.contains("MILP"));
    }

    void workingHoursAreGivenOrMissed() {
        const Scratch scratch;
        const QString plan =
            scratch.write("plan.csv", "Plan start:,2027-01-15 12:00\njob,due,Cut (h)\nA,2027-01-16,7\n");
        const auto end = [](const QString& file, const QString& shifts) {
            return runCli({"solve", file, "--shifts", shifts, "--format", "json"})
                .json()
                .value("jobs")[0]["dates"]["end"][0];
        };
        QCOMPARE(end(plan, "Mon-Fri 08:00-16:00"), "2027-01-18T11:00");
        QCOMPARE(end(plan, "Mo-Do 6-22; Fr, Sa 8-13, 14:00-15:30"), "2027-01-16T12:30");
        QCOMPARE(end(plan, "Sun-Fri 22:00-06:00"), "2027-01-16T05:00");
        QCOMPARE(end(plan, "24/7"), "2027-01-15T19:00");

        const ProgramRun without = runCli({"solve", plan, "--output", scratch.path("plan.jitflow")});
        QVERIFY(without.errors.contains("--shifts"));
        QVERIFY(runCli({"solve", plan}).output.contains("Machines work around the clock"));
        QCOMPARE(end(scratch.path("plan.jitflow"), "Mon-Fri 08:00-16:00"), "2027-01-18T11:00");
        for (const char* wrong : {"Mon-Fri", "8-16", "Mon 8-25", "Someday 8-16"})
            QCOMPARE(runCli({"solve", plan, "--shifts", wrong}).status, 2);
        QVERIFY(runCli({"solve", "-", "--shifts", "Mon 8-16"}, workedExampleCsv).errors.contains("--start"));
    }

    void mustsAreKeptOrTheirClashIsNamed() {
        const Scratch scratch;
        const QString plan = scratch.write("plan.csv", "job,due,weight,M\nA,5,1,4\nB,5,9,4\nC,20,1,1\n");
        QCOMPARE(runCli({"solve", plan, "--must", "A", "--format", "json"}).json()["penalty"], 9);
        QCOMPARE(runCli({"solve", plan, "--freeze", "A", "--format", "json"}).json()["penalty"], 9);
        const ProgramRun clash = runCli({"solve", plan, "--must", "A", "--must", "B", "--must", "C"});
        QCOMPARE(clash.status, 1);
        QVERIFY2(clash.errors.contains("A and B"), qPrintable(clash.errors));
    }

    void whatHasStartedDoesNotMoveIntoThePast() {
        const Scratch scratch;
        // X is held until 10. To be ready for the stop, it would have had to start at 5.
        const QString plan = scratch.write("plan.csv", "job,earliest,due,A,B\nX,20,40,5,5\nY,30,40,5,5\n");
        const QString frozen = scratch.path("frozen.jitflow");
        QCOMPARE(runCli({"evaluate", plan, "--freeze-until", "12", "--output", frozen}).status, 0);
        const auto firstStart = [](const QString& file) {
            return runCli({"evaluate", file, "--downtime", "B:14..19", "--format", "json"})
                .json()
                .value("jobs")[0]["start"][0];
        };
        QCOMPARE(firstStart(plan), 5);
        QCOMPARE(firstStart(frozen), 10);
    }

    void onlyAJobThatHasHadWorkIsFrozen() {
        const Scratch scratch;
        // Idle passes the saw at time 0 without work, and Sawn is cut behind it.
        const QString plan = scratch.write(
            "plan.csv", "job,due,Saw,Oven\nFirst,50,0,8\nIdle,50,0,8\nSawn,50,3,1\nUrgent,13,0,4\n");
        const QJsonObject result = runCli({"solve", plan, "--freeze-until", "2", "--format", "json"}).json();
        QCOMPARE(result["penalty"], 0);
        QCOMPARE(result["jobs"][1]["id"], "Sawn");
        QCOMPARE(result["jobs"][1]["start"][0], 0);
    }

    void aNewOrderIsPromised() {
        const Scratch scratch;
        // It cannot go before A, which has 1 to spare, but it can go before B.
        const QString plan = scratch.write("plan.csv", "job,due,M\nA,5,4\nB,20,4\n");
        QCOMPARE(runCli({"promise", plan, "--times", "3", "--format", "json"}).json()["due"], 7);
    }

    void everyCommandTakesAProject() {
        const Scratch scratch;
        const QString project = fixturePath("version-1.jitflow");
        for (const QStringList& arguments :
             {QStringList{"solve", project},
              {"evaluate", project, "--scenario", "Plain"},
              {"explain", project, "--job", "B"},
              {"promise", project, "--times", "1,30min"},
              {"convert", project, "--output", scratch.path("copy.jitflow")}}) {
            const ProgramRun run = runCli(arguments);
            QVERIFY2(run.status == 0, qPrintable(run.errors));
        }
        QVERIFY(runCli({"evaluate", project, "--format", "csv"}).output.contains("2027-01-13 09:30"));
        QCOMPARE(runProgram("jitflow", {project, "--export", scratch.path("chart.svg")}).status, 0);
        QVERIFY(scratch.read("chart.svg").contains("Tue 12 Jan"));
    }
};

JITFLOW_SUITE(SteeringOptionsTest);

} // namespace jitflow::test

#include "steering_options_test.moc"
