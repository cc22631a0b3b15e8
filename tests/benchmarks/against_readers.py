#!/usr/bin/env python3
"""Compare the reading of 100,000 jobs on 12 machines with pandas and python-calamine.

against_readers.py FOLDER_OF_THE_PROGRAMS
"""

import statistics
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from pathlib import Path

import pandas
from python_calamine import CalamineWorkbook

PROGRAMS = Path(sys.argv[1])


def compare(path: Path, peer: str, read: Callable[[], object]) -> None:
    ours, theirs = [], []
    for _ in range(5):
        ours.append(float(subprocess.check_output([PROGRAMS / "jitflow-bench", "read", path])))
        theirs.append(timeit.timeit(read, number=1))
    own, other = statistics.median(ours), statistics.median(theirs)
    print(f"{path.suffix}: {own:.2f} s, {peer} {other:.2f} s: {own / other:.2f} times as long")


with tempfile.TemporaryDirectory() as folder:
    table, workbook = Path(folder) / "jobs.csv", Path(folder) / "jobs.xlsx"
    cli = PROGRAMS / "jitflow-cli"
    subprocess.run([cli, "generate", "--jobs", "100000", "--machines", "12", "--output", table], check=True)
    subprocess.run([cli, "convert", table, "--output", workbook], check=True)
    compare(table, "pandas", lambda: pandas.read_csv(table))
    compare(
        workbook, "calamine", lambda: CalamineWorkbook.from_path(workbook).get_sheet_by_index(0).to_python()
    )
