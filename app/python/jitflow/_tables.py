"""Plans and results to and from pandas."""

import datetime
import math
from collections.abc import Sequence
from typing import Any

import pandas

from .plan import Error, Job, Plan, Stage

ROLES = {"id": "job"} | {
    role: role for role in ("job", "earliest", "due", "weight", "release", "family", "must")
}
# Numbers under these headers are most likely no times, so the user must say that they are.
DOUBTFUL = {
    "no",
    "nr",
    "number",
    "order",
    "index",
    "name",
    "priority",
    "quantity",
    "qty",
    "deadline",
    "due date",
    "due_date",
    "position",
}
YES_OR_NO = {
    "yes": True,
    "true": True,
    "x": True,
    "1": True,
    "1.0": True,
    "no": False,
    "false": False,
    "0": False,
    "0.0": False,
}
MINUTE = datetime.timedelta(minutes=1)


def _is_empty(cell: Any) -> bool:
    return bool(pandas.isna(cell)) or cell == ""


def _is_skip(cell: Any) -> bool:
    return isinstance(cell, str) and cell.strip().lower() == "skip"


def _length(cell: Any) -> float | None:
    if isinstance(cell, datetime.timedelta):
        return cell / MINUTE
    try:
        return None if isinstance(cell, bool) or _is_empty(cell) else float(cell)
    except (TypeError, ValueError):
        return None


class _TableReader:
    def __init__(self, table: pandas.DataFrame, start: datetime.datetime | None, blanks: str | None) -> None:
        if blanks not in (None, "zero", "skip"):
            raise Error(f"blanks is 'zero' or 'skip', not {blanks!r}")
        if str(table.index.name).strip().lower() in ("job", "id"):
            table = table.reset_index()
        self.labels = list(table.index)
        self.start = start
        self.blanks = blanks
        self.headers: dict[str, str] = {}
        self.columns: dict[str, list[Any]] = {}
        for label, column in table.items():
            header = str(label).strip()
            role = ROLES.get(header.lower())
            if header in self.columns or role in self.headers:
                raise Error(f'two columns stand for "{role or header}"')
            self.columns[header] = column.tolist()
            if role:
                self.headers[role] = header

    def others(self) -> list[str]:
        return [header for header in self.columns if header not in self.headers.values()]

    def stages_found(self) -> list[str]:
        found = [
            header
            for header in self.others()
            if any(_length(cell) is not None or _is_skip(cell) for cell in self.columns[header])
        ]
        for header in found:
            if header.lower() in DOUBTFUL or header.startswith("Unnamed:"):
                raise Error(f'column "{header}" may or may not hold times; name the stages with stages=[...]')
        return found

    def error(self, row: int, header: str, cause: str) -> Error:
        return Error(f'row {self.labels[row]}, column "{header}": {self.columns[header][row]!r} {cause}')

    def cell(self, row: int, role: str) -> Any:
        cell = self.columns[self.headers[role]][row] if role in self.headers else None
        return None if _is_empty(cell) else cell

    def number(self, row: int, role: str, default: float) -> float:
        cell = self.cell(row, role)
        if isinstance(cell, datetime.datetime) and role != "weight":
            if self.start is None:
                raise self.error(row, self.headers[role], "is a date, so the plan needs start=...")
            minutes = (cell.replace(tzinfo=None) - self.start.replace(tzinfo=None)) / MINUTE
            return minutes if role == "due" else max(0, minutes)
        if cell is not None and _length(cell) is None:
            raise self.error(row, self.headers[role], "is not a number or a datetime")
        return default if cell is None else _length(cell) or 0

    def time(self, row: int, header: str) -> float | None:
        cell = self.columns[header][row]
        if _is_empty(cell) and self.blanks is None:
            raise self.error(row, header, "is empty; say blanks='zero' or blanks='skip'")
        if _is_empty(cell) or _is_skip(cell):
            return 0 if self.blanks == "zero" and not _is_skip(cell) else None
        if _length(cell) is None:
            raise self.error(row, header, "is not a time")
        return _length(cell)

    def job(self, row: int, stages: list[str]) -> Job:
        name, family, must = (self.cell(row, role) for role in ("job", "family", "must"))
        if must is not None and str(must).lower() not in YES_OR_NO:
            raise self.error(row, self.headers["must"], "is neither yes nor no")
        notes = {header: self.columns[header][row] for header in self.others() if header not in stages}
        return Job(
            f"J{row + 1}" if name is None else str(name),
            [self.time(row, header) for header in stages],
            earliest=self.number(row, "earliest", 0),
            due=self.number(row, "due", math.inf),
            weight=self.number(row, "weight", 1),
            release=self.number(row, "release", 0),
            family=None if family is None else str(family),
            must=YES_OR_NO.get(str(must).lower(), False),
            notes={header: "" if _is_empty(cell) else str(cell) for header, cell in notes.items()},
        )


def plan_from_table(
    table: pandas.DataFrame,
    stages: Sequence[str | Stage] | None,
    start: datetime.datetime | None,
    blanks: str | None,
) -> Plan:
    """See Plan.from_dataframe()."""
    reader = _TableReader(table, start, blanks)
    if stages is None and "due" not in reader.headers:
        raise Error(
            'there is no column "due"; for a plan without due dates, name the stages with stages=[...]'
        )
    line = [Stage(stage) if isinstance(stage, str) else stage for stage in stages or reader.stages_found()]
    headers = [stage.name for stage in line]
    for header in headers:
        if header not in reader.columns:
            raise Error(f'there is no column "{header}"')
    return Plan(line, [reader.job(row, headers) for row in range(len(table))], start=start)


def _row_of(job: Job, stages: list[Stage]) -> dict[str, object]:
    if any(not isinstance(time, float | int | None) for time in job.times) or not isinstance(
        job.family, str | None
    ):
        raise Error(
            f'a job table cannot hold times by machine, or families by stage: "{job.name}"', [job.name]
        )
    dates = {"earliest": job.earliest, "due": None if job.due == math.inf else job.due}
    times = {
        stage.name: "skip" if time is None else time for stage, time in zip(stages, job.times, strict=True)
    }
    return {
        "job": job.name,
        **dates,
        "weight": job.weight,
        "release": job.release,
        "family": job.family,
        "must": job.must,
        **times,
        **job.notes,
    }


def table_of_plan(plan: Plan) -> pandas.DataFrame:
    """See Plan.to_dataframe()."""
    table = pandas.DataFrame([_row_of(job, plan.stages) for job in plan.jobs])
    unused = [
        name for name in ("release", "family", "must") if not any(getattr(job, name) for job in plan.jobs)
    ]
    return table.drop(columns=unused, errors="ignore")
