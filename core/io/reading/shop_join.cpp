#include "core/io/reading/shop_join.h"

#include "core/io/reading/route_builder.h"
#include "core/io/text/encoding.h"
#include "core/model/time_units.h"

#include <set>

namespace jitflow::io {
namespace {

/// The stages and machines that these routings pass through.
InstanceData lineOf(const std::vector<const NamedRouting*>& routings) {
    InstanceData line = RawPlan().data;
    RouteBuilder route;
    for (const NamedRouting* routing : routings) {
        const JobIndex job(line.jobs.size());
        line.addJob(routing->product, {}, {});
        std::int64_t number = 0;
        for (auto step = routing->steps.begin(); step != routing->steps.end(); ++step)
            if (step == routing->steps.begin() || step->centre != step[-1].centre)
                route.add({job, route.machine(step->centre), 0, step->alternative ? number : ++number,
                           step->row, step->stageName});
    }
    LoadedInstance unused;
    route.finish(line, {}, unused);
    return line;
}

class ShopJoin {
public:
    ShopJoin(RawPlan& plan, const ImportOptions& options, LoadedInstance& found)
        : plan_(plan), data_(plan.data), options_(options), shop_(options.shop), found_(found) {}

    void run() {
        if (shop_.routings)
            readTable();
        matchRoutings();
        const InstanceData own = takeLine(shop_.line ? *shop_.line : lineFromTable());
        resolveTable();
        if (plan_.hasTimes)
            takeOwnTimes(own);
        else
            route(own);
    }

private:
    bool byJob() const { return shop_.routings && shop_.routings->byJob; }
    std::string_view keyOf(JobIndex job) const {
        return byJob() ? data_.jobNames[job] : data_.note(job, NoteColumn::Use::Product);
    }

    template <typename Work>
    auto inTable(const Work& work) const {
        try {
            return work();
        } catch (InputError& error) {
            shop_.routings->place(error.problem);
            throw;
        }
    }

    void readTable() {
        const RoutingTable& table = *shop_.routings;
        const bool counted = data_.noteColumn(NoteColumn::Use::Quantity).has_value();
        named_ = inTable([&] {
            return routingsInUnitOf(plan_, table,
                                    options_.timesPer.value_or(counted ? TimesPer::Piece : TimesPer::Order));
        });
        found_.routedByJob = table.byJob;
        found_.note({Notice::Kind::RoutingColumns, table.used});
        if (!table.leftOut.empty())
            found_.note({Notice::Kind::RoutingColumnsLeftOut, table.leftOut});
        if (!table.unclearTimes.empty() && counted && !options_.timesPer)
            found_.note({Notice::Kind::TimesPerPiece, table.unclearTimes});
    }

    /// Finds the routings' own spelling of each job's product or name.
    void matchRoutings() {
        std::set<std::string_view> exact;
        for (const NamedRouting& routing : named_)
            exact.insert(routing.product);
        for (std::size_t index = 0; shop_.line && !byJob() && index < shop_.line->routings.size(); ++index)
            exact.insert(shop_.line->routings[index].product);
        std::multimap<std::string, std::string_view> loose;
        for (const std::string_view name : exact)
            loose.emplace(looseName(name), name);
        for (const JobIndex job : indices<JobIndex>(data_.jobs.size())) {
            const bool respelled = !exact.contains(keyOf(job)) && loose.count(looseName(keyOf(job))) == 1;
            keys_.emplace_back(respelled ? loose.find(looseName(keyOf(job)))->second : keyOf(job));
            if (respelled && !byJob() && !keyOf(job).empty())
                data_.notes[*data_.noteColumn(NoteColumn::Use::Product)].values[job] = keys_.back();
        }
        ordered_.insert(keys_.begin(), keys_.end());
    }

    /// Products that nobody has ordered may go other ways.
    InstanceData lineFromTable() const {
        std::vector<const NamedRouting*> all;
        std::vector<const NamedRouting*> wanted;
        for (const NamedRouting& routing : named_) {
            all.push_back(&routing);
            if (ordered_.contains(routing.product))
                wanted.push_back(&routing);
        }
        if (wanted.empty() || !byJob()) {
            try {
                return inTable([&] { return lineOf(all); });
            } catch (const InputError&) {
                if (wanted.empty())
                    throw;
            }
        }
        return inTable([&] { return lineOf(wanted); });
    }

