#include "core/io/wording/step_text.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <QLocale>

#include <cmath>
#include <vector>

namespace jitflow::io {
namespace {

QString phraseText(const Phrase& phrase, const Replay& replay, std::span<const Step> round);

/// The last of `round` is the step that is quoted.
QString quoteText(Quote quote, const Replay& replay, std::span<const Step> round) {
    const Instance& instance = replay.instance();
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
    case Quote::Place: return countText(1 + (step.position ? int{*step.position} : step.sequenceSize));
    case Quote::Figure: return QLocale().toString(step.figure, 'g', 3);
    case Quote::FigureAsSpan: return spanText(instance, std::llround(step.figure));
    case Quote::FigureAsPenalty: return penaltyText(*replay.solution().schedule, std::llround(step.figure));
    case Quote::Reason: return phraseText(*step.reason, replay, round);
    }
    return {};
}

/// In one pass, so that a %1 in a job's name stays as it is.
QString phraseText(const Phrase& phrase, const Replay& replay, std::span<const Step> round) {
    const auto tries = std::count_if(round.begin(), round.end(), [](const Step& step) {
        return step.kind == Step::Kind::Try && step.other;
    });
    // Given a count, Qt looks for a plural form, and finds no translation if there is none.
    const int count = phrase.text.find("%n") == std::string::npos ? -1 : static_cast<int>(tries);
    const QString pattern = QCoreApplication::translate("Steps", phrase.text.c_str(), nullptr, count);
    QString text;
    for (qsizetype index = 0; index < pattern.size(); ++index) {
        const int number = pattern[index] == u'%' ? pattern.mid(index + 1, 1).toInt() : 0;
        if (number < 1 || number > std::ssize(phrase.quotes)) {
            text += pattern[index];
        } else {
            text += quoteText(phrase.quotes[number - 1], replay, round);
            ++index;
        }
    }
    return text;
}

} // namespace

QStringList StepText::pseudocode(const Replay& replay) {
    QStringList lines;
    for (const Pseudocode::Line& line : replay.pseudocode().lines)
        lines << (replay.pseudocode().isSource ? plainText(line.text)
                                               : QString(4 * line.depth, u' ') +
                                                     QCoreApplication::translate("Steps", line.text.c_str()));
    return lines;
}

int StepText::line(const Replay& replay, bool finished) {
    if (replay.pseudocode().isSource && (finished || !replay.current()))
        return -1;
    if (finished)
        return static_cast<int>(replay.pseudocode().lines.size()) - 1;
    return replay.current() ? replay.current()->remark->line : 0;
}

QString StepText::sentence(const Replay& replay) {
    if (const std::optional<Step> step = replay.current())
        return (phraseText(step->remark->phrase, replay, replay.currentRound()) + " " +
                plainText(step->remark->note))
            .trimmed();
    return replay.steps().empty()
               ? QString()
               : phraseText(replay.pseudocode().opening, replay, std::span(replay.steps()).first(1));
}

QString StepText::question(const Replay& replay) {
    if (replay.cursor() == std::ssize(replay.steps()))
        return tr("It has no decision left.");
    return phraseText(replay.pseudocode().question, replay,
                      std::span(replay.steps()).subspan(replay.cursor(), 1));
}

QString StepText::costlyDecision(const Replay& replay, const CostlyDecision& found) {
    const QString name = PlanText::algorithm(replay.solution().algorithm);
    if (found.verdict == CostlyDecision::Verdict::TooLarge)
        return tr("This plan is too large to find a costly decision. Try one with about a dozen jobs.");
    if (found.verdict == CostlyDecision::Verdict::NoneIsCostly)
        return tr("No decision of %1 is costly: no sequence is better than its own.").arg(name);
    constexpr qsizetype mostNamed = 30;
    const Schedule& open = *found.stillOpen;
    QStringList sequence;
    for (const JobIndex job : open.sequence())
        sequence << jobText(replay.instance(), job);
    // All that are open to choice, behind any number of frozen ones.
    if (sequence.size() > mostNamed)
        sequence = QStringList("…") + sequence.last(mostNamed);
    return (found.round < replay.roundCount()
                ? tr("This is the first costly decision of %1. Before it, %2 was still open, with penalty "
                     "%3. After it, the best is %4.")
                : tr("Only the order of the last jobs is costly for %1. The sequence %2 would have penalty "
                     "%3, against %4."))
        .arg(name, sequence.join(" → "), penaltyText(open, open.penalty()),
             penaltyText(open, found.penaltyAfter));
}

QString StepText::counterexample(const CounterexampleRequest& request, const CounterexampleSearch& search) {
    const QString loser = PlanText::algorithm(request.loser->name);
    const QString winner = PlanText::algorithm(request.winner->name);
    if (!search.found)
        return tr("Among %3 small plans, none was found on which %1 loses to %2. That is no proof that there "
                  "is none.")
            .arg(loser, winner, countText(search.tried));
    const Schedule& worse = *search.found->loser.schedule;
    const Schedule& better = *search.found->winner.schedule;
    QString text =
        tr("With %n job(s), %1 has penalty %2, and %3 has %4.", nullptr, worse.size())
            .arg(loser, penaltyText(worse, worse.penalty()), winner, penaltyText(better, better.penalty()));
    if (request.worstWithJobs)
        text +=
            " " +
            tr("That is a ratio of %1, the worst among %2 plans.")
                .arg(realText(static_cast<double>(worse.penalty()) / static_cast<double>(better.penalty())),
                     countText(search.tried));
    return search.found->shrunk ? text : text + " " + tr("With more time, the case might be made smaller.");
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
