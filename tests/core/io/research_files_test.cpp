#include "tests/support/instances.h"
#include "tests/support/suite.h"
#include "tests/support/user_files.h"

#include <QByteArray>
#include <QString>

#include <vector>

namespace jitflow::test {

class ResearchFilesTest : public QObject {
    Q_OBJECT

private slots:
    void everyLayoutOfTheSameTimes_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("Taillard")
            << "number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n 3 2 99 "
               "20 18\r\nprocessing times :\r\n 1 3 5\r\n 2 4 6\r\n";
        QTest::newRow("a row per machine") << "3 2\n1 3 5\n2 4 6\n";
        QTest::newRow("a row per job") << "3\n2\n1\t2\t\n3\t4\t\n5\t6\t\n";
        QTest::newRow("pairs from 0") << "3 2\n0 1 1 2\n0 3 1 4\n0 5 1 6\n";
        QTest::newRow("pairs from 1") << "3 2\n1 1 2 2\n1 3 2 4\n1 5 2 6\nLB 12\n";
        QTest::newRow("among prose") << "A set of instances.\n+++\n instance tiny\n+++\n A 3x2 instance\n 3 "
                                        "2\n0 1 1 2\n0 3 1 4\n0 5 1 6\n+++ END\n";
        QTest::newRow("LEKIN")
            << "Shop: Flow\nJob: J1\n Due: 0\n Oper: M1;1;A\n Oper: M2;2;A\nJob: J2\n RGB: 1;2;3\n Oper: "
               "M1;3;A\n Oper: M2;4;A\nJob: J3\n Oper: M1;5;A\n Oper: M2;6;A\n";
    }

    void everyLayoutOfTheSameTimes() {
        QFETCH(QString, text);
        QCOMPARE(readAs(text.toUtf8(), {.dueDate = "9"}),
                 "job,earliest,due,weight,M1,M2\nJ1,0,9,1,1,2\nJ2,0,9,1,3,4\nJ3,0,9,1,5,6\n");
        QVERIFY(readAs(text.toUtf8()).contains("--due-date"));
    }

    void dueDatesAndWindows() {
        QCOMPARE(readAs("2\n1\n7 8\n1\n2\n"), "job,earliest,due,weight,M1\nJ1,0,7,1,1\nJ2,0,8,1,2\n");
        const QByteArray windows = "2 1\n0 1\n0 2\nRELDUE\n3 7 4 2\n-1 8 -1 -1\nDDW\n5 9\n6 10\n";
        QCOMPARE(readAs(windows), "job,earliest,due,weight,release,M1\nJ1,5,9,2,3,1\nJ2,6,10,1,0,2\n");
        QVERIFY(noticesOf(windows).contains("earliness weights"));
    }

    void generatedWindowsCanEachBeMet() {
        const auto withSeed = [](std::uint64_t seed) {
            return io::examine({"f", "3 2\n10 30 50\n20 40 60\n"}, {.windows = WindowFactors(), .seed = seed})
                .instance;
        };
        QVERIFY(withSeed(1)->data() == withSeed(1)->data());
        QVERIFY(withSeed(1)->data() != withSeed(2)->data());
        for (JobIndex job(0); job < 3; ++job)
            QVERIFY(withSeed(1)->job(job).due >=
                    withSeed(1)->job(job).earliest + withSeed(1)->totalTime(job));
    }

    void whatIsOpenIsAskedFor() {
        QVERIFY(readAs("2 2\n1 2\n3 4\n").contains("--layout"));
        QVERIFY(readAs("2 2\n1 2\n3 4\n", {.layout = io::Layout::Machines, .dueDate = "9"})
                    .contains("J1,0,9,1,1,3"));
        const QByteArray two = "instance a\n1 1\n0 5\ninstance b\n1 1\n0 6\n";
        QVERIFY(readAs(two).contains("a and b. Use --instance"));
        for (const char* part : {"B", "2"})
            QVERIFY(readAs(two, {.part = part, .dueDate = "9"}).endsWith("J1,0,9,1,6\n"));
        QVERIFY(readAs(two, {.part = "3"}).contains("no sheet or instance “3”"));
    }

    void whatTheModelCannotHoldIsNamed() {
        QVERIFY(
            readAs("2 2\n0 1 1 2\n1 3 0 4\n").contains("row 3: J2 takes M2 and M1 in the opposite order"));
        QVERIFY(noticesOf("1 1\n0 5\nSIST\nM0\n3\n", {.dueDate = "9"}).contains("setup times"));
        QVERIFY(readAs("3 2\n1 3 5\n2 4\n").contains("row 1: This line calls for 6 values"));
        QVERIFY(readAs("2000000000 5\n1 2 3\n").contains("limit of 1,000,000 jobs"));
    }

    void lekinsMachineFileIsReadBesideItsJobs() {
        const Scratch scratch;
        const QString jobs = scratch.write(
            "shop.job",
            "Shop: Flow\nJob: Big frame\n Weight: 2\n Due: 30\n Release: 1\n Oper: Band saw;4;A\n");
        const QString machines =
            scratch.write("shop.mch", "Ordinary:\nWorkcenter: Band saw\n Release: 5\n Setup: A;B;2 B;A;0\n");
        for (const QString& path : {jobs, machines}) {
            const io::LoadedInstance loaded = io::loadInstance(path);
            QCOMPARE(toCsv(*loaded.instance),
                     "job,earliest,due,weight,release,family,Band saw\nBig frame,0,30,2,1,A,4\n");
            QCOMPARE(loaded.instance->data().machines[0].calendar.stops, (std::vector<Period>{{0, 5}}));
            QCOMPARE(loaded.instance->data().stages[0].changeovers, (std::vector<ChangeoverRow>{{0, 1, 2}}));
        }
        const auto stopsUnder = [&](const QByteArray& text) {
            return io::loadInstance(scratch.write("shop.mch", text))
                .instance->data()
                .machines.at(0)
                .calendar.stops;
        };
        QCOMPARE(stopsUnder("Single:\nWorkstation: Band saw\n Release: 7\n"), (std::vector<Period>{{0, 7}}));
        QCOMPARE(stopsUnder("Flexible:\nWorkcenter: Band saw\n Release: 7\n Machine: One\n Release: 2\n"),
                 (std::vector<Period>{{0, 2}}));
    }

    void noBreakSpacesAreBlanks() {
        const QByteArray plain =
            "number of jobs, number of machines :\n3 2\nprocessing times :\n1 3 5\n2 4 6\n";
        QVERIFY(readAs(plain, {.dueDate = "9"}).endsWith("J3,0,9,1,5,6\n"));
        QCOMPARE(readAs(QByteArray(plain).replace(" ", "\xC2\xA0 "), {.dueDate = "9"}),
                 readAs(plain, {.dueDate = "9"}));
    }
};

JITFLOW_SUITE(ResearchFilesTest);

} // namespace jitflow::test

#include "research_files_test.moc"
