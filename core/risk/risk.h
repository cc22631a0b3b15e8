#pragma once

#include "core/timing/schedule.h"

#include <stop_token>

namespace jitflow {

/// How a schedule is sampled.
struct Sampling {
    /// By default 1,000, and fewer for a very large plan.
    std::optional<int> samples = {};
    std::uint64_t seed = 1;
    std::stop_token stop = {};
};

/// What becomes of one job when times vary.
struct JobRisk {
    double onTimeChance = 0;
    /// One finish in ten lies before it, and one in ten after it.
    Period likelyFinish = {};
};

/// What becomes of a schedule when its times vary and its machines keep their queues.
struct Risk {
    int samples = 0;
    /// The weight of the jobs that miss their windows, in the user's units, or under Objective::Count their
    /// number.
    double expectedPenalty = 0;
    /// Nineteen times in twenty, the true figure lies no further off than this.
    double penaltyMargin = 0;
    double expectedOnTime = 0;
    /// By job.
    std::vector<JobRisk> jobs = {};

    /// As `penaltyMargin`, for the least certain chance that there can be.
    double chanceMargin() const;
};

/// A job is at risk if it is on time as planned, but has less than this chance.
inline constexpr double safeChance = 0.9;

/// Throws Cancelled.
Risk estimateRisk(const Schedule& schedule, const Sampling& sampling = {});
/// The same figure as estimateRisk() gives, but sooner.
double expectedPenalty(const Schedule& schedule, const Sampling& sampling = {});

inline bool isAtRisk(const Timetable& timetable, const Risk& risk, JobIndex job) {
    return timetable.status(job) == JobStatus::OnTime && risk.jobs[job].onTimeChance < safeChance;
}
/// The least likely first.
JobList jobsAtRisk(const Schedule& schedule, const Risk& risk);

/// The stage whose variation costs most.
struct Culprit {
    StageIndex stage = {};
    /// By how much the expected penalty would fall if its times were as planned.
    double gain = 0;
};

/// None if no stage's variation matters. Throws Cancelled.
std::optional<Culprit> findCulprit(const Schedule& schedule, const Sampling& sampling = {});

} // namespace jitflow
