#pragma once

#include "core/experiment/experiment.h"

#include <QByteArray>

namespace jitflow::io {

inline constexpr std::string_view runsHeader =
    "objective,machines,jobs,replication,k1,k2,seed,algorithm,penalty,lower_bound,status,seconds,cut_off";

/// An experiment on files has one more column, which names the instance.
std::string runsHeaderFor(const ExperimentSettings& settings);
/// With its line end.
std::string runRow(const ExperimentSettings& settings, const Run& run);

/// A last line that a kill has cut short is passed over. Any other row that is not a
/// run of this experiment throws InputError, without a file name.
std::vector<Run> readRuns(const ExperimentSettings& settings, const QByteArray& bytes);

} // namespace jitflow::io
