#include "core/solvers/line/problem/inserter.h"

#include <algorithm>
#include <limits>

namespace jitflow::line {
namespace {

constexpr double noPlace = std::numeric_limits<double>::infinity();
constexpr std::size_t mostLabels = 4;

} // namespace

Inserter::Inserter(QueuePlan& plan, Random& random)
    : plan_(plan), problem_(plan.problem()), random_(random), tails_(problem_.stageCount()),
      chosen_(tails_.size()), cursors_(problem_.machineCount()), found_{chosen_, cursors_} {}

template <typename Clock>
[[gnu::always_inline]] inline Inserter::Label Inserter::extended(const Clock& clock, const Label& label,
                                                                 int stage, int machine, int slot) const {
    const Shop::Stage& rules = problem_.stage(stage);
    const QueuePlan::Slot& before = plan_.queue(machine)[slot - 1];
    const QueuePlan::Slot& after = plan_.queue(machine)[slot];
    const Family family = job_->families[stage];
    const Time length = job_->times[machine];
    const Time into = (*rules.changeovers)(before.leaves, family);
    const Time onward = (*rules.changeovers)(family == noFamily ? before.leaves : family, after.family);
    const Time end =
        placeOperation(clock, job_->readyAt(stage, label.arrival), before.end, length, {into, rules.needsJob})
            .end;
    const Time nextReady =
        clock.working().endFor(rules.needsJob ? std::max(end, after.arrival) : end, onward);
    const Time finish = end + tails_[stage];
    const Time overshoot = std::max({label.overshoot, nextReady - after.latestStart, finish - deadline_});
    if (overshoot > 0)
        return {.value = noPlace};

    const auto work = static_cast<double>(length + into + onward - after.changeover);
    const auto push = static_cast<double>(std::max<Time>(0, nextReady - (after.end - after.length)));
    const double cost = label.cost + prices_->work[stage] * (work + prices_->push * push);
    const double value = cost + prices_->slack * static_cast<double>(overshoot) +
                         prices_->finish * static_cast<double>(finish) +
                         (prices_->tardiness ? static_cast<double>(job_->tardinessCost(finish)) : 0);
    return {end + rules.wait, overshoot, cost, value, -1, machine, slot};
}

template <typename Clocks>
[[gnu::flatten]] double Inserter::valueAtCursors(const Clocks& clocks, double best) {
    Label label{job_->ready};
    for (int stage = job_->firstStage; stage <= job_->lastStage; ++stage) {
        if (job_->skips(stage))
            continue;
        Label next{.value = noPlace};
        double least = noPlace;
        for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine) {
            if (job_->times[machine] == noTime)
                continue;
            const Label trial = extended(clocks[machine], label, stage, machine, cursors_[machine]);
            if (const double rank = trial.value + prices_->haste * static_cast<double>(trial.arrival);
                rank < least) {
                least = rank;
                next = trial;
            }
        }
        if (next.value >= best)
            return noPlace;
        label = next;
        chosen_[stage] = label.machine;
    }
    return label.value;
}

template <typename Clocks>
bool Inserter::findInOrder(const Clocks& clocks) {
    // Most positions fail at the stage where the job's time is dearest, so that is looked at first.
    int dearest = job_->firstStage;
    const auto priceAt = [&](int stage) {
        return prices_->work[stage] * static_cast<double>(job_->shortest[stage]);
    };
    for (int stage = dearest; stage <= job_->lastStage; ++stage)
        dearest = priceAt(stage) > priceAt(dearest) ? stage : dearest;
    const Time head = job_->ready + job_->shortest[job_->firstStage] + tails_[job_->firstStage] -
                      tails_[dearest] - job_->shortest[dearest];
    const Time latestEnd = deadline_ - tails_[dearest];

    std::fill(cursors_.begin(), cursors_.end(), 1);
    double best = noPlace;
    for (int position = 0;; ++position) {
        bool inTime = false;
        bool room = false;
        for (int machine = problem_.stage(dearest).first; machine < problem_.stage(dearest).last; ++machine) {
            const QueuePlan::Slot* after = &plan_.queue(machine)[cursors_[machine]];
            const Time end = std::max(head, after[-1].end) + job_->times[machine];
            const bool possible = job_->times[machine] != noTime && end <= latestEnd;
            inTime = inTime || possible;
            room = room || (possible && end <= after->latestStart);
        }
        if (const double noise = room ? prices_->noise * random_.fraction() : noPlace; room) {
            if (const double value = valueAtCursors(clocks, best - noise) + noise; value < best) {
                best = value;
                found_.machines = chosen_;
                found_.slots = cursors_;
                found_.position = position;
            }
        }
        if (!inTime || position == std::ssize(plan_.order()))
            return best != noPlace;
        for (const int machine : plan_.machinesOf(plan_.order()[position]))
            if (machine >= 0)
                ++cursors_[machine];
    }
}

