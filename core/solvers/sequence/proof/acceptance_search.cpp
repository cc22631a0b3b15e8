#include "core/solvers/sequence/proof/acceptance_search.h"

#include "core/solvers/sequence/proof/clash_finder.h"
#include "core/solvers/sequence/proof/rejection_lp.h"

#include <cmath>

namespace jitflow {
namespace {

class AcceptanceSearch {
public:
    AcceptanceSearch(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing,
                     ClashBoard& board, int variant)
        : problem_(problem), incumbent_(incumbent), keepGoing_(keepGoing), board_(board), variant_(variant),
          rows_(problem), finder_(problem, keepChecking_, variant), all_(JobSet::firstJobs(problem.size())) {}

    void run() {
        RejectionLp root(problem_, variant_);
        while (!incumbent_.proven() && keepGoing_()) {
            constexpr double unlimited = std::numeric_limits<double>::infinity();
            for (int round = 0; round < 50 && keepGoing_(); ++round)
                if (!root.solve(rows_, unlimited) || !rows_.addOverloads(root.solution()))
                    break;
            incumbent_.raiseBound(static_cast<Weight>(std::ceil(std::max(0.0, root.bound(reducedCosts_)))));
            finder_.remember(incumbent_.best());

            // Each pass shows that nothing is as cheap as its target, or finds what is.
            target_ =
                incumbent_.bound() + (incumbent_.lost() - incumbent_.bound()) / (variant_ % 2 == 0 ? 8 : 3);
            RejectionLp lp = root;
            if (!explore(lp))
                return;
            incumbent_.raiseBound(affordable() + 1);
        }
    }

private:
    Weight affordable() const { return std::min(target_, incumbent_.lost() - 1); }

    Weight costOf(const JobSet& jobs) const {
        Weight total = 0;
        jobs.forEach([&](int job) { total += problem_.cost(job); });
        return total;
    }

    /// Returns false if it was stopped.
    bool explore(RejectionLp& lp) {
        while (keepGoing_()) {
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
            board_.post(verdict.clash);
        return verdict.answer != Answer::Unknown || refuted_ ? Outcome::NewRow : Outcome::Stopped;
    }

    void readBoard() {
        for (const JobSet& clash : board_.news(clashesSeen_)) {
            rows_.addClash(clash);
            refuted_ = refuted_ || (clash - checking_).empty();
        }
    }

    const ReducedProblem& problem_;
    Incumbent& incumbent_;
    const KeepGoing& keepGoing_;
    ClashBoard& board_;
    std::size_t clashesSeen_ = 0;
    int variant_;
    /// A check is dropped when another search has refuted its set meanwhile.
    JobSet checking_;
    bool refuted_ = false;
    const KeepGoing keepChecking_ = [this] {
        readBoard();
        return !refuted_ && keepGoing_();
    };
    CoverRows rows_;
    ClashFinder finder_;
    JobSet all_;
    Weight target_ = 0;
    std::vector<double> reducedCosts_;
};

} // namespace

void ClashBoard::post(const JobSet& clash) {
    const std::scoped_lock lock(mutex_);
    clashes_.push_back(clash);
}

std::vector<JobSet> ClashBoard::news(std::size_t& seen) const {
    const std::scoped_lock lock(mutex_);
    return {clashes_.begin() + static_cast<std::ptrdiff_t>(std::exchange(seen, clashes_.size())),
            clashes_.end()};
}

void proveByAcceptance(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing,
                       ClashBoard& board, int variant) {
    AcceptanceSearch(problem, incumbent, keepGoing, board, variant).run();
}

} // namespace jitflow
