#include "ui/lab/figures_page.h"

#include "ui/common/form_fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace jitflow::ui {

FiguresPage::FiguresPage(LabSession& session, QWidget* parent)
    : QWidget(parent), session_(session),
      measure_(makeComboBox("measure", {tr("Time"), tr("Penalty"), tr("Performance profile")})),
      logarithmic_(new QCheckBox(tr("Logarithmic"))), spread_(new QCheckBox(tr("Spread"))),
      notes_(new QLabel) {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    for (int index = 0; index < std::ssize(charts_); ++index) {
        charts_[index] = new CurveChart;
        charts_[index]->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid->addWidget(charts_[index], index / 2, index % 2);
        connect(charts_[index], &CurveChart::pointClicked, this, [this, index](int curve, int point) {
            const Figure& figure = figures_[index];
            if (!options().profile)
                emit cellChosen({figure.objective, figure.machines,
                                 static_cast<int>(figure.plot.curves[curve].points[point].x)});
        });
    }
    notes_->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(createOptions());
    layout->addLayout(grid, 1);
    layout->addWidget(notes_);

    connect(&session, &LabSession::opened, this, &FiguresPage::offerMachines);
    connect(&session, &LabSession::resultsChanged, this, &FiguresPage::refresh);
    onPaletteChange(*this, [this] { refresh(); });
}

QLayout* FiguresPage::createOptions() {
    auto* row = new QHBoxLayout;
    measure_->setAccessibleName(tr("What is plotted"));
    row->addWidget(measure_);
    connect(measure_, &QComboBox::activated, this, [this](int index) {
        logarithmic_->setChecked(index == 0);
        for (QWidget* bySize :
             std::initializer_list<QWidget*>{machines_[0], machines_[1], logarithmic_, spread_})
            bySize->setVisible(index < 2);
        refresh();
    });
    for (QComboBox*& box : machines_) {
        box = makeComboBox(&box == machines_.data() ? "firstMachines" : "secondMachines", {});
        box->setAccessibleName(tr("Machines"));
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addWidget(box);
        connect(box, &QComboBox::activated, this, &FiguresPage::refresh);
    }
    logarithmic_->setChecked(true);
    spread_->setObjectName("spread");
    for (QCheckBox* box : {logarithmic_, spread_}) {
        row->addWidget(box);
        connect(box, &QCheckBox::clicked, this, &FiguresPage::refresh);
    }
    row->addStretch();
    return row;
}

FigureOptions FiguresPage::options() const {
    return {measure_->currentIndex() == 1,
            logarithmic_->isChecked(),
            spread_->isChecked() && spread_->isVisibleTo(this),
            published_,
            measure_->currentIndex() == 2,
            std::pair(machines_[0]->currentData().toInt(), machines_[1]->currentData().toInt())};
}

void FiguresPage::showPublished(bool shown) {
    published_ = shown;
    refresh();
}

void FiguresPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void FiguresPage::offerMachines() {
    const ExperimentSettings& settings = session_.summary()->settings();
    const auto [few, many] = defaultFigureMachines(settings);
    for (QComboBox* box : machines_) {
        box->clear();
        for (const int machines : settings.machines)
            box->addItem(QString("m = %1").arg(machines), machines);
        box->setCurrentIndex(box->findData(box == machines_[0] ? few : many));
    }
}

void FiguresPage::refresh() {
    if (!isVisible() || !session_.summary())
        return;
    figures_ = experimentFigures(*session_.summary(), options(), ChartColours::matching(palette()));
    for (int index = 0; index < std::ssize(charts_); ++index) {
        charts_[index]->setVisible(index < figures_.size());
        if (index < figures_.size()) {
            charts_[index]->setPlot(figures_[index].plot);
            charts_[index]->setAccessibleName(figures_[index].plot.title);
        }
    }
    notes_->setText(figureCaption(*session_.summary(), options(), figures_));
}

} // namespace jitflow::ui
