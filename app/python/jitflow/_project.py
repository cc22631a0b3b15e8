"""Plans from the JSON of a project file, which is also what a plug-in reads."""

import datetime
import math

from ._flat import Values
from .plan import Error, Job, Machine, Plan, Progress, Shift, Stage

NEWEST_VERSION = 2


def _some(values: Values, *names: str) -> Values:
    return {name: values[name] for name in names if values.get(name) is not None}


def _machine(values: Values) -> Machine:
    return Machine(
        values["name"],
        shifts=[Shift(shift["from"], shift["until"], shift["days"]) for shift in values.get("shifts", [])],
        holidays=[datetime.date.fromisoformat(day) for day in values.get("holidays", [])],
        stops=[(stop["from"], stop["until"]) for stop in values.get("stops", [])],
        overtime=[(extra["from"], extra["until"]) for extra in values.get("overtime", [])],
        **_some(values, "speed", "family", "holidays_take_shifts"),
    )


def _stage(values: Values) -> Stage:
    changeovers: dict[tuple[str, str], float] = {}
    for row in values.get("changeovers", []):
        changeovers.setdefault((row["from"], row["to"]), row["time"])
    return Stage(
        values["name"],
        [_machine(machine) for machine in values["machines"]],
        changeovers=changeovers,
        **_some(values, "changeover_needs_job", "wait", "breaks", "spread"),
    )


def _job(values: Values, note_columns: list[str]) -> Job:
    return Job(
        values["id"],
        values["times"],
        due=math.inf if values.get("due") is None else values["due"],
        notes=dict(zip(note_columns, values.get("notes", []), strict=False)),
        **_some(
            values,
            "earliest",
            "weight",
            "release",
            "family",
            "must",
            "frozen",
            "fixed_start",
            "max_tardiness",
        ),
    )


def plan_from_scenario(values: Values) -> Plan:
    """The library has no place for a changeover that is under way, so that counts as not begun."""
    if "stages" in values:
        stages = [_stage(stage) for stage in values["stages"]]
    else:
        stages = [Stage(machine["name"], [_machine(machine)]) for machine in values["machines"]]
    return Plan(
        stages,
        [_job(job, values.get("note_columns", [])) for job in values["jobs"]],
        start=datetime.datetime.fromisoformat(values["dates"]["start"]) if "dates" in values else None,
        progress=[
            Progress(**_some(record, "job", "machine", "start", "end", "remaining"))
            for record in values.get("progress", [])
            if record["state"] != "changing-over"
        ],
        **_some(values, "overtaking", "spread", "max_tardiness", "late_start_buffer", "frozen_until", "now"),
    )


def plan_from_project(project: Values, name: str | None) -> Plan:
    """The jobs stand in the saved sequence, which says which of them are frozen."""
    if not isinstance(project, dict) or project.get("format") != "jitflow-project":
        raise Error("this is not a JitFlow project")
    try:
        if project["version"] > NEWEST_VERSION:
            raise Error(f"the project has version {project['version']}, and needs a newer jitflow")
        scenarios = {scenario["name"]: scenario for scenario in project["scenarios"]}
        name = name or project.get("current") or project["scenarios"][0]["name"]
        if name not in scenarios:
            raise Error(f'there is no scenario "{name}", but {", ".join(scenarios)}')
        plan = plan_from_scenario(scenarios[name])
        if "schedule" in scenarios[name]:
            places = {job: place for place, job in enumerate(scenarios[name]["schedule"]["order"])}
            plan.jobs.sort(key=lambda job: places[job.name])
        return plan
    except (KeyError, IndexError, TypeError, AttributeError) as error:
        raise Error(f"the project is damaged: {error!r}") from error
