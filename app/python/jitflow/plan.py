"""What is to be scheduled. All times count one unit, which is minutes in a plan that has a start."""

from __future__ import annotations

import datetime
import json
import math
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    import pandas

# Their order is that of the library's enumerations.
Objective = Literal["weighted", "count", "tardiness", "max-tardiness", "makespan", "expected"]
Hold = Literal["release", "last", "none"]
SecondGoal = Literal["none", "robust", "tardiness", "stability", "changeovers"]
Breaks = Literal["pause", "whole", "unattended"]
Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]

StageTime = float | Mapping[str, float] | None


class Error(ValueError):
    """The plan or an option is wrong, or the musts cannot be met. `jobs` names the jobs concerned."""

    def __init__(self, message: str, jobs: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.jobs = list(jobs)


@dataclass(eq=False)
class Job:
    """One piece of work. It is on time if it finishes from `earliest` to `due`.

    `times` has an entry for each stage: a number, None if the job skips the stage, or a time for each
    machine that can take it. `family` is one name, or one for each stage, for changeovers.
    """

    name: str
    times: Sequence[StageTime]
    _: KW_ONLY
    earliest: float = 0
    due: float = math.inf
    weight: float = 1
    release: float = 0
    family: str | Sequence[str | None] | None = None
    must: bool = False
    frozen: bool = False
    fixed_start: float | None = None
    max_tardiness: float | None = None
    notes: dict[str, str] = field(default_factory=dict)

    def time(self, stage: int) -> float:
        """Its time at a stage: 0 if it skips it, and the shortest if it has several. Speeds do not count."""
        time = self.times[stage]
        return min(time.values()) if isinstance(time, Mapping) else time or 0

    @property
    def first_time(self) -> float:
        """Its time at the first stage."""
        return self.time(0)

    @property
    def work(self) -> float:
        """The sum of its times."""
        try:
            return math.fsum(self.times)  # type: ignore[arg-type]
        except TypeError:
            return math.fsum(map(self.time, range(len(self.times))))


@dataclass
class Shift:
    """Working hours such as "06:00" to "14:00". An end at or before the start lies on the next day."""

    start: str
    end: str
    days: Sequence[Weekday] = ("mon", "tue", "wed", "thu", "fri")


@dataclass
class Machine:
    """Does one operation at a time. Without shifts it works around the clock.

    `stops` and `overtime` are pairs of times. `speed` divides the jobs' times, and `family` is what the
    machine is set up for at first.
    """

    name: str
    _: KW_ONLY
    speed: float = 1
    family: str | None = None
    shifts: Sequence[Shift] = ()
    holidays: Sequence[datetime.date] = ()
    holidays_take_shifts: bool = False
    stops: Sequence[tuple[float, float]] = ()
    overtime: Sequence[tuple[float, float]] = ()


@dataclass
class Stage:
    """One step of the line. Without `machines`, it has one of its own name.

    `changeovers` gives the time from one family to another, where "*" is any other; the first that matches
    counts. `wait` is clock time before a job can go on. `spread` takes the place of the plan's.
    """

    name: str
    machines: Sequence[Machine] = ()
    _: KW_ONLY
    changeovers: Mapping[tuple[str, str], float] = field(default_factory=dict)
    changeover_needs_job: bool = False
    wait: float = 0
    breaks: Breaks = "pause"
    spread: float | None = None

    def __post_init__(self) -> None:
        self.machines = list(self.machines) or [Machine(self.name)]


@dataclass
class Progress:
    """An operation that has begun, by the names of its job and machine. Without an end it is running."""

    job: str
    machine: str
    start: float
    end: float | None = None
    remaining: float | None = None


@dataclass
class Plan:
    """The stages and the jobs.

    Shifts and holidays need `start`, which is time 0. By default jobs may overtake each other if there are
    parallel machines or skips. `spread` is the standard deviation of a time, as a share of its length.
    """

    stages: list[Stage]
    jobs: list[Job]
    _: KW_ONLY
    start: datetime.datetime | None = None
    overtaking: bool | None = None
    spread: float = 0.1
    max_tardiness: float | None = None
    late_start_buffer: float | None = None
    frozen_until: float = 0
    now: float = 0
    progress: list[Progress] = field(default_factory=list)

    @property
    def machines(self) -> list[Machine]:
        """Those of all stages."""
        return [machine for stage in self.stages for machine in stage.machines]

    @staticmethod
    def flow_shop(machines: Iterable[str], jobs: Iterable[Job]) -> Plan:
        """A plan with one machine at each stage."""
        return Plan([Stage(name) for name in machines], list(jobs))

    @staticmethod
    def from_dataframe(
        table: pandas.DataFrame,
        stages: Sequence[str | Stage] | None = None,
        *,
        start: datetime.datetime | None = None,
        blanks: Literal["zero", "skip"] | None = None,
    ) -> Plan:
        """Reads a job table: the columns job, earliest, due, weight, release, family and must, and times.

        Every other column of numbers or timedeltas is a stage, unless `stages` names them. The rest become
        notes. Dates and timedeltas count minutes, and dates need `start`. `blanks` says what an empty time
        means. Raises Error, which names the row and the column.
        """
        from ._tables import plan_from_table

        return plan_from_table(table, stages, start, blanks)

    def to_dataframe(self) -> pandas.DataFrame:
        """The job table. It holds no parallel machines, calendars or changeovers."""
        from ._tables import table_of_plan

        return table_of_plan(self)

    @staticmethod
    def load(path: str | os.PathLike[str], scenario: str | None = None) -> Plan:
        """Reads a scenario of a project file (.jitflow), by default the one that was open."""
        from ._project import plan_from_project

        with open(path, encoding="utf-8-sig") as file:
            return plan_from_project(json.load(file), scenario)
