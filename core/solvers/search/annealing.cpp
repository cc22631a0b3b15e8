#include "core/solvers/search/annealing.h"

#include "core/solvers/search/line.h"

#include <cmath>
#include <numeric>

namespace jitflow {
namespace {

// Costs count in mean job costs, and times in mean operation lengths.
constexpr int mostRemoved = 6;
constexpr int lateJobsDrawn = 7;
constexpr double neighbourChance = 0.15;
constexpr double positionNoise = 0.15;
constexpr double priorityNoise = 0.8;
constexpr double timePrice = 0.1;
constexpr double spareTimePrice = 0.3;

template <typename Tick>
class Annealer {
public:
    Annealer(const Shop& shop, const Stretch& stretch, std::vector<int> jobs, Time origin, Random& random)
        : shop_(shop), jobs_(std::move(jobs)), line_(shop, stretch, jobs_, origin), random_(random) {
        for (int job = 0; job < std::ssize(jobs_); ++job) {
            (job < std::ssize(stretch.placed) ? current_.placed : current_.spare).push_back(job);
            costs_.push_back(shop.cost(jobs_[job]));
            densities_.push_back(static_cast<float>(static_cast<double>(costs_.back()) /
                                                    static_cast<double>(shop.work(jobs_[job]) + 1)));
        }
        noise_.resize(noiseOffsets + jobs_.size() + Line<Tick>::lanes + 1);
        for (Tick& value : noise_)
            value = static_cast<Tick>(random.fraction() * positionNoise * shop.meanTime() *
                                      std::sqrt(shop.machines()));
    }

