#include "ui/report/report_page.h"

#include "core/explain/explanation.h"
#include "core/io/wording/explanation_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "core/solvers/base/stopwatch.h"
#include "ui/common/rich_text.h"

#include <QStringList>

#include <algorithm>
#include <cstdint>
#include <span>

namespace jitflow::ui {
namespace {

class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    explicit Report(const Solution& solution)
        : solution_(solution), plan_(*solution.schedule), instance_(plan_.instance()) {}

    QString page() const {
        QList<QStringList> machines;
        for (const MachineIndex machine : instance_.machines())
            machines.append(
                {io::machineText(instance_, machine), io::spanText(instance_, plan_.work(machine)),
                 io::percentText(plan_.utilisation(machine)), io::PlanText::calendar(instance_, machine)});
        return "<table width='100%'><tr><td width='30%'>" + html::heading(tr("Measures")) +
               html::facts(io::PlanText::measures(solution_)) + "</td><td width='6%'></td><td>" +
               html::heading(tr("Machines")) +
               html::table({{}, tr("Work"), tr("Busy"), tr("Hours")}, machines) + "</td></tr></table>" +
               lateJobs() + dispatchLists();
    }

private:
    /// On a line, the sequence does not tell what each machine does.
    QString dispatchLists() const {
        constexpr std::size_t mostRows = 2000;
        QString text;
        for (MachineIndex machine(0); instance_.isLine() && machine < instance_.machineCount(); ++machine) {
            const std::span<const JobIndex> queue = plan_.queue(machine);
            QList<QStringList> rows;
            for (const JobIndex job :
                 queue.first(std::min(queue.size(), mostRows / instance_.machineCount()))) {
                const Operation operation = plan_.operation(job, machine);
                rows.append(
                    {io::jobText(instance_, job),
                     io::plainText(
                         instance_.data().familyName(instance_.data().family(job, operation.stage))),
                     operation.changeover > 0 ? io::spanText(instance_, operation.changeover) : QString(),
                     io::periodText(instance_, operation.start, operation.end)});
            }
            text += html::heading(io::machineText(instance_, machine)) +
                    html::table({tr("Job"), tr("Family"), tr("Changeover"), tr("Work")}, rows) +
                    rest(queue.size() - rows.size());
        }
        return text;
    }

    QString lateJobs() const {
        constexpr std::size_t mostListed = 500;
        JobList late = plan_.sequence();
        std::erase_if(late, [&](JobIndex job) { return plan_.status(job) == JobStatus::OnTime; });
        if (late.empty())
            return html::heading(tr("Every job is on time."));
        std::stable_sort(late.begin(), late.end(), [&](JobIndex a, JobIndex b) {
            return instance_.job(a).weight > instance_.job(b).weight;
        });
        const std::span<const JobIndex> listed = std::span(late).first(std::min(mostListed, late.size()));

        QStringList titles{tr("Job"), tr("Weight"), tr("Due window"), tr("Ends"), tr("Outcome")};
        const std::span<const NoteColumn> notes =
            std::span(instance_.data().notes).first(std::min<std::size_t>(2, instance_.data().notes.size()));
        for (const NoteColumn& column : notes)
            titles << io::excerpt(column.header);
        QList<QStringList> rows;
        for (const JobIndex index : listed) {
            const Job& job = instance_.job(index);

            rows.append({io::jobText(instance_, index), io::weightText(instance_, job.weight),
                         io::windowText(instance_, job), io::endText(instance_, plan_.finish(index)),
                         io::PlanText::outcome(plan_, index)});
            for (const NoteColumn& column : notes)
                rows.back() << io::excerpt(column.values[index]);
        }
        return html::heading(tr("Jobs that miss their windows, the heaviest first")) +
               html::table(titles, rows) + rest(late.size() - listed.size()) + reasons(late);
    }

    QString reasons(const JobList& late) const {
        constexpr std::size_t mostExplained = 100;
        constexpr double mostSeconds = 10;
        const Stopwatch stopwatch;
        QString text;
        std::size_t done = 0;
        for (; done < std::min(mostExplained, late.size()) && stopwatch.seconds() < mostSeconds; ++done) {
            text += html::heading(io::jobText(instance_, late[done]) + ": " +
                                  io::PlanText::outcome(plan_, late[done]));
            for (const io::ExplanationText::Section& section :
                 io::ExplanationText::sections(explain(solution_.schedule, late[done]))) {
                QStringList lines;
                for (const io::ExplanationText::Line& line : section.lines.mid(0, 8))
                    lines << line.text;
                text += html::labelledParagraph(section.heading, lines.join(" · ").replace(". · ", ". ") +
                                                                     (section.lines.size() > 8 ? " …" : ""));
            }
        }
        return text + rest(late.size() - done);
    }

    static QString rest(std::size_t count) {
        return count == 0
                   ? QString()
                   : html::paragraph(tr("And %1 more.").arg(io::countText(static_cast<std::int64_t>(count))));
    }

    const Solution& solution_;
    const Schedule& plan_;
    const Instance& instance_;
};

} // namespace

QString reportPage(const Solution& solution) {
    return Report(solution).page();
}

} // namespace jitflow::ui
