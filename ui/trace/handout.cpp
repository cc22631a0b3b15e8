#include "ui/trace/handout.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/step_text.h"
#include "core/io/wording/values.h"
#include "ui/common/waiting.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/trace/step_chart.h"

#include <QBuffer>
#include <QPdfWriter>

namespace jitflow::ui {
namespace {

class Handout {
    Q_DECLARE_TR_FUNCTIONS(Handout)

public:
    Handout(QPdfWriter& pdf, Lockstep& lockstep)
        : pdf_(pdf), painter_(&pdf), lockstep_(lockstep),
          columns_(static_cast<int>(lockstep.replays().size())),
          columnWidth_((pdf.width() - gap * (columns_ - 1)) / columns_) {
        painter_.setMode(QCPPainter::pmVectorized);
        type_.setPixelSize(15);
        QFont small = type_;
        small.setPixelSize(12);
        chart_.setFont(small);
        chart_.setColours(ChartColours::light());
    }

    void write(const QString& title, const Solution* best) {
        const Replay& any = lockstep_.replays().front();
        const Schedule& schedule = *any.solution().schedule;
        const int first = std::clamp(lockstep_.roundAt(lockstep_.moment()), 0,
                                     std::max(0, lockstep_.roundCount() - mostJobsInHandout));
        const int last = std::min(lockstep_.roundCount(), first + mostJobsInHandout);
        QStringList heading{title, io::PlanText::objective(schedule.objective()),
                            io::PlanText::hold(schedule.hold())};
        if (last - first < lockstep_.roundCount())
            heading << tr("jobs %1 to %2 of %3")
                           .arg(io::countText(first + 1), io::countText(last),
                                io::countText(lockstep_.roundCount()));
        addBlock(heading.join(" · "), forEachReplay([](const Replay& replay) {
                     return "\n" + io::StepText::pseudocode(replay).join(u'\n');
                 }),
                 false);

        for (int round = first; round < last; ++round) {
            const Job& job = any.instance().job(lockstep_.jobOf(round));
            addBlock(tr("%1. %2: window %3, weight %4")
                         .arg(io::countText(round + 1), io::jobText(any.instance(), lockstep_.jobOf(round)),
                              io::windowText(any.instance(), job),
                              io::weightText(any.instance(), job.weight)),
                     sentencesFor(round), true);
        }
        lockstep_.seek(lockstep_.lastMoment());
        addBlock(tr("Result"),
                 forEachReplay([&](const Replay& replay) { return io::StepText::conclusion(replay, best); }),
                 true);
    }

private:
    static constexpr int gap = 24;

    QStringList forEachReplay(const std::function<QString(const Replay&)>& textOf) const {
        QStringList texts;
        for (const Replay& replay : lockstep_.replays())
            texts << io::PlanText::algorithm(replay.solution().algorithm) + ": " + textOf(replay);
        return texts;
    }

    /// Leaves the replays at the job's last step.
    QStringList sentencesFor(int round) {
        constexpr int mostTries = 5;
        QStringList texts = forEachReplay([](const Replay&) { return QString(); });
        std::vector<int> cursors(columns_, -1);
        for (int moment = lockstep_.firstMomentOf(round); moment < lockstep_.firstMomentOf(round + 1);
             ++moment) {
            lockstep_.seek(moment);
            const int offset = moment - lockstep_.firstMomentOf(round);
            for (int column = 0; column < columns_; ++column) {
                const Replay& replay = lockstep_.replays()[column];
                if (std::exchange(cursors[column], replay.cursor()) == replay.cursor())
                    continue;
                if (offset <= mostTries || replay.current()->kind != Step::Kind::Try)
                    texts[column] += (offset == 0 ? "" : "\n") + io::StepText::sentence(replay);
                else if (offset == mostTries + 1)
                    texts[column] += "\n…";
            }
        }
        return texts;
    }

    void addBlock(const QString& heading, const QStringList& texts, bool withCharts) {
        constexpr int flags = Qt::TextWordWrap;
        const int headingHeight = 2 * type_.pixelSize();
        const int chartHeight =
            withCharts ? std::min(520, 200 + 26 * lockstep_.replays().front().instance().machineCount()) : 0;
        painter_.setFont(type_);
        int textHeight = 0;
        for (const QString& text : texts)
            textHeight = std::max(textHeight,
                                  painter_.boundingRect(QRect(0, 0, columnWidth_, 0), flags, text).height());
        const int height = headingHeight + textHeight + chartHeight;
        if (top_ > 0 && top_ + height > pdf_.height()) {
            pdf_.newPage();
            top_ = 0;
        }

        QFont bold = type_;
        bold.setBold(true);
        painter_.setPen(ChartColours::light().text);
        painter_.setFont(bold);
        painter_.drawText(QRect(0, top_, pdf_.width(), headingHeight), Qt::AlignVCenter, heading);
        painter_.setFont(type_);
        for (int column = 0; column < columns_; ++column) {
            const QRect box(column * (columnWidth_ + gap), top_ + headingHeight, columnWidth_, textHeight);
            painter_.drawText(box, flags, texts[column]);
            if (withCharts)
                drawChart(lockstep_.replays()[column],
                          {box.bottomLeft() + QPoint(0, 2), QSize(columnWidth_, chartHeight)});
        }
        top_ += height + gap / 2;
    }

    void drawChart(const Replay& replay, const QRect& box) {
        prepareStepChart(chart_, lockstep_);
        showStep(chart_, replay, lockstep_.finished());
        painter_.save();
        painter_.translate(box.topLeft());
        chart_.toPainter(&painter_, box.width(), box.height());
        painter_.restore();
    }

    QPdfWriter& pdf_;
    QCPPainter painter_;
    Lockstep& lockstep_;
    int columns_;
    int columnWidth_;
    QFont type_;
    GanttChart chart_;
    int top_ = 0;
};

} // namespace

void writeHandout(const QString& path, const QString& title, Lockstep lockstep, const Solution* best) {
    // Its few charts are widgets, so it is drawn on this thread.
    QBuffer drawing;
    drawing.open(QIODevice::WriteOnly);
    {
        QPdfWriter pdf(&drawing);
        pdf.setTitle(title);
        pdf.setCreator("JitFlow");
        pdf.setResolution(144);
        pdf.setPageSize(QPageSize(QPageSize::A4));
        pdf.setPageMargins({15, 15, 15, 15}, QPageLayout::Millimeter);
        Handout(pdf, lockstep).write(title, best);
    }
    writeAndWait(path, [&](QIODevice& device) { device.write(drawing.data()); });
}

} // namespace jitflow::ui
