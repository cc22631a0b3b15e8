#pragma once

#include <QDialog>
#include <QString>
#include <QWidget>

#include <functional>

class QFormLayout;
class QLineEdit;

namespace jitflow::ui {

class MessageBar;

/// Fields in a form, and a button that acts on them. If that throws, the dialog says why and stays open with
/// all that was typed.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& title, QString acceptText);

    QFormLayout& form() { return *form_; }
    void addText(const QString& text);
    QLineEdit* addField(const QString& name, const QString& label, const QString& text = {});
    /// Returns whether the action was carried out.
    bool run(std::function<void()> action);
    /// Shows what the work throws, and returns whether it threw nothing.
    bool attempt(const std::function<void()>& work);

    void showProblem(const QString& message);

    void accept() override;

private:
    QFormLayout* form_;
    MessageBar* problem_;
    QString acceptText_;
    std::function<void()> action_;
};

} // namespace jitflow::ui
