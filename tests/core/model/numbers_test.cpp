#include "core/model/decimal.h"
#include "core/model/random.h"
#include "core/model/ratio.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void decimalsAreExact_data() {
        QTest::addColumn<qint64>("millionths");
        QTest::newRow("12") << qint64{12'000'000};
        QTest::newRow("0.1") << qint64{100'000};
        QTest::newRow(".5") << qint64{500'000};
        QTest::newRow("-2.") << qint64{-2'000'000};
        QTest::newRow("1.5E+3") << qint64{1'500'000'000};
        QTest::newRow("25e-6") << qint64{25};
        QTest::newRow("1.2500000000") << qint64{1'250'000};
        QTest::newRow("999999999999.999999") << qint64{999'999'999'999'999'999};
    }
    void decimalsAreExact() {
        QFETCH(qint64, millionths);
        const ParsedDecimal parsed = parseDecimal(QTest::currentDataTag());
        QCOMPARE(parsed.outcome, ParsedDecimal::Outcome::Exact);
        QCOMPARE(parsed.millionths, millionths);
        QCOMPARE(parseDecimal(formatDecimal(millionths, finestScale)).millionths, millionths);
    }

    void theSeventhPlaceRounds() {
        QCOMPARE(parseDecimal("0.1234565").millionths, 123'457);
        QCOMPARE(parseDecimal("0.1234564").millionths, 123'456);
        QCOMPARE(parseDecimal("1e-30").outcome, ParsedDecimal::Outcome::Rounded);
    }

    void otherTextIsRefused() {
        for (const char* text : {"", ".", "-", "1e", "1.2.3", "1,5", "nan", "inf", "0x10", "1 2"})
            QCOMPARE(parseDecimal(text).outcome, ParsedDecimal::Outcome::NotANumber);
        for (const char* text : {"1000000000000.000001", "1e13", "99999999999999999999999", "1e99999999999"})
            QCOMPARE(parseDecimal(text).outcome, ParsedDecimal::Outcome::TooLarge);
    }

    void ratiosThatDoublesCannotTellApart() {
        // n/(n+1) rises with n, here by about 10^-36.
        constexpr std::int64_t n = 1'000'000'000'000'000'000;
        QVERIFY((Ratio{n - 2, n - 1} < Ratio{n - 1, n}));
        QVERIFY(!(Ratio{n - 1, n} < Ratio{n - 2, n - 1}));
        QVERIFY((Ratio{n, 1} < Ratio{1, 0}));
    }

    void randomNumbersAreSplitMix64() {
        // The algorithm's first outputs for seed 0.
        Random random(0);
        QCOMPARE(random.next(), 0xE220'A839'7B1D'CDAFU);
        QCOMPARE(random.next(), 0x6E78'9E6A'A1B9'65F4U);
    }
};

JITFLOW_SUITE(NumbersTest);

} // namespace jitflow::test

#include "numbers_test.moc"
