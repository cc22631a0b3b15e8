#include "core/io/workbook/number_format.h"

#include "core/io/values/dates.h"
#include "core/model/decimal.h"

#include <QRegularExpression>

#include <cmath>

namespace jitflow::io {
namespace {

/// To the millisecond, which is the finest that a spreadsheet shows.
std::string lengthText(double days) {
    const long long milliseconds = std::llround(days * secondsIn(TimeUnit::Day) * 1000);
    const long long ofMinute = milliseconds % 60'000;
    return QString::asprintf("%lld:%02lld:", milliseconds / 3'600'000, milliseconds / 60'000 % 60)
               .toStdString() +
           (ofMinute < 10'000 ? "0" : "") + formatDecimal(ofMinute, {3});
}

} // namespace

NumberFormat NumberFormat::ofCode(QString code) {
    static const QRegularExpression elapsed(R"(\[(h+|m+|s+)\])", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|am/pm)",
                                             QRegularExpression::CaseInsensitiveOption);
    if (code.contains(elapsed))
        return {.clock = true};
    if (code.size() > 1 && code.count(u'0') == code.size())
        return {.digits = static_cast<int>(code.size())};
    code = code.remove(literals).toLower();
    const bool clock = code.contains(u'h') || code.contains(u's');
    // Beside hours or seconds, an m stands for minutes.
    return {code.contains(u'y') || (!clock && code.contains(u'm')), code.contains(u'd'), clock};
}

NumberFormat NumberFormat::builtIn(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33)
        return {.clock = true};
    const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return {date, date, id == 22};
}

std::string NumberFormat::textOf(double days, bool from1904) const {
    // A length may be shown with a day, and a date with its time alone, so the size decides.
    constexpr double longestLength = 1000;
    const std::optional<Moment> moment = serialMoment(days, from1904);
    if (!moment)
        return {};
    if (days < longestLength && (!calendar || days != std::floor(days)))
        return lengthText(days);
    if (*moment % momentsPerDay != 0)
        return isoMoment(*moment);
    // With its seconds, so that a whole column of midnights is taken for dates that have no time.
    return isoMoment(*moment).substr(0, 10) + (clock ? " 00:00:00" : "");
}

} // namespace jitflow::io
