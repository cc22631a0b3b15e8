#include "app/options/arguments.h"

#include "core/io/text/csv.h"
#include "core/model/input_error.h"

namespace jitflow::cli {

bool Arguments::has(const QString& option) const {
    return known_.contains(option) && parser_.isSet(option);
}

std::vector<std::string> Arguments::list(const QString& option) const {
    std::vector<std::string> items;
    for (const QString& value : all(option)) {
        const std::string table = "sep=,\n" + value.toStdString();
        try {
            for (io::CsvReader reader(table); reader.nextRow();)
                items.insert(items.end(), reader.cells().begin(), reader.cells().end());
        } catch (const InputError&) {
            refuse(option, value, tr("a list with commas, in which every quotation mark is closed"));
        }
    }
    return items;
}

std::int64_t Arguments::integer(const QString& option, std::int64_t least, std::int64_t most) const {
    bool valid = false;
    const qlonglong value = text(option).toLongLong(&valid);
    if (!valid || value < least || value > most)
        refuse(option, text(option), tr("a whole number from %1 to %2").arg(least).arg(most));
    return value;
}

std::uint64_t Arguments::seed() const {
    bool valid = false;
    const qulonglong value = text("seed").toULongLong(&valid);
    if (!valid)
        refuse("seed", text("seed"), tr("a whole number from 0 to 2^64 − 1"));
    return value;
}

double Arguments::real(const QString& option, double least, double most) const {
    bool valid = false;
    const double value = text(option).toDouble(&valid);
    if (!valid || !(value >= least && value <= most))
        refuse(option, text(option), tr("a number from %1 to %2").arg(least).arg(most, 0, 'f', 0));
    return value;
}

qsizetype Arguments::choice(const QString& option, const QStringList& allowed) const {
    const qsizetype index = allowed.indexOf(text(option).toLower());
    if (QStringList distinct = allowed; index < 0) {
        distinct.removeDuplicates();
        refuse(option, text(option), tr("one of %1").arg(distinct.join(", ")));
    }
    return index;
}

void Arguments::refuse(const QString& option, const QString& value, const QString& expected) {
    if (value.isEmpty())
        throw UsageError(tr("--%1 is needed, with %2.").arg(option, expected));
    throw UsageError(tr("--%1 takes %2, not “%3”.").arg(option, expected, value));
}

void Arguments::refuseBoth(const QString& one, const QString& other) const {
    if (has(one) && has(other))
        throw UsageError(tr("Give --%1 or --%2, not both.").arg(one, other));
}

} // namespace jitflow::cli
