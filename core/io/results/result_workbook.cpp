#include "core/io/results/result_writers.h"
#include "core/io/values/entry.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "core/io/workbook/workbook_writer.h"

#include <QIODevice>
#include <QString>
#include <QStringList>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

namespace jitflow::io {
namespace {

class ScheduleBook {
    Q_DECLARE_TR_FUNCTIONS(ScheduleBook)

public:
    explicit ScheduleBook(const Solution& solution)
        : solution_(solution), plan_(*solution.schedule), instance_(plan_.instance()) {}

    void write(QIODevice& device) {
        writeSummary();
        writeJobs();
        for (const MachineIndex machine : instance_.machines())
            writeDispatchList(machine);
        book_.finish(device);
    }

private:
    void header(const QStringList& titles, bool withNotes) {
        std::vector<std::string> cells;
        for (const QString& title : titles)
            cells.push_back(title.toStdString());
        for (std::size_t index = 0; withNotes && index < instance_.data().notes.size(); ++index)
            cells.push_back(instance_.data().notes[index].header);
        book_.header(cells);
    }

    void text(const QString& value) { book_.text(value.toStdString()); }

    QString withUnit(const QString& title) const {
        return instance_.dating() ? title + " (" + unitText(instance_.dating()->unit) + ")" : title;
    }

    void date(Time time, bool deadline = false) { book_.time(instance_, time, deadline); }

    void length(std::optional<Time> time) {
        constexpr Scale shown{3};
        if (!time)
            book_.text({});
        else if (instance_.dating())
            book_.number(
                std::llround(std::min(1e18, instance_.timeScale().toReal(*time) * 60 /
                                                secondsIn(instance_.dating()->unit) * shown.factor())),
                shown);
        else
            book_.number(*time, instance_.timeScale());
    }

    void beginJob(int place, JobIndex index) {
        book_.number(place + 1, {});
        book_.text(instance_.jobName(index));
    }

    void endJob(JobIndex index) {
        for (const NoteColumn& column : instance_.data().notes)
            book_.text(column.values[index]);
        book_.endRow();
    }

    void writeSummary() {
        const auto row = [&](const QString& label, const auto& writeValue) {
            text(label);
            writeValue();
            book_.endRow();
        };
        const Measures& measures = plan_.measures();
        book_.addSheet(tr("Summary"));
        header({tr("Measure"), tr("Value")}, false);
        row(tr("Method"), [&] { text(PlanText::basis(solution_)); });
        row(tr("Jobs"), [&] { book_.number(plan_.size(), {}); });
        for (const auto& count : {std::pair(JobStatus::OnTime, measures.onTime),
                                  {JobStatus::Early, measures.early},
                                  {JobStatus::Tardy, measures.tardy}})
            row(PlanText::status(count.first), [&] { book_.number(count.second, {}); });
        for (const auto& measure : PlanText::allMeasures(solution_)) {
            const ParsedDecimal parsed = parseNumber(measure.second.toStdString(), Entry::localMark());
            row(measure.first, [&] {
                parsed.valid() ? book_.number(parsed.millionths, finestScale) : text(measure.second);
            });
        }
        for (const MachineIndex machine : instance_.machines())
            row(tr("%1 busy (%)").arg(machineText(instance_, machine)),
                [&] { book_.number(std::llround(1000 * plan_.utilisation(machine)), {1}); });
    }

    void writeJobs() {
        book_.addSheet(tr("Jobs"));
        header({"#", tr("Job"), tr("Status"), tr("Earliest"), tr("Due"), tr("Weight"), tr("First start"),
                tr("Last end"), withUnit(tr("Slack")), withUnit(tr("Earliness")), withUnit(tr("Tardiness"))},
               true);
        for (const JobIndex index : plan_.sequence()) {
            const Job& job = instance_.job(index);
            beginJob(plan_.positionOf(index), index);
            text(PlanText::status(plan_.status(index)));
            date(job.earliest);
            date(job.due, true);
            book_.number(job.weight, instance_.weightScale());
            date(plan_.start(index));
            date(plan_.finish(index));
            length(plan_.slack(index));
            length(plan_.earliness(index));
            length(plan_.tardiness(index));
            endJob(index);
        }
    }

    void writeDispatchList(MachineIndex machine) {
        book_.addSheet(machineText(instance_, machine));
        QStringList titles{"#",       tr("Job"),   tr("Start"), tr("End"), withUnit(tr("Work")),
                           tr("Due"), tr("Status")};
        const StageIndex stage = instance_.stageOf(machine);
        const bool changesOver = !instance_.stage(stage).changeovers.empty();
        if (changesOver)
            titles << tr("Family") << withUnit(tr("Changeover")) << tr("Changeover from");
        header(titles, true);
        for (int place = 0; place < std::ssize(plan_.queue(machine)); ++place) {
            const JobIndex index = plan_.queue(machine)[place];
            const Operation operation = plan_.operation(index, machine);
            if (operation.length == 0 && operation.changeover == 0)
                continue;
            beginJob(place, index);
            date(operation.start);
            date(operation.end);
            length(operation.length);
            date(instance_.job(index).due, true);
            text(PlanText::status(plan_.status(index)));
            if (changesOver) {
                book_.text(instance_.data().familyName(instance_.data().family(index, stage)));
                length(operation.changeover);
                date(operation.changeover > 0 ? plan_.changeoverPeriod(index, stage).from : noDueDate);
            }
            endJob(index);
        }
    }

    const Solution& solution_;
    const Schedule& plan_;
    const Instance& instance_;
    WorkbookWriter book_;
};

} // namespace

void writeResultWorkbook(const Solution& solution, QIODevice& device) {
    ScheduleBook(solution).write(device);
}

} // namespace jitflow::io
