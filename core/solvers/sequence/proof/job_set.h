#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace jitflow {

/// Jobs of a ReducedProblem that is small enough for a proof. Unlike std::bitset, it can list its members
/// quickly.
class JobSet {
public:
    static constexpr int capacity = 256;

    template <typename Jobs>
    static JobSet of(const Jobs& jobs) {
        JobSet set;
        for (const int job : jobs)
            set.add(job);
        return set;
    }
    static JobSet only(int job) { return of(std::array{job}); }
    static JobSet firstJobs(int count) {
        JobSet set;
        for (int job = 0; job < count; ++job)
            set.add(job);
        return set;
    }

    void add(int job) { words_[job >> 6] |= bit(job); }
    void remove(int job) { words_[job >> 6] &= ~bit(job); }
    bool holds(int job) const { return (words_[job >> 6] & bit(job)) != 0; }
    bool empty() const { return (words_[0] | words_[1] | words_[2] | words_[3]) == 0; }
    /// The lowest member, or `capacity` if there is none.
    int first() const {
        for (std::size_t word = 0; word < words_.size(); ++word)
            if (words_[word] != 0)
                return static_cast<int>(64 * word) + std::countr_zero(words_[word]);
        return capacity;
    }

    template <typename Visit>
    void forEach(const Visit& visit) const {
        for (std::size_t word = 0; word < words_.size(); ++word)
            for (std::uint64_t rest = words_[word]; rest != 0; rest &= rest - 1)
                visit(static_cast<int>(64 * word) + std::countr_zero(rest));
    }

    std::uint64_t hash() const {
        std::uint64_t mixed = 0;
        for (const std::uint64_t word : words_)
            mixed = std::rotl((mixed ^ word) * 0x9E37'79B9'7F4A'7C15, 29);
        return mixed * 0xBF58'476D'1CE4'E5B9 >> 20;
    }

    friend JobSet operator|(JobSet a, const JobSet& b) {
        return a.combine(b, [](auto x, auto y) { return x | y; });
    }
    friend JobSet operator&(JobSet a, const JobSet& b) {
        return a.combine(b, [](auto x, auto y) { return x & y; });
    }
    friend JobSet operator-(JobSet a, const JobSet& b) {
        return a.combine(b, [](auto x, auto y) { return x & ~y; });
    }
    bool operator==(const JobSet&) const = default;

private:
    static std::uint64_t bit(int job) { return std::uint64_t{1} << (job & 63); }

    template <typename Operation>
    JobSet& combine(const JobSet& other, const Operation& operation) {
        for (std::size_t word = 0; word < words_.size(); ++word)
            words_[word] = operation(words_[word], other.words_[word]);
        return *this;
    }

    std::array<std::uint64_t, capacity / 64> words_{};
};

} // namespace jitflow
