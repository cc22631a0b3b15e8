#include "core/io/formats/output_formats.h"
#include "core/io/workbook/sheet_source.h"
#include "core/project/draft.h"
#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/user_files.h"

#include <QBuffer>
#include <QByteArray>
#include <QFileInfo>
#include <QIODevice>
#include <QString>
#include <QXmlStreamReader>

#include <string>
#include <utility>
#include <vector>

namespace jitflow::test {

class WorkbookTest : public QObject {
    Q_OBJECT

    static QByteArray bookOf(const QByteArray& table) {
        return zipOf(workbookMembers({{"S", sheetRows(table)}}));
    }

private slots:
    void everyKindOfCell() {
        const QByteArray strings =
            "<si><t>due</t></si><si><r><t>C</t></r><r><rPr/><t>ut</t></r><rPh><t>no</t></rPh></si>";
        const QByteArray rows =
            "<row r='5'><c r='C5' t='inlineStr'><is><t>job</t></is></c><c r='D5' t='s'><v>0</v></c><c "
            "r='AA5' t='s'><v>1</v></c></row>"
            "<row r='7'><c r='C7' t='str'><f>X</f><v>A_x0026_B</v></c><c r='D7'><f>4+5</f><v>9</v></c><c "
            "r='E7' s='1'/><c r='AA7'><v>0.30000000000000004</v></c></row>";
        const QByteArray book = zipOf(workbookMembers({{"S", rows}}, strings));
        QCOMPARE(readAs(book), "job,earliest,due,weight,Cut\nA&B,0,9,1,0.3\n");
        QVERIFY(!noticesOf(book).contains("rounded"));
        QVERIFY(readAs(bookOf("due,Cut\n9,<c><f>A1</f></c>"))
                    .contains("row 2, column 2 (Cut): The formula has never been calculated"));
        QVERIFY(readAs(bookOf("due,Cut\n9,1\n9,<c t='e'><v>#REF!</v></c>")).contains("“#REF!”"));
    }

    void cellsAreReadAsTheyAreShown_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("rows");
        const auto add = [](const char* name, const QByteArray& table, const QString& rows) {
            QTest::newRow(name) << table << rows;
        };
        add("midnight among times", "due,Cut (h)\n<c s='2'><v>46400</v></c>,1\n<c s='2'><v>46399.5</v></c>,1",
            "J1,,2027-01-12,1,2027-01-12 00:00,1\nJ2,,2027-01-12 12:00,1,2027-01-12 00:00,1\n");
        add("nothing but midnights", "due,Cut (h)\n<c s='2'><v>46400</v></c>,1\n<c s='2'><v>46399</v></c>,1",
            "J1,,2027-01-13,1,2027-01-12 00:00,1\nJ2,,2027-01-12,1,2027-01-12 00:00,1\n");
        add("tenths of a second", "due (s),Cut\n60,<c s='3'><v>0.00010763888888888889</v></c>",
            "J1,0,60,1,9.3\n");
        add("whole days as a length", "due (h),Cut,Weld\n99,<c s='4'><v>2</v></c>,<c s='4'><v>0.25</v></c>",
            "J1,0,99,1,48,6\n");
        add("lengths as ISO dates", "due (h),Cut\n99,<c s='3' t='d'><v>1899-12-31T03:30:00</v></c>",
            "J1,0,99,1,27.5\n");
        add("leading zeros", "job,due,Cut\n<c s='5'><v>42</v></c>,9,<c s='5'><v>3</v></c>", "0042,0,9,1,3\n");
        add("a string and its value",
            "job,due,Cut\n<c t='inlineStr'><is><t>X</t></is><v>X</v></c>,9,<c "
            "t='inlineStr'><v>4</v><is><t>4</t></is></c>",
            "X,0,9,1,4\n");
        add("truth in words", "due,must,Cut\n9,<c t='b'><v>false</v></c>,1\n9,<c t='b'><v>true</v></c>,1",
            "J1,0,9,1,,1\nJ2,0,9,1,yes,1\n");
        add("a formula that gives no text", "due,Cut\n9,<c t='str'><f>A1</f><v></v></c>\n9,2",
            "J1,0,9,1,0\nJ2,0,9,1,2\n");
    }

    void cellsAreReadAsTheyAreShown() {
        QFETCH(QByteArray, table);
        QFETCH(QString, rows);
        QCOMPARE(readAs(bookOf(table)).section(u'\n', 1), rows);
    }