    static bool hasAnyTimes(InstanceData line) {
        bool any = !line.routings.empty();
        line.forEachLength([&](Time length) { any = any || length > 0; });
        return any || std::any_of(line.machines.begin(), line.machines.end(),
                                  [](const Machine& machine) { return !machine.calendar.empty(); });
    }

    /// Returns the data as they were.
    InstanceData takeLine(InstanceData line) {
        if (shop_.line && line.dating.has_value() != data_.dating.has_value() && hasAnyTimes(line))
            throw InputError({.fault = Fault::DatesDiffer});
        if (line.dating && data_.dating)
            line.moveStart(data_.dating->start);
        if (data_.dating && !plan_.hasTimes)
            data_.dating->unit = line.dating ? line.dating->unit
                                             : std::clamp(plan_.unit.value_or(TimeUnit::Minute),
                                                          TimeUnit::Minute, TimeUnit::Hour);
        checkSize(std::ssize(data_.jobs), std::ssize(line.machines));
        InstanceData own = data_;
        data_.stages = std::move(line.stages);
        data_.machines = std::move(line.machines);
        data_.familyNames = std::move(line.familyNames);
        data_.routings = std::move(line.routings);
        data_.overtaking = line.overtaking;
        data_.times.assign(data_.jobs.size() * data_.stages.size(), skipped);
        data_.machineTimes.clear();
        data_.families.clear();
        return own;
    }

    void resolveTable() {
        const WorkCentres centres(data_);
        std::vector<Routing>& routings = byJob() ? ofJobs_ : data_.routings;
        std::map<std::string, std::size_t> places;
        for (const Routing& routing : routings)
            places.emplace(routing.product, places.size());
        for (const NamedRouting& named : named_) {
            try {
                Routing routing = inTable([&] { return centres.resolve(named); });
                const auto [place, isNew] = places.emplace(named.product, routings.size());
                (isNew ? routings.emplace_back() : routings[place->second]) = std::move(routing);
            } catch (const InputError&) {
                if (ordered_.contains(named.product))
                    throw;
                if (!byJob())
                    found_.note({Notice::Kind::RoutingsLeftOut, named.product});
            }
        }
    }

    /// From a line whose stages or machines have the names of the shop's.
    void copyWork(const InstanceData& source, JobIndex from, JobIndex job,
                  const std::vector<RoutingStep>& centres, FamilyNumbers& families) {
        for (const MachineIndex machine : indices<MachineIndex>(source.machines.size())) {
            const StageIndex stage = source.machines[machine].stage;
            const RoutingStep& centre = centres[machine];
            const Time given = source.time(from, stage);
            if (const Time time = given == byMachine ? source.machineTime(from, machine) : given;
                time >= 0 && centre.machine &&
                (given == byMachine || source.stages[stage].name != data_.stages[centre.stage].name))
                data_.setMachineTime(job, *centre.machine, time);
            else if (time >= 0)
                data_.time(job, centre.stage) = time;
            if (const Family family = source.family(from, stage); family != noFamily)
                data_.setFamily(job, centre.stage, families(source.familyName(family)));
        }
    }

    /// For each machine of the source.
    std::vector<RoutingStep> centresOf(const InstanceData& source) const {
        const WorkCentres centres(data_);
        std::vector<RoutingStep> found;
        for (const Machine& machine : source.machines) {
            const std::optional<MachineIndex> same = centres.machine(machine.name);
            found.push_back(same ? RoutingStep{data_.machines[*same].stage, same}
                                 : centres(source.stages[machine.stage].name));
            if (const StageIndex stage = found.back().stage;
                same && std::count_if(data_.machines.begin(), data_.machines.end(),
                                      [&](const Machine& other) { return other.stage == stage; }) == 1)
                found.back().machine.reset();
        }
        return found;
    }

    void takeOwnTimes(const InstanceData& own) {
        const std::vector<RoutingStep> centres = centresOf(own);
        FamilyNumbers families(data_);
        for (const JobIndex job : indices<JobIndex>(data_.jobs.size()))
            copyWork(own, job, job, centres, families);
    }

