#pragma once

#include "core/model/random.h"
#include "core/solvers/line/problem/plan.h"

#include <memory>

namespace jitflow::line {

/// A walk from plan to plan, which accepts worse ones less and less as it cools.
class Annealer {
public:
    virtual ~Annealer() = default;

    /// `progress` runs from 0, hot, to 1.
    virtual void step(double progress) = 0;
    virtual Plan current() const = 0;
    virtual Plan best() const = 0;
    /// As Problem::penalty.
    virtual Weight bestPenalty() const = 0;
};

/// Takes a few jobs out, and puts each back where it costs least. With `inOrder`, which the plan must then
/// have, all machines keep one order.
std::unique_ptr<Annealer> ruinAndRecreate(const Problem& problem, Plan plan, bool inOrder, Random& random);

/// For the total tardiness: moves jobs in a list, from which Problem::append makes the plan.
std::unique_ptr<Annealer> listAnnealing(const Problem& problem, const Plan& plan, Random& random);

/// For a whole problem in which jobs may overtake and none is left out: moves jobs in the list of the first
/// stage. Each later stage takes them about as they come.
std::unique_ptr<Annealer> dispatchAnnealing(const Problem& problem, const Plan& plan, Random& random);

/// The best for plans in one order.
inline std::unique_ptr<Annealer> annealerInOrder(const Problem& problem, const Plan& plan, Random& random) {
    return problem.objective == Objective::Tardiness ? listAnnealing(problem, plan, random)
                                                     : ruinAndRecreate(problem, plan, true, random);
}

} // namespace jitflow::line
