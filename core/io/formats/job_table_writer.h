#pragma once

#include "core/model/instance.h"

class QIODevice;

namespace jitflow::io {

/// Jobs and machines as a table that opens again unchanged. It cannot hold calendars, freezes or fixed
/// starts.
void writeJobTable(const Instance& instance, QIODevice& device);
void writeJobWorkbook(const Instance& instance, QIODevice& device);

bool fitsJobTable(const Instance& instance);

} // namespace jitflow::io
