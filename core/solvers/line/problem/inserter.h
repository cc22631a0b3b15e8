#pragma once

#include "core/model/random.h"
#include "core/solvers/line/problem/queue_plan.h"

#include <vector>

namespace jitflow::line {

/// What a unit of time costs, in the penalty's units, when a place for a job is chosen.
struct Prices {
    /// By stage: a machine's time, changeovers included.
    std::vector<double> work = {};
    /// Delaying the next operation costs this share of the price of work.
    double push = 0;
    /// The tightest deadline that the job comes to bear on gets nearer.
    double slack = 0;
    /// The job finishes later.
    double finish = 0;
    /// Whether the job's own weighted tardiness counts.
    bool tardiness = false;
    /// In one order, an operation's machine is chosen on the spot, with this price on its end.
    double haste = 0;
    /// Up to so much is added to each place at random.
    double noise = 0;
};

/// Finds the cheapest place for a job that keeps a plan's deadlines, from its earliest and latest times. That
/// is exact where jobs keep one order and a changeover depends on two neighbours alone. Elsewhere a place
/// may fail when it is timed.
class Inserter {
public:
    Inserter(QueuePlan& plan, Random& random);

    /// Whether it went in. `inOrder` keeps the plan's one order, which it must have.
    bool insert(int job, const Prices& prices, bool inOrder);
    /// Where it finishes soonest.
    bool insertSoonest(int job);

private:
    /// A way to place the job's operations up to some stage.
    struct Label {
        Time arrival = 0;
        /// The most by which it comes near a deadline; above 0 it misses one.
        Time overshoot = -never;
        double cost = 0;
        double value = 0;
        int parent = -1;
        int machine = 0;
        int slot = 0;
    };

    template <typename Clock>
    Label extended(const Clock& clock, const Label& label, int stage, int machine, int slot) const;
    template <typename Clocks>
    bool findInOrder(const Clocks& clocks);
    template <typename Clocks>
    double valueAtCursors(const Clocks& clocks, double best);
    template <typename Clocks>
    bool findInQueues(const Clocks& clocks);
    template <typename Clock>
    void extendOn(const Clock& clock, int stage, int machine, int firstLabel);
    void keepIfUseful(const Label& label);

    QueuePlan& plan_;
    const Problem& problem_;
    Random& random_;

    const OpenJob* job_ = nullptr;
    const Prices* prices_ = nullptr;
    Time deadline_ = 0;
    /// By stage.
    std::vector<Time> tails_;
    std::vector<int> chosen_;
    /// By machine: the first slot behind the position that is being tried.
    std::vector<int> cursors_;
    /// Those of the stages that are done, and the best at the present one, by rising arrival.
    std::vector<Label> labels_;
    std::vector<Label> front_;
    Insertion found_;
};

} // namespace jitflow::line