    void aFormulaThatWasNeverCalculatedIsNoZero() {
        const auto toCalculate = [](const QByteArray& table) {
            auto members = workbookMembers({{"S", sheetRows(table)}});
            members["xl/book.xml"].replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
            return readAs(zipOf(members));
        };
        const QByteArray zero = "due,Cut\n9,<c><f>X</f><v>0</v></c>";
        QVERIFY(toCalculate(zero).contains("row 2, column 2 (Cut): The formula has never been"));
        QVERIFY(toCalculate(zero + "\n9,<c><f>X</f><v>2</v></c>").endsWith("J1,0,9,1,0\nJ2,0,9,1,2\n"));
        QVERIFY(readAs(bookOf(zero)).endsWith("J1,0,9,1,0\n"));
        QVERIFY(readAs(bookOf("due,Cut\n9,<c t='str'><f>X</f></c>\n9,1")).contains("never been calculated"));
    }

    void backslashesInTheArchive() {
        QMap<QString, QByteArray> windows;
        for (const auto& [name, content] : workbookMembers({{"S", sheetRows("due,Cut\n9,1")}}).toStdMap())
            windows[QString(name).replace(u'/', u'\\')] = content;
        QVERIFY(readAs(zipOf(windows)).endsWith("J1,0,9,1,1\n"));
    }

    void aMergedCellHoldsForEachOfItsRows() {
        auto members =
            workbookMembers({{"S", sheetRows("job,due,weight,Cut\nA,9,5,1\nB,<c/>,<c/>,2\nC,7,2,3")}});
        for (QByteArray& member : members)
            member.replace(
                "</sheetData>",
                "</sheetData><mergeCells><mergeCell ref='B2:B3'/><mergeCell ref='C2:C3'/></mergeCells>");
        QVERIFY2(readAs(zipOf(members)).endsWith("A,0,9,5,1\nB,0,9,5,2\nC,0,7,2,3\n"),
                 qPrintable(readAs(zipOf(members))));
    }

    void theEndOfALongTableCanBeHadAlone() {
        const QByteArray table = "job,due,Cut\n" + QByteArray("A,9,1\n").repeated(500) + "Total,,500";
        const QByteArray bytes = bookOf(table);
        const io::Workbook book(bytes, {});
        for (const std::optional<io::Table>& end :
             {io::SheetSource(book, 0).lastRows(5), io::TextTableSource(table.data()).lastRows(5)}) {
            QCOMPARE(end.value().rowCount(), 5);
            QCOMPARE(end->firstCell(4).text, "Total");
        }
        QCOMPARE(io::TextTableSource(table.data()).rowBeyond(501), 502);
        QVERIFY(!io::TextTableSource(table.data()).rowBeyond(502));
    }

    void datesOfBothEpochs() {
        for (const auto& [from1904, day] : {std::pair(false, "46400"), {true, "44938"}}) {
            const QByteArray rows = sheetRows(QString("release,due,Cut\n<c s='2'><v>%1.25</v></c>,<c "
                                                      "s='1'><v>%1</v></c>,<c s='3'><v>1.0625</v></c>")
                                                  .arg(day)
                                                  .toUtf8());
            QCOMPARE(readAs(zipOf(workbookMembers({{"S", rows}}, {}, from1904))),
                     "job,earliest,due,weight,release,Cut (min)\nJ1,,2027-01-13,1,2027-01-13 06:00,1530\n");
        }
    }

    void theSheetIsFoundOrAskedFor() {
        QList<std::pair<QString, QByteArray>> sheets{{"Notes", sheetRows("Read me")},
                                                     {"May", sheetRows("job,due,Cut\nA,9,1")}};
        QVERIFY(readAs(zipOf(workbookMembers(sheets))).endsWith("A,0,9,1,1\n"));
        sheets.emplaceBack("June", sheetRows("job,due,Cut\nB,9,1"));
        QVERIFY(readAs(zipOf(workbookMembers(sheets))).contains("May and June. Use --sheet"));
        QVERIFY(readAs(zipOf(workbookMembers(sheets)), {.part = "3"}).endsWith("B,0,9,1,1\n"));
    }

    void otherKindsOfFileGetAdvice() {
        QVERIFY(
            readAs("\xD0\xCF\x11\xE0\xA1\xB1").contains("(.xls), or one with a password. Save it as .xlsx"));
        QVERIFY(readAs(zipOf({{"mimetype", "x"}, {"content.xml", "<a/>"}})).contains("(.ods)"));
        QVERIFY(readAs(bookOf("due,Cut\n9,1").chopped(30)).contains("damaged"));
    }

