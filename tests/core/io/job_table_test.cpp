#include "core/io/formats/input_formats.h"
#include "core/io/formats/job_table_writer.h"
#include "core/io/wording/input_text.h"
#include "tests/support/instances.h"
#include "tests/support/suite.h"
#include "tests/support/user_files.h"

#include <QStringEncoder>

namespace jitflow::test {

class JobTableTest : public QObject {
    Q_OBJECT

    static QString refusal(const QString& path) {
        try {
            io::loadInstance(path);
        } catch (const InputError& error) {
            return io::InputText::problem(error.problem);
        }
        return "accepted";
    }

private slots:
    void onlyDueAndMachinesAreNeeded() {
        QCOMPARE(toCsv(*fromCsv("Cut,due\n3,9\n4,12")),
                 "job,earliest,due,weight,Cut\nJ1,0,9,1,3\nJ2,0,12,1,4\n");
    }

    void whatIsWrittenOpensUnchanged() {
        const QByteArray table = "job,earliest,due,weight,release,\"Cut, fine\",'=B1\n"
                                 "'=SUM(A1),0.000001,999999999999.5,2.25,1,0,7\n"
                                 "\"two\nlines \"\"quoted\"\"\",1,2,0,0,3.5,4\n"
                                 "''-1,1,2,1,0,3,4\n";
        const InstancePtr instance = fromCsv(table);
        QCOMPARE(instance->jobName(JobIndex(0)), "=SUM(A1)");
        QCOMPARE(instance->jobName(JobIndex(1)), "two\nlines \"quoted\"");
        QCOMPARE(instance->jobName(JobIndex(2)), "'-1");
        QCOMPARE(toCsv(*instance), table);
    }

    void theWaysPeopleSaveATable() {
        const QByteArray clean = workedExampleCsv;
        QStringEncoder utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        for (const QByteArray& variant : QList<QByteArray>{
                 "\xEF\xBB\xBF" + clean, utf16(QString(clean)), QByteArray(clean).replace("\n", "\r\n"),
                 QByteArray(clean).replace("\n", "\r"), QByteArray(clean).replace(",", ";"),
                 QByteArray(clean).replace(",", "\t"), QByteArray(clean).replace(",", " , "),
                 QByteArray(clean).replace("\n", ",,\n\n"), "sep=|\n" + QByteArray(clean).replace(",", "|")})
            QCOMPARE(toCsv(*fromCsv(variant)), clean);
    }

    void aRowOfTotalsIsNoJob() {
        QCOMPARE(fromCsv("job,due,Cut\nA,9,2\nB,9,3\nTotal,18,5\n")->jobCount(), 2);
        QVERIFY(noticesOf("job,due,Cut\nA,9,2\nB,9,3\nTotal,18,5\n").contains("row 4, “Total”"));
        QCOMPARE(fromCsv("job,due,Cut\nA,9,2\nB,9,3\nTotal,18,4\n")->jobCount(), 3);
    }

    void overdueJobsAndJobsWithoutADueDateAreValid() {
        const QByteArray dated = "Plan start:,2027-03-01 06:00\njob,due,weight,Cut (h)\nLate,2027-02-26 "
                                 "06:00,4,1\nStock,,9,8\nNext,2027-03-01 08:00,1,2\n";
        const Solution solution = solveWith("auto", {fromCsv(dated)});
        QCOMPARE(solution.schedule->penalty(), 4);
        QVERIFY(solution.provenOptimal());
        QCOMPARE(solution.schedule->measures().maxTardiness, (3 * 24 + 3) * 60);
        QCOMPARE(solution.schedule->measures().minSlack, 0);
        QVERIFY(noticesOf(dated).contains("so tardy: 1. The first is “Late”"));
        QVERIFY(noticesOf(dated).contains("never tardy: 1. The first is “Stock”"));
        QVERIFY(fromCsv(toCsv(*fromCsv(dated)))->data() == fromCsv(dated)->data());
        QCOMPARE(readAs("job,due,Cut\nA,-2.5,1\nB,,1\n"),
                 "job,earliest,due,weight,Cut\nA,0,-2.5,1,1\nB,0,,1,1\n");
        QVERIFY(readAs("job,due,Cut\nA,,1\n").contains("No due dates"));
    }

