#include "core/io/wording/notice_text.h"
#include "tests/support/instances.h"
#include "tests/support/suite.h"
#include "tests/support/user_files.h"

#include <QByteArray>
#include <QString>

#include <vector>

namespace jitflow::test {

class ColumnRolesTest : public QObject {
    Q_OBJECT

    /// A header and then its cells.
    using Columns = std::vector<QStringList>;

    static QByteArray tableOf(const Columns& columns) {
        QStringList rows;
        for (qsizetype row = 0; row < columns.front().size(); ++row) {
            QStringList cells;
            for (const QStringList& column : columns)
                cells << column[row];
            rows << cells.join(u',');
        }
        return rows.join(u'\n').toUtf8();
    }

    template <typename CellAt>
    static QStringList columnOf(const QString& header, int rows, const CellAt& cellAt) {
        QStringList column{header};
        for (int row = 0; row < rows; ++row)
            column << cellAt(row);
        return column;
    }

    static QString pick(Random& random, const QStringList& items) {
        return items[random.below(static_cast<int>(items.size()))];
    }

    /// Three columns about the jobs, and then the machines. `evident` says whether those are named alike.
    static Columns cleanTable(Random& random, int rows, bool evident) {
        const auto between = [&](int least, int most) {
            return [&random, least, most](int) { return QString::number(random.between(least, most)); };
        };
        Columns columns{columnOf(pick(random, {"job", "Order no.", "Auftrag"}), rows,
                                 [](int row) { return "A-" + QString::number(row); }),
                        columnOf(pick(random, {"due", "Deadline", "Liefertermin"}), rows, between(60, 200)),
                        columnOf(pick(random, {"weight", "Penalty"}), rows, between(1, 9))};
        const QString machines =
            evident ? pick(random, {"M1,M2,M3", "Machine 1,Machine 2", "Cut (min),Alpha (min)"})
                    : pick(random, {"Cut,Weld,Paint", "Alpha,Beta", "Lathe", "Processing time"});
        for (const QString& name : machines.split(u','))
            columns.push_back(columnOf(name, rows, between(2, 19)));
        return columns;
    }

