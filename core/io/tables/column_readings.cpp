#include "core/io/tables/column_readings.h"

#include "core/io/tables/helper_columns.h"
#include "core/io/tables/time_columns.h"

#include <algorithm>

namespace jitflow::io {
namespace {

using Readings = std::vector<Reading>;
using Role = ColumnRole;

enum Weights { Possible = 1, Likely = 10, Stated = 20 };

class Weigher {
    using Kind = HeaderKind;

public:
    Weigher(const Table& table, const ColumnEvidence& evidence, std::optional<Layout> layout,
            const std::vector<std::optional<Role>>& chosen)
        : table_(table), evidence_(evidence), chosen_(chosen), times_(evidence, chosen),
          byOperation_(!evidence.routed && listsOperations(layout)) {}

    Readings of(int column) const {
        if (column >= evidence_.secondTable.value_or(table_.columnCount()))
            return kind(column) == Kind::Due ? Readings{{Role::Ignored, Stated}, {Role::Due}}
                                             : Readings{{Role::Ignored}};
        if (const auto settled = evidence_.settled.find(column); settled != evidence_.settled.end())
            return {{settled->second, Stated + 1}};
        if (holdsTimesOfDay(column, evidence_))
            return {};
        if (!evidence_.meanings[column].marked && isFamilyLabel(evidence_.meanings[column].name))
            return {{Role::Family, Likely}};
        // A name that one job has twice may stand for a choice of machines, or for two operations.
        if (byOperation_ && groupsMachines(column))
            return isStageLabel(evidence_.meanings[column].name)
                       ? Readings{{Role::Stage, Stated}}
                       : Readings{{Role::Text, Likely}, {Role::Stage}};
        Readings readings = asName(column);
        for (const Reading reading : sample(column).dated() ? asDates(column) : asValues(column))
            readings.push_back(reading);
        return readings;
    }

private:
    Kind kind(int column) const { return evidence_.meanings[column].kind; }
    const ColumnSample& sample(int column) const { return evidence_.samples[column]; }
    bool given(Role role) const { return std::count(chosen_.begin(), chosen_.end(), role) > 0; }

    template <typename Holds>
    bool anyOpen(const Holds& holds) const {
        return std::any_of(evidence_.used.begin(), evidence_.used.end(),
                           [&](int column) { return !chosen_[column] && holds(column); });
    }
    bool has(Kind wanted) const {
        return anyOpen([&](int column) { return kind(column) == wanted; });
    }
    bool hasDueDates() const {
        return given(Role::Due) || has(Kind::Due) ||
               anyOpen([&](int column) { return kind(column) == Kind::Delivery && sample(column).dated(); });
    }

    /// A row per operation has one column of times, and one that names the machines.
    bool listsOperations(std::optional<Layout> layout) const {
        if (layout || given(Role::Machine) || given(Role::Station) || given(Role::Length))
            return layout.value_or(Layout::Operations) == Layout::Operations && !given(Role::Machine);
        if (!has(Kind::Length))
            return times_.count() == 1 && anyOpen([&](int column) {
                       return kind(column) == Kind::Station && !sample(column).numeric();
                   });
        // Steps can stand for the machines, but a column that numbers the jobs cannot.
        const bool jobsRepeat = anyOpen([&](int column) {
            return kind(column) == Kind::Job && sample(column).distinct.size() < evidence_.rows.size();
        });
        return has(Kind::Station) || anyOpen([&](int column) {
                   return kind(column) == Kind::Step && (jobsRepeat || !sample(column).unique());
               });
    }

