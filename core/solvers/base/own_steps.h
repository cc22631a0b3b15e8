#pragma once

#include "core/solvers/base/builder.h"

#include <map>

namespace jitflow {

/// One step of a user's heuristic, as it claims to have taken it.
struct OwnStep {
    enum class Verb { Insert, Swap, Remove, Reject, Try };

    Verb verb = Verb::Insert;
    JobIndex job = {};
    /// From 0, behind the frozen jobs. None for the end.
    std::optional<int> position = {};
    /// The job that a swap drops, or that a try does without.
    std::optional<JobIndex> other = {};
    /// Of its source, from 0.
    int line = -1;
    std::string note = {};
};

/// Why a step cannot be taken.
enum class StepFlaw { JobIsFrozen, NotInSequence, OtherNotInSequence, AlreadyInSequence, NoSuchPosition };

/// Checks a user's steps, takes them, and finds words for them.
class OwnSteps {
public:
    /// The request must outlive it.
    explicit OwnSteps(const SolveRequest& request) : builder_(request) {}

    const Builder& builder() const { return builder_; }
    /// With a flaw, nothing changes.
    std::optional<StepFlaw> take(const OwnStep& step);

    /// For a heuristic that shows no source.
    static Pseudocode pseudocode();
    /// What is said of a job that simply comes next.
    static Saying next();

private:
    std::optional<StepFlaw> flawOf(const OwnStep& step) const;
    const Remark& wordsFor(const OwnStep& step) const;

    Builder builder_;
    /// By the plain remark and the line. Steps without a note share theirs.
    std::map<std::pair<const Remark*, int>, RemarkPtr> remarks_;
};

} // namespace jitflow
