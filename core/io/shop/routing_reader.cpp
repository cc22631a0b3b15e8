#include "core/io/shop/routing_reader.h"

#include "core/io/shop/routing_columns.h"
#include "core/io/text/encoding.h"

#include <QHash>

#include <map>
#include <set>

namespace jitflow::io {
namespace {

class RoutingReader {
public:
    explicit RoutingReader(RoutingColumns& columns) : columns_(columns), table_(columns.table) {}

    RoutingTable run(const ReadWatch& watch) {
        result_.byJob = columns_.byJob;
        result_.unit = table_.conventions().unit;
        noteColumns();
        std::unordered_map<std::string_view, std::vector<int>> rowsByKey;
        std::vector<std::string_view> keys;
        std::string_view key;
        for (const int row : table_.rows()) {
            // The name may stand only in a product's first row.
            key = table_.table().cell(row, columns_.key).text.empty() && columns_.centre
                      ? key
                      : table_.table().cell(row, columns_.key).text;
            if (table_.table().filled(row) == 1 &&
                (!columns_.centre || table_.text(row, *columns_.centre).empty()))
                continue;
            if (key.empty())
                throw InputError(table_.problemAt(Fault::EmptyName, row, columns_.key));
            if (rowsByKey[key].empty())
                keys.push_back(key);
            rowsByKey[key].push_back(row);
        }
        for (const std::string_view name : keys) {
            watch.tick(std::ssize(result_.routings), 0);
            result_.routings.push_back({std::string(name), columns_.centre
                                                               ? stepsInRows(rowsByKey[name])
                                                               : stepsInColumns(rowsByKey[name])});
        }
        if (columns_.centre)
            refuseLookAlikes();
        return std::move(result_);
    }

private:
    using enum RoutingColumns::Name;
    using Wide = RoutingColumns::Wide;

    void noteColumns() {
        for (const Column& column : table_.columns()) {
            std::string& list =
                column.role == ColumnRole::Ignored && &column != &table_.columns()[columns_.key]
                    ? result_.leftOut
                    : result_.used;
            if (column.used)
                list += (list.empty() ? "" : ", ") + column.header;
        }
        const bool stated =
            columns_.centre ? table_.has(PerPiece) || table_.has(Rate) || columns_.hasBase
                            : std::any_of(columns_.wide.begin(), columns_.wide.end(), [](const Wide& wide) {
                                  return wide.meaning.rate || wide.meaning.pieces > 0;
                              });
        if (!stated && !result_.byJob)
            result_.unclearTimes =
                table_.columns()[columns_.centre ? *table_.column(Length) : columns_.wide.front().column]
                    .header;
    }

    /// Returns whether the cell has a value.
    bool addTime(StepWork& work, int row, int number, bool forPieces) {
        const std::optional<std::int64_t> value = table_.valueAt(row, number);
        const HeaderMeaning& meaning = columns_.meanings[number];
        if (!value || *value == 0)
            return value.has_value();
        if (!meaning.rate && meaning.pieces == 0 && !forPieces) {
            work.setup += *value;
            return true;
        }
        if (work.time > 0)
            throw InputError(table_.problemAt(Fault::RepeatedColumn, row, number));
        work.time = *value;
        work.pieces = std::max<std::int64_t>(1, meaning.pieces) * finestScale.factor();
        if (meaning.rate) {
            const TimeUnit unit = table_.columns()[number].unit.value_or(TimeUnit::Hour);
            if (!table_.conventions().unit)
                requireNoBareLengths();
            result_.unit = table_.conventions().unit.value_or(TimeUnit::Minute);
            std::tie(work.time, work.pieces) = std::pair(secondsIn(unit) * finestScale.factor(), *value);
        }
        return true;
    }

    /// A rate has a unit, so the other times need one too.
    void requireNoBareLengths() {
        for (int number = 0; !result_.unit && number < std::ssize(table_.columns()); ++number)
            for (const int row : table_.rows())
                if (table_.columns()[number].role == ColumnRole::Length && table_.valueAt(row, number) > 0)
                    throw InputError(table_.problemAt(Fault::UnitNeeded, row, number));
    }

    StepWork workIn(int row) {
        StepWork work{.family = std::string(table_.text(row, Family))};

        const bool lengthForPieces = !table_.has(PerPiece) && !table_.has(Rate) &&
                                     (columns_.hasBase || !result_.byJob) && table_.value(row, Fixed) != 1;
        bool filled = false;
        for (const int field : {Setup, Teardown, PerPiece, Rate, Length})
            if (table_.has(field))
                filled = addTime(work, row, *table_.column(field),
                                 field == PerPiece || (field == Length && lengthForPieces)) ||
                         filled;
        if (!filled)
            table_.refuse(Fault::EmptyCell, row,
                          table_.has(Length) ? Length : (table_.has(Rate) ? Rate : PerPiece));
        // Odoo gives a bill's quantity only in its first row.
        if (columns_.hasBase && lengthForPieces)
            work.pieces = pieces_ =
                table_.value(row, Pieces)
                    .value_or(table_.table().cell(row, columns_.key).text.empty() ? pieces_
                                                                                  : finestScale.factor());
        if (work.pieces == 0)
            table_.refuse(Fault::NoPieces, row, Pieces);
        return work;
    }

