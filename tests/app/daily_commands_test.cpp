#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonObject>

namespace jitflow::test {

class DailyCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QString monday_ = scratch_.path("monday.jitflow");

    static QString example(const QString& name) { return fixturePath("../../resources/examples/" + name); }
    static QJsonObject timed(const QString& path) {
        return runCli({"evaluate", path, "--format", "json"}).json();
    }

private slots:
    void initTestCase() {
        QCOMPARE(
            runCli({"solve", example("orders-monday.csv"), "--routings", example("routings.csv"), "--shifts",
                    "Mon-Fri 06:00-14:00", "--iterations", "2000", "--threads", "1", "--output", monday_})
                .status,
            0);
    }

    void tuesdayRunsAsCommands() {
        const QString tuesday = scratch_.path("tuesday.jitflow");
        const ProgramRun update =
            runCli({"update", monday_, "--orders", example("orders-tuesday.csv"), "--progress",
                    example("progress-tuesday.csv"), "--now", "2027-01-12T06:00", "--output", tuesday});
        QVERIFY2(update.output.startsWith("4 new · 2 changed · 1 gone") &&
                     update.output.contains("Turning late"),
                 qPrintable(update.output + update.errors));
        const QString repaired = scratch_.path("repaired.jitflow");
        QCOMPARE(runCli({"solve", tuesday, "--downtime", "Weld:2027-01-12T08:00..2027-01-12T12:00", "--then",
                         "stability", "--output", repaired})
                     .status,
                 0);
        QVERIFY(timed(repaired)["penalty"].toInt() < timed(tuesday)["penalty"].toInt());
        QCOMPARE(timed(repaired)["progress"], timed(tuesday)["progress"]);
        QVERIFY(runCli({"load", repaired}).output.startsWith("Weld is the bottleneck"));

        const QString longer = scratch_.path("longer.jitflow");
        const QJsonObject advice = runCli({"overtime", repaired, "--hours", "8", "--time-limit", "4",
                                           "--format", "json", "--output", longer})
                                       .json();
        // How much it saves in that time depends on the computer.
        QVERIFY(advice["hours"].toDouble(99) <= 8 &&
                advice["penalty"].toInt(999) <= timed(repaired)["penalty"].toInt());
        QCOMPARE(timed(longer)["penalty"], advice["penalty"]);
    }

    void theRememberedFileChangesNothing() {
        QVERIFY(runCli({"update", monday_, "--dry-run"}).output.startsWith("Nothing has changed."));
    }

    void aContradictionWritesNothing() {
        const QString progress = scratch_.write(
            "bad.csv", "job,stage,start,end\nSO-2027-1141,Cut,2027-01-11 09:00,2027-01-11 08:00\n");
        const ProgramRun run =
            runCli({"update", monday_, "--progress", progress, "--output", scratch_.path("bad.jitflow")});
        QCOMPARE(run.status, 1);
        QVERIFY2(run.errors.contains("bad.csv, row 2: SO-2027-1141 is recorded as ending at Cut before"),
                 qPrintable(run.errors));
        QVERIFY(!scratch_.files().contains("bad.jitflow"));
    }

    void howProgressWasReadIsSaid() {
        const QString progress = scratch_.write(
            "utc.csv", "job,stage,start,end\nSO-2027-1141,Cut,2027-01-11T08:00Z,2027-01-11T09:00Z\n");
        const ProgramRun run = runCli({"update", monday_, "--progress", progress, "--dry-run"});
        QCOMPARE(run.status, 0);
        QVERIFY2(run.errors.contains("utc.csv: Time zones"), qPrintable(run.errors));
    }

    void aShopServesOtherOrders() {
        const QString book = scratch_.path("shop.xlsx");
        QCOMPARE(
            runCli({"convert", example("bracket-works.jitflow"), "--with-shop", "--output", book}).errors,
            "");
        const QString orders =
            scratch_.write("one.csv", "Order,Product,Quantity,Due\nX,Hinge,600,2027-01-12\n");
        for (const QString& shop : {book, example("bracket-works.jitflow")})
            QCOMPARE(
                runCli({"solve", orders, "--shop", shop, "--format", "json"}).json()["jobs"][0]["finish"],
                70 + 100 + 160 + 35);
    }

    void aPromiseNeedsOnlyAProductAndAQuantity() {
        const auto promised = [&](const QStringList& order) -> QJsonValue {
            return runCli(QStringList{"promise", monday_, "--time-limit", "0", "--format", "json"} + order)
                .json()
                .value("due_in_place");
        };
        const QJsonValue byRouting = promised({"--product", "Hinge", "--quantity", "600"});
        QVERIFY(!byRouting.isUndefined());
        QCOMPARE(byRouting, promised({"--times", "70,100,160,skip,35"}));
        QVERIFY(runCli({"promise", monday_, "--product", "Boat", "--quantity", "1"})
                    .errors.contains("no routing for Boat"));
    }
};

JITFLOW_SUITE(DailyCommandsTest);

} // namespace jitflow::test

#include "daily_commands_test.moc"
