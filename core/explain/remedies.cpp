#include "core/explain/remedies.h"

#include "core/explain/line_remedies.h"
#include "core/solvers/base/sort_jobs.h"

namespace jitflow {
namespace {

/// When each machine has done the first `count` jobs.
std::vector<Time> freeAfter(const Timetable& timetable, int count) {
    std::vector<Time> freeAt;
    for (const StageIndex stage : timetable.instance().stages())
        freeAt.push_back(count == 0 ? 0 : timetable.soonestEnd(timetable.sequence()[count - 1], stage));
    return freeAt;
}

/// Row k: by when each machine must be free for the jobs from k on, so that none of them turns tardy that is
/// not already tardy in the schedule.
TimeRows latestFreeTimes(const Timetable& schedule, std::span<const JobIndex> jobs) {
    const Timing timing = schedule.timing();
    TimeRows neededAt(jobs.size() + 1, schedule.instance().machineCount(), 2 * endOfTime);
    for (std::size_t index = jobs.size(); index-- > 0;) {
        const Job& job = schedule.instance().job(jobs[index]);
        const Time deadline =
            schedule.status(jobs[index]) == JobStatus::Tardy || !job.hasDueDate() ? 2 * endOfTime : job.due;
        timing.passBackward(jobs[index], deadline, neededAt[index + 1], neededAt[index]);
    }
    return neededAt;
}

/// A place in the sequence, and when a job would end there.
struct Opening {
    int position;
    Time end;
};

/// Where the job can go among the others without making one of them tardy.
std::vector<Opening> openingsFor(const Schedule& schedule, const Sequence& others, JobIndex job) {
    const Timing timing = schedule.timing();
    const TimeRows neededAt = latestFreeTimes(schedule, others);
    std::vector<Time> freeAt(schedule.instance().machineCount());
    std::vector<Time> ends(freeAt.size());
    std::vector<Opening> openings;
    const int kept = keptCount(schedule.instance(), schedule.sequence());
    if (schedule.positionOf(job) < kept)
        return openings;
    for (int position = 0; position <= std::ssize(others); ++position) {
        const Time end = timing.passForward(job, freeAt, ends);
        if (position >= kept && overshoot(ends, neededAt[position]) <= 0)
            openings.push_back({position, end});
        if (position < std::ssize(others))
            timing.passForward(others[position], freeAt, freeAt);
    }
    return openings;
}

Sequence without(Sequence sequence, JobIndex job) {
    std::erase(sequence, job);
    return sequence;
}

Sequence inserted(Sequence sequence, int position, JobIndex job) {
    sequence.insert(sequence.begin() + position, job);
    return sequence;
}

Remedy remedyOf(const Schedule& schedule, SchedulePtr result) {
    Remedy remedy{std::move(result)};
    for (const JobIndex job : schedule.sequence())
        if (schedule.status(job) == JobStatus::OnTime && remedy.result->status(job) != JobStatus::OnTime)
            remedy.harmed.push_back(job);
    return remedy;
}

Remedy retimed(const Schedule& schedule, Decisions decisions, HoldRule hold) {
    return remedyOf(schedule, std::make_shared<const Schedule>(schedule.instancePtr(), std::move(decisions),
                                                               hold, schedule.objective()));
}

std::optional<Remedy> soonerOnLine(const Schedule& schedule, JobIndex job) {
    const SchedulePtr sooner = line::findSooner(schedule, job);
    if (!sooner || sooner->status(job) == JobStatus::Early)
        return std::nullopt;
    const Remedy remedy = remedyOf(schedule, sooner);
    return remedy.harmed.empty() ? std::optional(remedy) : std::nullopt;
}

bool putsOnTime(const Remedy& remedy, JobIndex job) {
    return remedy.result->status(job) == JobStatus::OnTime;
}

std::optional<Remedy> tradeOnLine(const Schedule& schedule, JobIndex job, const std::stop_token& stop) {
    const SchedulePtr result = line::findTrade(schedule, job, stop);
    if (!result)
        return std::nullopt;
    Remedy remedy = remedyOf(schedule, result);
    for (const JobIndex other : schedule.sequence())
        if (schedule.status(other) == JobStatus::Tardy && result->finish(other) > schedule.finish(other))
            remedy.deferred.push_back(other);
    return putsOnTime(remedy, job) ? std::optional(remedy) : std::nullopt;
}

/// With no holding, a move can also make other jobs early, which only timing shows. So a few are tried.
std::optional<Remedy> firstHarmless(const Schedule& schedule, const Sequence& others, JobIndex job,
                                    const std::vector<Opening>& openings) {
    const std::size_t tried = std::max(1, 2'000'000 / schedule.size() / schedule.instance().machineCount());
    for (const Opening& opening : std::span(openings).first(std::min(tried, openings.size())))
        if (Remedy remedy = retimed(schedule, {inserted(others, opening.position, job)}, schedule.hold());
            remedy.harmed.empty())
            return remedy;
    return std::nullopt;
}

/// Looks for the cheapest jobs to take out of the running so that one more fits, keeping the sequence of the
/// rest.
class TradeSearch {
public:
    TradeSearch(const Schedule& schedule, JobIndex job, const std::stop_token& stop)
        : schedule_(schedule), timing_(schedule.timing()), job_(job), stop_(stop),
          kept_(keptCount(schedule.instance(), schedule.sequence())),
          dropped_(schedule.instance().jobCount()) {
        for (const JobIndex other : schedule.sequence())
            if (schedule.positionOf(other) < kept_ || schedule.status(other) != JobStatus::Tardy)
                running_.push_back(other);
        std::copy_if(running_.begin() + kept_, running_.end(), std::back_inserter(byCost_),
                     [&](JobIndex other) { return !must(other); });
        sortJobs(byCost_, [&](JobIndex other) {
            return std::pair(cost(other), -schedule.instance().totalTime(other));
        });
    }

