#pragma once

#include "ui/lab/lab_session.h"

#include <QWidget>

class QComboBox;
class QTableWidget;

namespace jitflow::ui {

/// The runs behind one point of the figures.
class RunsPage : public QWidget {
    Q_OBJECT

public:
    explicit RunsPage(LabSession& session, QWidget* parent = nullptr);

    void showCell(const CellKey& cell);

signals:
    void runChosen(const jitflow::RunKey& key);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void offerCells();
    void refresh();
    QStringList rowOf(const Run& run) const;

    LabSession& session_;
    QComboBox* cell_;
    QTableWidget* table_;
    std::vector<CellKey> cells_;
    std::vector<Run> shown_;
};

} // namespace jitflow::ui
