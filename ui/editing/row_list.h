#pragma once

#include <QString>
#include <QWidget>

#include <utility>

class QVBoxLayout;
class QPushButton;

namespace jitflow::ui {

/// A short list of rows of fields, each with a button that removes it, over a button that adds one.
class RowList : public QWidget {
    Q_OBJECT

public:
    RowList(const QString& name, const QString& addText);

    void addRow(const QList<QWidget*>& fields);
    void clear();
    QList<QList<QWidget*>> rows() const;

signals:
    void rowWanted();

private:
    QVBoxLayout* layout_;
    QPushButton* add_;
    QList<std::pair<QWidget*, QList<QWidget*>>> rows_;
};

} // namespace jitflow::ui
