#!/usr/bin/env python3
"""Measure goals, overtime and updates on the reference order books.

shops.py JITFLOW_CLI REFERENCE_FOLDER [PART...]
"""

import csv
import functools
import json
import random
import statistics
import subprocess
import sys
import tempfile
import timeit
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


def overtime() -> None:
    """Against four hours on the busiest machine on each of the first four evenings."""
    for path in sorted(SHOPS.glob("*.jitflow")):
        project = json.loads(path.read_text())
        scenario = project["scenarios"][0]
        machines = scenario.pop("machines")
        loads = [sum(job["times"][k] for job in scenario["jobs"]) for k in range(len(machines))]
        busiest = machines[loads.index(max(loads))]
        hour = int(busiest["shifts"][-1]["until"][:2]) - int(scenario["dates"]["start"][11:13])
        evenings = [60 * (24 * day + hour) for day in range(4)]
        busiest["overtime"] = [{"from": evening, "until": evening + 240} for evening in evenings]
        scenario["stages"] = [{"name": machine["name"], "machines": [machine]} for machine in machines]
        EDITED.write_text(json.dumps(project | {"version": 2}))
        advice, plain = run("overtime", path, "--hours", "16"), run("solve", EDITED, "--then", "none")
        print(
            f"  {path.name}: {advice['choices'][0]['penalty']} without, {advice['penalty']} with "
            f"{advice['hours']} advised hours, {plain['penalty']} with four evenings"
        )


def update() -> None:
    """A tenth of the orders each are new, changed, gone and reported on."""
    folder, seconds = Path(SCRATCH.name), []
    routings = Path(__file__).parents[2] / "resources/examples/routings.csv"

    def write(name: str, header: str, rows: list[str]) -> str:
        (folder / name).write_text("\n".join([header, *rows, ""]))
        return str(folder / name)

    for count in (1000, 10000):
        part, header = count // 10, "Order,Product,Quantity,Due"
        rows = [
            f"SO{n},Frame,{5 + n % 7},{2027 + n // 1200}-{1 + n // 100 % 12:02}-28" for n in range(2 * count)
        ]
        later = [row.replace(",Frame", ",Shelf") for row in rows[:part]] + rows[2 * part : count + part]
        done = [f"SO{n},Cut,{n},{n + 1}" for n in range(part)]
        options = ["--routings", str(routings), "--start", "2027-01-04", "--shifts", "Mon-Fri 6-22"]
        first = [CLI, "convert", write("a.csv", header, rows[:count]), *options, "--output", str(PLAN)]
        subprocess.run(first, check=True, capture_output=True)
        files = [
            "--orders",
            write("b.csv", header, later),
            "--progress",
            write("p.csv", "job,stage,start,end", done),
        ]
        second = [CLI, "update", str(PLAN), *files, "--output", str(EDITED)]
        step = functools.partial(subprocess.run, second, check=True, capture_output=True)
        seconds.append(min(timeit.repeat(step, number=1, repeat=3)))
    print(
        f"update: {seconds[0]:.2f} s and {seconds[1]:.2f} s, {seconds[1] / seconds[0]:.1f} times (target 10)"
    )


PARTS = {
    "robust": lambda: against("expected_at_same_penalty"),
    "tardiness": lambda: against("weighted_tardiness_annealed", "--then", "tardiness"),
    "expected": lambda: against("expected_annealed", "--objective", "expected"),
    "repair": repair,
    "repair-tight": lambda: repair("--then", "tardiness"),
    "late": late_starts,
    "overtime": overtime,
    "update": update,
}
for part in sys.argv[3:] or PARTS:
    PARTS[part]()
