#include "core/io/tables/column_roles.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/header_words.h"
#include "core/io/text/encoding.h"

#include "core/io/tables/column_sample.h"

#include <algorithm>
#include <map>
#include <string>
#include <string_view>

#include <utility>

namespace jitflow::io {
namespace {

class RoleFinder {
public:
    RoleFinder(const Table& table, const TableShape& shape, const ImportOptions& options,
               LoadedInstance& found)
        : table_(table), shape_(shape), options_(options), found_(found), columns_(found.columns),
          samples_(table.columnCount()), settled_(table.columnCount()) {
        columns_.clear();
        for (const std::string& header : shape.headers) {
            meanings_.push_back(meaningOf(header));
            columns_.push_back(
                {header, meanings_.back().name, ColumnRole::Ignored, meanings_.back().unit, !header.empty()});
        }
        takeSamples();
    }

    void run() {
        applyChoices();
        if (!shape_.headerRow) {
            if (options_.columns.empty())
                throw InputError(
                    table_.problemAt(Fault::NoHeader, firstRow_, used_.empty() ? 0 : used_.front()));
            forOpen([&](int column) {
                settle(column, samples_[column].numeric() ? ColumnRole::Machine : ColumnRole::Text);
            });
        }
        takeNamedRoles();
        takeOperationRoles();
        takeJobNames();
        takeMachines();
        forOpen([&](int column) {
            settle(column, columns_[column].header.empty() && samples_[column].filled == 0
                               ? ColumnRole::Ignored
                               : ColumnRole::Text);
        });
        nameTheNameless();
        check();
    }

private:
    HeaderKind kind(int column) const { return meanings_[column].kind; }
    bool has(ColumnRole role) const { return columnWith(columns_, role).has_value(); }

    void settle(int column, ColumnRole role) {
        columns_[column].role = role;
        settled_[column] = true;
    }

    template <typename Visit>
    void forOpen(const Visit& visit) {
        for (const int column : used_)
            if (!settled_[column])
                visit(column);
    }

    /// Gives the role to the first open column that fits, unless another has it.
    template <typename Fits>
    void offer(ColumnRole role, const Fits& fits) {
        bool taken = has(role);
        forOpen([&](int column) {
            if (!taken && (taken = fits(column)))
                settle(column, role);
        });
    }

    void note(Notice::Kind what, int column) { found_.note({what, columns_[column].header, 0, column + 1}); }

    void takeSamples() {
        constexpr int mostCells = 60'000;
        std::vector<int> rows;
        for (int row = shape_.firstBodyRow; row < table_.rowCount(); ++row) {
            const bool wanted = std::ssize(rows) < std::clamp(mostCells / table_.columnCount(), 20, 1000);
            if (wanted && (valueCount(table_, row) == 0 || isTotalLabel(table_.firstCell(row).text) ||
                           (table_.filled(row) == 1 && table_.columnCount() > 2)))
                continue;
            if (wanted)
                rows.push_back(row);
            table_.forEachCell(row, [&](int column, Table::Cell) { columns_[column].used = true; });
        }
        firstRow_ = rows.empty() ? 0 : rows.front();
        for (int column = 0; column < table_.columnCount(); ++column) {
            if (!columns_[column].used)
                continue;
            used_.push_back(column);
            for (const int row : rows)
                samples_[column].add(table_.cell(row, column));
        }
    }

    int columnNamed(const std::string& name) const {
        for (const int column : used_)
            for (const std::string& own : {columns_[column].header, columns_[column].name})
                if (fromUtf8(own).compare(fromUtf8(name), Qt::CaseInsensitive) == 0)
                    return column;
        if (const int number = fromUtf8(name.starts_with('#') ? name.substr(1) : name).toInt();
            number >= 1 && number <= std::ssize(columns_))
            return number - 1;
        throw InputError({.fault = Fault::UnknownColumn, .value = name});
    }

