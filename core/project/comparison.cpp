#include "core/project/comparison.h"

#include <algorithm>
#include <unordered_map>

namespace jitflow {
namespace {

/// A value as whole units and millionths, which compare across scales and cannot overflow.
using ExactValue = std::pair<std::int64_t, std::int64_t>;

ExactValue exactValue(std::int64_t value, Scale scale, std::int64_t offset = 0) {
    const std::int64_t part = (value % scale.factor() + scale.factor()) % scale.factor();
    return {(value - part) / scale.factor() + offset, inMillionths(part, scale)};
}

ExactValue exactDate(const Instance& instance, Time time) {
    return exactValue(time, instance.timeScale(), instance.dating() ? instance.dating()->start : 0);
}

/// A thing's index in the first plan and in the second, where they have it.
template <typename Number>
using Match = std::array<std::optional<Number>, 2>;

template <typename Number, typename NameOf>
std::vector<Match<Number>> matchByName(std::array<int, 2> counts, const NameOf& nameOf) {
    std::vector<Match<Number>> pairs;
    std::unordered_map<std::string_view, Number> inFirst;
    for (Number index(0); index < counts[0]; ++index) {
        inFirst.emplace(nameOf(0, index), index);
        pairs.push_back({index, std::nullopt});
    }
    for (Number index(0); index < counts[1]; ++index) {
        if (const auto found = inFirst.find(nameOf(1, index)); found != inFirst.end())
            pairs[found->second][1] = index;
        else
            pairs.push_back({std::nullopt, index});
    }
    return pairs;
}

class Comparer {
public:
    Comparer(const Schedule& first, const Schedule& second, std::size_t most)
        : plans_{&first, &second}, most_(most) {
        stages_ = matchByName<int>({in(0).stageCount(), in(1).stageCount()}, [&](int side, int stage) {
            return std::string_view(in(side).data().stages[stage].name);
        });
        machines_ =
            matchByName<int>({in(0).machineCount(), in(1).machineCount()}, [&](int side, int machine) {
                return std::string_view(in(side).data().machines[machine].name);
            });
        notes_ = matchByName<int>(
            {static_cast<int>(in(0).data().notes.size()), static_cast<int>(in(1).data().notes.size())},
            [&](int side, int column) { return std::string_view(in(side).data().notes[column].header); });
    }

    Comparison run() {
        check({Kind::Dating}, [&](int side) { return in(side).dating(); });
        check({Kind::Freeze}, [&](int side) { return limit(side, in(side).data().frozenUntil); });
        check({Kind::Now}, [&](int side) { return limit(side, in(side).data().now); });
        check({Kind::Spread}, [&](int side) { return in(side).data().spread.value_or(defaultSpread); });
        check({Kind::LateStarts}, [&](int side) { return length(side, in(side).data().lateStartBuffer); });
        check({Kind::Cap}, [&](int side) { return length(side, in(side).data().maxTardiness); });
        compareMachines();
        compareStages();
        for (const Match<JobIndex>&job :
             matchByName<JobIndex>({in(0).jobCount(), in(1).jobCount()}, [&](int side, JobIndex index) {
                 return std::string_view(in(side).jobName(index));
             })) {
            if (job[0] && job[1])
                compareJob(job);
            else
                note({Kind::Job, job});
        }
        std::stable_partition(found_.outcomes.begin(), found_.outcomes.end(),
                              [&](const auto& job) { return statusOf(0, job[0]) != statusOf(1, job[1]); });
        found_.outcomeCount = std::ssize(found_.outcomes);
        found_.outcomes.resize(std::min(most_, found_.outcomes.size()));
        return std::move(found_);
    }

private:
    using Kind = InputDifference::Kind;
    using Pair = Match<int>;

    const Instance& in(int side) const { return plans_[side]->instance(); }
    JobStatus statusOf(int side, JobIndex job) const { return plans_[side]->status(job); }
    /// For dates of which 0 means "none".
    ExactValue limit(int side, Time time) const {
        return time == 0 ? ExactValue() : exactDate(in(side), time);
    }

    std::optional<ExactValue> length(int side, std::optional<Time> time) const {
        return time ? std::optional(exactValue(*time, in(side).timeScale())) : std::nullopt;
    }

    void note(const InputDifference& difference) {
        if (static_cast<std::size_t>(found_.inputCount++) < most_)
            found_.inputs.push_back(difference);
    }

    template <typename ValueOf>
    void check(const InputDifference& difference, const ValueOf& valueOf) {
        if (valueOf(0) != valueOf(1))
            note(difference);
    }

    std::vector<std::array<ExactValue, 2>> exactPeriods(int side, const std::vector<Period>& periods) const {
        std::vector<std::array<ExactValue, 2>> exact;
        exact.reserve(periods.size());
        for (const Period& period : periods)
            exact.push_back({exactDate(in(side), period.from), exactDate(in(side), period.until)});
        return exact;
    }

    void compareStages() {
        // Where it only follows from a new machine or a skip, it is no news.
        if (in(0).data().overtaking != in(1).data().overtaking)
            check({Kind::Overtaking}, [&](int side) { return in(side).overtaking(); });
        for (const Pair& stage : stages_) {
            if (!stage[0] || !stage[1])
                continue;
            const auto of = [&](int side) -> const Stage& { return in(side).data().stages[*stage[side]]; };
            check({Kind::StageRules, {}, stage}, [&](int side) {
                return std::tuple(exactValue(of(side).wait, in(side).timeScale()), of(side).breaks,
                                  of(side).changeoverNeedsJob, of(side).spread);
            });
            check({Kind::Changeovers, {}, stage}, [&](int side) {
                std::vector<std::tuple<std::string_view, std::string_view, ExactValue>> rows;
                for (const ChangeoverRow& row : of(side).changeovers)
                    rows.emplace_back(in(side).data().familyName(row.from),
                                      in(side).data().familyName(row.to),
                                      exactValue(row.time, in(side).timeScale()));
                return rows;
            });
        }
    }

