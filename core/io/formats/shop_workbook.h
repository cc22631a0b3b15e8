#pragma once

#include "core/model/instance.h"

class QIODevice;

namespace jitflow::io {

/// The orders, routings, machines, calendars and changeovers, a sheet each. It opens again as a plan.
void writeShopWorkbook(const Instance& instance, QIODevice& device);

/// Whether the sheet of orders holds all that the plan knows of its jobs.
bool fitsShopWorkbook(const Instance& instance);

} // namespace jitflow::io
