#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/project/update.h"

namespace jitflow::io {

/// The choices that will hold for the next such table: not its start, or what becomes of orders without a
/// routing. Columns go by their headers if `found` has them.
OrderSource sourceOf(const ImportOptions& options, const LoadedInstance* found = nullptr);
/// The same for a file that has been read into a project.
OrderSource sourceOf(const QString& path, const ImportOptions& options, const LoadedInstance& found);

void rememberRole(OrderSource& source, const std::string& header, ColumnRole role);

/// Fills in what `options` leave open.
ImportOptions recalled(const OrderSource& source, ImportOptions options);

/// For reading a new export onto the project's own shop, as the last was read.
ImportOptions optionsForUpdate(const Project& project, ImportOptions options);
/// Of an export that was read so. Throws InputError for a project.
Orders ordersIn(const LoadedInstance& found);

} // namespace jitflow::io
