#pragma once

#include "ui/lab/figures.h"
#include "ui/lab/lab_session.h"

class QCheckBox;
class QComboBox;
class QLabel;

namespace jitflow::ui {

/// The figures two by two, under their options.
class FiguresPage : public QWidget {
    Q_OBJECT

public:
    explicit FiguresPage(LabSession& session, QWidget* parent = nullptr);

    CurveChart& chart(int index) const { return *charts_[index]; }
    FigureOptions options() const;
    void showPublished(bool shown);

signals:
    void cellChosen(const jitflow::CellKey& cell);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* createOptions();
    void offerMachines();
    void refresh();

    LabSession& session_;
    QComboBox* measure_;
    std::array<QComboBox*, 2> machines_{};
    QCheckBox* logarithmic_;
    QCheckBox* spread_;
    bool published_ = false;
    std::array<CurveChart*, 4> charts_{};
    QList<Figure> figures_;
    QLabel* notes_;
};

} // namespace jitflow::ui
