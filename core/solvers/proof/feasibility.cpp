#include "core/solvers/proof/feasibility.h"

namespace jitflow {

FeasibilitySearch::FeasibilitySearch(const Shop& shop, const KeepGoing& keepGoing)
    : shop_(shop), keepGoing_(keepGoing), deadEnds_(2 * shop.machines()), state_(2 * shop.machines()),
      latestStarts_(shop.size()) {
    // Levels are made as they are reached, and must then stay in place.
    levels_.reserve(shop.size() + 1);
}

Verdict FeasibilitySearch::decide(const JobSet& jobs, std::int64_t mostNodes, double frontBias) {
    frontBias_ = frontBias;
    nodeLimit_ = nodes_ + mostNodes;
    placed_ = {};
    return explore(jobs, shop_.freeAtStart(), std::vector<Time>(shop_.machines(), endOfTime), 0);
}

Verdict FeasibilitySearch::explore(const JobSet& open, std::span<const Time> freeAt,
                                   std::span<const Time> neededAt, int depth) {
    if (open.empty()) {
        witness_ = placed_[Front];
        witness_.insert(witness_.end(), placed_[Back].rbegin(), placed_[Back].rend());
        return {Verdict::Kind::Feasible};
    }
    if (++nodes_ > nodeLimit_ || (nodes_ % 32 == 0 && !keepGoing_()))
        return {};
    if (depth == std::ssize(levels_)) {
        const End end{TimeRows(shop_.size(), shop_.machines()),
                      std::vector<std::vector<int>>(shop_.machines()),
                      std::vector<std::pair<Time, int>>(shop_.size()), std::vector<Time>(shop_.machines())};
        levels_.push_back({end, end});
    }
    Level& level = levels_[depth];
    if (const std::optional<JobSet> clash = timeJobs(open, freeAt, neededAt, level))
        return {Verdict::Kind::Clash, *clash};
    describeState(open, level);
    if (const JobSet* clash = deadEnds_.find(open, state_))
        return {Verdict::Kind::Clash, *clash};

    Side side = Front;
    std::array<int, 2> choices{};
    for (const Side measured : {Front, Back}) {
        if (const std::optional<JobSet> clash = measureRoom(open, measured, depth))
            return {Verdict::Kind::Clash, *clash};
        open.forEach([&](int job) { choices[measured] += level[measured].room[job].first >= 0 ? 1 : 0; });
    }
    if (frontBias_ * choices[Back] < choices[Front])
        side = Back;
    const Verdict verdict = branch(open, freeAt, neededAt, depth, side);
    if (verdict.kind == Verdict::Kind::Clash) {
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
        const std::span<const Time> times = shop_.times(job);
        shop_.advance(job, freeAt, front);
        shop_.retreat(job, neededAt, back);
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

void FeasibilitySearch::describeState(const JobSet& open, const Level& level) {
    const int machines = shop_.machines();
    std::fill(state_.begin(), state_.end(), endOfTime);
    open.forEach([&](int job) {
        for (const Side side : {Front, Back})
            for (int machine = 0; machine < machines; ++machine)
                state_[side * machines + machine] =
                    std::min(state_[side * machines + machine], level[side].starts[job][machine]);
    });
}

/// On each machine, the jobs that are due first must fit between their soonest start and the last of their
/// deadlines.
std::optional<JobSet> FeasibilitySearch::measureRoom(const JobSet& open, Side side, int depth) {
    End& end = levels_[depth][side];
    const TimeRows& otherStarts = levels_[depth][1 - side].starts;
    open.forEach([&](int job) { end.room[job] = {endOfTime, 0}; });

    for (int machine = 0; machine < shop_.machines(); ++machine) {
        const auto deadline = [&](int job) { return -otherStarts[job][machine]; };
        std::vector<int>& jobs = end.byDeadline[machine];
        jobs.clear();
        // The level above has them nearly sorted.
        const auto insert = [&](int job) {
            jobs.push_back(job);
            auto place = jobs.end() - 1;
            for (; place != jobs.begin() && deadline(place[-1]) > deadline(job); --place)
                place[0] = place[-1];
            *place = job;
        };
        if (depth == 0)
            open.forEach(insert);
        else
            for (const int job : levels_[depth - 1][side].byDeadline[machine])
                if (open.holds(job))
                    insert(job);

        Time work = 0;
        Time soonest = endOfTime;
        Time before = endOfTime;
        for (std::size_t rank = 0; rank < jobs.size(); ++rank) {
            const int job = jobs[rank];
            const Time length = shop_.times(job)[machine];
            const Time start = end.starts[job][machine];
            end.room[job] = std::min(end.room[job], {before - start - length, machine});
            work += length;
            soonest = std::min(soonest, start);
            latestStarts_[rank] = deadline(job) - work;
            if (soonest > latestStarts_[rank])
                return JobSet::of(std::span(jobs).first(rank + 1));
            before = std::min(before, latestStarts_[rank]);
        }
        Time after = endOfTime;
        for (std::size_t rank = jobs.size(); rank-- > 0;) {
            const int job = jobs[rank];
            end.room[job] = std::min(end.room[job], {after - end.starts[job][machine], machine});
            after = std::min(after, latestStarts_[rank]);
        }
    }
    return std::nullopt;
}

/// The fewest jobs that no longer fit on the machine that has no room once `job` is placed.
JobSet FeasibilitySearch::jobsCrowdedOut(int job, Side side, const Level& level) const {
    const int machine = level[side].room[job].second;
    Time finish = level[side].starts[job][machine] + shop_.times(job)[machine];
    JobSet crowded;
    for (const int other : level[side].byDeadline[machine]) {
        if (other == job)
            continue;
        crowded.add(other);
        finish += shop_.times(other)[machine];
        if (finish > -level[1 - side].starts[other][machine])
            break;
    }
    return crowded;
}

bool FeasibilitySearch::delaysNone(int job, const JobSet& others, const End& end) const {
    bool harmless = true;
    others.forEach([&](int other) {
        for (int machine = 0; harmless && machine < shop_.machines(); ++machine)
            harmless = end.starts[job][machine] + shop_.times(job)[machine] <= end.starts[other][machine];
    });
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
            return {Verdict::Kind::Clash, jobsCrowdedOut(job, side, level)};
        if (side == Front)
            shop_.advance(job, freeAt, end.next);
        else
            shop_.retreat(job, neededAt, end.next);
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
        if (verdict.kind != Verdict::Kind::Clash || delaysNone(job, verdict.clash, end))
            return verdict;
        tried.add(job);
        blamed = blamed | verdict.clash;
    }
    return {Verdict::Kind::Clash, blamed};
}

} // namespace jitflow
