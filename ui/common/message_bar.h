#pragma once

#include <QFrame>

class QLabel;
class QHBoxLayout;

namespace jitflow::ui {

/// Shows an error or a notice above the work, where it can be read and copied without blocking anything.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    explicit MessageBar(QWidget* parent = nullptr);

    void showError(const QString& message);
    void showNotice(const QString& message);
    /// A notice of what one command has done.
    void showOutcome(const QString& message);
    /// Adds a button beside the present message.
    void offer(QAction& action);
    /// An error or an outcome is of one command, and goes with the next. Any other notice stays.
    void hidePassing();
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showMessage(const QString& message, bool error);

    QLabel* label_;
    QHBoxLayout* offers_;
    bool error_ = false;
    bool passing_ = false;
};

} // namespace jitflow::ui
