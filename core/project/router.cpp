#include "core/project/router.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <cmath>
#include <map>
#include <set>

namespace jitflow {

namespace {

/// A column of text that has the usual name is put to that use.
void addOrderColumns(InstanceData& data) {
    for (const auto& [header, use] :
         {std::pair("Product", NoteColumn::Use::Product), {"Quantity", NoteColumn::Use::Quantity}}) {
        if (data.noteColumn(use))
            continue;
        auto column = std::find_if(data.notes.begin(), data.notes.end(),
                                   [name = header](const NoteColumn& own) { return own.header == name; });
        if (column == data.notes.end())
            column = data.notes.insert(column, {header, std::vector<std::string>(data.jobs.size())});
        column->use = use;
    }
}

} // namespace

WorkCentres::WorkCentres(const InstanceData& data) : data_(data) {
    for (const MachineIndex index : indices<MachineIndex>(data.machines.size())) {
        machines_.emplace(data.machines[index].name, index);
        stages_.emplace(data.stages[data.machines[index].stage].name, data.machines[index].stage);
    }
}

std::optional<MachineIndex> WorkCentres::machine(std::string_view name) const {
    const auto found = machines_.find(name);
    return found == machines_.end() ? std::nullopt : std::optional(found->second);
}

RoutingStep WorkCentres::operator()(std::string_view name) const {
    if (const auto stage = stages_.find(name); stage != stages_.end())
        return {stage->second};
    if (const std::optional<MachineIndex> own = machine(name))
        return {data_.machines[*own].stage, own};
    InputProblem problem{.fault = Fault::UnknownStage, .value = std::string(name)};
    for (const Stage& stage : data_.stages)
        problem.names.push_back(stage.name);
    throw InputError(problem);
}

Routing WorkCentres::resolve(const NamedRouting& named) const {
    Routing routing{named.product};
    std::set<StageIndex> withChoice;
    for (const NamedStep& step : named.steps) {
        try {
            RoutingStep found = (*this)(step.centre);
            if (!routing.steps.empty() && found.stage < routing.steps.back().stage)
                throw InputError({.fault = Fault::NotAFlowShop,
                                  .value = named.product,
                                  .names = {nameOf(routing.steps.back()), step.centre}});
            if (step.work.pieces <= 0)
                throw InputError({.fault = Fault::NoPieces});
            if (found.machine)
                withChoice.insert(found.stage);
            found.work = step.work;
            routing.steps.push_back(std::move(found));
        } catch (InputError& error) {
            error.problem.row = step.row;
            throw;
        }
    }
    // Beside "Saw 2", "Saw" is the other machine, though the stage has that name too.
    for (std::size_t index = 0; index < routing.steps.size(); ++index)
        if (const std::optional<MachineIndex> own = machine(named.steps[index].centre);
            own && withChoice.contains(routing.steps[index].stage) &&
            data_.machines[*own].stage == routing.steps[index].stage)
            routing.steps[index].machine = own;
    return routing;
}

const std::string& WorkCentres::nameOf(const RoutingStep& step) const {
    return step.machine ? data_.machines[*step.machine].name : data_.stages[step.stage].name;
}

std::vector<int> firstOpenStages(const InstanceData& data) {
    std::vector<int> stages(data.jobs.size());
    for (const Record& record : data.progress)
        if (record.state != Record::State::ChangingOver)
            stages[record.job] = std::max<int>(stages[record.job], data.machines[record.machine].stage + 1);
    return stages;
}

Router::Router(InstanceData& data) : data_(data), families_(data), firstOpen_(firstOpenStages(data)) {
    for (const Routing& routing : data.routings)
        routings_.emplace(routing.product, &routing);
}

const Routing* Router::find(std::string_view product) const {
    const auto found = routings_.find(product);
    return found == routings_.end() ? nullptr : found->second;
}

Time Router::lengthOf(JobIndex job, const StepWork& work) const {
    const std::string_view text = data_.note(job, NoteColumn::Use::Quantity);
    const auto refuse = [&](Fault fault) {
        throw InputError({.fault = fault, .value = std::string(text), .row = job + 1, .header = "quantity"});
    };
    const ParsedDecimal quantity = parseDecimal(work.time == 0 ? "0" : text);
    if (!quantity.valid() || quantity.millionths < 0)
        refuse(text.empty() ? Fault::EmptyCell : Fault::NotANumber);
    const long double exact =
        work.setup + static_cast<long double>(work.time) * quantity.millionths / work.pieces;
    if (exact > static_cast<long double>(limits::value * finestScale.factor()))
        refuse(Fault::ValueTooLarge);
    // Less than a hundredth of a minute means nothing on the shop floor, and would slow the search.
    const Time step = data_.dating ? finestScale.factor() / 100 : 1;
    return std::llround(exact / step) * step;
}

void Router::apply(JobIndex job, const Routing& routing) {
    for (StageIndex stage(firstOpen_[job]); stage < std::ssize(data_.stages); ++stage)
        data_.time(job, stage) = skipped;
    std::map<MachineIndex, Time> onMachines;
    for (const RoutingStep& step : routing.steps) {
        if (step.stage < firstOpen_[job])
            continue;
        Time& shared = data_.time(job, step.stage);
        shared = std::max<Time>(0, shared);
        (step.machine ? onMachines[*step.machine] : shared) += lengthOf(job, step.work);
        if (!step.work.family.empty())
            data_.setFamily(job, step.stage, families_(step.work.family));
    }
    for (auto& [machine, length] : onMachines)
        length += data_.time(job, data_.machines[machine].stage);
    for (const auto& [machine, length] : onMachines)
        data_.setMachineTime(job, machine, length);
}

void Router::apply(JobIndex job) {
    const std::string_view product = data_.note(job, NoteColumn::Use::Product);
    if (const Routing* routing = find(product))
        apply(job, *routing);
    else if (!product.empty())
        throw InputError({.fault = Fault::NoRouting, .row = job + 1, .names = {std::string(product)}});
}

void orderProduct(InstanceData& data, JobIndex job, const std::string& product, std::int64_t quantity) {
    addOrderColumns(data);
    data.notes[*data.noteColumn(NoteColumn::Use::Product)].values[job] = product;
    data.notes[*data.noteColumn(NoteColumn::Use::Quantity)].values[job] =
        formatDecimal(quantity, finestScale);
    Router router(data);
    if (!router.find(product))
        throw InputError({.fault = Fault::NoRouting, .names = {product}});
    router.apply(job);
}

void setRoutings(InstanceData& data, std::vector<Routing> routings) {
    std::map<std::string, std::vector<RoutingStep>, std::less<>> before;
    for (Routing& routing : std::exchange(data.routings, std::move(routings)))
        before.emplace(routing.product, std::move(routing.steps));
    if (!data.routings.empty())
        addOrderColumns(data);
    Router router(data);
    for (const JobIndex job : indices<JobIndex>(data.jobs.size()))
        if (const Routing* routing = router.find(data.note(job, NoteColumn::Use::Product));
            routing && before[routing->product] != routing->steps)
            router.apply(job, *routing);
}

} // namespace jitflow
