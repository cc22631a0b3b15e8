#include "core/explain/overtime.h"

#include "core/solvers/base/stopwatch.h"
#include "core/solvers/registry.h"
#include "core/timing/load.h"

namespace jitflow {
namespace {

struct OvertimeParams {
    /// The budget is spent in so many steps. For each, so many machines are tried by planning again.
    int steps = 4;
    int machinesTried = 3;
    /// On each machine, so many breaks ahead are looked at.
    int breaks = 6;
    /// Blocks are shortened in steps of this many minutes, as far as that costs nothing.
    int grain = 30;
    /// Shares of the time: for the plan without overtime, for all the steps, and for each of two last runs.
    double firstShare = 0.1;
    double stepsShare = 0.45;
    double lastShare = 0.2;
};

constexpr OvertimeParams overtimeParams;

/// Adds the most promising blocks step by step, and lets the optimiser judge between them.
class OvertimeSearch {
public:
    OvertimeSearch(const SolveRequest& request, OvertimeBudget budget,
                   const std::function<void(const OvertimeAdvice&)>& onChoice)
        : request_{request.instance, request.options,      request.stop, {}, {},
                   request.current,  request.currentQueues},
          onChoice_(onChoice), minute_(request.instance->timeScale().factor()),
          budget_(budget.minutes * minute_), mostPerDay_(budget.mostPerDay * minute_),
          seconds_(request.options.timeLimit.value_or(defaultOvertimeSeconds)) {
        request_.options.then = SecondGoal::None;
        request_.options.iterations.reset();
        if (request_.options.objective == Objective::Expected)
            request_.options.objective = Objective::Weighted;
    }

    OvertimeAdvice run() {
        const Trial plain = planned(
            timed({}, {request_.current.empty() ? inputSequence(*request_.instance) : request_.current,
                       request_.currentQueues}),
            overtimeParams.firstShare);
        Trial best = plain;
        // Whole days' blocks, unless the budget is small.
        const Time unit = budget_ > 2 * mostPerDay_ ? mostPerDay_ : 60 * minute_;
        const Time step =
            std::max<Time>(1, (budget_ - 1) / overtimeParams.steps / std::max<Time>(1, unit) + 1) * unit;
        for (Time spent = 0; spent < budget_ && going(); spent += std::max<Time>(1, step))
            best = bestStepFrom(best, std::min(budget_, spent + step));
        if (going() && best.length() > 0)
            planned(best, overtimeParams.lastShare);
        if (going())
            planned(eveningsOnBottleneck(plain), overtimeParams.lastShare);
        if (advice_.empty())
            throw InputError(refusal_.value());
        return advice_;
    }

private:
    struct Trial : OvertimeChoice {
        const Schedule& plan() const { return *solution.schedule; }

        /// The sum of the finishes settles a tie, as time gained now may save a job in a later step.
        std::tuple<std::size_t, Weight, double> rank() const {
            double finishes = 0;
            for (const JobIndex job : plan().sequence())
                finishes += static_cast<double>(plan().finish(job));
            return {plan().missedMusts().size() + plan().missedCaps().size(), plan().penalty(), finishes};
        }
    };

    bool going() const {
        return !request_.stop.stop_requested() &&
               (advice_.empty() || advice_.back().solution.schedule->penalty() > 0);
    }

    bool inTime() const { return stopwatch_.seconds() < seconds_ && !request_.stop.stop_requested(); }

    Trial timed(std::vector<OvertimeBlock> blocks, const Decisions& decisions) const {
        InstanceData data = request_.instance->data();
        for (const OvertimeBlock& block : blocks)
            data.machines[block.machine].calendar.overtime.push_back(block.period);
        return {{std::move(blocks), evaluate(makeInstance(std::move(data), Scaling::AsGiven), decisions,
                                             request_.options.hold, request_.options.objective)}};
    }

    Trial with(const Trial& trial, const OvertimeBlock& block) const {
        std::vector<OvertimeBlock> blocks = trial.blocks;
        blocks.push_back(block);
        return timed(std::move(blocks), trial.plan().decisions());
    }

    /// With the sequence as it is.
    std::optional<Trial> withBestBlock(const Trial& trial, MachineIndex machine, Time room) const {
        std::optional<Trial> best;
        for (const OvertimeBlock& block :
             overtimeSlots(trial.plan(), machine, room, mostPerDay_, overtimeParams.breaks))
            if (!best || inTime())
                if (Trial next = with(trial, block); !best || next.rank() < best->rank())
                    best = std::move(next);
        return best;
    }

    Trial bestStepFrom(const Trial& start, Time total) {
        std::vector<Trial> trials;
        for (const MachineIndex machine : request_.instance->machines())
            if (trials.empty() || inTime())
                if (std::optional<Trial> next = withBestBlock(start, machine, total - start.length()))
                    trials.push_back(std::move(*next));
        std::stable_sort(trials.begin(), trials.end(),
                         [](const Trial& a, const Trial& b) { return a.rank() < b.rank(); });
        trials.resize(std::min<std::size_t>(trials.size(), overtimeParams.machinesTried));
        std::optional<Trial> best;
        for (Trial& trial : trials) {
            while (trial.length() < total && inTime()) {
                std::optional<Trial> longer =
                    withBestBlock(trial, trial.blocks.back().machine, total - trial.length());
                if (!longer)
                    break;
                trial = std::move(*longer);
            }
            trial = planned(trial,
                            overtimeParams.stepsShare / overtimeParams.steps / overtimeParams.machinesTried);
            // Plans are compared by their penalty alone, as each run orders its late jobs in its own way.
            if (!best || std::pair(std::get<0>(trial.rank()), trial.plan().penalty()) <
                             std::pair(std::get<0>(best->rank()), best->plan().penalty()))
                best = trial;
        }
        return best.value_or(start);
    }

