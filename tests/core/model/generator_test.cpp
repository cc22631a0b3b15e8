#include "core/model/generator.h"
#include "core/model/input_error.h"
#include "tests/support/instances.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class GeneratorTest : public QObject {
    Q_OBJECT

private slots:
    void valuesLieInThePapersRanges() {
        const InstancePtr instance = generateInstance({2000, 4, {0.2, 0.6}, 5});
        double work = 0;
        double load = 0;
        for (int machine = 0; machine < 4; ++machine) {
            work += static_cast<double>(instance->stageLoad(StageIndex(machine)));
            load = std::max(load, static_cast<double>(instance->stageLoad(StageIndex(machine))));
        }
        const double makespan = (work + 1999 * load) / 2000;
        Time spread = 0;
        Time width = 0;
        for (JobIndex index(0); index < 2000; ++index) {
            const Job& job = instance->job(index);
            QVERIFY(job.weight >= 1 && job.weight <= 10);
            QVERIFY(job.due >= job.earliest + instance->totalTime(index));
            spread = std::max(spread, job.earliest);
            width = std::max(width, job.due - job.earliest - instance->totalTime(index));
        }
        QCOMPARE(*std::min_element(instance->data().times.begin(), instance->data().times.end()), 1);
        QCOMPARE(*std::max_element(instance->data().times.begin(), instance->data().times.end()), 99);
        QVERIFY(spread <= 0.2 * makespan && spread > 0.19 * makespan);
        QVERIFY(width <= 0.6 * makespan && width > 0.59 * makespan);
    }

    // Saved experiments name their instances by seed alone, so this table must never change.
    void oneSeedGivesOneInstanceForGood() {
        QCOMPARE(toCsv(*generateInstance({3, 2, {0.4, 0.6}, 1})),
                 "job,earliest,due,weight,M1,M2\nJ1,67,225,1,87,53\nJ2,51,225,9,30,85\nJ3,22,110,1,1,4\n");
    }

    void sizesPastALimitAreRefused() {
        QVERIFY_THROWS_EXCEPTION(InputError, generateInstance({2'000'000'000, 3}));
        QVERIFY_THROWS_EXCEPTION(InputError, generateInstance({10, 501}));
        QVERIFY_THROWS_EXCEPTION(InputError, generateInstance({1'000'000, 21}));
    }
};

JITFLOW_SUITE(GeneratorTest);

} // namespace jitflow::test

#include "generator_test.moc"
