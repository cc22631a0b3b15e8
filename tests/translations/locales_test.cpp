#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTest>

namespace jitflow::test {

class LocalesTest : public QObject {
    Q_OBJECT

    /// With the C library's locale as well as Qt's, as on a real desktop.
    ProgramRun runIn(const QString& locale, const QStringList& arguments) const {
        return runProgram("env", QStringList{"LOCPATH=" + scratch_.path(""), "LC_ALL=" + locale + ".UTF-8",
                                             programPath("jitflow-cli")} +
                                     arguments);
    }

    static QString withoutSeconds(QString text) {
        return text.remove(QRegularExpression(R"("seconds": ?[0-9.e-]+)"));
    }

    Scratch scratch_;
    QString table_;

private slots:
    void initTestCase() {
        table_ = scratch_.write(
            "jobs.csv",
            "job,earliest,due,weight,M1,M2\nA,0,1500.5,2.25,1200.25,0.5\nB,0,900,1.5,700,300.75\n");
        for (const QString locale : {"de_DE", "fr_FR"})
            QCOMPARE(runProgram("localedef", {"-i", locale, "-f", "UTF-8", scratch_.path(locale + ".UTF-8")})
                         .status,
                     0);
    }

    void textFollowsTheLocale() {
        const QString german = runIn("de_DE", {"solve", table_}).output;
        QVERIFY2(german.contains("1 von 2 pünktlich") && german.contains("Strafwert 1,5"),
                 qPrintable(german));
        QVERIFY(runIn("fr_FR", {"solve", table_}).output.contains("pénalité 1,5"));
        QVERIFY(runIn("de_DE", {"solve", scratch_.write("empty.csv", "")})
                    .errors.contains("Die Datei ist leer."));
        QVERIFY(runIn("fr_FR", {"solve", scratch_.path("none.csv")})
                    .errors.contains("Le fichier ne peut pas être lu"));
        // A language that we lack gets English.
        QVERIFY(runIn("fi_FI", {"solve", table_}).output.contains("1 of 2 on time"));
    }

    void soDoesEveryStep() {
        const QString plan = scratch_.write("lesson.csv", workedExampleCsv);
        for (const char* locale : {"de_DE", "fr_FR"})
            for (const char* heuristic : {"f1", "f2", "moore", "neh", "atc"}) {
                const ProgramRun run = runIn(locale, {"steps", plan, "--algorithm", heuristic});
                QVERIFY2(run.status == 0, qPrintable(run.errors));
                QVERIFY2(!run.output.contains(QRegularExpression(R"(\b(the|is|ends?)\b)")),
                         qPrintable(run.output));
            }
    }

    void filesForProgramsDoNot() {
        const QString dated = scratch_.write(
            "dated.csv", "job,due,M1 (h),M2 (h)\nA,2027-03-15 12:00,1.5,0.25\nB,2027-03-15 01:00,2.5,1\n");
        QList<QStringList> commands{{"generate", "--jobs", "1200", "--machines", "2", "--k1", "0.25"}};
        for (const QString& file : {table_, dated}) {
            for (const char* format : {"json", "csv", "jitflow"})
                commands.append({"solve", file, "--algorithm", "exact", "--format", format});
            commands.append(
                {"solve", file, "--algorithm", "milp", "--time-limit", "20.5", "--format", "csv"});
            commands.append({"explain", file, "--job", "B", "--order", "A,B", "--format", "json"});
            commands.append({"promise", file, "--times", "1.5,2.250", "--format", "json"});
            commands.append({"evaluate", file, "--downtime", "M1:0.500..1.250", "--format", "json"});
        }
        for (const QStringList& command : commands) {
            const ProgramRun plain = runCli(command);
            QVERIFY2(plain.status == 0, qPrintable(plain.errors));
            for (const char* locale : {"de_DE", "fr_FR"})
                QCOMPARE(withoutSeconds(runIn(locale, command).output), withoutSeconds(plain.output));
        }
    }

    void norDoConvertedFiles() {
        for (const QString ending : {".csv", ".lp", ".mps", ".jitflow"}) {
            QCOMPARE(runIn("de_DE", {"convert", table_, "--output", scratch_.path("german" + ending)}).status,
                     0);
            QCOMPARE(runCli({"convert", table_, "--output", scratch_.path("plain" + ending)}).status, 0);
            QCOMPARE(withoutSeconds(scratch_.read("german" + ending)),
                     withoutSeconds(scratch_.read("plain" + ending)));
        }
    }

    void norDoAnExperimentsTables() {
        // Resuming a finished experiment writes its tables again from the same runs.
        const QStringList command{"experiment", "--jobs",
                                  "5,6",        "--machines",
                                  "2",          "--replications",
                                  "3",          "--time-limit",
                                  "2.5",        "--format",
                                  "csv",        "--published",
                                  "--output",   scratch_.path("study")};
        const auto files = [&] {
            QByteArray all;
            for (const QString& name : QDir(scratch_.path("study")).entryList({"*.csv", "*.json"}))
                all += scratch_.read("study/" + name);
            return all;
        };
        const ProgramRun german = runIn("de_DE", command);
        const QByteArray written = files();
        QVERIFY(german.status == 0 && written.size() > 1000);
        QCOMPARE(runCli(command).output, german.output);
        QCOMPARE(files(), written);
    }
};

JITFLOW_SUITE(LocalesTest);

} // namespace jitflow::test

#include "locales_test.moc"
