#include "core/io/reading/raw_plan.h"

#include "core/io/reading/shop_join.h"
#include "core/io/text/encoding.h"
#include "core/io/values/entry.h"
#include "core/io/values/shifts.h"
#include "core/model/time_units.h"

#include <utility>

namespace jitflow::io {
namespace {

void tieToDates(RawPlan& plan, const ImportOptions& options) {
    const std::optional<TimeUnit> unit = plan.unit ? plan.unit : options.unit;
    if (!unit)
        throw InputError({.fault = Fault::UnitNeeded,
                          .value = formatDecimal(std::max<Time>(0, plan.data.times.front()), finestScale)});
    if (options.start.empty())
        throw InputError({.fault = Fault::StartNeeded, .value = options.dueDate});
    const auto convert = [&](Time& value) { value = convertTime(value, *unit, TimeUnit::Minute); };
    plan.data.forEachDate(convert);
    plan.data.forEachLength(convert);
    plan.data.dating = {optionMoment(options.start, options, false) / momentsPerMinute, *unit};
}

Time commonDueDate(const InstanceData& data, const ImportOptions& options) {
    const bool date = parseDate(options.dueDate).valid();
    return Entry(data.dating, DecimalMark::Point)
        .date(fromUtf8(date ? isoMoment(optionMoment(options.dueDate, options, true)) : options.dueDate),
              true);
}

} // namespace

void replaceMachines(InstanceData& data, StageIndex stage, std::vector<Machine> machines) {
    checkSize(std::ssize(data.jobs), std::ssize(data.machines) + std::ssize(machines) - 1);
    for (Machine& machine : machines)
        machine.stage = stage;
    const auto only = std::find_if(data.machines.begin(), data.machines.end(),
                                   [&](const Machine& machine) { return machine.stage == stage; });
    data.machines.insert(data.machines.erase(only), machines.begin(), machines.end());
}

Moment optionMoment(const std::string& text, const ImportOptions& options, bool deadline) {
    const ParsedDate date = parseDate(text);
    if (date.ambiguous() && !date.dotted && !options.dateOrder)
        throw InputError({.fault = Fault::AmbiguousDate, .value = text});
    const std::optional<Moment> moment = date.moment(
        options.dateOrder.value_or(date.days[0] ? DateOrder::DayFirst : DateOrder::MonthFirst), deadline);
    if (!moment)
        throw InputError({.fault = Fault::NotADate, .value = text});
    return *moment;
}

namespace {

void noteOddDueDates(const InstanceData& data, LoadedInstance& found) {
    for (std::size_t job = 0; job < data.jobs.size(); ++job)
        if (!data.jobs[job].hasDueDate() || data.jobs[job].overdue())
            found.note({data.jobs[job].overdue() ? Notice::Kind::Overdue : Notice::Kind::NoDueDate,
                        data.jobNames[job]});
}

} // namespace

InstancePtr completePlan(RawPlan plan, const ImportOptions& options, LoadedInstance& found) {
    InstanceData& data = plan.data;
    checkSize(std::ssize(data.jobs), std::ssize(data.stages));
    const Shop& shop = options.shop;
    if (!plan.unit && !options.unit && shop.line && shop.line->dating)
        plan.unit = shop.line->dating->unit;
    if (!plan.unit && shop.routings)
        plan.unit = options.unit ? options.unit : shop.routings->unit;
    if (!data.dating && (!options.start.empty() || parseDate(options.dueDate).valid()))
        tieToDates(plan, options);
    if (shop.line || shop.routings)
        putIntoShop(plan, options, found);
    if (!options.shifts.empty())
        data.setShifts(parseShifts(fromUtf8(options.shifts)));
    else if (data.dating && !shop.line)
        found.note({Notice::Kind::AroundTheClock});
    if (!options.dueDate.empty()) {
        const Time due = commonDueDate(data, options);
        for (Job& job : data.jobs)
            job = {0, due, job.weight, job.release};
        found.note({Notice::Kind::CommonDueDate, options.dueDate});
    } else if (options.windows) {
        for (Job& job : data.jobs)
            job.earliest = job.due = 0;
        normalise(data);
        Random random(options.seed);
        drawWindows(data, *options.windows, random);
        found.note({Notice::Kind::DrawnWindows, std::to_string(options.seed)});
    } else if (std::none_of(data.jobs.begin(), data.jobs.end(), std::mem_fn(&Job::hasDueDate))) {
        if (!options.dueDatesOptional)
            throw InputError({.fault = Fault::NoDueColumn});
        return makeInstance(std::move(data));
    }
    if (!shop.updating)
        noteOddDueDates(data, found);
    return makeInstance(std::move(data));
}

} // namespace jitflow::io
