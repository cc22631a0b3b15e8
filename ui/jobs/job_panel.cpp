#include "ui/jobs/job_panel.h"

#include "core/io/wording/explanation_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/progress_text.h"
#include "core/io/wording/risk_text.h"
#include "core/io/wording/values.h"
#include "ui/common/rich_text.h"
#include "ui/common/theme.h"
#include "ui/report/risk_section.h"

#include <QScrollBar>
#include <QTimer>

namespace jitflow::ui {

JobPanel::JobPanel(Document& document, const Explainer& explainer, QWidget* parent)
    : QTextBrowser(parent), document_(document), explainer_(explainer) {
    setAccessibleName(tr("Selected job"));
    setFrameShape(NoFrame);
    setOpenLinks(false);
    setMinimumWidth(220);
    this->document()->setDocumentMargin(10);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        emit proposalChosen(SchedulePtr(proposals_[link.fragment().toInt()]));
    });
    connect(&explainer, &Explainer::explained, this, &JobPanel::refresh);
    // On a large plan the chart needs the whole frame, so the plan's figures follow a moment later.
    constexpr int mostJobsAtOnce = 500;
    auto* later = new QTimer(this);
    later->setSingleShot(true);
    later->setInterval(80);
    connect(later, &QTimer::timeout, this, &JobPanel::refresh);
    connect(&document, &Document::solutionChanged, this, [this, later] {
        if (document_.selection() || document_.instance().jobCount() <= mostJobsAtOnce)
            refresh();
        else
            later->start();
    });
    connect(&document, &Document::forecastChanged, this, &JobPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &JobPanel::refresh);
    onPaletteChange(*this, [this] {
        if (document_.hasPlan())
            refresh();
    });
}

void JobPanel::refresh() {
    const int scrolled = verticalScrollBar()->value();
    setHtml(document_.selection() ? jobPage(*document_.selection()) : planPage());
    verticalScrollBar()->setValue(scrolled);
}

QString JobPanel::movesText() const {
    constexpr std::size_t mostListed = 200;
    const Solution& solution = document_.solution();
    if (!solution.moved || solution.moved->empty() || solution.moved->size() > mostListed)
        return {};
    QStringList lines = io::PlanText::moves(*solution.former, *solution.schedule, *solution.moved);
    QString text = html::heading(lines.takeFirst());
    for (const QString& line : lines)
        text += html::paragraph(line);
    return text;
}

QString JobPanel::planPage() const {
    const Instance& instance = document_.instance();
    QList<QStringList> machines;
    for (const MachineIndex machine : instance.machines())
        machines.append(
            {io::machineText(instance, machine),
             io::realSpanText(instance, instance.timeScale().toReal(document_.schedule().work(machine))),
             io::percentText(document_.schedule().utilisation(machine))});
    html::Facts measures = io::PlanText::measures(document_.solution());
    const Forecast* forecast = document_.forecast();
    if (forecast)
        measures += io::PlanText::flow(instance, forecast->flow);
    return movesText() + html::heading(tr("This plan")) + html::facts(measures) +
           (forecast ? riskSection(*forecast) : QString()) +
           (instance.data().history.empty()
                ? QString()
                : html::heading(tr("History")) +
                      html::paragraph(io::ProgressText::delivered(instance.data().history))) +
           html::heading(tr("Machines")) + html::table({{}, tr("Work"), tr("Busy")}, machines) +
           html::heading(tr("Selected job")) +
           html::paragraph(tr("Click a job to see why it ends when it does. Drag it to another place, or "
                              "drag the edges of its window."));
}

QString JobPanel::explanationText() {
    proposals_.clear();
    const Explanation* explanation = explainer_.explanation();
    if (!explanation)
        return {};
    QString text;
    for (const auto& [heading, lines] : io::ExplanationText::sections(*explanation)) {
        text += html::heading(heading);
        for (const auto& [line, proposal] : lines) {
            text += proposal
                        ? html::paragraphWithLink(line, tr("Apply"), "#" + QString::number(proposals_.size()))
                        : html::paragraph(line);
            proposals_.append(proposal);
        }
    }
    return text;
}

QString JobPanel::jobPage(JobIndex index) {
    const Schedule& schedule = document_.schedule();
    const Instance& instance = schedule.instance();
    const Job& job = instance.job(index);

    QString page =
        html::heading(io::jobText(instance, index)) + html::paragraph(io::PlanText::outcome(schedule, index));
    if (document_.solution().rejected(index))
        page += html::paragraph(tr("%1 rejected it, so it runs after the accepted jobs.")
                                    .arg(io::PlanText::algorithm(document_.solution().algorithm)));

    html::Facts facts{
        {tr("Place in the sequence"),
         tr("%1 of %2").arg(io::countText(schedule.positionOf(index) + 1), io::countText(schedule.size()))},
        {tr("Due window"), io::windowText(instance, job)},
        {tr("Ends"), io::endText(instance, schedule.finish(index))},
        {tr("Weight"), io::weightText(instance, job.weight)},
        {tr("Work"), io::spanText(instance, instance.totalTime(index))}};
    if (const std::shared_ptr<const Risk> risk = document_.risk()) {
        facts.insert(3, {tr("Chance of being on time"), io::RiskText(schedule, *risk).chance(index)});
        facts.insert(4, {tr("Likely end"), io::RiskText(schedule, *risk).likelyFinish(index)});
    }
    if (const std::optional<Time> cap = instance.cap(index))
        facts.emplaceBack(tr("Tardy at most"), io::spanText(instance, *cap));
    if (const QString family = io::familyText(instance, index); !family.isEmpty())
        facts.emplaceBack(tr("Family"), family.left(40));
    for (const NoteColumn& column : instance.data().notes)
        facts.emplaceBack(io::plainText(column.header), io::plainText(column.values[index]).left(40));
    const Steering steering = instance.steering(index);
    if (instance.hasBegun(index))
        page += html::paragraph(io::ProgressText::ofJob(instance, index));
    if (steering.must)
        page += html::paragraph(tr("It must be on time."));
    if (steering.fixedStart)
        page += html::paragraph((schedule.start(index) == *steering.fixedStart
                                     ? tr("Its start is fixed at %1.")
                                     : tr("Its start is fixed at %1, but it cannot start that soon."))
                                    .arg(io::timeText(instance, *steering.fixedStart)));
    if (job.release > 0)
        facts.emplaceBack(tr("Release"), io::timeText(instance, job.release));

    QList<QStringList> operations;
    for (const Operation& operation : schedule.operations(index)) {
        if (operation.changeover > 0)
            operations.append({tr("Changeover"), io::spanText(instance, operation.changeover)});
        operations.append({io::machineText(instance, operation.machine),
                           io::periodText(instance, operation.start, operation.end)});
        if (const Time wait = instance.stage(operation.stage).wait; wait > 0)
            operations.append({tr("Wait"), io::spanText(instance, wait)});
    }
    return page + html::facts(facts) + explanationText() + html::heading(tr("Operations")) +
           html::table({}, operations);
}

} // namespace jitflow::ui