/// A label is of use unless another arrives as soon and is as cheap.
void Inserter::keepIfUseful(const Label& label) {
    auto place = front_.begin();
    for (; place != front_.end() && place->arrival <= label.arrival; ++place)
        if (place->value <= label.value)
            return;
    if (place != front_.begin() && place[-1].arrival == label.arrival)
        --place;
    place = front_.erase(place, std::find_if(place, front_.end(),
                                             [&](const Label& other) { return other.value < label.value; }));
    front_.insert(place, label);
    if (front_.size() > mostLabels)
        front_.erase(front_.begin() + 1 + random_.below(mostLabels - 1));
}

template <typename Clock>
[[gnu::flatten]] void Inserter::extendOn(const Clock& clock, int stage, int machine, int firstLabel) {
    const std::span<const QueuePlan::Slot> slots = plan_.queue(machine);
    const Time length = job_->times[machine];
    const auto first = std::partition_point(slots.begin() + 1, slots.end(), [&](const QueuePlan::Slot& slot) {
        return slot.latestStart < labels_[firstLabel].arrival + length;
    });
    for (auto slot = static_cast<int>(first - slots.begin());
         slot < std::ssize(slots) && slots[slot - 1].end + length + tails_[stage] <= deadline_; ++slot) {
        if (slots[slot - 1].end + length > slots[slot].latestStart)
            continue;
        const double noise = prices_->noise * random_.fraction();
        for (int index = static_cast<int>(labels_.size()) - 1; index >= firstLabel; --index) {
            if (Label next = extended(clock, labels_[index], stage, machine, slot); next.value != noPlace) {
                next.parent = index;
                next.cost += noise;
                next.value += noise;
                keepIfUseful(next);
            }
            // The labels before it are dearer, and would wait for the machine just the same.
            if (labels_[index].arrival <= slots[slot - 1].end)
                break;
        }
    }
}

template <typename Clocks>
bool Inserter::findInQueues(const Clocks& clocks) {
    labels_.assign(1, {job_->ready});
    int firstLabel = 0;
    for (int stage = job_->firstStage; stage <= job_->lastStage; ++stage) {
        if (job_->skips(stage))
            continue;
        front_.clear();
        for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine)
            if (job_->times[machine] != noTime)
                extendOn(clocks[machine], stage, machine, firstLabel);
        if (front_.empty())
            return false;
        firstLabel = static_cast<int>(labels_.size());
        labels_.insert(labels_.end(), front_.begin(), front_.end());
    }
    const Label* label = &labels_.back();
    for (int stage = job_->lastStage; stage >= job_->firstStage; --stage) {
        if (job_->skips(stage))
            continue;
        found_.machines[stage] = label->machine;
        found_.slots[label->machine] = label->slot;
        label = &labels_[label->parent];
    }
    found_.position = -1;
    return true;
}

bool Inserter::insert(int job, const Prices& prices, bool inOrder) {
    job_ = &problem_.jobs[job];
    prices_ = &prices;
    deadline_ = plan_.deadline(job);
    Time rest = 0;
    for (int stage = job_->lastStage; stage >= job_->firstStage; --stage) {
        tails_[stage] = rest + problem_.stage(stage).wait;
        rest = job_->skips(stage) ? rest : tails_[stage] + job_->shortest[stage];
    }
    plan_.refresh();
    return problem_.withClocks([&](const auto& clocks) {
        return inOrder ? findInOrder(clocks) : findInQueues(clocks);
    }) && plan_.insert(job, found_);
}

bool Inserter::insertSoonest(int job) {
    // A place that delays less is likelier to hold when it is timed.
    constexpr double slightly = 1e-3;
    for (const double push : {1.0, 300.0, 2000.0, 1e5})
        if (insert(job, {.work = std::vector(tails_.size(), slightly), .push = push, .finish = 1},
                   !problem_.shop->overtaking))
            return true;
    return false;
}

} // namespace jitflow::line
