#pragma once

#include "core/io/formats/columns.h"
#include "core/model/instance.h"
#include "core/project/project.h"

namespace jitflow::io {

/// Something that a reader decided, and that the user should know. It names the first cell of its kind.
struct Notice {
    enum class Kind { Rounded, EmptyTime, RowOfTotals };
    Kind kind = Kind::Rounded;
    std::int64_t row = 0;
    int column = 0;
    std::string value;
    int count = 1;
};

struct LoadedInstance {
    InstancePtr instance;
    std::vector<Column> columns = {};
    std::vector<Notice> notices = {};
    /// If the file was one. `instance` is then that of its current scenario.
    std::optional<Project> project = {};
};

} // namespace jitflow::io
