#include "ui/shell/tool_bar.h"

#include "ui/shell/run_settings_bar.h"

#include <QProgressBar>

namespace jitflow::ui {

ToolBar::ToolBar(Document& document, PlanLoader& loader, ViewTabs& tabs, const QList<QAction*>& general,
                 const QList<QAction*>& forPlans)
    : QToolBar(tr("Main")) {
    setObjectName("mainToolBar");
    setMovable(false);
    toggleViewAction()->setVisible(false);
    setIconSize({18, 18});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addActions(general);
    // All but the first show only their icon.
    for (QAction* action : general.mid(1))
        action->setPriority(QAction::LowPriority);
    addSeparator();
    auto* settings = new RunSettingsBar(document);
    QAction* settingsPlace = addWidget(settings);
    busyIndicator_ = addBusyIndicator(loader);

    const auto followView = [this, &tabs, settings, settingsPlace, forPlans] {
        settingsPlace->setVisible(tabs.currentIndex() != ViewTabs::Lab);
        settings->showOnlyRules(tabs.currentIndex() == ViewTabs::Steps);
        // Hiding the actions would take them out of the menus too.
        for (QAction* action : forPlans)
            removeAction(action);
        if (tabs.showsPlan())
            insertActions(busyIndicator_, forPlans);
    };
    connect(&tabs, &QTabWidget::currentChanged, this, followView);
    followView();
    // So that the views' tabs stay where they are.
    setMinimumHeight(sizeHint().height());
}

QAction* ToolBar::addBusyIndicator(PlanLoader& loader) {
    auto* activity = new QProgressBar;
    activity->setRange(0, 0);
    activity->setTextVisible(false);
    activity->setFixedSize(40, 8);
    activity->setAccessibleName(tr("Working"));
    connect(&loader, &PlanLoader::progressed, activity, [activity](int percent) {
        activity->setMaximum(100);
        activity->setValue(percent);
    });
    connect(&loader.task(), &BackgroundTask::runningChanged, activity,
            [activity] { activity->setMaximum(0); });
    return addWidget(activity);
}

} // namespace jitflow::ui
