#include "core/solvers/goals/sampled_risk.h"

#include "core/model/wide_vectors.h"
#include "core/risk/lognormal.h"
#include "core/solvers/goals/goal_params.h"

#include <cmath>

namespace jitflow::goals {

SampledRisk::SampledRisk(const Setting& setting, Random& random)
    : setting_(setting), shop_(setting.instance, setting.makespan),
      times_(setting.problem, setting.tasks, setting.instance.isClassicAhead(),
             [this](Time time) { return Times(shop_.moment(time)); }),
      factors_(setting.tasks.size()), risks_(setting.problem.size()), floors_(risks_),
      tolerance_(std::max(static_cast<float>(1e-4 * setting.pace), 1e-6F * shop_.moment(setting.makespan))) {
    const Instance& instance = setting.instance;
    double spread = 0;
    for (const StageIndex stage : instance.stages()) {
        const std::vector<double> exact = lognormalSlices(instance.spread(stage), samplesAtOnce);
        std::vector<float> slices(exact.begin(), exact.end());
        spread += instance.spread(stage) / instance.stageCount();
        for (std::size_t cell = stage; cell < factors_.size(); cell += instance.stageCount()) {
            random.shuffle(slices);
            factors_[cell] = Times::load(slices.data());
        }
    }
    for (const Task& task : setting.tasks)
        ready_.push_back(shop_.moment(task.ready));
    for (int job = 0; job < setting.problem.size(); ++job) {
        const JobIndex original = setting.problem.jobs[job].original;
        const Time due = instance.job(original).due;
        // The deviation grows with the root of the number of operations that the job may have to wait for.
        const double work = std::max(
            static_cast<double>(instance.totalTime(original)),
            std::min(static_cast<double>(setting.workBy(job, due)), setting.pace * instance.jobCount()));
        latestEnds_.push_back(shop_.moment(due - setting.finalWaitOf(job)) + 0.5F);
        sharpness_.push_back(static_cast<float>(
            0.5 / std::max(0.25, goalParams.smoothing * spread * std::sqrt(setting.pace * work))));
    }
}

SampledRisk::Times SampledRisk::place(int cell, int job, int machine, const Times& previousEnd,
                                      const Times& free, Changeover changeover) const {
    return shop_.place(MachineIndex(machine),
                       max(previousEnd + static_cast<float>(setting_.tasks[cell].wait), ready_[cell]), free,
                       setting_.lengthOf(job, machine), factors_[cell], changeover);
}

bool SampledRisk::same(const Times& first, const Times& second) const {
    return max(first - second, second - first).greatest() <= tolerance_;
}

double SampledRisk::riskOf(int job, const Times& end) const {
    const Times degree = min(max((end - latestEnds_[job]) * sharpness_[job] + 0.5F, 0), 1);
    return static_cast<double>(setting_.problem.jobs[job].cost) * (degree * degree * (3 - 2 * degree)).sum() /
           samplesAtOnce;
}

double SampledRisk::retime(const TrialQueues& queues) {
    trialTotal_ = total_;
    withWideVectors([&] {
        times_.retime(queues, *this, [&](int job, const Times& end) {
            const double risk = std::max(floors_[job], riskOf(job, end));
            trialRisks_.emplace_back(job, risk);
            trialTotal_ += risk - risks_[job];
        });
    });
    return trialTotal_;
}

void SampledRisk::keep() {
    for (const auto& [job, risk] : trialRisks_)
        risks_[job] = risk;
    total_ = trialTotal_;
    trialRisks_.clear();
    times_.keep();
}

void SampledRisk::undo() {
    trialRisks_.clear();
    times_.undo();
}

} // namespace jitflow::goals
