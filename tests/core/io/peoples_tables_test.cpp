#include "tests/support/suite.h"
#include "tests/support/user_files.h"

#include <QByteArray>
#include <QString>
#include <QStringEncoder>

#include <vector>

namespace jitflow::test {

class PeoplesTablesTest : public QObject {
    Q_OBJECT

private slots:
    void theSamePlanHoweverItIsKept_data() {
        QTest::addColumn<QString>("table");
        QTest::newRow("titles and a footer") << "Plant Nord\nPrinted:,12 "
                                                "May\n\n,,job,due,weight,Cut,,Weld\n,,A,20,2,4,,7\n\n,,B,"
                                                "1300,1.5,1,,3\n\n\n,,Page 1 of 1\n,,Checked by:,7\n";
        QTest::newRow("an index and totals")
            << ",job,due,weight,Cut,Weld,Total\n0,A,20,2,4,7,11\n1,B,1300,1.5,1,3,4\n,Summe,,3.5,5,10,15\n";
        QTest::newRow("German") << "sep=;\nNr.;Auftrag;Fälligkeit;Gewicht;Cut [Min.];Weld "
                                   "[Min.]\n1;A;20;2;4;7\n2;B;1.300;1,5;1;3\n";
        QTest::newRow("French")
            << "COMMANDE\tDATE D'ÉCHÉANCE\tPOIDS\tCut\tWeld\nA\t20\t2\t4\t7\nB\t1 300\t1,5\t1\t3\n";
        QTest::newRow("Spanish") << "Pedido|Fecha de entrega|Peso|Cut|Weld\nA|20|2|4|7\nB|1300|1,5|1|3\n";
        QTest::newRow("Portuguese")
            << "Tarefa,Prazo de entrega,Penalidade,Cut,Weld\nA,20,R$ 2,4,7\nB,\"1,300\",1.5,1,3\n";
        QTest::newRow("blanks between")
            << "job  due weight Cut Weld\nA     20  2      4   7\nB   1300  1.5    1   3\n";
        QTest::newRow("a row of units")
            << "job,due,weight,Cut,Weld\n,min,,min,min\nA,20,2,4,7\nB,1300,1.5,1,3\n";
        QTest::newRow("a header of two rows")
            << "Job,Due,Weight,Processing time,\n,,,Cut,Weld\nA,20,2,4,7\nB,1300,1.5,1,3\n";
        QTest::newRow("a repeated header")
            << "job,due,weight,Cut,Weld\nWeek one,,,,\nA,20,2,4,7\njob,due,weight,Cut,Weld\nB,1300,1.5,1,3\n";
        QTest::newRow("a column per job")
            << "Our week\njob,A,B\ndue,20,1300\nweight,2,1.5\nCut,4,1\nWeld,7,3\nTotal,11,4\n";
        QTest::newRow("a row per operation") << "order,machine,duration,due,weight\nA,Cut,4,20,2\n,Weld,7,,"
                                                "\nB,Cut,1,1300,1.5\nB,Weld,3,1300,1.5\n";
        QTest::newRow("operations by step")
            << "job,step,work "
               "center,time,due,weight\nA,20,Weld,7,20,2\nB,20,Weld,3,1300,1.5\nB,10,Cut,1,,\nA,10,Cut,4,,\n";
        QTest::newRow("minutes and seconds")
            << "job,due (min),weight,Cut (mm:ss),Weld (min:s)\nA,20,2,04:00,7:00\nB,1300,1.5,1:00,3:00\n";
        QTest::newRow("a window over two columns")
            << "Auftrag;Liefertermin;;Gewicht;Cut;Weld\n;von;bis;;;\nA;0;20;2;4;7\nB;0;1300;1,5;1;3\n";
        QTest::newRow("an empty corner") << ",A,B\nCut,4,1\nWeld,7,3\nDue,20,1300\nWeight,2,1.5\n";
        QTest::newRow("means and extremes")
            << "job,due,weight,Cut,Weld\nA,20,2,4,7\nB,1300,1.5,1,3\nMean,660,1.75,2.5,5\nMax,1300,2,4,7\n";
        QTest::newRow("Markdown") << "| job | due | weight | Cut | Weld |\n|---|--:|---|---|:---:|\n| A | 20 "
                                     "| 2 | 4 | 7 |\n| B | 1300 | 1.5 | 1 | 3 |\n";
        QTest::newRow("lengths with units")
            << "job,due (min),weight,Cut,Weld (s)\nA,20,2,0:04,420\nB,1300,1.5,1 min,180\n";
    }

