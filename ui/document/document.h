#pragma once

#include "core/io/wording/plan_text.h"
#include "core/project/draft.h"
#include "core/project/project.h"
#include "ui/common/background_task.h"
#include "ui/document/forecast.h"

#include <QObject>
#include <QString>
#include <QUndoStack>

#include <algorithm>
#include <functional>
#include <optional>

namespace jitflow::ui {

/// Owns the open project, its undo history and the selection. Views listen to it, not to each other.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    bool hasPlan() const { return !project_.scenarios.empty(); }
    const QString& title() const { return title_; }
    QString caption() const { return io::PlanText::caption(title_, project()); }
    /// With the plan that a running solver has reached.
    const Project& project() const { return project_; }
    /// These four need a plan.
    const Scenario& scenario() const { return project_.scenario(); }
    const Solution& solution() const { return scenario().solution; }
    const Schedule& schedule() const { return scenario().schedule(); }
    const Instance& instance() const { return scenario().instance(); }
    const RunSettings& settings() const { return hasPlan() ? scenario().settings : firstSettings_; }

    /// Of the plan that is shown, or null until that has been worked out in the background.
    const Forecast* forecast() const;
    std::shared_ptr<const Risk> risk() const { return forecast() ? forecast()->risk : nullptr; }

    /// Starts a new history.
    void open(const QString& title, Project project);
    void setTitle(const QString& title);

    /// Each of these is one step of the history, under the name `what`. They end a run first. If they throw,
    /// nothing else has changed.
    void change(const QString& what, const std::function<void(Project&)>& apply);
    /// Re-times the current sequence. `apply` may run on another thread. If it changes anything, `also`
    /// belongs to the same step.
    void edit(const QString& what, const std::function<void(Draft&)>& apply,
              const std::function<void(Project&)>& also = {});
    /// For an edit that changes no job's finish, so that what the solver has proven still holds.
    void retime(const QString& what, const std::function<void(Draft&)>& apply);
    void resequence(const QString& what, Decisions decisions);
    void setSolution(const QString& what, Solution solution);
    /// For callers that have no place of their own for a message: what `work` throws goes to `failed`.
    bool attempt(const std::function<void()>& work);

    /// A run goes on meanwhile.
    void setSettings(const RunSettings& settings);
    void showScenario(int index);

    /// A run shows its plans as it goes, and all of them make one step. The first run of a file that was just
    /// opened makes none.
    void beginRun(const QString& what, bool opening);
    void showProgress(Solution solution);
    bool running() const { return running_; }
    /// Also makes the solver stop.
    void endRun();

    const QUndoStack& history() const { return history_; }
    bool canUndo() const { return history_.canUndo() || beforeRun_; }
    QString undoText() const { return beforeRun_ ? runName_ : history_.undoText(); }
    void undo();
    void redo();
    bool modified() const { return !history_.isClean() || (beforeRun_ && !openingRun_); }
    void setModified(bool modified);

    std::optional<JobIndex> selection() const { return selection_; }
    /// The selection, and the jobs that were picked along with it, as they stand in the sequence.
    JobList selectedJobs() const;
    void select(std::optional<JobIndex> job);
    void selectMany(JobIndex job, JobList others);
    /// The one that was pointed at last.
    MachineIndex selectedMachine() const {
        return std::min(machine_, MachineIndex(instance().machineCount() - 1));
    }
    void selectMachine(MachineIndex machine) { machine_ = machine; }
    void selectStage(StageIndex stage) { machine_ = instance().machinesAt(stage).first; }

signals:
    /// Other jobs altogether. `solutionChanged` follows.
    void planOpened();
    void solutionChanged();
    void settingsChanged();
    void forecastChanged();
    /// Anything that is saved, or whether it has been.
    void projectChanged();
    /// A step has been added to the history.
    void changed();
    void selectionChanged();

    /// The first comes whenever a run would have to end, and the second after one has.
    void runEnded();
    void runFinished();
    void failed(const QString& message);

private:
    class Step;

    void show(Project project);
    void followSelection(const Instance& before);
    std::optional<Solution> edited(const QString& what, const std::function<void(Draft&)>& apply);
    void refreshForecast();

    QString title_;
    Project project_;
    RunSettings firstSettings_;
    QUndoStack history_;
    /// Set from a run's first plan until its end.
    std::optional<Solution> beforeRun_;
    QString runName_;
    bool running_ = false;
    bool openingRun_ = false;
    std::optional<JobIndex> selection_;
    JobList alsoSelected_;
    MachineIndex machine_ = {};
    std::optional<Forecast> forecast_;
    BackgroundTask forecasting_;
};

} // namespace jitflow::ui
