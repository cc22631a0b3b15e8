#include "ui/editing/chart_editor.h"

#include "core/io/wording/input_text.h"
#include "core/io/wording/plan_text.h"
#include "ui/common/actions.h"
#include "ui/common/form_fields.h"
#include "ui/gantt/machine_lanes.h"

#include <QActionGroup>
#include <QApplication>
#include <QKeyEvent>
#include <QPalette>

#include <utility>

namespace jitflow::ui {

ChartEditor::ChartEditor(GanttChart& chart, Document& document)
    : QObject(&chart), chart_(chart), document_(document),
      drawStop_(makeAction(
          this,
          {"drawStop", tr("D&raw a Stop"), "downtime", {}, tr("Draw a stop: drag along a machine's lane")},
          [] {})),
      drawOvertime_(makeAction(
          this,
          {"drawOvertime", tr("Draw O&vertime"), {}, {}, tr("Draw overtime: drag along a machine's lane")},
          [] {})),
      hint_(makeParagraph()) {
    auto* modes = new QActionGroup(this);
    modes->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (QAction* action : drawingActions())
        modes->addAction(action)->setCheckable(true);
    connect(&document, &Document::solutionChanged, this,
            [this] { drawOvertime_->setEnabled(document_.instance().dating().has_value()); });
    hint_->setParent(&chart);
    hint_->setObjectName("dragHint");
    hint_->setAutoFillBackground(true);
    hint_->setBackgroundRole(QPalette::Highlight);
    hint_->setForegroundRole(QPalette::HighlightedText);
    hint_->setContentsMargins(8, 0, 8, 0);
    hint_->setWordWrap(false);
    hint_->hide();
    chart.installEventFilter(this);
    connect(&document, &Document::solutionChanged, this, [this] {
        if (drag_ && drag_->effect)
            cancel();
    });
}

bool ChartEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress: return press(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove: return move(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease: return release();
    case QEvent::Wheel:
    case QEvent::ContextMenu:
    case QEvent::ToolTip: return drag_.has_value();
    case QEvent::KeyPress:
        if (static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape ||
            (!drag_ && drawing() == Drawing::Nothing))
            return drag_.has_value();
        stopDrawing();
        cancel();
        return true;
    default: return false;
    }
}

std::optional<Gesture> ChartEditor::gestureFor(const QMouseEvent& event) const {
    return document_.hasPlan() ? gestureAt(chart_, document_.solution().schedule, event.position(),
                                           event.modifiers(), drawing())
                               : std::nullopt;
}

Drawing ChartEditor::drawing() const {
    if (drawOvertime_->isChecked())
        return Drawing::Overtime;
    return drawStop_->isChecked() ? Drawing::Stop : Drawing::Nothing;
}

void ChartEditor::stopDrawing() const {
    for (QAction* action : drawingActions())
        action->setChecked(false);
}

bool ChartEditor::press(const QMouseEvent& event) {
    if (drag_) {
        cancel();
        return true;
    }
    const std::optional<Gesture> gesture =
        event.button() == Qt::LeftButton ? gestureFor(event) : std::nullopt;
    if (gesture)
        drag_ = {*gesture, event.position()};
    return gesture.has_value();
}

bool ChartEditor::move(const QMouseEvent& event) {
    if (!drag_) {
        const std::optional<Gesture> gesture = gestureFor(event);
        chart_.setCursor(gesture ? gesture->cursor : Qt::ArrowCursor);
        return false;
    }
    if (!drag_->effect) {
        if ((event.position() - drag_->start).manhattanLength() < QApplication::startDragDistance())
            return true;
        // A solver must not change the plan under the pointer.
        document_.endRun();
        if (drag_->gesture.job)
            chart_.setSelected(drag_->gesture.job);
    }
    DragEffect effect = drag_->gesture.effectAt(event.position());
    if (!drag_->effect || drag_->effect->hint != effect.hint)
        preview(effect);
    drag_->effect = std::move(effect);
    return true;
}

void ChartEditor::preview(const DragEffect& effect) {
    constexpr int mostOperationsPreviewed = 1'500'000;
    const SchedulePtr plan = document_.solution().schedule;
    QString text = effect.hint;
    try {
        SchedulePtr shown;
        if (std::ssize(plan->instance().data().times) > mostOperationsPreviewed) {
            shown = plan;
        } else if (effect.decisions) {
            shown =
                evaluate(plan->instancePtr(), *effect.decisions, plan->hold(), plan->objective()).schedule;
        } else {
            Draft draft(plan);
            effect.edit(draft);
            shown = std::move(draft).finish().schedule;
        }
        if (shown != plan)
            text += " · " + io::PlanText::change(*plan, *shown);
        // The axis counts steps, so it cannot show a plan whose step is another.
        if (shown->instance().timeScale() == plan->instance().timeScale())
            chart_.showPreview(shown);
    } catch (const InputError& error) {
        text = io::InputText::problem(error.problem);
    }
    hint_->setText(text);
    hint_->setGeometry(0, 0, chart_.width(), chart_.fontMetrics().height() + 11);
    hint_->raise();
    hint_->show();
}

void ChartEditor::cancel() {
    drag_.reset();
    hint_->hide();
    chart_.showPreview(document_.solution().schedule);
    chart_.setSelected(document_.selection());
    chart_.setRisk(document_.risk());
}

bool ChartEditor::release() {
    if (!drag_)
        return false;
    const Drag drag = *std::exchange(drag_, std::nullopt);
    if (const std::optional<MachineIndex> machine = chart_.machineLanes().machineAt(drag.start))
        document_.selectMachine(*machine);
    if (drag.effect) {
        cancel();
        stopDrawing();
        document_.attempt([&] {
            drag.effect->decisions ? document_.resequence(drag.effect->what, *drag.effect->decisions)
                                   : document_.edit(drag.effect->what, drag.effect->edit);
        });
    }
    if (drag.gesture.job)
        document_.select(drag.gesture.job);
    return true;
}

} // namespace jitflow::ui