    /// As it was given, and on the machines that both plans have.
    bool sameWork(const Match<JobIndex>& job, const Pair& stage) const {
        const auto given = [&](int side) {
            return in(side).data().time(*job[side], StageIndex(*stage[side]));
        };
        const auto exact = [&](int side, Time time) {
            return exactValue(time, time < 0 ? Scale() : in(side).timeScale());
        };
        if (given(0) != byMachine || given(1) != byMachine)
            return exact(0, given(0)) == exact(1, given(1));
        return std::all_of(machines_.begin(), machines_.end(), [&](const Pair& machine) {
            const auto on = [&](int side) {
                return exact(side, in(side).data().machineTime(*job[side], MachineIndex(*machine[side])));
            };
            return !machine[0] || !machine[1] || in(0).stageOf(MachineIndex(*machine[0])) != *stage[0] ||
                   on(0) == on(1);
        });
    }

    void compareWork(const Match<JobIndex>& job) {
        bool sameFamily = true;
        bool sameProgress = true;
        for (const Pair& stage : stages_) {
            if (!stage[0] || !stage[1])
                continue;
            if (!sameWork(job, stage))
                note({Kind::Work, job, stage});
            const auto family = [&](int side) {
                return in(side).data().familyName(
                    in(side).data().family(*job[side], StageIndex(*stage[side])));
            };
            sameFamily = sameFamily && family(0) == family(1);
            const auto recorded = [&](int side) {
                const Record* record = in(side).recordOf(*job[side], StageIndex(*stage[side]));
                return record ? std::optional(std::tuple(record->state, exactDate(in(side), record->start),
                                                         exactDate(in(side), record->end),
                                                         length(side, record->remaining)))
                              : std::nullopt;
            };
            sameProgress = sameProgress && recorded(0) == recorded(1);
        }
        if (!sameProgress)
            note({Kind::Progress, job});
        if (!sameFamily)
            note({Kind::JobFamily, job});
    }

    void compareMachines() {
        std::vector<int> places;
        for (const Pair& machine : machines_) {
            if (!machine[0] || !machine[1]) {
                note({Kind::Machine, {}, machine});
                continue;
            }
            places.push_back(*machine[1]);
            check({Kind::Calendar, {}, machine}, [&](int side) {
                const Calendar& calendar = in(side).data().machines[*machine[side]].calendar;
                return std::tuple(calendar.shifts, calendar.holidays, calendar.holidaysTakeShifts,
                                  exactPeriods(side, calendar.stops), exactPeriods(side, calendar.overtime));
            });
            check({Kind::MachineRules, {}, machine}, [&](int side) {
                const Machine& own = in(side).data().machines[*machine[side]];
                return std::pair(own.speed, in(side).data().familyName(own.family));
            });
        }
        if (!std::is_sorted(places.begin(), places.end()))
            note({Kind::Route});
    }

    void compareJob(const Match<JobIndex>& job) {
        const auto of = [&](int side) { return in(side).job(*job[side]); };
        const auto steering = [&](int side) { return in(side).steering(*job[side]); };
        check({Kind::Earliest, job}, [&](int side) { return limit(side, of(side).earliest); });
        check({Kind::Due, job}, [&](int side) {
            return of(side).hasDueDate() ? std::optional(exactDate(in(side), of(side).due)) : std::nullopt;
        });
        check({Kind::Cost, job},
              [&](int side) { return exactValue(of(side).weight, in(side).weightScale()); });
        check({Kind::Release, job}, [&](int side) { return limit(side, of(side).release); });
        check({Kind::Must, job}, [&](int side) { return steering(side).must; });
        check({Kind::Frozen, job}, [&](int side) { return steering(side).frozen; });
        check({Kind::FixedStart, job}, [&](int side) {
            return steering(side).fixedStart ? std::optional(exactDate(in(side), *steering(side).fixedStart))
                                             : std::nullopt;
        });
        check({Kind::Cap, job}, [&](int side) { return length(side, steering(side).maxTardiness); });
        compareWork(job);
        for (const Pair& column : notes_)
            check({Kind::Note, job, column}, [&](int side) {
                return column[side]
                           ? std::string_view(in(side).data().notes[*column[side]].values[*job[side]])
                           : std::string_view();
            });
        const auto outcome = [&](int side) {
            return std::pair(statusOf(side, *job[side]),
                             exactDate(in(side), plans_[side]->finish(*job[side])));
        };
        if (outcome(0) != outcome(1))
            found_.outcomes.push_back({*job[0], *job[1]});
    }

    std::array<const Schedule*, 2> plans_;
    std::size_t most_;
    std::vector<Pair> stages_;
    std::vector<Pair> machines_;
    std::vector<Pair> notes_;
    Comparison found_;
};

} // namespace

Comparison compare(const Schedule& first, const Schedule& second, std::size_t most) {
    return Comparer(first, second, most).run();
}

StatusChanges statusChanges(const Timetable& before, const Timetable& after) {
    StatusChanges changes;
    for (const JobIndex job : after.sequence()) {
        if (const JobStatus status = after.status(job); status != before.status(job))
            std::array{&changes.turnedOnTime, &changes.turnedEarly,
                       &changes.turnedLate}[static_cast<int>(status)]
                ->push_back(job);
    }
    return changes;
}

} // namespace jitflow
