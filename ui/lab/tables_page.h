#pragma once

#include "core/io/results/report_table.h"
#include "ui/lab/lab_session.h"

#include <QTextBrowser>

namespace jitflow::ui {

/// Some of an experiment's tables, kept up to date while they are in view.
class TablesPage : public QTextBrowser {
    Q_OBJECT

public:
    using Source = QList<io::ReportTable> (*)(const ExperimentSummary&, bool withPublished);
    TablesPage(LabSession& session, Source tables, QWidget* parent = nullptr);

    void showPublished(bool shown);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    QString tableHtml(const io::ReportTable& table) const;

    LabSession& session_;
    Source source_;
    bool published_ = false;
};

} // namespace jitflow::ui
