#include "ui/document/document.h"

#include "core/io/wording/input_text.h"
#include "ui/common/waiting.h"
#include "ui/document/checked_draft.h"

#include <QUndoCommand>

#include <thread>
#include <utility>

namespace jitflow::ui {

/// Swaps the project for the one before or after it. What they have in common is shared, not copied.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& what, Project before, Project after, bool ofSettings = false)
        : QUndoCommand(what), document_(document), before_(std::move(before)), after_(std::move(after)),
          ofSettings_(ofSettings) {}

    void undo() override { document_.show(before_); }
    void redo() override {
        // The caller shows a new step itself, once the history has it.
        if (!std::exchange(fresh_, false))
            document_.show(after_);
    }
    int id() const override { return ofSettings_ ? 1 : -1; }
    bool mergeWith(const QUndoCommand* other) override {
        const Project& next = static_cast<const Step*>(other)->after_;
        if (next.current != after_.current)
            return false;
        after_ = next;
        setObsolete(after_.scenario().settings == before_.scenario().settings);
        return true;
    }

private:
    Document& document_;
    Project before_;
    Project after_;
    bool ofSettings_;
    bool fresh_ = true;
};

Document::Document(QObject* parent) : QObject(parent) {
    connect(this, &Document::solutionChanged, this, &Document::refreshForecast);
    connect(this, &Document::settingsChanged, this, &Document::refreshForecast);
}

const Forecast* Document::forecast() const {
    const bool current = hasPlan() && forecast_ && forecast_->schedule == solution().schedule;
    return current ? &*forecast_ : nullptr;
}

void Document::refreshForecast() {
    if (!hasPlan() || (forecast() && (forecast_->risk != nullptr) == showsChances(scenario())))
        return;
    forecast_.reset();
    const auto work = [shown = scenario()](const auto& channel) {
        // On a large plan, the window needs the processor first.
        if (shown.instance().jobCount() > 500)
            std::this_thread::sleep_for(std::chrono::milliseconds(60));
        return forecastOf(shown, channel.stop);
    };
    forecasting_.start(work, [this](Forecast found) {
        forecast_ = std::move(found);
        emit forecastChanged();
    });
}

void Document::open(const QString& title, Project project) {
    beforeRun_.reset();
    endRun();
    select(std::nullopt);
    title_ = title;
    project_ = std::move(project);
    history_.clear();
    // A step can hold a copy of all the data, so a very large plan gets fewer.
    history_.setUndoLimit(
        std::clamp(50'000'000 / instance().jobCount() / (instance().machineCount() + 6), 3, 10'000));
    emit planOpened();
    emit settingsChanged();
    emit solutionChanged();
    emit projectChanged();
}

void Document::setTitle(const QString& title) {
    title_ = title;
    emit projectChanged();
}

void Document::show(Project project) {
    const Scenario before = std::exchange(project_, std::move(project)).scenario();
    const std::optional<JobIndex> selected = selection_;
    if (&before.instance() != &instance())
        followSelection(before.instance());
    if (before.settings != settings())
        emit settingsChanged();
    emit solutionChanged();
    if (selected != selection_)
        emit selectionChanged();
    emit projectChanged();
}

void Document::followSelection(const Instance& before) {
    if (!selection_ || before.data().jobNames == instance().data().jobNames)
        return;
    alsoSelected_.clear();
    const std::optional<JobIndex> namesake = instance().findJob(before.jobName(*selection_));
    // Without one, and with as many jobs as before, it has been renamed.
    if (namesake || before.jobCount() != instance().jobCount())
        selection_ = namesake;
}

void Document::change(const QString& what, const std::function<void(Project&)>& apply) {
    endRun();
    Project next = project_;
    apply(next);
    history_.push(new Step(*this, what, project_, next));
    show(std::move(next));
    emit changed();
}

/// Nothing if the edit leaves all as it was.
std::optional<Solution> Document::edited(const QString& what, const std::function<void(Draft&)>& apply) {
    endRun();
    std::optional<Solution> result;
    waitFor(what, [&, schedule = solution().schedule] {
        Draft draft(schedule);
        apply(draft);
        result = finishChecked(std::move(draft));
        if (result->schedule->decisions() == schedule->decisions() &&
            result->schedule->instance().data() == schedule->instance().data())
            result.reset();
    });
    return result;
}

void Document::edit(const QString& what, const std::function<void(Draft&)>& apply,
                    const std::function<void(Project&)>& also) {
    if (std::optional<Solution> result = edited(what, apply))
        change(what, [&](Project& project) {
            project.scenario().solution = std::move(*result);
            if (also)
                also(project);
        });
}

void Document::retime(const QString& what, const std::function<void(Draft&)>& apply) {
    std::optional<Solution> result = edited(what, apply);
    if (!result)
        return;
    // Decimals in a buffer make the plan's steps finer, which changes how its times are rounded.
    if (result->schedule->instance().timeScale() == instance().timeScale())
        result = {solution().algorithm, result->schedule,   solution().lowerBound,  solution().acceptedCount,
                  solution().seconds,   solution().stopped, result->expectedPenalty};
    setSolution(what, std::move(*result));
}

void Document::resequence(const QString& what, Decisions decisions) {
    if (decisions == schedule().decisions())
        return;
    endRun();
    Solution moved;
    waitFor(what, [&, before = solution().schedule] {
        moved = evaluate(before->instancePtr(), std::move(decisions), before->hold(), before->objective());
    });
    setSolution(what, std::move(moved));
}

void Document::setSolution(const QString& what, Solution solution) {
    change(what, [&](Project& project) { project.scenario().solution = std::move(solution); });
}

bool Document::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        emit failed(io::InputText::failure(error));
        return false;
    }
}

