#pragma once

#include "core/experiment/experiment.h"

#include <QByteArray>
#include <QStringList>

namespace jitflow::io {

QByteArray settingsToJson(const ExperimentSettings& settings);
/// Throws InputError, without a file name.
ExperimentSettings settingsFromJson(const QByteArray& text);
/// The names of the settings that differ.
QStringList differingSettings(const ExperimentSettings& first, const ExperimentSettings& second);

} // namespace jitflow::io
