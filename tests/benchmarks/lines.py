#!/usr/bin/env python3
"""Runs `auto` on reference lines and published benchmarks: lines.py JITFLOW_CLI REFERENCE_FOLDER SET...

A set is `lines`, `proofs`, `large`, `pyjobshop`, or the start of some published files' names. `pyjobshop`
needs the Python package of that name.
"""

import csv
import itertools
import json
import resource
import runpy
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

Json = dict[str, Any]

CLI, REFERENCE = sys.argv[1], Path(sys.argv[2])
CORES = 2
# Seconds for the published files, by the start of their names.
SECONDS = {"hybrid_j": 1, "hybrid_naderi": 5, "SDST": 5, "wt": 1, "I_": 5}
CHECKER = runpy.run_path(str(REFERENCE / "check_plan.py"))


def rows(folder: str) -> list[dict[str, str]]:
    with open(REFERENCE / folder / "expected.tsv", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def cli(*arguments: object) -> bytes:
    return subprocess.run([CLI, *map(str, arguments)], check=True, capture_output=True).stdout


def solve(path: Path, seconds: float, *options: str) -> Json:
    result: Json = json.loads(
        cli("solve", path, "--time-limit", seconds, "--threads", CORES, "--format", "json", *options)
    )
    return result


def check(path: Path, result: Json) -> Json:
    project = json.loads(path.read_text())
    for job in CHECKER["scenario_of"](project)["jobs"]:
        job.setdefault("due", 10**12)
    if faults := list(CHECKER["faults"](project, result)):
        sys.exit(f"{path.name}: {faults[0]}")
    return result


def lines(seconds: float, prefix: str = "") -> None:
    ours = best = 0
    for row in rows("lines"):
        if row["file"].startswith(prefix):
            path = REFERENCE / "lines" / row["file"]
            result = check(path, solve(path, seconds))
            ours, best = ours + result["penalty"], best + int(row["best_known"])
            found = result["penalty"], result["status"], f"{result['seconds']:.2f} s"
            print(row["file"], *found, "best known", row["best_known"], "CP-SAT", row["cpsat_10s"])
    print(f"sum {ours}, best known {best}: {ours / best - 1:+.1%}")


def published(prefix: str, folder: Path) -> None:
    excess = []
    for row in rows("published"):
        if row["file"].startswith(prefix):
            path = folder / "instance.jitflow"
            part = () if row["instance"] == "-" else ("--instance", row["instance"])
            source = REFERENCE / "published" / row["file"]
            cli("convert", source, *part, "--objective", row["objective"], "--output", path)
            excess.append(check(path, solve(path, SECONDS[prefix]))["penalty"] / int(row["best_known"]) - 1)
    print(f"{prefix}: mean excess {sum(excess) / len(excess):.3%};", *(f"{one:.2%}" for one in excess))


def large(folder: Path) -> None:
    path = folder / "large.jitflow"
    shop = "--machines", 10, "--parallel", 3, "--skips", 0.1, "--families", 8
    cli("generate", "--jobs", 20_000, *shop, "--output", path)
    started = time.monotonic()
    result = solve(path, 8)
    seconds = time.monotonic() - started
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024
    by_due_date = solve(path, 8, "--algorithm", "edd")["penalty"]
    print(f"20,000 x 10: {seconds:.1f} s, {megabytes} MB; penalty {result['penalty']}, EDD {by_due_date}")


def solve_with_pyjobshop(scenario: Json, seconds: float) -> int:
    """A job's release stands for the hold rule, and its due date is moved up by its last wait."""
    from pyjobshop import Model

    model = Model()
    stages = scenario["stages"]
    machines = {one["name"]: model.add_machine() for stage in stages for one in stage["machines"]}
    visits: dict[str, list[tuple[Any, str]]] = {name: [] for name in machines}
    for job in scenario["jobs"]:
        choices = [CHECKER["choices"](job, index, stage) for index, stage in enumerate(stages)]
        route = [(times, stage.get("wait", 0)) for times, stage in zip(choices, stages, strict=True) if times]
        ready = max(0, job["earliest"] - sum(min(times.values()) + wait for times, wait in route))
        own = model.add_job(job["weight"], release_date=ready, due_date=job["due"] - route[-1][1])
        tasks = [model.add_task(own) for _ in route]
        for task, (times, _) in zip(tasks, route, strict=True):
            for name, length in times.items():
                model.add_mode(task, machines[name], length)
                visits[name].append((task, job["family"]))
        for (before, after), (_, wait) in zip(itertools.pairwise(tasks), route, strict=False):
            model.add_end_before_start(before, after, wait)
    for stage in stages:
        for name in (machine["name"] for machine in stage["machines"]):
            for (before, old), (after, new) in itertools.permutations(visits[name], 2):
                if length := CHECKER["changeover"](stage, old, new):
                    model.add_setup_time(machines[name], before, after, length)
    model.set_objective(weight_tardy_jobs=1)
    result = model.solve(time_limit=seconds, display=False, num_workers=CORES)
    return round(min(result.objective, sum(job["weight"] for job in scenario["jobs"])))


def beside_pyjobshop() -> None:
    for row in rows("lines"):
        if row["file"] < "n0200":
            path = REFERENCE / "lines" / row["file"]
            theirs = solve_with_pyjobshop(CHECKER["scenario_of"](json.loads(path.read_text())), 5)
            print(row["file"], "PyJobShop 5 s:", theirs, "auto 0.5 s:", solve(path, 0.5)["penalty"])


with tempfile.TemporaryDirectory() as scratch:
    for name in sys.argv[3:]:
        if name == "lines":
            lines(2)
        elif name == "proofs":
            lines(10, "n0010")
        elif name == "large":
            large(Path(scratch))
        elif name == "pyjobshop":
            beside_pyjobshop()
        else:
            published(name, Path(scratch))
