#include "core/solvers/greedy/dispatch_rules.h"
#include "core/solvers/greedy/paper_heuristics.h"
#include "core/solvers/milp/milp.h"
#include "core/solvers/sequence/optimisers.h"
#include "core/solvers/solver.h"

namespace jitflow {
namespace {

/// Marks a text for Qt Linguist without making the core depend on Qt.
constexpr const char* translatable(const char* /*context*/, const char* text) {
    return text;
}

constexpr std::array solverTable{
    Solver{"auto", translatable("Solver", "Optimise"),
           translatable("Solver",
                        "Search, bound and proof together; stops as soon as the plan is proven optimal"),
           proposeAuto, true},
    Solver{"search", translatable("Solver", "Search"),
           translatable("Solver", "Local search on all cores, until the time limit"), proposeBySearch, true},
    Solver{"exact", translatable("Solver", "Exact"),
           translatable("Solver", "Branch and bound, until it has a proof"), proposeExact, true},
    Solver{"milp", translatable("Solver", "MILP"),
           translatable("Solver", "The paper's integer programme, on GLPK; slow beyond about ten jobs"),
           proposeByMilp, true},
    Solver{"f1", translatable("Solver", "F1"),
           translatable("Solver", "The paper's first heuristic: a late job displaces a lighter one"),
           proposeF1},
    Solver{
        "f2", translatable("Solver", "F2"),
        translatable("Solver",
                     "The paper's second heuristic: a late job displaces one with less weight for its work"),
        proposeF2},
    Solver{"edd", translatable("Solver", "EDD"), translatable("Solver", "Earliest due date first"),
           proposeEdd},
    Solver{"spt", translatable("Solver", "SPT"), translatable("Solver", "Shortest total time first"),
           proposeSpt},
    Solver{"wspt", translatable("Solver", "WSPT"),
           translatable("Solver", "Most weight for its total time first"), proposeWspt},
};

} // namespace

std::span<const Solver> solvers() {
    return solverTable;
}

const Solver* findSolver(std::string_view name) {
    for (const Solver& solver : solverTable)
        if (solver.name == name)
            return &solver;
    return nullptr;
}

const Solver& defaultSolver() {
    return solverTable.front();
}

} // namespace jitflow