void Document::setSettings(const RunSettings& settings) {
    if (settings == this->settings())
        return;
    firstSettings_ = settings;
    if (hasPlan()) {
        Project before = project_;
        before.scenario().solution = beforeRun_.value_or(solution());
        Project after = before;
        after.scenario().settings = project_.scenario().settings = settings;
        history_.push(new Step(*this, tr("Change Settings"), std::move(before), std::move(after), true));
    }
    emit settingsChanged();
    emit projectChanged();
}

void Document::showScenario(int index) {
    if (index == project_.current)
        return;
    endRun();
    show({project_.scenarios, index, project_.source});
}

void Document::beginRun(const QString& what, bool opening) {
    endRun();
    running_ = true;
    runName_ = what;
    openingRun_ = opening;
}

void Document::showProgress(Solution solution) {
    if (!beforeRun_)
        beforeRun_ = this->solution();
    project_.scenario().solution = std::move(solution);
    emit solutionChanged();
    emit projectChanged();
}

void Document::endRun() {
    emit runEnded();
    if (std::exchange(running_, false))
        QMetaObject::invokeMethod(this, &Document::runFinished, Qt::QueuedConnection);
    if (!beforeRun_)
        return;
    Project before = project_;
    before.scenario().solution = *std::exchange(beforeRun_, std::nullopt);
    if (!openingRun_ || history_.count() > 0)
        history_.push(new Step(*this, runName_, std::move(before), project_));
    emit projectChanged();
}

void Document::undo() {
    endRun();
    history_.undo();
    emit projectChanged();
}

void Document::redo() {
    endRun();
    history_.redo();
    emit projectChanged();
}

void Document::setModified(bool modified) {
    modified ? history_.resetClean() : history_.setClean();
    emit projectChanged();
}

JobList Document::selectedJobs() const {
    if (!selection_)
        return {};
    JobList jobs = alsoSelected_;
    jobs.push_back(*selection_);
    std::sort(jobs.begin(), jobs.end(),
              [&](JobIndex a, JobIndex b) { return schedule().positionOf(a) < schedule().positionOf(b); });
    jobs.erase(std::unique(jobs.begin(), jobs.end()), jobs.end());
    return jobs;
}

void Document::select(std::optional<JobIndex> job) {
    const bool several = std::exchange(alsoSelected_, {}).size() > 1;
    if (std::exchange(selection_, job) != job || several)
        emit selectionChanged();
}

void Document::selectMany(JobIndex job, JobList others) {
    selection_ = job;
    alsoSelected_ = std::move(others);
    emit selectionChanged();
}

} // namespace jitflow::ui
