#pragma once

#include "core/experiment/ranking.h"
#include "core/io/formats/input_formats.h"

namespace jitflow::io {

/// From a text table with a row for each instance. Rows for other instances or objectives are passed over.
/// Throws InputError, which names the place.
BestKnownValues readBestKnown(const InputFile& file, const ExperimentSettings& settings);
void writeBestKnown(const BestKnownValues& values, const ExperimentSettings& settings, QIODevice& device);

} // namespace jitflow::io
