#pragma once

#include "core/io/formats/input_formats.h"
#include "core/io/shop/progress_reader.h"
#include "core/project/update.h"

namespace jitflow::io {

/// The files that go with a table of orders. Each is a text table or a workbook, and each function throws
/// InputError, which names the file.

std::shared_ptr<const RoutingTable> readRoutingsFile(const InputFile& file, const ImportOptions& options,
                                                     const ReadWatch& watch = {});

/// From a project or a shop's workbook.
Shop readShopFile(const InputFile& file, const ImportOptions& options, const ReadWatch& watch = {});

ProgressTable readProgressFile(const InputFile& file, const Schedule& plan, const ImportOptions& options);

/// An update, and what was decided in reading its progress.
struct UpdateFromFiles {
    UpdatedPlan plan;
    std::vector<Notice> notices;
};

/// With the progress of that file, unless the path is empty.
UpdateFromFiles updateFromFiles(const SchedulePtr& plan, Update update, const QString& progressPath,
                                const ImportOptions& options);

/// The plan's stages, machines, routings and jobs.
Shop shopOf(const Instance& instance);

} // namespace jitflow::io