    /// Whether some job has the same word in it for two machines, which another column names.
    bool groupsMachines(int column) const {
        const auto columnOf = [&](Role role, Kind wanted) {
            return std::find_if(evidence_.used.begin(), evidence_.used.end(), [&](int other) {
                return other != column && (given(role) ? chosen_[other] == role : kind(other) == wanted);
            });
        };
        const auto jobs = columnOf(Role::Job, Kind::Job);
        const auto machines = columnOf(Role::Station, Kind::Station);
        const bool stated = isStageLabel(evidence_.meanings[column].name);
        if ((!stated && kind(column) != Kind::Step) || sample(column).numeric() ||
            sample(column).mostly(sample(column).stepLabels) || jobs == evidence_.used.end() ||
            machines == evidence_.used.end() || (!stated && anyOpen([&](int other) {
                return kind(other) == Kind::Step && sample(other).numeric();
            })))
            return false;
        const std::vector<std::string_view>& names = sample(*jobs).cells;
        const std::vector<std::string_view>& words = sample(column).cells;
        for (std::size_t row = 1; row < words.size(); ++row)
            if ((names[row].empty() || names[row] == names[row - 1]) && !words[row].empty() &&
                words[row] == words[row - 1] &&
                sample(*machines).cells[row] != sample(*machines).cells[row - 1])
                return true;
        return false;
    }

    /// A first column that counts the rows is no machine, whatever it is called.
    bool isIndex(int column) const {
        return kind(column) == Kind::Index ||
               (column == evidence_.used.front() && !times_.holdsTimes(column) &&
                kind(column) == Kind::Unknown && sample(column).numeric());
    }

    Readings asName(int column) const {
        const bool unique = sample(column).unique() || byOperation_;
        const bool leading = column == evidence_.used.front() ||
                             (column == evidence_.used[1] && isIndex(evidence_.used.front()));
        if (kind(column) == Kind::Job) {
            const bool own = evidence_.meanings[column].name == "job";
            return {{Role::Job,
                     own ? Stated : (unique ? Likely + (sample(column).counting ? 1 : 2) : Likely - 1)}};
        }
        if (kind(column) == Kind::Label && unique)
            return {{Role::Job, Likely}};
        const bool plain = kind(column) == Kind::Unknown || kind(column) == Kind::Unclear ||
                           (kind(column) == Kind::Station && !byOperation_);
        if (plain && leading && unique && !sample(column).dated() && !times_.holdsTimes(column) &&
            (!sample(column).numeric() || (kind(column) == Kind::Station && table_.isTransposed())))
            return {{Role::Job, Possible + 2}};
        return isIndex(column) && sample(column).unique() ? Readings{{Role::Job, Possible + 1}} : Readings();
    }

    /// The roles that a header states outright, whatever the cells hold.
    static std::optional<Role> statedRole(Kind said) {
        switch (said) {
        case Kind::Due: return Role::Due;
        case Kind::Earliest: return Role::Earliest;
        case Kind::Release: return Role::Release;
        case Kind::Cost: return Role::Cost;
        case Kind::Must: return Role::Must;
        default: return std::nullopt;
        }
    }

    Readings asDates(int column) const {
        switch (kind(column)) {
        case Kind::Delivery: return {{Role::Due, Likely}};
        case Kind::Finish: return {{Role::Due, Possible + 1}};
        case Kind::Start:
            // Beside an end that is no due date, it may be of some earlier schedule.
            return hasDueDates() && (has(Kind::Finish) || has(Kind::Outcome))
                       ? Readings{{Role::Release, Likely}, {Role::Text}}
                       : Readings{{Role::Release, Likely}};
        case Kind::Unknown:
        case Kind::Unclear:
        case Kind::Outcome: return {{Role::Text, Likely}, {hasDueDates() ? Role::Release : Role::Due}};
        default: return asValues(column);
        }
    }

    Readings asValues(int column) const {
        const ColumnSample& cells = sample(column);
        if (const std::optional<Role> role = statedRole(kind(column)))
            return {{*role, cells.filled > 0 ? Stated : Likely}};
        if (kind(column) == Kind::Priority || kind(column) == Kind::Rank)
            return cells.numeric() || cells.graded()
                       ? Readings{{kind(column) == Kind::Rank ? Role::Rank : Role::Cost, Likely}}
                       : Readings();
        if (kind(column) == Kind::Delivery && cells.numeric() && !hasDueDates())
            return {{Role::Due, Likely}};
        if (kind(column) == Kind::Start && cells.numeric())
            return {{Role::Text, Likely}, {Role::Release}};
        if (evidence_.routed)
            return {};
        Readings readings = byOperation_ ? asOperation(column) : asMachine(column);
        if (readings.empty() &&
            (kind(column) == Kind::Total ||
             (isIndex(column) && (cells.counting || evidence_.meanings[column].name.empty()))))
            readings.push_back({Role::Ignored});
        return readings;
    }

