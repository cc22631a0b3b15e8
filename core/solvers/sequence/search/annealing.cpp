#include "core/solvers/sequence/search/annealing.h"

#include "core/solvers/sequence/search/with_evaluator.h"

#include <cmath>

namespace jitflow {
namespace {

/// One step of ruin and recreate. Costs count in mean job costs, and times in mean operation lengths.
struct AnnealingParams {
    /// How many on-time jobs are taken out at most, and how many late ones then compete with them.
    int mostRemoved = 6;
    int lateJobsDrawn = 7;
    /// How often neighbours go together rather than singly.
    double neighbourChance = 0.15;
    /// Random amounts in the choice of a position, and of which job goes back first.
    double positionNoise = 0.15;
    double priorityNoise = 0.8;
    /// What finishing sooner is worth: at the end of the plan, and before other jobs.
    double timePrice = 0.1;
    double spareTimePrice = 0.3;
};
constexpr AnnealingParams annealingParams;

template <typename Evaluator>
class Annealer {
public:
    Annealer(const ReducedProblem& problem, const Stretch& stretch, Evaluator& evaluator,
             const StretchJobs& numbering, Random& random)
        : problem_(problem), numbering_(numbering), evaluator_(evaluator), random_(random),
          noise_(numbering.jobs.size(),
                 annealingParams.positionNoise * problem.meanTime() * std::sqrt(problem.machines()), random) {
        for (int job = 0; job < std::ssize(numbering_.jobs); ++job) {
            (job < std::ssize(stretch.placed) ? current_.placed : current_.spare).push_back(job);
            costs_.push_back(problem.cost(numbering_.jobs[job]));
            densities_.push_back(static_cast<float>(problem.density(numbering_.jobs[job])));
        }
        current_.lost = costOf(current_.spare);
    }

    void run(Stretch& stretch, const Cooling& cooling, const KeepGoing& keepGoing) {
        evaluator_.assign(current_.placed);
        assess(current_, cooling);
        State best = current_;
        double temperature = cooling.startTemperature * problem_.meanCost();
        const double decay = std::pow(cooling.endTemperature / cooling.startTemperature,
                                      1.0 / static_cast<double>(cooling.iterations));
        const int askEvery =
            std::max(1, 50'000 / static_cast<int>(numbering_.jobs.size()) / problem_.machines());
        for (std::int64_t iteration = 0;
             iteration < cooling.iterations && (cooling.followed || best.lost > 0); ++iteration) {
            if (iteration % askEvery == 0 && !keepGoing())
                break;
            ruin();
            temperature *= decay;
            const double allowance = -temperature * std::log(1 - random_.fraction());
            if (!recreate(static_cast<double>(current_.lost) + allowance +
                          (cooling.followed ? annealingParams.spareTimePrice : annealingParams.timePrice) *
                              problem_.meanCost()))
                continue;
            assess(trial_, cooling);
            if (cooling.followed ? trial_.energy < best.energy
                                 : std::pair(trial_.lost, trial_.energy) < std::pair(best.lost, best.energy))
                best = trial_;
            if (trial_.energy <= current_.energy + allowance)
                std::swap(current_, trial_);
        }
        stretch.placed = numbering_.inProblemNumbers(best.placed);
        stretch.spare = numbering_.inProblemNumbers(best.spare);
    }

private:
    struct State {
        std::vector<int> placed;
        std::vector<int> spare;
        Weight lost = 0;
        double energy = 0;
    };

    Weight costOf(const std::vector<int>& jobs) const {
        Weight total = 0;
        for (const int job : jobs)
            total += costs_[job];
        return total;
    }

    /// Many sequences lose the same cost. Those that leave more time over are closer to taking another job.
    void assess(State& state, const Cooling& cooling) const {
        double used = 0;
        for (int machine = 0; machine < evaluator_.machines(); ++machine) {
            if (cooling.followed)
                used -=
                    std::sqrt(1 + static_cast<double>(evaluator_.spareAtEnd(machine)) / problem_.meanTime());
            else
                used += static_cast<double>(evaluator_.end(machine)) / problem_.meanTime();
        }
        state.energy = static_cast<double>(state.lost) +
                       (cooling.followed ? annealingParams.spareTimePrice : annealingParams.timePrice) *
                           problem_.meanCost() * used / evaluator_.machines();
    }

    /// Takes out a few runs of neighbours, and draws some late jobs to compete for the room.
    void ruin() {
        trial_.placed = current_.placed;
        trial_.spare = current_.spare;
        waiting_.clear();
        const auto wait = [&](int job) { waiting_.emplace_back(0.0F, job); };
        std::vector<int>& placed = trial_.placed;
        for (int left =
                 std::min(1 + random_.below(annealingParams.mostRemoved), static_cast<int>(placed.size()));
             left > 0;) {
            const int length =
                random_.fraction() < annealingParams.neighbourChance ? 1 + random_.below(left) : 1;
            const auto first = placed.begin() + random_.below(static_cast<int>(placed.size()) - length + 1);
            std::for_each(first, first + length, wait);
            placed.erase(first, first + length);
            left -= length;
        }

        std::vector<int>& spare = trial_.spare;
        for (int drawn = 0; drawn < annealingParams.lateJobsDrawn && !spare.empty(); ++drawn) {
            std::swap(spare[random_.below(static_cast<int>(spare.size()))], spare.back());
            wait(spare.back());
            spare.pop_back();
        }
        evaluator_.assign(placed);
    }

    /// Gives up as soon as more than `mostLost` is lost, as most trials end that way.
    bool recreate(double mostLost) {
        const auto jitter = static_cast<float>(annealingParams.priorityNoise * random_.fraction());
        for (auto& [priority, job] : waiting_) {
            const float factor = 1 + jitter * static_cast<float>(random_.fraction());
            priority = -densities_[job] * factor * factor;
        }
        std::sort(waiting_.begin(), waiting_.end());
        trial_.lost = costOf(trial_.spare);
        for (const auto& [priority, job] : waiting_) {
            if (const std::optional<int> position = evaluator_.bestPosition(job, noise_.draw(random_))) {
                evaluator_.insert(job, *position);
                continue;
            }
            trial_.spare.push_back(job);
            trial_.lost += costs_[job];
            if (static_cast<double>(trial_.lost) > mostLost)
                return false;
        }
        trial_.placed = evaluator_.sequence();
        return true;
    }

    const ReducedProblem& problem_;
    const StretchJobs& numbering_;
    Evaluator& evaluator_;
    Random& random_;
    PositionNoise<typename Evaluator::Tick> noise_;
    std::vector<Weight> costs_;
    std::vector<float> densities_;
    State current_;
    State trial_;

    std::vector<std::pair<float, int>> waiting_;
};

} // namespace

void anneal(const ReducedProblem& problem, Stretch& stretch, const Cooling& cooling, Random& random,
            const KeepGoing& keepGoing) {
    if (stretch.placed.empty() && stretch.spare.empty())
        return;
    withEvaluator(problem, stretch, [&](auto& evaluator, const StretchJobs& numbering) {
        Annealer(problem, stretch, evaluator, numbering, random).run(stretch, cooling, keepGoing);
    });
}

} // namespace jitflow
