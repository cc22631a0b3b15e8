#pragma once

#include "ui/document/explainer.h"

#include <QTextBrowser>

namespace jitflow::ui {

/// All about the selected job, or about the whole plan when none is selected.
class JobPanel : public QTextBrowser {
    Q_OBJECT

public:
    JobPanel(Document& document, const Explainer& explainer, QWidget* parent = nullptr);

signals:
    void proposalChosen(const jitflow::SchedulePtr& schedule);

private:
    void refresh();
    QString planPage() const;
    QString movesText() const;
    QString jobPage(JobIndex index);
    QString explanationText();

    Document& document_;
    const Explainer& explainer_;
    /// What the links on the page would apply.
    QList<SchedulePtr> proposals_;
};

} // namespace jitflow::ui
