#!/usr/bin/env python3
"""`auto` beside OR-Tools CP-SAT on two cores: against_cpsat.py JITFLOW_CLI JOBS.csv...

It needs the Python package ortools, which nothing else in the project does.
"""

import csv
import itertools
import json
import subprocess
import sys
from pathlib import Path

from ortools.sat.python import cp_model

CORES = 2
SECONDS = 10


def solve_with_cpsat(path):
    """Optional intervals on each machine, one order for every pair of jobs, and the hold rule `release`."""
    with open(path, newline="") as file:
        jobs = [[int(cell) for cell in row[1:]] for row in list(csv.reader(file))[1:]]
    model = cp_model.CpModel()
    kept, starts, machines = [], [], [[] for _ in jobs[0][3:]]
    for earliest, due, _, *times in jobs:
        kept.append(model.new_bool_var(""))
        ready = max(0, earliest - sum(times))
        row = []
        for i, time in enumerate(times):
            row.append(model.new_int_var(ready + sum(times[:i]), due - sum(times[i:]), ""))
            machines[i].append(model.new_optional_fixed_size_interval_var(row[i], time, kept[-1], ""))
            if i > 0:
                model.add(row[i] >= row[i - 1] + times[i - 1])
        starts.append(row)
    for intervals in machines:
        model.add_no_overlap(intervals)
    for j, k in itertools.combinations(range(len(jobs)), 2):
        before = model.new_bool_var("")
        for first, second, holds in ((j, k, before), (k, j, ~before)):
            for i, time in enumerate(jobs[first][3:]):
                model.add(starts[second][i] >= starts[first][i] + time).only_enforce_if(
                    holds, kept[j], kept[k]
                )
    model.minimize(sum(job[2] * (1 - keep) for job, keep in zip(jobs, kept, strict=True)))

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = CORES
    solver.parameters.max_time_in_seconds = SECONDS
    status = solver.solve(model)
    found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return round(solver.objective_value) if found else sum(job[2] for job in jobs), status == cp_model.OPTIMAL


def solve_with_auto(path, seconds):
    options = ["--time-limit", str(seconds), "--threads", str(CORES), "--format", "json"]
    output = subprocess.run([sys.argv[1], "solve", path, *options], check=True, capture_output=True).stdout
    result = json.loads(output)
    return result["penalty"], result["status"] == "optimal"


print(f"file\tCP-SAT {SECONDS} s\tproven\tauto 0.1 s\tauto proves it too")
for path in sys.argv[2:]:
    theirs, proven = solve_with_cpsat(path)
    ours, _ = solve_with_auto(path, 0.1)
    also_proven = solve_with_auto(path, SECONDS)[1] if proven else "-"
    print(Path(path).name, theirs, proven, ours, also_proven, sep="\t", flush=True)
