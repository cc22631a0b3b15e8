#pragma once

#include "core/io/values/sheet_writer.h"
#include "core/model/instance.h"

namespace jitflow::io {

/// Jobs and machines as a table that opens again unchanged. It cannot hold calendars, freezes or fixed
/// starts.
void writeJobTable(const Instance& instance, QIODevice& device, CsvStyle style = CsvStyle::Plain);
void writeJobWorkbook(const Instance& instance, QIODevice& device);

class SheetWriter;

/// For a shop's workbook. Where the routings give every job's times, it leaves them out.
void writeOrderSheet(const Instance& instance, SheetWriter& sheet);
bool timesFollowRoutings(const Instance& instance);

bool fitsJobTable(const Instance& instance);

/// The same for a line, of which a job table holds only the skips and one family for each job.
bool shopFitsJobTable(const Instance& instance);

} // namespace jitflow::io
