#include "core/solvers/line/problem/queue_plan.h"

#include <algorithm>

namespace jitflow::line {
namespace {

using Slot = QueuePlan::Slot;

/// The first slot is up to date.
template <typename Clock>
[[gnu::flatten]] void passForward(const Clock& clock, Shop::Stage stage, std::span<Slot> slots,
                                  Time* arrivals) {
    MachineState state{slots.front().end, slots.front().leaves};
    for (Slot& slot : slots.subspan(1, slots.size() - 2)) {
        const Time changeover = slot.changeover = (*stage.changeovers)(state.family, slot.family);
        const Time arrival = slot.arrival = std::max(arrivals[slot.cell], slot.hold);
        state.take(slot.family,
                   placeOperation(clock, arrival, state.free, slot.length, {changeover, stage.needsJob}).end);
        slot.end = state.free;
        slot.leaves = state.family;
        arrivals[slot.nextCell] = state.free + stage.wait;
    }
    slots.back().changeover = (*stage.changeovers)(state.family, slots.back().family);
    slots.back().end = clock.working().endFor(state.free, slots.back().changeover);
}

/// The last slot is up to date.
template <typename Clock>
[[gnu::flatten]] void passBackward(const Clock& clock, Shop::Stage stage, std::span<Slot> slots,
                                   Time* needed) {
    Time machineNeeded = clock.working().startFor(slots.back().latestStart, slots.back().changeover);
    for (std::size_t index = slots.size() - 2; index > 0; --index) {
        Slot& slot = slots[index];
        const Latest latest = latestPlacement(clock, needed[slot.nextCell] - stage.wait, machineNeeded,
                                              slot.length, {slot.changeover, stage.needsJob});
        slot.latestStart = latest.start;
        needed[slot.cell] = latest.jobReady;
        machineNeeded = latest.machineFree;
    }
}

} // namespace

QueuePlan::QueuePlan(const Problem& problem)
    : problem_(problem), width_(problem.stageCount() + 1), nextCells_(problem.size() * width_),
      machines_(nextCells_.size(), -1), arrivals_(nextCells_.size()), needed_(nextCells_.size()),
      holds_(problem.size()), queues_(problem.machineCount()) {
    for (int index = 0; index < problem.size(); ++index) {
        const OpenJob& job = problem.jobs[index];
        std::size_t next = finishCell(index);
        needed_[next] = job.due;
        for (int stage = job.lastStage; stage >= 0; --stage)
            if (!job.skips(stage))
                nextCells_[index * width_ + stage] =
                    static_cast<int>(std::exchange(next, index * width_ + stage));
        arrivals_[next] = job.ready;
    }
}

void QueuePlan::setDeadline(int job, Time deadline) {
    needed_[finishCell(job)] = deadline;
    if (holds_[job]) {
        stale_ = true;
        staleBefore_.clear();
    }
}

QueuePlan::Slot QueuePlan::slotFor(int job, int stage, int machine) {
    const OpenJob& about = problem_.jobs[job];
    const auto cell = static_cast<int>(job * width_ + stage);
    machines_[cell] = machine;
    return {.cell = cell,
            .nextCell = nextCells_[cell],
            .family = about.families[stage],
            .length = about.times[machine],
            .hold = about.readyAt(stage, 0)};
}

void QueuePlan::load(const Plan& plan, std::span<const char> omitted) {
    std::fill(holds_.begin(), holds_.end(), false);
    order_.clear();
    for (const int job : plan.order) {
        if (omitted.empty() || !omitted[job]) {
            holds_[job] = true;
            order_.push_back(job);
        }
    }
    inOrder_ = plan.inOrder;
    for (int stage = 0; stage < problem_.stageCount(); ++stage) {
        for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine) {
            const MachineNeed& need = problem_.ending.needs[machine];
            std::vector<Slot>& slots = queues_[machine];
            slots.assign(1, {.leaves = problem_.start[machine].family, .end = problem_.start[machine].free});
            for (const int job : plan.queues[machine])
                if (holds_[job])
                    slots.push_back(slotFor(job, stage, machine));
            slots.push_back({.family = need.family, .latestStart = need.start + endAllowance_});
        }
    }
    timeForward({});
    stale_ = true;
    staleBefore_.clear();
}

