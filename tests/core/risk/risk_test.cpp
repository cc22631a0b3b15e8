#include "core/explain/promise.h"
#include "core/risk/risk.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/scalar_sampling.h"
#include "tests/support/suite.h"

#include <cmath>

namespace jitflow::test {

class RiskTest : public QObject {
    Q_OBJECT

    static Schedule inFileOrder(const InstancePtr& instance, HoldRule hold = HoldRule::Release) {
        return {instance, inputSequence(*instance), hold, Objective::Weighted};
    }

    static double lognormalBelow(double limit, double mean, double spread) {
        const double sigma = std::sqrt(std::log1p(spread * spread));
        return std::erfc(-(std::log(limit / mean) / sigma + sigma / 2) / std::sqrt(2)) / 2;
    }

    static void steadyTimesGiveThePlan(const SolveRequest& request) {
        for (const bool late : {false, true}) {
            const Schedule plan = inFileOrder(changed(*request.instance,
                                                      [&](InstanceData& data) {
                                                          data.spread = 0;
                                                          data.lateStartBuffer =
                                                              late ? std::optional<Time>(1) : std::nullopt;
                                                      }),
                                              request.options.hold);
            const Risk risk = estimateRisk(plan, {3});
            for (const JobIndex job : plan.sequence()) {
                QCOMPARE(risk.jobs[job].onTimeChance, plan.status(job) == JobStatus::OnTime ? 1 : 0);
                QVERIFY(risk.jobs[job].likelyFinish == (Period{plan.finish(job), plan.finish(job)}));
            }
        }
    }

