#include "core/solvers/sequence/search/beam.h"

#include "core/model/wide_vectors.h"
#include "core/solvers/sequence/search/candidates.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace jitflow {
namespace {

/// Costs count in mean job costs, and times in mean operation lengths.
struct BeamParams {
    /// A waiting job's profit fades as its slack nears 0, over about this time. That makes it urgent.
    float urgency = 3;
    /// What idle time costs beyond its price, as prices will change.
    float idlePrice = 0.1F;
    /// A machine that trails the one before by less than this is likely to be idle soon, at this share of the
    /// price.
    float safeLag = 2;
    float lagPrice = 1.5F;
    /// The prices are brought up to date every few jobs, but only so often in all.
    int jobsPerUpdate = 8;
    int mostUpdates = 100;
    int mostMachines = 40;
    int mostWidth = 1000;
};

constexpr BeamParams beamParams;

class Beam {
public:
    Beam(const ReducedProblem& problem, int width, Random& random)
        : problem_(problem), machines_(problem.machines()), width_(width), prices_(problem),
          candidates_(problem, prices_), states_(1), freeAt_(width, machines_), nextFreeAt_(freeAt_),
          rates_(machines_),
          lagPrice_(beamParams.lagPrice * static_cast<float>(0.7 + 0.6 * random.fraction())),
          keys_(problem.size()) {
        std::copy(problem.freeAtStart().begin(), problem.freeAtStart().end(), freeAt_[0].begin());
        std::generate(keys_.begin(), keys_.end(), [&] { return random.next(); });
    }

    OnTimeSequence run(const KeepGoing& keepGoing) {
        const int jobsPerUpdate =
            std::max(beamParams.jobsPerUpdate, problem_.size() / beamParams.mostUpdates);
        for (int step = 0; keepGoing(); ++step) {
            if (step % jobsPerUpdate == 0)
                updatePrices(step == 0 ? 50 : 2);
            candidates_.refill(freeAt_[0].front());
            valueCandidates();
            children_.clear();
            leastScore_ = hopeless;
            anyOpen_.fill(0);
            withWideVectors([&] {
                for (int parent = 0; parent < std::ssize(states_); ++parent)
                    expand(parent);
            });
            const bool grown = keepBest();
            vacateClosedSlots(grown);
            if (!grown && !candidates_.moreToCome())
                break;
        }
        OnTimeSequence sequence;
        for (int link = best_.link; link >= 0; link = links_[link].before)
            sequence.push_back(links_[link].job);
        std::reverse(sequence.begin(), sequence.end());
        return sequence;
    }

private:
    static constexpr int slots = Candidates::slots;
    static constexpr float hopeless = -1e30F;
    using Floats = Candidates::BySlot<float>;
    using Flags = Candidates::BySlot<std::uint8_t>;

    /// One sequence of the beam.
    struct State {
        Flags taken{};
        /// Tells its set of jobs from others.
        std::uint64_t key = 0;
        double earned = 0;
        int link = -1;
    };

    /// A sequence's last job, and the link of the jobs before.
    struct Link {
        int before;
        int job;
    };

    /// A state with one more job.
    struct Child {
        float score;
        int parent;
        int slot;

        bool operator<(const Child& other) const {
            return std::tie(other.score, parent, slot) < std::tie(score, other.parent, other.slot);
        }
    };

    /// Scores are estimates, in which the last machine's calendar stands for all. Times count from the best
    /// state.
    float fromNow(Time time) const {
        return static_cast<float>(problem_.timing().workBy(machines_ - 1, time) - now_);
    }

    void updatePrices(int mostSteps) {
        for (int slot = 0; slot < slots; ++slot)
            if (const int job = candidates_.job(slot); job != Candidates::vacant)
                prices_.setWaiting(job, !states_[0].taken[slot]);
        prices_.update(freeAt_[0], mostSteps);
        candidates_.reprice();
        for (int machine = 0; machine < machines_; ++machine)
            rates_[machine] = static_cast<float>(prices_.rateNow(machine)) + idleRate();
    }

    float idleRate() const {
        return beamParams.idlePrice * static_cast<float>(problem_.meanCost() / problem_.meanTime()) /
               static_cast<float>(machines_);
    }

    void valueCandidates() {
        now_ = problem_.timing().workBy(machines_ - 1, freeAt_[0].front());
        const float lastFree = fromNow(freeAt_[0].back());
        const float urgency = beamParams.urgency * static_cast<float>(problem_.meanTime());
        for (int slot = 0; slot < slots; ++slot) {
            const int job = candidates_.job(slot);
            if (job == Candidates::vacant) {
                due_[slot] = hopeless;
                continue;
            }
            ready_[slot] = fromNow(problem_.entryAt(job));
            due_[slot] = fromNow(problem_.due(job));
            const auto cost = static_cast<float>(problem_.moderateCost(job));
            const float slack =
                std::max(0.0F, due_[slot] - lastFree - candidates_.times(machines_ - 1)[slot]);
            prospects_[slot] = std::max(0.0F, cost - candidates_.price(slot)) *
                               (slack > 10 * urgency ? 1 : 1 - std::exp(-slack / urgency));
            gains_[slot] = cost - prospects_[slot] + idleRate() * static_cast<float>(problem_.work(job));
        }
    }

