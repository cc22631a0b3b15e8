#include "ui/import/import_memory.h"

#include "core/io/formats/order_source.h"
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

io::ImportOptions recalledFrom(const QVariantMap& kept, io::ImportOptions options) {
    OrderSource source;
    for (auto answer = kept.begin(); answer != kept.end(); ++answer)
        source.answers[answer.key().toStdString()] = answer.value().toString().toStdString();
    for (const QString& entry : kept["columns"].toStringList())
        source.columns.push_back(entry.toStdString());
    options = io::recalled(source, std::move(options));
    options.blanks = options.blanks.value_or(io::Blanks::Skip);
    if (options.shifts.empty() && !options.shop.line)
        options.shifts = source.answers["shifts"];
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
        attempt.options = recalledFrom(kept, options);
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
    const OrderSource source = io::sourceOf(chosen);
    QVariantMap kept;
    for (const auto& [name, answer] : source.answers)
        kept[QString::fromStdString(name)] = QString::fromStdString(answer);
    if (attempt.found.instance->dating() && !chosen.shop.line && !attempt.found.joined) {
        kept["shifts"] = chosen.shifts.empty() ? io::aroundTheClock : QString::fromStdString(chosen.shifts);
        QSettings().setValue("shifts", kept["shifts"]);
    }
    QStringList columns;
    for (const std::string& entry : source.columns)
        columns << QString::fromStdString(entry);
    kept["columns"] = columns;
    QSettings().setValue(attempt.headersKey.isEmpty() ? keyOfHeaders(attempt.found) : attempt.headersKey,
                         kept);
}

} // namespace jitflow::ui
