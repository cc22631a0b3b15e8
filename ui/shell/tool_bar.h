#pragma once

#include "ui/shell/view_tabs.h"

#include <QToolBar>

namespace jitflow::ui {

/// The commands for files, and those that the view in front has a use for.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    ToolBar(Document& document, PlanLoader& loader, ViewTabs& tabs, const QList<QAction*>& general,
            const QList<QAction*>& forPlans);

    void setBusy(bool busy) { busyIndicator_->setVisible(busy); }

private:
    QAction* addBusyIndicator(PlanLoader& loader);

    QAction* busyIndicator_;
};

} // namespace jitflow::ui
