#include "ui/report/report_page.h"

#include "core/explain/explanation.h"
#include "core/io/wording/explanation_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/risk_text.h"
#include "core/io/wording/values.h"
#include "core/solvers/base/sort_jobs.h"
#include "core/solvers/base/stopwatch.h"
#include "ui/common/rich_text.h"
#include "ui/report/dispatch_lists.h"
#include "ui/report/risk_section.h"

#include <QStringList>

#include <algorithm>
#include <cstdint>
#include <span>

namespace jitflow::ui {
namespace {

class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    explicit Report(const Scenario& scenario)
        : solution_(scenario.solution), plan_(scenario.schedule()), instance_(plan_.instance()),
          forecast_(forecastOf(scenario)) {}

    QString page() const {
        QList<QStringList> machines;
        for (const MachineIndex machine : instance_.machines())
            machines.append(
                {io::machineText(instance_, machine), io::spanText(instance_, plan_.work(machine)),
                 io::percentText(plan_.utilisation(machine)), io::PlanText::calendar(instance_, machine)});
        return "<table width='100%'><tr><td width='30%'>" + html::heading(tr("Measures")) +
               html::facts(io::PlanText::measures(solution_) +
                           io::PlanText::flow(instance_, forecast_.flow)) +
               "</td><td width='6%'></td><td>" + html::heading(tr("Machines")) +
               html::table({{}, tr("Work"), tr("Busy"), tr("Hours")}, machines) + riskSection(forecast_) +
               "</td></tr></table>" + lateJobs() + chances() + dispatchLists();
    }

private:
    /// On a line, the sequence does not tell what each machine does.
    QString dispatchLists() const {
        constexpr std::size_t mostRows = 2000;
        QString text;
        for (MachineIndex machine(0); instance_.isLine() && machine < instance_.machineCount(); ++machine) {
            const std::span<const JobIndex> queue = plan_.queue(machine);
            const std::size_t listed = std::min(queue.size(), mostRows / instance_.machineCount());
            text += html::heading(io::machineText(instance_, machine)) +
                    dispatchTable(plan_, machine, queue.first(listed)) + rest(queue.size() - listed);
        }
        return text;
    }

    QString chances() const {
        constexpr std::size_t mostListed = 500;
        if (!forecast_.risk)
            return {};
        const io::RiskText words(plan_, *forecast_.risk);
        JobList jobs = plan_.sequence();
        std::erase_if(jobs, [&](JobIndex job) { return plan_.status(job) != JobStatus::OnTime; });
        sortJobs(jobs, [&](JobIndex job) { return forecast_.risk->jobs[job].onTimeChance; });
        QList<QStringList> rows;
        for (const JobIndex job : std::span(jobs).first(std::min(mostListed, jobs.size())))
            rows.append({io::jobText(instance_, job), words.chance(job),
                         io::dueText(instance_, instance_.job(job)),
                         io::endText(instance_, plan_.finish(job)), words.likelyFinish(job)});
        return html::heading(tr("Jobs that are on time as planned, the least certain first")) +
               html::table({tr("Job"), tr("Chance"), tr("Due"), tr("Ends"), tr("Likely end")}, rows) +
               rest(jobs.size() - rows.size());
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
    Forecast forecast_;
};

} // namespace

QString reportPage(const Scenario& scenario) {
    return Report(scenario).page();
}

} // namespace jitflow::ui
