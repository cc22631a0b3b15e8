#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

enum class ColumnRole { Job, Earliest, Due, Weight, Release, Machine, Blank };

struct Column {
    std::string header;
    ColumnRole role = ColumnRole::Blank;
};

/// The header that JitFlow itself writes for a role; empty for machines and blanks.
std::string_view standardHeader(ColumnRole role);

/// Gives each header its role; one that is not known is a machine. Throws InputError, without a row.
std::vector<Column> recogniseColumns(std::span<const std::string> headers);

} // namespace jitflow::io
