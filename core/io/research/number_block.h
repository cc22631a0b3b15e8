#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace jitflow::io {

/// The numbers of a run of lines, in millionths.
struct NumberBlock {
    std::vector<std::int64_t> values;
    /// For each line, its number and how many values end with it.
    std::vector<std::pair<std::int64_t, std::size_t>> lines;

    std::size_t firstLength() const { return lines.empty() ? 0 : lines.front().second; }

    bool hasLinesOf(std::size_t length) const {
        for (std::size_t index = 0; index < lines.size(); ++index)
            if (lines[index].second != (index + 1) * length)
                return false;
        return true;
    }

    std::int64_t lineOf(std::size_t index) const {
        return std::partition_point(lines.begin(), lines.end(),
                                    [&](const auto& line) { return line.second <= index; })
            ->first;
    }

    /// The values from `first` until `last`, on the lines that hold them.
    NumberBlock part(std::size_t first, std::size_t last) const {
        NumberBlock block{{values.data() + first, values.data() + last}, {}};
        for (const auto& [number, end] : lines)
            if (end > first && (block.lines.empty() || block.lines.back().second < last - first))
                block.lines.emplace_back(number, std::min(end, last) - first);
        return block;
    }
};

} // namespace jitflow::io
