#include "core/model/generator.h"
#include "core/solvers/solve.h"
#include "tests/support/suite.h"

#include <QTest>
#include <jitflow/jitflow.h>

#include <cmath>

namespace jitflow::test {

class ApiTest : public QObject {
    Q_OBJECT

    static api::Plan twoJobs() {
        return {{{"Cut"}, {"Weld"}}, {{"A", {4, 3}, 0, 7, 2}, {"B", {2, 3}, 0, 6, 5}}};
    }

    static api::Error refusal(const api::Plan& plan, const api::Options& options = {}) {
        try {
            api::solve(plan, options);
        } catch (const api::Error& error) {
            return error;
        }
        return api::Error("accepted");
    }

private slots:
    void progressStaysAndOvertimeIsAdvised() {
        api::Plan plan{.machines = {{.name = "Cut", .shifts = {{}}}},
                       .jobs = {{"A", {300}, 0, 1440}, {"B", {300}, 0, 1440}}};
        plan.start = std::chrono::local_days(std::chrono::year(2027) / 1 / 11);
        plan.now = 500;
        plan.progress = {{.job = 1, .machine = 0, .start = 480}};
        const api::Result result = api::solve(plan);
        QVERIFY(result.jobs[0].job == 1 && result.jobs[0].finish == 780 && result.penalty == 1);
        const api::Overtime choice = api::overtime(plan, 4).back();
        QVERIFY(choice.hours == 2 && choice.result.penalty == 0 && choice.blocks[0][0].from == 960);
    }
    void goalsChancesAndTheTradeoff() {
        api::Plan plan{.machines = {{"Cut"}, {"Weld"}},
                       .jobs = {{.name = "A", .times = {1, 6}, .due = 5},
                                {.name = "B", .times = {1, 3}, .due = 5, .weight = 5},
                                {.name = "C", .times = {1, 2}, .due = 7, .weight = 5}}};
        const api::Result repaired =
            api::solve(plan, {.then = api::SecondGoal::Stability, .present = api::evaluate(plan, {1, 0, 2})});
        QCOMPARE(repaired.penalty, 1);
        QCOMPARE(repaired.moved.size(), 1);
        const api::Risk risk = api::risk(plan, repaired);
        QVERIFY(risk.jobs[0].onTimeChance == 0 && risk.jobs[1].onTimeChance > 0.95 &&
                risk.jobs[1].likelyUntil >= 4);
        QCOMPARE(api::tradeoff(plan).back().maxTardiness, 5);
        plan.maxTardiness = 4;
        QVERIFY(QString(refusal(plan).what()).contains("the least was 5"));
    }
    void aLineIsSolvedAndItsQueuesTimedAgain() {
        const api::Plan plan{
            .machines = {{.name = "Saw 1"},
                         {.name = "Saw 2", .speed = 1.5},
                         {.name = "Booth", .family = "white"}},
            .jobs =
                {{.name = "A", .times = {0, 30}, .due = 100, .families = {"red"}, .machineTimes = {{0, 40}}},
                 {.name = "B", .times = {24, 20}, .due = 70, .families = {"white"}},
                 {.name = "C", .times = {api::skip, 5}, .due = 200, .families = {"red"}}},
            .stages = {{"Cut", 2},
                       {.name = "Paint", .changeovers = {{"*", "white", 45}, {"*", "*", 15}}, .wait = 10}}};
        const api::Result result = api::solve(plan, {.objective = api::Objective::Makespan});
        QCOMPARE(result.penalty, 96);
        QVERIFY(result.optimal);
        QCOMPARE(result.jobs.back().machine, (std::vector{-1, 2}));
        QCOMPARE(api::evaluateQueues(plan, {0, 1, 2}, result.queues, {}, api::Objective::Makespan).penalty,
                 96);
        QVERIFY_THROWS_EXCEPTION(api::Error, api::evaluateQueues(plan, {0, 1, 2}, {{1}, {0}, {0, 1, 2}}));
    }
    void answersAsTheCoreDoes() {
        const api::Plan plan = api::generate(7, 3, 0.2, 0.4, 5);
        const InstancePtr instance = generateInstance({7, 3, {0.2, 0.4}, 5});
        QCOMPARE(api::algorithms().size(), solvers().size());
        for (const std::string& name : api::algorithms()) {
            const api::Result result =
                api::solve(plan, {name, api::Objective::Count, api::Hold::Last, {}, 200, 1});
            const Solution expected =
                solve(*findSolver(name), {instance, {Objective::Count, HoldRule::Last, {}, 200, 1}});
            QCOMPARE(result.penalty, static_cast<double>(expected.schedule->penalty()));
            Sequence sequence;
            for (const api::ScheduledJob& job : result.jobs)
                sequence.emplace_back(job.job);
            const Schedule timed(instance, sequence, HoldRule::Last, Objective::Count);
            for (const api::ScheduledJob& job : result.jobs) {
                const JobIndex index(job.job);
                QCOMPARE(job.start[1], static_cast<double>(timed.start(index, StageIndex(1))));
                QCOMPARE(job.status == api::Status::Tardy, timed.status(index) == JobStatus::Tardy);
                QCOMPARE(job.rejected, expected.rejected(index));
            }
        }
    }

