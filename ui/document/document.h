#pragma once

#include "core/solvers/solver.h"

#include <QObject>

namespace jitflow::ui {

/// What the next run will do.
struct RunSettings {
    const Solver* solver = &defaultSolver();
    SolveOptions options = {};

    bool operator==(const RunSettings&) const = default;
};

/// Owns the open plan and the selection. Views listen to it, not to each other.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    bool hasPlan() const { return solution_.schedule != nullptr; }
    const QString& title() const { return title_; }
    /// These three need a plan.
    const Solution& solution() const { return solution_; }
    const Schedule& schedule() const { return *solution_.schedule; }
    const Instance& instance() const { return schedule().instance(); }

    const RunSettings& settings() const { return settings_; }
    std::optional<JobIndex> selection() const { return selection_; }

    void openPlan(const QString& title, Solution solution);
    void setSolution(Solution solution);
    void setSettings(const RunSettings& settings);
    void select(std::optional<JobIndex> job);

signals:
    /// Other jobs altogether. `solutionChanged` follows.
    void planOpened();
    void solutionChanged();
    void settingsChanged();
    void selectionChanged();

private:
    QString title_;
    Solution solution_;
    RunSettings settings_;
    std::optional<JobIndex> selection_;
};

} // namespace jitflow::ui
