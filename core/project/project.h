#pragma once

#include "core/solvers/solve.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow {

/// What the next run will do.
struct RunSettings {
    /// A solver's name. A project may have been made with one that is not known here.
    std::string algorithm = defaultSolver().name;
    SolveOptions options = {};

    /// Throws InputError if it is not known.
    const Solver& solver() const { return solverNamed(algorithm); }

    bool operator==(const RunSettings&) const = default;
};

/// Data, settings and a schedule under one name. Copies are cheap, as they share what is immutable.
struct Scenario {
    std::string name;
    RunSettings settings;
    Solution solution;
    /// Its file held jobs but no schedule, so they stand in the sequence of the input.
    bool openedUnscheduled = false;

    const Schedule& schedule() const { return *solution.schedule; }
    const Instance& instance() const { return schedule().instance(); }
    /// Whether its chances are of interest: it has dates, a spread of its own, or a goal that depends on
    /// them.
    bool timesVary() const;
    /// For solving it again.
    SolveRequest request() const {
        return {.instance = schedule().instancePtr(),
                .options = settings.options,
                .current = schedule().sequence(),
                .currentQueues = schedule().decisions().queues};
    }
};

/// Where a project's orders come from, and how that file is read, for the next update.
struct OrderSource {
    /// Paths, as far as there are such files.
    std::string orders = {};
    std::string routings = {};
    std::string progress = {};
    /// The user's answers to the reader's questions, and the roles of columns as HEADER=ROLE.
    std::map<std::string, std::string> answers = {};
    std::vector<std::string> columns = {};
    /// Whether it has served an update. Until then it is no reason for a newer format.
    bool used = false;

    bool operator==(const OrderSource&) const = default;
};

/// What is saved in one file: the scenarios, and which of them is open.
struct Project {
    std::vector<Scenario> scenarios;
    int current = 0;
    OrderSource source = {};

    Scenario& scenario() { return scenarios[current]; }
    const Scenario& scenario() const { return scenarios[current]; }
    std::optional<int> find(std::string_view name) const;
    /// Under a name that no other has.
    void add(Scenario scenario);
    void addAndShow(Scenario scenario) {
        add(std::move(scenario));
        current = static_cast<int>(scenarios.size()) - 1;
    }
};

/// A project of one scenario, with the jobs in the sequence of the input.
Project projectOf(const InstancePtr& instance, std::string name, const RunSettings& settings = {});

/// A scenario for each, named after its algorithm. The first is current.
Project projectOf(const std::vector<Solution>& solutions);

/// `name`, or else the first of "name 2", "name 3"… that is not taken.
std::string freeName(const std::string& name, const std::function<bool(const std::string&)>& taken);

} // namespace jitflow
