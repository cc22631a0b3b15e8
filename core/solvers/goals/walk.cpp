#include "core/solvers/goals/walk.h"

#include "core/solvers/goals/goal_params.h"
#include "core/solvers/goals/mover.h"

#include <cmath>

namespace jitflow::goals {
namespace {

/// A measure that must not pass a ceiling.
struct Limit {
    Measure measure;
    double ceiling = 0;
    double price = 1;
    int stepsWithin = 0;
};

class Walk {
public:
    Walk(const Setting& setting, const Goal& goal, const Leg& leg)
        : setting_(setting), goal_(goal), leg_(leg), random_(leg.seed), scorer_(setting, goal, random_),
          queues_(setting.problem, leg.start) {
        const Score reference = load(TrialQueues(setting.problem, leg.reference));
        least_ = reference[goal.minimised];
        limits_.push_back({Measure::Overshoot});
        for (const Measure measure : goal.kept)
            limits_.push_back({measure, reference[measure]});
        if (goal.minimised != Measure::Expected && goal.involves(Measure::Expected)) {
            scorer_.forgoGainsInSafety();
            limitOf(Measure::Expected).ceiling +=
                goalParams.expectedTolerance / 4 *
                (reference[Measure::Expected] + setting.units[Measure::Expected]);
        }
        current_ = load(queues_);
        queues_.keep();
        noteIfBest();
    }

    std::optional<Plan> run() && {
        Mover mover(setting_, goal_, queues_, scorer_, random_);
        const double heat = setting_.problem.size() <= goalParams.mostJobsHot ? goalParams.heat : 1;
        const Measure cooled = goal_.minimised == Measure::Penalty && !setting_.problem.rejects()
                                   ? Measure::Tardiness
                                   : goal_.minimised;
        std::int64_t steps = 0;
        for (double progress = leg_.progress(0); progress < 1 && least_ > 0;
             progress = leg_.progress(steps)) {
            const double temperature = heat * goalParams.cooling[cooled].at(progress);
            for (int step = 0; step < goalParams.stepsBetweenPricings; ++step, ++steps) {
                mover.change();
                judge(-temperature * std::log(1 - random_.fraction()));
            }
            adjustPrices();
        }
        return std::move(best_);
    }

private:
    Score load(const TrialQueues& queues) {
        scorer_.scoreTimes(queues);
        const Score score = scorer_.scoreTheRest(queues);
        scorer_.keep();
        return score;
    }

    Limit& limitOf(Measure measure) {
        return *std::find_if(limits_.begin(), limits_.end(),
                             [&](const Limit& limit) { return limit.measure == measure; });
    }

    bool graded(Measure measure) const { return measure == Measure::Penalty && setting_.problem.rejects(); }

    /// In the measure's units. Any excess at all counts for something.
    double excess(const Score& score, const Limit& limit) const {
        constexpr double least = 0.1;
        const double over = score[limit.measure] - limit.ceiling;
        if (over <= 0)
            return 0;
        const double felt = graded(limit.measure)
                                ? std::max(goalParams.missShare * over, score.gradedPenalty - limit.ceiling)
                                : over;
        return least + felt / setting_.units[limit.measure];
    }

    bool withinLimits(const Score& score) const {
        return std::all_of(limits_.begin(), limits_.end(),
                           [&](const Limit& limit) { return score[limit.measure] <= limit.ceiling; });
    }

    double energy(const Score& score) const {
        double total = (graded(goal_.minimised) ? (score.gradedPenalty + score[Measure::Penalty]) / 2
                                                : score[goal_.minimised]) /
                       setting_.units[goal_.minimised];
        for (const Limit& limit : limits_)
            total += limit.price * excess(score, limit);
        return total;
    }

    /// Whether a trial that is scored but for its costly measures might yet be accepted.
    bool promising(const Score& score, double most) const {
        // One change moves two jobs, and seldom gains more than so many units.
        constexpr double mostGained = 2;
        const bool costly = goal_.involves(Measure::Expected) || goal_.involves(Measure::Moves);
        if (!withinLimits(current_))
            return costly || energy(score) <= most;
        return (!leg_.strict || withinLimits(score)) &&
               energy(score) <=
                   most + (goal_.minimised == Measure::Expected || goal_.minimised == Measure::Moves
                               ? mostGained
                               : 0);
    }

    void judge(double allowance) {
        const double most = energy(current_) + allowance;
        const bool confined = leg_.strict && withinLimits(current_);
        const Score& score = scorer_.scoreTimes(queues_);
        if (promising(score, most) && energy(scorer_.scoreTheRest(queues_)) <= most &&
            (!confined || withinLimits(score))) {
            current_ = score;
            scorer_.keep();
            queues_.keep();
            noteIfBest();
        } else {
            scorer_.undo();
            queues_.undo();
        }
        for (Limit& limit : limits_)
            limit.stepsWithin += current_[limit.measure] <= limit.ceiling ? 1 : 0;
    }

    void noteIfBest() {
        if (current_[goal_.minimised] < least_ && withinLimits(current_)) {
            least_ = current_[goal_.minimised];
            best_ = queues_.plan();
        }
    }

    void adjustPrices() {
        // A long plan takes longer to find its way back.
        const double factor = std::pow(goalParams.priceFactor, std::min(1.0, 10.0 / setting_.problem.size()));
        for (Limit& limit : limits_) {
            const bool enough = std::exchange(limit.stepsWithin, 0) >=
                                goalParams.wantedShareWithin * goalParams.stepsBetweenPricings;
            limit.price = std::clamp(enough ? limit.price / factor : limit.price * factor, 0.2, 1e4);
        }
    }

    const Setting& setting_;
    const Goal& goal_;
    const Leg& leg_;
    Random random_;
    Scorer scorer_;
    TrialQueues queues_;
    std::vector<Limit> limits_;
    Score current_;
    std::optional<Plan> best_;
    double least_ = 0;
};

} // namespace

std::optional<Plan> walk(const Setting& setting, const Goal& goal, const Leg& leg) {
    return Walk(setting, goal, leg).run();
}

} // namespace jitflow::goals
