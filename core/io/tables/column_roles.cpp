#include "core/io/tables/column_roles.h"

#include "core/io/tables/column_readings.h"
#include "core/io/tables/helper_columns.h"
#include "core/io/tables/order_columns.h"
#include "core/io/tables/role_checks.h"
#include "core/io/text/encoding.h"
#include "core/model/rules.h"

#include <QString>

#include <algorithm>
#include <map>

namespace jitflow::io {
namespace {

bool isSetAside(ColumnRole role) {
    return role == ColumnRole::Text || role == ColumnRole::Ignored;
}

/// Gives each column its likeliest reading that is still free, and asks where another would change the plan.
class RoleFinder {
public:
    RoleFinder(const Table& table, const TableShape& shape, const ColumnEvidence& evidence,
               LoadedInstance& found)
        : table_(table), shape_(shape), evidence_(evidence), found_(found), columns_(found.columns),
          chosen_(table.columnCount()), weights_(table.columnCount()) {}

    void run(const ImportOptions& options) {
        applyChoices(options.columns);
        if (shape_.headerRow)
            readings_ = weighColumns(table_, evidence_, options.layout, chosen_);
        else
            readWithoutHeader(options);
        takeLikeliest();
        for (const int column : evidence_.used) {
            askIfInDoubt(column);
            noteOnPriority(column);
        }
        if (evidence_.secondTable)
            found_.note({Notice::Kind::SecondTable, columns_[*evidence_.secondTable].header, 0,
                         *evidence_.secondTable + 1});
        nameTheNameless();
    }

private:
    int columnNamed(const std::string& name) const {
        for (const int column : evidence_.used)
            for (const std::string& own : {columns_[column].header, columns_[column].name})
                if (fromUtf8(own).compare(fromUtf8(name), Qt::CaseInsensitive) == 0)
                    return column;
        if (const int number = fromUtf8(name.starts_with('#') ? name.substr(1) : name).toInt();
            number >= 1 && number <= std::ssize(columns_))
            return number - 1;
        throw InputError({.fault = Fault::UnknownColumn, .value = name});
    }

    void applyChoices(const std::vector<ColumnChoice>& choices) {
        std::size_t next = 0;
        for (const ColumnChoice& choice : choices) {
            if (choice.column.empty() && next == evidence_.used.size())
                throw InputError({.fault = Fault::UnknownColumn, .value = std::to_string(next + 1)});
            if (choice.remembered && std::none_of(columns_.begin(), columns_.end(), [&](const Column& own) {
                    return own.header == choice.column;
                }))
                continue;
            const int column = choice.column.empty() ? evidence_.used[next++] : columnNamed(choice.column);
            chosen_[column] = columns_[column].role = choice.role;
            columns_[column].chosen = true;
            if (!choice.name.empty())
                columns_[column].name = choice.name;
        }
        // Beside a column of times, "machine" can only mean the one that names them.
        if (const std::optional<int> machine = columnWith(columns_, ColumnRole::Machine);
            machine && holderOf(ColumnRole::Length) && !holderOf(ColumnRole::Station))
            chosen_[*machine] = columns_[*machine].role = ColumnRole::Station;
    }

    /// The columns that the user has not named are machines. With due dates given apart, all of them may be.
    void readWithoutHeader(const ImportOptions& options) {
        const bool matrix = (!options.dueDate.empty() || options.windows) &&
                            std::all_of(evidence_.used.begin(), evidence_.used.end(),
                                        [&](int column) { return evidence_.samples[column].numeric(); });
        if (options.columns.empty() && !(matrix && options.layout))
            throw InputError(table_.problemAt(matrix ? Fault::BareMatrix : Fault::NoHeader,
                                              evidence_.rows.empty() ? 0 : evidence_.rows.front(),
                                              evidence_.used.empty() ? 0 : evidence_.used.front()));
        readings_.resize(columns_.size());
        for (const int column : evidence_.used)
            if (!chosen_[column] && evidence_.samples[column].numeric())
                readings_[column] = {{ColumnRole::Machine}};
    }

    /// The column that has a role which only one can have.
    std::optional<int> holderOf(ColumnRole role) const {
        if (role == ColumnRole::Cost || role == ColumnRole::Rank)
            return std::max(columnWith(columns_, ColumnRole::Cost), columnWith(columns_, ColumnRole::Rank));
        return role == ColumnRole::Machine || isSetAside(role) ? std::nullopt : columnWith(columns_, role);
    }

    void takeLikeliest() {
        std::multimap<int, std::pair<int, ColumnRole>, std::greater<>> byWeight;
        std::vector<bool> open(columns_.size());
        for (const int column : evidence_.used) {
            open[column] = !chosen_[column];
            for (const Reading reading : readings_[column])
                byWeight.insert({reading.weight, {column, reading.role}});
        }
        for (const auto& [weight, claim] : byWeight) {
            if (const auto [column, role] = claim; open[column] && !holderOf(role)) {
                open[column] = false;
                columns_[column].role = role;
                weights_[column] = weight;
            }
        }
        for (const int column : evidence_.used)
            if (open[column] && (!columns_[column].header.empty() || evidence_.samples[column].filled > 0))
                columns_[column].role = ColumnRole::Text;
    }

