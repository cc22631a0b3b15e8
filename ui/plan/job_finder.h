#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace jitflow::ui {

/// Its text filters the jobs. Enter selects the job of that name, and then each other one whose name holds
/// the text.
class JobFinder : public QLineEdit {
    Q_OBJECT

public:
    explicit JobFinder(Document& document, QWidget* parent = nullptr);

signals:
    void found(jitflow::JobIndex job);

private:
    void findNext();
    std::optional<JobIndex> nextMatch() const;

    Document& document_;
    bool textIsNew_ = true;
};

} // namespace jitflow::ui