    /// Two shifts, a stop, parallel machines, changeovers, a wait, and each rule for breaks.
    static InstancePtr datedLine(const std::function<void(InstanceData&)>& change = [](InstanceData&) {}) {
        InstanceData data;
        data.dating = Dating{4 * minutesPerDay + 360};
        data.familyNames = {"a", "b"};
        data.spread = 200'000;
        for (const char* name : {"Cut", "Oven", "Paint"})
            data.addStage(name, {{{.from = 360, .until = name[0] == 'P' ? 840 : 1320}}});
        data.machines.push_back(
            {"Booth", StageIndex(2), {{{.from = 480, .until = 1080}}, {}, {{1500, 1700}}}});
        data.stages[0].changeovers = {{.time = 20}};
        data.stages[1] = {.name = "Oven", .wait = 90, .breaks = Breaks::Unattended};
        data.stages[2].breaks = Breaks::Whole;
        Random random(4);
        for (int job = 0; job < 30; ++job) {
            data.addJob(
                "J" + std::to_string(job), {},
                std::array{random.between(20, 120), random.between(40, 150), random.between(30, 150)});
            data.setFamily(JobIndex(job), random.below(2));
        }
        change(data);
        const InstancePtr undue = makeInstance(data);
        for (const JobIndex job : undue->jobs())
            data.jobs[job].due = inFileOrder(undue).finish(job) + random.between(0, 60);
        return makeInstance(std::move(data));
    }

private slots:
    void oneOperationMatchesTheClosedForm() {
        for (const auto& [due, spread] : {std::pair(1000, 0.1), {1100, 0.1}, {850, 0.1}, {1500, 0.6}}) {
            const Schedule plan = inFileOrder(changed(
                *fromCsv("job,due,weight,M\nA," + QByteArray::number(due) + ",4,1000\n"),
                [millionths = std::llround(spread * 1e6)](InstanceData& data) { data.spread = millionths; }));
            const Risk risk = estimateRisk(plan, {200'000});
            const double chance = lognormalBelow(due, 1000, spread);
            QVERIFY(std::abs(risk.jobs[0].onTimeChance - chance) < 2 * risk.chanceMargin());
            QVERIFY(std::abs(risk.expectedPenalty - 4 * (1 - chance)) < 2 * risk.penaltyMargin);
            QVERIFY(
                std::abs(lognormalBelow(static_cast<double>(risk.jobs[0].likelyFinish.from), 1000, spread) -
                         0.1) < 0.015);
            QVERIFY(
                std::abs(lognormalBelow(static_cast<double>(risk.jobs[0].likelyFinish.until), 1000, spread) -
                         0.9) < 0.015);
        }
    }

    void withoutSpreadEverySampleIsThePlan() {
        forAwkwardLines(200, 5, 3, steadyTimesGiveThePlan);
        forSteeredRequests(200, 7, steadyTimesGiveThePlan);
    }

    void aDatedLineMatchesAnIndependentSimulation() {
        const InstancePtr line = datedLine();
        const InstancePtr oneClock = datedLine([](InstanceData& data) {
            data.stages[1] = {"Oven"};
            data.stages[2].breaks = Breaks::Pause;
            for (Machine& machine : data.machines)
                machine.calendar = data.machines.front().calendar;
        });
        for (const InstancePtr& instance : {line, oneClock}) {
            const Schedule plan = inFileOrder(instance);
            const Risk risk = estimateRisk(plan, {8000});
            const std::vector<double> chances = chancesOneByOne(plan, 4000, 2);
            for (const JobIndex job : instance->jobs())
                QVERIFY2(std::abs(risk.jobs[job].onTimeChance - chances[job]) < 0.035,
                         instance->jobName(job).c_str());
            QVERIFY(std::any_of(chances.begin(), chances.end(),
                                [](double chance) { return chance > 0.3 && chance < 0.8; }));
        }
    }

    void theMarginCoversWhatOtherSeedsFind() {
        const Schedule plan = inFileOrder(datedLine());
        const double truth = expectedPenalty(plan, {100'000});
        int covered = 0;
        for (std::uint64_t seed = 2; seed < 62; ++seed) {
            const Risk risk = estimateRisk(plan, {.seed = seed});
            covered += std::abs(risk.expectedPenalty - truth) <= risk.penaltyMargin ? 1 : 0;
        }
        QVERIFY(covered >= 52);
        QCOMPARE(estimateRisk(plan).expectedPenalty, expectedPenalty(plan));
    }

    void theJobsAtRiskAndTheStageThatMattersAreNamed() {
        const Schedule plan = inFileOrder(fromCsv("job,due,Cut,Weld\nA,200,1,100\nB,205,1,100\nC,1,1,1\n"));
        QCOMPARE(names(plan.instance(), jobsAtRisk(plan, estimateRisk(plan))), "B");
        QCOMPARE(findCulprit(plan).value().stage, StageIndex(1));
        QVERIFY(!findCulprit(inFileOrder(fromCsv("job,due,Cut\nA,200,1\n"))));
    }

    void lateStartsCostSafetyUnlessThereIsABuffer() {
        const InstancePtr plan = fromCsv("job,due,Cut,Weld\nA,900,10,500\nB,620,100,100\n");
        const auto chanceWith = [&](std::optional<Time> buffer) {
            return estimateRisk(inFileOrder(changed(*plan,
                                                    [&](InstanceData& data) {
                                                        data.stages[1].spread = 0;
                                                        data.lateStartBuffer = buffer;
                                                    })))
                .jobs[1]
                .onTimeChance;
        };
        QCOMPARE(chanceWith({}), 1);
        QVERIFY(chanceWith(0) < 0.9);
        QCOMPARE(chanceWith(60), 1);
    }

    void aSafePromiseHoldsNineTimesInTen() {
        const Schedule plan = inFileOrder(fromCsv("job,due,Cut\nA,1000,1000\nNew,0,2000\n"));
        const SafePromise safe = findSafePromise(findPromise(plan, JobIndex(1), {}), JobIndex(1));
        const Schedule promised =
            inFileOrder(changed(plan.instance(), [&](InstanceData& data) { data.jobs[1].due = safe.date; }));
        QVERIFY(std::abs(chancesOneByOne(promised, 4000, 0)[1] - 0.9) < 0.03);
    }
};

JITFLOW_SUITE(RiskTest);

} // namespace jitflow::test

#include "risk_test.moc"
