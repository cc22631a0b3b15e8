#pragma once

#include <cstddef>
#include <type_traits>
#include <vector>

namespace jitflow {

/// A number from 0 that counts one kind of thing. It reads as an int, so it can index a vector, but neither
/// an int nor an index of another kind can be passed in its place.
template <typename Kind>
class Index {
public:
    Index() = default;
    template <typename Number, typename = std::enable_if_t<std::is_integral_v<Number>>>
    constexpr explicit Index(Number number) : number_(static_cast<int>(number)) {}

    constexpr operator int() const { return number_; }
    constexpr Index& operator++() {
        ++number_;
        return *this;
    }
    constexpr Index& operator--() {
        --number_;
        return *this;
    }
    constexpr Index previous() const { return Index(number_ - 1); }
    constexpr Index next() const { return Index(number_ + 1); }

private:
    int number_;
};

template <typename Left, typename Right, typename = std::enable_if_t<!std::is_same_v<Left, Right>>>
bool operator==(Index<Left>, Index<Right>) = delete;

/// A job's row in its instance.
using JobIndex = Index<struct OfJobs>;
/// A stage's place in the line.
using StageIndex = Index<struct OfStages>;
/// Machines are counted through the whole line, stage by stage.
using MachineIndex = Index<struct OfMachines>;
/// A job's place in a sequence.
using Position = Index<struct OfPositions>;

using JobList = std::vector<JobIndex>;
/// Jobs as they follow each other through the line, or on one machine.
using Sequence = JobList;

/// The indices from `first` until `last`, for a range-based loop.
template <typename Counter>
struct IndexRange {
    /// Stands at one index of the range.
    struct Iterator {
        Counter index;

        Counter operator*() const { return index; }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    Counter first;
    Counter last;

    Iterator begin() const { return {first}; }
    Iterator end() const { return {last}; }
    int size() const { return last - first; }
};

template <typename Counter>
IndexRange<Counter> indices(std::size_t count) {
    return {Counter(0), Counter(count)};
}

} // namespace jitflow
