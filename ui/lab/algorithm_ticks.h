#pragma once

#include <QWidget>

#include <string>
#include <vector>

namespace jitflow::ui {

/// A check box for each solver, and for each plug-in of an opened experiment that is not known here.
class AlgorithmTicks : public QWidget {
    Q_OBJECT

public:
    AlgorithmTicks();

    /// Those that were shown keep their order, which is that of the tables' columns.
    std::vector<std::string> ticked() const;
    void showTicked(std::vector<std::string> names);

private:
    std::vector<std::string> order_;
};

} // namespace jitflow::ui
