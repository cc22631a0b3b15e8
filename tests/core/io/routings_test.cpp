#include "core/io/formats/shop_workbook.h"
#include "core/io/formats/side_files.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"
#include "core/project/draft.h"
#include "tests/support/lines.h"
#include "tests/support/suite.h"
#include "tests/support/user_files.h"

#include <QBuffer>

namespace jitflow::test {

class RoutingsTest : public QObject {
    Q_OBJECT

    static constexpr const char* twoOrders =
        "Order,Product,Qty,Due\n1,Hinge,200,2027-01-14\n2,Frame,10,2027-01-15\n";

    static io::LoadedInstance joined(const QByteArray& orders, const QByteArray& routings,
                                     io::ImportOptions options = {}) {
        try {
            options.start = orders.contains("2027") ? "2027-01-11" : "";
            options.shop.routings = io::readRoutingsFile({"r", routings}, options);
        } catch (const InputError& error) {
            return {.problems = {error.problem}};
        }
        return io::examine({"f", orders}, options);
    }

    /// "1: Cut 30 min, Weld 1 h; 2: …", or the first problem.
    static QString timesIn(const io::LoadedInstance& found) {
        if (!found.instance)
            return io::InputText::failureWithFlag(InputError(found.problems.front()));
        QStringList jobs;
        for (const JobIndex job : found.instance->jobs()) {
            QStringList steps;
            for (const StageIndex stage : found.instance->stages())
                if (!found.instance->skips(job, stage))
                    steps << io::stageText(*found.instance, stage) + " " +
                                 io::workText(*found.instance, job, stage);
            jobs << io::jobText(*found.instance, job) + ": " + steps.join(", ");
        }
        return jobs.join("; ");
    }