    void decimalsAreExact() {
        // In doubles, 0.1 + 0.2 is past 0.3.
        const api::Plan plan{
            {{"M"}}, {{"A", {0.1}, 0, 0.1}, {"B", {0.2}, 0, 0.3}, {"C", {1}, 999'999'999'999, 1e12, 0.5}}};
        const api::Result result = api::evaluate(plan, {0, 1, 2}, api::Hold::None);
        QCOMPARE(result.jobs[1].status, api::Status::OnTime);
        QCOMPARE(result.jobs[2].status, api::Status::Early);
        QCOMPARE(result.penalty, 0.5);
        QVERIFY(api::evaluate(plan, {0, 1, 2}).jobs[2].end[0] == 999'999'999'999.0);
    }

    void shiftsAndHolidaysPauseTheWork() {
        using namespace std::chrono;
        const local_days monday(2027y / January / 11);
        const api::Plan plan{{{.name = "M", .shifts = {{8h, 16h}}, .holidays = {monday + days(1)}}},
                             {{"A", {600}, 0, 1e4}},
                             monday + 8h};
        // Eight hours on Monday, and two on Wednesday.
        QCOMPARE(api::evaluate(plan, {0}).jobs[0].end[0], 2 * 1440 + 120.0);
    }

    void steeringIsHonoured() {
        api::Plan plan = twoJobs();
        QCOMPARE(api::solve(plan).penalty, 2.0);
        plan.jobs[0].must = true;
        QCOMPARE(api::solve(plan).penalty, 5.0);
        plan.jobs[1].must = true;
        QCOMPARE(refusal(plan).jobs().size(), 2U);
        plan = twoJobs();
        plan.jobs[0].fixedStart = 1.5;
        QCOMPARE(api::solve(plan).jobs[0].start[0], 1.5);
    }

    void progressIsReportedAndAStopKeepsTheBest() {
        std::stop_source stop;
        double reported = -1;
        const api::Result result = api::solve(
            api::generate(300, 10, 0.2, 0.4),
            {.timeLimit = 1e6, .stop = stop.get_token(), .onProgress = [&](const api::Result& best) {
                 reported = best.penalty;
                 stop.request_stop();
             }});
        QCOMPARE(result.jobs.size(), 300U);
        QVERIFY(result.penalty <= reported);
    }

    void errorsNameThePlace() {
        const auto messageAfter = [](const auto& spoil) {
            api::Plan plan = twoJobs();
            spoil(plan);
            return QString(refusal(plan).what());
        };
        QCOMPARE(messageAfter([](auto& plan) { plan.jobs[1].earliest = 9; }),
                 "the earliest date is after the due date: \"B\"");
        QVERIFY(messageAfter([](auto& plan) {
                    plan.jobs[1].times.pop_back();
                }).startsWith("times needs one value for each machine: \"B\""));
        QVERIFY(messageAfter([](auto& plan) {
                    plan.jobs[0].due = std::nan("");
                }).startsWith("due is not a number from 0 to 10^12: \"A\""));
        QVERIFY(
            messageAfter([](auto& plan) { plan.machines[1].shifts.emplace_back(); }).contains("\"Weld\""));
        QCOMPARE(messageAfter([](auto& plan) { plan.jobs.clear(); }), "there are no jobs");
        QVERIFY(QString(refusal(twoJobs(), {"best"}).what()).contains("\"best\""));
        QVERIFY(QString(refusal(twoJobs(), {.threads = 0}).what()).startsWith("threads"));
        QVERIFY(QString(refusal(twoJobs(), {.hold = api::Hold::None}).what()).contains("hold"));
        QVERIFY_THROWS_EXCEPTION(api::Error, api::evaluate(twoJobs(), {0, 0}));
        QVERIFY_THROWS_EXCEPTION(api::Error, api::evaluate(twoJobs(), {0, 7}));
        QVERIFY_THROWS_EXCEPTION(api::Error, api::generate(0, 3));
    }
};

JITFLOW_SUITE(ApiTest);

} // namespace jitflow::test

#include "api_test.moc"
