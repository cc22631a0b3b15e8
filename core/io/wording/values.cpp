#include "core/io/wording/values.h"

#include "core/io/text/encoding.h"
#include "core/io/values/dates.h"
#include "core/model/decimal.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>
#include <string>

namespace jitflow::io {
namespace {

/// The window sets the thousands of long numbers apart. The command line does not, as scripts read its text.
QString groupedText(std::int64_t value, Scale scale) {
    static const bool inWindow =
        QCoreApplication::instance() && QCoreApplication::instance()->inherits("QGuiApplication");
    constexpr std::int64_t leastGrouped = 10'000;
    const std::int64_t whole = value / scale.factor();
    const QString plain = decimalText(value, scale);
    return inWindow && std::abs(whole) >= leastGrouped
               ? countText(whole) + plain.mid(QString::number(whole).size())
               : plain;
}

QStringList dayAndClock(const Instance& instance, Time time, bool end) {
    constexpr Moment halfSecond = momentsPerMinute / 120;
    auto [day, rest] = splitMoment(momentOf(*instance.dating(), time, instance.timeScale()) + halfSecond);
    auto seconds = static_cast<int>(rest * 60 / momentsPerMinute);
    if (end && seconds == 0) {
        --day;
        seconds = secondsIn(TimeUnit::Day);
    }
    return {dayText(*instance.dating(), day),
            clockText(seconds / 60) +
                (seconds % 60 == 0 ? QString() : QString::asprintf(":%02d", seconds % 60))};
}

/// With dates, times count minutes, whatever the plan's unit.
bool countsInOwnUnit(const Instance& instance) {
    return !instance.dating() || instance.dating()->unit == TimeUnit::Minute;
}

/// Of a dated plan's unit, if that is exact. No finer, as 0.125 hours says less than 7 min 30 s.
std::optional<std::int64_t> inHundredths(const Instance& instance, Time span) {
    const std::int64_t perUnit = secondsIn(instance.dating()->unit) * instance.timeScale().factor();
    return span < endOfTime / 6000 && span * 6000 % perUnit == 0 ? std::optional(span * 6000 / perUnit)
                                                                 : std::nullopt;
}

} // namespace

QString plainText(std::string_view text) {
    QString result = fromUtf8(text);
    for (QChar& character : result)
        if (character.category() == QChar::Other_Control || character.isNonCharacter())
            character = u' ';
    return result;
}

QString jobText(const Instance& instance, JobIndex job) {
    return plainText(instance.jobName(job));
}

QString jobListText(const Instance& instance, std::span<const JobIndex> jobs, std::size_t most) {
    QStringList names;
    for (const JobIndex job : jobs.first(jobs.size() <= most ? jobs.size() : most - 1))
        names << jobText(instance, job);
    if (jobs.size() > most)
        names << QCoreApplication::translate("Values", "%1 more")
                     .arg(countText(std::ssize(jobs) - names.size()));
    return listText(names);
}

QString listText(QStringList items) {
    if (items.size() < 2)
        return items.value(0);
    const QString last = items.takeLast();
    return QCoreApplication::translate("Values", "%1 and %2").arg(items.join(", "), last);
}

QString stageText(const Instance& instance, StageIndex stage) {
    return plainText(instance.stage(stage).name);
}

QString machineText(const Instance& instance, MachineIndex machine) {
    return plainText(instance.machine(machine).name);
}

QString dayText(const Dating& dating, std::int64_t day) {
    const QDate date = dateOfDay(day);
    const bool sameYear = date.year() == dateOfDay(splitMoment(dating.start * momentsPerMinute).first).year();
    return QLocale().toString(
        date, sameYear ? QCoreApplication::translate("Values", "ddd d MMM", "date format")
                       : QCoreApplication::translate("Values", "ddd d MMM yyyy", "date format"));
}

QString clockText(int minutes) {
    return QString::asprintf("%02d:%02d", minutes / 60, minutes % 60);
}

QString timeText(const Instance& instance, Time time) {
    return instance.dating() ? dayAndClock(instance, time, false).join(u' ')
                             : groupedText(time, instance.timeScale());
}

QString endText(const Instance& instance, Time time) {
    return instance.dating() ? dayAndClock(instance, time, time != 0).join(u' ') : timeText(instance, time);
}

QString periodText(const Instance& instance, Time from, Time until) {
    const bool oneDay = instance.dating() && dayAndClock(instance, from, false)[0] ==
                                                 dayAndClock(instance, until, until > from)[0];
    return timeText(instance, from) + " – " +
           (oneDay ? dayAndClock(instance, until, until > from)[1] : endText(instance, until));
}

QString dueText(const Instance& instance, const Job& job) {
    return job.hasDueDate() ? endText(instance, job.due)
                            : QCoreApplication::translate("Values", "none", "due date");
}

QString windowText(const Instance& instance, const Job& job) {
    if (job.overdue())
        return QCoreApplication::translate("Values", "overdue since %1").arg(endText(instance, job.due));
    if (job.hasDueDate())
        return periodText(instance, job.earliest, job.due);
    return job.earliest == 0
               ? dueText(instance, job)
               : QCoreApplication::translate("Values", "from %1 on").arg(timeText(instance, job.earliest));
}

QString unitText(TimeUnit unit) {
    return std::array{QCoreApplication::translate("Values", "s", "seconds"),
                      QCoreApplication::translate("Values", "min", "minutes"),
                      QCoreApplication::translate("Values", "h", "hours"),
                      QCoreApplication::translate("Values", "d", "days")}[static_cast<std::size_t>(unit)];
}

QString spanText(const Instance& instance, Time span) {
    return instance.dating() ? minutesText(span, instance.timeScale())
                             : groupedText(span, instance.timeScale());
}

QString elapsedText(const Instance& instance, Time span) {
    const Time hour = 60 * instance.timeScale().factor();
    if (!instance.dating() || span < hour)
        return spanText(instance, span);
    const Time minute = hour / 60;
    if (span < 48 * hour)
        return spanText(instance, (span + minute / 2) / minute * minute);
    const Time hours = (span + hour / 2) / hour;
    return countText(hours / 24) + u' ' + unitText(TimeUnit::Day) +
           (hours % 24 == 0 ? QString() : u' ' + spanText(instance, hours % 24 * hour));
}

QString minutesText(Time span, Scale scale) {
    // No days, which could be taken for working days.
    const std::int64_t factor = scale.factor();
    const std::int64_t seconds = (span % factor * 60 + factor / 2) / factor;
    const std::int64_t minutes = span / factor + seconds / 60;
    QStringList parts;
    for (const auto& [count, unit] :
         {std::pair(minutes / 60, TimeUnit::Hour), std::pair(minutes % 60, TimeUnit::Minute),
          std::pair(seconds % 60, TimeUnit::Second)})
        if (count != 0)
            parts << QString::number(count) + u' ' + unitText(unit);
    return parts.isEmpty() ? "0" : parts.join(u' ');
}

bool isRoundAmount(const Instance& instance, Time span) {
    return countsInOwnUnit(instance) || inHundredths(instance, span);
}

QString amountText(const Instance& instance, Time span) {
    if (countsInOwnUnit(instance))
        return decimalText(span, instance.timeScale());
    const std::optional<std::int64_t> hundredths = inHundredths(instance, span);
    return hundredths ? decimalText(*hundredths, {2}) : spanText(instance, span);
}

double hoursIfDated(const Instance& instance, double span) {
    return instance.dating() ? span / 60 : span;
}

QString realSpanText(const Instance& instance, double span) {
    if (instance.dating() && span < 1e9)
        return spanText(instance, std::llround(span) * instance.timeScale().factor());
    const Scale scale{std::max(2, instance.timeScale().decimals)};
    return span < 1e12 ? groupedText(std::llround(span * static_cast<double>(scale.factor())), scale)
                       : realText(span, scale.decimals);
}

QString realElapsedText(const Instance& instance, double span) {
    return instance.dating() && span < 1e9
               ? elapsedText(instance, std::llround(span) * instance.timeScale().factor())
               : realSpanText(instance, span);
}

QString weightText(const Instance& instance, Weight weight) {
    return decimalText(weight, instance.weightScale());
}

QString skippedText() {
    return QCoreApplication::translate("Values", "skipped");
}

QString workText(const Instance& instance, JobIndex job, StageIndex stage) {
    const Time time = instance.data().time(job, stage);
    if (time != byMachine)
        return time == skipped ? skippedText() : spanText(instance, time);
    QStringList parts;
    for (const MachineIndex machine : instance.machinesAt(stage))
        if (const Time own = instance.data().machineTime(job, machine); own != noTime)
            parts << machineText(instance, machine) + ": " + spanText(instance, own);
    return parts.join(", ");
}

QString familyText(const Instance& instance, JobIndex job) {
    const InstanceData& data = instance.data();
    if (data.hasOneFamily(job))
        return plainText(data.familyName(data.family(job, StageIndex(0))));
    QStringList names;
    for (const StageIndex stage : instance.stages())
        if (data.family(job, stage) != noFamily)
            names << plainText(data.familyName(data.family(job, stage)));
    names.removeDuplicates();
    return names.join(", ");
}

QString speedText(const Machine& machine) {
    return decimalText(machine.speed, finestScale);
}

QString penaltyText(const Schedule& schedule, Weight penalty) {
    if (!countsMissedJobs(schedule.objective()) && schedule.instance().dating())
        return realElapsedText(schedule.instance(), schedule.penaltyScale().toReal(penalty));
    return groupedText(penalty, schedule.penaltyScale());
}

QString countText(std::int64_t count) {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(static_cast<qlonglong>(count));
}

QString realText(double value, int decimals) {
    QString text = QString::number(value, 'f', decimals);
    while (text.contains(u'.') && (text.endsWith(u'0') || text.endsWith(u'.')))
        text.chop(1);
    return text.replace(u'.', QLocale().decimalPoint());
}

QString percentText(double share) {
    return QCoreApplication::translate("Values", "%1%").arg(realText(100 * share, 0));
}

QString secondsText(double seconds) {
    if (seconds < 0.001)
        return QCoreApplication::translate("Values", "%1 µs")
            .arg(realText(seconds * 1e6, seconds < 1e-5 ? 1 : 0));
    if (seconds < 1)
        return QCoreApplication::translate("Values", "%1 ms")
            .arg(realText(seconds * 1e3, seconds < 0.01 ? 1 : 0));
    return QCoreApplication::translate("Values", "%1 s").arg(realText(seconds, 1));
}

QString excerpt(const std::string& text) {
    constexpr std::size_t longest = 80;
    return text.size() <= longest ? plainText(text)
                                  : plainText(text.substr(0, 4 * longest)).left(longest) + "…";
}

} // namespace jitflow::io
