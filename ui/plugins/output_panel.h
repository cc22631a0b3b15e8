#pragma once

#include <QDockWidget>

class QPlainTextEdit;

namespace jitflow::ui {

/// What the user's heuristics write to their error output. It opens when there is some, and is emptied when a
/// script is saved.
class OutputPanel : public QDockWidget {
    Q_OBJECT

public:
    explicit OutputPanel(QWidget* parent = nullptr);

private:
    void add(const QString& name, const QString& text);

    QPlainTextEdit* text_;
    QString speaker_;
};

} // namespace jitflow::ui
