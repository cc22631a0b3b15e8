#pragma once

#include "core/model/calendar.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow {

/// Jobs that need no changeover between them, such as those of one colour. It counts the plan's family names.
using Family = int;
inline constexpr Family noFamily = -1;
/// The * of a changeover table.
inline constexpr Family anyFamily = -2;

/// How long a machine takes to go from one family to another.
struct ChangeoverRow {
    Family from = anyFamily;
    Family to = anyFamily;
    Time time = 0;

    bool operator==(const ChangeoverRow&) const = default;
};

/// What becomes of an operation when its machine stops working.
enum class Breaks {
    Pause,     ///< It stops too, and resumes.
    Whole,     ///< It must fit into one unbroken stretch of working time.
    Unattended ///< It starts in working time and runs on. Only a stop pauses it.
};

constexpr auto keywords(Breaks /*tag*/) {
    return std::to_array<std::string_view>({"pause", "whole", "unattended"});
}

/// One step of the line, such as cutting. Jobs take the stages in turn, but may skip some.
struct Stage {
    std::string name;
    /// The first row that matches counts. Within one family, only a row that names it twice does.
    std::vector<ChangeoverRow> changeovers = {};
    /// Otherwise a changeover may be done before the job arrives.
    bool changeoverNeedsJob = false;
    /// Clock time after the stage, such as cooling. It holds no machine.
    Time wait = 0;
    Breaks breaks = Breaks::Pause;
    /// How much its times vary, if that differs from the plan's spread.
    std::optional<std::int64_t> spread = {};

    bool operator==(const Stage&) const = default;
};

/// A speed of 1.
inline constexpr std::int64_t plainSpeed = finestScale.factor();

/// Does the work of its stage, one operation at a time.
struct Machine {
    std::string name;
    StageIndex stage = {};
    Calendar calendar = {};
    /// In millionths. It divides a time that is given for the whole stage.
    std::int64_t speed = plainSpeed;
    /// What it is set up for at the start.
    Family family = noFamily;

    bool operator==(const Machine&) const = default;
};

} // namespace jitflow
