#pragma once

#include "core/experiment/summary.h"

#include <QString>

/// The means that Adamu, Idowu and Budlender print in their Tables 1, 2 and 5.
namespace jitflow::io {

/// A mean that the paper prints for one algorithm and size.
struct PublishedMean {
    double penalty = 0;
    double seconds = 0;
};

/// The paper's columns.
inline constexpr std::array<const char*, 3> publishedAlgorithms{"f1", "f2", "optimum"};

std::optional<PublishedMean> publishedMean(const CellKey& cell, std::string_view algorithm);
/// The three columns of penalties in Table 1 or 2.
std::vector<Sample> publishedColumns(Objective objective);
/// "F1 (published)"
QString publishedTitle(std::string_view algorithm);
QString publishedCredit();

} // namespace jitflow::io
