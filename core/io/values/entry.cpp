#include "core/io/values/entry.h"

#include "core/io/text/encoding.h"
#include "core/io/values/durations.h"
#include "core/model/input_error.h"
#include "core/model/rules.h"
#include "core/model/time_units.h"

#include <QLocale>

#include <algorithm>

namespace jitflow::io {
namespace {

[[noreturn]] void refuseEntry(Fault fault, const QString& text) {
    throw InputError(
        {.fault = text.trimmed().isEmpty() ? Fault::EmptyCell : fault, .value = text.toStdString()});
}

ParsedDecimal inEitherMark(const QString& text, DecimalMark mark) {
    const std::string plain = text.trimmed().toStdString();
    const ParsedDecimal parsed = parseNumber(plain, mark);
    return parsed.outcome == ParsedDecimal::Outcome::NotANumber
               ? parseNumber(plain, mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point)
               : parsed;
}

} // namespace

// A locale with the month first tells nothing, as it is the default of many systems that never chose it.
Entry::Entry(std::optional<Dating> dating)
    : dating_(dating), mark_(localMark()),
      dayFirst_(dating && QLocale().language() != QLocale::C &&
                QLocale().dateFormat(QLocale::ShortFormat).startsWith(u'd')) {}

DecimalMark Entry::localMark() {
    return QLocale().decimalPoint() == u"," ? DecimalMark::Comma : DecimalMark::Point;
}

bool Entry::yesOrNo(const QString& text) {
    static const QStringList yes{"x",    "1",  "y",  "yes", "true",      "ja",         "wahr", "oui",
                                 "vrai", "si", "sí", "sim", "verdadero", "verdadeiro", "✓"};
    static const QStringList no{"",       "-",   "0",    "n",   "no",  "false", "nein",
                                "falsch", "non", "faux", "não", "nao", "falso"};
    const QString word = text.trimmed().toLower();
    if (!yes.contains(word) && !no.contains(word))
        refuseEntry(Fault::NotYesOrNo, text);
    return yes.contains(word);
}

std::int64_t Entry::number(const QString& text) const {
    const ParsedDecimal parsed = inEitherMark(text, mark_);
    if (!parsed.valid())
        refuseEntry(parsed.outcome == ParsedDecimal::Outcome::TooLarge ? Fault::ValueTooLarge
                                                                       : Fault::NotANumber,
                    text);
    if (parsed.millionths < 0)
        refuseEntry(Fault::Negative, text);
    return parsed.millionths;
}

Time Entry::length(const QString& text) const {
    if (!dating_)
        return number(text);
    if (inEitherMark(text, mark_).outcome != ParsedDecimal::Outcome::NotANumber)
        return convertTime(number(text), dating_->unit, TimeUnit::Minute);
    for (const DecimalMark mark : {mark_, DecimalMark::Point, DecimalMark::Comma})
        if (const std::optional<Duration> duration = parseDuration(text.trimmed().toStdString(), mark))
            return convertTime(duration->microseconds, TimeUnit::Second, TimeUnit::Minute);
    refuseEntry(Fault::NotADuration, text);
}

Moment Entry::moment(const QString& text, bool deadline) const {
    const ParsedDate parsed = parseDateNear(text.trimmed().toStdString(), dating_->start * momentsPerMinute);
    if (!parsed.valid())
        refuseEntry(Fault::NotADate, text);
    if (parsed.ambiguous() && !parsed.dotted && !dayFirst_)
        refuseEntry(Fault::AmbiguousDate, text);
    return *parsed.moment(parsed.days[0] ? DateOrder::DayFirst : DateOrder::MonthFirst, deadline);
}

Time Entry::date(const QString& text, bool deadline) const {
    if (!dating_ || inEitherMark(text, mark_).valid())
        return length(text);
    const Moment start = dating_->start * momentsPerMinute;
    // The day on which the plan starts means its start.
    if (const Moment latest = moment(text, true);
        latest < start || (latest == start && latest != moment(text, false)))
        throw InputError(
            {.fault = Fault::BeforeStart, .value = text.toStdString(), .other = isoMoment(start)});
    return std::max<Time>(0, moment(text, deadline) - start);
}

Time Entry::dueDate(const QString& text) const {
    return text.trimmed().isEmpty() ? noDueDate : pastDate(text, true);
}

Time Entry::pastDate(const QString& text, bool deadline) const {
    if (dating_ && !inEitherMark(text, mark_).valid())
        return moment(text, deadline) - dating_->start * momentsPerMinute;
    return inEitherMark(text, mark_).millionths < 0 ? -length(text.trimmed().mid(1)) : length(text);
}

Period Entry::period(const QString& from, const QString& until) const {
    Period found{date(from), 0};
    const bool clockOnly = dating_ && until.trimmed().size() <= 5 && until.contains(u':');
    found.until = date(clockOnly ? text(found.from).section(u' ', 0, 0) + u' ' + until : until, true);
    if (found.until <= found.from)
        throw InputError({.fault = Fault::EmptyStop, .value = (from + " – " + until).toStdString()});
    return found;
}

std::int64_t Entry::day(const QString& text) const {
    return splitMoment(moment(text, false)).first;
}

QString Entry::text(Time millionths) const {
    return dating_ ? QString::fromStdString(isoMoment(momentOf(*dating_, millionths, finestScale)))
                   : decimalText(millionths, finestScale);
}

QString Entry::lengthText(Time millionths) const {
    if (!dating_)
        return decimalText(millionths, finestScale);
    const int minutes = secondsIn(dating_->unit) / 60;
    return minutes > 0 && millionths % minutes == 0 && millionths / minutes % 10'000 == 0
               ? decimalText(millionths / minutes, finestScale) + " " + fromUtf8(keyword(dating_->unit))
               : decimalText(millionths, finestScale) + " min";
}

QString entryText(const Instance& instance, Time time) {
    return instance.dating()
               ? QString::fromStdString(isoMoment(momentOf(*instance.dating(), time, instance.timeScale())))
               : decimalText(time, instance.timeScale());
}

} // namespace jitflow::io
