#pragma once

#include "core/model/instance_data.h"

#include <unordered_map>

namespace jitflow {

/// A step as a table has it, with its work centre by name.
struct NamedStep {
    /// A stage, or one machine.
    std::string centre;
    StepWork work = {};
    /// For messages.
    std::int64_t row = 0;
    /// For a table that also tells the shop: it is another machine for the step before, and its stage's name.
    bool alternative = false;
    std::string stageName = {};
};

/// A routing as a table has it.
struct NamedRouting {
    std::string product;
    std::vector<NamedStep> steps = {};
};

/// Finds stages and machines by name.
class WorkCentres {
public:
    /// The stages and machines must outlive it.
    explicit WorkCentres(const InstanceData& data);

    /// With no work. A name that a stage and a machine share means the stage. Throws InputError.
    RoutingStep operator()(std::string_view name) const;
    std::optional<MachineIndex> machine(std::string_view name) const;
    /// Throws InputError, with the step's row, if the routing does not follow the line.
    Routing resolve(const NamedRouting& named) const;
    const std::string& nameOf(const RoutingStep& step) const;

private:
    const InstanceData& data_;
    std::unordered_map<std::string_view, StageIndex> stages_;
    std::unordered_map<std::string_view, MachineIndex> machines_;
};

/// By job: the stage behind its last operation that has begun.
std::vector<int> firstOpenStages(const InstanceData& data);

/// Gives jobs the times of their routings. What has begun stays as it is.
class Router {
public:
    /// The data are refined, and their routings stay as they are while it lives.
    explicit Router(InstanceData& data);

    const Routing* find(std::string_view product) const;
    /// These two throw InputError, whose row counts jobs from 1.
    void apply(JobIndex job, const Routing& routing);
    /// That of the job's product, if it has one.
    void apply(JobIndex job);

private:
    Time lengthOf(JobIndex job, const StepWork& work) const;

    InstanceData& data_;
    FamilyNumbers families_;
    std::unordered_map<std::string_view, const Routing*> routings_;
    std::vector<int> firstOpen_;
};

/// Makes the job one for so many millionths of that product. Throws InputError.
void orderProduct(InstanceData& data, JobIndex job, const std::string& product, std::int64_t quantity);

/// The jobs of the products whose routings are new or changed get their times anew. Throws InputError.
void setRoutings(InstanceData& data, std::vector<Routing> routings);

} // namespace jitflow
