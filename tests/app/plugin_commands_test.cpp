#include "tests/support/plugins.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

namespace jitflow::test {

class PluginCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QString example_ = scratch_.write("example.csv", workedExampleCsv);

private slots:
    void aShellScriptIsTimedAndNoClaimIsBelieved() {
        const ProgramRun run = runCli({"solve", example_, "--plugin", commandWithChild(scratch_, goodPlugin),
                                       "--format", "json", "--trace", scratch_.path("trace")});
        const QJsonObject result = run.json();
        QCOMPARE(result["algorithm"], "mine");
        QCOMPARE(result["penalty"],
                 runCli({"evaluate", example_, "--order", "A,B,C,E,F,D", "--format", "json"})
                     .json()
                     .value("penalty"));
        QVERIFY(result["penalty"].toInt() > 0 && result["lower_bound"].isNull() &&
                run.errors.contains("working"));
        QVERIFY(scratch_.read("trace").startsWith(
            R"({"event": "accept", "job": "B", "end": 19, "note": "<b>Why not."})"));
        QTRY_VERIFY(childHasEnded(scratch_));
    }

    void itReadsOneLineAndFrozenJobsStayInFront() {
        const QString script = "cat > " + scratch_.path("input") +
                               R"(; echo '{"event": "result", "order": ["F", "E", "D", "C", "B", "A"]}')";
        const QJsonArray jobs = runCli({"solve", example_, "--plugin", script, "--freeze", "B", "--seed", "7",
                                        "--format", "json"})
                                    .json()
                                    .value("jobs")
                                    .toArray();
        QCOMPARE(jobs[1]["id"].toString() + jobs[2]["id"].toString(), "BF");
        QCOMPARE(scratch_.read("input").count('\n'), 1);
        const QJsonObject input = QJsonDocument::fromJson(scratch_.read("input")).object();
        QVERIFY(input["objective"] == "weighted" && input["hold"] == "release" && input["time_limit"] == 5 &&
                input["seed"] == 7);
        QVERIFY(input["stages"][2]["machines"][0]["name"] == "M3" && input["jobs"][0]["times"][1] == 7 &&
                input["frozen"][1] == "B");
    }

    void aFailureNamesItsCause_data() { addFailingPlugins(); }
    void aFailureNamesItsCause() {
        QFETCH(QByteArray, script);
        QFETCH(QString, cause);
        const ProgramRun run = runCli({"solve", example_, "--plugin", commandWithChild(scratch_, script),
                                       "--time-limit", cause == u"still running" ? "0" : "60"});
        QCOMPARE(run.status, 1);
        QVERIFY2(run.output.isEmpty() && run.errors.section("The heuristic mine failed.", 1).contains(cause),
                 qPrintable(run.errors.right(400)));
        QTRY_VERIFY(childHasEnded(scratch_));
    }

    void aStepThatCannotBeTakenIsRefused() {
        const ProgramRun run =
            runCli({"steps", example_, "--plugin", R"(echo '{"event": "remove", "job": "C"}')"});
        QVERIFY2(run.errors.contains("Line 1 of its output: C is frozen, or is not in the sequence."),
                 qPrintable(run.errors));
    }

    void aFileNeverRunsACommand() {
        const QString project = scratch_.path("own.jitflow");
        QCOMPARE(runCli({"solve", example_, "--plugin", commandWithChild(scratch_, goodPlugin), "--output",
                         project})
                     .status,
                 0);
        QVERIFY(!scratch_.read("own.jitflow").contains("mine.sh"));
        scratch_.write("own.jitflow",
                       scratch_.read("own.jitflow")
                           .replace("\"mine\"", "\"touch " + scratch_.path("ran").toUtf8() + "\""));
        QCOMPARE(runCli({"evaluate", project}).status, 0);
        QVERIFY(runCli({"solve", project}).errors.contains("is not known here"));
        QVERIFY(!QFile::exists(scratch_.path("ran")));
    }

