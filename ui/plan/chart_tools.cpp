#include "ui/plan/chart_tools.h"

#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/form_fields.h"
#include "ui/day/wall_clock.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/plan/job_finder.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

namespace jitflow::ui {

ChartTools::ChartTools(Document& document, JobFilter& filter, GanttChart& chart,
                       const QList<QAction*>& drawing)
    : document_(document), chart_(chart) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(makeToolButton(drawing.front()));
    addFilter(filter);
    const QList zooms{makeAction(this, {"zoomOut", tr("Zoom &Out"), "zoom-out", QKeySequence::ZoomOut},
                                 [this] { chart_.zoom(1 / 1.5); }),
                      makeAction(this, {"zoomIn", tr("Zoom &In"), "zoom-in", QKeySequence::ZoomIn},
                                 [this] { chart_.zoom(1.5); }),
                      makeAction(this, {"fit", tr("Fit &Whole Plan"), "fit", Qt::CTRL | Qt::Key_0},
                                 [this] { chart_.fit(); })};
    zooms[1]->setShortcuts({zooms[1]->shortcut(), Qt::CTRL | Qt::Key_Equal});
    for (QAction* action : zooms)
        row->addWidget(makeToolButton(action));
    const QList<QAction*> looks = makeLookActions(drawing);
    QToolButton* more =
        makeToolButton(makeAction(this, {"chartMenu", tr("More for the Chart"), "more"}, [] {}));
    more->setMenu(new QMenu(more));
    more->setPopupMode(QToolButton::InstantPopup);
    addToMenu(*more->menu(), looks + QList<QAction*>{nullptr} + drawing.mid(1));
    row->addWidget(more);
    viewActions_ += zooms + looks;
}

void ChartTools::addFilter(JobFilter& filter) {
    auto* finder = new JobFinder(document_);
    show_ = makeComboBox("showJobs", {tr("All jobs"), tr("Late"), tr("At risk"), tr("On time"), tr("Begun")});
    show_->setAccessibleName(tr("Which jobs are shown"));
    layout()->addWidget(finder);
    layout()->addWidget(show_);
    connect(finder, &QLineEdit::textChanged, &filter, &JobFilter::setText);
    connect(show_, &QComboBox::currentIndexChanged, &filter,
            [&filter](int index) { filter.setShow(static_cast<JobFilter::Show>(index)); });
    connect(&filter, &JobFilter::cleared, this, [this, finder] {
        finder->clear();
        show_->setCurrentIndex(0);
    });
    connect(&filter, &JobFilter::changed, this, [this, &filter] { chart_.setShown(filter.shown()); });
    connect(finder, &JobFinder::found, this, [this](JobIndex job) {
        constexpr double tooSmallToRead = 60;
        if (static_cast<double>(document_.instance().totalTime(job)) * chart_.timeMap().pixelsPerStep() <
            tooSmallToRead)
            chart_.zoomToJob(job);
    });
    viewActions_ << makeAction(this, {"find", tr("&Find Job"), "find", QKeySequence::Find}, [finder] {
        finder->setFocus();
        finder->selectAll();
    });
}

void ChartTools::showOnly(JobFilter::Show show) {
    document_.select(std::nullopt);
    show_->setCurrentIndex(static_cast<int>(show));
}

QList<QAction*> ChartTools::makeLookActions(const QList<QAction*>& drawing) {
    QAction* hide = makeAction(this, {"hideIdleTime", tr("&Hide Time without Work")}, [] {});
    hide->setCheckable(true);
    hide->setChecked(QSettings().value("hideIdleTime", true).toBool());
    // Overtime is drawn on just the time that would be hidden.
    const auto apply = [this, hide, overtime = drawing.back()] {
        chart_.hideIdleTime(hide->isChecked() && !overtime->isChecked());
    };
    for (const QAction* action : {hide, drawing.back()})
        connect(action, &QAction::toggled, this, apply);
    connect(hide, &QAction::toggled, this, [](bool hidden) { QSettings().setValue("hideIdleTime", hidden); });
    apply();

    auto* colours = new QMenu(tr("&Colour By"), this);
    colours->setObjectName("colourBy");
    connect(colours, &QMenu::aboutToShow, this, [this, colours] { listColourings(*colours); });
    const QList ofDates{
        makeAction(this, {"zoomToday", tr("Zoom to To&day"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_D},
                   [this] { zoomToDays(false); }),
        makeAction(this, {"zoomWeek", tr("Zoom to This Wee&k"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_W},
                   [this] { zoomToDays(true); }),
        hide};
    connect(&document_, &Document::solutionChanged, this, [this, ofDates] {
        for (QAction* action : ofDates)
            action->setVisible(document_.instance().dating().has_value());
    });
    return ofDates + QList{colours->menuAction()};
}

void ChartTools::listColourings(QMenu& menu) {
    menu.clear();
    QList<std::pair<QString, ColourBy>> choices{{tr("Status"), {}}};
    if (!document_.instance().data().families.empty())
        choices.append({tr("Family"), {ColourBy::Kind::Family}});
    for (const NoteColumn& column : document_.instance().data().notes)
        choices.append({menuText(io::excerpt(column.header)), {ColourBy::Kind::Note, column.header}});
    for (const auto& [text, by] : choices) {
        QAction* action = menu.addAction(text, this, [this, chosen = by] { chart_.setColourBy(chosen); });
        action->setCheckable(true);
        action->setChecked(by == chart_.scene().colourBy());
    }
}

void ChartTools::zoomToDays(bool week) {
    const Instance& instance = document_.instance();
    const Dating& dating = instance.dating().value();
    // On a day off, it is the next day of work.
    Time working = endOfTime;
    for (const WorkClock& clock : instance.clocks())
        working = std::min(
            working, clock.resumeFrom(timeOnWallClock(document_.schedule()).value_or(instance.data().now)));
    std::int64_t day = dating.dayOf(working, instance.timeScale());
    day -= week ? weekdayOf(day) : 0;
    chart_.zoomTo({std::max<Time>(0, dating.midnightOf(day, instance.timeScale())),
                   dating.midnightOf(day + (week ? 7 : 1), instance.timeScale())},
                  0.01);
}

} // namespace jitflow::ui