    /// A child's score is what it has earned, less the price of its time, plus what its waiting jobs will
    /// earn.
    void expand(int parent) {
        const float safeLag = beamParams.safeLag * static_cast<float>(problem_.meanTime());
        const float lagRate = lagPrice_ * std::accumulate(rates_.begin(), rates_.end(), 0.0F) /
                              static_cast<float>(machines_) / (2 * safeLag);
        Floats ends = ready_;
        Floats scores = gains_;
        for (int machine = 0; machine < machines_; ++machine) {
            const float free = fromNow(freeAt_[parent][machine]);
            const float rate = rates_[machine];
            const float lagCost = machine == 0 ? 0 : lagRate;
            const Floats& times = candidates_.times(machine);
            for (int slot = 0; slot < slots; ++slot) {
                const float arrival = ends[slot];
                const float end = ends[slot] = (arrival > free ? arrival : free) + times[slot];
                // Twice the shortfall if there is one, and else 0. A comparison would keep the loop from
                // being vectorised.
                const float shortfall = safeLag - (end - arrival) + std::abs(safeLag - (end - arrival));
                scores[slot] -= rate * end + 0.25F * lagCost * shortfall * shortfall;
            }
        }
        addChildren(parent, ends, scores);
    }

    void addChildren(int parent, const Floats& ends, const Floats& scores) {
        const State& state = states_[parent];
        Flags open;
        Floats prospects;
        for (int slot = 0; slot < slots; ++slot) {
            open[slot] = static_cast<std::uint8_t>(ends[slot] <= due_[slot]) & (state.taken[slot] ^ 1U);
            anyOpen_[slot] |= open[slot];
            prospects[slot] = static_cast<float>(open[slot]) * prospects_[slot];
        }
        // Added up by halves, as one long sum could not use vector registers.
        for (int half = slots / 2; half >= slots / 16; half /= 2)
            for (int slot = 0; slot < half; ++slot)
                prospects[slot] += prospects[half + slot];
        const float base = std::accumulate(prospects.begin(), prospects.begin() + slots / 16,
                                           static_cast<float>(state.earned - states_[0].earned));
        const float least = leastScore_ - base;
        for (int slot = 0; slot < slots; ++slot)
            open[slot] &= static_cast<std::uint8_t>(scores[slot] > least);
        for (int slot = 0; slot < slots; ++slot)
            if (open[slot])
                children_.push_back({base + scores[slot], parent, slot});

        // Twice the width is kept, as some will have the same jobs.
        if (std::ssize(children_) >= 4 * width_) {
            std::nth_element(children_.begin(), children_.begin() + 2 * width_, children_.end());
            leastScore_ = children_[2 * width_].score;
            children_.resize(2 * width_);
        }
    }

    /// Of children with the same jobs, only the best is kept. Returns whether there was any.
    bool keepBest() {
        std::sort(children_.begin(), children_.end());
        next_.clear();
        seen_.assign(std::bit_ceil(16U * width_), 0);
        for (auto child = children_.begin(); child != children_.end() && std::ssize(next_) < width_;
             ++child) {
            const int job = candidates_.job(child->slot);
            const std::uint64_t key = states_[child->parent].key ^ keys_[job];
            if (std::exchange(seen_[key & (seen_.size() - 1)], key) == key ||
                problem_.passForward(job, freeAt_[child->parent], nextFreeAt_[next_.size()]) >
                    problem_.due(job))
                continue;
            State& state = next_.emplace_back(states_[child->parent]);
            state.taken[child->slot] = 1;
            state.key = key;
            state.earned += problem_.moderateCost(job);
            links_.push_back({std::exchange(state.link, static_cast<int>(links_.size())), job});
            candidates_.notePlaced(child->slot);
            if (state.earned > best_.earned)
                best_ = state;
        }
        if (next_.empty())
            return false;
        std::swap(states_, next_);
        std::swap(freeAt_, nextFreeAt_);
        return true;
    }

    void vacateClosedSlots(bool grown) {
        for (int slot = 0; slot < slots; ++slot) {
            if (candidates_.job(slot) == Candidates::vacant || (grown && anyOpen_[slot]))
                continue;
            candidates_.vacate(slot);
            for (State& state : states_)
                state.taken[slot] = 0;
        }
    }

    const ReducedProblem& problem_;
    int machines_;
    int width_;
    TimePrices prices_;
    Candidates candidates_;

    /// The best comes first.
    std::vector<State> states_;
    std::vector<State> next_;
    TimeRows freeAt_;
    TimeRows nextFreeAt_;
    std::vector<Link> links_;
    State best_;

    Time now_ = 0;
    std::vector<float> rates_;
    float lagPrice_;
    Floats ready_{};
    Floats due_{};
    /// What a candidate is expected to earn if it waits, and how much more it earns if it is placed now.
    Floats prospects_{};
    Floats gains_{};

    std::vector<Child> children_;
    float leastScore_ = hopeless;
    Flags anyOpen_{};
    /// By job: a random number. A state's key combines those of its jobs.
    std::vector<std::uint64_t> keys_;
    std::vector<std::uint64_t> seen_;
};

} // namespace

int beamWidthFor(const ReducedProblem& problem, double seconds) {
    if (problem.machines() > beamParams.mostMachines)
        return 0;
    // For each job: the prices and the candidates, and then each sequence.
    const double fixedSeconds = 3e-6 + 1e-6 * problem.machines();
    const double secondsEach = 5e-7 + 7e-8 * problem.machines();
    return static_cast<int>(
        std::clamp<double>((seconds / problem.size() - fixedSeconds) / secondsEach, 0, beamParams.mostWidth));
}

OnTimeSequence beamSearch(const ReducedProblem& problem, int width, Random& random,
                          const KeepGoing& keepGoing) {
    return problem.size() == 0 ? OnTimeSequence() : Beam(problem, width, random).run(keepGoing);
}

} // namespace jitflow
