#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;

namespace jitflow::ui {

class ManualPage;

/// The manual's pages, a list of them, and a search through them all.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    void open(const QString& page);

private:
    QLayout* createTools();
    void findNext();

    QListWidget* contents_;
    QLineEdit* search_;
    QLabel* remark_;
    ManualPage* page_;
};

} // namespace jitflow::ui
