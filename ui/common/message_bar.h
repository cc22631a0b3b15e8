#pragma once

#include <QFrame>

class QLabel;

namespace jitflow::ui {

/// Shows an error or a notice above the work, where it can be read and copied without blocking anything.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    explicit MessageBar(QWidget* parent = nullptr);

    void showError(const QString& message);
    void showNotice(const QString& message);
    /// An error is of one attempt, and goes when the next one works. A notice stays.
    void hideError();
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showMessage(const QString& message, bool error);

    QLabel* label_;
    bool error_ = false;
};

} // namespace jitflow::ui
