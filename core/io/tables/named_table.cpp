#include "core/io/tables/named_table.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/helper_columns.h"
#include "core/io/tables/table_shape.h"
#include "core/io/text/encoding.h"

namespace jitflow::io {
namespace {

/// Headers are looked for in this corner.
constexpr int mostRowsAboveHeader = 20;
constexpr int mostNamedColumns = 1200;

/// As it stands, without its unit, without what is in brackets, and the last part of Odoo's "Operations/Work
/// Center".
QStringList keysOf(std::string_view header) {
    const HeaderMeaning meaning = meaningOf(header);
    const bool ofWork =
        meaning.kind != HeaderKind::Text && meaning.kind != HeaderKind::Setup &&
        (meaning.unit || meaning.namesWork || meaning.kind == HeaderKind::Length || unitLabel(meaning.name));
    if (meaning.rate || meaning.pieces > 0)
        return ofWork ? QStringList(meaning.rate ? "rate" : "perpiece") : QStringList(headerKey(header));
    const std::string bare = meaning.name.substr(0, meaning.name.find(" ("));
    return {headerKey(header), headerKey(meaning.name), headerKey(bare),
            headerKey(bare.substr(bare.rfind('/') + 1))};
}

} // namespace

NamedTable::NamedTable(Table table, std::span<const Field> fields, ImportOptions options)
    : table_(std::move(table)), options_(std::move(options)), matches_(fields.size()) {
    if (table_.rowCount() == 0)
        throw InputError({.fault = Fault::EmptyFile});
    if (table_.columnCount() > mostNamedColumns)
        throw InputError({.fault = Fault::TooManyMachines});
    std::pair<std::ptrdiff_t, int> best{-1, 0};
    for (int row = 0; row < std::min(table_.rowCount(), mostRowsAboveHeader); ++row) {
        std::vector<Match> matches = matchesIn(row, fields);
        const std::pair score(std::count_if(matches.begin(), matches.end(), std::mem_fn(&Match::column)),
                              table_.filled(row) - valueCount(table_, row));
        if (score > best)
            std::tie(best, header_, matches_) = std::tuple(score, row, std::move(matches));
    }
    for (int number = 0; number < table_.columnCount(); ++number) {
        const std::string header(table_.cell(header_, number).text);
        const HeaderMeaning meaning = meaningOf(header);
        const bool perPiece = meaning.rate || meaning.pieces > 0;
        found_.columns.push_back({.header = header,
                                  .name = meaning.name,
                                  .unit = meaning.unit || !perPiece ? meaning.unit : unitLabel(meaning.name),
                                  .used = !header.empty()});
    }
    for (std::size_t field = 0; field < fields.size(); ++field)
        if (const std::optional<int> number = matches_[field].column)
            found_.columns[*number].role = fields[field].cells;
    for (int row = header_ + 1; row < table_.rowCount(); ++row)
        if (!isTotalLabel(table_.firstCell(row).text) || table_.filled(row) == table_.filled(header_))
            found_.body.push_back(row);
}

std::vector<NamedTable::Match> NamedTable::matchesIn(int row, std::span<const Field> fields) const {
    std::vector<std::pair<int, QStringList>> open;
    table_.forEachCell(row, [&](int number, Table::Cell cell) {
        if (contentOf(cell) == Content::Words)
            open.emplace_back(number, keysOf(cell.text));
    });
    std::vector<Match> matches;
    for (const Field& field : fields) {
        Match& match = matches.emplace_back();
        for (const QString& key : fromUtf8(field.headers).split(u' ')) {
            for (const auto& [number, keys] : open)
                if (keys.contains(key))
                    (match.column ? match.twin : match.column) = number;
            if (match.column)
                break;
        }
        std::erase_if(open, [&](const auto& entry) { return entry.first == match.column; });
    }
    return matches;
}

std::optional<int> NamedTable::column(int field) const {
    const auto& [number, twin] = matches_[field];
    if (twin && found_.columns[*twin].role == ColumnRole::Ignored) {
        InputProblem problem = problemAt(Fault::RepeatedColumn, header_, *twin);
        problem.other = std::to_string(*number + 1);
        throw InputError(problem);
    }
    return number;
}

void NamedTable::survey() {
    if (rows().empty())
        return;
    conventions_ = surveyTable(table_, options_, found_, {});
    if (!found_.problems.empty())
        throw InputError(found_.problems.front());
    conventions_.convertsUnits = conventions_.unit.has_value();
    // Set-ups in minutes often stand beside seconds a piece.
    const std::optional<TimeUnit> stated = options_.unit ? options_.unit : unitLabel(labelled(isUnitLabel));
    for (std::size_t number = 0; number < conventions_.units.size(); ++number)
        conventions_.units[number] = found_.columns[number].unit ? found_.columns[number].unit : stated;
}

std::string_view NamedTable::text(int row, int field) const {
    return has(field) ? table_.cell(row, *column(field)).text : std::string_view();
}

std::optional<std::int64_t> NamedTable::valueAt(int row, int number) {
    const std::optional<std::int64_t> result = cells_.value(row, number);
    if (!found_.problems.empty())
        throw InputError(std::exchange(found_.problems, {}).front());
    const Column& about = found_.columns[number];
    if (about.role == ColumnRole::Length && result > 0 && conventions_.convertsUnits &&
        !conventions_.units[number] && contentOf(table_.cell(row, number)) == Content::Number &&
        !unitInRow(table_, row, about))
        throw InputError(problemAt(Fault::UnitNeeded, row, number));
    return result;
}

std::string_view NamedTable::labelled(bool (*isLabel)(std::string_view)) const {
    return labelledValue(table_, {header_, table_.rowCount() - 1}, isLabel);
}

InputProblem NamedTable::problemAt(Fault fault, int row, int number) const {
    InputProblem problem = table_.problemAt(fault, row, number);
    problem.header = found_.columns[number].header;
    return problem;
}

InputProblem NamedTable::problemIn(Fault fault, int row, int field) const {
    return has(field) ? problemAt(fault, row, *column(field))
                      : InputProblem{.fault = fault, .row = table_.number(row)};
}

void NamedTable::refuse(Fault fault, int row, int field) const {
    throw InputError(problemIn(fault, row, field));
}

std::string NamedTable::lowerText(int row, int field) const {
    return fromUtf8(text(row, field)).toLower().toStdString();
}

void NamedTable::refuseChoice(int row, int field, std::span<const std::string_view> words) const {
    InputProblem problem = problemIn(Fault::NotAChoice, row, field);
    problem.names.assign(words.begin(), words.end());
    throw InputError(problem);
}

} // namespace jitflow::io
