#include "core/io/tables/column_roles.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_evidence.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/helper_columns.h"
#include "core/io/tables/role_checks.h"
#include "core/io/text/encoding.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

namespace jitflow::io {
namespace {

class RoleFinder {
public:
    RoleFinder(const Table& table, const TableShape& shape, const ImportOptions& options,
               const ColumnEvidence& evidence, LoadedInstance& found)
        : table_(table), shape_(shape), options_(options), evidence_(evidence), found_(found),
          columns_(found.columns), meanings_(evidence.meanings), samples_(evidence.samples),
          used_(evidence.used), settled_(table.columnCount()) {}

    void run() {
        applyChoices();
        if (!shape_.headerRow) {
            if (options_.columns.empty())
                throw InputError(
                    table_.problemAt(Fault::NoHeader, evidence_.firstRow, used_.empty() ? 0 : used_.front()));
            forOpen([&](int column) {
                settle(column, samples_[column].numeric() ? ColumnRole::Machine : ColumnRole::Text);
            });
        }
        forOpen([&](int column) {
            if (holdsTimesOfDay(column, evidence_))
                settle(column, ColumnRole::Text);
        });
        takeNamedRoles();
        takePriority();
        takeOperationRoles();
        takeJobNames();
        takeMachines();
        forOpen([&](int column) {
            settle(column, columns_[column].header.empty() && samples_[column].filled == 0
                               ? ColumnRole::Ignored
                               : ColumnRole::Text);
        });
        nameTheNameless();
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
    }

    void takePriority() {
        forOpen([&](int column) {
            const ColumnSample& sample = samples_[column];
            const bool rank = kind(column) == HeaderKind::Rank;
            if ((!rank && kind(column) != HeaderKind::Priority) || has(ColumnRole::Cost) ||
                has(ColumnRole::Rank) || sample.filled == 0)
                return;
            if (!sample.numeric() && !sample.graded()) {
                note(Notice::Kind::PriorityNotUsed, column);
                return;
            }
            settle(column, rank ? ColumnRole::Rank : ColumnRole::Cost);
            if (sample.numeric())
                note(rank ? Notice::Kind::PriorityAsRank : Notice::Kind::PriorityAsWeight, column);
        });
    }

    bool couldBeMachine(int column) const {
        const HeaderKind said = kind(column);
        const bool idle =
            samples_[column].filled == 0 && said == HeaderKind::Unknown && columns_[column].unit;
        // Its cells will then say what is wrong with them, where as text it would leave the route unnoticed.
        const bool patchy = said == HeaderKind::Unknown && column != used_.front() &&
                            !columns_[column].header.empty() && samples_[column].numbers > 0 &&
                            samples_[column].dates == 0 &&
                            (columns_[column].unit || samples_[column].words.size() <= 2);
        return said == HeaderKind::Machine || idle || patchy ||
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
        noteOddMachines(guessed, evidence_, found_);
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

    const Table& table_;
    const TableShape& shape_;
    const ImportOptions& options_;
    const ColumnEvidence& evidence_;
    LoadedInstance& found_;
    std::vector<Column>& columns_;
    const std::vector<HeaderMeaning>& meanings_;
    const std::vector<ColumnSample>& samples_;
    const std::vector<int>& used_;
    std::vector<bool> settled_;
};

} // namespace

void assignRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                 LoadedInstance& found) {
    const ColumnEvidence evidence = gatherEvidence(table, shape, found.columns);
    RoleFinder(table, shape, options, evidence, found).run();
    checkRoles(table, shape, options, evidence, found.columns);
    linkHelperColumns(evidence, found);
}

std::optional<int> columnWith(const std::vector<Column>& columns, ColumnRole role) {
    const auto found = std::find_if(columns.begin(), columns.end(),
                                    [&](const Column& column) { return column.role == role; });
    return found == columns.end() ? std::nullopt : std::optional(static_cast<int>(found - columns.begin()));
}

} // namespace jitflow::io