    void applyChoices() {
        std::size_t next = 0;
        for (const ColumnChoice& choice : options_.columns) {
            if (choice.column.empty() && next == used_.size())
                throw InputError({.fault = Fault::UnknownColumn, .value = std::to_string(next + 1)});
            const int column = choice.column.empty() ? used_[next++] : columnNamed(choice.column);
            settle(column, choice.role);
            if (!choice.name.empty())
                columns_[column].name = choice.name;
            if (choice.role == ColumnRole::Rank)
                note(Notice::Kind::PriorityAsRank, column);
        }
        // Beside a column of times, "machine" can only mean the one that names them.
        if (const std::optional<int> machine = columnWith(columns_, ColumnRole::Machine);
            machine && has(ColumnRole::Length) && !has(ColumnRole::Station))
            settle(*machine, ColumnRole::Station);
    }

    void takeNamedRoles() {
        for (const auto& [wanted, role] : {std::pair(HeaderKind::Due, ColumnRole::Due),
                                           {HeaderKind::Earliest, ColumnRole::Earliest},
                                           {HeaderKind::Release, ColumnRole::Release},
                                           {HeaderKind::Cost, ColumnRole::Cost},
                                           {HeaderKind::Must, ColumnRole::Must}}) {
            // All of them, so that two of a kind are asked about.
            const bool chosen = has(role) || (role == ColumnRole::Cost && has(ColumnRole::Rank));
            for (const int column : used_)
                if (!settled_[column] && kind(column) == wanted)
                    settle(column, chosen ? ColumnRole::Text : role);
        }
        offer(ColumnRole::Due, [&](int column) {
            return kind(column) == HeaderKind::Delivery &&
                   (samples_[column].dated() || samples_[column].numeric());
        });
        offer(ColumnRole::Due,
              [&](int column) { return kind(column) == HeaderKind::Finish && samples_[column].dated(); });
        offer(ColumnRole::Release,
              [&](int column) { return kind(column) == HeaderKind::Start && samples_[column].dated(); });
        forOpen([&](int column) {
            const ColumnSample& sample = samples_[column];
            const bool rank = kind(column) == HeaderKind::Rank;
            if ((!rank && kind(column) != HeaderKind::Priority) || has(ColumnRole::Cost) ||
                has(ColumnRole::Rank) || (!sample.numeric() && 2 * sample.levels <= sample.filled))
                return;
            settle(column, rank ? ColumnRole::Rank : ColumnRole::Cost);
            note(rank ? Notice::Kind::PriorityAsRank : Notice::Kind::PriorityAsWeight, column);
        });
    }

    bool couldBeMachine(int column) const {
        const HeaderKind said = kind(column);
        const bool idle =
            samples_[column].filled == 0 && said == HeaderKind::Unknown && columns_[column].unit;
        return said == HeaderKind::Machine || idle ||
               (!columns_[column].header.empty() && samples_[column].numeric() &&
                (said == HeaderKind::Unknown || said == HeaderKind::Finish || said == HeaderKind::Delivery));
    }

    void takeOperationRoles() {
        if (options_.layout.value_or(Layout::Operations) != Layout::Operations || has(ColumnRole::Machine))
            return;
        const auto count = [&](const auto& fits) {
            return std::count_if(used_.begin(), used_.end(),
                                 [&](int column) { return !settled_[column] && fits(column); });
        };
        const auto isLength = [&](int column) { return kind(column) == HeaderKind::Length; };
        const auto isMachine = [&](int column) { return couldBeMachine(column); };
        if (!has(ColumnRole::Length) && count(isLength) == 0 && count(isMachine) != 1)
            return;
        const bool certain = options_.layout || has(ColumnRole::Length) || count(isLength) > 0;
        offer(ColumnRole::Station, [&](int column) {
            return kind(column) == HeaderKind::Station && (certain || !samples_[column].numeric());
        });
        offer(ColumnRole::Station, [&](int column) { return kind(column) == HeaderKind::Step && certain; });
        if (!has(ColumnRole::Station))
            return;
        offer(ColumnRole::Length, isLength);
        offer(ColumnRole::Length, isMachine);
        offer(ColumnRole::Step,
              [&](int column) { return kind(column) == HeaderKind::Step && samples_[column].numeric(); });
        offer(ColumnRole::Step, [&](int column) {
            return kind(column) == HeaderKind::Index && samples_[column].numeric() &&
                   !samples_[column].unique();
        });
    }

