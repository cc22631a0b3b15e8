#pragma once

#include "ui/common/actions.h"
#include "ui/document/document.h"

#include <QAction>
#include <QEvent>
#include <QObject>
#include <QWidget>

#include <functional>
#include <utility>
#include <vector>

namespace jitflow::ui {

/// Makes the actions that edit the open plan, keeps them enabled as far as they apply, and reports what they
/// throw.
class PlanActions : public QObject {
    Q_OBJECT

public:
    PlanActions(Document& document, QWidget& view);

protected:
    /// What must be there for an action to be enabled: an open plan, its view too, or also a selected job.
    enum class Needs { Plan, PlanInView, Job };

    QAction* add(const ActionLook& look, Needs needs, const std::function<void()>& work);
    Document& document() const { return document_; }
    const Instance& instance() const { return document_.instance(); }
    /// The parent of dialogs.
    QWidget& view() const { return view_; }
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void enable();

    Document& document_;
    QWidget& view_;
    std::vector<std::pair<QAction*, Needs>> actions_;
};

} // namespace jitflow::ui
