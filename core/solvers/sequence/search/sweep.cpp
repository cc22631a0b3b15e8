#include "core/solvers/sequence/search/sweep.h"

namespace jitflow {
namespace {

constexpr int stretchLength = 40;
constexpr int lateJobsPerStretch = 20;

/// One thread's share of a sweep: a part of the sequence, and late jobs that no other thread may take.
class SectionSweep {
public:
    SectionSweep(const ReducedProblem& problem, Stretch& section, Random& random)
        : problem_(problem), section_(section), random_(random),
          neededAt_(section.placed.size() + 1, problem.machines()) {
        const std::size_t count = section.placed.size();
        std::copy(section.neededAt.begin(), section.neededAt.end(), neededAt_[count].begin());
        for (std::size_t position = count; position-- > 0;)
            problem.passBackward(section.placed[position], neededAt_[position + 1], neededAt_[position]);
        // The late jobs that are ready soonest are at the back, from where they join the pool.
        unready_ = section.spare;
        std::sort(unready_.begin(), unready_.end(), [&](int a, int b) {
            return std::pair(problem_.readyAt(a), a) > std::pair(problem_.readyAt(b), b);
        });
    }

    std::int64_t run(SweepEffort effort, const KeepGoing& keepGoing) {
        const OnTimeSequence old = std::exchange(section_.placed, {});
        Stretch stretch{.placed = {}, .spare = {}, .freeAt = section_.freeAt, .neededAt = {}};
        std::int64_t iterations = 0;
        std::size_t taken = 0;
        for (bool atEnd = false; !atEnd && iterations < effort.mostPerThread && keepGoing();) {
            const std::size_t next = std::min<std::size_t>(
                old.size(), taken + stretchLength / 4 + random_.below(stretchLength / 2) +
                                (taken == 0 ? stretchLength / 2 : 0));
            stretch.placed.insert(stretch.placed.end(), old.begin() + taken, old.begin() + next);
            stretch.neededAt.assign(neededAt_[next].begin(), neededAt_[next].end());
            taken = next;
            atEnd = taken == old.size();

            drawSpareJobs(stretch);
            const bool followed = stretch.neededAt.back() != endOfTime;
            anneal(problem_, stretch, {effort.perStretch, 0.08, 0.01, followed}, random_, keepGoing);
            iterations += effort.perStretch;
            pool_.insert(pool_.end(), stretch.spare.begin(), stretch.spare.end());
            settleFront(stretch);
        }
        section_.placed.insert(section_.placed.end(), stretch.placed.begin(), stretch.placed.end());
        section_.placed.insert(section_.placed.end(), old.begin() + taken, old.end());
        return iterations;
    }

private:
    /// Each draw is the best of a few, by cost for its work.
    void drawSpareJobs(Stretch& stretch) {
        while (!unready_.empty() && problem_.readyAt(unready_.back()) <= stretch.neededAt.back()) {
            pool_.push_back(unready_.back());
            unready_.pop_back();
        }
        const auto takeOut = [&](int index) { return std::exchange(pool_[index], pool_.back()); };
        stretch.spare.clear();
        while (!pool_.empty() && std::ssize(stretch.spare) < lateJobsPerStretch) {
            int best = -1;
            for (int draws = 1 + random_.below(32); draws > 0; --draws) {
                const int index = random_.below(static_cast<int>(pool_.size()));
                if (best < 0 || isPast(pool_[index], stretch) ||
                    problem_.density(pool_[index]) > problem_.density(pool_[best]))
                    best = index;
                if (isPast(pool_[best], stretch))
                    break;
            }
            const int job = takeOut(best);
            pool_.pop_back();
            if (!isPast(job, stretch))
                stretch.spare.push_back(job);
        }
    }

    bool isPast(int job, const Stretch& stretch) const {
        return stretch.freeAt.back() + problem_.times(job).back() > problem_.due(job);
    }

    /// The back half stays in play for the next stretch.
    void settleFront(Stretch& stretch) {
        const auto end =
            stretch.placed.end() - std::min<std::ptrdiff_t>(std::ssize(stretch.placed), stretchLength / 2);
        for (auto job = stretch.placed.begin(); job != end; ++job) {
            problem_.passForward(*job, stretch.freeAt, stretch.freeAt);
            section_.placed.push_back(*job);
        }
        stretch.placed.erase(stretch.placed.begin(), end);
    }

    const ReducedProblem& problem_;
    Stretch& section_;
    Random& random_;
    TimeRows neededAt_;
    std::vector<int> unready_;
    std::vector<int> pool_;
};

/// At each cut the earlier section may end no later than it does now, and the later one may count on that.
std::vector<Stretch> cutIntoSections(const ReducedProblem& problem, const OnTimeSequence& sequence, int count,
                                     Random& random) {
    std::vector<Stretch> sections(count);
    std::vector<Time> freeAt(problem.freeAtStart().begin(), problem.freeAtStart().end());
    const double shift = 0.2 * (random.fraction() - 0.5);
    std::size_t position = 0;
    for (int index = 0; index < count; ++index) {
        const bool last = index == count - 1;
        const auto end = last ? sequence.size()
                              : static_cast<std::size_t>((index + 1 + shift) *
                                                         static_cast<double>(sequence.size()) / count);
        sections[index].freeAt = freeAt;
        for (; position < end; ++position) {
            sections[index].placed.push_back(sequence[position]);
            problem.passForward(sequence[position], freeAt, freeAt);
        }
        sections[index].neededAt = last ? std::vector<Time>(problem.machines(), endOfTime) : freeAt;
    }

    for (const int job : jobsOutside(problem, sequence)) {
        const Time ready = problem.readyAt(job);
        int first = 0;
        while (sections[first].neededAt.back() < ready)
            ++first;
        int last = first;
        while (last + 1 < count && sections[last + 1].freeAt.back() < problem.due(job))
            ++last;
        sections[first + random.below(last - first + 1)].spare.push_back(job);
    }
    return sections;
}

} // namespace

std::vector<int> jobsOutside(const ReducedProblem& problem, const OnTimeSequence& sequence) {
    std::vector<bool> inside(problem.size());
    for (const int job : sequence)
        inside[job] = true;
    std::vector<int> outside;
    for (int job = 0; job < problem.size(); ++job)
        if (!inside[job])
            outside.push_back(job);
    return outside;
}

std::int64_t sweep(const ReducedProblem& problem, OnTimeSequence& sequence, SweepEffort effort,
                   std::vector<Random>& randoms, const KeepGoing& keepGoing) {
    const int count =
        std::clamp(static_cast<int>(sequence.size()) / stretchLength, 1, static_cast<int>(randoms.size()));
    std::vector<Stretch> sections = cutIntoSections(problem, sequence, count, randoms.front());
    std::vector<std::int64_t> iterations(count);
    runInParallel(count, [&](int index) {
        iterations[index] = SectionSweep(problem, sections[index], randoms[index]).run(effort, keepGoing);
    });

    sequence.clear();
    for (const Stretch& section : sections)
        sequence.insert(sequence.end(), section.placed.begin(), section.placed.end());
    return *std::max_element(iterations.begin(), iterations.end());
}

} // namespace jitflow
