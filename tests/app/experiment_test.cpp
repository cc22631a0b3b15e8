#include "core/io/experiment/experiment_folder.h"
#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>

namespace jitflow::test {

class ExperimentTest : public QObject {
    Q_OBJECT

    QStringList study(const QString& folder) const {
        return {"experiment",   "--jobs", "10,20,40", "--machines",         "3,12", "--replications", "60",
                "--algorithms", "f1,f2",  "--output", scratch_.path(folder)};
    }

    /// The rows of runs.csv without their times.
    QStringList outcomes(const QString& folder) const {
        QStringList rows;
        for (const QString& row :
             QString(scratch_.read(folder + "/runs.csv")).split(u'\n', Qt::SkipEmptyParts))
            rows << row.section(u',', 0, 10);
        return rows;
    }

    Scratch scratch_;

private slots:
    void initTestCase() {
        QCOMPARE(runCli(study("plain") << "--threads"
                                       << "1")
                     .status,
                 0);
        QCOMPARE(outcomes("plain").size(), 1 + 2 * 2 * 3 * 60 * 2);
    }

    void aRowsSeedGivesItsInstance() {
        const QStringList row = outcomes("plain")[100].split(u',');
        const QString table = runCli({"generate", "--machines", row[1], "--jobs", row[2], "--k1", row[4],
                                      "--k2", row[5], "--seed", row[6]})
                                  .output;
        const ProgramRun run = runCli(
            {"solve", "-", "--objective", row[0], "--algorithm", row[7], "--format", "json"}, table.toUtf8());
        QCOMPARE(run.json()["penalty"], row[8].toInt());
    }

    void threadsChangeNothing() {
        QCOMPARE(runCli(study("threads") << "--threads"
                                         << "5")
                     .status,
                 0);
        QCOMPARE(outcomes("threads"), outcomes("plain"));
    }

    void aShardSaysWhoseLockItWaitsFor() {
        const QStringList shard{
            "experiment",   "--jobs", "5",       "--machines", "2",        "--replications",       "2",
            "--algorithms", "f1",     "--shard", "1/2",        "--output", scratch_.path("locked")};
        QVERIFY(QDir().mkpath(scratch_.path("locked")));
        const QString lock = scratch_.write("locked/.lock", "4711\njitflow-cli\nnode12\n");
        QProcess process;
        startProgram(process, "jitflow-cli", shard);
        QString said;
        QTRY_VERIFY((said += process.readAllStandardError()).contains("process 4711 on node12"));
        QFile::remove(lock);
        QCOMPARE(finish(process).status, 0);

        scratch_.write("locked/.lock", "4711\njitflow-cli\nnode12\n");
        QVERIFY(runCli({"experiment", "--output", scratch_.path("locked")})
                    .errors.contains("locked by process 4711 on node12"));
    }

    void aKilledRunResumesWithNothingLostOrDoubled() {
        QProcess process;
        startProgram(process, "jitflow-cli",
                     study("killed") << "--threads"
                                     << "1");
        QTRY_VERIFY(scratch_.read("killed/runs.csv").count('\n') > 20);
        process.kill();
        finish(process);
        // A fast machine may have got to the end.
        const QByteArray before = scratch_.read("killed/runs.csv").split('\n').first(20).join('\n') + '\n';
        scratch_.write("killed/runs.csv", before + "count,3,4");

        QCOMPARE(runCli({"experiment", "--output", scratch_.path("killed")}).status, 0);
        QCOMPARE(outcomes("killed"), outcomes("plain"));
        const QByteArray after = scratch_.read("killed/runs.csv");
        for (const QByteArray& row : before.split('\n'))
            QVERIFY(after.contains(row));
    }

    void aWholeLastRowCountsWithoutItsLineEnd() {
        const QByteArray runs = scratch_.read("plain/runs.csv");
        scratch_.write("plain/runs.csv", runs.trimmed());
        QCOMPARE(runCli(study("plain")).status, 0);
        QCOMPARE(scratch_.read("plain/runs.csv"), runs);
    }

    void shardsUnderGnuParallelMergeIntoTheSameTable() {
        const ProgramRun run =
            runProgram("parallel", QStringList{"--will-cite", "--halt", "now,fail=1", "--jobs", "4",
                                               "--quote", programPath("jitflow-cli")}
                                       << study("shards") << "--shard"
                                       << "{}/4"
                                       << ":::"
                                       << "1"
                                       << "2"
                                       << "3"
                                       << "4");
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QCOMPARE(outcomes("shards"), outcomes("plain"));
        QCOMPARE(scratch_.read("shards/anova-count.csv"), scratch_.read("plain/anova-count.csv"));
    }

