#include "core/risk/risk.h"

#include "core/model/input_error.h"
#include "core/model/wide_vectors.h"
#include "core/risk/simulation.h"

#include <cmath>

namespace jitflow {
namespace {

/// Of the normal distribution: nineteen values in twenty lie within so many standard deviations.
constexpr double nineteenInTwenty = 1.96;

/// As many as are asked for, or else as many as take about a second for `runs` runs.
int sampleCount(const Instance& instance, const Sampling& sampling, int runs = 1) {
    constexpr std::int64_t mostDraws = 300'000'000;
    return sampling.samples.value_or(static_cast<int>(
        std::clamp<std::int64_t>(mostDraws / runs / std::ssize(instance.data().times), samplesAtOnce, 1000)));
}

/// Counts who misses their window in each sample.
class Tally {
public:
    Tally(const Schedule& schedule, int samples)
        : schedule_(schedule), samples_(samples), misses_(schedule.size()) {}

    /// `visit` is given each batch's finishes, and how many samples came before it.
    template <typename Visit>
    void run(Simulation& simulation, const std::stop_token& stop, std::optional<StageIndex> steadyStage,
             const Visit& visit) {
        for (int done = 0; done < samples_; done += samplesAtOnce) {
            if (stop.stop_requested())
                throw Cancelled();
            const std::vector<Simulation::Times>& finishes =
                simulation.finishes(done / samplesAtOnce, steadyStage);
            withWideVectors([&] { count(finishes, samples_ - done); });
            visit(finishes, done);
        }
    }

    double chance(JobIndex job) const { return 1 - misses_[job] / samples_; }
    double meanPenalty() const { return penalties_ / samples_; }
    double margin() const {
        const double variance = std::max(0.0, squares_ / samples_ - meanPenalty() * meanPenalty());
        return nineteenInTwenty * std::sqrt(variance / samples_);
    }

private:
    void count(const std::vector<Simulation::Times>& finishes, int wanted) {
        const Instance& instance = schedule_.instance();
        Simulation::Times::Values mask{};
        std::fill_n(mask.begin(), std::min(wanted, samplesAtOnce), 1);
        const auto counted = Simulation::Times::load(mask.data());
        const auto unit = static_cast<double>(instance.costScale(schedule_.objective()).factor());
        Simulation::Times penalties;
        for (const JobIndex job : instance.jobs()) {
            const Simulation::Times missed =
                counted * (exceeds(finishes[job], static_cast<double>(instance.job(job).due)) +
                           exceeds(static_cast<double>(instance.job(job).earliest), finishes[job]));
            misses_[job] += missed.sum();
            penalties =
                penalties + missed * (static_cast<double>(instance.cost(job, schedule_.objective())) / unit);
        }
        penalties_ += penalties.sum();
        squares_ += (penalties * penalties).sum();
    }

    const Schedule& schedule_;
    int samples_;
    std::vector<double> misses_;
    double penalties_ = 0;
    double squares_ = 0;
};

/// Keeps the first samples of each job's finish. They count from its planned one, so that floats are exact
/// enough.
class FinishRanges {
public:
    FinishRanges(const Schedule& schedule, int samples)
        : schedule_(schedule),
          kept_(std::min({samples, 10'000, std::max(samplesAtOnce, 20'000'000 / schedule.size())})),
          offsets_(static_cast<std::size_t>(kept_) * schedule.size()) {}

    void add(const std::vector<Simulation::Times>& finishes, int done) {
        for (JobIndex job(0); done < kept_ && job < schedule_.size(); ++job) {
            const Simulation::Times::Values offsets =
                (finishes[job] - static_cast<double>(schedule_.finish(job))).values();
            std::transform(offsets.begin(), offsets.begin() + std::min(samplesAtOnce, kept_ - done),
                           rowOf(job) + done, [](double offset) { return static_cast<float>(offset); });
        }
    }

    Period rangeOf(JobIndex job) {
        float* row = rowOf(job);
        const int tenth = kept_ / 10;
        std::nth_element(row, row + tenth, row + kept_);
        const Time from = schedule_.finish(job) + std::llround(std::floor(row[tenth]));
        std::nth_element(row + tenth, row + kept_ - 1 - tenth, row + kept_);
        return {from, schedule_.finish(job) + std::llround(std::ceil(row[kept_ - 1 - tenth]))};
    }

private:
    float* rowOf(JobIndex job) { return &offsets_[static_cast<std::size_t>(job) * kept_]; }

    const Schedule& schedule_;
    int kept_;
    std::vector<float> offsets_;
};

double meanPenaltyOf(const Schedule& schedule, Simulation& simulation, int samples,
                     const std::stop_token& stop, std::optional<StageIndex> steadyStage = {}) {
    Tally tally(schedule, samples);
    tally.run(simulation, stop, steadyStage, [](const auto&, int) {});
    return tally.meanPenalty();
}

} // namespace

double Risk::chanceMargin() const {
    return nineteenInTwenty * 0.5 / std::sqrt(samples);
}

Risk estimateRisk(const Schedule& schedule, const Sampling& sampling) {
    const int samples = sampleCount(schedule.instance(), sampling);
    Simulation simulation(schedule, sampling.seed);
    Tally tally(schedule, samples);
    FinishRanges ranges(schedule, samples);
    tally.run(simulation, sampling.stop, {},
              [&](const auto& finishes, int done) { ranges.add(finishes, done); });
    Risk risk{samples, tally.meanPenalty(), tally.margin()};
    for (const JobIndex job : schedule.instance().jobs()) {
        risk.jobs.push_back({tally.chance(job), ranges.rangeOf(job)});
        risk.expectedOnTime += tally.chance(job);
    }
    return risk;
}

double expectedPenalty(const Schedule& schedule, const Sampling& sampling) {
    Simulation simulation(schedule, sampling.seed);
    return meanPenaltyOf(schedule, simulation, sampleCount(schedule.instance(), sampling), sampling.stop);
}

JobList jobsAtRisk(const Schedule& schedule, const Risk& risk) {
    JobList jobs = schedule.sequence();
    std::erase_if(jobs, [&](JobIndex job) { return !isAtRisk(schedule, risk, job); });
    std::stable_sort(jobs.begin(), jobs.end(), [&](JobIndex a, JobIndex b) {
        return risk.jobs[a].onTimeChance < risk.jobs[b].onTimeChance;
    });
    return jobs;
}

std::optional<Culprit> findCulprit(const Schedule& schedule, const Sampling& sampling) {
    // Less than this share of the expected penalty may be mere luck.
    constexpr double leastShare = 0.005;
    const Instance& instance = schedule.instance();
    const int samples =
        std::min(sampleCount(instance, sampling), sampleCount(instance, {}, instance.stageCount()));
    Simulation simulation(schedule, sampling.seed);
    const double all = meanPenaltyOf(schedule, simulation, samples, sampling.stop);
    std::optional<Culprit> worst;
    for (const StageIndex stage : instance.stages())
        if (const double gain = all - meanPenaltyOf(schedule, simulation, samples, sampling.stop, stage);
            gain > (worst ? worst->gain : leastShare * all))
            worst = {stage, gain};
    return worst;
}

} // namespace jitflow
