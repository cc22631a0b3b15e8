#include "ui/trace/counterexample_dialog.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/step_text.h"
#include "ui/common/form_fields.h"
#include "ui/plugins/algorithm_box.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace jitflow::ui {

CounterexampleDialog::CounterexampleDialog(const std::vector<std::string>& names, const SolveOptions& options,
                                           QWidget* parent)
    : FormDialog(parent, tr("Find a Counterexample"), tr("Find")), options_{options.objective, options.hold},
      loser_(new AlgorithmBox("loser", tr("The algorithm that is to lose"), AlgorithmBox::Offer::WithSteps)),
      winner_(new AlgorithmBox("winner", tr("The algorithm that is to win"))),
      machines_(makeSpinBox("caseMachines", 1, CounterexampleRequest::mostMachines, 2)),
      earliest_(new QCheckBox(tr("Jobs may have &earliest dates"))),
      aim_(makeComboBox("aim", {tr("The smallest case"), tr("The worst ratio of the penalties")})),
      jobs_(makeSpinBox("caseJobs", 2, CounterexampleRequest::mostJobs, 5)),
      seconds_(makeSpinBox("caseSeconds", 1, 3600, 5)), status_(makeParagraph()) {
    addText(tr("It tries small plans under %1 · %2, shrinks the best one, and opens it here.")
                .arg(io::PlanText::objective(options.objective), io::PlanText::hold(options.hold)));
    loser_->showAlgorithm(names.front());
    winner_->showAlgorithm(names.size() > 1 ? names.back() : "exact");
    earliest_->setChecked(true);
    seconds_->setSuffix(tr(" s"));
    // A program of the user's is started anew for each plan.
    const auto suggestTime = [this] {
        seconds_->setValue(loser_->solver()->isPlugin() || winner_->solver()->isPlugin() ? 30 : 5);
    };
    for (const AlgorithmBox* box : {loser_, winner_})
        connect(box, &QComboBox::activated, this, suggestTime);
    suggestTime();
    form().addRow(tr("A case &where"), loser_);
    form().addRow(tr("&loses to"), winner_);
    form().addRow(tr("&Machines"), machines_);
    form().addRow(QString(), earliest_);
    form().addRow(tr("&Seek"), aim_);
    form().addRow(tr("&Jobs"), jobs_);
    form().addRow(tr("&Time limit"), seconds_);
    form().addRow(status_);
    jobs_->setEnabled(false);
    connect(aim_, &QComboBox::currentIndexChanged, jobs_, &QWidget::setEnabled);
    connect(&task_, &BackgroundTask::failed, this, &FormDialog::showProblem);
    connect(&task_, &BackgroundTask::runningChanged, this,
            [this](bool running) { status_->setText(running ? tr("Searching…") : QString()); });
}

void CounterexampleDialog::accept() {
    if (loser_->solver() == winner_->solver()) {
        showProblem(tr("An algorithm cannot lose against itself."));
        return;
    }
    options_.timeLimit = seconds_->value();
    const CounterexampleRequest asked{loser_->solver(),
                                      winner_->solver(),
                                      options_,
                                      machines_->value(),
                                      earliest_->isChecked(),
                                      aim_->currentIndex() == 1 ? std::optional(jobs_->value())
                                                                : std::nullopt};
    task_.start(
        [asked](const BackgroundTask::Channel& channel) {
            CounterexampleRequest request = asked;
            request.stop = channel.stop;
            return findCounterexample(request);
        },
        [this, asked](const CounterexampleSearch& search) {
            const QString summary = io::StepText::counterexample(asked, search);
            if (!search.found) {
                showProblem(summary);
                return;
            }
            done(Accepted);
            emit found(*search.found, summary);
        });
}

} // namespace jitflow::ui
