#!/usr/bin/env python3
"""Measure the goals on the reference order books: shops.py JITFLOW_CLI REFERENCE_FOLDER [PART...]."""

import csv
import json
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

CLI, SHOPS = sys.argv[1], Path(sys.argv[2]) / "shops"
BOOK = SHOPS / "n120_load125.jitflow"
SCRATCH = tempfile.TemporaryDirectory()
PLAN, EDITED = Path(SCRATCH.name) / "plan.jitflow", Path(SCRATCH.name) / "edited.jitflow"


def run(command: str, path: Path, *options: str) -> Any:
    arguments = [CLI, command, str(path), "--format", "json", *options]
    return json.loads(subprocess.run(arguments, check=True, capture_output=True).stdout)


def solve(path: Path, *options: str) -> Any:
    """Leaves the plan in PLAN."""
    subprocess.run([CLI, "solve", str(path), "--output", str(PLAN), *options], check=True)
    return run("evaluate", PLAN)


def against(column: str, *options: str) -> None:
    with open(SHOPS / "expected.tsv", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    found = []
    for row in rows:
        result = solve(SHOPS / row["file"], *options)
        if "tardiness" in column:
            found.append(result["measures"]["weighted_tardiness"])
        else:
            found.append(run("risk", PLAN, "--samples", "10000", "--seed", "99")["expected_penalty"])
        penalty = result.get("planned_penalty", result["penalty"])
        print(f"  {row['file']}: penalty {penalty} ({row['penalty']}), {found[-1]:.1f} ({row[column]})")
    print(f"{column}: {sum(found):.1f} against {sum(float(row[column]) for row in rows):.1f}")


def repair(*options: str) -> None:
    """One operation grows by 40 minutes, in a plan that was made with these options."""
    solve(BOOK, *options)
    draws = random.Random(1)
    moves, dearer, needed = [], 0, 0
    for _ in range(9):
        project = json.loads(PLAN.read_text())
        scenario = project["scenarios"][0]
        scenario["settings"].pop("then", None)
        times = draws.choice(scenario["jobs"])["times"]
        times[draws.choice([2, draws.randrange(len(times))])] += 40
        EDITED.write_text(json.dumps(project))
        repaired = run("solve", EDITED, "--then", "stability")
        moves.append(len(repaired["moved"]))
        needed += repaired["penalty"] < run("evaluate", EDITED)["penalty"]
        dearer += repaired["penalty"] > run("solve", EDITED, "--then", "none")["penalty"]
    print(f"repair {options}: moves {moves}, median {statistics.median(moves)} (target 8)")
    print(f"  {needed} had a penalty to regain; {dearer} ended above a fresh run")


def late_starts() -> None:
    early, late = solve(BOOK), run("evaluate", PLAN, "--starts", "late")
    same = [job["end"][-1] for job in early["jobs"]] == [job["end"][-1] for job in late["jobs"]]
    share = late["measures"]["mean_waiting"] / early["measures"]["mean_waiting"]
    print(f"late starts: waiting falls to {share:.0%} (target 30%); finishes unchanged: {same}")


PARTS = {
    "robust": lambda: against("expected_at_same_penalty"),
    "tardiness": lambda: against("weighted_tardiness_annealed", "--then", "tardiness"),
    "expected": lambda: against("expected_annealed", "--objective", "expected"),
    "repair": repair,
    "repair-tight": lambda: repair("--then", "tardiness"),
    "late": late_starts,
}
for part in sys.argv[3:] or PARTS:
    PARTS[part]()
