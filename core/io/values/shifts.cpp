#include "core/io/values/shifts.h"

#include "core/model/input_error.h"

#include <QLocale>
#include <QRegularExpression>

#include <utility>

namespace jitflow::io {
namespace {

/// From 0 for Monday.
std::optional<int> weekdayNamed(const QString& word) {
    for (const QLocale locale : {QLocale::English, QLocale::German, QLocale::French})
        for (int day = 0; day < 7; ++day)
            if (word.size() >= 2 && locale.dayName(day + 1).startsWith(word, Qt::CaseInsensitive))
                return day;
    return std::nullopt;
}

} // namespace

std::vector<Shift> parseShifts(const QString& text) {
    static const QRegularExpression item(
        R"([\s,;]*(?:(?<firstDay>\p{L}+)\.?(?:\s*[-–]\s*(?<lastDay>\p{L}+)\.?)?|)"
        R"((?<fromHour>\d\d?)(?::(?<fromMinute>[0-5]\d))?\s*[-–]\s*(?<untilHour>\d\d?)(?::(?<untilMinute>[0-5]\d))?\b)[\s,;]*)");
    if (text.trimmed() == aroundTheClock)
        return {};
    const auto require = [&](bool holds) {
        if (!holds)
            throw InputError({.fault = Fault::NotShifts, .value = text.toStdString()});
    };

    std::vector<Shift> shifts;
    std::array<bool, 7> days{};
    bool daysUsed = false;
    for (qsizetype at = 0; at < text.size();) {
        const QRegularExpressionMatch match = item.match(text, at, QRegularExpression::NormalMatch,
                                                         QRegularExpression::AnchorAtOffsetMatchOption);
        require(match.hasMatch());
        at = match.capturedEnd();
        if (match.hasCaptured("fromHour")) {
            const auto minutes = [&](const QString& edge) {
                return 60 * match.captured(edge + "Hour").toInt() + match.captured(edge + "Minute").toInt();
            };
            require(days != std::array<bool, 7>{} && minutes("from") < minutesPerDay &&
                    minutes("until") <= minutesPerDay);
            shifts.push_back({days, minutes("from"), minutes("until")});
            daysUsed = true;
            continue;
        }
        const std::optional<int> first = weekdayNamed(match.captured("firstDay"));
        const std::optional<int> last =
            match.hasCaptured("lastDay") ? weekdayNamed(match.captured("lastDay")) : first;
        require(first && last);
        if (std::exchange(daysUsed, false))
            days = {};
        for (int day = *first; day <= *last + (*last < *first ? 7 : 0); ++day)
            days[day % 7] = true;
    }
    require(daysUsed);
    return shifts;
}

QString shiftsEntry(const std::vector<Shift>& shifts) {
    const auto dayName = [](int day) { return QLocale::c().dayName(day + 1, QLocale::ShortFormat); };
    QStringList entries;
    for (const Shift& shift : shifts) {
        QStringList days;
        for (int first = 0; first < 7; ++first) {
            const auto last =
                static_cast<int>(std::find(shift.days.begin() + first, shift.days.end(), false) -
                                 shift.days.begin()) -
                1;
            if (last >= first)
                days << (last == first ? dayName(first) : dayName(first) + u'-' + dayName(last));
            first = std::max(first, last);
        }
        if (!days.isEmpty())
            entries << days.join(", ") + QString::asprintf(" %02d:%02d-%02d:%02d", shift.from / 60,
                                                           shift.from % 60, shift.until / 60,
                                                           shift.until % 60);
    }
    return entries.join("; ");
}

} // namespace jitflow::io