    Readings asOperation(int column) const {
        const ColumnSample& cells = sample(column);
        const bool numbered = cells.numeric() || cells.mostly(cells.stepLabels);
        if (kind(column) == Kind::Station)
            return {{Role::Station, Stated}};
        if (kind(column) == Kind::Step && !has(Kind::Station) && !given(Role::Station))
            return {{Role::Station, numbered ? Possible : Likely}, {numbered ? Role::Step : Role::Text}};
        if (kind(column) == Kind::Length)
            return {{Role::Length, Stated}};
        if (numbered && (kind(column) == Kind::Step || (kind(column) == Kind::Index && !cells.unique())))
            return {{Role::Step, kind(column) == Kind::Step ? Stated : Likely}};
        if (times_.holdsTimes(column) && (times_.namesMachine(column) || !has(Kind::Length)))
            return {{Role::Length, times_.namesMachine(column) ? Likely : Possible}};
        if (kind(column) == Kind::Setup && cells.numeric())
            return has(Kind::Length) || times_.count() > 0 ? Readings{{Role::Setup, Likely}}
                                                           : Readings{{Role::Text, Likely}, {Role::Length}};
        return (numbered && kind(column) == Kind::Unknown) ||
                       (kind(column) == Kind::Step && cells.mostly(cells.letters))
                   ? Readings{{Role::Text, Likely}, {Role::Step}}
                   : Readings();
    }

    Readings asMachine(int column) const {
        const HeaderMeaning& meaning = evidence_.meanings[column];
        const ColumnSample& cells = sample(column);
        const Readings inDoubt{{Role::Text, Likely}, {Role::Machine}};
        if (!times_.holdsTimes(column)) {
            const bool couldBeTimes =
                meaning.kind == Kind::Setup || meaning.kind == Kind::Unclear ||
                meaning.kind == Kind::JobName || meaning.kind == Kind::Finish ||
                meaning.kind == Kind::Delivery ||
                (times_.count() == 0 &&
                 (meaning.kind == Kind::Station ||
                  (meaning.kind == Kind::Total && (meaning.unit || meaning.namesWork))));
            return couldBeTimes && cells.mostly(cells.numbers) ? inDoubt : Readings();
        }
        const bool hidden =
            std::any_of(table_.hiddenColumns.begin(), table_.hiddenColumns.end(),
                        [&](const auto& run) { return run.first <= column && column <= run.second; });
        if (hidden || (cells.filled == 0 && !meaning.marked))
            return {{Role::Machine, Likely}, {Role::Ignored}};
        if (meaning.kind == Kind::Length && times_.sumsTheOthers(column))
            return {};
        if (const std::optional<Role> role = statedRole(meaning.symbol))
            return {{Role::Machine, Likely}, {*role}};
        return times_.isOdd(column) ? Readings{{Role::Machine, Likely}, {Role::Text}}
                                    : Readings{{Role::Machine, Likely}};
    }

    const Table& table_;
    const ColumnEvidence& evidence_;
    const std::vector<std::optional<Role>>& chosen_;
    TimeColumns times_;
    bool byOperation_;
};

} // namespace

std::vector<std::vector<Reading>> weighColumns(const Table& table, const ColumnEvidence& evidence,
                                               std::optional<Layout> layout,
                                               const std::vector<std::optional<ColumnRole>>& chosen) {
    const Weigher weigher(table, evidence, layout, chosen);
    std::vector<std::vector<Reading>> readings(table.columnCount());
    for (const int column : evidence.used)
        if (!chosen[column])
            readings[column] = weigher.of(column);
    return readings;
}

} // namespace jitflow::io
