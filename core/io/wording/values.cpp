#include "core/io/wording/values.h"

#include "core/model/decimal.h"

#include <QCoreApplication>
#include <QLocale>

namespace jitflow::io {

QString plainText(std::string_view text) {
    QString result = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
    for (QChar& character : result)
        if (character.category() == QChar::Other_Control)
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
    if (names.size() < 2)
        return names.value(0);
    const QString last = names.takeLast();
    return QCoreApplication::translate("Values", "%1 and %2").arg(names.join(", "), last);
}

QString machineText(const Instance& instance, int machine) {
    return plainText(instance.machineName(machine));
}

QString decimalText(std::int64_t value, Scale scale) {
    QString text = QString::fromStdString(formatDecimal(value, scale));
    return scale.decimals == 0 ? text : text.replace(u'.', QLocale().decimalPoint());
}

QString timeText(const Instance& instance, Time time) {
    return decimalText(time, instance.timeScale());
}

QString periodText(const Instance& instance, Time from, Time until) {
    return timeText(instance, from) + " – " + timeText(instance, until);
}

QString spanText(const Instance& instance, Time span) {
    return decimalText(span, instance.timeScale());
}

QString weightText(const Instance& instance, Weight weight) {
    return decimalText(weight, instance.weightScale());
}

QString penaltyText(const Schedule& schedule, Weight penalty) {
    return decimalText(penalty, schedule.penaltyScale());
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

} // namespace jitflow::io
