#pragma once

#include "core/solvers/base/answer.h"
#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/reduced_problem.h"
#include "core/solvers/sequence/proof/dead_ends.h"

namespace jitflow {

/// Whether a set of jobs can all be on time.
struct Verdict {
    Answer answer = Answer::Unknown;
    /// For a clash: some of the jobs, which already cannot all be on time.
    JobSet clash = {};
};

/// Decides whether a set of jobs can all be on time, by branch and bound that builds the sequence from both
/// ends. Every dead end names the jobs that caused it, and only those are tried in the failed job's place, so
/// jobs with room to spare never multiply the work.
class FeasibilitySearch {
public:
    FeasibilitySearch(const ReducedProblem& problem, const KeepGoing& keepGoing);

    /// It branches at the back only where that has `frontBias` times fewer choices than the front.
    Verdict decide(const JobSet& jobs, std::int64_t mostNodes, double frontBias);
    /// After a feasible verdict.
    const OnTimeSequence& witness() const { return witness_; }

private:
    /// Seen from the back, time is negated, and then both ends work alike.
    enum Side { Front, Back };

    /// What one end of the sequence looks like at one depth.
    struct End {
        /// By job: where its operations would start if it were placed next at this end, on the work clocks.
        TimeRows starts;
        /// Under calendars, the same in real time. Work clocks cannot tell apart the moments of a stop, at
        /// which an operation of no length can stand.
        TimeRows realStarts;
        /// By machine: the open jobs, by how soon the other end needs them done.
        std::vector<std::vector<int>> byDeadline;
        /// By job: the least room that the other jobs would have left, and the machine on which.
        std::vector<std::pair<Time, int>> room;
        /// The free times that the next depth is given.
        std::vector<Time> next;
        /// Whether `byDeadline` and `room` are those of the current node.
        bool sorted = false;
    };
    /// An operation in one machine's queue.
    struct Queued {
        int job = 0;
        Time start = 0;
        Time length = 0;
        Time deadline = 0;
        /// When the machine must begin for the queue up to here, and for the queue before here.
        Time latestStart = 0;
        Time latestStartOfEarlier = 0;
    };
    using Level = std::array<End, 2>;

    Verdict explore(const JobSet& open, std::span<const Time> freeAt, std::span<const Time> neededAt,
                    int depth);
    std::optional<JobSet> timeJobs(const JobSet& open, std::span<const Time> freeAt,
                                   std::span<const Time> neededAt, Level& level);
    std::optional<JobSet> measureRoom(const JobSet& open, Side side, int depth);
    std::optional<JobSet> measureQueue(End& end, int machine);
    Verdict branch(const JobSet& open, std::span<const Time> freeAt, std::span<const Time> neededAt,
                   int depth, Side side);
    JobSet jobsCrowdedOut(int job, Side side, const Level& level) const;
    bool delaysNone(int job, const JobSet& others, const End& end, Side side) const;
    bool putOnClocks(int job, Level& level) const;
    const TimeRows& realStarts(const End& end) const {
        return problem_.timing().hasCalendars() ? end.realStarts : end.starts;
    }
    void describeState(const JobSet& open, const Level& level);

    const ReducedProblem& problem_;
    const KeepGoing& keepGoing_;
    std::vector<Level> levels_;
    DeadEnds<JobSet> deadEnds_;
    std::vector<Time> state_;
    std::vector<Queued> queue_;
    std::array<OnTimeSequence, 2> placed_;
    OnTimeSequence witness_;
    std::int64_t nodes_ = 0;
    std::int64_t nodeLimit_ = 0;
    double frontBias_ = 1;
};

} // namespace jitflow
