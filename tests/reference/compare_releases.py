#!/usr/bin/env python3
"""Runs every repeatable command with two builds, and lists those whose output or chart differs.

Usage: compare_releases.py OLD_BIN_FOLDER NEW_BIN_FOLDER
"""

import difflib
import json
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "resources" / "examples"
SECONDS = re.compile(rb'"seconds": ?[0-9.e-]+|(?<= \xc2\xb7 )[0-9.]+ (?:\xc2\xb5s|ms|s)\b')
SEARCH = ["--algorithm", "search", "--iterations", "400", "--threads", "2"]


def output_of(folder, command):
    """What the command prints, and what it writes to a file named OUT."""
    with tempfile.TemporaryDirectory() as scratch:
        run = subprocess.run(
            [folder / command[0], *command[1:]], capture_output=True, cwd=scratch, check=False
        )
        files = b"".join(path.read_bytes() for path in sorted(Path(scratch).glob("OUT.*")))
    return SECONDS.sub(b"", b"%d\n" % run.returncode + run.stdout + run.stderr + files)


def plans(old, scratch):
    """The examples and generated plans, each as it is and with a stop, a must and a freeze."""
    paths = [
        EXAMPLES / name for name in ("classroom.csv", "metal-shop.csv", "bakery.csv", "workshop-week.jitflow")
    ]
    for jobs, machines in ((6, 1), (30, 4), (400, 6)):
        paths.append(scratch / f"{jobs}.csv")
        options = ["--jobs", str(jobs), "--machines", str(machines), "--k1", "0.2", "--k2", "0.4"]
        subprocess.run([old / "jitflow-cli", "generate", *options, "--output", paths[-1]], check=True)
    for path in paths:
        solve = [old / "jitflow-cli", "solve", path, "--algorithm", "f2", "--format", "json"]
        result = json.loads(subprocess.run(solve, capture_output=True, check=True).stdout)
        jobs, machines = [job["id"] for job in result["jobs"]], result["machines"]
        steered = ["--downtime", f"{machines[-1]}:9..14", "--must", jobs[2], "--freeze", jobs[0]]
        for options in ([], ["--hold", "last", "--objective", "count"], steered):
            yield [str(path), *options], jobs, len(machines)


def commands(plan, jobs, machines):
    for algorithm in ("f1", "f2", "edd", "spt", "wspt"):
        yield ["jitflow-cli", "solve", *plan, "--algorithm", algorithm, "--format", "json"]
    for algorithm in ("f1", "f2"):
        yield ["jitflow-cli", "solve", *plan, "--algorithm", algorithm, "--trace", "OUT.jsonl"]
    for form in ("json", "csv", "jitflow"):
        yield ["jitflow-cli", "solve", *plan, *SEARCH, "--format", form]
    for ending in ("csv", "lp") if len(jobs) < 100 else ("csv",):
        yield ["jitflow-cli", "convert", *plan, "--output", f"OUT.{ending}"]
    for form in ("text", "json"):
        yield ["jitflow-cli", "evaluate", *plan, "--hold", "none", "--format", form]
        for job in (jobs[1], jobs[len(jobs) // 2], jobs[-2], jobs[-1]):
            yield ["jitflow-cli", "explain", *plan, "--algorithm", "f2", "--job", job, "--format", form]
    if len(jobs) < 20:
        yield ["jitflow-cli", "promise", *plan, "--algorithm", "f2", "--times", ",".join("3" * machines)]
    # A chart's caption holds the solver's time, which a saved plan keeps still.
    yield ["jitflow", *plan, "--algorithm", "f2"]


def difference(old, new, command):
    if command[0] == "jitflow":
        with tempfile.TemporaryDirectory() as scratch:
            project = Path(scratch) / "plan.jitflow"
            save = [old / "jitflow-cli", "solve", *command[1:], "--output", project]
            if subprocess.run(save, capture_output=True, check=False).returncode != 0:
                print("no chart, as the old release refuses:", *command[1:])
                return None
            before, after = (
                output_of(one, ["jitflow", project, "--export", "OUT.png"]) for one in (old, new)
            )
        return None if before == after else ["the charts differ"]
    before, after = (output_of(one, command).decode().splitlines() for one in (old, new))
    return [line[:200] for line in difflib.unified_diff(before, after, n=0, lineterm="")][3:7]


def main():
    old, new = (Path(argument).resolve() for argument in sys.argv[1:3])
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        everything = [command for plan in plans(old, Path(scratch)) for command in commands(*plan)]
        found = list(pool.map(lambda command: difference(old, new, command), everything))
    for command, lines in zip(everything, found, strict=True):
        if lines:
            print(" ".join(command), *lines, sep="\n  ")
    print(f"{sum(map(bool, found))} of {len(everything)} commands differ")
    return 1 if any(found) else 0


if __name__ == "__main__":
    sys.exit(main())
