#pragma once

#include "core/solvers/sequence/search/annealing.h"

#include <array>
#include <bit>
#include <cstring>
#include <limits>

namespace jitflow {

/// A stretch's jobs, and a sequence of some of them with its earliest ends and latest starts, which make the
/// test of an insertion O(m) (Taillard's acceleration). Times are stored machine by machine, so that several
/// positions are tested at once. `Tick` is 32 bits wide wherever the stretch's times allow.
template <typename Integer>
class InsertionEvaluator {
public:
    using Tick = Integer;
#ifdef __GNUC__
    /// A time for each of several positions.
    using Pack [[gnu::vector_size(32)]] = Tick;
#else
    using Pack = Tick;
#endif
    static constexpr int lanes = sizeof(Pack) / sizeof(Tick);
    static constexpr Tick never = Tick{1} << (std::numeric_limits<Tick>::digits - 3);

    /// Jobs are numbered as in `jobs`. Times count from `origin`.
    InsertionEvaluator(const ReducedProblem& problem, const Stretch& stretch, std::span<const int> jobs,
                       Time origin)
        : machines_(problem.machines()), capacity_(static_cast<int>(jobs.size())),
          stride_(capacity_ + 1 + lanes),
          idleShift_(std::max(2, static_cast<int>(std::bit_width(static_cast<unsigned>(machines_ - 1))) - 1)),
          freeAt_(machines_ * stride_), neededAt_(machines_ * stride_, -never) {
        const auto tick = [&](Time time) {
            return static_cast<Tick>(std::clamp<Time>(time - origin, -1, never));
        };
        for (const int job : jobs) {
            const Route route = problem.route(job);
            dates_.push_back({tick(route.readyFirst), tick(route.readyLast), tick(problem.due(job))});
            times_.insert(times_.end(), route.times.begin(), route.times.end());
        }
        for (int machine = 0; machine < machines_; ++machine) {
            freeAt_[machine * stride_] = tick(stretch.freeAt[machine]);
            neededAt_[machine * stride_ + capacity_] = tick(stretch.neededAt[machine]);
        }
        sequence_.reserve(capacity_);
    }

    const std::vector<int>& sequence() const {
        return sequence_;
    }
    int size() const {
        return static_cast<int>(sequence_.size());
    }
    int machines() const {
        return machines_;
    }
    Tick end(int machine) const {
        return freeAt_[machine * stride_ + size()];
    }
    Tick spareAtEnd(int machine) const {
        return neededAt_[machine * stride_ + capacity_] - end(machine);
    }

    /// The most by which a job misses its due date.
    Tick lateness() const {
        Tick worst = -never;
        for (int position = 0; position < size(); ++position)
            worst = larger<Tick>(worst, freeAt_[(machines_ - 1) * stride_ + position + 1] -
                                            dates_[sequence_[position]].due);
        return worst;
    }

    void assign(const std::vector<int>& sequence) {
        sequence_ = sequence;
        timeForwardFrom(0);
        timeBackwardFrom(size() - 1);
    }

    void insert(int job, int position) {
        sequence_.insert(sequence_.begin() + position, job);
        timeForwardFrom(position);
        timeBackwardFrom(position);
    }

    /// Of the positions at which every job stays on time, the one that leaves most time to spare and machines
    /// least idle, after `noise` is added to each. With `Forced`, all positions count, on time or not.
    template <bool Forced = false>
    std::optional<int> bestPosition(int job, const Tick* noise) const {
        const Dates& dates = dates_[job];
        const Tick* const times = &times_[job * machines_];
        const Tick* const needed = &neededAt_[capacity_ - size()];
        const int last = machines_ - 1;
        const Pack zero{};
        Pack bestFirst = zero - 1;
        Pack leastWaste = zero + std::numeric_limits<Tick>::max();
        for (int first = 0;
             first <= size() && (Forced || freeAt_[last * stride_ + first] + times[last] <= dates.due);
             first += lanes) {
            if (!Forced && needed[std::min(size(), first + lanes - 1)] < dates.readyFirst + times[0])
                continue;
            Pack end = zero + dates.readyFirst;
            Pack spare = zero + never;
            Pack idle = zero;
            for (int machine = 0; machine <= last; ++machine) {
                if (machine == last)
                    end = larger(end, zero + dates.readyLast);
                const Pack freeAt = load(&freeAt_[machine * stride_ + first]);
                const Pack start = larger(end, freeAt);
                idle += (start - freeAt) >> idleShift_;
                end = start + times[machine];
                spare = smaller(spare, load(&needed[machine * stride_ + first]) - end);
            }
            spare = smaller(spare, dates.due - end);
            const Pack waste = (Forced ? idle >> 3 : idle) - spare + load(noise + first);
            const auto better = (Forced ? load(&needed[first]) != -never : spare >= 0) & (waste < leastWaste);
            leastWaste = better ? waste : leastWaste;
            bestFirst = better ? zero + first : bestFirst;
        }
        const auto wastes = std::bit_cast<std::array<Tick, lanes>>(leastWaste);
        const auto lane = std::min_element(wastes.begin(), wastes.end()) - wastes.begin();
        const Tick first = std::bit_cast<std::array<Tick, lanes>>(bestFirst)[lane];
        return first < 0 ? std::nullopt : std::optional(static_cast<int>(first + lane));
    }

private:
    /// A job's dates, counted from the origin.
    struct Dates {
        Tick readyFirst;
        Tick readyLast;
        Tick due;
    };

    template <typename Value>
    static Value larger(Value a, Value b) {
        return a > b ? a : b;
    }
    template <typename Value>
    static Value smaller(Value a, Value b) {
        return a < b ? a : b;
    }
    static Pack load(const Tick* cells) {
        Pack pack;
        std::memcpy(&pack, cells, sizeof pack);
        return pack;
    }

    void timeForwardFrom(int first) {
        const int last = machines_ - 1;
        const std::ptrdiff_t stride = stride_;
        const int count = size();
        for (int position = first; position < count; ++position) {
            const Dates dates = dates_[sequence_[position]];
            const Tick* const times = &times_[sequence_[position] * (last + 1)];
            Tick* cell = &freeAt_[position];
            Tick end = dates.readyFirst;
            for (int machine = 0; machine < last; ++machine, cell += stride)
                cell[1] = end = larger(end, cell[0]) + times[machine];
            cell[1] = larger(larger(end, dates.readyLast), cell[0]) + times[last];
        }
    }

    /// Latest starts are kept flush right, so that an insertion leaves those behind it in place.
    void timeBackwardFrom(int first) {
        const int last = machines_ - 1;
        const std::ptrdiff_t stride = stride_;
        const int offset = capacity_ - size();
        for (int position = first; position >= 0; --position) {
            const Tick* const times = &times_[sequence_[position] * (last + 1)];
            Tick* const column = &neededAt_[offset + position];
            Tick start = dates_[sequence_[position]].due;
            for (int machine = last; machine >= 0; --machine)
                column[machine * stride] = start =
                    smaller(start, column[machine * stride + 1]) - times[machine];
        }
    }

    int machines_;
    int capacity_;
    int stride_;
    /// Idle time counts for about its mean over the machines, which also keeps the sum from overflowing.
    int idleShift_;
    std::vector<Dates> dates_;
    std::vector<Tick> times_;
    std::vector<int> sequence_;
    std::vector<Tick> freeAt_;
    /// Lanes past the end find −never here, and so fail.
    std::vector<Tick> neededAt_;
};

} // namespace jitflow
