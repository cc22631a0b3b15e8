#pragma once

#include "core/solvers/milp/linear_model.h"

#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

namespace jitflow {

/// GLPK at work on a model, on a thread of its own. GLPK cannot be interrupted in the middle of a relaxation,
/// so a run that is dropped does not wait for it: the thread owns all that it uses, and ends at GLPK's next
/// pause.
class GlpkRun {
public:
    /// The best solution and bound that GLPK has so far.
    struct Findings {
        /// The best solution so far, by variable; empty if there is none.
        std::vector<double> values;
        /// In steps of the model's cost scale.
        double bound = 0;
        bool finished = false;
    };

    explicit GlpkRun(LinearModel model);
    GlpkRun(const GlpkRun&) = delete;
    GlpkRun& operator=(const GlpkRun&) = delete;
    ~GlpkRun();

    /// Returns after that time, or sooner if GLPK has finished.
    Findings waitFor(double seconds);

private:
    class Worker;
    std::shared_ptr<Worker> worker_;
    std::thread thread_;
};

} // namespace jitflow
