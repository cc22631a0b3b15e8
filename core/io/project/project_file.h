#pragma once

#include "core/project/project.h"

#include <QByteArray>
#include <QIODevice>

#include <array>
#include <stop_token>
#include <string_view>

namespace jitflow::io {

/// The newest version. The format is described in resources/docs/file-formats.md.
inline constexpr int projectVersion = 2;
inline constexpr std::string_view projectFormat = "jitflow-project";
inline constexpr std::array<std::string_view, 7> weekdayKeywords{"mon", "tue", "wed", "thu",
                                                                 "fri", "sat", "sun"};

/// Throws InputError, which names the damaged member or the newer version, or Cancelled.
Project readProject(const QByteArray& bytes, const std::stop_token& stop = {});

/// As the oldest version that can hold it, so that older programs open it too. Throws InputError if the file
/// would be too large to open again.
void writeProject(const Project& project, QIODevice& device);

} // namespace jitflow::io
