#include "core/solvers/sequence/proof/feasibility.h"

namespace jitflow {

FeasibilitySearch::FeasibilitySearch(const ReducedProblem& problem, const KeepGoing& keepGoing)
    : problem_(problem), keepGoing_(keepGoing), deadEnds_(2 * problem.machines()),
      state_(2 * problem.machines()), queue_(problem.size()) {
    // Levels are made as they are reached, and must then stay in place.
    levels_.reserve(problem.size() + 1);
}

Verdict FeasibilitySearch::decide(const JobSet& jobs, std::int64_t mostNodes, double frontBias) {
    frontBias_ = frontBias;
    nodeLimit_ = nodes_ + mostNodes;
    placed_ = {};
    return explore(jobs, problem_.freeAtStart(), std::vector<Time>(problem_.machines(), endOfTime), 0);
}

Verdict FeasibilitySearch::explore(const JobSet& open, std::span<const Time> freeAt,
                                   std::span<const Time> neededAt, int depth) {
    if (open.empty()) {
        witness_ = placed_[Front];
        witness_.insert(witness_.end(), placed_[Back].rbegin(), placed_[Back].rend());
        return {Answer::Yes};
    }
    if (++nodes_ > nodeLimit_ || (nodes_ % 32 == 0 && !keepGoing_()))
        return {};
    if (depth == std::ssize(levels_)) {
        const End end{TimeRows(problem_.size(), problem_.machines()),
                      TimeRows(problem_.timing().hasCalendars() ? problem_.size() : 0, problem_.machines()),
                      std::vector<std::vector<int>>(problem_.machines()),
                      std::vector<std::pair<Time, int>>(problem_.size()),
                      std::vector<Time>(problem_.machines())};
        levels_.push_back({end, end});
    }
    Level& level = levels_[depth];
    if (const std::optional<JobSet> clash = timeJobs(open, freeAt, neededAt, level))
        return {Answer::No, *clash};
    describeState(open, level);
    if (const JobSet* clash = deadEnds_.find(open, state_))
        return {Answer::No, *clash};

    // The back is looked at only if it could be chosen.
    std::array<int, 2> choices{0, 1};
    const auto backIsBetter = [&] { return frontBias_ * choices[Back] < choices[Front]; };
    for (const Side measured : {Front, Back}) {
        level[measured].sorted = measured == Front || backIsBetter();
        if (!level[measured].sorted)
            break;
        if (const std::optional<JobSet> clash = measureRoom(open, measured, depth))
            return {Answer::No, *clash};
        choices[measured] = 0;
        open.forEach([&](int job) { choices[measured] += level[measured].room[job].first >= 0 ? 1 : 0; });
    }
    const Side side = backIsBetter() ? Back : Front;
    const Verdict verdict = branch(open, freeAt, neededAt, depth, side);
    if (verdict.answer == Answer::No) {
        describeState(open, level);
        deadEnds_.add(open, state_, verdict.clash);
    }
    return verdict;
}

std::optional<JobSet> FeasibilitySearch::timeJobs(const JobSet& open, std::span<const Time> freeAt,
                                                  std::span<const Time> neededAt, Level& level) {
    std::optional<JobSet> clash;
    open.forEach([&](int job) {
        if (clash)
            return;
        const std::span<Time> front = level[Front].starts[job];
        const std::span<Time> back = level[Back].starts[job];
        const std::span<const Time> times = problem_.times(job);
        problem_.passForward(job, freeAt, front);
        problem_.passBackward(job, neededAt, back);
        if (problem_.timing().hasCalendars()) {
            if (!putOnClocks(job, level))
                clash = JobSet::only(job);
            return;
        }
        Time least = 0;
        for (std::size_t machine = 0; machine < times.size(); ++machine) {
            front[machine] -= times[machine];
            least = std::min(least, back[machine] - front[machine]);
            back[machine] = -(back[machine] + times[machine]);
        }
        if (least < 0)
            clash = JobSet::only(job);
    });
    return clash;
}

/// Takes the job's soonest ends and latest starts from `starts`. Returns whether it has room at all.
bool FeasibilitySearch::putOnClocks(int job, Level& level) const {
    for (int machine = 0; machine < problem_.machines(); ++machine) {
        Time& front = level[Front].starts[job][machine];
        Time& back = level[Back].starts[job][machine];
        const Time start = problem_.startFor(job, machine, front);
        if (back < start)
            return false;
        const Time end = problem_.endFor(job, machine, back);
        level[Front].realStarts[job][machine] = start;
        level[Back].realStarts[job][machine] = -end;
        front = problem_.timing().workBy(machine, start);
        back = -problem_.timing().workBy(machine, end);
    }
    return true;
}

void FeasibilitySearch::describeState(const JobSet& open, const Level& level) {
    const int machines = problem_.machines();
    for (const Side side : {Front, Back}) {
        const std::span<Time> soonest = std::span(state_).subspan(side * machines, machines);
        std::fill(soonest.begin(), soonest.end(), endOfTime);
        open.forEach([&](int job) {
            const std::span<const Time> starts = realStarts(level[side])[job];
            std::transform(starts.begin(), starts.end(), soonest.begin(), soonest.begin(),
                           [](Time a, Time b) { return a < b ? a : b; });
        });
    }
}

/// On each machine, the jobs that are due first must fit between their soonest start and the last of their
/// deadlines.
std::optional<JobSet> FeasibilitySearch::measureRoom(const JobSet& open, Side side, int depth) {
    End& end = levels_[depth][side];
    const TimeRows& otherStarts = levels_[depth][1 - side].starts;
    open.forEach([&](int job) { end.room[job] = {endOfTime, 0}; });
    int above = depth - 1;
    while (above >= 0 && !levels_[above][side].sorted)
        --above;

    for (int machine = 0; machine < problem_.machines(); ++machine) {
        // A level above has them nearly sorted.
        std::size_t count = 0;
        const auto insert = [&](int job) {
            const Queued entry{job, end.starts[job][machine], problem_.times(job)[machine],
                               -otherStarts[job][machine]};
            std::size_t place = count++;
            for (; place > 0 && queue_[place - 1].deadline > entry.deadline; --place)
                queue_[place] = queue_[place - 1];
            queue_[place] = entry;
        };
        if (above < 0)
            open.forEach(insert);
        else
            for (const int job : levels_[above][side].byDeadline[machine])
                if (open.holds(job))
                    insert(job);
        end.byDeadline[machine].resize(count);
        if (const std::optional<JobSet> clash = measureQueue(end, machine))
            return clash;
    }
    return std::nullopt;
}

std::optional<JobSet> FeasibilitySearch::measureQueue(End& end, int machine) {
    std::vector<int>& jobs = end.byDeadline[machine];
    Time work = 0;
    Time soonest = endOfTime;
    Time before = endOfTime;
    for (std::size_t rank = 0; rank < jobs.size(); ++rank) {
        Queued& entry = queue_[rank];
        jobs[rank] = entry.job;
        work += entry.length;
        soonest = std::min(soonest, entry.start);
        entry.latestStart = entry.deadline - work;
        if (soonest > entry.latestStart)
            return JobSet::of(std::span(jobs).first(rank + 1));
        entry.latestStartOfEarlier = before;
        before = std::min(before, entry.latestStart);
    }
    Time after = endOfTime;
    for (std::size_t rank = jobs.size(); rank-- > 0;) {
        const Queued& entry = queue_[rank];
        const Time room = std::min(entry.latestStartOfEarlier - entry.length, after) - entry.start;
        auto& [least, where] = end.room[entry.job];
        where += room < least ? machine - where : 0;
        least = std::min(least, room);
        after = std::min(after, entry.latestStart);
    }
    return std::nullopt;
}

/// The fewest jobs that no longer fit on the machine that has no room once `job` is placed.
JobSet FeasibilitySearch::jobsCrowdedOut(int job, Side side, const Level& level) const {
    const int machine = level[side].room[job].second;
    Time finish = level[side].starts[job][machine] + problem_.times(job)[machine];
    JobSet crowded;
    for (const int other : level[side].byDeadline[machine]) {
        if (other == job)
            continue;
        crowded.add(other);
        finish += problem_.times(other)[machine];
        if (finish > -level[1 - side].starts[other][machine])
            break;
    }
    return crowded;
}

bool FeasibilitySearch::delaysNone(int job, const JobSet& others, const End& end, Side side) const {
    const TimeRows& starts = realStarts(end);
    bool harmless = true;
    for (int machine = 0; harmless && machine < problem_.machines(); ++machine) {
        const Time start = starts[job][machine];
        const Time finish =
            side == Front ? problem_.endFor(job, machine, start) : -problem_.startFor(job, machine, -start);
        others.forEach([&](int other) { harmless &= finish <= starts[other][machine]; });
    }
    return harmless;
}

Verdict FeasibilitySearch::branch(const JobSet& open, std::span<const Time> freeAt,
                                  std::span<const Time> neededAt, int depth, Side side) {
    Level& level = levels_[depth];
    End& end = level[side];
    const auto roomiest = [&](const JobSet& jobs) {
        int best = jobs.first();
        jobs.forEach([&](int job) { best = end.room[job].first > end.room[best].first ? job : best; });
        return best;
    };
    const auto place = [&](int job) -> Verdict {
        if (end.room[job].first < 0)
            return {Answer::No, jobsCrowdedOut(job, side, level)};
        if (side == Front)
            problem_.passForward(job, freeAt, end.next);
        else
            problem_.passBackward(job, neededAt, end.next);
        placed_[side].push_back(job);
        const JobSet rest = open - JobSet::only(job);
        const Verdict verdict = side == Front ? explore(rest, end.next, neededAt, depth + 1)
                                              : explore(rest, freeAt, end.next, depth + 1);
        placed_[side].pop_back();
        return verdict;
    };

    // If each job of a set, placed first, fails through jobs of that set alone, the set cannot be on time.
    JobSet tried;

    JobSet blamed;
    for (JobSet untried = open; !untried.empty(); untried = blamed - tried) {
        const int job = roomiest(untried);
        const Verdict verdict = place(job);
        if (verdict.answer != Answer::No || delaysNone(job, verdict.clash, end, side))
            return verdict;
        tried.add(job);
        blamed = blamed | verdict.clash;
    }
    return {Answer::No, blamed};
}

} // namespace jitflow
