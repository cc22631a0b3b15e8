#include "core/io/wording/step_text.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <vector>

namespace jitflow::io {
namespace {

QString phraseText(const Phrase& phrase, const Instance& instance, std::span<const Step> round);

/// The last of `round` is the step that is quoted.
QString quoteText(Quote quote, const Instance& instance, std::span<const Step> round) {
    const Step& step = round.back();
    const JobIndex index =
        quote >= Quote::OtherName && quote <= Quote::OtherCostForWork ? step.other.value() : step.job;
    const Job& job = instance.job(index);
    switch (quote) {
    case Quote::Name:
    case Quote::OtherName: return jobText(instance, index);
    case Quote::Window: return windowText(instance, job);
    case Quote::Due: return dueText(instance, job);
    case Quote::Cost:
    case Quote::OtherCost: return weightText(instance, job.weight);
    case Quote::Work:
    case Quote::OtherWork: return spanText(instance, instance.totalTime(index));
    case Quote::FirstTime:
    case Quote::OtherFirstTime: return spanText(instance, instance.times(index).front());
    case Quote::CostForWork:
    case Quote::OtherCostForWork:
        return weightText(instance, job.weight) + "/" + spanText(instance, instance.totalTime(index));
    case Quote::End: return endText(instance, step.end);
    case Quote::FirstEnd: return endText(instance, round.front().end);
    case Quote::FirstLateness: return spanText(instance, round.front().end - job.due);
    case Quote::Reason: return phraseText(*step.reason, instance, round);
    }
    return {};
}

/// In one pass, so that a %1 in a job's name stays as it is.
QString phraseText(const Phrase& phrase, const Instance& instance, std::span<const Step> round) {
    const auto tries = std::count_if(round.begin(), round.end(), [](const Step& step) {
        return step.kind == Step::Kind::Try && step.other;
    });
    const QString pattern =
        QCoreApplication::translate("Steps", phrase.text.c_str(), nullptr, static_cast<int>(tries));
    QString text;
    for (qsizetype index = 0; index < pattern.size(); ++index) {
        const int number = pattern[index] == u'%' ? pattern.mid(index + 1, 1).toInt() : 0;
        if (number < 1 || number > std::ssize(phrase.quotes)) {
            text += pattern[index];
        } else {
            text += quoteText(phrase.quotes[number - 1], instance, round);
            ++index;
        }
    }
    return text;
}

} // namespace

QStringList StepText::pseudocode(const Replay& replay) {
    QStringList lines;
    for (const Pseudocode::Line& line : replay.pseudocode().lines)
        lines << QString(4 * line.depth, u' ') + QCoreApplication::translate("Steps", line.text.c_str());
    return lines;
}

int StepText::line(const Replay& replay, bool finished) {
    if (finished)
        return static_cast<int>(replay.pseudocode().lines.size()) - 1;
    return replay.current() ? replay.current()->remark->line : 0;
}

QString StepText::sentence(const Replay& replay) {
    if (replay.current())
        return phraseText(replay.current()->remark->phrase, replay.instance(), replay.currentRound());
    return replay.steps().empty() ? QString()
                                  : phraseText(replay.pseudocode().opening, replay.instance(),
                                               std::span(replay.steps()).first(1));
}

QString StepText::conclusion(const Replay& replay, const Solution* best) {
    const Solution& solution = replay.solution();
    const Schedule& schedule = *solution.schedule;
    QString text =
        tr("%1 ends with penalty %2.")
            .arg(PlanText::algorithm(solution.algorithm), penaltyText(schedule, schedule.penalty()));
    if (std::any_of(replay.steps().begin(), replay.steps().end(), [&](const Step& step) {
            return step.kind == Step::Kind::Reject && replay.instance().steering(step.job).must;
        }))
        text += " " + tr("It rejected a must, for which room was made afterwards.");
    else if (solution.rejectedWeight() > schedule.penalty())
        text += " " + tr("It rejected %1, but some of that is on time by luck.")
                          .arg(penaltyText(schedule, *solution.rejectedWeight()));
    if (!best)
        return text + " " + tr("Looking for a better plan…");
    if (best->schedule->penalty() >= schedule.penalty())
        return text + " " + (best->provenOptimal() ? tr("That is optimal.") : tr("No better plan is known."));

    JobList saved(schedule.sequence().begin() + solution.acceptedCount.value_or(schedule.size()),
                  schedule.sequence().end());
    std::erase_if(saved, [&](JobIndex job) { return best->schedule->status(job) != JobStatus::OnTime; });
    if (saved.empty())
        return text + " " +
               tr("The best known plan has %1.").arg(penaltyText(schedule, best->schedule->penalty()));
    return text + " " +
           (best->provenOptimal()
                ? tr("The optimum is %1. Of the rejected jobs, it keeps %2 on time.")
                : tr("The best known plan has %1. Of the rejected jobs, it keeps %2 on time."))
               .arg(penaltyText(schedule, best->schedule->penalty()),
                    jobListText(replay.instance(), saved, 8));
}

} // namespace jitflow::io