    void limitsHold() {
        QByteArray book = bookOf("due,Cut\n9,1");
        // The unpacked size of the last member, in the directory.
        book[book.lastIndexOf("PK\x01\x02") + 27] = 0x40;
        QVERIFY(readAs(book).contains("unpacks to more than the limit of 512 MiB"));
        QVERIFY(
            readAs(zipOf(workbookMembers({{"S", QByteArray("<a>").repeated(70)}}))).contains("64 levels"));
        const QByteArray echo = QByteArray("<row><c t='s'><v>0</v></c></row>").repeated(19'000);
        QVERIFY(
            readAs(zipOf(workbookMembers({{"S", echo}}, "<si><t>" + QByteArray(30'000, 'x') + "</t></si>")))
                .contains("unpacks to more"));
    }

    void jobTablesThatWeWriteOpenUnchanged() {
        const std::vector<std::string> odd{"=SUM(A1)",  "<b>x</b>", "Total", "Due",        "Weight (kg)",
                                           "Oven (h)",  "007",      "1.250", "a,\"b\"\nc", "Qty",
                                           "Job 2",     "_x0041_",  "Setup", "-",          "2027-01-01",
                                           "M1 [text]", "'quoted",  "Größe"};
        std::uint64_t seed = 0;
        forAwkwardRequests(25, 8, [&](const SolveRequest& request) {
            Random random(++seed);
            Draft draft(evaluate(request.instance, inputSequence(*request.instance), HoldRule::Release,
                                 Objective::Count)
                            .schedule);
            std::size_t next = random.below(odd.size());
            for (std::string& name : draft.data.jobNames)
                name = odd[next++ % odd.size()];
            for (const StageIndex stage : draft.stages())
                draft.renameStage(stage, odd[next++ % odd.size()]);
            draft.data.notes.push_back({odd[next++ % odd.size()], {odd[random.below(odd.size())]}});
            draft.data.steering[0].must = random.below(2) == 0;
            if (random.below(2) == 0) {
                draft.setDating(Dating{30'000'000 + random.between(0, 48) * 30,
                                       static_cast<TimeUnit>(random.between(1, 3))});
                draft.data.times[0] += 20 * finestScale.factor();
            }
            const InstancePtr instance = makeInstance(draft.data);
            for (const char* name : {"a.csv", "a.xlsx"}) {
                QBuffer file;
                file.open(QIODevice::WriteOnly);
                io::findOutputFormat(name)->write(projectOf(instance, "Base"), file);
                QCOMPARE(readAs(file.data()), QString(toCsv(*instance)));
                QVERIFY(io::examine({"f", file.data()}).instance->data() == instance->data());
            }
        });
    }

    void whatWeWriteIsWellFormedWhateverTheNames() {
        const Scratch scratch;
        const QString plan = scratch.write(
            "plan.csv", "job,due,R1,3D,\"A!B\xEF\xBF\xBF\",Note\nx\xEF\xBF\xBEy,9,1,2,3,\xEF\xBF\xBF\n");
        QCOMPARE(runCli({"solve", plan, "--output", scratch.path("out.xlsx")}).status, 0);
        QCOMPARE(runProgram("jitflow", {plan, "--export", scratch.path("out.svg")}).status, 0);
        const QByteArray bytes = scratch.read("out.xlsx");
        const io::Workbook book(bytes, {});
        QCOMPARE(io::SheetSource(book, 1).read(99, {}).cell(1, 1).text, "x\xEF\xBF\xBEy");
        QByteArray list;
        book.archive().unpack("xl/workbook.xml",
                              [&](const QByteArray& piece) { return list += piece, true; });
        QVERIFY2(list.contains(">'R1'!$1:$1<") && list.contains(">'3D'!$1:$1<"), list);

        QXmlStreamReader svg(scratch.read("out.svg"));
        while (!svg.atEnd())
            svg.readNext();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
    }

    void anIndependentReaderOpensOurs() {
        const Scratch scratch;
        const QString plan = scratch.write(
            "plan.csv",
            "job,release,due,Cut (h),A/B (h),Customer\n'=SUM(A1),2027-01-11 08:00,2027-01-11,2,0,<b>x</b>\n");
        QCOMPARE(runCli({"solve", plan, "--output", scratch.path("out.xlsx")}).status, 0);
        const ProgramRun read = runProgram(
            "/usr/bin/python3", {fixturePath("../reference/show_workbook.py"), scratch.path("out.xlsx")});
        if (read.status != 0 && !QFileInfo::exists("/etc/debian_version"))
            QSKIP("It needs Python with openpyxl.");
        QVERIFY2(read.output.contains("Summary: s:Penalty|n:0\n"), qPrintable(read.output + read.errors));
        QVERIFY(read.output.contains("Cut: n:1|s:=SUM(A1)|d:2027-01-11 08:00:00|d:2027-01-11 "
                                     "10:00:00|n:2|d:2027-01-11 00:00:00|s:On time|s:<b>x</b>\n"));
        QCOMPARE(read.output.count("\nJobs: "), 2);
        QCOMPARE(read.output.count("\nA_B: "), 1);
    }
};

JITFLOW_SUITE(WorkbookTest);

} // namespace jitflow::test

#include "workbook_test.moc"
