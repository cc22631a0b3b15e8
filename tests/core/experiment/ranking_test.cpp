#include "core/experiment/ranking.h"
#include "tests/support/suite.h"

#include <QTest>

namespace jitflow::test {

class RankingTest : public QObject {
    Q_OBJECT

private slots:
    void wilcoxonMatchesDarwinsMaize() {
        // The differences of the 15 pairs, as Fisher analysed them.
        const Sample differences{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75};
        const SignedRankTest test = testSignedRanks(differences, Sample(15));
        QCOMPARE(std::tuple(test.firstWins, test.secondWins, test.w), std::tuple(2, 13, 24.0));
        QCOMPARE(*test.p, 0.041259765625);
    }

    void wilcoxonSharesRanksAndDropsEqualPairs() {
        // Ranks 1.5, 1.5 and 3: three of the eight patterns of signs give a sum of at most 1.5.
        const SignedRankTest test = testSignedRanks({1, -1, 2, 0}, Sample(4));
        QCOMPARE(std::pair(test.w, *test.p), std::pair(1.5, 0.75));
        QVERIFY(!testSignedRanks({1, 2}, {1, 2}).p);

        // With equal sizes it is the sign test: 40 against 20 is 2.58 standard deviations.
        Sample signs(60, 1);
        std::fill_n(signs.begin(), 20, -1);
        QVERIFY(std::abs(*testSignedRanks(signs, Sample(60)).p - 0.009823) < 1e-6);
    }

    void deviationsProfilesAndWorstInstances() {
        const std::vector<InstanceOutcome> outcomes{{{.replication = 1, .algorithm = ""}, {10, 15}},
                                                    {{.replication = 2, .algorithm = ""}, {0, 2}},
                                                    {{.replication = 3, .algorithm = ""}, {8, 6}, 8},
                                                    {{.replication = 4, .algorithm = ""}, {4, 4}, 2}};
        QCOMPARE(outcomes[2].deviation(1), -0.25);
        const std::vector<ProfilePoint> profile = performanceProfile(outcomes, 1);
        QCOMPARE(profile.size(), 3);
        QCOMPARE(std::tuple(profile[0].share, profile[1].ratio, profile[2].ratio, profile[2].share),
                 std::tuple(0.25, 1.5, 2.0, 0.75));
        std::vector<int> worst;
        for (const InstanceOutcome& outcome : worstInstances(outcomes, 1, 9))
            worst.push_back(outcome.key.replication);
        QCOMPARE(worst, (std::vector{2, 4, 1}));
    }
};

JITFLOW_SUITE(RankingTest);

} // namespace jitflow::test

#include "ranking_test.moc"
