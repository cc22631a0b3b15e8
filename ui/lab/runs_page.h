#pragma once

#include "ui/lab/lab_session.h"

#include <QWidget>

class QComboBox;
class QTableWidget;

namespace jitflow::ui {

/// The runs behind one point of the figures, or those in which one algorithm did worst.
class RunsPage : public QWidget {
    Q_OBJECT

public:
    explicit RunsPage(LabSession& session, QWidget* parent = nullptr);

    void showCell(const CellKey& cell);

signals:
    void runChosen(const jitflow::RunKey& key, bool inSteps);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// An entry of the box: a cell, or under the cell's objective the index of an algorithm.
    struct Selection {
        CellKey cell;
        std::optional<int> worstOf = {};

        bool operator==(const Selection&) const = default;
    };

    void offerSelections();
    std::vector<Run> runsOf(const Selection& selection) const;
    void refresh();
    void open(bool inSteps);
    void enableSteps();
    QStringList rowOf(const Run& run) const;

    LabSession& session_;
    QComboBox* selection_;
    QTableWidget* table_;
    QAction* steps_;
    std::vector<Selection> selections_;
    std::vector<Run> shown_;
};

} // namespace jitflow::ui
