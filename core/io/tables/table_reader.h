#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/tables/table_source.h"

namespace jitflow::io {

/// Reads jobs from a table as people keep it. Problems of single cells go to `found`; any other is thrown, as
/// is Cancelled.
void readTable(const TableSource& source, const ImportOptions& options, LoadedInstance& found,
               const ReadWatch& watch);

/// What a table's start says that it holds.
enum class Holds { Other, OrdersAndTimes, OnlyOrders };
Holds whatItHolds(const TableSource& source);

/// Whether its start holds a header that names at least this many known things, over some values.
bool looksLikeJobs(const TableSource& source, int knownHeaders);

} // namespace jitflow::io