    /// The jobs that stay in the running, with the job among them.
    std::optional<Sequence> run() {
        dropWhoeverTurnsLate();
        for (int count = 0; count <= 3; ++count)
            dropCheapest(count, 0, 0);
        return best_;
    }

private:
    Weight cost(JobIndex job) const { return schedule_.instance().cost(job, schedule_.objective()); }
    Time due(JobIndex job) const { return schedule_.instance().job(job).due; }
    bool must(JobIndex job) const { return schedule_.instance().steering(job).must; }
    bool spendPass() {
        effort_ -= std::ssize(running_) * schedule_.instance().machineCount() + 100;
        return (effort_ > 0 || !best_) && !stop_.stop_requested();
    }

    /// Puts the job at the latest places at which it is on time. Only musts and freezes can leave this
    /// without an answer.
    void dropWhoeverTurnsLate() {
        const Timetable base(schedule_.instancePtr(), running_, schedule_.hold());
        std::vector<Time> freeAt(schedule_.instance().machineCount());
        for (int position = base.size(), tries = 50; position >= kept_ && tries > 0; --position) {
            if (timing_.passForward(job_, freeAfter(base, position), freeAt) > due(job_))
                continue;
            if (--tries; !spendPass())
                return;
            Sequence kept(running_.begin(), running_.begin() + position);
            kept.push_back(job_);
            Weight lost = 0;
            bool mustLost = false;
            std::vector<Time> ends(freeAt.size());
            for (const JobIndex other : std::span(running_).subspan(position)) {
                if (timing_.passForward(other, freeAt, ends) > due(other)) {
                    lost += cost(other);
                    mustLost = mustLost || must(other);
                    continue;
                }
                freeAt = ends;
                kept.push_back(other);
            }
            if (!mustLost)
                keepIfCheaper(std::move(kept), lost);
        }
    }

    void dropCheapest(int count, std::size_t first, Weight lost) {
        if (count == 0) {
            tryWithoutDropped(lost);
            return;
        }
        for (std::size_t rank = first; rank < byCost_.size() && lost + cost(byCost_[rank]) < leastLost_ &&
                                       effort_ > 0 && !stop_.stop_requested();
             ++rank) {
            dropped_[byCost_[rank]] = true;
            dropCheapest(count - 1, rank + 1, lost + cost(byCost_[rank]));
            dropped_[byCost_[rank]] = false;
        }
    }

    void tryWithoutDropped(Weight lost) {
        if (!spendPass())
            return;
        Sequence kept = running_;
        std::erase_if(kept, [&](JobIndex other) { return dropped_[other]; });
        const std::vector<Opening> openings = openingsFor(schedule_, kept, job_);
        const auto last = std::find_if(openings.rbegin(), openings.rend(),
                                       [&](const Opening& opening) { return opening.end <= due(job_); });
        if (last != openings.rend())
            keepIfCheaper(inserted(std::move(kept), last->position, job_), lost);
    }

    void keepIfCheaper(Sequence kept, Weight lost) {
        if (lost < leastLost_) {
            leastLost_ = lost;
            best_ = std::move(kept);
        }
    }

