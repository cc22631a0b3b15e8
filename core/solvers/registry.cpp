#include "core/solvers/registry.h"

#include "core/model/input_error.h"
#include "core/solvers/anytime.h"
#include "core/solvers/greedy/dispatch_rules.h"
#include "core/solvers/greedy/paper_heuristics.h"
#include "core/solvers/greedy/paper_script.h"
#include "core/solvers/milp/linear_model.h"
#include "core/solvers/milp/milp.h"
#include "core/solvers/textbook/textbook.h"

#include <deque>
#include <functional>
#include <mutex>
#include <stdexcept>
#include <utility>

namespace jitflow {
namespace {

auto pseudocodeOf(Heuristic heuristic) {
    return [heuristic](Objective objective) { return paperScript(heuristic, objective).pseudocode; };
}

Solver heuristic(const char* name, const char* title, const char* description,
                 std::function<Proposal(const SolveRequest&)> propose,
                 std::function<Pseudocode(Objective)> pseudocode) {
    return {.name = name,
            .title = title,
            .description = description,
            .propose = std::move(propose),
            .pseudocode = std::move(pseudocode)};
}

Solver dispatchRule(const char* name, const char* title, const char* description, DispatchRule rule) {
    return heuristic(name, title, description, std::bind_front(proposeByRule, rule),
                     [rule](Objective) { return pseudocodeOfRule(rule); });
}

std::deque<Solver> builtInSolvers() {
    return {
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
        heuristic("f1", translatable("Solver", "F1"),
                  translatable("Solver", "The paper's first heuristic: a late job displaces a lighter one"),
                  proposeF1, pseudocodeOf(Heuristic::F1)),
        heuristic("f2", translatable("Solver", "F2"),
                  translatable(
                      "Solver",
                      "The paper's second heuristic: a late job displaces one with less weight for its work"),
                  proposeF2, pseudocodeOf(Heuristic::F2)),
        dispatchRule("edd", translatable("Solver", "EDD"), translatable("Solver", "Earliest due date first"),
                     DispatchRule::Edd),
        dispatchRule("spt", translatable("Solver", "SPT"),
                     translatable("Solver", "Shortest total time first"), DispatchRule::Spt),
        dispatchRule("wspt", translatable("Solver", "WSPT"),
                     translatable("Solver", "Most weight for its total time first"), DispatchRule::Wspt),
        heuristic("moore", translatable("Solver", "Moore–Hodgson"),
                  translatable("Solver",
                               "By due date, dropping the longest job; the fewest late jobs on one machine"),
                  proposeMooreHodgson, mooreHodgsonPseudocode),
        heuristic("johnson", translatable("Solver", "Johnson"),
                  translatable("Solver", "Johnson's rule; the least makespan on two machines"),
                  proposeJohnson, johnsonPseudocode),
        heuristic("neh", translatable("Solver", "NEH"),
                  translatable("Solver", "The longest job first, each at its best place"), proposeNeh,
                  nehPseudocode),
        heuristic(
            "atc", translatable("Solver", "ATC"),
            translatable("Solver", "Apparent tardiness cost: weight for work, less for a job with slack"),
            proposeAtc, atcPseudocode)};
}

struct Registry {
    std::mutex mutex;
    /// None ever moves or goes.
    std::deque<Solver> all = builtInSolvers();
    std::vector<std::reference_wrapper<const Solver>> listed{all.begin(), all.end()};

    auto find(std::string_view name) {
        return std::find_if(listed.begin(), listed.end(),
                            [&](const Solver& solver) { return solver.name == name; });
    }
};

Registry& registry() {
    static Registry one;
    return one;
}

} // namespace

std::vector<std::reference_wrapper<const Solver>> solvers() {
    const std::scoped_lock lock(registry().mutex);
    return registry().listed;
}

const Solver& addSolver(Solver solver) {
    const std::scoped_lock lock(registry().mutex);
    if (registry().find(solver.name) != registry().listed.end())
        throw std::invalid_argument("there is a solver of that name already");
    return registry().listed.emplace_back(registry().all.emplace_back(std::move(solver)));
}

void withdrawSolver(std::string_view name) {
    const std::scoped_lock lock(registry().mutex);
    if (const auto found = registry().find(name); found != registry().listed.end())
        registry().listed.erase(found);
}

const Solver* findSolver(std::string_view name) {
    const std::scoped_lock lock(registry().mutex);
    const auto found = registry().find(name);
    return found == registry().listed.end() ? nullptr : &found->get();
}

const Solver& solverNamed(std::string_view name) {
    if (const Solver* solver = findSolver(name))
        return *solver;
    throw InputError({.fault = Fault::UnknownAlgorithm, .value = std::string(name)});
}

const Solver& defaultSolver() {
    return solverNamed("auto");
}

} // namespace jitflow
