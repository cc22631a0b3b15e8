#include "core/experiment/experiment_runner.h"

#include "core/solvers/base/portfolio.h"

#include <set>

namespace jitflow {
namespace {

/// A run of microseconds is mostly noise and cold caches, so it is repeated for a while and its median taken.
Run measuredRun(const Solver& solver, const RunKey& key, const SolveRequest& request) {
    constexpr double leastSeconds = 0.002;
    const Stopwatch stopwatch;
    const Solution first = solve(solver, request);
    std::vector<double> seconds{first.seconds};
    // A heuristic that seems to have taken milliseconds may only have lost its core for a moment.
    const std::size_t leastRuns = !solver.takesTimeLimit() && first.seconds < 0.1 ? 3 : 1;
    while (stopwatch.seconds() < leastSeconds || seconds.size() < leastRuns || seconds.size() % 2 == 0)
        seconds.push_back(solve(solver, request).seconds);
    std::sort(seconds.begin(), seconds.end());
    const Scale scale = first.schedule->penaltyScale();
    return {key, first.expectedPenalty.value_or(scale.toReal(first.schedule->penalty())),
            first.lowerBound ? std::optional(scale.toReal(*first.lowerBound)) : std::nullopt,
            seconds[seconds.size() / 2]};
}

class ExperimentRunner {
public:
    explicit ExperimentRunner(const ExperimentRequest& request)
        : request_(request), settings_(request.settings) {
        for (const Run& run : request.finished)
            finished_.insert(run.key);
        for (std::int64_t index = 0; index < settings_.instanceCount(); ++index) {
            // Rotated row by row, so that no shard gets all the large instances.
            const std::int64_t sizes = settings_.files.empty() ? std::ssize(settings_.jobs) : 1;
            const std::int64_t row = index / sizes;
            if ((row * sizes + (index + row) % sizes) % request.shard.count != request.shard.number - 1)
                continue;
            const std::int64_t all = std::ssize(settings_.algorithms) * std::ssize(settings_.objectives);
            const std::int64_t missing = std::ssize(missingRuns(index));
            progress_.total += all;
            progress_.done += all - missing;
            if (missing > 0)
                instances_.push_back(index);
        }
        doneAtStart_ = progress_.done;
    }

    ExperimentProgress run() {
        const std::stop_callback passOn(request_.stop, [this] { stop_.request_stop(); });
        runInParallel(threadCount(request_.threads), [this](int) {
            try {
                for (std::size_t next = 0; (next = next_++) < instances_.size() && !stop_.stop_requested();)
                    runInstance(instances_[next]);
            } catch (...) {
                stop_.request_stop();
                throw;
            }
        });
        return progress_;
    }

private:
    RunKey keyOf(std::int64_t index, Objective objective, const std::string& algorithm) const {
        if (!settings_.files.empty())
            return {objective, settings_.files[index].machines, settings_.files[index].jobs,
                    static_cast<int>(index) + 1, algorithm};
        const std::int64_t sizes = std::ssize(settings_.jobs);
        const std::int64_t lines = std::ssize(settings_.machines);
        return {objective, settings_.machines[index / sizes % lines], settings_.jobs[index % sizes],
                static_cast<int>(index / sizes / lines) + 1, algorithm};
    }

    /// Nothing if it has been stopped.
    std::optional<Run> attempt(const RunKey& key, const InstancePtr& instance) const {
        const Solver& solver = solverNamed(key.algorithm);
        if (const auto known = settings_.plugins.find(key.algorithm);
            solver.isPlugin() && (known == settings_.plugins.end() || known->second != solver.fingerprint()))
            throw InputError({.fault = Fault::OtherSettings, .value = "plugins"});
        try {
            return measuredRun(solver, key, {instance, optionsOf(settings_, key), stop_.get_token()});
        } catch (const Cancelled&) {
            return std::nullopt;
        } catch (const std::exception&) {
            std::throw_with_nested(RunFailed(key));
        }
    }

    std::vector<RunKey> missingRuns(std::int64_t index) const {
        std::vector<RunKey> keys;
        for (const Objective objective : settings_.objectives)
            for (const std::string& algorithm : settings_.algorithms)
                keys.push_back(keyOf(index, objective, algorithm));
        std::erase_if(keys, [&](const RunKey& key) { return finished_.contains(key); });
        return keys;
    }

    void runInstance(std::int64_t index) {
        const std::vector<RunKey> keys = missingRuns(index);
        const InstancePtr instance = request_.load ? request_.load(keys.front())
                                                   : generateInstance(instanceOf(settings_, keys.front()));
        for (const RunKey& key : keys) {
            const std::optional<Run> run = attempt(key, instance);
            const std::scoped_lock lock(mutex_);
            if (!run || stop_.stop_requested())
                return;
            ++progress_.done;
            if (stopwatch_.seconds() > 1)
                progress_.secondsLeft = stopwatch_.seconds() *
                                        static_cast<double>(progress_.total - progress_.done) /
                                        static_cast<double>(progress_.done - doneAtStart_);
            request_.onRun(*run, progress_);
        }
    }

    const ExperimentRequest& request_;
    const ExperimentSettings& settings_;
    std::set<RunKey> finished_;
    std::vector<std::int64_t> instances_;
    std::atomic<std::size_t> next_ = 0;
    std::stop_source stop_;
    std::mutex mutex_;
    ExperimentProgress progress_;
    std::int64_t doneAtStart_ = 0;
    Stopwatch stopwatch_;
};

} // namespace

ExperimentProgress runExperiment(const ExperimentRequest& request) {
    return ExperimentRunner(request).run();
}

} // namespace jitflow
