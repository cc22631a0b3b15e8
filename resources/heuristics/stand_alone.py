"""A start for a heuristic of your own, in plain Python: by due date, without the jobs that would be late.

It reads the plan as one line of JSON, and writes a line for each step and then one for the result.
Whatever goes to sys.stderr is shown in the workbench.
"""

import json
import math
import sys
from typing import Any

Job = dict[str, Any]


def say(event: str, **members: object) -> None:
    print(json.dumps({"event": event, **members}))


def due(job: Job) -> float:
    return float(job.get("due", math.inf))


def ends_after(free: list[float], job: Job) -> list[float]:
    """An estimate that knows no shifts or parallel machines. JitFlow times the result itself."""
    times = [min(time.values()) if isinstance(time, dict) else time or 0 for time in job["times"]]
    end = max(job.get("release", 0), job["earliest"] - sum(times))
    return [end := max(end, machine) + time for machine, time in zip(free, times, strict=True)]


def schedule(plan: dict[str, Any]) -> list[Job]:
    free = [0.0] * len(plan["stages"])
    accepted, rejected = [], []
    for job in sorted(plan["jobs"], key=due):
        ends = ends_after(free, job)
        if ends[-1] <= due(job):
            free = ends
            accepted.append(job)
            say("accept", job=job["id"])
        else:
            rejected.append(job)
            say("reject", job=job["id"], note=f"It would be {ends[-1] - due(job):g} late.")
    return accepted + rejected


if __name__ == "__main__":
    order = schedule(json.loads(sys.stdin.buffer.readline()))
    say("result", order=[job["id"] for job in order])
