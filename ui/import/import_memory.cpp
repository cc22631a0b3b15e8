#include "ui/import/import_memory.h"

#include "core/io/text/encoding.h"
#include "core/io/values/shifts.h"
#include "core/model/rules.h"

#include <QByteArray>
#include <QCryptographicHash>
#include <QSettings>
#include <QString>
#include <QStringList>
#include <QVariantMap>

#include <optional>
#include <utility>

namespace jitflow::ui {
namespace {

QString keyOfHeaders(const io::LoadedInstance& found) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const io::Column& column : found.columns)
        hash.addData(QByteArray::fromStdString(column.header + '\n'));
    return "imports/" + hash.result().toHex();
}

template <typename Options, typename Visit>
void forEachRemembered(Options& options, const Visit& visit) {
    visit("layout", options.layout);
    visit("decimal", options.decimalMark);
    visit("dateOrder", options.dateOrder);
    visit("serials", options.serials);
    visit("unit", options.unit);
    visit("dueUnit", options.dueUnit);
    visit("blanks", options.blanks);
}

io::ImportOptions recalled(const QVariantMap& kept, io::ImportOptions options) {
    forEachRemembered(options, [&]<typename Enum>(const char* name, std::optional<Enum>& value) {
        if (!value)
            value = fromKeyword<Enum>(kept[name].toString().toStdString());
    });
    options.blanks = options.blanks.value_or(io::Blanks::Skip);
    if (options.encoding.empty())
        options.encoding = kept["encoding"].toString().toStdString();
    if (options.shifts.empty())
        options.shifts = kept["shifts"].toString().toStdString();
    if (kept.contains("header") && !options.header)
        options.header = kept["header"].toInt();
    for (const QString& entry : kept["columns"].toStringList())
        if (const auto role = fromKeyword<io::ColumnRole>(entry.section(u'=', -1).toStdString()))
            options.columns.push_back({entry.section(u'=', 0, -2).toStdString(), *role});
    return options;
}

} // namespace

bool ImportAttempt::needsDialog() const {
    if (!found.problems.empty())
        return found.table || io::questionOf(found.problems.front().fault);
    // Nothing tells one table without a header from the next.
    if (remembered && !found.headerRow)
        return true;
    return std::any_of(found.notices.begin(), found.notices.end(), [&](const io::Notice& notice) {
        return notice.doubt() &&
               ((!remembered && options.columns.empty()) || notice.doubt() == io::Question::Start ||
                notice.doubt() == io::Question::Hours);
    });
}

ImportAttempt attemptImport(io::InputFile file, const io::ImportOptions& options,
                            const io::ReadWatch& watch) {
    ImportAttempt attempt{std::move(file), options};
    attempt.options.blanks = options.blanks.value_or(io::Blanks::Skip);
    attempt.found = io::examine(attempt.file, attempt.options, watch);
    attempt.headersKey = attempt.found.columns.empty() ? QString() : keyOfHeaders(attempt.found);
    const QVariantMap kept = attempt.headersKey.isEmpty() || !options.columns.empty()
                                 ? QVariantMap()
                                 : QSettings().value(attempt.headersKey).toMap();
    if (!kept.isEmpty()) {
        attempt.options = recalled(kept, options);
        attempt.found = {};
        attempt.found = io::examine(attempt.file, attempt.options, watch);
        attempt.remembered = true;
    }
    return attempt;
}

QString lastShifts() {
    return QSettings().value("shifts").toString();
}

void rememberImport(const ImportAttempt& attempt) {
    const io::ImportOptions& chosen = attempt.options;
    QVariantMap kept{{"encoding", QString::fromStdString(chosen.encoding)}};
    forEachRemembered(chosen, [&](const char* name, const auto& value) {
        if (value)
            kept[name] = io::fromUtf8(keyword(*value));
    });
    if (chosen.header)
        kept["header"] = *chosen.header;
    if (attempt.found.instance->dating()) {
        kept["shifts"] = chosen.shifts.empty() ? io::aroundTheClock : QString::fromStdString(chosen.shifts);
        QSettings().setValue("shifts", kept["shifts"]);
    }
    QStringList columns;
    for (const io::ColumnChoice& choice : chosen.columns)
        columns << QString::fromStdString(choice.column) + u'=' + io::fromUtf8(keyword(choice.role));
    kept["columns"] = columns;
    QSettings().setValue(attempt.headersKey.isEmpty() ? keyOfHeaders(attempt.found) : attempt.headersKey,
                         kept);
}

} // namespace jitflow::ui
