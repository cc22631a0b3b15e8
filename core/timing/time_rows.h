#pragma once

#include "core/model/units.h"

#include <span>

namespace jitflow {

/// A table with a time per machine in each row.
class TimeRows {
public:
    TimeRows(std::size_t rows, int machines, Time fill = 0) : width_(machines), cells_(rows * width_, fill) {}

    std::span<Time> operator[](std::size_t row) { return {cells_.data() + row * width_, width_}; }
    std::span<const Time> operator[](std::size_t row) const { return {cells_.data() + row * width_, width_}; }
    void resize(std::size_t rows) { cells_.resize(rows * width_); }
    void append(std::span<const Time> row) { cells_.insert(cells_.end(), row.begin(), row.end()); }
    void erase(std::size_t row) {
        cells_.erase(cells_.begin() + row * width_, cells_.begin() + (row + 1) * width_);
    }
    void reserve(std::size_t rows) { cells_.reserve(rows * width_); }

private:
    std::size_t width_;
    std::vector<Time> cells_;
};

} // namespace jitflow