    static InstancePtr throughWorkbook(const Instance& instance) {
        QBuffer file;
        file.open(QIODevice::WriteOnly);
        io::writeShopWorkbook(instance, file);
        const io::LoadedInstance found =
            io::examine({"f", file.data()}, {.asRead = true, .dueDatesOptional = true});
        if (!found.instance)
            qWarning("%s", qPrintable(timesIn(found)));
        return found.instance;
    }

private slots:
    void ordersGetTheirTimes_data() {
        QTest::addColumn<QByteArray>("orders");
        QTest::addColumn<QByteArray>("routings");
        QTest::addColumn<QString>("times");
        const auto row = [](const char* name, const QByteArray& orders, const QByteArray& routings,
                            const QString& times) { QTest::newRow(name) << orders << routings << times; };
        row("per piece", twoOrders,
            "Product,Work centre,Setup (min),Time (s/pc)\nHinge,Cut,10,6\nFrame,Cut,5,30\n,Weld,0,360\n",
            "1: Cut 30 min; 2: Cut 10 min, Weld 1 h");
        row("per 1,000", twoOrders, "Product,Machine,Time (h/1000)\nHinge,Cut,5\nFrame,Cut,50\n",
            "1: Cut 1 h; 2: Cut 30 min");
        row("a rate", twoOrders,
            "Product,Machine,Setup (min),Rate (pcs/h)\nHinge,Cut,5,400\nFrame,Cut,0,20\n",
            "1: Cut 35 min; 2: Cut 30 min");
        row("wide", twoOrders,
            "Product,Cut (min/pc),Cut setup (min),Weld (pcs/h)\nHinge,0.1,10,\nFrame,1,,5\n",
            "1: Cut 30 min; 2: Cut 10 min, Weld 2 h");
        row("steps out of order, and one centre twice", twoOrders,
            "Product,Step,Machine,Time "
            "(min/pc)\nFrame,30,Weld,2\nFrame,10,Cut,1\nFrame,20,Cut,1\nHinge,10,Weld,0.1\n",
            "1: Weld 20 min; 2: Cut 20 min, Weld 20 min");
        row("a choice of machines", twoOrders,
            "Product,Stage,Machine,Time "
            "(min/pc)\nHinge,Cut,Saw,0.1\nHinge,Cut,Laser,0.05\nFrame,Cut,Laser,1\n",
            "1: Cut Saw: 20 min, Laser: 10 min; 2: Cut Laser: 10 min");
        row("another product goes the other way", twoOrders,
            "Product,Machine,Time "
            "(min/pc)\nOdd,Weld,1\nOdd,Cut,1\nFrame,Cut,1\nFrame,Weld,2\nHinge,Cut,0.1\n",
            "1: Cut 20 min; 2: Cut 10 min, Weld 20 min");
        row("by job", "Job,Weight,Due\nA,2,8\nB,1,\n", "Job,Shear,Roll\nB,1,2\nA,3,4\n",
            "A: Shear 3, Roll 4; B: Shear 1, Roll 2");
        row("Odoo",
            "Reference,Scheduled Date,Product,Source,Quantity,Unit of Measure,Expected "
            "Duration,Deadline,State\n"
            "WH/MO/00007,2027-01-11 08:00:00,[T1] Top,S1,4.0,Units,300,2027-01-14 12:00:00,Confirmed\n"
            "WH/MO/00008,2027-01-11 08:00:00,[T1] Top,S2,2.0,Units,150,2027-01-14 13:00:00,Done\n",
            "Product,Quantity,Operations/Operation,Operations/Sequence,Operations/Work "
            "Center,Operations/Manual Duration\n[T1] Top,2,Saw it,100,Saw,30\n,,Sand it,100,Sander,10\n",
            "WH/MO/00007: Saw 1 h, Sander 20 min");
        row("ERPNext",
            "ID,Status,Item To Manufacture,Item Name,Qty To Manufacture,Manufactured Qty,Planned Start "
            "Date,Expected Delivery Date\n"
            "MFG-WO-1,Not Started,FG-1,Chair,6,0,2027-01-11 09:00:00,2027-01-15\n",
            "ID,Item,Quantity,Operation (Operations),Workstation (Operations),Operation Time "
            "(Operations),Fixed Time (Operations)\nBOM-1,FG-1,1,Cutting,Saw,5,0\n,,,Drying,Kiln,90,1\n",
            "MFG-WO-1: Saw 30 min, Kiln 1 h 30 min");
        row("frePPLe",
            "name,item,location,customer,status,quantity,due,priority\nD1,chair,shop,c,open,10,2027-01-15 "
            "00:00:00,1\n",
            "name,item,resource,duration,duration per unit\nsaw chair,chair,saw,00:30:00,00:02:00\n",
            "D1: saw 50 min");
        row("SAP",
            "Order;Material Number;Material description;Order quantity (GMEIN);Basic start date;Basic finish "
            "date\n1000711;4711;Flansch;500;13.01.2027;15.01.2027\n",
            "MATNR;VORNR;ARBPL;BMSCH;VGW01;VGE01;VGW02;VGE02\n000000000000004711;0020;MILL;100;0,5;H;12;"
            "MIN\n000000000000004711;0010;SAW;1;10;MIN;6;S\n",
            "1000711: SAW 1 h, MILL 1 h 30 min");
    }

    void ordersGetTheirTimes() {
        QFETCH(QByteArray, orders);
        QFETCH(QByteArray, routings);
        QTEST(timesIn(joined(
                  orders, routings,
                  {.unit = routings.contains("BOM") ? std::optional(TimeUnit::Minute) : std::nullopt})),
              "times");
    }

    void anOrderWithoutARoutingIsNamedAndMayBeLeftOut() {
        const QByteArray routings = "Product,Machine,Time (min/pc)\nFrame,Cut,1\n";
        QCOMPARE(timesIn(joined(twoOrders, routings)),
                 "f: There is no routing for 1 (Hinge). Use --unrouted skip to leave them out.");
        QCOMPARE(timesIn(joined(twoOrders, routings, {.unrouted = io::Unrouted::Skip})), "2: Cut 10 min");
    }

