#!/usr/bin/env python3
"""Measure the engine for lines, the second goals and sampling on generated plans with shifts.

dated.py JITFLOW_CLI [OTHER_CLI...]
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

SCRATCH = tempfile.TemporaryDirectory()
LINE = ["--parallel", "2", "--families", "6"]
SHIFT = {"days": ["mon", "tue", "wed", "thu", "fri", "sat", "sun"], "from": "06:00", "until": "22:00"}


def dated_plan(name: str, jobs: int, options: list[str], with_stop: bool = False) -> Path:
    """Two shifts a day, with the dates stretched to match."""
    path = Path(SCRATCH.name) / f"{name}-{jobs}.jitflow"
    size = ["--jobs", str(jobs), "--machines", "5", "--k1", "0.4", "--k2", "0.4"]
    subprocess.run([sys.argv[1], "generate", *size, *options, "--output", str(path)], check=True)
    project = json.loads(path.read_text())
    plan = project["scenarios"][0]
    plan["dates"] = {"start": "2027-01-11T06:00", "unit": "min"}
    machines = plan.get("machines") or [machine for stage in plan["stages"] for machine in stage["machines"]]
    for machine in machines:
        machine["shifts"] = [SHIFT]
    if with_stop:
        machines[1]["stops"] = [{"from": 2000, "until": 2100}]
    for job in plan["jobs"]:
        job["earliest"], job["due"] = job["earliest"] * 3 // 2, job["due"] * 3 // 2
    path.write_text(json.dumps(project))
    return path


def solve(cli: str, path: Path, *options: str) -> Any:
    arguments = [cli, "solve", str(path), "--format", "json", "--threads", "2", *options]
    return json.loads(subprocess.run(arguments, check=True, capture_output=True).stdout)


def steps_a_second(cli: str, path: Path, iterations: int, *options: str) -> float:
    """The time of a run without steps is taken off."""
    fixed, full = (solve(cli, path, "--iterations", str(n), *options)["seconds"] for n in (1, iterations))
    return float(2 * iterations / (full - fixed))


def main() -> None:
    for jobs in (200, 2000):
        line, stopped = dated_plan("line", jobs, LINE), dated_plan("stopped", jobs, LINE, with_stop=True)
        classic = dated_plan("classic", jobs, [])
        search = ["--algorithm", "search", "--then", "none"]
        for cli in sys.argv[1:]:
            rates = [steps_a_second(cli, path, 20_000, *search) for path in (line, stopped)]
            # A second goal takes 20 steps for each iteration.
            rates += [
                20 * steps_a_second(cli, path, 300_000 // jobs, "--algorithm", "edd", "--then", goal)
                for path in (classic, line)
                for goal in ("tardiness", "robust")
            ]
            print(
                f"{jobs} jobs, {cli}: steps a second: line {rates[0]:.0f}, with a stop {rates[1]:.0f};",
                f"tardiness and robust {rates[2]:.0f} and {rates[3]:.0f},",
                f"on the line {rates[4]:.0f} and {rates[5]:.0f}",
                flush=True,
            )
        limits = [0.1, 0.3, 1, 3, 9][: 4 if jobs == 200 else 5]
        found = [solve(sys.argv[1], line, *search, "--time-limit", str(limit))["penalty"] for limit in limits]
        print(f"{jobs} jobs: the line's penalty by seconds: {dict(zip(limits, found, strict=True))}")


main()
