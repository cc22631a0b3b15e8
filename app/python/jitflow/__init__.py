"""Just-in-time flow shop scheduling: plans, solvers, and heuristics of your own.

>>> import jitflow
>>> plan = jitflow.Plan.flow_shop(["Cut", "Weld"], [jitflow.Job("A", [4, 7], due=11)])
>>> jitflow.solve(plan).penalty
0.0
"""

try:
    from . import _core
except ImportError as error:
    raise ImportError(f"jitflow needs the library GLPK, which on Debian is libglpk40: {error}") from error

from .evaluator import Evaluator
from .plan import Error, Hold, Job, Machine, Objective, Plan, Progress, SecondGoal, Shift, Stage
from .plugin import Heuristic, heuristic
from .result import JobRisk, Operation, Result, Risk, ScheduledJob, Step
from .solving import algorithms, evaluate, generate, solve

__version__ = _core.version()
__all__ = [
    "Error",
    "Evaluator",
    "Heuristic",
    "Hold",
    "Job",
    "JobRisk",
    "Machine",
    "Objective",
    "Operation",
    "Plan",
    "Progress",
    "Result",
    "Risk",
    "ScheduledJob",
    "SecondGoal",
    "Shift",
    "Stage",
    "Step",
    "algorithms",
    "evaluate",
    "generate",
    "heuristic",
    "solve",
]
