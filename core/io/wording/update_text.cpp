#include "core/io/wording/update_text.h"

#include "core/io/wording/comparison_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/progress_text.h"
#include "core/io/wording/values.h"

#include <set>

namespace jitflow::io {
namespace {

constexpr std::size_t mostUpdateLines = 60;

} // namespace

QString UpdateText::moreText(std::size_t count) {
    return tr("And %1 more.").arg(countText(static_cast<std::int64_t>(count)));
}

UpdateText::UpdateText(const UpdatedPlan& update) : summary_(tr("Nothing has changed.")) {
    if (!update.after)
        return;
    const Instance& instance = update.after->instance();
    addNames(tr("New: %1"), update.added);
    const int changed = addChanges(update);
    addNames(tr("Gone: %1"), update.gone);
    addNames(tr("No longer listed, but begun, and so kept: %1"), update.begun);
    addProgress(update);

    const std::vector<Slippage> late = findSlippage(*update.before, *update.after, mostUpdateLines);
    turnedLate_.heading = tr("Turning late: %1").arg(countText(std::ssize(late)));
    for (const Slippage& found : std::span(late).first(std::min(mostUpdateLines, late.size())))
        turnedLate_.lines << tr("%1, %2: %3")
                                 .arg(jobText(instance, found.job),
                                      PlanText::outcome(*update.after, found.job),
                                      reason(*update.after, found));
    if (late.size() > mostUpdateLines)
        turnedLate_.lines << moreText(late.size() - mostUpdateLines);

    QStringList parts;
    for (const auto& [text, count] : {std::pair(tr("%1 new"), std::ssize(update.added)),
                                      {tr("%1 changed"), changed},
                                      {tr("%1 gone"), std::ssize(update.gone)},
                                      {tr("%1 delivered"), std::ssize(update.delivered)},
                                      {tr("%1 turning late"), std::ssize(late)}})
        if (count > 0)
            parts << text.arg(countText(count));
    parts << tr("Now: %1").arg(timeText(instance, instance.data().now));
    summary_ = parts.join(" · ");
}

void UpdateText::addNames(const QString& heading, const std::vector<std::string>& names) {
    constexpr std::size_t mostNames = 200;
    QStringList shown;
    for (const std::string& name : std::span(names).first(std::min(mostNames, names.size())))
        shown << excerpt(name);
    if (names.size() > mostNames)
        shown << "…";
    if (!names.empty())
        sections_.append({heading.arg(countText(std::ssize(names))), {shown.join(", ")}});
}

int UpdateText::addChanges(const UpdatedPlan& update) {
    const ComparisonText words(*update.before, *update.withOrders);
    std::set<JobIndex> jobs;
    QStringList lines;
    std::size_t count = 0;
    for (const InputDifference& difference :
         compare(*update.before, *update.withOrders, std::numeric_limits<std::size_t>::max()).inputs) {
        if (!difference.job[0] || !difference.job[1])
            continue;
        jobs.insert(*difference.job[0]);
        if (const QStringList cells = ++count <= mostUpdateLines ? words.input(difference) : QStringList();
            !cells.isEmpty())
            lines << QString("%1 %2 → %3").arg(cells[0], cells[1], cells[2]);
    }
    if (count > mostUpdateLines)
        lines << moreText(count - mostUpdateLines);
    if (!jobs.empty())
        sections_.append({tr("Changed: %1").arg(countText(std::ssize(jobs))), lines});
    return static_cast<int>(jobs.size());
}

void UpdateText::addProgress(const UpdatedPlan& update) {
    const Instance& instance = update.after->instance();
    if (update.reports > 0)
        sections_.append({tr("Operations reported: %1").arg(countText(update.reports))});
    if (update.assumed > 0)
        sections_.append({tr("Not reported, but taken as done, since a later operation has begun: %1")
                              .arg(countText(update.assumed))});
    if (update.delivered.empty())
        return;
    Section section{tr("Delivered: %1").arg(countText(std::ssize(update.delivered)))};
    for (const Delivery& delivery :
         std::span(update.delivered).first(std::min(mostUpdateLines, update.delivered.size())))
        section.lines << excerpt(delivery.name) + ", " + ProgressText::cells(instance, delivery).back();
    section.lines << tr("So far, %1.").arg(ProgressText::delivered(instance.data().history));
    sections_ << section;
}

QString UpdateText::reason(const Schedule& plan, const Slippage& found) {
    const Instance& instance = plan.instance();
    const auto told = [&](const QString& own, const QString& other, const QString& amount) {
        return found.culprit == found.job ? own.arg(machineText(instance, found.machine), amount)
                                          : other.arg(machineText(instance, found.machine), amount,
                                                      jobText(instance, found.culprit));
    };
    const QString elapsed = elapsedText(instance, found.amount);
    switch (found.cause) {
    case Slippage::Cause::New: return tr("it is new, and stands last.");
    case Slippage::Cause::DueSooner: return tr("it is due %1 sooner.").arg(elapsed);
    case Slippage::Cause::ReleasedLater:
        return told(tr("its release puts it back on %1 by %2."),
                    tr("it waits for %3, whose release puts it back on %1 by %2."), elapsed);
    case Slippage::Cause::MoreWork:
        return told(tr("its work on %1 has grown by %2."),
                    tr("it waits for %3, whose work on %1 has grown by %2."),
                    spanText(instance, found.amount));
    case Slippage::Cause::RanLate:
        return told(tr("on %1 it is %2 behind the plan."),
                    tr("it waits for %3, which on %1 is %2 behind the plan."), elapsed);
    case Slippage::Cause::NotBegun:
        return told(tr("it has not begun on %1, and is %2 behind the plan."),
                    tr("it waits for %3, which has not begun on %1 and is %2 behind the plan."), elapsed);
    case Slippage::Cause::Displaced: break;
    }
    return tr("other jobs have gone ahead of it.");
}

} // namespace jitflow::io
