#pragma once

#include "core/model/random.h"

#include <algorithm>
#include <vector>

namespace jitflow::line {

/// Swaps two jobs of a list, or moves one or a few past others. Short distances are the likeliest.
class ListMove {
public:
    /// The list has two jobs or more.
    ListMove(int size, Random& random) {
        const double reach = random.fraction();
        const int distance = 1 + static_cast<int>(reach * reach * random.fraction() * (size - 1));
        first_ = random.below(size - distance);
        last_ = first_ + distance + 1;
        const int kind = random.below(8);
        const int block = kind == 3 ? 1 + random.below(std::min(distance, 8)) : 1;
        if (kind >= 3)
            shift_ = random.below(2) == 0 ? block : distance + 1 - block;
    }

    /// It changes the places from the first until the last.
    int first() const { return first_; }
    int last() const { return last_; }
    void apply(std::vector<int>& list) const { turn(list, shift_); }
    void undo(std::vector<int>& list) const { turn(list, last_ - first_ - shift_); }

private:
    void turn(std::vector<int>& list, int by) const {
        if (shift_ == 0)
            std::swap(list[first_], list[last_ - 1]);
        else
            std::rotate(list.begin() + first_, list.begin() + first_ + by, list.begin() + last_);
    }

    int first_;
    int last_;
    /// 0 for a swap.
    int shift_ = 0;
};

} // namespace jitflow::line
