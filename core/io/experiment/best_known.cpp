#include "core/io/experiment/best_known.h"

#include "core/io/tables/named_table.h"
#include "core/io/tables/table_source.h"
#include "core/io/text/csv.h"
#include "core/io/text/encoding.h"
#include "core/io/text/json.h"
#include "core/io/text/output_file.h"

#include <QFileInfo>

namespace jitflow::io {
namespace {

/// Finds an experiment's files by their names, with or without the ending, or by the name of an instance
/// within a file.
class FileNumbers {
public:
    explicit FileNumbers(const std::vector<InstanceFile>& files) {
        for (int number = 1; number <= std::ssize(files); ++number) {
            const QString name = fromUtf8(files[number - 1].name).toLower();
            const QString part = name.section(u'#', 1);
            exact_[name] = number;
            loose_.insert(QFileInfo(name.section(u'#', 0, 0)).completeBaseName() +
                              (part.isEmpty() ? "" : "#" + part),
                          number);
            if (!part.isEmpty() && part.toInt() == 0)
                loose_.insert(part, number);
        }
    }

    std::optional<int> find(const std::string& written) const {
        const QString name = fromUtf8(written).toLower();
        if (exact_.contains(name))
            return exact_[name];
        return loose_.count(name) == 1 ? std::optional(loose_.value(name)) : std::nullopt;
    }

private:
    QHash<QString, int> exact_;
    QMultiHash<QString, int> loose_;
};

BestKnownValues bestKnownIn(Table cells, const ExperimentSettings& settings) {
    enum Name { File, Part, Goal, Best };
    static constexpr std::array fields{
        Field{"file filename datei fichier"}, Field{"instance instanz name problem"},
        Field{"objective ziel objectif"},
        Field{"bestknown best bks optimum optimal upperbound ub value penalty", ColumnRole::Cost}};
    NamedTable table(std::move(cells), fields, {});
    if (!table.has(Best) || !(table.has(File) || table.has(Part)) ||
        (!table.has(Goal) && settings.objectives.size() > 1))
        throw InputError({.fault = Fault::NotBestKnown});
    table.survey();
    const FileNumbers numbers(settings.files);
    BestKnownValues values;
    for (const int row : table.rows()) {
        const std::string file = csvCellText(table.text(row, File));
        const std::string part = csvCellText(table.text(row, Part));
        std::optional<int> number =
            file.empty() ? numbers.find(part) : numbers.find(std::string(file).append("#").append(part));
        if (!number)
            number = numbers.find(file);
        const Objective objective =
            table.has(Goal) ? table.choice<Objective>(row, Goal) : settings.objectives.front();
        if (const std::optional<std::int64_t> value = number ? table.value(row, Best) : std::nullopt) {
            // Two values for one instance are most likely for two objectives.
            if (values.try_emplace({objective, *number}, finestScale.toReal(*value)).first->second !=
                finestScale.toReal(*value))
                table.refuse(Fault::NotBestKnown, row, Best);
        }
    }
    return values;
}

} // namespace

BestKnownValues readBestKnown(const InputFile& file, const ExperimentSettings& settings) {
    return namingFile(file, [&] {
        if (isWorkbook(file))
            throw InputError({.fault = Fault::NotBestKnown});
        const QByteArray text = decodeUsersText(file.bytes, {}).text;
        return bestKnownIn(TextTableSource(viewOf(text)).read(std::numeric_limits<std::size_t>::max(), {}),
                           settings);
    });
}

void writeBestKnown(const BestKnownValues& values, const ExperimentSettings& settings, QIODevice& device) {
    TextSink sink(device);
    sink.text() += "instance,objective,best";
    sink.endLine();
    for (const auto& [key, value] : values) {
        appendCsvText(sink.text(), settings.files[key.second - 1].name);
        sink.text().append(",").append(keyword(key.first)).append(",").append(formatExactly(value));
        sink.endLine();
    }
}

} // namespace jitflow::io
