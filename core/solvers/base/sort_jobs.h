#pragma once

#include "core/model/units.h"

#include <algorithm>
#include <span>
#include <type_traits>
#include <utility>

namespace jitflow {

/// Sorts by rising key, then by input order. Keys are copied beside the jobs, which spares a cache miss per
/// comparison.
template <typename Jobs, typename KeyOf>
void sortJobs(Jobs&& jobs, const KeyOf& keyOf) {
    using Number = std::remove_cvref_t<decltype(*jobs.begin())>;
    std::vector<std::pair<decltype(keyOf(Number{})), Number>> keyed;
    keyed.reserve(jobs.size());
    for (const Number job : jobs)
        keyed.emplace_back(keyOf(job), job);
    std::sort(keyed.begin(), keyed.end(), [](const auto& left, const auto& right) {
        if (left.first < right.first)
            return true;
        return !(right.first < left.first) && left.second < right.second;
    });
    std::transform(keyed.begin(), keyed.end(), jobs.begin(), [](const auto& entry) { return entry.second; });
}

/// A key that sorts the other way round.
template <typename Key>
struct Falling {
    Key key;
    friend bool operator<(const Falling& left, const Falling& right) { return right.key < left.key; }
};

} // namespace jitflow
