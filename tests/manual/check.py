#!/usr/bin/env python3
"""Run the manual's commands, its plug-in for the shell, and its C++ sample.

check.py FOLDER_OF_THE_PROGRAMS CXX_COMPILER CORE_LIBRARY
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "resources" / "docs"
PROGRAMS, COMPILER, LIBRARY = sys.argv[1:]
# An experiment runs with all its options, but on a few small instances.
SMALL_EXPERIMENT = " --jobs 6,8 --machines 3 --replications 2"


def code_blocks(page: Path) -> list[str]:
    return [
        textwrap.dedent(block) for block in re.findall(r"\n\n((?:    .*\n|\n(?=\n*    ))+)", page.read_text())
    ]


def run(command: str, folder: str) -> str:
    print(command, flush=True)
    environment = {"PATH": PROGRAMS + os.pathsep + os.environ["PATH"], "HOME": folder, "LC_ALL": "C.UTF-8"}
    return subprocess.run(
        command, shell=True, cwd=folder, env=environment, check=True, text=True, stdout=subprocess.PIPE
    ).stdout


def run_commands(page: Path, folder: str) -> int:
    lines = [line.removeprefix("build/bin/") for block in code_blocks(page) for line in block.splitlines()]
    # Brackets mark a synopsis.
    commands = [line for line in lines if re.match("jitflow(-cli)? ", line) and "[" not in line]
    for command in commands:
        run(command + (SMALL_EXPERIMENT if " experiment " in command else ""), folder)
    return len(commands)


def check_samples(folder: str) -> None:
    (Path(folder) / "keep.sh").write_text(code_blocks(DOCS / "plugins.md")[0])
    assert " on time" in run("jitflow-cli solve classroom.csv --plugin 'sh keep.sh'", folder)

    sample = next(block for block in code_blocks(DOCS / "library.md") if "int main" in block)
    (Path(folder) / "main.cpp").write_text(sample)
    headers = ROOT / "core" / "api" / "include"
    built = f"'{COMPILER}' -std=c++20 -I'{headers}' main.cpp '{LIBRARY}' -lglpk -pthread"
    assert run(f"{built} && ./a.out", folder) == "B 5\nA 9\n"


with tempfile.TemporaryDirectory() as scratch:
    for source in ("examples", "heuristics"):
        shutil.copytree(ROOT / "resources" / source, scratch, dirs_exist_ok=True)
    shutil.copytree(ROOT / "resources" / "examples", Path(scratch) / "resources" / "examples")
    assert sum(run_commands(page, scratch) for page in [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]) > 10
    check_samples(scratch)