    void theSamePlanHoweverItIsKept() {
        QFETCH(QString, table);
        QCOMPARE(readAs(table.toUtf8()),
                 "job,earliest,due,weight,Cut,Weld\nA,0,20,2,4,7\nB,0,1300,1.5,1,3\n");
    }

    void datesInTheUsualSpellings_data() {
        QTest::addColumn<QString>("table");
        QTest::newRow("ISO") << "job,due,Cut (h)\nA,2027-01-13T14:30,1.5\nB,2027-01-03,0:20\n";
        QTest::newRow("dotted") << "job,due,Cut (h)\nA,13.1.27 14:30,1.5\nB,03.01.2027,0:20\n";
        QTest::newRow("day first") << "job,due,Cut (h)\nA,13/01/2027 14:30,1.5\nB,03/01/2027,0:20\n";
        QTest::newRow("month first") << "job,due,Cut (h)\nA,1/13/2027 2:30 PM,1.5\nB,1/3/2027,0:20\n";
        QTest::newRow("names") << "job,due,Cut (h)\nA,13 janvier 2027 14h30,1.5\nB,\"Jan 3, 2027\",0:20\n";
        QTest::newRow("serials") << "job,due,Cut (h)\nA,46400.604167,1.5\nB,46390,0:20\n";
        QTest::newRow("no year") << "job,due,Cut (h)\nA,13 Jan 14:30,1.5\nB,3.1.,0:20\n";
        QTest::newRow("a column for the time")
            << "job,due,Uhrzeit,Cut (h)\nA,13.1.2027,14:30,1.5\nB,3.1.2027,,0:20\n";
        QTest::newRow("zones")
            << "job,due,Cut (h)\nA,2027-01-13T14:30:00+01:00,1.5\nB,2027-01-03T24:00Z,0:20\n";
    }

    void datesInTheUsualSpellings() {
        QFETCH(QString, table);
        const InstancePtr instance = io::examine({"f", table.toUtf8()}, {.start = "2027-01-01"}).instance;
        QVERIFY2(instance, qPrintable(readAs(table.toUtf8())));
        QCOMPARE(instance->job(JobIndex(0)).due, 12 * minutesPerDay + 14 * 60 + 30);
        QCOMPARE(instance->job(JobIndex(1)).due, 3 * minutesPerDay);
        QCOMPARE(instance->data().times, (std::vector<Time>{90, 20}));
    }

    void whatIsOpenIsAskedFor_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        QTest::newRow("day or month") << "job,due,Cut (h)\nA,03/04/2027,1\n"
                                      << "row 2, column 2 (due): In “03/04/2027”"
                                      << "--date-order";
        QTest::newRow("both date orders") << "job,due,Cut (h)\nA,13/04/2027,1\nB,04/13/2027,1\n"
                                          << "row 3, column 2"
                                          << "other way round";
        QTest::newRow("thousands or decimals") << "job;due;Cut\nA;1.250;3\n"
                                               << "row 2, column 2 (due)"
                                               << "--decimal";
        QTest::newRow("no unit") << "job,due,Cut\nA,2027-01-13,3\n"
                                 << "row 2, column 3 (Cut)"
                                 << "--unit";
        QTest::newRow("bare beside a unit") << "job,due (min),Cut\nA,90,2\nB,90,30 min\n"
                                            << "row 2, column 3 (Cut)"
                                            << "--unit";
        QTest::newRow("weeks beside days") << "job,due (weeks),Cut (days)\nA,2,3\n"
                                           << "row 2, column 2"
                                           << "cannot be converted";
        QTest::newRow("no year and no start") << "job,due,Cut (h)\nA,13 Jan,3\n"
                                              << "row 2, column 2"
                                              << "--start";
        QTest::newRow("a machine with few numbers") << "job,due,Cut,Weld\nA,9,1,tbd\nB,9,1,tbd\nC,9,1,2\n"
                                                    << "row 2, column 4 (Weld)"
                                                    << "not a number";
        QTest::newRow("no count of pieces") << "job,due,Qty,Cut (min/pc)\nA,9,2,1\nB,9,,1\n"
                                            << "row 3, column 3 (Qty)"
                                            << "empty";
        QTest::newRow("no header") << "1,0,14,4,3,3\n2,19,33,5,3,10\n"
                                   << "row 1"
                                   << "--columns";
        QTest::newRow("no due dates") << "job,Cut\nA,3\n"
                                      << "No due dates"
                                      << "--due-date";
        QTest::newRow("numbers without a header") << "job,due,,Cut\nA,9,4,3\n"
                                                  << "row 2, column 3"
                                                  << "no header";
        QTest::newRow("a bad cell on its side") << "job,A,B\ndue,9,9\nCut,1,x1\n"
                                                << "row 3, column 3 (Cut)"
                                                << "not a number";
        QTest::newRow("a job shop") << "job,machine,time,due\nA,Cut,1,9\nA,Weld,1,9\nB,Weld,1,9\nB,Cut,1,9\n"
                                    << "row 5"
                                    << "job shop";
        QTest::newRow("a machine twice for one step")
            << "job,step,machine,time,due\nA,1,Cut,1,9\nA,1,Saw,1,9\nA,1,Cut,2,9\n"
            << "row 4"
            << "visits Cut twice";
        QTest::newRow("two due dates for a job") << "job,machine,time,due\nA,Cut,1,9\nA,Weld,1,8\n"
                                                 << "row 3, column 4"
                                                 << "differs";
    }

