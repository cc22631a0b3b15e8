#pragma once

#include "core/model/input_error.h"
#include "core/project/router.h"

#include <memory>

namespace jitflow::io {

/// Routings as a table has them, before it is known on which line and in which unit they will be used.
struct RoutingTable {
    std::vector<NamedRouting> routings = {};
    /// Each is for one job, which it names in place of a product.
    bool byJob = false;
    /// With one, all lengths count seconds, and this is the unit that the user would expect to see.
    std::optional<TimeUnit> unit = {};
    /// The header of times that do not say whether they are for a piece or for an order. They are kept as for
    /// a piece.
    std::string unclearTimes = {};
    /// The headers that were used, and those that were not.
    std::string used = {};
    std::string leftOut = {};
    /// For messages.
    std::string file = {};
    std::string sheet = {};

    /// Names the table's file and sheet in it.
    void place(InputProblem& problem) const {
        problem.file = file;
        problem.sheets.assign(sheet.empty() ? 0 : 1, sheet);
    }
};

/// What a table of orders is joined with.
struct Shop {
    /// The stages, machines and routings, refined. Without it, the routings below give the line.
    std::shared_ptr<const InstanceData> line = {};
    std::shared_ptr<const RoutingTable> routings = {};
    /// Otherwise the line's start only anchors its dates.
    bool statesStart = false;
    /// The line is a plan that is being updated. Its jobs keep their times unless the table gives others.
    bool updating = false;

    bool hasRoutings() const { return routings || (line && !line->routings.empty()); }
};

} // namespace jitflow::io
