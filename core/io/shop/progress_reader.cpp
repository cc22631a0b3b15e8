#include "core/io/shop/progress_reader.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/named_table.h"
#include "core/model/time_units.h"

namespace jitflow::io {
namespace {

class ProgressReader {
public:
    enum Name { Order, Stage, Machine, Start, End, Remaining };
    static constexpr std::array fields{
        Field{"job manufacturingorder productionorder order workorder orderno ordernumber aufnr auftrag "
              "auftragsnummer commande tache ordrefabrication reference id"},
        Field{"stage workcenter workcentre arbpl arbeitsplatz stufe etape postecharge workstation step "
              "operation"},
        Field{"machine maschine resource workstation poste"},
        Field{"actualstart actualstartdate actualstarttime start started startdate starttime datestart "
              "fromtime begin beginn istbeginn iststart debut",
              ColumnRole::Release},
        Field{"actualend actualfinish actualenddate actualendtime end finished finish enddate endtime "
              "datefinished totime ende istende fin",
              ColumnRole::Release},
        Field{"remaining remainingtime timeleft left rest restzeit restant reste", ColumnRole::Length}};

    ProgressReader(Table table, const Schedule& plan, const ImportOptions& options)
        : plan_(plan), instance_(plan.instance()), centres_(instance_.data()),
          table_(std::move(table), fields, optionsFor(options)) {
        for (const JobIndex job : instance_.jobs())
            jobs_.emplace(instance_.jobName(job), job);
        for (const Delivery& delivery : instance_.data().history)
            jobs_[delivery.name] = std::nullopt;
    }

    static bool fits(const NamedTable& table) {
        return table.has(Order) && (table.has(Stage) || table.has(Machine)) && table.has(Start) &&
               table.has(End);
    }

    ProgressTable run() {
        if (!fits(table_))
            throw InputError({.fault = Fault::NotProgress, .row = table_.table().number(table_.headerRow())});
        table_.survey();
        std::vector<InputProblem> problems;
        for (const int row : table_.rows()) {
            try {
                read(row);
            } catch (InputError& error) {
                error.problem.row = table_.table().number(row);
                problems.push_back(error.problem);
            }
        }
        if (!problems.empty())
            throw InputError::ofAll(problems);
        return {withMachines(), table_.notices()};
    }

private:
    ImportOptions optionsFor(const ImportOptions& options) const {
        const std::optional<Dating>& dating = instance_.dating();
        return {.decimalMark = options.decimalMark,
                .dateOrder = options.dateOrder,
                .unit = dating ? std::optional(dating->unit) : std::nullopt,
                .start = dating ? isoMoment(momentOf(*dating, instance_.data().now, instance_.timeScale()))
                                : std::string()};
    }

    std::optional<Time> length(int row, int field) {
        const std::optional<Time> value = table_.value(row, field);
        const std::optional<TimeUnit> unit = table_.conventions().unit;
        return value && unit
                   ? convertTime(*value, TimeUnit::Second, instance_.dating() ? TimeUnit::Minute : *unit)
                   : value;
    }

    /// In a plan with dates too, a bare number counts its units from the start.
    std::optional<Time> date(int row, int field) {
        const Conventions& conventions = table_.conventions();
        if (standsForNothing(table_.text(row, field)))
            return std::nullopt;
        // A mere time of day could be that of any day since the last update.
        if (conventions.timesOfDay || (conventions.dated && !instance_.dating()))
            table_.refuse(instance_.dating() ? Fault::NotADate : Fault::NotANumber, row, field);
        if (!conventions.dated)
            return length(row, field);
        const std::optional<Moment> moment = table_.value(row, field);
        return moment ? std::optional(*moment - instance_.dating()->start * momentsPerMinute) : std::nullopt;
    }

