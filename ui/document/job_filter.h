#pragma once

#include "ui/document/document.h"

namespace jitflow::ui {

/// Which of the document's jobs the chart and the table show. The selected job is always among them.
class JobFilter : public QObject {
    Q_OBJECT

public:
    /// Late is early or tardy.
    enum class Show { All, Late, AtRisk, OnTime, Begun };

    /// Make it before the views, so that it follows the document first.
    JobFilter(Document& document, QObject* parent);

    /// In a job's name, its notes or its family.
    void setText(const QString& text);
    void setShow(Show show);
    Show show() const { return show_; }

    /// By job, or null for all.
    std::shared_ptr<const std::vector<bool>> shown() const;

signals:
    void changed();
    /// Another plan has been opened.
    void cleared();

private:
    void refresh();

    Document& document_;
    QString text_;
    Show show_ = Show::All;
    std::shared_ptr<const std::vector<bool>> shown_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
