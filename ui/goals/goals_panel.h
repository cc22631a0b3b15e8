#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QVBoxLayout;

namespace jitflow::ui {

/// What a plan should be beyond its penalty, in plain words: safe, fair to late orders, and just in time.
class GoalsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit GoalsPanel(Document& document, QWidget* parent = nullptr);

    void showTradeoff();

signals:
    /// A goal has changed that the plan as it stands may not meet.
    void runWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addHeading(const QString& text);
    /// A switch, and below it a field after its label.
    QCheckBox* addSwitch(const QString& name, const QString& text, const QString& label = {},
                         QWidget* field = nullptr);
    QLabel* addNote(const QString& name);
    void addChoiceOfPlan();
    void addLateOrders();
    void addStarts();

    void showGoals();
    void showEffects();
    void storeSpread();
    void storeCap();
    void storeStarts();

    Document& document_;
    QVBoxLayout* layout_;
    QLabel* first_ = nullptr;
    QComboBox* then_ = nullptr;
    QCheckBox* varies_ = nullptr;
    QDoubleSpinBox* spread_ = nullptr;
    QCheckBox* capped_ = nullptr;
    QLineEdit* cap_ = nullptr;
    QCheckBox* overdueFirst_ = nullptr;
    QLabel* overdueEffect_ = nullptr;
    QCheckBox* late_ = nullptr;
    QLineEdit* buffer_ = nullptr;
    QLabel* lateEffect_ = nullptr;
    /// The plan whose effects are shown, or on their way.
    SchedulePtr described_;
    BackgroundTask overdueTask_;
    BackgroundTask lateTask_;
};

} // namespace jitflow::ui
