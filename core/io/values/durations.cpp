#include "core/io/values/durations.h"

#include "core/io/text/encoding.h"

#include <QHash>
#include <QStringList>

#include <algorithm>

namespace jitflow::io {
namespace {

constexpr std::int64_t longestDuration = limits::value * finestScale.factor();

bool addPart(Duration& duration, std::string_view number, TimeUnit unit, DecimalMark mark) {
    const ParsedDecimal parsed = parseNumber(number, mark);
    if (!parsed.valid() || parsed.millionths < 0 ||
        parsed.millionths > (longestDuration - duration.microseconds) / secondsIn(unit))
        return false;
    duration = {duration.microseconds + parsed.millionths * secondsIn(unit), unit};
    return true;
}

/// Takes the characters of one class off the front, and the spaces behind them.
std::string_view takeRun(std::string_view& text, bool number) {
    const auto belongs = [&](char character) {
        const bool digit = character >= '0' && character <= '9';
        return number ? digit || character == '.' || character == ',' : !digit && character != ' ';
    };
    const std::string_view run =
        text.substr(0, std::find_if_not(text.begin(), text.end(), belongs) - text.begin());
    text.remove_prefix(std::min(text.find_first_not_of(' ', run.size()), text.size()));
    return run;
}

std::optional<Duration> parseClockDuration(std::string_view text, DecimalMark mark) {
    Duration duration;
    for (const TimeUnit unit : {TimeUnit::Hour, TimeUnit::Minute, TimeUnit::Second}) {
        const std::string_view part = takeRun(text, true);
        const bool shaped = unit == TimeUnit::Hour
                                ? part.find_first_of(".,") == std::string_view::npos
                                : part.size() >= 2 && part[0] < '6' &&
                                      (part.size() == 2 || (unit == TimeUnit::Second && part[2] < '0'));
        if (!shaped || !addPart(duration, part, unit, mark))
            return std::nullopt;
        if (!text.starts_with(':'))
            break;
        text.remove_prefix(1);
    }
    // 1:30:00 is as coarse as 1:30.
    duration.unit = duration.microseconds % 60'000'000 == 0 ? TimeUnit::Minute : TimeUnit::Second;
    return text.empty() || unitNamed(text) == TimeUnit::Hour ? std::optional(duration) : std::nullopt;
}

} // namespace

std::optional<TimeUnit> unitNamed(std::string_view word) {
    static const QHash<QString, TimeUnit> units = [] {
        const QStringList names{
            "s sec secs second seconds sek sekunde sekunden seconde secondes seg segundo segundos",
            "m mn min mins minute minutes minuten minuto minutos minuti",
            "h hr hrs hour hours std stunde stunden heure heures hora horas ore",
            "d day days t tag tage tagen j jour jours dia dias día días giorni"};
        QHash<QString, TimeUnit> found;
        for (int unit = 0; unit < names.size(); ++unit)
            for (const QString& name : names[unit].split(u' '))
                found.insert(name, static_cast<TimeUnit>(unit));
        return found;
    }();
    if (word.ends_with('.'))
        word.remove_suffix(1);
    const auto found = units.find(fromUtf8(word).toLower());
    return found == units.end() ? std::nullopt : std::optional(*found);
}

std::optional<Duration> parseDuration(std::string_view text, DecimalMark mark) {
    std::string plain = withPlainDigits(text);
    if (plain.find(':') != std::string::npos)
        return parseClockDuration(plain, mark);
    // In ISO 8601, an M before the T would be months.
    if (const std::size_t time = plain.find('T'); plain.starts_with('P') && time < plain.find('M'))
        plain.erase(time, 1).erase(0, 1);
    std::optional<Duration> duration;
    for (std::string_view rest = plain; !rest.empty();) {
        const std::string_view number = takeRun(rest, true);
        const std::string_view word = takeRun(rest, false);
        const bool minutesOfHour =
            word.empty() && duration && duration->unit == TimeUnit::Hour && number.size() == 2;
        const std::optional<TimeUnit> unit = minutesOfHour ? TimeUnit::Minute : unitNamed(word);
        if (!unit || (duration && *unit >= duration->unit))
            return std::nullopt;
        duration = duration.value_or(Duration());
        if (!addPart(*duration, number, *unit, mark))
            return std::nullopt;
    }
    return duration;
}

} // namespace jitflow::io