    /// Whether it numbers each job's operations, in another order than `holder` or else the rows do.
    bool reordersSteps(int column, std::optional<int> holder) const {
        const std::optional<int> jobs = holderOf(ColumnRole::Job);
        const std::optional<int> machines = holderOf(ColumnRole::Station);
        const std::vector<double>& steps = evidence_.samples[column].values;
        if (!jobs || !machines ||
            evidence_.samples[column].distinct.size() > evidence_.samples[*machines].distinct.size())
            return false;
        std::map<std::string_view, std::size_t> lastRows;
        std::string_view job;
        bool reorders = false;
        for (std::size_t row = 0; row < steps.size(); ++row) {
            job = evidence_.samples[*jobs].cells[row].empty() ? job : evidence_.samples[*jobs].cells[row];
            const std::size_t last = std::exchange(lastRows.emplace(job, row).first->second, row);
            if (last != row && steps[last] == steps[row])
                return false;
            const bool rises =
                !holder || evidence_.samples[*holder].values[last] < evidence_.samples[*holder].values[row];
            reorders = reorders || (last != row && rises != (steps[last] < steps[row]));
        }
        return reorders;
    }

    bool changesPlan(int column, Reading other) const {
        const ColumnRole taken = columns_[column].role;
        const ColumnSample& cells = evidence_.samples[column];
        const std::optional<int> holder = holderOf(other.role);
        if (other.role == taken ||
            (holder && (chosen_[*holder] || cells.cells == evidence_.samples[*holder].cells)))
            return false;
        switch (other.role) {
        case ColumnRole::Text:
        case ColumnRole::Ignored:
            return !isSetAside(taken) && taken != ColumnRole::Job && taken != ColumnRole::Station;
        case ColumnRole::Job:
        case ColumnRole::Station:
            // Names matter only where they group operations.
            return holder && holderOf(ColumnRole::Station) && other.weight == weights_[*holder] &&
                   cells.distinct.size() != evidence_.samples[*holder].distinct.size();
        case ColumnRole::Step: return isSetAside(taken) && reordersSteps(column, holder);
        default:
            return cells.filled > static_cast<int>(std::count(cells.cells.begin(), cells.cells.end(), "0"));
        }
    }

    void askIfInDoubt(int column) {
        const auto other = std::find_if(readings_[column].begin(), readings_[column].end(),
                                        [&](Reading reading) { return changesPlan(column, reading); });
        if (other == readings_[column].end())
            return;
        const std::string& header = columns_[column].header;
        const std::optional<int> rival = holderOf(other->role);
        const bool tellsIt = !header.empty() && header.find_first_of(",\"$`\\!\n") == std::string::npos &&
                             columnNamed(header) == column;
        InputProblem question =
            table_.problemAt(evidence_.samples[column].filled == 0 ? Fault::EmptyMachine : Fault::TwoReadings,
                             *shape_.headerRow, column);
        question.header = header;
        question.value = tellsIt ? header : "#" + std::to_string(column + 1);
        question.other = rival ? columns_[*rival].header : std::string();
        question.names = {std::string(keyword(columns_[column].role)), std::string(keyword(other->role))};
        found_.collect(question);
        columns_[column].inDoubt = true;
    }

    void noteOnPriority(int column) {
        const HeaderKind said = evidence_.meanings[column].kind;
        const ColumnSample& cells = evidence_.samples[column];
        const auto note = [&](Notice::Kind what) {
            found_.note({what, columns_[column].header, 0, column + 1});
        };
        const bool guessed = !chosen_[column] && (said == HeaderKind::Priority || said == HeaderKind::Rank);
        if (columns_[column].role == ColumnRole::Rank && cells.numeric())
            note(Notice::Kind::PriorityAsRank);
        else if (guessed && columns_[column].role == ColumnRole::Cost && cells.numeric())
            note(Notice::Kind::PriorityAsWeight);
        else if (guessed && !holderOf(ColumnRole::Cost) && cells.filled > 0)
            note(Notice::Kind::PriorityNotUsed);
    }

    void nameTheNameless() {
        int machines = 0;
        for (int number = 0; number < std::ssize(columns_); ++number) {
            Column& column = columns_[number];
            machines += column.role == ColumnRole::Machine ? 1 : 0;
            if (column.role >= ColumnRole::Family && column.role <= ColumnRole::Text &&
                !evidence_.meanings[number].marked && !column.header.empty())
                column.name = column.header;
            if (column.name.empty())
                column.name = column.role == ColumnRole::Machine ? "M" + std::to_string(machines)
                                                                 : "#" + std::to_string(number + 1);
        }
        if (machines > limits::machines)
            throw InputError({.fault = Fault::TooManyMachines});
    }

    const Table& table_;
    const TableShape& shape_;
    const ColumnEvidence& evidence_;
    LoadedInstance& found_;
    std::vector<Column>& columns_;
    /// These three are by column. The weight is that of the reading that was taken.
    std::vector<std::optional<ColumnRole>> chosen_;
    std::vector<std::vector<Reading>> readings_;
    std::vector<int> weights_;
};

} // namespace

void assignRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                 LoadedInstance& found) {
    ColumnEvidence evidence = gatherEvidence(table, shape, found.columns);
    findOrderColumns(options.shop, evidence);
    RoleFinder(table, shape, evidence, found).run(options);
    checkRoles(table, shape, options, evidence, found);
    linkHelperColumns(evidence, found);
    for (Column& column : found.columns)
        if (holdsDates(column.role) && !column.unit)
            column.unit = options.dueUnit;
}

std::optional<int> columnWith(const std::vector<Column>& columns, ColumnRole role) {
    const auto found = std::find_if(columns.begin(), columns.end(),
                                    [&](const Column& column) { return column.role == role; });
    return found == columns.end() ? std::nullopt : std::optional(static_cast<int>(found - columns.begin()));
}

} // namespace jitflow::io