void QueuePlan::store(Plan& plan) const {
    plan.order = order_;
    plan.inOrder = inOrder_;
    plan.queues.resize(queues_.size());
    const auto width = static_cast<unsigned>(width_);
    for (std::size_t machine = 0; machine < queues_.size(); ++machine) {
        const std::vector<Slot>& slots = queues_[machine];
        plan.queues[machine].resize(slots.size() - 2);
        std::transform(slots.begin() + 1, slots.end() - 1, plan.queues[machine].begin(),
                       [&](const Slot& slot) { return static_cast<int>(slot.cell / width); });
    }
}

void QueuePlan::timeForward(std::span<const int> from) {
    problem_.withClocks([&](const auto& clocks) {
        for (const Shop::Stage& stage : problem_.shop->stages)
            for (int machine = stage.first; machine < stage.last; ++machine)
                passForward(clocks[machine], stage,
                            std::span(queues_[machine]).subspan(from.empty() ? 0 : from[machine] - 1),
                            arrivals_.data());
    });
}

void QueuePlan::refresh() {
    if (!std::exchange(stale_, false))
        return;
    problem_.withClocks([&](const auto& clocks) {
        for (int at = problem_.stageCount() - 1; at >= 0; --at) {
            for (int machine = problem_.stage(at).first; machine < problem_.stage(at).last; ++machine) {
                const std::span slots(queues_[machine]);
                passBackward(clocks[machine], problem_.stage(at),
                             staleBefore_.empty() ? slots : slots.first(staleBefore_[machine] + 1),
                             needed_.data());
            }
        }
    });
}

bool QueuePlan::insert(int job, const Insertion& insertion) {
    const auto forEachOperation = [&](const auto& visit) {
        for (int stage = 0; stage < problem_.stageCount(); ++stage)
            if (!problem_.jobs[job].skips(stage))
                visit(stage, insertion.machines[stage]);
    };
    const auto spot = [&](int machine) { return queues_[machine].begin() + insertion.slots[machine]; };
    // In one order, nothing ahead of the job moves, and nothing behind it has its latest start changed.
    const bool ordered = insertion.position >= 0;
    const std::span<const int> from = ordered ? insertion.slots : std::span<const int>();
    forEachOperation([&](int stage, int machine) {
        queues_[machine].insert(spot(machine), slotFor(job, stage, machine));
    });
    timeForward(from);
    if (arrivals_[finishCell(job)] > deadline(job) || !meetsDeadlines()) {
        forEachOperation([&](int /*stage*/, int machine) { queues_[machine].erase(spot(machine)); });
        timeForward(from);
        return false;
    }
    order_.insert(ordered ? order_.begin() + insertion.position : order_.end(), job);
    holds_[job] = true;
    inOrder_ = ordered;
    stale_ = true;
    staleBefore_.assign(from.begin(), from.end());
    if (ordered)
        forEachOperation([&](int /*stage*/, int machine) { ++staleBefore_[machine]; });
    return true;
}

bool QueuePlan::meetsDeadlines() const {
    return overshoot() <= endAllowance_ && std::none_of(order_.begin(), order_.end(), [&](int job) {
               return arrivals_[finishCell(job)] > deadline(job);
           });
}

Time QueuePlan::overshoot() const {
    Time worst = -never;
    for (std::size_t machine = 0; machine < queues_.size(); ++machine)
        worst = std::max(worst, queues_[machine].back().end - problem_.ending.needs[machine].start);
    return worst;
}

Weight QueuePlan::penalty() const {
    return problem_.penalty([&](int job) { return finish(job); }, overshoot());
}

} // namespace jitflow::line