    void shardsFromSeparateFoldersMerge() {
        QCOMPARE(runCli(study("one") << "--shard"
                                     << "1/2")
                     .status,
                 0);
        QCOMPARE(runCli(study("two") << "--shard"
                                     << "2/2")
                     .status,
                 0);
        QCOMPARE(outcomes("one").size(), outcomes("two").size());
        QCOMPARE(runCli({"experiment", "--merge", scratch_.path("one"), "--merge", scratch_.path("two"),
                         "--output", scratch_.path("both")})
                     .status,
                 0);
        QCOMPARE(outcomes("both"), outcomes("plain"));
    }

    void aFolderWithOtherSettingsIsRefused() {
        const QByteArray before = scratch_.read("plain/runs.csv");
        const ProgramRun run = runCli(study("plain") << "--seed"
                                                     << "2");
        QCOMPARE(run.status, 1);
        QVERIFY(run.errors.contains("other settings (seed)"));
        QCOMPARE(scratch_.read("plain/runs.csv"), before);
    }

    void damagedFilesAreNamedAndLeftAlone() {
        QVERIFY(QDir().mkpath(scratch_.path("damaged")));
        const QByteArray settings = scratch_.read("plain/settings.json");
        const QByteArray runs = scratch_.read("plain/runs.csv").replace(",f2,", ",f9,");
        scratch_.write("damaged/runs.csv", runs);
        for (const auto& [text, message] :
             {std::pair(settings, "runs.csv, row 3, column 8 (algorithm): “f9”"),
              std::pair(settings.left(40), "settings.json: The file is damaged"),
              std::pair(QByteArray(settings).replace("\"version\": 1", "\"version\": 3"),
                        "needs a newer JitFlow")}) {
            scratch_.write("damaged/settings.json", text);
            const ProgramRun run = runCli(study("damaged"));
            QCOMPARE(run.status, 1);
            QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
            QCOMPARE(scratch_.read("damaged/runs.csv"), runs);
        }
    }

    /// The folder is kept for good, and never written again.
    void versionOneOpensWhole() {
        const auto folder = io::ExperimentFolder::open(fixturePath("experiment-version-1"));
        QCOMPARE(folder.settings().jobs, (std::vector{5, 6}));
        QCOMPARE(folder.settings().algorithms, (std::vector<std::string>{"f2", "auto"}));
        QCOMPARE(folder.runs().size(), 8);
        QCOMPARE(std::ssize(folder.runs()), folder.settings().runCount());
    }

    /// So is this one, which ran on files.
    void versionTwoOpensWhole() {
        const auto folder = io::ExperimentFolder::open(fixturePath("experiment-version-2"));
        QCOMPARE(folder.settings().algorithms, (std::vector<std::string>{"neh", "auto"}));
        QCOMPARE(folder.runs().size(), 2);
        QCOMPARE(std::ssize(folder.runs()), folder.settings().runCount());
        QCOMPARE(folder.instance(folder.runs().front().key)->jobCount(), 7);
    }

    void anySolverCanTakePart() {
        const ProgramRun run = runCli({"experiment", "--jobs", "5", "--machines", "2", "--replications", "3",
                                       "--algorithms", "exact,milp", "--time-limit", "200", "--objective",
                                       "count", "--output", scratch_.path("milp")});
        QCOMPARE(run.status, 0);
        QVERIFY(scratch_.read("milp/paired-count.csv").contains("exact-milp,3,0,0,0"));
    }

    void figuresNeedNoDisplay() {
        for (const char* name : {"f.png", "f.svg", "f.pdf"})
            QCOMPARE(runProgram("jitflow",
                                {scratch_.path("plain"), "--published", "--export", scratch_.path(name)})
                         .status,
                     0);
        QVERIFY(scratch_.read("f.png").startsWith("\x89PNG"));
        QVERIFY(scratch_.read("f.svg").contains("(published)"));
        QVERIFY(runProgram("pdftotext", {scratch_.path("f.pdf"), "-"}).output.contains("Figure 1c"));
    }
};

JITFLOW_SUITE(ExperimentTest);

} // namespace jitflow::test

#include "experiment_test.moc"
