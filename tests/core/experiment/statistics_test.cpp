#include "core/experiment/experiment_runner.h"
#include "core/io/experiment/experiment_tables.h"
#include "core/io/experiment/published.h"
#include "tests/support/instances.h"
#include "tests/support/suite.h"

#include <QBuffer>

namespace jitflow::test {

class StatisticsTest : public QObject {
    Q_OBJECT

    static QString written(const QString& suffix, const ExperimentSummary& summary) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        io::tableFormatOf("." + suffix).write(io::resultTables(summary, false), buffer);
        return buffer.data();
    }

private slots:
    void theAnovaOfThePublishedColumns() {
        for (const auto& [objective, f, p, t] : {std::tuple(Objective::Weighted, 0.1743, 0.84, 10.42),
                                                 std::tuple(Objective::Count, 0.7188, 0.49, 9.76)}) {
            const std::vector<Sample> columns = io::publishedColumns(objective);
            const Anova anova = analyseVariance(columns).value();
            QCOMPARE(std::pair(anova.betweenFreedom, anova.withinFreedom), std::pair(2, 117));
            QVERIFY(std::abs(*anova.f - f) < 0.00005);
            QVERIFY(std::abs(*anova.p - p) < 0.005);
            QVERIFY(std::abs(anova.criticalF - 3.074) < 0.001);
            QVERIFY(std::abs(*testPairs(columns[1], columns[2]).value().t - t) < 0.005);
        }
    }

    void smallSamples() {
        const Description values = describe({4, 1, 9, 2});
        QCOMPARE(values.median, 3.0);
        QCOMPARE(*values.variance, 38.0 / 3);
        // The differences 1, 2 and 3 have a standard error of 1/√3, and t(0.975; 2) is 4.3027.
        const PairedTest test = testPairs({2, 4, 6}, {1, 2, 3}).value();
        QVERIFY(std::abs(test.high - (2 + 4.3027 / std::sqrt(3))) < 0.001);
        QVERIFY(!testPairs({1, 2}, {1, 2}).value().p);
        QVERIFY(!analyseVariance({{0.1, 0.1, 0.1}, {2, 2}}).value().f);
        QVERIFY(!analyseVariance({{1}, {2}}));
    }

    // The references are means of 600 instances from another implementation, so they differ by sampling error
    // only.
    void f1MeansAgreeWithAnIndependentGenerator() {
        for (const auto& [machines, jobs, count, weighted] :
             {std::tuple(3, 10, 2.3, 11.3), std::tuple(3, 80, 23.0, 122.4),
              std::tuple(12, 80, 25.7, 135.1)}) {
            for (const auto& [objective, expected] :
                 {std::pair(Objective::Count, count), std::pair(Objective::Weighted, weighted)}) {
                std::array<Sample, 10> byPair;
                for (int replication = 1; replication <= 600; ++replication) {
                    const InstancePtr instance = generateInstance(instanceOf(
                        presetSettings(Preset::Small), {objective, machines, jobs, replication, "f1"}));
                    byPair[replication % 10].push_back(static_cast<double>(
                        solveWith("f1", {instance, {.objective = objective}}).schedule->penalty()));
                }
                double mean = 0;
                double variance = 0;
                for (const Sample& sample : byPair) {
                    mean += describe(sample).mean / 10;
                    variance += *describe(sample).variance / 10;
                }
                QVERIFY2(std::abs(mean - expected) < 3 * std::sqrt(2 * variance / 600) + 0.05,
                         QByteArray::number(mean));
            }
        }
    }

    void aCutOffRunIsNeverCalledOptimal() {
        const ExperimentSettings settings{.jobs = {10},
                                          .machines = {3},
                                          .replications = 2,
                                          .algorithms = {"f1", "auto"},
                                          .objectives = {Objective::Count}};
        std::vector<Run> runs{{{Objective::Count, 3, 10, 1, "f1"}, 5, {}, 0.001},
                              {{Objective::Count, 3, 10, 1, "auto"}, 2, 2, 0.5}};
        QVERIFY(
            written("md", {settings, runs}).contains("| F1 | gap | ms | Optimum | bound | proven | ms |"));
        runs.push_back({{Objective::Count, 3, 10, 2, "f1"}, 8, {}, 0.003});
        runs.push_back({{Objective::Count, 3, 10, 2, "auto"}, 4, 3, 10});
        QVERIFY(!written("md", {settings, runs}).contains("Optimum"));
        QVERIFY(written("md", {settings, runs})
                    .contains("| 3 | 10 | 2 | 6.50 | ≥3.50 | 2.00 | 3.00 | 2.50 | 50% | ≥5250 |"));
        QVERIFY(written("tex", {settings, runs}).contains("2.50 & 50\\% & $\\geq$5250 \\\\"));
        QLocale::setDefault(QLocale::German);
        const QString csv = written("csv", {settings, runs});
        QLocale::setDefault(QLocale::c());
        QCOMPARE(csv, "machines,jobs,runs,f1_penalty,f1_gap,f1_ms,auto_penalty,auto_bound,auto_proven,auto_"
                      "ms\n3,10,2,6.5,3.5,2,3,2.5,0.5,5250\n");
    }
};

JITFLOW_SUITE(StatisticsTest);

} // namespace jitflow::test

#include "statistics_test.moc"
