#pragma once

#include <QMainWindow>
#include <QMap>

class QSplitter;

namespace jitflow::ui {

/// Keeps a window's size and place, and the splitters in it, from one start to the next.
class WindowLayout {
public:
    /// Restores what was saved. The window must be complete, and each of its splitters have a name of its
    /// own.
    explicit WindowLayout(QMainWindow& window);

    void save() const;
    /// Puts the splitters back where they were at the first start.
    void reset();

private:
    QMainWindow& window_;
    QMap<QSplitter*, QByteArray> firstStates_;
};

} // namespace jitflow::ui