    const Schedule& schedule_;
    Timing timing_;
    JobIndex job_;
    const std::stop_token& stop_;
    int kept_;
    Sequence running_;
    Sequence byCost_;
    std::vector<bool> dropped_;
    std::int64_t effort_ = 30'000'000;
    Weight leastLost_ = std::numeric_limits<Weight>::max();
    std::optional<Sequence> best_;
};

} // namespace

std::optional<Slip> findSlip(const Schedule& schedule, JobIndex job) {
    const Instance& instance = schedule.instance();
    if (instance.isLine())
        return line::findSlip(schedule, job);
    const auto fromHere = std::span(schedule.sequence()).subspan(schedule.positionOf(job));
    const TimeRows latestStarts = latestFreeTimes(schedule, fromHere);
    const std::vector<Operation> operations = schedule.operations(job);
    Slip slip{2 * endOfTime, job};
    for (const Operation& operation : operations)
        if (const Time room = latestStarts[0][operation.stage] - operation.start; room <= slip.amount)
            slip = {room, job, operation.machine};
    if (slip.amount >= endOfTime)
        return std::nullopt;

    // One step more shows who suffers.
    const Timing timing = schedule.timing();
    std::vector<Time> freeAt = freeAfter(schedule, schedule.positionOf(job));
    freeAt[slip.machine] = latestStarts[0][slip.machine] + 1;
    for (const JobIndex later : fromHere) {
        if (timing.passForward(later, freeAt, freeAt) > instance.job(later).due &&
            schedule.status(later) != JobStatus::Tardy) {
            slip.limitedBy = later;
            break;
        }
    }
    if (slip.limitedBy == job)
        slip.machine = operations.back().machine;
    return slip;
}

std::optional<Remedy> findMove(const Schedule& schedule, JobIndex job) {
    if (schedule.instance().isLine()) {
        const std::optional<Remedy> sooner = soonerOnLine(schedule, job);
        return sooner && putsOnTime(*sooner, job) ? sooner : std::nullopt;
    }
    const Sequence others = without(schedule.sequence(), job);
    std::vector<Opening> openings = openingsFor(schedule, others, job);
    std::erase_if(openings, [&](const Opening& opening) {
        return statusAt(schedule.instance().job(job), opening.end) != JobStatus::OnTime;
    });
    // The shortest move disturbs the fewest jobs.
    if (schedule.status(job) == JobStatus::Tardy)
        std::reverse(openings.begin(), openings.end());
    return firstHarmless(schedule, others, job, openings);
}

Remedy findSoonestHarmlessEnd(const Schedule& schedule, JobIndex job) {
    if (schedule.instance().isLine()) {
        const std::optional<Remedy> sooner = soonerOnLine(schedule, job);
        return sooner ? *sooner : Remedy{std::make_shared<const Schedule>(schedule)};
    }
    const Sequence others = without(schedule.sequence(), job);
    std::vector<Opening> openings = openingsFor(schedule, others, job);
    std::erase_if(openings, [&](const Opening& opening) {
        return opening.end < schedule.instance().job(job).earliest || opening.end >= schedule.finish(job);
    });
    if (std::optional<Remedy> sooner = firstHarmless(schedule, others, job, openings))
        return *sooner;
    return {std::make_shared<const Schedule>(schedule)};
}

std::optional<Remedy> findTrade(const Schedule& schedule, JobIndex job, const std::stop_token& stop) {
    if (schedule.instance().isLine())
        return tradeOnLine(schedule, job, stop);
    std::optional<Sequence> sequence = TradeSearch(schedule, job, stop).run();
    if (!sequence)
        return std::nullopt;
    std::vector<bool> placed(schedule.size());
    for (const JobIndex kept : *sequence)
        placed[kept] = true;
    Remedy remedy =
        retimed(schedule, {followedByTheRest(std::move(*sequence), schedule.sequence())}, schedule.hold());
    for (const JobIndex other : std::span(schedule.sequence()).first(schedule.positionOf(job)))
        if (!placed[other] && schedule.status(other) != JobStatus::OnTime)
            remedy.deferred.push_back(other);
    return putsOnTime(remedy, job) ? std::optional(remedy) : std::nullopt;
}

std::optional<Remedy> findHold(const Schedule& schedule, JobIndex job) {
    const Remedy remedy = retimed(schedule, schedule.decisions(), HoldRule::Last);
    return putsOnTime(remedy, job) ? std::optional(remedy) : std::nullopt;
}

} // namespace jitflow
