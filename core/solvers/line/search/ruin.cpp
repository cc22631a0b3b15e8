#include "core/solvers/line/search/ruin.h"

#include <algorithm>
#include <cmath>

namespace jitflow::line {

int Ruin::tightStage(std::span<const double> shares) {
    int stage = 0;
    for (double left = random_.fraction() - shares[0]; left > 0 && stage + 1 < std::ssize(shares);)
        left -= shares[++stage];
    return stage;
}

/// Jobs that finish about when a random one does.
void Ruin::addNeighbours(const Plan& plan, std::span<const Time> finishes, int count) {
    const Time centre = finishes[plan.order[random_.below(static_cast<int>(plan.order.size()))]];
    distances_.clear();
    for (const int job : plan.order)
        distances_.emplace_back(static_cast<double>(std::abs(finishes[job] - centre)) * random_.fraction(),
                                job);
    std::nth_element(distances_.begin(), distances_.begin() + count - 1, distances_.end());
    for (int rank = 0; rank < count; ++rank)
        chosen_.push_back(distances_[rank].second);
}

void Ruin::addString(const std::vector<int>& queue, int place, int count) {
    count = std::min(count, static_cast<int>(queue.size()));
    const auto first =
        queue.begin() + std::clamp(place - random_.below(count), 0, static_cast<int>(queue.size()) - count);
    chosen_.insert(chosen_.end(), first, first + count);
}

/// The whole run of one family, so that its changeover can be saved.
void Ruin::addFamilyBlock(const std::vector<int>& queue, int place, int stage) {
    constexpr int longest = 16;
    const auto alike = [&](int other) {
        return problem_.jobs[queue[other]].families[stage] == problem_.jobs[queue[place]].families[stage];
    };
    int first = place;
    int last = place + 1;
    while (first > 0 && last - first < longest && alike(first - 1))
        --first;
    while (last < std::ssize(queue) && last - first < longest && alike(last))
        ++last;
    chosen_.insert(chosen_.end(), queue.begin() + first, queue.begin() + last);
}

const std::vector<int>& Ruin::choose(const Plan& plan, std::span<const Time> finishes,
                                     std::span<const double> shares, int count) {
    chosen_.clear();
    count = std::min(count, static_cast<int>(plan.order.size()));
    if (count == 0)
        return chosen_;
    const int stage = tightStage(shares);
    const auto anyQueue = [&]() -> const std::vector<int>& {
        return plan.queues[problem_.stage(stage).first + random_.below(problem_.stage(stage).machineCount())];
    };
    const std::vector<int>& queue = anyQueue();
    const int place = random_.below(static_cast<int>(queue.size()));
    const int kind = queue.empty() ? 0 : random_.below(5);
    if (kind == 0) {
        addNeighbours(plan, finishes, count);
    } else if (kind == 1) {
        for (; count > 0; --count)
            chosen_.push_back(plan.order[random_.below(static_cast<int>(plan.order.size()))]);
    } else if (kind == 2 && !problem_.stage(stage).changeovers->empty()) {
        addFamilyBlock(queue, place, stage);
    } else if (const std::vector<int>& other = anyQueue(); kind == 3 && count > 1 && !other.empty()) {
        // Beside it on another machine, or anywhere on the same.
        addString(queue, place, count / 2);
        addString(other,
                  &other == &queue ? random_.below(static_cast<int>(other.size()))
                                   : static_cast<int>(place * other.size() / queue.size()),
                  count - count / 2);
    } else {
        addString(queue, place, count);
    }
    std::sort(chosen_.begin(), chosen_.end());
    chosen_.erase(std::unique(chosen_.begin(), chosen_.end()), chosen_.end());
    return chosen_;
}

} // namespace jitflow::line
