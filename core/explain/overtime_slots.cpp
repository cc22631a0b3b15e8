#include "core/explain/overtime_slots.h"

#include <map>

namespace jitflow {
namespace {

/// A lunch break is no place for overtime.
constexpr int shortestBreakMinutes = 121;

class SlotFinder {
public:
    SlotFinder(const Timetable& plan, MachineIndex machine)
        : plan_(plan), instance_(plan.instance()), machine_(machine),
          calendar_(instance_.machine(machine).calendar), minute_(instance_.timeScale().factor()),
          shifts_({calendar_.shifts, calendar_.holidays, {}, {}, calendar_.holidaysTakeShifts},
                  instance_.dating(), instance_.timeScale()),
          extended_(
              {calendar_.shifts, calendar_.holidays, {}, calendar_.overtime, calendar_.holidaysTakeShifts},
              instance_.dating(), instance_.timeScale()) {}

    std::vector<OvertimeBlock> run(Time length, Time mostPerDay, int mostBreaks) {
        const std::vector<Period> breaks = breaksBetweenShifts();
        for (const Period& gap : breaks) {
            const Period free = withoutOvertime(gap);
            used_[dayOf(gap.from - 1)] += free.from - gap.from;
            used_[dayOf(gap.until)] += gap.until - free.until;
        }
        std::vector<OvertimeBlock> slots;
        for (const Period& gap : breaks) {
            const Period free = withoutOvertime(gap);
            if (mostBreaks == 0 || !holdsUpWork(free))
                continue;
            const auto room = [&](Time shift) {
                return std::min({length, mostPerDay - used_[dayOf(shift)], free.until - free.from});
            };
            const std::size_t before = slots.size();
            if (gap.from > 0)
                offer({free.from, free.from + room(gap.from - 1)}, slots);
            offer({free.until - room(gap.until), free.until}, slots);
            mostBreaks -= slots.size() > before ? 1 : 0;
        }
        return slots;
    }

private:
    std::int64_t dayOf(Time time) const { return instance_.dating()->dayOf(time, instance_.timeScale()); }

    std::vector<Period> breaksBetweenShifts() const {
        const Time horizon = std::min(plan_.makespan(), instance_.openFrom() + 366 * minutesPerDay * minute_);
        std::vector<Period> breaks;
        for (Time from = std::max<Time>(0, instance_.openFrom() - minutesPerWeek * minute_);
             from < horizon;) {
            const Time resumed = shifts_.resumeFrom(from);
            if (resumed - from >= shortestBreakMinutes * minute_)
                breaks.push_back({from, resumed});
            from = shifts_.firstWorkIn({resumed, std::max(horizon, resumed + 1)}).until;
        }
        return breaks;
    }

    /// What is left between the overtime at its two ends.
    Period withoutOvertime(Period gap) const {
        if (const Period first = extended_.firstWorkIn(gap); first.from == gap.from)
            gap.from = first.until;
        for (Period next{gap.from, gap.from}; next.until < gap.until;)
            if (next = extended_.firstWorkIn({next.until, gap.until}); next.until == gap.until)
                return {gap.from, next.from};
        return gap;
    }

    bool holdsUpWork(Period gap) const {
        const StageIndex stage = instance_.stageOf(machine_);
        const std::span<const JobIndex> queue = plan_.queue(machine_);
        const auto next = std::partition_point(queue.begin(), queue.end(), [&](JobIndex job) {
            return plan_.soonestEnd(job, stage) <= gap.from;
        });
        return next != queue.end() &&
               plan_.operation(*next, stage).arrival < gap.until + minutesPerDay * minute_ / 3;
    }

    void offer(Period period, std::vector<OvertimeBlock>& slots) const {
        const auto overlaps = [&](const Period& other) {
            return other.from < period.until && period.from < other.until;
        };
        if (period.from < period.until && period.from >= instance_.openFrom() &&
            std::none_of(calendar_.stops.begin(), calendar_.stops.end(), overlaps) &&
            std::none_of(calendar_.overtime.begin(), calendar_.overtime.end(), overlaps))
            slots.push_back({machine_, period});
    }

    const Timetable& plan_;
    const Instance& instance_;
    MachineIndex machine_;
    const Calendar& calendar_;
    Time minute_;
    /// The machine's hours without its stops: as its shifts have them, and with its overtime.
    WorkClock shifts_;
    WorkClock extended_;
    /// The overtime of each working day.
    std::map<std::int64_t, Time> used_;
};

} // namespace

std::vector<OvertimeBlock> overtimeSlots(const Timetable& plan, MachineIndex machine, Time length,
                                         Time mostPerDay, int mostBreaks) {
    return SlotFinder(plan, machine).run(length, mostPerDay, mostBreaks);
}

} // namespace jitflow