    void stepsMarkTheFirstDifferenceAndTheCostlyDecision() {
        const QString told = runCli({"steps", example_, "--algorithm", "f1", "--against", "f2"}).output;
        QVERIFY2(told.contains("so C is dropped.\n>> This is the first decision on which they part."),
                 qPrintable(told));
        QCOMPARE(told.count("first costly decision"), 2);
        QCOMPARE(runCli({"steps", example_}).status, 2);
    }

    void aCounterexampleIsAJobTable() {
        const QString table = scratch_.path("case.csv");
        QCOMPARE(runCli({"counterexample", "--algorithm", "f2", "--against", "f1", "--machines", "3",
                         "--output", table})
                     .status,
                 0);
        const auto penalty = [&](const char* algorithm) {
            return runCli({"solve", table, "-a", algorithm, "--format", "json"})
                .json()
                .value("penalty")
                .toInt();
        };
        QVERIFY(scratch_.read("case.csv").startsWith("job,earliest,due,weight,M1,M2,M3") &&
                penalty("f1") < penalty("f2"));
        const ProgramRun none =
            runCli({"counterexample", "-a", "exact", "--against", "f2", "--time-limit", "0.2"});
        QVERIFY(none.status == 1 && none.errors.contains("no proof"));
    }

    void anExperimentOnFilesKeepsThemAndItsPlugin() {
        QDir().mkpath(scratch_.path("set"));
        scratch_.write("set/one.csv", workedExampleCsv);
        scratch_.write("set/=two, b.csv", QByteArray(workedExampleCsv).replace("24,6,", "24,6.5,"));
        scratch_.write("set/notes.txt", "Some words");
        const QString best = scratch_.write("best.csv", "Instance;Best known\none;2,5\nother;1\n");
        const QString command = commandWithChild(scratch_, goodPlugin);
        const QStringList study{"experiment", "--output", scratch_.path("study"), "--format", "csv"};
        const ProgramRun first =
            runCli(study + QStringList{"--instances", scratch_.path("set"), "--best-known", best,
                                       "--objective", "weighted", "--algorithms", "f2", "--plugin", command});
        QVERIFY2(first.errors.contains("Left out: ") && first.output.contains("f2,one.csv,8,2.5,2.2"),
                 qPrintable(first.errors + first.output));
        QVERIFY(scratch_.read("study/runs.csv").contains(",\"'=two, b.csv\"\n") &&
                !scratch_.read("study/settings.json").contains("mine.sh"));

        // It opens without the files and the plug-in, and resumes with the plug-in alone.
        QDir(scratch_.path("set")).removeRecursively();
        QCOMPARE(runCli(study).output, first.output);
        QFile::remove(scratch_.path("study/runs.csv"));
        QVERIFY(runCli(study).errors.contains("“mine” is not known"));
        QVERIFY(runCli(study + QStringList{"--plugin", command}).errors.contains("holds 4 of 4"));
        commandWithChild(scratch_, "true");
        QVERIFY(runCli(study + QStringList{"--plugin", command}).errors.contains("other settings (plugins)"));
    }

    void anExperimentOnLinesTakesAnyObjective() {
        const QStringList study{"experiment", "--output", scratch_.path("lines"), "--format", "csv"};
        const ProgramRun first = runCli(
            study +
            QString(
                "--jobs 8 --machines 3 --parallel 2 --families 3 --objective expected --algorithms atc,neh")
                .split(u' '));
        QVERIFY2(first.output.contains("wilcoxon-expected\ndifference,"), qPrintable(first.errors));
        QVERIFY(runCli(study).errors.contains("holds 20 of 20"));
        QVERIFY(runCli({"experiment", "--output", scratch_.path("milp"), "--jobs", "4", "--machines", "2",
                        "--parallel", "9", "--algorithms", "milp"})
                    .errors.contains("Instance 4 × 2, no. "));
    }
};

JITFLOW_SUITE(PluginCommandsTest);

} // namespace jitflow::test

#include "plugin_commands_test.moc"