    static QStringList unrelatedColumn(Random& random, int rows, bool anyName) {
        const auto number = [&](int) { return QString::number(random.between(1, 400)); };
        switch (random.below(anyName ? 7 : 6)) {
        case 0:
            return columnOf(pick(random, {"Temperature", "Qty", "Unit price", "Pallets", "Pressure",
                                          "Drawing no", "Width (mm)", "Waiting time"}),
                            rows, number);
        case 1:
            return columnOf(pick(random, {"Customer", "Finish type", "Zorb"}), rows, [&](int) {
                return pick(random, {"red", "Vega", "matt black"});
            });
        case 2:
            return columnOf(pick(random, {"Order date", "Created", "Zorb", "End time"}), rows,
                            [](int row) { return "2027-01-1" + QString::number(row); });
        case 3: return columnOf("Zorb", rows, [](int row) { return QString::number(880'000 + 37 * row); });
        case 4: return columnOf(pick(random, {"Zorb", "Alert"}), rows, [](int) { return QString(); });
        case 5: return columnOf("Zorb", rows, [](int row) { return QString::number(row + 1); });
        default: return columnOf("Zorb", rows, number);
        }
    }

private slots:
    void theSamePlanOrAQuestion() {
        std::array<int, 2> outcomes{};
        for (int seed = 1; seed <= 1500; ++seed) {
            Random random(seed);
            const auto rows = static_cast<int>(random.between(4, 9));
            const bool evident = random.below(2) == 0;
            Columns columns = cleanTable(random, rows, evident);
            const io::LoadedInstance clean = io::examine({"f", tableOf(columns)});
            QVERIFY2(clean.instance, tableOf(columns));

            // Nothing can tell unknown numbers from one more machine, unless the others are named alike.
            Columns others(columns.begin(), columns.begin() + 3);
            if (seed % 3 != 0)
                others.push_back(unrelatedColumn(random, rows, evident));
            columns.erase(columns.begin(), columns.begin() + 3);
            for (const QStringList& other : others)
                columns.insert(columns.begin() + random.below(static_cast<int>(columns.size()) + 1), other);

            const io::LoadedInstance found = io::examine({"f", tableOf(columns)});
            ++outcomes[found.instance ? 0 : 1];
            if (!found.instance) {
                QVERIFY2(io::questionOf(found.problems.front().fault) == io::Question::Columns,
                         tableOf(columns));
                continue;
            }
            InstanceData data = found.instance->data();
            data.notes.clear();
            QVERIFY2(data == clean.instance->data(), tableOf(columns));
        }
        QVERIFY(outcomes[0] > outcomes[1] && outcomes[1] > 100);
    }

    void whatIsClearIsReadWithoutAQuestion_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("columns");
        const auto add = [](const char* name, const char* table, const char* columns) {
            QTest::newRow(name) << table << columns;
        };
        add("a temperature", "Job,Duration,Due,Temperature\nA,4,9,180\n",
            "Machines: Duration · Text: Temperature");
        add("symbols", "j,p,r,d,w\n1,4,0,9,2\n", "Job: j · Due: d · Weight: w · Release: r · Machines: p");
        add("machines in letters", "Order,due,A,B,C,D\nX,99,1,2,3,4\n", "Machines: A, B, C, D");
        add("an order's number", "Sales Order,Due,Saw\n770011,9,4\n770345,9,2\n", "Job: Sales Order");
        add("a promise", "Job,Confirmed promised ship date,Saw (h)\nA,2027-03-04,1\n",
            "Due: Confirmed promised ship date");
        add("the day it was ordered", "Job,Order date,Due,Saw (h)\nA,2027-03-01,2027-03-04,1\n",
            "Text: Order date");
        add("a sum", "Job,Due,Saw,Mill,Duration\nA,9,1,2,3\n", "Machines: Saw, Mill · Text: Duration");
        add("a process among numbers", "Job,Due,M1,M2,Painting\nA,9,1,2,3\n", "Machines: M1, M2, Painting");
        add("a process to a measure", "Job,Due,Cut to length (min)\nA,9,1\n",
            "Machines: Cut to length (min)");
        add("the present sequence", "Job,Sequence,Due,Time\nA,2,9,1\nB,1,9,1\n",
            "Machines: Time · Text: Sequence");
        add("results beside it", "Job,Due,Saw,,Job,Saw\nA,9,1,,A,1\nB,9,2,,B,3\n",
            "second table begins at column 5");
        add("a machine named for a measure", "Job,Due,Saw,Pressure test\nA,99,1,2\n",
            "Machines: Saw, Pressure test");
        add("a shelf", "Job,Due,Saw,Bin\nA,9,1,12-3\n", "Text: Bin");
        add("a priority by parts", "Job,Due,Saw,Customer priority\nA,9,1,2\n", "Weight: Customer priority");
        add("steps in numerals", "Job,Step,Machine,Time,Due\nA,II,Mill,1,9\nA,I,Saw,1,9\n",
            "Step of the route: Step");
        add("steps in words", "Job,Operation,Machine,Time,Due\nA,Op 20,Mill,1,9\nA,Op 10,Saw,1,9\n",
            "Step of the route: Operation");
    }

    void whatIsClearIsReadWithoutAQuestion() {
        QFETCH(QString, table);
        QFETCH(QString, columns);
        QVERIFY2(io::examine({"f", table.toUtf8()}).instance, qPrintable(readAs(table.toUtf8())));
        const QString said = io::NoticeText::all(io::examine({"f", table.toUtf8()}), true).join(u'\n');
        QVERIFY2(said.contains(columns), qPrintable(said));
    }

    void theRealCauseIsNamed_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const char* table, const char* message) {
            QTest::newRow(name) << table << message;
        };
        add("beside a duration", "Job,Duration,Due,Zorb\nA,4,9,3\n",
            R"(Use --columns "Zorb=machine" or --columns "Zorb=text")");
        add("an end beside a promise", "Job,Promised,Finish date,Saw (h)\nA,2027-03-04,2027-03-05,1\n",
            "due dates in place of “Promised”");
        add("unknown dates", "Job,Due,Steel in,Saw (h)\nA,2027-03-04,2027-03-01,1\n",
            "mere text or release dates");
        add("a setup", "Job,Due,Setup,Saw\nA,9,1,2\n",
            "(Setup): This column could be mere text or a machine's times");
        add("a capital symbol", "Job,Due,Saw,W\nA,9,1,2\n", "a machine's times or weights");
        add("two weights", "Job,Due,Weight,Priority,Saw\nA,9,120,2,1\n", "weights in place of “Weight”");
        add("unknown steps", "Job,Zorb,Machine,Time,Due\nA,2,Mill,1,9\nA,1,Saw,1,9\n",
            "the steps of the route");
        add("lettered steps", "Job,Step,Machine,Time,Due\nA,b,Mill,1,9\nA,a,Saw,1,9\n",
            "the steps of the route");
        add("a process with a measure", "Job,Due,Saw,Thickness planer\nA,99,1,2\n",
            "Thickness planer=machine");
        add("a result", "Job,Saw,Mill,Due,Completion time\nA,3,4,15,7\n",
            "(Completion time): This column could be");
        add("what was booked", "Job,Saw plan,Saw actual,Due\nA,3,4,15\n",
            "(Saw actual): This column could be");
        add("two times in a cell", "Job,Due,Alpha,Bake\nA,9,4 / 5,1\nB,9,2 / 3,1\n",
            "(Alpha): “4 / 5” is not a number");
        add("errors throughout", "Job,Due,Alpha,Bake\nA,9,#N/A,1\n", "(Alpha): “#N/A” is not a number");
        add("an empty machine", "Job,Due,M1,M2\nA,9,1,\nB,9,2,\n",
            "(M2): This column looks like a machine's, but all its times are empty");
        add("no times", "Order,Due,Qty,Colour,Flag\nA,2027-03-04,5,red,\n", "no column has times");
        add("no count", "Job,Due,Saw (min/100)\nA,9,5\n", "no column such as “Quantity”");
        add("routes of their own", "Job,Due,Route,Saw,Mill\nA,9,Saw-Mill,1,2\nB,9,Mill-Saw,1,2\n",
            "job shop");
        add("labelled steps of a job shop",
            "Job,Step,Machine,Time,Due\nA,S1,Saw,1,9\nA,S2,Mill,1,9\nB,S2,Saw,1,9\nB,S1,Mill,1,9\n",
            "job shop");
        add("a schedule", "job,due,start,end,Saw start,Saw end\nA,9,0,4,0,4\n", "This is a schedule");
        add("days beside minutes", "Job,Due,Saw\nA,2,90\nB,3,45\nC,1,120\n",
            "No job could be on time even alone");
        add("mostly so", "Job,Due,Saw\nA,2,90\nB,3,45\nC,30,20\n", "different units");
    }