    void whatIsInDoubtIsAskedAbout() {
        const QByteArray bare = "Product,Machine,Time (min)\nFrame,Cut,1\nHinge,Cut,2\n";
        const io::LoadedInstance guessed = joined(twoOrders, bare);
        QVERIFY(std::any_of(guessed.notices.begin(), guessed.notices.end(), [](const io::Notice& notice) {
            return notice.doubt() == io::Question::PieceOrOrder;
        }));
        QCOMPARE(timesIn(joined(twoOrders, bare, {.timesPer = io::TimesPer::Order})),
                 "1: Cut 2 min; 2: Cut 1 min");
        QVERIFY(timesIn(joined(twoOrders, "Product,Machine,Setup,Time (s/pc)\nFrame,Cut,5,1\n"))
                    .startsWith("r, row 2, column 3 (Setup): “5” has no unit"));
        QVERIFY(
            timesIn(
                joined(
                    twoOrders,
                    "Product,Machine,Time (min/pc)\nFrame,Cut,1\nFrame,Weld,1\nHinge,Weld,1\nHinge,Cut,1\n"))
                .startsWith("r, row 5: Hinge takes"));
        QVERIFY(timesIn(joined("Order,Product,Qty,Due\n1,Frame,,2027-01-14\n2,Frame,1,2027-01-14\n", bare))
                    .startsWith("f, row 2, column 3 (Qty): The cell is empty"));
    }

    void twoSheetsAreJoined() {
        const QByteArray book =
            zipOf(workbookMembers({{"Times", sheetRows("Job,Shear,Roll\nA,4,3\nB,2,5")},
                                   {"Dates", sheetRows("Job,Weight,Due date\nB,5,7\nA,2,8")}}));
        QCOMPARE(readAs(book), "job,earliest,due,weight,Shear,Roll\nB,0,7,5,2,5\nA,0,8,2,4,3\n");
    }

    void aRowPerOperationAddsItsSetUp() {
        QCOMPARE(readAs("Job,Qty,Machine,Setup,Time per piece,Due\nA,10,Cut,5,2,99\nA,10,Weld,0,1,99\n"),
                 "job,earliest,due,weight,Cut,Weld,Qty\nA,0,99,1,25,10,10\n");
    }

    void anyShopComesBackFromItsWorkbook() {
        forAwkwardLines(40, 3, 3, [](const SolveRequest& request) {
            const InstancePtr back = throughWorkbook(*request.instance);
            QVERIFY(back);
            // The families of the jobs may not all fit, which would number the others anew.
            const auto shopAlone = [](const Instance& instance) {
                return changed(instance, [](InstanceData& data) {
                    data.families.clear();
                    data.refine();
                    normalise(data);
                });
            };
            QVERIFY(shopAlone(*back)->data().stages == shopAlone(*request.instance)->data().stages);
            QVERIFY(shopAlone(*back)->data().machines == shopAlone(*request.instance)->data().machines);
            QVERIFY(!io::fitsShopWorkbook(*request.instance) ||
                    back->data().times == request.instance->data().times);
        });
    }

    void routingsComeBackFromTheWorkbookAndFollowTheShop() {
        const InstancePtr plan =
            joined(twoOrders,
                   "Product,Stage,Machine,Setup (min),Time "
                   "(s/pc),Family\nHinge,Cut,Saw,3,7,red\nHinge,Cut,Laser,0,5,red\nFrame,Weld,Robot,5,40,\n",
                   {.shifts = "Mon-Wed, Fri 22-6"})
                .instance;
        QCOMPARE(throughWorkbook(*plan)->data().routings, plan->data().routings);
        QCOMPARE(throughWorkbook(*plan)->data().machineTimes, plan->data().machineTimes);
        Draft draft(projectOf(plan, "Base").scenario().solution.schedule);
        draft.moveStage(StageIndex(1), StageIndex(0));
        draft.removeMachine(MachineIndex(1));
        orderProduct(draft.data, draft.addJob("3"), "Hinge", 60 * finestScale.factor());
        QVERIFY(timesIn({std::move(draft).finish().schedule->instancePtr()}).endsWith("3: Cut Laser: 5 min"));
    }
};

JITFLOW_SUITE(RoutingsTest);

} // namespace jitflow::test

#include "routings_test.moc"
