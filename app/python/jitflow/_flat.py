"""Plans and options as the plain values that bindings/values.cpp reads."""

import datetime
import math
import re
from collections.abc import Iterable, Mapping
from typing import Any, get_args

from .plan import Breaks, Error, Hold, Job, Machine, Objective, Plan, SecondGoal, Shift, Stage, Weekday

Values = dict[str, Any]
EPOCH = datetime.datetime(1970, 1, 1)


def number_of(word: str, choices: Any) -> int:
    """The place of a word among those of a Literal."""
    if word not in get_args(choices):
        raise Error(f"{word!r} is none of {', '.join(get_args(choices))}")
    return get_args(choices).index(word)


class Numbers:
    """The indices of a plan's jobs or machines, by their names."""

    def __init__(self, kind: str, items: Iterable[Job | Machine]) -> None:
        self._kind = kind
        self._numbers = {item.name: number for number, item in enumerate(items)}

    def __getitem__(self, item: Job | str) -> int:
        name = item if isinstance(item, str) else item.name
        if name not in self._numbers:
            raise Error(f'the plan has no {self._kind} "{name}"')
        return self._numbers[name]


def _minutes(clock: str) -> int:
    if not (match := re.fullmatch(r"(\d\d?):([0-5]\d)", clock)):
        raise Error(f"{clock!r} is not a time of day such as 06:00")
    return 60 * int(match[1]) + int(match[2])


def _shift(shift: Shift) -> Values:
    days = {number_of(day, Weekday) for day in shift.days}
    return {
        "start": _minutes(shift.start),
        "end": _minutes(shift.end),
        "days": [day in days for day in range(7)],
    }


def _machine(machine: Machine) -> Values:
    return vars(machine) | {
        "family": machine.family or "",
        "shifts": [_shift(shift) for shift in machine.shifts],
        "holidays": [day.toordinal() - EPOCH.toordinal() for day in machine.holidays],
        "stops": [{"start": start, "end": end} for start, end in machine.stops],
        "overtime": [{"start": start, "end": end} for start, end in machine.overtime],
    }


def _stage(stage: Stage) -> Values:
    return vars(stage) | {
        "machines": len(stage.machines),
        "changeovers": list(stage.changeovers.items()),
        "breaks": number_of(stage.breaks, Breaks),
    }


def _job(job: Job, stages: list[Stage], machines: Numbers) -> Values:
    machine_times = []
    for stage, time in zip(stages, job.times, strict=False):
        if isinstance(time, Mapping):
            if not time or not set(time) <= {machine.name for machine in stage.machines}:
                raise Error(
                    f'the times at stage "{stage.name}" must name its machines: "{job.name}"', [job.name]
                )
            machine_times += [(machines[name], length) for name, length in time.items()]
    families = [job.family] if isinstance(job.family, str) else job.family or []
    return vars(job) | {
        "times": [
            -math.inf if time is None else 0 if isinstance(time, Mapping) else time for time in job.times
        ],
        "machine_times": machine_times,
        "families": [family or "" for family in families],
    }


def plan_values(plan: Plan) -> Values:
    """The plan. Its start counts on the shop's clock, whatever its time zone."""
    jobs, machines = Numbers("job", plan.jobs), Numbers("machine", plan.machines)
    return vars(plan) | {
        "machines": [_machine(machine) for machine in plan.machines],
        "stages": [_stage(stage) for stage in plan.stages],
        "jobs": [_job(job, plan.stages, machines) for job in plan.jobs],
        "start": plan.start and (plan.start.replace(tzinfo=None) - EPOCH) // datetime.timedelta(minutes=1),
        "progress": [
            vars(begun) | {"job": jobs[begun.job], "machine": machines[begun.machine]}
            for begun in plan.progress
        ],
    }


def decision_values(
    plan: Plan,
    order: Iterable[Job | str],
    queues: Mapping[str, Iterable[Job | str]],
    objective: Objective = "weighted",
    hold: Hold = "release",
) -> Values:
    """A sequence, and for a line perhaps the queues of its machines."""
    jobs, machines = Numbers("job", plan.jobs), Numbers("machine", plan.machines)
    numbered = {machines[name]: [jobs[job] for job in queue] for name, queue in queues.items()}
    return {
        "order": [jobs[job] for job in order],
        "queues": [numbered.get(machine, []) for machine in range(len(plan.machines))] if queues else [],
        "objective": number_of(objective, Objective),
        "hold": number_of(hold, Hold),
    }


def option_values(
    objective: Objective, hold: Hold, then: SecondGoal | None = None, **others: object
) -> Values:
    """The options, with the defaults for those that are not given."""
    return {
        "algorithm": "auto",
        "time_limit": None,
        "iterations": None,
        "threads": None,
        "seed": 1,
        "overdue_first": False,
        "present": None,
        "objective": number_of(objective, Objective),
        "hold": number_of(hold, Hold),
        "then": None if then is None else number_of(then, SecondGoal),
    } | others