    void theRealCauseIsNamed() {
        QFETCH(QString, table);
        QFETCH(QString, message);
        QVERIFY2(readAs(table.toUtf8()).contains(message), qPrintable(readAs(table.toUtf8())));
    }

    void answersSettleTheQuestions() {
        QVERIFY(readAs("Job,Duration,Due,Zorb\nA,4,9,3\n", {.columns = {{"Zorb", io::ColumnRole::Machine}}})
                    .endsWith("A,0,9,1,4,3\n"));
        const QByteArray days = "Job,Due,Saw\nA,2,90\nB,3,45\nC,1,120\n";
        QVERIFY(
            readAs(days, {.unit = TimeUnit::Minute, .dueUnit = TimeUnit::Day}).endsWith("C,0,1440,1,120\n"));
        QVERIFY(readAs(days, {.asRead = true}).endsWith("C,0,1,1,120\n"));
        QVERIFY(noticesOf(QByteArray(days).toLower()).contains("No job could be on time"));

        const QByteArray matrix = "1,2,3\n4,5,6\n";
        QVERIFY(readAs(matrix, {.dueDate = "9"}).contains("--layout"));
        QVERIFY(readAs(matrix, {.layout = io::Layout::Jobs, .dueDate = "9"}).endsWith("J2,0,9,1,4,5,6\n"));
        QVERIFY(readAs(matrix, {.layout = io::Layout::Machines, .dueDate = "9"}).endsWith("J3,0,9,1,3,6\n"));
    }

    void timesFollowTheQuantity() {
        QVERIFY(readAs("Job,Qty,Due (min),Stamp (min/1000),Wash (min per 100 pcs),Pack "
                       "(pcs/h)\nA,500,900,30,2,1500\n")
                    .endsWith("A,0,900,1,15,10,20,500\n"));
        QVERIFY(readAs("Job,Qty,Due (h),Mix (kg/h),Unit time (h)\nA,100,900,20,2\n")
                    .endsWith("A,0,900,1,5,200,100\n"));
    }

    void summariesAreNoJobsWithoutDueDates() {
        const QByteArray jobs = "Job,Saw,Mill,Due\nA,3,4,15\nB,5,2,20\n";
        for (const char* below : {"Total,8,6,\nFree,32,34,\n", "Hours booked,8,6,\n", "Capacity,40,40,\n"})
            QCOMPARE(readAs(jobs + below), readAs(jobs));
        QVERIFY(readAs(jobs + "Stock,7,6,\n").endsWith("Stock,0,,1,7,6\n"));
        QVERIFY(readAs(jobs + "Total Energies,4,6,28\n").contains("Total Energies"));
    }

    void aWorkbookSaysWhichSheetLacksWhat() {
        auto members =
            workbookMembers({{"Dates", sheetRows("job,weight,due\nA,1,9")}, {"Notes", sheetRows("Read me")}});
        QCOMPARE(readAs(zipOf(members)).section(". Use", 0, 0),
                 "f, sheet “Dates”, row 1: There are no machines: no column has times. The other sheets were "
                 "not read: Notes");
        members = workbookMembers({{"S", sheetRows("job,due,Cut,Weld\nA,9,1,2")}});
        members["xl/S.xml"].replace("<sheetData>",
                                    "<cols><col min='4' max='9' hidden='true'/></cols><sheetData>");
        QVERIFY(readAs(zipOf(members)).contains("Weld=ignore"));
    }
};

JITFLOW_SUITE(ColumnRolesTest);

} // namespace jitflow::test

#include "column_roles_test.moc"
