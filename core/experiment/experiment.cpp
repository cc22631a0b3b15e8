#include "core/experiment/experiment.h"

#include "core/model/input_error.h"
#include "core/model/random.h"
#include "core/solvers/milp/linear_model.h"
#include "core/solvers/registry.h"

namespace jitflow {
namespace {

template <typename Item>
void dropRepeats(std::vector<Item>& items) {
    std::vector<Item> distinct;
    for (const Item& item : items)
        if (std::find(distinct.begin(), distinct.end(), item) == distinct.end())
            distinct.push_back(item);
    items = distinct;
}

} // namespace

void ExperimentSettings::notePlugins() {
    std::erase_if(plugins, [&](const auto& entry) {
        return std::find(algorithms.begin(), algorithms.end(), entry.first) == algorithms.end();
    });
    for (const std::string& name : algorithms)
        if (const Solver* solver = findSolver(name); solver && solver->isPlugin())
            plugins[name] = solver->fingerprint();
}

void ExperimentSettings::normalise() {
    if (!files.empty()) {
        *this = {.jobs = {},
                 .machines = {},
                 .replications = 1,
                 .algorithms = algorithms,
                 .objectives = objectives,
                 .hold = hold,
                 .timeLimit = timeLimit,
                 .seed = seed,
                 .files = files,
                 .plugins = plugins};
        for (const InstanceFile& file : files) {
            jobs.push_back(file.jobs);
            machines.push_back(file.machines);
        }
    }
    for (std::vector<int>* sizes : {&jobs, &machines}) {
        std::sort(sizes->begin(), sizes->end());
        sizes->erase(std::unique(sizes->begin(), sizes->end()), sizes->end());
    }
    dropRepeats(algorithms);
    dropRepeats(objectives);
    checkSize(jobs.empty() ? 0 : jobs.front(), machines.empty() ? 0 : machines.front());
    checkSize(jobs.back(), files.empty() ? std::int64_t{machines.back()} * mostParallel : 1);
    if (std::find(algorithms.begin(), algorithms.end(), "milp") != algorithms.end())
        checkMilpSize(jobs.back(), machines.back());
    if (runCount() < 1 || runCount() > mostRuns)
        throw InputError({.fault = Fault::RunCount, .value = std::to_string(runCount())});
}

ExperimentSettings presetSettings(Preset preset) {
    ExperimentSettings settings{.jobs = {10, 20, 30, 40, 50, 60, 70, 80},
                                .machines = {3, 5, 7, 9, 12},
                                .algorithms = {"f1", "f2", "auto"}};
    if (preset == Preset::Quick) {
        settings.machines = {3, 12};
        settings.replications = 10;
        settings.timeLimit = 2;
    } else if (preset == Preset::Large) {
        settings.jobs = {500, 1000, 1500, 2000, 2500, 3000};
        settings.algorithms = {"f1", "f2"};
    }
    return settings;
}

GeneratorSettings instanceOf(const ExperimentSettings& settings, const RunKey& key) {
    std::uint64_t seed = settings.seed;
    for (const int part : {key.jobs, key.machines, key.replication})
        seed = Random(seed).next() + static_cast<std::uint64_t>(part);
    // 31 bits survive a spreadsheet, and fit the Generate dialog.
    return {key.jobs,
            key.machines,
            paperWindowFactors[(key.replication - 1) % paperWindowFactors.size()],
            Random(seed).next() >> 33,
            settings.mostParallel,
            settings.skipChance,
            settings.families};
}

const InstanceFile* fileOf(const ExperimentSettings& settings, const RunKey& key) {
    return settings.files.empty() ? nullptr : &settings.files[key.replication - 1];
}

bool isAnytime(std::string_view algorithm) {
    const Solver* solver = findSolver(algorithm);
    return solver && solver->anytime;
}

SolveOptions optionsOf(const ExperimentSettings& settings, const RunKey& key) {
    return {.objective = key.objective,
            .hold = settings.hold,
            .timeLimit = settings.timeLimit,
            .threads = 1,
            .then = SecondGoal::None};
}

} // namespace jitflow
