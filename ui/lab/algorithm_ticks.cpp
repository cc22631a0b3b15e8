#include "ui/lab/algorithm_ticks.h"

#include "core/io/wording/plan_text.h"
#include "core/solvers/registry.h"
#include "ui/plugins/plugins.h"

#include <QCheckBox>
#include <QGridLayout>

namespace jitflow::ui {

AlgorithmTicks::AlgorithmTicks() {
    (new QGridLayout(this))->setSpacing(2);
    layout()->setContentsMargins({});
    connect(&Plugins::instance(), &Plugins::changed, this, [this] {
        std::vector<std::string> names = ticked();
        std::erase_if(names, [](const std::string& name) { return !findSolver(name); });
        showTicked(names);
    });
}

std::vector<std::string> AlgorithmTicks::ticked() const {
    std::vector<std::string> names = order_;
    for (const QCheckBox* box : findChildren<QCheckBox*>()) {
        const std::string name = box->objectName().toStdString();
        if (!box->isChecked())
            std::erase(names, name);
        else if (std::find(names.begin(), names.end(), name) == names.end())
            names.push_back(name);
    }
    return names;
}

void AlgorithmTicks::showTicked(std::vector<std::string> names) {
    constexpr int columns = 3;
    order_ = std::move(names);
    qDeleteAll(findChildren<QCheckBox*>());
    QStringList offered = io::PlanText::solverNames();
    for (const std::string& name : order_)
        offered << QString::fromStdString(name);
    offered.removeDuplicates();
    for (int index = 0; index < offered.size(); ++index) {
        const std::string name = offered[index].toStdString();
        const Solver* solver = findSolver(name);
        auto* box = new QCheckBox(fontMetrics().elidedText(io::PlanText::algorithm(name), Qt::ElideMiddle,
                                                           8 * fontMetrics().height()));
        box->setObjectName(offered[index]);
        box->setToolTip(solver ? io::PlanText::description(*solver)
                               : tr("It is not among your heuristics here."));
        box->setChecked(std::find(order_.begin(), order_.end(), name) != order_.end());
        qobject_cast<QGridLayout*>(layout())->addWidget(box, index / columns, index % columns);
    }
}

} // namespace jitflow::ui
