#include "core/explain/counterexample.h"

#include "core/explain/small_case.h"
#include "core/model/ratio.h"
#include "core/solvers/base/stopwatch.h"
#include "core/solvers/solve.h"

namespace jitflow {
namespace {

class CaseSearch {
public:
    explicit CaseSearch(const CounterexampleRequest& request)
        : request_(request), seconds_(request.options.effectiveTimeLimit()), random_(request.options.seed) {}

    CounterexampleSearch run() {
        try {
            if (request_.worstWithJobs)
                seekWorst(*request_.worstWithJobs);
            else
                seekSmallest();
        } catch (const Cancelled&) {
            // What has been found still stands.
        }
        return result_;
    }

private:
    bool hasTime(double share) const {
        return stopwatch_.seconds() < share * seconds_ && !request_.stop.stop_requested();
    }
    SmallCase draw(int jobs) { return {jobs, request_.machines, request_.earliestDates, random_}; }

    static Ratio ratioOf(const Counterexample& found) {
        return {found.loser.schedule->penalty(), found.winner.schedule->penalty()};
    }

    /// Nothing unless the loser does lose.
    std::optional<Counterexample> compare(const SmallCase& small) {
        ++result_.tried;
        const SolveRequest one{small.instance(),
                               {.objective = request_.options.objective,
                                .hold = request_.options.hold,
                                .timeLimit = 2,
                                .iterations = 200,
                                .threads = 1,
                                .then = SecondGoal::None},
                               request_.stop};
        Counterexample found{solve(*request_.loser, one), {}};
        if (found.loser.schedule->penalty() == 0)
            return std::nullopt;
        found.winner = solve(*request_.winner, one);
        if (request_.stop.stop_requested())
            throw Cancelled();
        return found.winner.schedule->penalty() < found.loser.schedule->penalty() ? std::optional(found)
                                                                                  : std::nullopt;
    }

    /// `found` goes along with the case.
    void shrink(SmallCase& small, Counterexample& found) {
        const Ratio ratio = ratioOf(found);
        small.shrink(!request_.worstWithJobs, [&](const SmallCase& smaller) {
            const std::optional<Counterexample> other = hasTime(1) ? compare(smaller) : std::nullopt;
            if (!other ||
                (request_.worstWithJobs && (ratioOf(*other) < ratio || ratioOf(*other).denominator == 0)))
                return false;
            found = *other;
            return true;
        });
        found.shrunk = hasTime(1);
    }

    void seekSmallest() {
        constexpr int patience = 5000;
        constexpr int mostJobs = 8;
        std::optional<SmallCase> best;
        std::int64_t triedAtBest = 0;
        while (best ? hasTime(0.5) && result_.tried < triedAtBest + patience : hasTime(1)) {
            // More jobs tell two algorithms apart sooner, and are shed quickly.
            SmallCase small =
                draw(static_cast<int>(random_.between(2, best ? best->jobCount() + 1 : mostJobs)));
            std::optional<Counterexample> found = compare(small);
            if (!found)
                continue;
            if (!best)
                result_.found = found;
            shrink(small, *found);
            if (!best || small.size() < best->size()) {
                best = small;
                result_.found = found;
                triedAtBest = result_.tried;
            }
        }
    }

    /// Climbs from random starts. A winner without any penalty gives no ratio, so such cases are passed over.
    void seekWorst(int jobs) {
        constexpr int patience = 1500;
        std::optional<SmallCase> best;
        SmallCase current = draw(jobs);
        Ratio height;
        for (int idle = 0; hasTime(0.85); ++idle) {
            if (idle == patience)
                std::tie(idle, height) = std::pair(0, Ratio());
            const SmallCase next = height.numerator == 0 ? draw(jobs) : current.varied(random_);
            const std::optional<Counterexample> found = compare(next);
            if (!found || ratioOf(*found).denominator == 0 || ratioOf(*found) < height)
                continue;
            idle = height < ratioOf(*found) ? 0 : idle;
            current = next;
            height = ratioOf(*found);
            if (!best || ratioOf(*result_.found) < height)
                std::tie(best, result_.found) = std::pair(current, found);
        }
        if (best)
            shrink(*best, *result_.found);
    }

    const CounterexampleRequest& request_;
    double seconds_;
    Random random_;
    Stopwatch stopwatch_;
    CounterexampleSearch result_;
};

} // namespace

CounterexampleSearch findCounterexample(const CounterexampleRequest& request) {
    return CaseSearch(request).run();
}

} // namespace jitflow
