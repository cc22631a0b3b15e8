#pragma once

#include "core/model/calendar.h"

#include <string>

namespace jitflow {

/// One step of the line, such as cutting. Every job takes the stages in turn.
struct Stage {
    std::string name;

    bool operator==(const Stage&) const = default;
};

/// Does the work of its stage, one operation at a time.
struct Machine {
    std::string name;
    StageIndex stage = {};
    Calendar calendar = {};

    bool operator==(const Machine&) const = default;
};

} // namespace jitflow
