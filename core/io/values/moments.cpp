#include "core/io/values/dates.h"
#include "core/model/decimal.h"

#include <QDate>
#include <QString>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <string_view>

namespace jitflow::io {

std::optional<Moment> ParsedDate::moment(DateOrder order, bool deadline) const {
    const std::optional<std::int64_t> day = days[static_cast<std::size_t>(order)];
    return day ? std::optional(*day * momentsPerDay + timeOfDay.value_or(deadline ? momentsPerDay : 0))
               : std::nullopt;
}

std::int64_t dayNumber(QDate date) {
    return QDate(1970, 1, 1).daysTo(date);
}

QDate dateOfDay(std::int64_t day) {
    return QDate(1970, 1, 1).addDays(day);
}

std::pair<std::int64_t, Moment> splitMoment(Moment moment) {
    const Moment rest = (moment % momentsPerDay + momentsPerDay) % momentsPerDay;
    return {(moment - rest) / momentsPerDay, rest};
}

Moment momentOf(const Dating& dating, Time time, Scale scale) {
    // Millions of years out, a date no longer matters, but an overflow would.
    const std::int64_t factor = finestScale.factor() / scale.factor();
    return dating.start * momentsPerMinute +
           std::clamp(time, -2 * endOfTime / factor, 2 * endOfTime / factor) * factor;
}

void appendIsoMoment(std::string& text, Moment moment, char separator) {
    const auto [day, rest] = splitMoment(moment);
    const QDate date = dateOfDay(day);
    const auto minutes = static_cast<int>(rest / momentsPerMinute);
    std::array<char, 40> digits{};
    text.append(digits.data(),
                std::snprintf(digits.data(), digits.size(), "%04d-%02d-%02d%c%02d:%02d", date.year(),
                              date.month(), date.day(), separator, minutes / 60, minutes % 60));
    if (const Moment part = rest % momentsPerMinute; part != 0) {
        const std::int64_t whole = (part * 60 + 500'000) / 1'000'000 * 1'000'000;
        const std::int64_t microseconds = (whole + 30) / 60 == part ? whole : part * 60;
        appendDecimal(text += microseconds < 10'000'000 ? ":0" : ":", microseconds, finestScale);
    }
}

std::string isoMoment(Moment moment, char separator) {
    std::string text;
    appendIsoMoment(text, moment, separator);
    return text;
}

std::optional<std::int64_t> compactDate(std::string_view text) {
    const QDate date =
        text.size() == 8 ? QDate::fromString(QString::fromLatin1(text.data(), 8), "yyyyMMdd") : QDate();
    return date.isValid() && date.year() >= 1990 && date.year() < 2100 ? std::optional(dayNumber(date))
                                                                       : std::nullopt;
}

std::optional<Moment> serialMoment(double serial, bool from1904) {
    if (!(serial >= 0 && serial < 2'950'000))
        return std::nullopt;
    const std::int64_t seconds = std::llround(serial * secondsIn(TimeUnit::Day));
    return (seconds * momentsPerMinute + 30) / 60 +
           dayNumber(from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)) * momentsPerDay;
}

double serialOf(Moment moment) {
    return static_cast<double>(moment - *serialMoment(0, false)) / momentsPerDay;
}

} // namespace jitflow::io
