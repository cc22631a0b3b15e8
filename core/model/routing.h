#pragma once

#include "core/model/indices.h"
#include "core/model/units.h"

#include <optional>
#include <string>
#include <vector>

namespace jitflow {

/// What an order takes at one work centre. All values are in millionths, whatever the plan's scale.
struct StepWork {
    /// Once for each order.
    Time setup = 0;
    /// For every so many pieces. A rate of 120 an hour is an hour for 120 pieces.
    Time time = 0;
    std::int64_t pieces = finestScale.factor();
    /// For changeovers. If it is empty, the order keeps its own.
    std::string family = {};

    bool operator==(const StepWork&) const = default;
};

/// Steps at one work centre add up. Steps on different machines of one stage are a choice.
struct RoutingStep {
    StageIndex stage = {};
    /// Without one, any machine of the stage can take it.
    std::optional<MachineIndex> machine = {};
    StepWork work = {};

    bool operator==(const RoutingStep&) const = default;
};

/// How a product is made. It skips the stages at which it has no step.
struct Routing {
    std::string product;
    std::vector<RoutingStep> steps = {};

    bool operator==(const Routing&) const = default;
};

} // namespace jitflow
