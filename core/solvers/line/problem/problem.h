#pragma once

#include "core/solvers/base/solver.h"

#include <limits>
#include <memory>
#include <span>
#include <vector>

/// The engine for lines, and for the objectives that measure time; see resources/docs/algorithms.md. Its jobs
/// are plain numbers, which count those of one Problem.
namespace jitflow::line {

/// A date that binds nothing, and the finish of a job that a plan leaves out.
inline constexpr Time never = endOfTime;
/// The penalty of a plan that misses a must.
inline constexpr Weight infeasible = std::numeric_limits<Weight>::max();

/// The stages and machines, as the engine reads them.
struct Shop {
    /// Its machines are those from `first` until `last`.
    struct Stage {
        int first;
        int last;
        Time wait;
        bool needsJob;
        const ChangeoverTable* changeovers;

        int machineCount() const { return last - first; }
    };

    std::vector<Stage> stages;
    /// By machine, and empty if all of them always work.
    std::vector<MachineClock> clocks;
    bool overtaking = false;
    int families = 0;
    /// Whether all work simply pauses for breaks.
    bool pauses = true;
};

/// Stands for a row of clocks on which all work pauses. Their rule is short enough to be inlined.
struct PausingClocks {
    const MachineClock* clocks;

    const WorkClock& operator[](int machine) const { return clocks[machine].working(); }
};

/// A job that the engine may move. Its rows are the instance's own.
struct OpenJob {
    JobIndex original;
    /// By machine.
    const Time* times;
    /// These three are by stage.
    const Time* given;
    const Time* shortest;
    const Family* families;
    int firstStage;
    int lastStage;
    Time ready;
    Time readyLast;
    /// It cannot finish sooner.
    Time alone;
    /// The penalty counts from here, which for the makespan is 0.
    Time due;
    /// No plan lets it finish later: a must's due date, or what a cap allows. Else never.
    Time deadline;
    Weight cost;

    bool skips(int stage) const { return given[stage] == skipped; }
    bool must() const { return deadline != never; }
    bool hopeless() const { return alone > due; }
    Time readyAt(int stage, Time arrival) const {
        return stage == lastStage ? std::max(arrival, readyLast) : arrival;
    }
    Weight tardinessCost(Time finish) const { return cost * std::max<Time>(0, finish - due); }
};

/// By when the next operation of a machine must start, and its family.
struct MachineNeed {
    Time start = never;
    Family family = noFamily;
};

/// What follows a problem that is one section of a longer plan.
struct Ending {
    /// By machine.
    std::vector<MachineNeed> needs = {};
    /// Otherwise the needs may be overshot, at a cost.
    bool firm = true;
    /// Under the makespan or the largest tardiness: the penalty if the needs are just met.
    Time lateness = 0;
    /// Under the total tardiness: the weight of the later jobs that are tardy.
    Weight tardyWeight = 0;
};

/// Some open jobs, and the machines as they find them.
struct Problem {
    std::shared_ptr<const Shop> shop;
    Objective objective = Objective::Weighted;
    std::vector<OpenJob> jobs = {};
    std::vector<MachineState> start = {};
    Ending ending = {};
    /// The penalty of the frozen jobs.
    Weight base = 0;

    int size() const { return static_cast<int>(jobs.size()); }
    int stageCount() const { return static_cast<int>(shop->stages.size()); }
    int machineCount() const { return static_cast<int>(start.size()); }
    const Shop::Stage& stage(int index) const { return shop->stages[index]; }
    /// Whether a plan may leave jobs out, which then count as late.
    bool rejects() const { return countsMissedJobs(objective); }
    /// Whether only the worst job counts.
    bool minimax() const { return objective == Objective::Makespan || objective == Objective::MaxTardiness; }
    std::vector<int> allJobs() const;
    /// The same with only these jobs, which are numbered anew.
    Problem with(std::span<const int> chosen) const;

    /// Compiles `work` for each kind of clocks, so that a shop pays only for those that it has.
    template <typename Work>
    auto withClocks(const Work& work) const {
        if (shop->clocks.empty())
            return work(NoCalendars());
        return shop->pauses ? work(PausingClocks{shop->clocks.data()}) : work(shop->clocks.data());
    }

    Changeover changeover(int at, Family from, Family to) const {
        return {(*stage(at).changeovers)(from, to), stage(at).needsJob};
    }
    Placement place(const OpenJob& job, int at, int machine, Time arrival, MachineState state) const {
        return withClocks([&](const auto& clocks) {
            return placeOperation(clocks[machine], job.readyAt(at, arrival), state.free, job.times[machine],
                                  changeover(at, state.family, job.families[at]));
        });
    }
    /// The soonest that any machine of the stage could end the operation, with no changeover.
    Time soonestEnd(const OpenJob& job, int at, Time arrival) const;
    /// The least time from the end of its operation at that stage to the job's finish.
    Time tail(const OpenJob& job, int at) const;
    /// Puts the job behind the others and returns its finish. Each operation takes the machine that best
    /// combines an early end with little work. `chosen` is by stage, and may be empty.
    Time append(const OpenJob& job, std::span<MachineState> machines, std::span<int> chosen = {}) const;

    /// The most by which these machines overshoot the ending's needs.
    Time overshoot(std::span<const MachineState> machines) const;
    Weight endingCost(Time overshot) const;

    /// Without `base`, and under minimax it may be below 0.
    template <typename FinishOf>
    Weight penalty(const FinishOf& finishOf, Time overshot) const {
        Weight total = endingCost(overshot);
        for (int index = 0; index < size() && total != infeasible; ++index) {
            const OpenJob& job = jobs[index];
            const Time finish = finishOf(index);
            if (finish > job.deadline)
                total = infeasible;
            else if (minimax())
                total = std::max(total, finish - job.due);
            else if (finish > job.due)
                total += rejects() ? job.cost : job.tardinessCost(finish);
        }
        return total;
    }
    /// The penalty of the whole schedule.
    Weight withBase(Weight open) const {
        return minimax() || open == infeasible ? std::max(base, open) : base + open;
    }
};

/// The request's jobs that are not frozen. The instance must outlive it.
Problem problemOf(const SolveRequest& request);

/// The same without any changeovers.
Problem withoutChangeovers(Problem problem);

/// Whether taking a job out of a plan can never delay another. False if that is too much work to tell.
bool isMonotone(const Problem& problem);

} // namespace jitflow::line
