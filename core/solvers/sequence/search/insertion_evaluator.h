#pragma once

#include "core/solvers/sequence/search/annealing.h"

#include <array>
#include <bit>
#include <cstring>
#include <limits>
#include <numeric>

namespace jitflow {

/// A stretch's jobs, and a sequence of some of them with its earliest ends and latest starts, which make the
/// test of an insertion O(m) (Taillard's acceleration). Times are stored machine by machine, so that several
/// positions are tested at once. `Tick` is 32 bits wide wherever the stretch's times allow.
/// With `OnClocks`, each machine's times are on its own work clock, and the problem's Handovers join them.
template <typename Integer, bool OnClocks = false>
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
        : handovers_(problem.handovers()), machines_(problem.machines()),
          capacity_(static_cast<int>(jobs.size())), stride_(capacity_ + 1 + lanes),
          idleShift_(std::max(2, static_cast<int>(std::bit_width(static_cast<unsigned>(machines_ - 1))) - 1)),
          freeAt_(machines_ * stride_), neededAt_(machines_ * stride_, -never) {
        const auto tick = [&](int machine, Time time) {
            return static_cast<Tick>(
                std::clamp<Time>(problem.timing().workBy(machine, time) - origin, -1, never));
        };
        for (const int job : jobs) {
            const Route route = problem.route(job);
            dates_.push_back({tick(0, route.readyFirst), tick(machines_ - 1, route.readyLast),
                              tick(machines_ - 1, problem.due(job))});
        }
        for (int machine = 0; machine < machines_; ++machine) {
            for (const int job : jobs)
                times_.push_back(static_cast<Tick>(problem.times(job)[machine]));
            freeAt_[machine * stride_] = tick(machine, stretch.freeAt[machine]);
            neededAt_[machine * stride_ + capacity_] = tick(machine, stretch.neededAt[machine]);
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
        const Tick* const times = &times_[job];
        const Tick* const needed = &neededAt_[capacity_ - size()];
        const int last = machines_ - 1;
        const Pack zero{};
        Pack bestFirst = zero - 1;
        Pack leastWaste = zero + std::numeric_limits<Tick>::max();
        for (int first = 0;
             first <= size() &&
             (Forced || freeAt_[last * stride_ + first] + times[last * capacity_] <= dates.due);
             first += lanes) {
            if (!Forced && needed[std::min(size(), first + lanes - 1)] < dates.readyFirst + times[0])
                continue;
            if (OnClocks && !Forced && !hasGap(times, first))
                continue;
            Pack end = zero + dates.readyFirst;
            Pack spare = zero + never;
            Pack idle = zero;
            for (int machine = 0; machine <= last; ++machine) {
                end = arrivals(machine, end);
                if (machine == last)
                    end = larger(end, zero + dates.readyLast);
                const Pack freeAt = load(&freeAt_[machine * stride_ + first]);
                const Pack start = larger(end, freeAt);
                idle += (start - freeAt) >> idleShift_;
                end = start + times[machine * capacity_];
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

    /// Whether every machine has room for the job at one of the positions from `first`. It is a cheap way to
    /// spare most looks into tables.
    bool hasGap(const Tick* times, int first) const {
        Pack spare = Pack{} + never;
        for (int machine = 0, cell = first; machine < machines_; ++machine, cell += stride_)
            spare = smaller(spare, load(&neededAt_[capacity_ - size() + cell]) - load(&freeAt_[cell]) -
                                       times[machine * capacity_]);
        const auto spares = std::bit_cast<std::array<Tick, lanes>>(spare);
        return std::accumulate(spares.begin(), spares.end(), Tick{-1}, std::bit_and<>()) >= 0;
    }

    /// On this machine's clock, ends on the machine before.

    Pack arrivals(int machine, Pack ends) const {
        if constexpr (OnClocks) {
            if (const Handovers::Table table = handovers_->forward()[machine]; table.values) {
                auto each = std::bit_cast<std::array<Tick, lanes>>(smaller(ends, Pack{} + table.last));
                for (Tick& end : each)
                    end = table.values[end];
                return std::bit_cast<Pack>(each);
            }
        }
        return ends;
    }

    /// Calls `work` with the table as a function. Indices are `shift` above the times.
    template <typename Work>
    static void withTable(Handovers::Table table, Tick shift, const Work& work) {
        if (OnClocks && table.values)
            work([=](Tick time) -> Tick { return table.values[smaller<Tick>(time + shift, table.last)]; });
        else
            work([](Tick time) { return time; });
    }

    /// Machine by machine, so that no look into a table has to wait for another.
    void timeForwardFrom(int first) {
        const auto pass = [&, jobs = sequence_.data(), count = size()](int machine, const auto& readyAt) {
            Tick* const ends = &freeAt_[machine * stride_];
            const Tick* const times = times_.data() + machine * capacity_;
            Tick end = ends[first];
            for (int position = first; position < count; ++position)
                ends[position + 1] = end =
                    larger(end, readyAt(position, jobs[position])) + times[jobs[position]];
        };
        const int last = machines_ - 1;
        pass(0, [&](int, int job) {
            return larger(dates_[job].readyFirst, last == 0 ? dates_[job].readyLast : -1);
        });
        for (int machine = 1; machine <= last; ++machine) {
            withTable(OnClocks ? handovers_->forward()[machine] : Handovers::Table(), 0,
                      [&](const auto& arrival) {
                          const Tick* const before = &freeAt_[(machine - 1) * stride_ + 1];
                          if (machine < last)
                              pass(machine, [&](int position, int) { return arrival(before[position]); });
                          else
                              pass(machine, [&](int position, int job) {
                                  return larger(arrival(before[position]), dates_[job].readyLast);
                              });
                      });
        }
    }

    /// Latest starts are kept flush right, so that an insertion leaves those behind it in place.
    void timeBackwardFrom(int first) {
        const int offset = capacity_ - size();
        const auto pass = [&, jobs = sequence_.data()](int machine, const auto& neededBy) {
            Tick* const starts = &neededAt_[machine * stride_ + offset];
            const Tick* const times = times_.data() + machine * capacity_;
            Tick start = starts[first + 1];
            for (int position = first; position >= 0; --position)
                starts[position] = start =
                    smaller(start, neededBy(position, jobs[position])) - times[jobs[position]];
        };
        pass(machines_ - 1, [&](int, int job) { return dates_[job].due; });
        for (int machine = machines_ - 1; machine > 0; --machine) {
            withTable(OnClocks ? handovers_->backward()[machine] : Handovers::Table(), 1,
                      [&](const auto& departure) {
                          const Tick* const after = &neededAt_[machine * stride_ + offset];
                          pass(machine - 1, [&](int position, int) {
                              return departure(OnClocks ? larger<Tick>(after[position], -1)
                                                        : after[position]);
                          });
                      });
        }
    }

    const Handovers* handovers_;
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