    void whatIsOpenIsAskedFor() {
        QFETCH(QString, table);
        QFETCH(QString, place);
        QFETCH(QString, cause);
        const QString message = readAs(table.toUtf8());
        QVERIFY2(message.contains(place) && message.contains(cause), qPrintable(message));
    }

    void optionsSettleIt() {
        using io::ColumnRole;
        QVERIFY(readAs("due;Cut\n1.250;3\n", {.decimalMark = io::DecimalMark::Comma}).contains(",1250,"));
        QVERIFY(readAs("due,Cut\n03/04/2027,1\n",
                       {.dateOrder = io::DateOrder::MonthFirst, .unit = TimeUnit::Hour})
                    .contains(",2027-03-04,"));
        QVERIFY(readAs("due,Cut\n44938,1\n", {.serials = io::Serials::From1904, .unit = TimeUnit::Hour})
                    .contains(",2027-01-13,"));
        QCOMPARE(
            readAs("7,2,14,3,5\n",
                   {.columns = {{"", ColumnRole::Job}, {"", ColumnRole::Release}, {"", ColumnRole::Due}}}),
            "job,earliest,due,weight,release,M1,M2\n7,0,14,1,2,3,5\n");
        QCOMPARE(readAs("job,Cut\nA,3\n", {.dueDate = "7"}), "job,earliest,due,weight,Cut\nA,0,7,1,3\n");
    }

    void aPriorityRunsEitherWayAndSaysWhich() {
        const QByteArray table = "job,due,Priority,Cut\nA,9,1,1\nB,9,3,1\n";
        QVERIFY(readAs(table).endsWith("A,0,9,1,1\nB,0,9,3,1\n"));
        QVERIFY(noticesOf(table).contains("a higher number matters more"));
        const io::ImportOptions rank{.columns = {{"priority", io::ColumnRole::Rank}}};
        QVERIFY(readAs(table, rank).endsWith("A,0,9,3,1\nB,0,9,1,1\n"));
        QVERIFY(noticesOf(table, rank).contains("the lowest number matters most"));
        QVERIFY(readAs("job,due,Priorität,Cut\nA,9,hoch,1\n").endsWith("A,0,9,3,1\n"));
    }

    void otherColumnsAreKeptAsText() {
        const QByteArray table = "job,Customer,Qty,Weight (kg),due,M1,M2\nA,Vega,50,12,9,1,2\n";
        QCOMPARE(noticesOf(table), "Machines: M1, M2 · Text: Customer, Qty, Weight (kg)");
        QCOMPARE(io::examine({"f", table}).instance->data().notes[0].values[0], "Vega");
    }

