#pragma once

#include "ui/common/background_task.h"
#include "ui/document/document.h"

#include <QObject>

#include <optional>
#include <vector>

namespace jitflow::ui {

/// Solves or re-times the open plan in the background, and puts the result into the document.
class SolverRunner : public QObject {
    Q_OBJECT

public:
    explicit SolverRunner(Document& document, QObject* parent = nullptr);

    /// `opening` marks the first run of a file, which is no unsaved work.
    void run(bool opening = false);
    /// Regains the best penalty with the fewest jobs moved, whatever algorithm and second goal are chosen.
    void repair();
    /// Makes a scenario of the current data for each solver. One that such a run has made before, and that
    /// has not been touched, is replaced.
    void runIntoScenarios(const std::vector<const Solver*>& chosen);
    /// Times the current sequence with no holding, or goes back to holding it.
    void showWithoutHolding(bool unheld);
    /// Takes over a plan that the user has chosen.
    void adopt(const SchedulePtr& schedule);

    BackgroundTask& task() { return task_; }

signals:
    void runStarted();
    /// What a repair has done, in a sentence.
    void repaired(const QString& summary);
    /// A better plan or bound of an anytime solver, and at last its result.
    void progressed(const jitflow::Solution& solution);

private:
    void show(const Solution& solution);

    Document& document_;
    BackgroundTask task_;
    std::optional<Solution> held_;
};

} // namespace jitflow::ui
