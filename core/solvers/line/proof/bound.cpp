#include "core/solvers/line/proof/bound.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <queue>
#include <set>

namespace jitflow::line {
namespace {

using Real = long double;

/// A job's operation, with all other stages taken to be free for it.
struct Load {
    Time head;
    Time length;
    /// If it ends later, the job is late by as much.
    Time due;
    Weight cost;
    Family family;
};

/// Upwards, but never by a mere error of rounding.
Weight roundedUp(Real value, Real magnitude) {
    const Real error = 1e-6L + 1e5L * std::numeric_limits<Real>::epsilon() * magnitude;
    return static_cast<Weight>(std::ceil(std::max<Real>(-never, value - error)));
}

class StageBound {
public:
    StageBound(const Problem& problem, int stage, std::vector<Load> loads)
        : problem_(problem), stage_(problem.stage(stage)), machines_(stage_.machineCount()),
          loads_(std::move(loads)) {}

    Weight lateness() {
        Weight bound = averagedLateness();
        const auto sweep = [&](const auto& key) {
            sortBy(key);
            Time work = 0;
            Time head = never;
            Time due = -never;
            for (const Load& load : loads_) {
                work += load.length;
                head = std::min(head, load.head);
                due = std::max(due, load.due);
                bound = std::max(bound, head + (work + machines_ - 1) / machines_ - due);
            }
        };
        sweep([](const Load& load) { return load.due; });
        sweep([](const Load& load) { return -load.head; });
        return bound;
    }

    /// The jobs are cut into groups by their heads, each of which has the machines to itself.
    Weight missedCost() {
        constexpr std::size_t fewestInGroup = 8;
        sortBy([](const Load& load) { return load.head; });
        Real bound = 0;
        for (std::size_t size = loads_.size(); size == loads_.size() || size >= fewestInGroup; size /= 4) {
            Real sum = 0;
            for (std::size_t first = 0; first < loads_.size(); first += size)
                sum += knapsack(std::span(loads_).subspan(first, std::min(size, loads_.size() - first)));
            bound = std::max(bound, sum);
        }
        return roundedUp(bound, totalCost());
    }

    /// Eastman, Even and Isaacs's bound on the weighted ends, for the jobs that are due first.
    Weight tardiness() {
        Weight bound = 0;
        for (; !loads_.empty(); loads_.resize(loads_.size() / 2)) {
            sortBy([](const Load& load) { return -static_cast<Real>(load.cost) / (load.length + 1e-9L); });
            const Time head =
                std::min_element(loads_.begin(), loads_.end(), [](const Load& a, const Load& b) {
                    return a.head < b.head;
                })->head;
            Real work = 0;
            Real total = 0;
            Real magnitude = 0;
            for (const Load& load : loads_) {
                work += load.length;
                const Real end = head + work / machines_ + load.length * (machines_ - 1.0L) / (2 * machines_);
                total += load.cost * (end - load.due);
                magnitude += load.cost * (end + std::abs(load.due));
            }
            bound = std::max(bound, roundedUp(total, 1e5L * magnitude));
            sortBy([](const Load& load) { return load.due; });
        }
        return bound;
    }

private:
    template <typename Key>
    void sortBy(const Key& key) {
        std::sort(loads_.begin(), loads_.end(),
                  [&](const Load& a, const Load& b) { return key(a) < key(b); });
    }

    Real totalCost() const {
        return std::accumulate(loads_.begin(), loads_.end(), Real{0},
                               [](Real sum, const Load& load) { return sum + load.cost; });
    }

    /// For each family, the shortest changeover into it. The longest come first.
    std::vector<Time> changeoversNeeded() const {
        std::set<Family> families;
        for (const Load& load : loads_)
            if (load.family != noFamily && !stage_.changeovers->empty())
                families.insert(load.family);
        std::vector<Time> times;
        for (const Family to : families) {
            Time shortest = problem_.shop->families > 1 ? never : 0;
            for (Family from = 0; from < problem_.shop->families; ++from)
                shortest = from == to ? shortest : std::min(shortest, (*stage_.changeovers)(from, to));
            times.push_back(shortest);
        }
        std::sort(times.begin(), times.end(), std::greater());
        return times;
    }