    /// One step of "Frame" typed as "FRAME" would silently be missing from the routing, and "CUT" would be a
    /// stage of its own.
    /// Names that share a work centre, or a routing, are surely meant to differ.
    void refuseLookAlikes() const {
        const int centre = *table_.column(*columns_.centre);
        for (const auto& [column, partner] :
             {std::pair(columns_.key, centre), std::pair(centre, columns_.key)}) {
            std::map<std::string_view, std::set<std::string_view>> partners;
            for (const int row : table_.rows())
                partners[table_.table().cell(row, column).text].insert(
                    table_.table().cell(row, partner).text);
            QHash<QString, std::string_view> spellings;
            for (const int row : table_.rows()) {
                const std::string_view name = table_.table().cell(row, column).text;
                const QString plain = fromUtf8(name).normalized(QString::NormalizationForm_KC).toCaseFolded();
                std::string_view& first = spellings[plain.endsWith(u'.') ? plain.chopped(1) : plain];
                first = first.empty() ? name : first;
                if (first == name ||
                    std::any_of(partners[name].begin(), partners[name].end(),
                                [&](std::string_view shared) { return partners[first].contains(shared); }))
                    continue;
                InputProblem problem = table_.problemAt(Fault::LookAlikes, row, column);
                problem.other = first;
                throw InputError(problem);
            }
        }
    }

    std::vector<NamedStep> stepsInRows(const std::vector<int>& rows) {
        std::multimap<std::int64_t, std::pair<int, NamedStep>> byNumber;
        for (const int row : rows) {
            if (table_.text(row, *columns_.centre).empty())
                table_.refuse(Fault::EmptyName, row, *columns_.centre);
            if (columns_.step && table_.text(row, *columns_.step).empty())
                table_.refuse(Fault::EmptyCell, row, *columns_.step);
            byNumber.insert({columns_.step ? *columns_.stepIn(row, *columns_.step) : 0,
                             {row,
                              {std::string(table_.text(row, *columns_.centre)), workIn(row),
                               table_.table().number(row), false, std::string(table_.text(row, Group))}}});
        }
        std::vector<NamedStep> steps;
        for (auto next = byNumber.begin(); next != byNumber.end(); ++next) {
            auto& [row, step] = next->second;
            // Odoo gives every step the same number until someone sorts them.
            if (next != byNumber.begin() && step.centre != steps.back().centre)
                step.alternative = step.stageName.empty()
                                       ? columns_.step && std::prev(next)->first == next->first &&
                                             table_.text(std::prev(next)->second.first, Operation) ==
                                                 table_.text(row, Operation) &&
                                             (table_.has(Operation) ||
                                              byNumber.begin()->first != std::prev(byNumber.end())->first)
                                       : step.stageName == steps.back().stageName;
            steps.push_back(step);
        }
        return steps;
    }

    std::vector<NamedStep> stepsInColumns(const std::vector<int>& rows) {
        if (rows.size() > 1) {
            InputProblem problem = table_.problemAt(Fault::RepeatedJob, rows[1], columns_.key);
            problem.other = std::to_string(table_.table().number(rows[0]));
            throw InputError(problem);
        }
        std::vector<NamedStep> steps;
        for (const Wide& wide : columns_.wide) {
            NamedStep step{wide.meaning.name,
                           {.family = std::string(table_.text(rows[0], Family))},
                           table_.table().number(rows[0])};
            const bool setUp = wide.setup && addTime(step.work, rows[0], *wide.setup, false);
            if (addTime(step.work, rows[0], wide.column, !result_.unclearTimes.empty()) || setUp)
                steps.push_back(std::move(step));
        }
        return steps;
    }

    const RoutingColumns& columns_;
    NamedTable& table_;
    std::int64_t pieces_ = finestScale.factor();
    RoutingTable result_;
};

} // namespace

bool looksLikeRoutings(const TableSource& source) {
    try {
        return RoutingColumns(source.read(2000, {}), {}).recognised();
    } catch (const InputError&) {
        return false;
    }
}

RoutingTable readRoutings(const TableSource& source, const ImportOptions& options, const ReadWatch& watch) {
    RoutingColumns columns(source.read(std::numeric_limits<std::size_t>::max(), watch), options);
    columns.settle();
    return RoutingReader(columns).run(watch);
}

} // namespace jitflow::io
