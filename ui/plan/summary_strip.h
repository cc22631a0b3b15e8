#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace jitflow::ui {

/// The plan in one line, over a thin bar of its on-time, early and tardy shares.
class SummaryStrip : public QWidget {
    Q_OBJECT

public:
    explicit SummaryStrip(Document& document, QWidget* parent = nullptr);

    QString headline() const;

signals:
    /// The user has clicked the warning that no working hours are set.
    void hoursWanted();
    /// The same for the offer to put overdue jobs first, and for the chances.
    void goalsWanted();
    void detailsWanted();
    void lateJobsWanted();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showOutlook();

    Document& document_;
    QLabel* headline_;
    QLabel* outlook_;
    QLabel* caveat_;
    QLabel* method_;
};

} // namespace jitflow::ui