    /// What a planner would try first. The advice must be no worse.
    Trial eveningsOnBottleneck(Trial trial) const {
        const Instance& instance = *request_.instance;
        const IndexRange<MachineIndex> machines =
            instance.machinesAt(loadOf(instance, LoadPeriod::Week).bottleneck);
        for (int turn = 0, failures = 0; trial.length() < budget_ && failures < machines.size() && inTime();
             ++turn) {
            const MachineIndex machine(machines.first + turn % machines.size());
            const std::vector<OvertimeBlock> slots = overtimeSlots(
                trial.plan(), machine, budget_ - trial.length(), mostPerDay_, overtimeParams.breaks);
            const auto evening = std::find_if(slots.begin(), slots.end(), [&](const OvertimeBlock& block) {
                return trial.plan().instance().clock(machine).resumeFrom(block.period.from - 1) <
                       block.period.from;
            });
            failures = evening == slots.end() ? failures + 1 : 0;
            if (evening != slots.end())
                trial = with(trial, *evening);
        }
        return trial;
    }

    Trial planned(Trial trial, double share) {
        SolveRequest request = request_;
        request.instance = trial.plan().instancePtr();
        request.options.timeLimit = share * seconds_;
        request.current = trial.plan().sequence();
        request.currentQueues = trial.plan().decisions().queues;
        try {
            trial.solution = solve(defaultSolver(), request);
            offer(trial);
        } catch (const InputError& error) {
            // More hours may yet keep the musts.
            refusal_ = refusal_.value_or(error);
        }
        return trial;
    }

    /// Each block is cut back from its far end while the same sequence keeps its penalty.
    Trial trimmed(Trial trial) const {
        for (auto index = std::ssize(trial.blocks) - 1; index >= 0; --index) {
            for (bool gone = false; !gone && stopwatch_.seconds() < 1.1 * seconds_;) {
                std::vector<OvertimeBlock> blocks = trial.blocks;
                auto& [machine, period] = blocks[index];
                const WorkClock& clock = trial.plan().instance().clock(machine);
                if (clock.resumeFrom(period.until) > period.until)
                    period.until -= overtimeParams.grain * minute_;
                else if (period.from == 0 || clock.resumeFrom(period.from - 1) == period.from)
                    period.from += overtimeParams.grain * minute_;
                else
                    break;
                gone = period.until <= period.from;
                if (gone)
                    blocks.erase(blocks.begin() + index);
                Trial shorter = timed(std::move(blocks), trial.plan().decisions());
                if (std::get<0>(shorter.rank()) > 0 || shorter.plan().penalty() > trial.plan().penalty())
                    break;
                shorter.solution.algorithm = trial.solution.algorithm;
                trial = std::move(shorter);
            }
        }
        return trial;
    }

    void offer(const Trial& trial) {
        OvertimeChoice added = trimmed(trial);
        std::sort(
            added.blocks.begin(), added.blocks.end(),
            [](const OvertimeBlock& a, const OvertimeBlock& b) { return a.period.from < b.period.from; });
        const auto asGood = [](const OvertimeChoice& a, const OvertimeChoice& b) {
            return a.length() <= b.length() &&
                   a.solution.schedule->penalty() <= b.solution.schedule->penalty();
        };
        if (std::any_of(advice_.begin(), advice_.end(),
                        [&](const OvertimeChoice& known) { return asGood(known, added); }))
            return;
        std::erase_if(advice_, [&](const OvertimeChoice& known) { return asGood(added, known); });
        advice_.insert(
            std::find_if(advice_.begin(), advice_.end(),
                         [&](const OvertimeChoice& known) { return known.length() > added.length(); }),
            added);
        if (onChoice_)
            onChoice_(advice_);
    }

    SolveRequest request_;
    const std::function<void(const OvertimeAdvice&)>& onChoice_;
    Time minute_;
    Time budget_;
    Time mostPerDay_;
    double seconds_;
    Stopwatch stopwatch_;
    OvertimeAdvice advice_;
    std::optional<InputError> refusal_;
};

} // namespace

Time OvertimeChoice::length() const {
    Time total = 0;
    for (const OvertimeBlock& block : blocks)
        total += block.period.until - block.period.from;
    return total;
}

OvertimeAdvice adviseOvertime(const SolveRequest& request, OvertimeBudget budget,
                              const std::function<void(const OvertimeAdvice&)>& onChoice) {
    const std::vector<Machine>& machines = request.instance->data().machines;
    if (std::all_of(machines.begin(), machines.end(),
                    [](const Machine& machine) { return machine.calendar.shifts.empty(); }))
        throw InputError({.fault = Fault::OvertimeNeedsShifts});
    return OvertimeSearch(request, budget, onChoice).run();
}

} // namespace jitflow
