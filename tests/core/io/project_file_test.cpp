#include "core/io/formats/input_formats.h"
#include "core/io/project/project_file.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/input_text.h"
#include "core/model/generator.h"
#include "tests/support/instances.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <QByteArray>
#include <QFile>
#include <QFileInfo>
#include <QIODevice>
#include <QJsonDocument>
#include <QString>

#include <limits>
#include <vector>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace jitflow::test {

class ProjectFileTest : public QObject {
    Q_OBJECT

#ifdef Q_OS_UNIX
    static constexpr int reported = 3;

    static int saveUnder(const QString& trouble, const QString& path) {
        const Project project = projectOf(generateInstance({3000, 5}), "Large");
        if (trouble == u"full disk") {
            const rlimit room{50'000, 50'000};
            std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &room);
        } else if (trouble == u"read-only folder") {
            chmod(qPrintable(path), 0666);
            chmod(qPrintable(QFileInfo(path).path()), 0555);
            // Permissions do not hold for root.
            if (geteuid() == 0 && setuid(65'534) != 0)
                return 1;
        }
        try {
            io::writeFile(path, [&](QIODevice& device) {
                io::writeProject(project, device);
                if (trouble == u"kill")
                    raise(SIGKILL);
            });
            return 0;
        } catch (const io::OutputError&) {
            return reported;
        }
    }
#endif

private slots:
    void savingAndOpeningChangeNothing() {
        forSteeredRequests(100, 10, [](const SolveRequest& request) {
            Project project = projectOf(request.instance, "<b>\"ü\"\n", {"f1", request.options});
            project.add(project.scenario());
            project.current = 1;
            project.scenario().settings.options.seed = std::numeric_limits<std::uint64_t>::max();
            project.scenario().solution =
                evaluate(request.instance,
                         followedByTheRest({JobIndex(request.instance->jobCount() - 1)},
                                           inputSequence(*request.instance)),
                         HoldRule::None, Objective::Count);
            const Project opened = io::readProject(toProjectFile(project));
            QCOMPARE(toProjectFile(opened), toProjectFile(project));
            QVERIFY(opened.scenario().instance().data() == request.instance->data());
            QVERIFY(opened.scenario().settings == project.scenario().settings);
            QCOMPARE(opened.scenario().schedule().sequence(), project.scenario().schedule().sequence());
        });
    }

    void versionTwoIsWrittenOnlyWhenNeededAndMayBeBrief() {
        const Project project =
            io::readProject(R"({"format": "jitflow-project", "version": 2, "scenarios": [{"name": "Base",
            "stages": [{"name": "Cut", "machines": [{"name": "Cut"}]}],
            "jobs": [{"id": "A", "due": -60, "times": [5]}, {"id": "B", "weight": 3, "times": [2]}]}]})");
        QVERIFY(project.scenario().openedUnscheduled);
        QCOMPARE(toCsv(project.scenario().instance()),
                 "job,earliest,due,weight,Cut\nA,0,-60,1,5\nB,0,,3,2\n");
        QVERIFY(toProjectFile(project).contains(R"("version": 2)"));
        QVERIFY(toProjectFile(projectOf(workedExample(), "Base")).contains(R"("version": 1)"));
    }

    /// The file is kept for good, and never written again.
    void versionTwoOpensWhole() {
        const Project project = *io::loadInstance(fixturePath("version-2.jitflow")).project;
        const InstanceData& data = project.scenario().instance().data();
        QVERIFY(!data.routings.empty() && !data.progress.empty() && !data.history.empty() && data.now > 0);
        QVERIFY(data.machines.size() > data.stages.size() && !data.familyNames.empty());
        QFile file(fixturePath("version-2.jitflow"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(QJsonDocument::fromJson(toProjectFile(project)), QJsonDocument::fromJson(file.readAll()));
    }

    /// The file is kept for good, and never written again.
    void versionOneOpensWhole() {
        const Project project = *io::loadInstance(fixturePath("version-1.jitflow")).project;
        QCOMPARE(project.scenarios.size(), 2);
        QCOMPARE(project.scenario().name, "Breakdown");
        const InstanceData& data = project.scenario().instance().data();
        QCOMPARE(data.dating->unit, TimeUnit::Hour);
        QCOMPARE(data.machines[0].calendar.shifts.size(), 1);
        QCOMPARE(data.machines[0].calendar.holidays.size(), 1);
        QCOMPARE(data.machines[1].calendar.stops, (std::vector<Period>{{120, 180}}));
        QCOMPARE(data.steering, (std::vector<Steering>{
                                    {.frozen = true, .startedAt = 0}, {.fixedStart = 90}, {.must = true}}));
        QCOMPARE(data.frozenUntil, 30);
        QCOMPARE(data.notes[0].values[2], "Vega");
        QCOMPARE(project.scenario().settings.options.seed, 7);
        // C cuts from 150 to 480, rests over Tuesday's holiday, cuts 30 more on Wednesday and welds 60.
        QCOMPARE(project.scenario().schedule().makespan(), 2 * minutesPerDay + 90);
        QVERIFY(project.scenarios[0].solution.provenOptimal());
    }

    void damageIsNamed_data() {
        QTest::addColumn<QByteArray>("good");
        QTest::addColumn<QByteArray>("bad");
        QTest::addColumn<QString>("named");
        QTest::newRow("newer") << QByteArray("\"version\": 1") << QByteArray("\"version\": 3") << "newer";
        QTest::newRow("value") << QByteArray(R"("due": 26)") << QByteArray(R"("due": "x")") << "jobs[1].due";
        QTest::newRow("member") << QByteArray(R"("due": 26)") << QByteArray(R"("due": 26, "setup": 1)")
                                << "setup";
        QTest::newRow("order") << QByteArray(R"(["A")") << QByteArray(R"(["Z")") << "“Z”";
        QTest::newRow("syntax") << QByteArray(R"("id": "C")") << QByteArray(R"("id" "C")") << "JSON";
    }

    void damageIsNamed() {
        QFETCH(QByteArray, good);
        QFETCH(QByteArray, bad);
        QFETCH(QString, named);
        const QString message = io::InputText::problem(problemOf(
            [&] { io::readProject(toProjectFile(projectOf(workedExample(), "Base")).replace(good, bad)); }));
        QVERIFY2(message.contains(named), qPrintable(message));
    }

    void noCutOffFileOpens() {
        const QByteArray whole = toProjectFile(projectOf(workedExample(), "Base")).trimmed();
        for (qsizetype length = 0; length < whole.size(); ++length)
            QVERIFY_THROWS_EXCEPTION(InputError, io::readProject(whole.first(length)));
    }

    void aFailedSaveLeavesTheLastGoodFile_data() {
        QTest::addColumn<QString>("trouble");
        for (const char* trouble : {"kill", "full disk", "read-only folder"})
            QTest::newRow(trouble) << trouble;
    }

    void aFailedSaveLeavesTheLastGoodFile() {
#ifdef Q_OS_UNIX
        QFETCH(QString, trouble);
        const Scratch scratch;
        const QByteArray good = toProjectFile(projectOf(workedExample(), "Base"));
        const QString path = scratch.write("plan.jitflow", good);
        const pid_t child = fork();
        if (child == 0)
            _exit(saveUnder(trouble, path));
        int status = 0;
        waitpid(child, &status, 0);
        chmod(qPrintable(scratch.path({})), 0700);
        QVERIFY(trouble == u"kill" ? WIFSIGNALED(status)
                                   : WIFEXITED(status) && WEXITSTATUS(status) == reported);
        QCOMPARE(scratch.read("plan.jitflow"), good);
        QVERIFY(trouble == u"kill" || scratch.files().size() == 1);
#else
        QSKIP("It needs fork().");
#endif
    }
};

JITFLOW_SUITE(ProjectFileTest);

} // namespace jitflow::test
#include "project_file_test.moc"
