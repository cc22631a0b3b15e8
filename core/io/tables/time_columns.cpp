#include "core/io/tables/time_columns.h"

#include "core/io/tables/helper_columns.h"

#include <algorithm>
#include <cmath>

namespace jitflow::io {

TimeColumns::TimeColumns(const ColumnEvidence& evidence, const std::vector<std::optional<ColumnRole>>& chosen)
    : evidence_(evidence) {
    const auto collect = [&](const auto& fits) {
        std::vector<int> found;
        for (const int column : evidence.used)
            if (chosen[column] ? chosen[column] == ColumnRole::Machine
                               : column < evidence.secondTable.value_or(column + 1) && fits(column))
                found.push_back(column);
        columns_ = found;
    };
    const auto isUnknown = [&](int column) {
        return evidence.meanings[column].kind == HeaderKind::Unknown &&
               !evidence.meanings[column].name.empty();
    };
    collect([&](int column) { return looksLikeTimes(column); });
    if (count() > limits::machines)
        throw InputError({.fault = Fault::TooManyMachines});
    if (columns_.empty())
        // Failing all else, the cells of this one will say what is wrong with them.
        collect([&](int column) {
            return isUnknown(column) && namesMachine(column) && evidence.samples[column].filled > 0 &&
                   !evidence.samples[column].dated();
        });
    else
        // An empty column among the machines may be one that nobody has filled in.
        collect([&](int column) {
            return holdsTimes(column) ||
                   (isUnknown(column) && evidence.samples[column].filled == 0 &&
                    (namesMachine(column) || (holdsTimes(column - 1) && holdsTimes(column + 1))));
        });
}

bool TimeColumns::looksLikeTimes(int column) const {
    const HeaderMeaning& meaning = evidence_.meanings[column];
    const ColumnSample& cells = evidence_.samples[column];
    if (meaning.kind == HeaderKind::Machine)
        return true;
    const bool open = meaning.kind == HeaderKind::Unknown || meaning.kind == HeaderKind::Record ||
                      meaning.kind == HeaderKind::Length ||
                      (meaning.kind == HeaderKind::Finish && meaning.namesWork);
    if (!open || meaning.name.empty() || cells.filled == 0 || cells.dated() ||
        cells.mostly(cells.amountsOfMoney) || holdsTimesOfDay(column, evidence_))
        return false;
    if (meaning.unit || meaning.kind == HeaderKind::Length)
        return true;
    // A first column is likelier to name or to count the jobs.
    if (column == evidence_.used.front())
        return cells.numeric() && !(cells.counting && cells.filled >= 4);
    // Cells that are wrong will then be named, where as text the column would leave the route unnoticed.
    return cells.mostly(cells.numbers + cells.nearlyTimes) ||
           (cells.numbers > 0 && cells.dates == 0 && cells.words.size() <= 2);
}

bool TimeColumns::holdsTimes(int column) const {
    return std::binary_search(columns_.begin(), columns_.end(), column);
}

bool TimeColumns::namesMachine(int column) const {
    const HeaderMeaning& meaning = evidence_.meanings[column];
    return meaning.kind == HeaderKind::Machine || meaning.kind == HeaderKind::Length || meaning.unit ||
           meaning.namesWork;
}

template <typename Holds>
int TimeColumns::countOthers(int column, const Holds& holds) const {
    return static_cast<int>(std::count_if(columns_.begin(), columns_.end(),
                                          [&](int other) { return other != column && holds(other); }));
}

bool TimeColumns::sumsTheOthers(int column) const {
    const std::vector<double>& values = evidence_.samples[column].values;
    for (std::size_t row = 0; row < values.size(); ++row) {
        double sum = 0;
        for (const int other : columns_)
            sum += evidence_.samples[other].values[row];
        if (std::abs(sum - 2 * values[row]) > 1e-4)
            return false;
    }
    return count() > 2 && evidence_.samples[column].largest > 0;
}

/// Outside the longest run of neighbours, in a run of which no header names a machine.
bool TimeColumns::standsApart(int column) const {
    std::vector<std::vector<int>> runs(1);
    for (const int other : evidence_.used)
        holdsTimes(other) ? runs.back().push_back(other) : static_cast<void>(runs.emplace_back());
    const auto strength = [&](const std::vector<int>& run) {
        return std::any_of(run.begin(), run.end(), [&](int member) { return namesMachine(member); })
                   ? count()
                   : std::ssize(run);
    };
    const std::vector<int>& own = *std::find_if(
        runs.begin(), runs.end(), [&](const auto& run) { return !run.empty() && run.back() >= column; });
    return strength(own) < count() && std::any_of(runs.begin(), runs.end(), [&](const auto& run) {
               return &run != &own && strength(run) >= strength(own);
           });
}

/// They count the rows, say yes or no, dwarf the other times, or alone make most jobs late.
bool TimeColumns::hasOddNumbers(int column) const {
    constexpr int fewestRows = 4;
    constexpr double dwarfing = 50;
    const ColumnSample& cells = evidence_.samples[column];
    const auto due =
        std::find_if(evidence_.meanings.begin(), evidence_.meanings.end(), [](const HeaderMeaning& meaning) {
            return meaning.kind == HeaderKind::Due && !meaning.unit;
        });
    const auto outlastsMostDueDates = [&](int machine) {
        if (due == evidence_.meanings.end())
            return false;
        const ColumnSample& dates = evidence_.samples[due - evidence_.meanings.begin()];
        int count = 0;
        for (std::size_t row = 0; row < dates.values.size(); ++row)
            count +=
                dates.values[row] > 0 && evidence_.samples[machine].values[row] > dates.values[row] ? 1 : 0;
        return count > 1 && dates.mostly(count);
    };
    const auto isFlag = [&](int machine) {
        return evidence_.samples[machine].largest == 1 && evidence_.samples[machine].distinct.size() == 2 &&
               evidence_.samples[machine].distinct.contains("0");
    };
    const auto isDwarfed = [&](int machine) {
        return evidence_.samples[machine].largest > 0 &&
               dwarfing * evidence_.samples[machine].largest < cells.largest;
    };
    const auto onlyThis = [&](const auto& holds) { return holds(column) && countOthers(column, holds) == 0; };
    return (cells.filled >= fewestRows && (cells.counting || onlyThis(isFlag))) ||
           onlyThis(outlastsMostDueDates) || countOthers(column, isDwarfed) == count() - 1;
}

bool TimeColumns::isOdd(int column) const {
    const auto others = [&](const auto& holds) {
        return countOthers(column, [&](int other) { return holds(evidence_.meanings[other]); });
    };
    const HeaderMeaning& own = evidence_.meanings[column];
    if (count() == 1 || own.kind == HeaderKind::Machine)
        return false;
    // "Cut actual", and a "Finish time" away from the machines, are likelier to tell what came of the job.
    if (own.kind == HeaderKind::Record ||
        (own.kind == HeaderKind::Finish && !holdsTimes(column - 1) && !holdsTimes(column + 1)))
        return true;
    // "Duration" is either the one machine, or stands for them all.
    if (own.kind == HeaderKind::Length)
        return countOthers(column, [&](int other) { return namesMachine(other); }) > 0;
    if (column == columns_.back() && evidence_.samples[column].distinct.size() > 1 &&
        evidence_.rows.size() > 2 && sumsTheOthers(column))
        return true;
    return !namesMachine(column) &&
           (others([](const HeaderMeaning& other) {
                return other.kind == HeaderKind::Machine && !other.marked;
            }) > 1 ||
            countOthers(column,
                        [&](int other) {
                            return evidence_.meanings[other].kind == HeaderKind::Length &&
                                   !sumsTheOthers(other);
                        }) > 0 ||
            others([](const HeaderMeaning& other) { return other.unit.has_value(); }) > 0 ||
            standsApart(column) || hasOddNumbers(column));
}

} // namespace jitflow::io
