#pragma once

#include "core/explain/promise.h"
#include "ui/common/background_task.h"
#include "ui/common/form_dialog.h"
#include "ui/document/document.h"

#include <QString>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;
class QLineEdit;

namespace jitflow::ui {

/// Takes a new order's work, says as it is typed what date can be promised, and adds the order to the plan.
class PromiseDialog : public FormDialog {
    Q_OBJECT

public:
    PromiseDialog(Document& document, QWidget* parent);

    /// Returns whether the order was taken.
    bool ask();
    /// Whether it was taken for a date that its plan does not meet yet.
    bool needsRun() const;

private:
    /// A date, and the plan that keeps it.
    struct Offer {
        SchedulePtr plan;
        Time date = 0;
    };

    void addProductFields();
    void addTimeFields();
    bool byProduct() const;
    void startOver();
    /// The plan with the order as its last job, due when it is wanted. Throws InputError.
    SchedulePtr withOrder() const;
    void think();
    void showPromise(const Promise& promise);
    void offer(const QString& text, const SchedulePtr& plan, Time date);
    void take();

    Document& document_;
    QLineEdit* name_;
    /// Only if the plan has routings. The last item is for an order with times of its own.
    QComboBox* product_ = nullptr;
    QLineEdit* quantity_ = nullptr;
    QList<QLineEdit*> times_;
    /// Only if the plan has families.
    QLineEdit* family_ = nullptr;
    QLineEdit* release_ = nullptr;
    QLineEdit* wanted_ = nullptr;
    QLineEdit* weight_ = nullptr;
    QLabel* verdict_;
    QListWidget* offers_;
    /// By row of the offers. A null plan stands for making room at the cost of other jobs.
    QList<Offer> plans_;
    QTimer pause_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
