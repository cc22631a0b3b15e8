#pragma once

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace jitflow::ui {

/// Stands in for a view that has nothing to show yet, and says what to do next.
class EmptyView : public QWidget {
    Q_OBJECT

public:
    explicit EmptyView(const QString& title = {}, const QString& advice = {}, QWidget* parent = nullptr);

    void setText(const QString& title, const QString& advice = {});
    /// Adds a button for each.
    void offer(const QList<QAction*>& actions);

private:
    QLabel* title_;
    QLabel* advice_;
    QHBoxLayout* buttons_;
};

} // namespace jitflow::ui
