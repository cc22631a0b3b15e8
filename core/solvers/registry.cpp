#include "core/solvers/registry.h"

#include "core/model/input_error.h"
#include "core/solvers/anytime.h"
#include "core/solvers/greedy/dispatch_rules.h"
#include "core/solvers/greedy/paper_heuristics.h"
#include "core/solvers/greedy/paper_script.h"
#include "core/solvers/milp/linear_model.h"
#include "core/solvers/milp/milp.h"

#include <functional>
#include <stdexcept>
#include <utility>

namespace jitflow {
namespace {

auto pseudocodeOf(Heuristic heuristic) {
    return [heuristic](Objective objective) { return paperScript(heuristic, objective).pseudocode; };
}

std::deque<Solver>& registry() {
    static std::deque<Solver> all{
        {.name = "auto",
         .title = translatable("Solver", "Optimise"),
         .description = translatable("Solver", "Search, bound and proof together, and then the second goal"),
         .propose = std::bind_front(proposeAnytime, line::Method::Auto),
         .anytime = true,
         .pursuesSecondGoal = true},
        {"search", translatable("Solver", "Search"),
         translatable("Solver", "Local search on all cores, until the time limit"),
         std::bind_front(proposeAnytime, line::Method::Search), true},
        {"exact", translatable("Solver", "Exact"),
         translatable("Solver", "Branch and bound, until it has a proof"),
         std::bind_front(proposeAnytime, line::Method::Exact), true},
        {"milp", translatable("Solver", "MILP"),
         translatable("Solver", "The paper's integer programme, on GLPK; slow beyond about ten jobs"),
         proposeByMilp, true, milpAbilities},
        {.name = "f1",
         .title = translatable("Solver", "F1"),
         .description =
             translatable("Solver", "The paper's first heuristic: a late job displaces a lighter one"),
         .propose = proposeF1,
         .pseudocode = pseudocodeOf(Heuristic::F1)},
        {.name = "f2",
         .title = translatable("Solver", "F2"),
         .description = translatable(
             "Solver",
             "The paper's second heuristic: a late job displaces one with less weight for its work"),
         .propose = proposeF2,
         .pseudocode = pseudocodeOf(Heuristic::F2)},
        {"edd", translatable("Solver", "EDD"), translatable("Solver", "Earliest due date first"), proposeEdd},
        {"spt", translatable("Solver", "SPT"), translatable("Solver", "Shortest total time first"),
         proposeSpt},
        {"wspt", translatable("Solver", "WSPT"),
         translatable("Solver", "Most weight for its total time first"), proposeWspt}};
    return all;
}

} // namespace

const std::deque<Solver>& solvers() {
    return registry();
}

const Solver& addSolver(Solver solver) {
    if (findSolver(solver.name))
        throw std::invalid_argument("there is a solver of that name already");
    return registry().emplace_back(std::move(solver));
}

const Solver* findSolver(std::string_view name) {
    for (const Solver& solver : solvers())
        if (solver.name == name)
            return &solver;
    return nullptr;
}

const Solver& solverNamed(std::string_view name) {
    if (const Solver* solver = findSolver(name))
        return *solver;
    throw InputError({.fault = Fault::UnknownAlgorithm, .value = std::string(name)});
}

const Solver& defaultSolver() {
    return solvers().front();
}

} // namespace jitflow