    RoutingStep centreIn(int row) const {
        const std::string_view machine = table_.text(row, Machine);
        RoutingStep centre = centres_(table_.text(row, Stage).empty() ? machine : table_.text(row, Stage));
        if (machine.empty())
            return centre;
        centre.machine = centres_.machine(machine);
        if (centre.machine && instance_.stageOf(*centre.machine) == centre.stage)
            return centre;
        InputProblem problem = table_.problemAt(Fault::UnknownMachine, row, *table_.column(Machine));
        for (const MachineIndex own : instance_.machinesAt(centre.stage))
            problem.names.push_back(instance_.machine(own).name);
        throw InputError(problem);
    }

    void read(int row) {
        const std::optional<Time> start = date(row, Start);
        const std::optional<Time> end = date(row, End);
        const std::optional<Time> remaining = length(row, Remaining);
        if (!start && !end && !remaining)
            return;
        const auto job = jobs_.find(table_.text(row, Order));
        if (job == jobs_.end())
            table_.refuse(table_.text(row, Order).empty() ? Fault::EmptyCell : Fault::UnknownJob, row, Order);
        if (!job->second)
            return;
        const RoutingStep centre = centreIn(row);
        const Record* known = instance_.recordOf(*job->second, centre.stage);
        known = known && known->state != Record::State::ChangingOver ? known : nullptr;
        // An export of all operations gives what remains of those that have not begun, too.
        if (!start && !end && !known)
            return;
        const MachineIndex planned = instance_.skips(*job->second, centre.stage)
                                         ? instance_.machinesAt(centre.stage).first
                                         : plan_.machineOf(*job->second, centre.stage);
        const Time begun =
            start.value_or(known ? inMillionths(known->start, instance_.timeScale()) : end.value_or(0));
        rows_.push_back({{{*job->second, centre.machine.value_or(planned),
                           end ? Record::State::Finished : Record::State::Running, begun, end.value_or(begun),
                           end ? std::nullopt : remaining},
                          table_.table().number(row)},
                         centre.machine || known});
    }

    /// Where the table does not name the machine, it is the planned one, unless that was busy.
    std::vector<Report> withMachines() {
        std::stable_sort(rows_.begin(), rows_.end(), [](const Row& a, const Row& b) {
            return std::pair(a.report.record.start, !a.placed) < std::pair(b.report.record.start, !b.placed);
        });
        std::vector<Time> busyUntil(instance_.machineCount(), -endOfTime);
        std::vector<Report> reports;
        for (auto [report, placed] : rows_) {
            Record& record = report.record;
            const bool repeats =
                !reports.empty() && reports.back().record.job == record.job &&
                instance_.stageOf(reports.back().record.machine) == instance_.stageOf(record.machine);
            for (const MachineIndex other : instance_.machinesAt(instance_.stageOf(record.machine)))
                if (!placed && !repeats && busyUntil[record.machine] > record.start &&
                    busyUntil[other] <= record.start && instance_.timeOn(record.job, other) != noTime)
                    record.machine = other;
            busyUntil[record.machine] = std::max(
                busyUntil[record.machine], record.state == Record::State::Finished ? record.end : endOfTime);
            reports.push_back(report);
        }
        return reports;
    }

    /// A row, and whether its machine is known.
    struct Row {
        Report report;
        bool placed;
    };

    const Schedule& plan_;
    const Instance& instance_;
    WorkCentres centres_;
    NamedTable table_;
    /// Empty for an order that has been delivered.
    std::unordered_map<std::string_view, std::optional<JobIndex>> jobs_;
    std::vector<Row> rows_;
};

} // namespace

bool looksLikeProgress(const TableSource& source) {
    try {
        return ProgressReader::fits(NamedTable(source.read(2000, {}), ProgressReader::fields, {}));
    } catch (const InputError&) {
        return false;
    }
}

ProgressTable readProgressTable(const TableSource& source, const Schedule& plan,
                                const ImportOptions& options) {
    return ProgressReader(source.read(std::numeric_limits<std::size_t>::max(), {}), plan, options).run();
}

} // namespace jitflow::io
