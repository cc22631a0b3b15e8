#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QFileInfo>

namespace jitflow::test {

/// A limit on the size of files stands in for a full disk: in both, a write falls short and the next fails.
class FullDiskTest : public QObject {
    Q_OBJECT

    static ProgramRun runWithRoom(qint64 bytes, const QString& program, const QStringList& arguments) {
        return runProgram("bash", QStringList{"-c", R"(trap '' XFSZ; exec prlimit --fsize="$0" "$@")",
                                              QString::number(bytes), programPath(program)} +
                                      arguments);
    }

    static void checkRefusal(const ProgramRun& run, const QString& path) {
        QCOMPARE(run.status, 1);
        QVERIFY2(run.errors.contains(path) && run.errors.contains("File too large"), qPrintable(run.errors));
    }

    Scratch scratch_;

private slots:
    void initTestCase() {
#ifndef Q_OS_LINUX
        QSKIP("It needs prlimit.");
#endif
        runCli({"generate", "--jobs", "400", "--machines", "3", "--output", scratch_.path("large.csv")});
        scratch_.write("small.csv", workedExampleCsv);
    }

    void theLastGoodFileSurvives_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("ending");
        const auto add = [](const char* command, const QStringList& endings) {
            for (const QString& ending : endings)
                QTest::addRow("%s %s", command, qPrintable(ending)) << command << ending;
        };
        add("convert large.csv --output", {"csv", "xlsx", "jitflow"});
        add("convert small.csv --output", {"lp", "mps"});
        add("evaluate large.csv --output", {"txt", "csv", "json", "xlsx"});
        add("solve large.csv --algorithm f1 --trace", {"jsonl"});
        add("explain small.csv --job D --algorithm f1 --output", {"json"});
        add("jitflow small.csv --algorithm f1 --export", {"png", "svg", "pdf"});
        add("jitflow small.csv --algorithm f1 --report", {"pdf"});
    }

    void theLastGoodFileSurvives() {
        QFETCH(QString, command);
        QFETCH(QString, ending);
        const QString name = "out." + ending;
        QStringList arguments = command.split(u' ') << scratch_.path(name);
        const QString program = arguments[0] == u"jitflow" ? arguments.takeFirst() : "jitflow-cli";
        arguments.replaceInStrings(QRegularExpression(R"(^(\w+\.csv)$)"), scratch_.path(R"(\1)"));
        QCOMPARE(runProgram(program, arguments).status, 0);
        const QByteArray good = scratch_.read(name);
        const QStringList files = scratch_.files();

        for (const qint64 room : {qint64{0}, good.size() / qint64{2}}) {
            checkRefusal(runWithRoom(room, program, arguments), scratch_.path(name));
            QCOMPARE(scratch_.read(name), good);
        }
        // Some files state a time, and so may come out a little shorter than before.
        qint64 room = good.size() - 1;
        ProgramRun run;
        for (QByteArray last = good; (run = runWithRoom(room, program, arguments)).status == 0;) {
            QVERIFY(ending != u"csv" && room > good.size() * 0.97);
            room = (last = scratch_.read(name)).size() - 1;
        }
        checkRefusal(run, scratch_.path(name));
        QCOMPARE(scratch_.read(name).size(), room + 1);
        QCOMPARE(scratch_.files(), files);
    }

    void aWorkbookWhoseSheetIsCutShortIsRefused() {
        // The packed file would fit, but not the sheet that it is packed from.
        const QStringList arguments{"convert", scratch_.path("large.csv"), "--output",
                                    scratch_.path("a.xlsx")};
        QCOMPARE(runCli(arguments).status, 0);
        checkRefusal(runWithRoom(2 * scratch_.read("a.xlsx").size(), "jitflow-cli", arguments), "a.xlsx");
    }

    void anExperimentResumesOnceThereIsRoom() {
        const auto study = [&](const QString& folder) {
            return QStringList{
                "experiment",   "--jobs", "5",        "--machines",         "2", "--replications", "20",
                "--algorithms", "f1",     "--output", scratch_.path(folder)};
        };
        QCOMPARE(runCli(study("whole")).status, 0);
        const QByteArray runs = scratch_.read("whole/runs.csv");
        const qint64 settings = scratch_.read("whole/settings.json").size();
        for (const qint64 room :
             {qint64{0}, settings - 1, runs.size() / qint64{2}, runs.size() - qint64{100}}) {
            const QString folder = "room" + QString::number(room);
            checkRefusal(runWithRoom(room, "jitflow-cli", study(folder)), scratch_.path(folder));
            QCOMPARE(runCli(study(folder)).status, 0);
            QCOMPARE(scratch_.read(folder + "/runs.csv").count('\n'), runs.count('\n'));
        }
        checkRefusal(runWithRoom(runs.size() - 1, "jitflow-cli", study("whole")), "runs.csv");
        QCOMPARE(scratch_.read("whole/runs.csv"), runs);
    }

    void standardOutputByNameIsAppendedTo() {
        for (const char* name : {"/dev/stdout", "/dev/fd/1"}) {
            const QString log = scratch_.write("log", "before\n");
            runProgram("bash", {"-c", R"("$0" evaluate "$1" --output "$2" >> "$3")",
                                programPath("jitflow-cli"), scratch_.path("small.csv"), name, log});
            QVERIFY(scratch_.read("log").startsWith("before\n3 of 6 on time"));
        }
    }
};

JITFLOW_SUITE(FullDiskTest);

} // namespace jitflow::test

#include "full_disk_test.moc"
