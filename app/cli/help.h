#pragma once

#include "app/cli/command.h"

namespace jitflow::cli {

QString programHelp(const QList<Command>& commands);
QString commandHelp(const Command& command);

} // namespace jitflow::cli
