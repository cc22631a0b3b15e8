#pragma once

#include "core/project/draft.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QTableView;

namespace jitflow::ui {

class CalendarForm;
class ChangeoverModel;

/// The fields of one machine of a draft, and of its stage.
class StageForm : public QWidget {
    Q_OBJECT

public:
    explicit StageForm(Draft& draft);

    /// `hoursForAll` is as for CalendarForm.
    void showMachine(MachineIndex machine, bool hoursForAll = false);
    /// Puts what has been typed into the draft. Throws InputError.
    void store();

    /// The header of the column of notes that has become the jobs' families, if one has.
    const std::string& familyColumn() const { return familyColumn_; }

signals:
    void failed(const QString& message);

protected:
    /// The matrix's keys for pasting and clearing.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeRulesPage();
    QWidget* makeChangeoverPage();
    void offerFamilyColumns(QFormLayout& fields);
    void paste();

    Draft& draft_;
    MachineIndex shown_ = {};
    QFormLayout* names_;
    QLineEdit* stageName_;
    QLineEdit* machineName_;
    CalendarForm* calendar_;
    QLineEdit* speed_;
    QLineEdit* wait_;
    QLineEdit* spread_;
    QComboBox* breaks_;
    QLineEdit* family_;
    QCheckBox* needsJob_;
    ChangeoverModel* changeovers_;
    QTableView* matrix_;
    std::string familyColumn_;
};

} // namespace jitflow::ui
