#include "core/solvers/base/own_steps.h"

namespace jitflow {
namespace {

struct OwnScript {
    Remark append{
        "accept", -1, {translatable("Steps", "%1 comes next, and ends at %2."), {Quote::Name, Quote::End}}};
    Remark insert{"insert",
                  -1,
                  {translatable("Steps", "%1 goes to place %2, and ends at %3."),
                   {Quote::Name, Quote::Place, Quote::End}}};
    Remark swap{"swap",
                -1,
                {translatable("Steps", "%1 is dropped for %2, which ends at %3."),
                 {Quote::OtherName, Quote::Name, Quote::End}}};
    Remark remove{"remove", -1, {translatable("Steps", "%1 is taken out, and waits again."), {Quote::Name}}};
    Remark reject{"reject", -1, {translatable("Steps", "%1 is rejected."), {Quote::Name}}};
    Remark tryLast{"try",
                   -1,
                   {translatable("Steps", "%1 would end at %2. Its window is %3."),
                    {Quote::Name, Quote::End, Quote::Window}}};
    Remark tryAt{"try",
                 -1,
                 {translatable("Steps", "At place %1, %2 would end at %3. Its window is %4."),
                  {Quote::Place, Quote::Name, Quote::End, Quote::Window}}};
    Remark tryWithout{"try",
                      -1,
                      {translatable("Steps", "Without %1, %2 would end at %3. Its window is %4."),
                       {Quote::OtherName, Quote::Name, Quote::End, Quote::Window}}};
};

const OwnScript& ownScript() {
    static const OwnScript script;
    return script;
}

} // namespace

Pseudocode OwnSteps::pseudocode() {
    return {.lines = {}, .opening = {translatable("Steps", "All jobs wait in Q.")}, .isSource = true};
}

Saying OwnSteps::next() {
    return {lasting(ownScript().append)};
}

std::optional<StepFlaw> OwnSteps::flawOf(const OwnStep& step) const {
    using enum OwnStep::Verb;
    const Evaluator& evaluator = builder_.evaluator();
    const bool held = evaluator.holds(step.job);
    if (evaluator.isFrozen(step.job))
        return StepFlaw::JobIsFrozen;
    if (step.verb == Remove && !held)
        return StepFlaw::NotInSequence;
    if ((step.verb == Swap || step.verb == Try) && held)
        return StepFlaw::AlreadyInSequence;
    if (step.other ? !evaluator.holds(*step.other) : step.verb == Swap)
        return StepFlaw::OtherNotInSequence;
    if (step.position && (*step.position < 0 || *step.position > evaluator.size() - (held ? 1 : 0)))
        return StepFlaw::NoSuchPosition;
    return std::nullopt;
}

const Remark& OwnSteps::wordsFor(const OwnStep& step) const {
    const OwnScript& script = ownScript();
    switch (step.verb) {
    case OwnStep::Verb::Insert: return step.position ? script.insert : script.append;
    case OwnStep::Verb::Swap: return script.swap;
    case OwnStep::Verb::Remove: return script.remove;
    case OwnStep::Verb::Reject: return script.reject;
    case OwnStep::Verb::Try: break;
    }
    if (step.other)
        return script.tryWithout;
    return step.position ? script.tryAt : script.tryLast;
}

std::optional<StepFlaw> OwnSteps::take(const OwnStep& step) {
    if (const std::optional<StepFlaw> flaw = flawOf(step))
        return flaw;
    Saying saying;
    if (builder_.listening()) {
        const Remark& plain = wordsFor(step);
        RemarkPtr& shared = step.note.empty() ? remarks_[{&plain, step.line}] : saying.remark;
        if (!shared)
            shared = std::make_shared<const Remark>(Remark{plain.event, step.line, plain.phrase, step.note});
        saying.remark = shared;
    }
    switch (step.verb) {
    case OwnStep::Verb::Insert: builder_.insert(step.job, step.position, saying); break;
    case OwnStep::Verb::Swap: builder_.swap(*step.other, step.job, saying); break;
    case OwnStep::Verb::Remove: builder_.remove(step.job, saying); break;
    case OwnStep::Verb::Reject: builder_.reject(step.job, saying); break;
    case OwnStep::Verb::Try: builder_.tryOut(step.job, step.position, step.other, saying); break;
    }
    return std::nullopt;
}

} // namespace jitflow