    void run(Stretch& stretch, const Cooling& cooling, const KeepGoing& keepGoing) {
        line_.assign(current_.placed);
        assess(current_, cooling);
        State best = current_;
        double temperature = cooling.startTemperature * shop_.meanCost();
        const double decay = std::pow(cooling.endTemperature / cooling.startTemperature,
                                      1.0 / static_cast<double>(cooling.iterations));
        const int askEvery = std::max(1, 50'000 / static_cast<int>(jobs_.size()) / shop_.machines());
        for (std::int64_t iteration = 0;
             iteration < cooling.iterations && (cooling.followed || best.lost > 0); ++iteration) {
            if (iteration % askEvery == 0 && !keepGoing())
                break;
            ruin();
            temperature *= decay;
            const double allowance = -temperature * std::log(1 - random_.fraction());
            if (!recreate(static_cast<double>(current_.lost) + allowance +
                          (cooling.followed ? spareTimePrice : timePrice) * shop_.meanCost()))
                continue;
            assess(trial_, cooling);
            if (cooling.followed ? trial_.energy < best.energy
                                 : std::pair(trial_.lost, trial_.energy) < std::pair(best.lost, best.energy))
                best = trial_;
            if (trial_.energy <= current_.energy + allowance)
                std::swap(current_, trial_);
        }
        stretch.placed = inShopNumbers(best.placed);
        stretch.spare = inShopNumbers(best.spare);
    }

private:
    static constexpr int noiseOffsets = 128;

    struct State {
        std::vector<int> placed;
        std::vector<int> spare;
        Weight lost = 0;
        double energy = 0;
    };

    std::vector<int> inShopNumbers(std::vector<int> jobs) const {
        for (int& job : jobs)
            job = jobs_[job];
        return jobs;
    }

    /// Many sequences lose the same cost. Those that leave more time over are closer to taking another job.
    void assess(State& state, const Cooling& cooling) const {
        state.lost = 0;
        for (const int job : state.spare)
            state.lost += costs_[job];
        double used = 0;
        for (int machine = 0; machine < line_.machines(); ++machine) {
            if (cooling.followed)
                used -= std::sqrt(1 + static_cast<double>(line_.spareAtEnd(machine)) / shop_.meanTime());
            else
                used += static_cast<double>(line_.end(machine)) / shop_.meanTime();
        }
        state.energy = static_cast<double>(state.lost) + (cooling.followed ? spareTimePrice : timePrice) *
                                                             shop_.meanCost() * used / line_.machines();
    }

    /// Takes out a few runs of neighbours, and draws some late jobs to compete for the room.
    void ruin() {
        trial_.placed = current_.placed;
        trial_.spare = current_.spare;
        waiting_.clear();
        const auto wait = [&](int job) { waiting_.emplace_back(0.0F, job); };
        std::vector<int>& placed = trial_.placed;
        for (int left = std::min(1 + random_.below(mostRemoved), static_cast<int>(placed.size()));
             left > 0;) {
            const int length = random_.fraction() < neighbourChance ? 1 + random_.below(left) : 1;
            const auto first = placed.begin() + random_.below(static_cast<int>(placed.size()) - length + 1);
            std::for_each(first, first + length, wait);
            placed.erase(first, first + length);
            left -= length;
        }

        std::vector<int>& spare = trial_.spare;
        for (int drawn = 0; drawn < lateJobsDrawn && !spare.empty(); ++drawn) {
            std::swap(spare[random_.below(static_cast<int>(spare.size()))], spare.back());
            wait(spare.back());
            spare.pop_back();
        }
        line_.assign(placed);
    }

    /// Gives up as soon as more than `mostLost` is lost, as most trials end that way.
    bool recreate(double mostLost) {

        const auto jitter = static_cast<float>(priorityNoise * random_.fraction());
        for (auto& [priority, job] : waiting_) {
            const float factor = 1 + jitter * static_cast<float>(random_.fraction());
            priority = -densities_[job] * factor * factor;
        }
        std::sort(waiting_.begin(), waiting_.end());
        trial_.lost = 0;
        for (const int job : trial_.spare)
            trial_.lost += costs_[job];
        for (const auto& [priority, job] : waiting_) {
            if (const std::optional<int> position =
                    line_.bestPosition(job, &noise_[random_.below(noiseOffsets)])) {
                line_.insert(job, *position);
                continue;
            }
            trial_.spare.push_back(job);
            trial_.lost += costs_[job];
            if (static_cast<double>(trial_.lost) > mostLost)
                return false;
        }
        trial_.placed = line_.order();
        return true;
    }

    const Shop& shop_;
    std::vector<int> jobs_;
    Line<Tick> line_;
    Random& random_;
    std::vector<Weight> costs_;
    std::vector<float> densities_;
    std::vector<Tick> noise_;
    State current_;
    State trial_;

    std::vector<std::pair<float, int>> waiting_;
};

#if defined(__GNUC__) && defined(__x86_64__)
/// The same code once more, for processors with AVX2. It gives the same results.
[[gnu::target("avx2"), gnu::flatten]] void runWithAvx2(Annealer<std::int32_t>& annealer, Stretch& stretch,
                                                       const Cooling& cooling, const KeepGoing& keepGoing) {
    annealer.run(stretch, cooling, keepGoing);
}
#endif

} // namespace

void anneal(const Shop& shop, Stretch& stretch, const Cooling& cooling, Random& random,
            const KeepGoing& keepGoing) {
    std::vector<int> jobs = stretch.placed;
    jobs.insert(jobs.end(), stretch.spare.begin(), stretch.spare.end());

    // No sequence of these jobs ends later than `horizon`.
    const Time origin = *std::min_element(stretch.freeAt.begin(), stretch.freeAt.end());
    Time horizon = *std::max_element(stretch.freeAt.begin(), stretch.freeAt.end());
    for (const int job : jobs)
        horizon = std::max({horizon, shop.route(job).readyFirst, shop.route(job).readyLast});
    for (const int job : jobs)
        horizon += shop.work(job);

    if (horizon - origin >= Line<std::int32_t>::never || shop.meanTime() > 1e7) {
        Annealer<std::int64_t>(shop, stretch, std::move(jobs), origin, random)
            .run(stretch, cooling, keepGoing);
        return;
    }
    Annealer<std::int32_t> annealer(shop, stretch, std::move(jobs), origin, random);
#if defined(__GNUC__) && defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        runWithAvx2(annealer, stretch, cooling, keepGoing);
        return;
    }
#endif
    annealer.run(stretch, cooling, keepGoing);
}

} // namespace jitflow
