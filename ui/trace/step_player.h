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
    /// One or two names of solvers that report their steps.
    const std::vector<std::string>& heuristics() const { return heuristics_; }
    void setHeuristics(const std::vector<std::string>& names);

    /// Empty while recording, and for a plan that is too large.
    const Lockstep* lockstep() const { return lockstep_ ? &*lockstep_ : nullptr; }
    /// Why there will be no recording of this plan, if so.
    const QString& obstacle() const { return obstacle_; }
    const Solution* bestKnown() const { return best_ ? &*best_ : nullptr; }
    void seek(std::optional<int> moment);

    /// One step on. In a quiz, the question comes first.
    void advance();
    bool asking() const { return asking_; }
    void setQuiz(bool on);
    /// Goes to the job's next step, and from then on playing pauses at each of them.
    void breakOn(std::optional<JobIndex> job);
    /// Finds each heuristic's first costly decision, in the background, and goes to the next of them.
    void seekCostlyDecision();
    /// What there is to say of that at this moment, if anything.
    QString verdictOn(int replay) const;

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
    void recordAndKeepPlace();
    void tick();
    void showCostlyDecision();
    void findBestPlan();
    void considerDocumentsPlan();

    Document& document_;
    bool active_ = false;
    QString obstacle_;
    std::vector<std::string> heuristics_{"f1"};
    bool scriptChanged_ = false;
    /// The round, and the step within it, to which the next recording goes.
    std::optional<std::pair<int, int>> keptPlace_;
    bool quiz_ = false;
    bool asking_ = false;
    std::optional<JobIndex> breakJob_;
    /// By replay: the moment at which each is said.
    std::vector<std::pair<int, QString>> verdicts_;
    SolveRequest request_;
    std::optional<Lockstep> lockstep_;
    std::optional<Solution> best_;
    QTimer timer_;
    int stepsPerTick_ = 1;
    BackgroundTask recording_;
    BackgroundTask optimising_;
    BackgroundTask judging_;
};

} // namespace jitflow::ui
