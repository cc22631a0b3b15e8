#include "ui/trace/step_pane.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/step_text.h"
#include "core/io/wording/values.h"
#include "ui/gantt/gantt_navigator.h"
#include "ui/trace/step_chart.h"
#include "ui/trace/step_player.h"

#include <QFontDatabase>

namespace jitflow::ui {
namespace {

QLabel* wrappingLabel(const QString& name, Qt::TextFormat format) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(format);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    // The layout must not jump as texts of different lengths come and go.
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return label;
}

int wrappedHeight(const QLabel& label, int width) {
    return label.fontMetrics()
        .boundingRect(0, 0, std::max(200, width), 0, Qt::TextWordWrap, label.text())
        .height();
}

} // namespace

StepPane::StepPane(QWidget* parent)
    : QWidget(parent), name_(new QLabel), sentence_(wrappingLabel("sentence", Qt::PlainText)),
      chart_(new GanttChart), sets_(wrappingLabel("sets", Qt::RichText)),
      pseudocode_(wrappingLabel("pseudocode", Qt::RichText)),
      verdict_(wrappingLabel("verdict", Qt::PlainText)) {

    verdict_->hide();
    new GanttNavigator(*chart_);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    pseudocode_->setWordWrap(false);
    pseudocode_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    pseudocode_->setMinimumWidth(100);

    auto* top = new QHBoxLayout;
    top->setSpacing(14);
    top->addWidget(name_, 0, Qt::AlignTop);
    top->addWidget(sentence_, 1);
    auto* bottom = new QHBoxLayout;
    bottom->setSpacing(14);
    bottom->addWidget(pseudocode_);
    bottom->addWidget(sets_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(verdict_);
    layout->addWidget(chart_, 1);
    layout->addLayout(bottom);
    fitTypeSize();
}

QString StepPane::sentence() const {
    return sentence_->text();
}

int StepPane::wantedSentenceHeight() const {
    return std::max(2 * sentence_->fontMetrics().lineSpacing(),
                    wrappedHeight(*sentence_, sentence_->width())) +
           4;
}

int StepPane::wantedVerdictHeight() const {
    return verdict_->text().isEmpty() ? 0 : wrappedHeight(*verdict_, chart_->width()) + 4;
}

void StepPane::setTextHeights(int sentence, int verdict) {
    sentence_->setFixedHeight(sentence);
    verdict_->setFixedHeight(verdict);
    verdict_->setVisible(verdict > 0);
}

double StepPane::wantedWidthInLines() const {
    constexpr double forSets = 13;
    return static_cast<double>(pseudocode_->sizeHint().width()) / fontMetrics().height() + forSets;
}

void StepPane::setCodeLines(int count) {
    codeLines_ = count;
    fitTypeSize();
}

void StepPane::showReplay(const StepPlayer& player, int index) {
    const Replay& replay = player.lockstep()->replays()[index];
    const bool finished = player.lockstep()->finished();
    name_->setText(io::PlanText::algorithm(replay.solution().algorithm));
    if (player.asking())
        sentence_->setText(io::StepText::question(replay));
    else
        sentence_->setText(finished ? io::StepText::conclusion(replay, player.bestKnown())
                                    : io::StepText::sentence(replay));
    verdict_->setText(player.verdictOn(index));

    sets_->setText(setsText(replay, player.asking()));
    // A user's long lines must leave room for the sets.
    pseudocode_->setMaximumWidth(replay.pseudocode().isSource ? std::max(100, 3 * width() / 4)
                                                              : QWIDGETSIZE_MAX);
    pseudocode_->setText(pseudocodeText(replay, player.asking() ? -1 : io::StepText::line(replay, finished)));
    showStep(*chart_, replay, finished);
}

QString StepPane::setsText(const Replay& replay, bool asking) const {
    // Of a long set, the end at which things happen is shown.
    const auto row = [&](const QString& title, std::span<const JobIndex> jobs, bool showFront) {
        const int room = std::max(20, 3 * sets_->width() / fontMetrics().averageCharWidth() / 2 - 18);
        QStringList names;
        for (qsizetype used = 0; names.size() < std::ssize(jobs) && used < room;
             used += names.back().size() + 2)
            names << io::jobText(replay.instance(),
                                 jobs[showFront ? names.size() : jobs.size() - 1 - names.size()]);
        if (names.size() < std::ssize(jobs))
            names << "…";
        if (!showFront)
            std::reverse(names.begin(), names.end());
        return "<p style='margin:0 0 4px 0'><b>" +
               title.arg(io::countText(std::ssize(jobs))).toHtmlEscaped() + "</b>&nbsp; " +
               names.join(", ").toHtmlEscaped() + "</p>";
    };
    JobList waiting = replay.waiting();
    // Their order would give the answer away.
    if (asking)
        std::sort(waiting.begin(), waiting.end());
    return row(tr("Q, %1 waiting:"), waiting, true) + row(tr("T, %1 accepted:"), replay.accepted(), false) +
           row(tr("L, %1 rejected:"), replay.rejected(), false);
}

QString StepPane::pseudocodeText(const Replay& replay, int lit) const {
    const ChartColours colours = ChartColours::matching(palette());
    const QStringList lines = io::StepText::pseudocode(replay);
    const auto count = static_cast<int>(lines.size());
    const int first = std::clamp(lit - codeLines_ / 2, 0, std::max(0, count - codeLines_));
    QString text =
        QString("<table cellspacing='0' cellpadding='0' style=\"font-family:'%1'\">")
            .arg((replay.pseudocode().isSource ? QFontDatabase::systemFont(QFontDatabase::FixedFont) : font())
                     .family());
    for (int line = first; line < std::min(count, first + codeLines_); ++line) {
        text +=
            QString("<tr style='background:%1;color:%2'><td width='%3'>%4</td><td style='white-space:pre'>%5 "
                    "</td></tr>")
                .arg(line == lit ? blend(colours.early, colours.background, 0.65).name() : "transparent",
                     (line == lit ? colours.text : colours.mutedText).name(),
                     QString::number(fontMetrics().height()), line == lit ? "▸" : "",
                     lines[line].toHtmlEscaped());
    }
    return text + "</table>";
}

void StepPane::fitTypeSize() {
    QFont large = font();
    large.setPointSizeF(1.15 * font().pointSizeF());
    sentence_->setFont(large);

    large.setBold(true);
    name_->setFont(large);
    for (QLabel* label : {sets_, pseudocode_})
        label->setFixedHeight(codeLines_ * (fontMetrics().lineSpacing() + 1));
}

void StepPane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitTypeSize();
    QWidget::changeEvent(event);
}

} // namespace jitflow::ui
