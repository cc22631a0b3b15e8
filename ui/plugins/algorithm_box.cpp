#include "ui/plugins/algorithm_box.h"

#include "core/io/wording/plan_text.h"
#include "core/solvers/registry.h"
#include "ui/plugins/plugins.h"

#include <QAbstractItemView>

namespace jitflow::ui {

AlgorithmBox::AlgorithmBox(const QString& name, const QString& title, Offer offer, QString noneText)
    : offer_(offer), noneText_(std::move(noneText)) {
    setObjectName(name);
    setAccessibleName(title);
    setToolTip(title);
    setMaxVisibleItems(24);
    // A long name of the user's must not push other controls out of view.
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(9);
    connect(this, &QComboBox::currentIndexChanged, this,
            [this] { shown_ = currentData().toString().toStdString(); });
    connect(&Plugins::instance(), &Plugins::changed, this, &AlgorithmBox::refill);
    refill();
}

void AlgorithmBox::refill() {
    const QSignalBlocker blocker(this);
    clear();
    if (!noneText_.isEmpty())
        addItem(noneText_, "");
    for (const Solver& solver : solvers()) {
        if (offer_ == Offer::WithSteps && !solver.pseudocode)
            continue;
        addItem(io::PlanText::algorithm(solver.name), QString::fromStdString(solver.name));
        setItemData(count() - 1, io::PlanText::description(solver), Qt::ToolTipRole);
    }
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + fontMetrics().height());
    showAlgorithm(std::string(shown_));
}

const Solver* AlgorithmBox::solver() const {
    return findSolver(currentData().toString().toStdString());
}

void AlgorithmBox::showAlgorithm(std::string_view name) {
    const QSignalBlocker blocker(this);
    shown_ = name;
    setPlaceholderText(io::PlanText::algorithm(name));
    setCurrentIndex(findData(QString::fromStdString(shown_)));
}

} // namespace jitflow::ui
