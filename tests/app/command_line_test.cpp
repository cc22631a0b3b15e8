#include "core/model/generator.h"
#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QJsonArray>

#include <csignal>

namespace jitflow::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QString example_ = scratch_.write("example.csv", workedExampleCsv);

    /// Linux lists the signals that a process has a handler for, a bit for each. Until the program has been
    /// loaded, it has those of Qt Test, which catches SIGTERM too.
    static bool catchesCtrlC(const QProcess& process) {
        QFile status(QString("/proc/%1/status").arg(process.processId()));
        const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
        const qulonglong caught = text.section("SigCgt:", 1).section(u'\n', 0, 0).toULongLong(nullptr, 16);
        return (caught >> (SIGINT - 1) & 1U) != 0 && (caught >> (SIGTERM - 1) & 1U) == 0;
    }

private slots:
    void solveAsJson() {
        const ProgramRun run = runCli({"solve", example_, "--algorithm", "f1", "--format", "json"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.errors, "");
        const QJsonObject result = run.json();
        QCOMPARE(result["format"], "jitflow-result");
        QCOMPARE(result["penalty"], 10);
        QCOMPARE(result["rejected_weight"], 10);
        QVERIFY(result["lower_bound"].isNull());
        QCOMPARE(result["status"], "feasible");
        const QJsonValue first = result["jobs"][0];
        QCOMPARE(first["id"], "A");
        QCOMPARE(first["rejected"], false);
        QCOMPARE(first["start"], QJsonArray({3, 7, 14}));
        QCOMPARE(first["end"], QJsonArray({7, 14, 16}));
    }

    void solveAsTextFromStandardInput() {
        const ProgramRun run =
            runCli({"solve", "-", "--algorithm", "f2"}, QByteArray(workedExampleCsv) + "G,0,2,1,1,1,1\n");
        QVERIFY2(run.output.startsWith("4 of 7 on time · 0 early · 3 tardy · penalty 9\n"),
                 qPrintable(run.output));
        QVERIFY(run.output.contains("even alone it would end at 3"));
    }

    void theDefaultProvesTheOptimum() {
        const QJsonObject result = runCli({"solve", example_, "--format", "json"}).json();
        QCOMPARE(result["algorithm"], "auto");
        QCOMPARE(result["lower_bound"], 3);
        QCOMPARE(result["status"], "optimal");
    }

    void ctrlCPrintsTheBestScheduleSoFar() {
        const QString table = scratch_.write("hard.csv", toCsv(*generateInstance({200, 12, {0.2, 0.4}})));
        QProcess process;
        startProgram(process, "jitflow-cli", {"solve", table, "--time-limit", "1000", "--format", "json"});
        QTRY_VERIFY(catchesCtrlC(process));
        runProgram("sh", {"-c", QString("kill -INT %1").arg(process.processId())});
        const ProgramRun run = finish(process);
        QCOMPARE(run.status, 0);
        QVERIFY(run.errors.contains("Stopped"));
        QCOMPARE(run.json()["jobs"].toArray().size(), 200);
    }

    void traceAsJsonLines() {
        QCOMPARE(runCli({"solve", example_, "--algorithm", "f1", "--trace", scratch_.path("t.jsonl")}).status,
                 0);
        QCOMPARE(scratch_.read("t.jsonl").split('\n').mid(4),
                 QByteArrayList({"{\"event\": \"reject\", \"job\": \"D\"}",
                                 "{\"event\": \"late\", \"job\": \"E\", \"end\": 31}",
                                 "{\"event\": \"try\", \"job\": \"E\", \"candidate\": \"A\", \"end\": 31}",
                                 "{\"event\": \"try\", \"job\": \"E\", \"candidate\": \"B\", \"end\": 24}",
                                 "{\"event\": \"swap\", \"job\": \"E\", \"removed\": \"B\"}",
                                 "{\"event\": \"accept\", \"job\": \"F\", \"end\": 30}", ""}));
    }

    void explainAJob() {
        QVERIFY(runCli({"explain", example_, "--job", "B", "--algorithm", "f1"})
                    .output.contains("Move it to place 3, after C."));
        const QJsonObject early = runCli({"explain", example_, "--job", "A", "--order", "A,B,C,D,E,F",
                                          "--hold", "none", "--format", "json"})
                                      .json();
        QCOMPARE(early["status"], "early");
        QCOMPARE(early["remedies"].toArray().last()[QLatin1String("end")], 13);
    }

    void evaluateAGivenSequence() {
        QCOMPARE(
            runCli({"evaluate", example_, "--order", "A,C,B,E,F,D", "--format", "json"}).json()["penalty"],
            3);
        QCOMPARE(
            runCli({"evaluate", example_, "--hold", "none", "--output", scratch_.path("out.csv")}).status, 0);
        QCOMPARE(scratch_.read("out.csv").split('\n')[1], "1,A,16,24,6,0,early,,0,13,11,3,0,0,4,4,11,11,13");
    }

    void generateFollowsItsSeed() {
        const QString table = runCli({"generate", "--jobs", "5", "--machines", "2", "--seed", "9"}).output;
        QCOMPARE(fromCsv(table.toUtf8())->jobCount(), 5);
        QCOMPARE(runCli({"generate", "--jobs", "5", "--machines", "2", "--seed", "9"}).output, table);
        QVERIFY(runCli({"generate", "--jobs", "5", "--machines", "2"}).output != table);
    }

    void namesStayText() {
        const QByteArray table = "job,due,M\n=SUM(A1),9,1\n\"a\"\"\\\x1b[2J\",9,1\n";
        QVERIFY(runCli({"evaluate", "-", "--format", "csv"}, table).output.contains("\n1,'=SUM(A1),"));
        QCOMPARE(runCli({"evaluate", "-", "--format", "json"}, table).json()["jobs"][1]["id"],
                 "a\"\\\x1b[2J");
        QVERIFY(!runCli({"evaluate", "-"}, table).output.contains('\x1b'));
    }

    void helpAndVersion() {
        QVERIFY(runCli({"--help"}).output.contains("Examples:"));
        QVERIFY(runCli({"solve", "--help"}).output.contains("--algorithm"));
        QVERIFY(runCli({"--version"}).output.startsWith("jitflow-cli "));
        QVERIFY(runProgram("jitflow", {"--help"}).output.contains("--export"));
    }

    void exitStatus_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("optimise") << 2 << "no command “optimise”";
        QTest::newRow("solve") << 2 << "needs a file";
        QTest::newRow("solve FILE --fast") << 2 << "fast";
        QTest::newRow("solve FILE --algorithm f3") << 2 << "not “f3”";
        QTest::newRow("solve FILE --hold none") << 2 << "evaluate";
        QTest::newRow("solve FILE --output FILE") << 2 << "would be lost";
        QTest::newRow("solve FILE --trace t.jsonl") << 2 << "f1 or f2";
        QTest::newRow("solve FILE -a f1 --trace FILE.out --output FILE.out") << 2 << "the same file";
        QTest::newRow("experiment --jobs 8,500 --algorithms milp --output FILE.study")
            << 1 << "The MILP would have";
        QTest::newRow("explain FILE") << 2 << "--job is needed";
        QTest::newRow("explain FILE --job Z") << 1 << "no job “Z”";
        QTest::newRow("generate --jobs 5") << 2 << "--machines is needed";
        QTest::newRow("generate --jobs 2000000 --machines 1") << 1 << "limit of 1,000,000 jobs";
        QTest::newRow("solve missing.csv") << 1 << "missing.csv";
        QTest::newRow("solve FILE --output FILE/plan.txt") << 1 << "cannot be written";
        QTest::newRow("solve FILE --output /dev/full") << 1 << "cannot be written";
        QTest::newRow("evaluate FILE --order A,Z") << 1 << "no job “Z”";
        QTest::newRow("evaluate FILE --order A,B") << 1 << "leaves out “C”";
    }
    void exitStatus() {
        QFETCH(int, status);
        QFETCH(QString, message);
        const ProgramRun run =
            runCli(QString(QTest::currentDataTag()).split(u' ').replaceInStrings("FILE", example_));
        QCOMPARE(run.status, status);
        QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
        QCOMPARE(run.output, "");
    }

    void theWorkbenchExportsWithoutADisplay() {
        for (const auto& [name, signature] :
             {std::pair("c.png", "\x89PNG"), std::pair("c.svg", "<?xml"), std::pair("c.pdf", "%PDF")}) {
            QCOMPARE(runProgram("jitflow", {example_, "--algorithm", "f1", "--export", scratch_.path(name)})
                         .status,
                     0);
            QVERIFY(scratch_.read(name).startsWith(signature));
        }
        QVERIFY(scratch_.read("c.svg").contains("penalty 10"));
        QCOMPARE(runProgram("jitflow", {example_, "--export", scratch_.path("c.bmp")}).status, 2);
        QVERIFY(runProgram("jitflow", {example_, "--plugin", "exit 7", "--export", scratch_.path("p.png")})
                    .errors.contains("status 7"));
        QVERIFY(runProgram("jitflow", {example_}).errors.contains("There is no display"));
    }
};

JITFLOW_SUITE(CommandLineTest);

} // namespace jitflow::test

#include "command_line_test.moc"