    void route(const InstanceData& own) {
        std::unordered_map<std::string_view, JobIndex> planned;
        for (const JobIndex job : indices<JobIndex>(shop_.updating ? shop_.line->jobs.size() : 0))
            planned.emplace(shop_.line->jobNames[job], job);
        std::unordered_map<std::string_view, const Routing*> routings;
        for (const Routing& routing : byJob() ? ofJobs_ : data_.routings)
            if (!routing.steps.empty())
                routings.emplace(routing.product, &routing);
        const std::vector<RoutingStep> centres =
            shop_.updating ? centresOf(*shop_.line) : std::vector<RoutingStep>();
        std::vector<bool> unrouted(data_.jobs.size());
        FamilyNumbers families(data_);
        for (const JobIndex job : indices<JobIndex>(data_.jobs.size())) {
            const auto known = planned.find(data_.jobNames[job]);
            // A job of the plan keeps its times, unless it is for something else now.
            const bool keeps = known != planned.end() &&
                               (byJob() || keys_[job].empty() ||
                                keys_[job] == shop_.line->note(known->second, NoteColumn::Use::Product));
            if (!routings.contains(keys_[job]) && keeps)
                copyWork(*shop_.line, known->second, job, centres, families);
            unrouted[job] = !routings.contains(keys_[job]) && !keeps;
            if (const Family family = own.family(job, StageIndex(0)); family != noFamily)
                data_.setFamily(job, families(own.familyName(family)));
        }
        Router router(data_);
        for (const JobIndex job : indices<JobIndex>(data_.jobs.size()))
            if (const auto routing = routings.find(keys_[job]); routing != routings.end())
                router.apply(job, *routing->second);
        leaveOut(unrouted);
    }

    void leaveOut(const std::vector<bool>& unrouted) {
        InputProblem problem{.fault = Fault::NoRouting};
        for (const JobIndex job : indices<JobIndex>(unrouted.size()))
            if (unrouted[job])
                problem.names.push_back(data_.jobNames[job] +
                                        (byJob() || keys_[job].empty() ? "" : " (" + keys_[job] + ")"));
        if (problem.names.empty())
            return;
        if (options_.unrouted != Unrouted::Skip || problem.names.size() == unrouted.size())
            throw InputError(problem);
        Notice notice{.kind = Notice::Kind::UnroutedLeftOut, .count = static_cast<int>(problem.names.size())};
        for (const std::string& name : problem.names)
            notice.value += (notice.value.empty() ? "" : ", ") + name;
        found_.note(notice);
        data_.removeJobs(unrouted);
    }

    RawPlan& plan_;
    InstanceData& data_;
    const ImportOptions& options_;
    const Shop& shop_;
    LoadedInstance& found_;
    std::vector<NamedRouting> named_;
    std::vector<Routing> ofJobs_;
    /// By job: the name of its routing.
    std::vector<std::string> keys_;
    std::set<std::string> ordered_;
};

} // namespace

void putIntoShop(RawPlan& plan, const ImportOptions& options, LoadedInstance& found) {
    ShopJoin(plan, options, found).run();
}

std::vector<NamedRouting> routingsInUnitOf(const RawPlan& plan, const RoutingTable& table,
                                           TimesPer unclearTimes) {
    std::vector<NamedRouting> routings = table.routings;
    const TimeUnit unit = plan.data.dating ? TimeUnit::Minute : plan.unit.value_or(TimeUnit::Minute);
    for (NamedRouting& routing : routings) {
        for (NamedStep& step : routing.steps) {
            StepWork& work = step.work;
            if (!table.unit && plan.data.dating && work.setup + work.time > 0)
                throw InputError({.fault = Fault::UnitNeeded,
                                  .value = formatDecimal(std::max(work.setup, work.time), finestScale),
                                  .row = step.row});
            if (!table.unclearTimes.empty() && unclearTimes == TimesPer::Order)
                work.setup += std::exchange(work.time, 0);
            for (Time* length : {&work.setup, &work.time})
                *length = table.unit ? convertTime(*length, TimeUnit::Second, unit) : *length;
        }
    }
    return routings;
}

std::string looseName(std::string_view name) {
    if (name.find_first_not_of("0123456789") == std::string_view::npos)
        return std::string(name.substr(std::min(name.size(), name.find_first_not_of('0'))));
    return fromUtf8(name).toCaseFolded().simplified().toStdString();
}

} // namespace jitflow::io
