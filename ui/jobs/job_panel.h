#pragma once

#include "ui/document/document.h"

#include <QTextBrowser>

namespace jitflow::ui {

/// All about the selected job, or about the whole plan when none is selected.
class JobPanel : public QTextBrowser {
    Q_OBJECT

public:
    explicit JobPanel(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    QString planPage() const;
    QString jobPage(JobIndex index) const;

    Document& document_;
};

} // namespace jitflow::ui