    /// A first column that counts the rows is no machine, whatever it is called.
    bool isIndex(int column) const {
        const ColumnSample& sample = samples_[column];
        const bool nameless = columns_[column].header.empty();
        return kind(column) == HeaderKind::Index ||
               (column == used_.front() && kind(column) == HeaderKind::Unknown &&
                (nameless ? sample.numeric() : sample.counting && sample.filled >= 4));
    }

    void takeJobNames() {
        const auto unique = [&](int column) { return samples_[column].unique() || has(ColumnRole::Station); };
        offer(ColumnRole::Job, [&](int column) { return columns_[column].header == "job"; });
        offer(ColumnRole::Job, [&](int column) {
            return kind(column) == HeaderKind::Job && unique(column) && !samples_[column].counting;
        });
        offer(ColumnRole::Job, [&](int column) { return kind(column) == HeaderKind::Job && unique(column); });
        offer(ColumnRole::Job,
              [&](int column) { return kind(column) == HeaderKind::Label && unique(column); });
        offer(ColumnRole::Job, [&](int column) { return kind(column) == HeaderKind::Job; });
        offer(ColumnRole::Job, [&](int column) {
            const bool plain = kind(column) == HeaderKind::Unknown || kind(column) == HeaderKind::Station;
            const bool leading = column == used_.front() || (column == used_[1] && isIndex(used_.front()));
            return plain && leading && unique(column) &&
                   (!samples_[column].numeric() ||
                    (kind(column) == HeaderKind::Station && table_.isTransposed())) &&
                   !samples_[column].dated();
        });
        offer(ColumnRole::Job, [&](int column) { return isIndex(column) && samples_[column].unique(); });
        forOpen([&](int column) {
            if (isIndex(column) && (samples_[column].counting || columns_[column].header.empty()))
                settle(column, ColumnRole::Ignored);
        });
    }

    void takeMachines() {
        forOpen([&](int column) {
            if (kind(column) == HeaderKind::Setup)
                note(Notice::Kind::SetupTimes, column);
            if (kind(column) == HeaderKind::Total)
                settle(column, ColumnRole::Ignored);
        });
        if (has(ColumnRole::Station))
            return;
        std::vector<int> guessed;
        forOpen([&](int column) {
            if (couldBeMachine(column))
                guessed.push_back(column);
        });
        for (const int column : guessed)
            settle(column, ColumnRole::Machine);
        offer(ColumnRole::Machine, [&](int column) { return kind(column) == HeaderKind::Length; });
        // Failing all else, the cells of this one will say what is wrong with them.
        offer(ColumnRole::Machine, [&](int column) {
            return kind(column) == HeaderKind::Unknown && !columns_[column].header.empty() &&
                   column == used_.back();
        });
        for (std::size_t index = used_.size(); index-- > 1;)
            if (const int column = used_[index - 1];
                !settled_[column] && kind(column) == HeaderKind::Unknown && samples_[column].filled == 0 &&
                !columns_[column].header.empty() && columns_[used_[index]].role == ColumnRole::Machine)
                settle(column, ColumnRole::Machine);
        noteOddMachines(guessed);
    }

    bool sumsTheOthers(int column, const std::vector<int>& machines) const {
        const std::vector<double>& values = samples_[column].values;
        for (std::size_t row = 0; row < values.size(); ++row) {
            double sum = 0;
            for (const int other : machines)
                sum += samples_[other].values[row];
            if (std::abs(sum - 2 * values[row]) > 1e-4)
                return false;
        }
        return values.size() > 2 && machines.size() > 2 && samples_[column].distinct.size() > 1 &&
               values.front() > 0;
    }

