#pragma once

#include "tests/support/instances.h"

#include <functional>
#include <optional>

namespace jitflow::test {

/// Two saws, and a booth with changeovers and a wait. C skips the saws.
inline constexpr const char* smallLine =
    R"({"format": "jitflow-project", "version": 2, "scenarios": [{"name": "Base",
  "stages": [
    {"name": "Cut", "machines": [{"name": "Saw 1"}, {"name": "Saw 2", "speed": 1.5}]},
    {"name": "Paint", "machines": [{"name": "Booth", "family": "white"}], "wait": 10,
     "changeovers": [{"from": "*", "to": "white", "time": 45}, {"from": "*", "to": "*", "time": 15}]}],
  "jobs": [
    {"id": "A", "due": 100, "family": "red", "times": [{"Saw 1": 40}, 30]},
    {"id": "B", "due": 70, "weight": 5, "family": "white", "times": [25, 20]},
    {"id": "C", "due": 200, "family": "red", "times": [null, 5]}]}]})";

/// The current scenario's.
InstancePtr fromProject(const QByteArray& text);

/// A tiny line that may use every rule. Its changeovers need not keep the triangle inequality.
InstancePtr awkwardLine(Random& random, int jobs, int stages);

/// Checks a property of `count` seeded lines, each under some objective and hold rule. It stops at the first
/// failure, and prints that line.
void forAwkwardLines(int count, int jobs, int stages, const std::function<void(const SolveRequest&)>& check);

/// Every plan that keeps the musts: all queues of a line, and all sequences of a classic plan.
void forAllPlans(const SolveRequest& request, const std::function<void(const Schedule&)>& visit);

/// The least penalty of all queues that keep the musts, if there is one.
std::optional<Weight> bestOfAllQueues(const SolveRequest& request);

/// A row per job with its start and end at each stage that it takes, found by stepping through time one tick
/// at a time, with no holding.
std::vector<std::vector<Period>> simulateLine(const Instance& instance, const Queues& queues);

} // namespace jitflow::test
