"""Schedules, and what becomes of them when times vary."""

from __future__ import annotations

import copy
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal, get_args

from . import _core
from ._flat import Values, decision_values, plan_values
from .plan import Hold, Job, Objective, Plan

if TYPE_CHECKING:
    import pandas

Status = Literal["on-time", "early", "tardy"]
StepKind = Literal["insert", "remove", "move", "try", "reject"]


def _table(rows: list[dict[str, object]]) -> pandas.DataFrame:
    import pandas

    return pandas.DataFrame(rows)


@dataclass(frozen=True)
class Step:
    """One thing that a built-in heuristic does.

    An insertion with an `other` job drops that one, and a try does without it. `position` is None for the
    end of the sequence, and `end` is when the job finishes, or would.
    """

    kind: StepKind
    job: Job
    other: Job | None
    position: int | None
    end: float


@dataclass(frozen=True)
class Operation:
    """A job's work at one stage. `changeover` is the length of the one before it."""

    stage: str
    machine: str
    start: float
    end: float
    changeover: float


@dataclass(frozen=True)
class ScheduledJob:
    """When a job runs. One that a heuristic has `rejected` may still be on time."""

    job: Job
    status: Status
    rejected: bool
    finish: float
    operations: list[Operation]


@dataclass(frozen=True)
class JobRisk:
    """One finish in ten lies before `likely_from`, and one in ten after `likely_until`."""

    on_time_chance: float
    likely_from: float
    likely_until: float


@dataclass(frozen=True)
class Risk:
    """Each job's chance, by its name. Nineteen times in twenty, the true penalty is within the margin."""

    jobs: dict[str, JobRisk] = field(repr=False)
    expected_penalty: float
    penalty_margin: float
    expected_on_time: float
    stage_that_matters: str | None

    def to_dataframe(self) -> pandas.DataFrame:
        """A row for each job."""
        return _table([{"job": name} | vars(job) for name, job in self.jobs.items()])


@dataclass(frozen=True)
class Result:
    """A schedule of all jobs, in processing order. A notebook shows it as a Gantt chart.

    No plan has a penalty below `lower_bound`. On a line, `queues` has the names of each machine's jobs.
    """

    penalty: float
    lower_bound: float | None
    optimal: bool
    max_tardiness: float
    seconds: float
    objective: Objective
    hold: Hold
    jobs: list[ScheduledJob] = field(repr=False)
    queues: dict[str, list[str]] = field(repr=False)
    plan: Plan = field(repr=False)

    @property
    def order(self) -> list[str]:
        """The names of the jobs."""
        return [scheduled.job.name for scheduled in self.jobs]

    @property
    def makespan(self) -> float:
        """The last finish."""
        return max(scheduled.finish for scheduled in self.jobs)

    def risk(self, samples: int = 1000, seed: int = 1) -> Risk:
        """Draws each time from a lognormal distribution, while the machines keep their queues."""
        decisions = decision_values(self.plan, self.order, self.queues, self.objective, self.hold)
        found = _core.risk(plan_values(self.plan), decisions, samples, seed)
        jobs = {job.name: JobRisk(*values) for job, values in zip(self.plan.jobs, found["jobs"], strict=True)}
        stage = None if found["stage"] is None else self.plan.stages[found["stage"]].name
        return Risk(
            jobs, found["expected_penalty"], found["penalty_margin"], found["expected_on_time"], stage
        )

    def to_dataframe(self, by: Literal["job", "operation"] = "job") -> pandas.DataFrame:
        """A row for each job, or for each operation."""
        if by == "operation":
            return _table(
                [{"job": row.job.name} | vars(work) for row in self.jobs for work in row.operations]
            )
        return _table(
            [
                {
                    "job": row.job.name,
                    "status": row.status,
                    "start": row.operations[0].start,
                    "finish": row.finish,
                }
                | {"earliest": row.job.earliest, "due": row.job.due, "weight": row.job.weight}
                | {"tardiness": max(0, row.finish - row.job.due), "rejected": row.rejected}
                for row in self.jobs
            ]
        )

    def gantt(self, width: int = 900) -> str:
        """The chart as SVG text, with a lane for each machine."""
        from ._gantt import gantt_svg

        return gantt_svg(self, width)

    def _repr_svg_(self) -> str | None:
        # More bars than this would choke a notebook.
        return self.gantt() if len(self.jobs) * len(self.plan.stages) <= 20_000 else None


def snapshot(plan: Plan) -> Plan:
    """A copy for a result to keep, so that later edits change neither its chances nor its table."""
    kept = copy.deepcopy(replace(plan, jobs=[]))
    kept.jobs = [replace(job, times=list(job.times)) for job in plan.jobs]
    return kept


def result_from(values: Values, plan: Plan) -> Result:
    """From what the library has returned for that plan."""
    machines = [machine.name for machine in plan.machines]
    jobs = []
    for job, status, rejected, finish, *by_stage in values["jobs"]:
        operations = [
            Operation(stage.name, machines[machine], *times)
            for stage, machine, *times in zip(plan.stages, *by_stage, strict=True)
            if machine >= 0
        ]
        jobs.append(ScheduledJob(plan.jobs[job], get_args(Status)[status], rejected, finish, operations))
    queues = {
        name: [plan.jobs[job].name for job in queue]
        for name, queue in zip(machines, values["queues"], strict=False)
    }
    objective, hold = get_args(Objective)[values["objective"]], get_args(Hold)[values["hold"]]
    figures = {
        name: values[name] for name in ("penalty", "lower_bound", "optimal", "max_tardiness", "seconds")
    }
    return Result(**figures, objective=objective, hold=hold, jobs=jobs, queues=queues, plan=plan)
