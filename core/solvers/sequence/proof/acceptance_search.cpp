#include "core/solvers/sequence/proof/acceptance_search.h"

#include "core/solvers/sequence/proof/clash_finder.h"
#include "core/solvers/sequence/proof/idle_rows.h"
#include "core/solvers/sequence/proof/rejection_lp.h"

#include <cmath>

namespace jitflow {
namespace {

class AcceptanceSearch {
public:
    AcceptanceSearch(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing,
                     RowBoard& board, int variant)
        : problem_(problem), incumbent_(incumbent), keepGoing_(keepGoing), board_(board), variant_(variant),
          rows_(problem), idleRows_(problem, keepGoing), finder_(problem, keepChecking_, variant),
          all_(JobSet::firstJobs(problem.size())) {}

    void run() {
        RejectionLp root(problem_, variant_);
        while (!incumbent_.proven() && keepGoing_()) {
            solveRoot(root);

            finder_.remember(incumbent_.best());

            // Each pass shows that nothing is as cheap as its target, or finds what is.
            target_ =
                incumbent_.bound() + (incumbent_.lost() - incumbent_.bound()) / (variant_ % 2 == 0 ? 32 : 6);
            RejectionLp lp = root;
            if (explore(lp)) {
                incumbent_.raiseBound(affordable() + 1);
            } else if (effort_ > mostEffort_) {
                // Idle rows cost more than most whole proofs, so they are sought only when a pass drags on.
                mostEffort_ *= 4;
                if (variant_ == 0)
                    addIdleRows(root);
            }
        }
    }

private:
    void solveRoot(RejectionLp& root) {
        constexpr double unlimited = std::numeric_limits<double>::infinity();
        readBoard();
        for (int round = 0; round < 50 && keepGoing_(); ++round)
            if (!root.solve(rows_, unlimited) || !rows_.addOverloads(root.solution()))
                break;
        incumbent_.raiseBound(static_cast<Weight>(std::ceil(std::max(0.0, root.bound(reducedCosts_)))));
    }

    void addIdleRows(RejectionLp& root) {
        constexpr int mostTries = 40;
        constexpr int mostFailuresInARow = 3;
        solveRoot(root);
        for (int tries = 0, failures = 0;
             tries < mostTries && failures < mostFailuresInARow && !incumbent_.proven() && keepGoing_();
             ++tries) {
            std::optional<CoverRow> row = idleRows_.find(root.solution(), reducedCosts_);
            failures = row ? 0 : failures + 1;
            if (row)
                board_.post(std::move(*row));
            solveRoot(root);
        }
    }

    bool withinEffort() { return ++effort_ <= mostEffort_ && keepGoing_(); }

    Weight affordable() const { return std::min(target_, incumbent_.lost() - 1); }

    Weight costOf(const JobSet& jobs) const {
        Weight total = 0;
        jobs.forEach([&](int job) { total += problem_.cost(job); });
        return total;
    }

    /// Returns false if it was stopped, or ran out of effort.
    bool explore(RejectionLp& lp) {
        while (withinEffort()) {
            readBoard();
            const auto limit = static_cast<double>(affordable());
            if (costOf(lp.rejected()) > affordable() || !lp.solve(rows_, 1.001 * limit + 0.01))
                return true;
            const double bound = lp.bound(reducedCosts_);
            if (bound > limit)
                return true;
            decideByReducedCost(lp, limit - bound);

            std::optional<int> job = mostUndecided(lp);
            if (!job) {
                const Outcome outcome = tryChoice(lp);
                if (outcome == Outcome::Stopped)
                    return false;
                if (outcome == Outcome::NewRow)
                    continue;
                // The relaxation has no more to say, as can happen through rounding. Plain enumeration is
                // still right.
                const JobSet open = all_ - lp.accepted() - lp.rejected();
                if (open.empty())
                    return true;
                job = open.first();
            }
            RejectionLp child = lp;
            (variant_ % 2 == 0 ? child : lp).reject(*job);
            (variant_ % 2 == 0 ? lp : child).accept(*job);
            if (!explore(child))
                return false;
        }
        return false;
    }

    void decideByReducedCost(RejectionLp& lp, double room) const {
        (all_ - lp.accepted() - lp.rejected()).forEach([&](int job) {
            if (reducedCosts_[job] > room)
                lp.accept(job);
            else if (-reducedCosts_[job] > room)
                lp.reject(job);
        });
    }

    std::optional<int> mostUndecided(const RejectionLp& lp) const {
        std::optional<int> best;
        double most = 0;
        (all_ - lp.accepted() - lp.rejected()).forEach([&](int job) {
            const double doubt = std::min(lp.solution()[job], 1 - lp.solution()[job]);
            if (const double score = doubt * static_cast<double>(problem_.cost(job));
                doubt > 1e-6 && score > most) {
                most = score;
                best = job;
            }
        });
        return best;
    }

    enum class Outcome { NewRow, NothingNew, Stopped };

    Outcome tryChoice(const RejectionLp& lp) {
        JobSet chosen;

        std::vector<double> choice(problem_.size(), 1);
        (all_ - lp.rejected()).forEach([&](int job) {
            if (lp.accepted().holds(job) || lp.solution()[job] < 0.5) {
                chosen.add(job);
                choice[job] = 0;
            }
        });
        if (costOf(all_ - chosen) > affordable() || rows_.mostViolated(choice))
            return Outcome::NothingNew;
        if (rows_.addOverloads(choice) && rows_.mostViolated(choice))
            return Outcome::NewRow;

        checking_ = chosen;

        refuted_ = false;
        const Verdict verdict = finder_.check(chosen);
        if (verdict.answer == Answer::Yes)
            incumbent_.offer(finder_.witness());
        else if (verdict.answer == Answer::No)
            board_.post({verdict.clash});
        return verdict.answer != Answer::Unknown || refuted_ ? Outcome::NewRow : Outcome::Stopped;
    }

    void readBoard() {
        for (CoverRow& row : board_.news(rowsSeen_)) {
            double covered = 0;
            (row.members - checking_).forEach([&](int job) { covered += row.share(job); });
            refuted_ = refuted_ || covered < 0.999;
            rows_.add(std::move(row));
        }
    }

    const ReducedProblem& problem_;
    Incumbent& incumbent_;
    const KeepGoing& keepGoing_;
    RowBoard& board_;
    std::size_t rowsSeen_ = 0;
    /// Counted in nodes. Past the limit, the search starts again from the root with all that it has learnt.
    std::int64_t effort_ = 0;
    std::int64_t mostEffort_ = 300;

    int variant_;
    /// A check is dropped when another search has refuted its set meanwhile.
    JobSet checking_;
    bool refuted_ = false;
    const KeepGoing keepChecking_ = [this] {
        readBoard();
        return !refuted_ && withinEffort();
    };
    CoverRows rows_;
    IdleRows idleRows_;
    ClashFinder finder_;
    JobSet all_;
    Weight target_ = 0;
    std::vector<double> reducedCosts_;
};

} // namespace

void RowBoard::post(CoverRow row) {
    const std::scoped_lock lock(mutex_);
    rows_.push_back(std::move(row));
}

std::vector<CoverRow> RowBoard::news(std::size_t& seen) const {
    const std::scoped_lock lock(mutex_);
    return {rows_.begin() + static_cast<std::ptrdiff_t>(std::exchange(seen, rows_.size())), rows_.end()};
}

void proveByAcceptance(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing,
                       RowBoard& board, int variant) {
    AcceptanceSearch(problem, incumbent, keepGoing, board, variant).run();
}

} // namespace jitflow