    void doubtsAreVoiced_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("notice");
        QTest::newRow("times of day") << "job,due,Cut\nA,08:30,0:30\n"
                                      << "lengths from time 0";
        QTest::newRow("a clock under minutes") << "job,due (min),Cut (min)\nA,900,3:30\n"
                                               << "hours and minutes";
        QTest::newRow("compact dates") << "job,due,Cut (h)\nA,270112,3\n"
                                       << "If they are dates";
        QTest::newRow("per piece") << "job,due,Cut (min/pc)\nA,9,3\n"
                                   << "no column counts the pieces";
        QTest::newRow("unknown priorities") << "job,due,Priority,Cut\nA,9,gold,3\n"
                                            << "all jobs weigh the same";
        QTest::newRow("a first job without numbers")
            << "job,customer,due,Cut,Weld\nA,Acme,ASAP,,\nB,Vega,9,1,2\n"
            << "row 2, “A”";
    }

    void doubtsAreVoiced() {
        QFETCH(QString, table);
        QFETCH(QString, notice);
        QVERIFY2(noticesOf(table.toUtf8()).contains(notice), qPrintable(noticesOf(table.toUtf8())));
    }

    void timesOfDayLieOnTheDayOfTheStart() {
        QVERIFY(readAs("Plan start:,2027-01-11 06:00\n\njob,due,Cut\nA,08:30,0:30\n")
                    .contains("A,,2027-01-11 08:30,"));
        QVERIFY(readAs("job,due,Cut (h)\nA,5 Jan,1\n", {.start = "2026-12-20"}).contains("A,,2027-01-05,"));
    }

    void columnsThatCompleteOthers() {
        QVERIFY(readAs("order,machine,duration,unit,due (min)\nA,Cut,240,s,20\nA,Weld,2,H,\n")
                    .endsWith("A,0,20,1,4,120,s\n"));
        QVERIFY(readAs("job,due,Qty,Cut (min/pc),Weld per unit\nA,20,4,1,1.75\n")
                    .endsWith("Cut,Weld,Qty\nA,0,20,1,4,7,4\n"));
    }

    void secondsSurviveInADatedPlan() {
        const QByteArray table =
            "job,due,Cut (s)\nA,2027-01-11 00:02,40\nB,2027-01-11 00:02,40\nC,2027-01-11 00:02,40\n";
        QVERIFY(readAs(table).endsWith(",40\n"));
        const InstancePtr instance = io::examine({"f", table}).instance;
        QVERIFY(instance->stageLoad(StageIndex(0)) <= instance->job(JobIndex(0)).due);
    }

    void gradesAndWindows() {
        QVERIFY(readAs("job,due,Priority,Cut\nX,9,A,1\nY,9,C,1\n").endsWith("X,0,9,4,1\nY,0,9,2,1\n"));
        QVERIFY(readAs("job,due,Priority,Cut\nX,9,1 - High,1\nY,9,3 - Low,1\n")
                    .endsWith("X,0,9,3,1\nY,0,9,1,1\n"));
        QVERIFY(readAs("job,Due window,,Cut\n,From,To,\nX,5,9,1\n").endsWith("X,5,9,1,1\n"));
        QVERIFY(readAs(",A,B\nCut,4,1\nDue,20,30\n").endsWith("A,0,20,1,4\nB,0,30,1,1\n"));
    }

    void legacyCodePages() {
        QVERIFY(readAs("job,due,Cut\nM\xFCller,9,1\n").contains("Müller"));
        QVERIFY(noticesOf("job,due,Cut\nM\xFCller,9,1\n").contains("windows-1252"));
        QVERIFY(readAs("job,due,Cut\n\xA3\xF3"
                       "d\x9F,9,1\n",
                       {.encoding = "windows-1250"})
                    .contains("Łódź"));
        QVERIFY(readAs("job,due,Cut\nGrüße \xE9,9,1\n").contains("Grüße é"));
        const QString russian =
            "job,due,Сварка\nЗаказ на корпус редуктора,9,1\nКрышка подшипника большая,9,1\n";
        QVERIFY(readAs(QStringEncoder("windows-1251")(russian)).contains("Крышка подшипника"));
        const QString greek = "job,due,Cut\nΆγκυρα για το μεγάλο πλοίο,9,1\nΚάλυμμα της αντλίας "
                              "νερού,9,1\nΒάση του κινητήρα,9,1\n";
        for (const char* encoding : {"windows-1253", "ISO-8859-7"})
            QVERIFY2(readAs(QStringEncoder(encoding)(greek)).contains("Άγκυρα"), encoding);
    }

    void everyProblemCellIsListed() {
        QCOMPARE(io::examine({"f", "job,due,Cut\nA,9,1\nB,?,1x\nC,9,-1\nD,9,2\n"}).problems.size(), 3);
    }
};

JITFLOW_SUITE(PeoplesTablesTest);

} // namespace jitflow::test

#include "peoples_tables_test.moc"