    /// Each machine that is used starts at some head, ends before some due date, and spares one changeover.
    Weight averagedLateness() const {
        std::vector<Time> heads;
        std::vector<Time> dues;
        std::vector<Time> changeovers = changeoversNeeded();
        Real sum = std::accumulate(changeovers.begin(), changeovers.end(), Real{0});
        for (const Load& load : loads_) {
            heads.push_back(load.head);
            dues.push_back(load.due);
            sum += load.length;
        }
        std::sort(heads.begin(), heads.end());
        std::sort(dues.begin(), dues.end(), std::greater());
        changeovers.resize(machines_);
        Weight least = never;
        Real magnitude = sum;
        for (int used = 0; used < std::min<std::ptrdiff_t>(machines_, std::ssize(loads_)); ++used) {
            sum += heads[used] - dues[used] - changeovers[used];
            magnitude += heads[used] + std::abs(dues[used]);
            least = std::min(least, roundedUp(sum / (used + 1), magnitude));
        }
        return least;
    }

    Real capacity(Time from, Time until) const {
        Real total = 0;
        for (int machine = stage_.first; machine < stage_.last; ++machine) {
            const Time start = std::min(until, std::max(from, problem_.start[machine].free));
            const std::vector<MachineClock>& clocks = problem_.shop->clocks;
            total += clocks.empty()
                         ? until - start
                         : clocks[machine].running().workBy(until) - clocks[machine].running().workBy(start);
        }
        return total;
    }

    /// By rising due date, whatever does not fit is cut off the jobs that earn least for their time.
    Real knapsack(std::span<const Load> group) const {
        std::vector<Load> byDue(group.begin(), group.end());
        std::sort(byDue.begin(), byDue.end(), [](const Load& a, const Load& b) { return a.due < b.due; });
        using Piece = std::pair<Real, Real>;
        std::priority_queue<Piece, std::vector<Piece>, std::greater<>> taken;
        Real work = 0;
        Real lost = 0;
        for (const Load& load : byDue) {
            if (load.length == 0)
                continue;
            taken.emplace(static_cast<Real>(load.cost) / load.length, load.length);
            work += load.length;
            for (const Real room = capacity(group.front().head, load.due); work > room;) {
                const auto [density, length] = taken.top();
                const Real cut = std::min(length, work - room);
                taken.pop();
                if (cut < length)
                    taken.emplace(density, length - cut);
                lost += density * cut;
                work -= cut;
            }
        }
        return lost;
    }

    const Problem& problem_;
    Shop::Stage stage_;
    int machines_;
    std::vector<Load> loads_;
};

} // namespace

Weight lowerBound(const Problem& problem, const KeepGoing& keepGoing) {
    Problem unbound = problem;
    for (OpenJob& job : unbound.jobs)
        job.deadline = never;
    const Weight alone = unbound.penalty([&](int job) { return problem.jobs[job].alone; }, -never);
    Weight bound = alone;
    std::vector<Time> heads;
    for (const OpenJob& job : problem.jobs)
        heads.push_back(job.ready);
    for (int stage = 0; stage < problem.stageCount() && keepGoing(); ++stage) {
        std::vector<Load> loads;
        for (int index = 0; index < problem.size(); ++index) {
            const OpenJob& job = problem.jobs[index];
            if (job.skips(stage) || job.due == never || (problem.rejects() && job.hopeless()))
                continue;
            loads.push_back({job.readyAt(stage, heads[index]), job.shortest[stage],
                             job.due - problem.tail(job, stage), job.cost, job.families[stage]});
            heads[index] = problem.soonestEnd(job, stage, heads[index]) + problem.stage(stage).wait;
        }
        if (loads.empty())
            continue;
        StageBound pooled(problem, stage, std::move(loads));
        if (problem.rejects())
            bound = std::max(bound, alone + pooled.missedCost());
        else
            bound = std::max(bound, problem.minimax() ? pooled.lateness() : pooled.tardiness());
    }
    return bound;
}

} // namespace jitflow::line
