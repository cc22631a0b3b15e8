#pragma once

#include "core/explain/lockstep.h"
#include "ui/common/background_task.h"
#include "ui/document/document.h"

#include <QString>
#include <QTimer>

namespace jitflow::ui {

/// Records the heuristics on the document's plan, in the background, and moves through their steps.
class StepPlayer : public QObject {
    Q_OBJECT

public:
    /// The steps grow with the square of the jobs.
    static constexpr int mostJobs = 5000;

    explicit StepPlayer(Document& document, QObject* parent = nullptr);

    /// Nothing is recorded while nobody is looking.
    void setActive(bool active);
    /// The solvers that report their steps.
    static std::vector<const Solver*> steppedSolvers();
    void setHeuristics(const std::vector<const Solver*>& heuristics);

    /// Empty while recording, and for a plan that is too large.
    const Lockstep* lockstep() const { return lockstep_ ? &*lockstep_ : nullptr; }
    /// Why there will be no recording of this plan, if so.
    const QString& obstacle() const { return obstacle_; }
    const Solution* bestKnown() const { return best_ ? &*best_ : nullptr; }
    void seek(std::optional<int> moment);

    bool playing() const { return timer_.isActive(); }
    void setPlaying(bool playing);
    void setSpeed(double stepsPerSecond);

signals:
    /// Another recording, or none. `moved` follows.
    void recorded();
    void moved();

private:
    void recordIfOutdated();
    QString findObstacle() const;
    void record();
    void findBestPlan();
    void considerDocumentsPlan();

    Document& document_;
    bool active_ = false;
    QString obstacle_;
    std::vector<const Solver*> heuristics_{steppedSolvers().front()};
    SolveRequest request_;
    std::optional<Lockstep> lockstep_;
    std::optional<Solution> best_;
    QTimer timer_;
    int stepsPerTick_ = 1;
    BackgroundTask recording_;
    BackgroundTask optimising_;
};

} // namespace jitflow::ui
