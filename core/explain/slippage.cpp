#include "core/explain/slippage.h"

namespace jitflow {
namespace {

class SlippageFinder {
public:
    SlippageFinder(const Timetable& before, const Timetable& after) : before_(before), after_(after) {
        for (const JobIndex job : before.sequence())
            former_.emplace(before.instance().jobName(job), job);
    }

    bool turnedLate(JobIndex job) const {
        return after_.status(job) == JobStatus::Tardy &&
               (!formerOf(job) || before_.status(*formerOf(job)) != JobStatus::Tardy);
    }

    /// Of all changes along the chain of operations that holds the job up, the largest.
    Slippage explain(JobIndex job) const {
        const Instance& instance = after_.instance();
        if (!formerOf(job))
            return {job, Slippage::Cause::New, job};
        Slippage found{job, Slippage::Cause::Displaced, job};
        const auto weigh = [&](Slippage::Cause cause, const Operation& operation, Time amount) {
            if (amount > found.amount)
                found = {job, cause, operation.job, operation.machine, amount};
        };
        Operation link = after_.operation(job, instance.lastStageOf(job));
        if (const Job& dates = before_.instance().job(*formerOf(job));
            dates.hasDueDate() && after_.finish(job) <= rescaled(dates.due))
            return {job, Slippage::Cause::DueSooner, job, link.machine,
                    rescaled(dates.due) - instance.job(job).due};
        for (;; link = link.waitedFor == WaitedFor::Machine
                           ? after_.operation(*link.ahead, link.stage)
                           : after_.operation(link.job, *instance.stageBefore(link.job, link.stage))) {
            const std::optional<JobIndex> former = formerOf(link.job);
            if (!former || before_.instance().skips(*former, link.stage)) {
                weigh(Slippage::Cause::MoreWork, link, link.length);
            } else {
                const Operation planned = before_.operation(*former, link.stage);
                weigh(Slippage::Cause::MoreWork, link, link.length - rescaled(planned.length));
                if (const std::optional<Slippage::Cause> cause = causeOf(link.waitedFor))
                    weigh(*cause, link, link.end - rescaled(planned.end));
            }
            if (link.waitedFor != WaitedFor::Machine && link.waitedFor != WaitedFor::PreviousStage)
                return found;
        }
    }

private:
    static std::optional<Slippage::Cause> causeOf(WaitedFor waitedFor) {
        switch (waitedFor) {
        case WaitedFor::Recorded: return Slippage::Cause::RanLate;
        case WaitedFor::Now:
        case WaitedFor::Changeover: return Slippage::Cause::NotBegun;
        case WaitedFor::Release: return Slippage::Cause::ReleasedLater;
        default: return std::nullopt;
        }
    }

    std::optional<JobIndex> formerOf(JobIndex job) const {
        const auto found = former_.find(after_.instance().jobName(job));
        return found == former_.end() ? std::nullopt : std::optional(found->second);
    }

    Time rescaled(Time time) const {
        const std::int64_t from = before_.instance().timeScale().factor();
        const std::int64_t to = after_.instance().timeScale().factor();
        return from >= to ? time / (from / to) : time * (to / from);
    }

    const Timetable& before_;
    const Timetable& after_;
    std::unordered_map<std::string_view, JobIndex> former_;
};

} // namespace

std::vector<Slippage> findSlippage(const Timetable& before, const Timetable& after,
                                   std::size_t mostExplained) {
    const SlippageFinder finder(before, after);
    std::vector<Slippage> found;
    for (const JobIndex job : after.sequence())
        if (finder.turnedLate(job))
            found.push_back(found.size() < mostExplained ? finder.explain(job) : Slippage{job});
    return found;
}

} // namespace jitflow
