#include "ui/common/form_dialog.h"

#include "core/io/wording/input_text.h"
#include "ui/common/form_fields.h"
#include "ui/common/message_bar.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QVBoxLayout>

#include <algorithm>
#include <utility>

namespace jitflow::ui {

FormDialog::FormDialog(QWidget* parent, const QString& title, QString acceptText)
    : QDialog(parent), form_(new QFormLayout), problem_(new MessageBar(this)),
      acceptText_(std::move(acceptText)) {
    setWindowTitle(title);
    setMinimumWidth(32 * fontMetrics().height() * 3 / 4);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form_, 1);
    layout->addWidget(problem_);
}

void FormDialog::addText(const QString& text) {
    form_->addRow(makeParagraph(text));
}

QLineEdit* FormDialog::addField(const QString& name, const QString& label, const QString& text) {
    QLineEdit* field = makeLineEdit(name);
    field->setText(text);
    field->selectAll();
    form_->addRow(label, field);
    return field;
}

bool FormDialog::run(std::function<void()> action) {
    action_ = std::move(action);
    // Added last, so that the focus starts at the first field.
    layout()->addWidget(makeDialogButtons(*this, acceptText_));
    return exec() == Accepted;
}

bool FormDialog::attempt(const std::function<void()>& work) {
    try {
        work();
        problem_->hide();
        return true;
    } catch (const std::exception& error) {
        showProblem(io::InputText::failure(error));
        return false;
    }
}

void FormDialog::showProblem(const QString& message) {
    problem_->showError(message);
    if (isVisible())
        resize(width(), std::max(height(), heightForWidth(width())));
}

void FormDialog::accept() {
    if (attempt(action_))
        QDialog::accept();
}

} // namespace jitflow::ui
