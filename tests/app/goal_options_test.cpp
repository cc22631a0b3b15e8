#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace jitflow::test {

class GoalOptionsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QString table_ = scratch_.write("plan.csv", "job,due,weight,Cut,Weld\nA,5,1,1,6\nB,5,5,1,3\nC,7,5,1,2\n");

    static QString orderIn(const QJsonObject& result) {
        QString order;
        for (const auto job : result["jobs"].toArray())
            order += job.toObject()["id"].toString();
        return order;
    }

private slots:
    void aCapIsKeptOrTheLeastIsGiven() {
        QCOMPARE(orderIn(runCli({"solve", table_, "--format", "json"}).json()), "BCA");
        const QJsonObject capped =
            runCli({"solve", table_, "--max-tardiness", "5", "--format", "json"}).json();
        QCOMPARE(orderIn(capped), "BAC");
        QCOMPARE(capped["status"], "optimal");
        QCOMPARE(orderIn(runCli({"solve", table_, "--max-tardiness", "A=2", "--format", "json"}).json())[0],
                 u'A');
        const ProgramRun refused = runCli({"solve", table_, "--max-tardiness", "4"});
        QCOMPARE(refused.status, 1);
        QVERIFY2(refused.errors.contains("The least that was found is 5"), qPrintable(refused.errors));
        QCOMPARE(runCli({"solve", table_, "--max-tardiness", "soon"}).status, 2);
        QCOMPARE(runCli({"tradeoff", table_, "--format", "csv"}).output,
                 "penalty,max_tardiness,tardy\n1,7,1\n6,5,2\n");
    }

    void goalsAreSavedAndOnlyThenNeedVersionTwo() {
        const QString project = scratch_.path("goals.jitflow");
        runCli({"solve", table_, "--output", project});
        QVERIFY(scratch_.read("goals.jitflow").contains(R"("version": 1)"));
        runCli({"solve", table_, "--then", "robust", "--overdue", "first", "--spread", "0.25", "--starts",
                "late", "--buffer", "0.5", "--max-tardiness", "C=20", "--output", project});
        const QJsonObject again = runCli({"solve", project, "--format", "json"}).json();
        QCOMPARE(orderIn(again)[0], u'A');
        QCOMPARE(again["then"], "robust");
        QCOMPARE(again["spread"], 0.25);
        QCOMPARE(again["late_start_buffer"], 0.5);
        QVERIFY(scratch_.read("goals.jitflow").contains(R"("max_tardiness": 20)"));
        QCOMPARE(runCli({"solve", table_, "--buffer", "2"}).status, 2);
    }

    void stabilityListsItsMoves() {
        QCOMPARE(runCli({"solve", table_, "--then", "stability", "--format", "json"}).json()["moved"],
                 QJsonArray({"A"}));
        QVERIFY(runCli({"solve", table_, "--then", "stability"})
                    .output.contains("A: from first place to place 3, after C"));
    }

    void riskIsOfTheSavedScheduleAndExpectedIsNeverOptimal() {
        const QString project = scratch_.path("given.jitflow");
        runCli({"evaluate", table_, "--output", project});
        const QJsonObject risk = runCli({"risk", project, "--samples", "500", "--format", "json"}).json();
        QCOMPARE(orderIn(risk), "ABC");
        QCOMPARE(risk["samples"], 500);
        QVERIFY(risk["expected_penalty"].toDouble() > 10.9);
        QCOMPARE(
            runCli({"risk", table_, "--spread", "0", "--format", "json"}).json()["jobs"][0]["on_time_chance"],
            1);

        const QJsonObject expected =
            runCli({"solve", table_, "--objective", "expected", "--format", "json"}).json();
        QVERIFY(expected["penalty"].toDouble() > expected["planned_penalty"].toDouble());
        QVERIFY(expected["status"] == "feasible" && expected["lower_bound"].isNull());
    }
};

JITFLOW_SUITE(GoalOptionsTest);

} // namespace jitflow::test

#include "goal_options_test.moc"
