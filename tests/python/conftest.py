import io
import os
import subprocess
from pathlib import Path

import pandas
import pytest

import jitflow

WORKED_EXAMPLE = """job,earliest,due,weight,M1,M2,M3
A,16,24,6,4,7,2
B,19,26,7,1,3,2
C,20,29,5,7,6,1
D,21,30,3,4,3,5
E,24,29,8,3,3,1
F,27,30,4,6,2,2
"""


@pytest.fixture
def table():
    return pandas.read_csv(io.StringIO(WORKED_EXAMPLE))


@pytest.fixture
def plan(table):
    return jitflow.Plan.from_dataframe(table)


@pytest.fixture
def resources():
    return Path(__file__).parents[2] / "resources"


@pytest.fixture
def cli():
    def run(*arguments):
        command = [os.environ["JITFLOW_CLI"], *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done

    return run
