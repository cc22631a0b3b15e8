#pragma once

#include "core/timing/load.h"
#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QLabel;

namespace jitflow::ui {

class LoadChart;

/// For each stage, the work that is due against the hours there are.
class CapacityView : public QWidget {
    Q_OBJECT

public:
    explicit CapacityView(Document& document, QWidget* parent = nullptr);

    QAction* adviseAction() const { return advise_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showLoad(const Instance& instance, const Load& load);

    Document& document_;
    QLabel* headline_;
    QLabel* key_;
    QComboBox* period_;
    QAction* advise_;
    QGridLayout* grid_;
    QList<LoadChart*> charts_;
    /// The load does not depend on the sequence, so a run leaves it as it is.
    InstancePtr shown_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
