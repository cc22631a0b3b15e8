#include "core/solvers/milp/linear_model.h"

#include "core/model/input_error.h"

namespace jitflow {
namespace {

class PositionalModelBuilder {
public:
    PositionalModelBuilder(const Timing& timing, Objective objective)
        : timing_(timing), instance_(timing.instance()), jobs_(instance_.jobCount()),
          machines_(instance_.machineCount()) {
        model_.costScale = instance_.penaltyScale(objective);
        for (JobIndex job(0); job < jobs_; ++job)
            for (int position = 0; position < jobs_; ++position)
                model_.variables.push_back({named("x", {job, position}), true});
        // A job without a due date runs after the others, at no cost.
        for (JobIndex job(0); job < jobs_; ++job)
            model_.variables.push_back(
                {named("late", {job}), true,
                 instance_.job(job).hasDueDate() ? instance_.cost(job, objective) : 0});
        for (int machine = 0; machine < machines_; ++machine)
            for (int position = 0; position < jobs_; ++position)
                model_.variables.push_back({named("t", {machine, position})});
    }

    LinearModel build() {
        for (JobIndex job(0); job < jobs_; ++job) {
            addRow(named("once", {job}), Sense::Equal, 1, {});
            add(jobs_ * jobs_ + job, 1);
            for (int position = 0; position < jobs_; ++position)
                add(placementVariable(instance_, job, position), 1);
            if (instance_.steering(job).must && instance_.job(job).hasDueDate()) {
                addRow(named("must", {job}), Sense::Equal, 0, {});
                add(jobs_ * jobs_ + job, 1);
            }
        }
        for (int position = 0; position < jobs_; ++position) {
            addOccupancy(position);
            addSuccession(position);
            addWindow(position);
        }
        return std::move(model_);
    }

private:
    using Sense = LinearModel::Sense;

    static std::string named(std::string name, std::initializer_list<int> indices) {
        for (const int index : indices)
            name.append("_").append(std::to_string(index + 1));
        return name;
    }

    void addRow(std::string name, Sense sense, std::int64_t limit, Scale scale) {
        model_.rows.push_back({std::move(name), sense, limit, scale});
    }
    void add(int variable, std::int64_t coefficient) {
        if (coefficient != 0)
            model_.rows.back().terms.push_back({variable, coefficient});
    }
    void addStart(int machine, int position, int sign) {
        add(jobs_ * (jobs_ + 1 + machine) + position, sign * instance_.timeScale().factor());
    }
    template <typename CoefficientOf>
    void addJobsAt(int position, const CoefficientOf& coefficientOf) {
        for (JobIndex job(0); job < jobs_; ++job)
            add(placementVariable(instance_, job, position), coefficientOf(job));
    }

    /// A position holds at most one job, and only if the one before it does.
    void addOccupancy(int position) {
        addRow(named("fill", {position}), Sense::AtMost, position == 0 ? 1 : 0, {});
        addJobsAt(position, [](JobIndex) { return 1; });
        if (position > 0)
            addJobsAt(position - 1, [](JobIndex) { return -1; });
    }

    void addSuccession(int position) {
        for (int machine = 0; machine < machines_; ++machine) {
            const auto follow = [&](const char* name, int earlierMachine, int earlierPosition) {
                addRow(named(name, {machine, position}), Sense::AtLeast, 0, instance_.timeScale());
                addStart(machine, position, 1);
                addStart(earlierMachine, earlierPosition, -1);
                addJobsAt(earlierPosition,
                          [&](JobIndex job) { return -instance_.times(job)[earlierMachine]; });
            };
            if (position > 0)
                follow("machine", machine, position - 1);
            if (machine > 0)
                follow("route", machine - 1, position);
        }
    }

    void addWindow(int position) {
        addRow(named("ready", {position}), Sense::AtLeast, 0, instance_.timeScale());
        addStart(0, position, 1);
        addJobsAt(position, [&](JobIndex job) { return -timing_.readyFirst(job); });
        if (timing_.hold() == HoldRule::Last) {
            addRow(named("hold", {position}), Sense::AtLeast, 0, instance_.timeScale());
            addStart(machines_ - 1, position, 1);
            addJobsAt(position, [&](JobIndex job) { return -timing_.readyLast(job); });
        }
        const Time horizon = instance_.latestDue();
        addRow(named("due", {position}), Sense::AtMost, horizon, instance_.timeScale());
        addStart(machines_ - 1, position, 1);
        addJobsAt(position, [&](JobIndex job) {
            return instance_.times(job).back() + horizon -
                   std::clamp<Time>(instance_.job(job).due, -1, horizon);
        });
    }

    const Timing& timing_;
    const Instance& instance_;
    int jobs_;
    int machines_;
    LinearModel model_;
};

} // namespace

void checkMilpSize(std::int64_t jobs, std::int64_t machines) {
    const std::int64_t coefficients = jobs * (jobs + 2) * (2 * machines + 5);
    if (coefficients > mostMilpCoefficients)
        throw InputError({.fault = Fault::ModelTooLarge,
                          .value = std::to_string(jobs * (jobs + 1)),
                          .other = std::to_string(coefficients)});
}

LinearModel buildPositionalModel(const Timing& timing, Objective objective) {
    requireAbilities(milpAbilities, "MILP", timing.instance(), objective);
    checkMilpSize(timing.instance().jobCount(), timing.instance().machineCount());
    return PositionalModelBuilder(timing, objective).build();
}

} // namespace jitflow