    void decisionsAreReported() {
        QCOMPARE(noticesOf("Order,Due Date,Cut,Weld\nA,9,,0.12345678\nB,9,1,1\n"),
                 "Job: Order · Due: Due Date · Machines: Cut, Weld\n"
                 "Empty machine times read as 0: 1. The first is in row 2, column 3.\n"
                 "Values rounded to six decimal places: 1. The first is “0.12345678” in row 2, column 4.");
    }

    void badInputIsPlacedAndExplained_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& rows, const QString& message) {
            QTest::newRow(name) << "job,earliest,due,Cut\nA,1,9,2\n\n" + rows << message;
        };
        add("word", "B,1,9,soon", ", row 4, column 4 (Cut): “soon” is not a number");
        add("negative", "B,1,9,-2", ", row 4, column 4 (Cut): “-2” is negative");
        add("window", "B,12,9.5,2",
            ", row 4, column 2 (earliest): The earliest date “12” is after the due date 9.5");
        add("repeat", "A,1,9,2", ", row 4, column 1 (job): The job name “A” is already used in row 2");
        add("short", "B,1,9", ", row 4, column 4 (Cut): The row is too short: it ends after “9”");
        add("long", "B,1,9,2,7", ", row 4, column 5: “7” stands beyond the last column");
        add("neither name nor due date", "B,1,9,2\n,1,,7", ", row 5, column 3 (due): The cell is empty");
        add("huge", "B,1,2e12,2", ", row 4, column 3 (due): “2e12” is past the limit of 1,000,000,000,000");
        add("quote", "\"B,1,9,2", ", row 4, column 1: The quotation mark");
        add("sums", "B,1,9,1e12\nC,1,9,1e12\nD,1,9.000001,1e12",
            ": The times or weights add up to more than");
        QTest::newRow("empty") << QByteArray(" \n") << ": The file is empty";
        QTest::newRow("header only") << QByteArray("due,Cut\n") << ": There are no jobs";
        QTest::newRow("no machines") << QByteArray("job,due\nA,1\n") << ", row 1: There are no machines";
        QTest::newRow("two due columns")
            << QByteArray("due,Deadline,M\n1,2,1")
            << ", row 1, column 2 (Deadline): This column could be mere text, or due dates in place of “due”";
        QTest::newRow("two machines of one name")
            << QByteArray("due,Cut,Cut\n9,2,1") << ", row 1, column 3: “Cut” means the same as column 2";
        QTest::newRow("binary") << QByteArray("\x7F"
                                              "ELF\0\0\0",
                                              7)
                                << ": This is neither text nor a workbook";
        QTest::newRow("thousands") << QByteArray("due;M\n1.250;3\n")
                                   << ", row 2, column 1 (due): The mark in “1.250” could stand for";
        QTest::newRow("too many jobs") << "due,M\n" + QByteArray("1,1\n").repeated(1'000'001)
                                       << ", row 1000002: The plan is past the limit of 1,000,000 jobs";
    }
    void badInputIsPlacedAndExplained() {
        QFETCH(QByteArray, table);
        QFETCH(QString, message);
        const Scratch scratch;
        const QString path = scratch.write("plan.csv", table);
        QCOMPARE(refusal(path).left(path.size() + message.size()), path + message);
    }

    void filesThatCannotBeRead() {
        const Scratch scratch;
        QVERIFY(
            refusal(scratch.path("gone.csv")).contains("gone.csv: The file cannot be read: No such file"));
        QVERIFY(refusal(scratch.path("")).contains("It is a folder"));
        QVERIFY(QFile::resize(scratch.write("huge.csv", {}), limits::fileBytes + 1));
        QVERIFY(refusal(scratch.path("huge.csv")).contains("past the limit of 512 MiB"));
    }
};

JITFLOW_SUITE(JobTableTest);

} // namespace jitflow::test

#include "job_table_test.moc"