    /// One that stands apart from the others, is named unlike them, or holds their sum.
    void noteOddMachines(const std::vector<int>& machines) {
        const auto numbered = std::count_if(machines.begin(), machines.end(), [&](int column) {
            return kind(column) == HeaderKind::Machine && !meanings_[column].marked;
        });
        const auto withUnit = std::count_if(machines.begin(), machines.end(),
                                            [&](int column) { return columns_[column].unit.has_value(); });
        for (const int column : machines) {
            const auto place = std::lower_bound(used_.begin(), used_.end(), column);
            const bool beside = (place != used_.begin() && columns_[place[-1]].role == ColumnRole::Machine) ||
                                (place + 1 != used_.end() && columns_[place[1]].role == ColumnRole::Machine);
            const bool unlike =
                numbered > 1 || (withUnit > 1 && !columns_[column].unit) || (!beside && machines.size() > 1);
            if (kind(column) != HeaderKind::Machine &&
                (unlike || (column == machines.back() && sumsTheOthers(column, machines))))
                note(Notice::Kind::OddMachine, column);
        }
    }

    void nameTheNameless() {
        int machines = 0;
        for (int number = 0; number < std::ssize(columns_); ++number) {
            Column& column = columns_[number];
            machines += column.role == ColumnRole::Machine ? 1 : 0;
            if (column.role == ColumnRole::Text && !meanings_[number].marked && !column.header.empty())
                column.name = column.header;
            if (column.name.empty())
                column.name = column.role == ColumnRole::Machine ? "M" + std::to_string(machines)
                                                                 : "#" + std::to_string(number + 1);
        }
        if (machines > limits::machines)
            throw InputError({.fault = Fault::TooManyMachines});
    }

    void check() const {
        const int header = shape_.headerRow.value_or(firstRow_);
        std::map<std::pair<ColumnRole, std::string>, int> seen;
        for (const int number : used_) {
            const Column& column = columns_[number];
            // Numbers without a header may be a machine's, and must not slip into the notes.
            if (shape_.headerRow && column.header.empty() && column.role == ColumnRole::Text &&
                samples_[number].numeric() && options_.columns.empty())
                refuseNameless(number);
            const ColumnRole role = column.role == ColumnRole::Rank ? ColumnRole::Cost : column.role;
            const auto [twin, isNew] =
                seen.emplace(std::pair(role, role == ColumnRole::Machine ? column.name : ""), number);
            if (!isNew && role < ColumnRole::Text) {
                InputProblem problem = table_.problemAt(Fault::RepeatedColumn, header, number);
                problem.other = std::to_string(twin->second + 1);
                throw InputError(problem);
            }
        }
        if (has(ColumnRole::Station) || has(ColumnRole::Length) || options_.layout == Layout::Operations) {
            for (const ColumnRole role : {ColumnRole::Job, ColumnRole::Station, ColumnRole::Length})
                if (!has(role) || has(ColumnRole::Machine))
                    throw InputError({.fault = Fault::MissingRole, .row = table_.number(header)});
        } else if (!has(ColumnRole::Machine)) {
            throw InputError({.fault = Fault::NoMachines, .row = table_.problemAt({}, header, 0).row});
        }
    }

    [[noreturn]] void refuseNameless(int column) const {
        int row = shape_.firstBodyRow;
        while (table_.cell(row, column).text.empty())
            ++row;
        throw InputError(table_.problemAt(
            column >= table_.width(*shape_.headerRow) ? Fault::LongRow : Fault::UnnamedColumn, row, column));
    }

    const Table& table_;
    const TableShape& shape_;
    const ImportOptions& options_;
    LoadedInstance& found_;
    std::vector<Column>& columns_;
    std::vector<HeaderMeaning> meanings_;
    std::vector<ColumnSample> samples_;
    std::vector<bool> settled_;
    std::vector<int> used_;
    int firstRow_ = 0;
};

} // namespace

void assignRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                 LoadedInstance& found) {
    RoleFinder(table, shape, options, found).run();
}

std::optional<int> columnWith(const std::vector<Column>& columns, ColumnRole role) {
    const auto found = std::find_if(columns.begin(), columns.end(),
                                    [&](const Column& column) { return column.role == role; });
    return found == columns.end() ? std::nullopt : std::optional(static_cast<int>(found - columns.begin()));
}

} // namespace jitflow::io
