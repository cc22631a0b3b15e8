#include "ui/shell/generate_dialog.h"

#include "ui/common/form_fields.h"

#include <QFormLayout>
#include <QLabel>

namespace jitflow::ui {

GenerateDialog::GenerateDialog(QWidget* parent)
    : QDialog(parent), jobs_(makeSpinBox("jobs", 1, limits::jobs, 40)),
      machines_(makeSpinBox("machines", 1, limits::machines, 5)),
      k1_(makeRealSpinBox("k1", 0, WindowFactors::largest, WindowFactors().k1)),
      k2_(makeRealSpinBox("k2", 0, WindowFactors::largest, WindowFactors().k2)),
      seed_(makeSpinBox("seed", 0, std::numeric_limits<int>::max(), 1)),
      parallel_(makeSpinBox("parallel", 1, limits::machines, 1)), skips_(makeSpinBox("skips", 0, 100, 0)),
      families_(makeSpinBox("families", 0, limits::families, 0)) {
    setWindowTitle(tr("Generate a Plan"));
    auto* about = new QLabel(
        tr("Random jobs, as in the paper's experiments: times from 1 to 99, and weights from 1 to 10. "
           "Smaller k1 and k2 make a tighter plan. One seed always gives one plan."));
    about->setWordWrap(true);

    auto* form = new QFormLayout(this);
    form->addRow(about);
    form->addRow(tr("&Jobs (n)"), jobs_);
    form->addRow(tr("&Machines (m)"), machines_);
    form->addRow(tr("S&pread of the windows (k1)"), k1_);
    form->addRow(tr("&Width of the windows (k2)"), k2_);
    form->addRow(tr("Most machines side &by side"), parallel_);
    form->addRow(tr("S&kipped stages (%)"), skips_);
    form->addRow(tr("&Families, with changeovers"), families_);
    form->addRow(tr("&Seed"), seed_);
    form->addRow(makeDialogButtons(*this, tr("Generate")));
}

GeneratorSettings GenerateDialog::settings() const {
    return {jobs_->value(),
            machines_->value(),
            {k1_->value(), k2_->value()},
            static_cast<std::uint64_t>(seed_->value()),
            parallel_->value(),
            skips_->value() / 100.0,
            families_->value()};
}

} // namespace jitflow::ui
