"""Finding, timing and generating plans."""

from collections.abc import Callable, Iterable, Mapping
from typing import get_args

from . import _core
from ._flat import Values, decision_values, option_values, plan_values
from .evaluator import Evaluator
from .plan import Error, Hold, Job, Objective, Plan, SecondGoal
from .plugin import Heuristic
from .result import Result, Step, StepKind, result_from, snapshot


def algorithms() -> list[str]:
    """The names that solve() takes."""
    return _core.algorithms()


def solve(
    plan: Plan,
    algorithm: str | Heuristic = "auto",
    *,
    objective: Objective = "weighted",
    hold: Hold = "release",
    then: SecondGoal | None = None,
    overdue_first: bool = False,
    time_limit: float | None = None,
    iterations: int | None = None,
    threads: int | None = None,
    seed: int = 1,
    start: Result | Iterable[Job | str] | None = None,
    on_progress: Callable[[Result], object] | None = None,
    on_step: Callable[[Step], object] | None = None,
) -> Result:
    """Finds a sequence, with a built-in algorithm or a heuristic of your own. Raises Error.

    The options are those of the command line; the time limit is 5 seconds unless there are `iterations`.
    An optimiser begins from `start`, and keeps it unless another plan is really better. `on_progress` gets
    its better plans, and `on_step` the steps of a built-in heuristic, both on another thread. Other Python
    threads run meanwhile, and Ctrl-C raises KeyboardInterrupt.
    """
    order, queues = (start.order, start.queues) if isinstance(start, Result) else (start, {})
    if isinstance(algorithm, Heuristic):
        if then not in (None, "none") or on_step:
            raise Error("then and on_step are for the built-in algorithms")
        limit = 5 if time_limit is None else time_limit
        evaluator = Evaluator(
            plan, objective, hold, start=order, overdue_first=overdue_first, seed=seed, time_limit=limit
        )
        algorithm(evaluator)
        return evaluator.result()

    present = None if order is None else decision_values(plan, order, queues)
    effort = {"time_limit": time_limit, "iterations": iterations, "threads": threads, "seed": seed}
    options = option_values(
        objective, hold, then, algorithm=algorithm, overdue_first=overdue_first, present=present, **effort
    )
    kept = snapshot(plan)

    def step_from(values: Values) -> Step:
        other = None if values["other"] is None else plan.jobs[values["other"]]
        return Step(
            get_args(StepKind)[values["kind"]],
            plan.jobs[values["job"]],
            other,
            values["position"],
            values["end"],
        )

    found = _core.solve(
        plan_values(kept),
        options,
        None if on_progress is None else lambda values: on_progress(result_from(values, kept)),
        None if on_step is None else lambda values: on_step(step_from(values)),
    )
    return result_from(found, kept)


def evaluate(
    plan: Plan,
    order: Iterable[Job | str] | None = None,
    *,
    queues: Mapping[str, Iterable[Job | str]] | None = None,
    objective: Objective = "weighted",
    hold: Hold = "release",
) -> Result:
    """Times a sequence of all jobs, by default that of the plan, or the queues of a line's machines."""
    decisions = decision_values(plan, plan.jobs if order is None else order, queues or {}, objective, hold)
    return result_from(_core.evaluate(plan_values(plan), decisions), snapshot(plan))


def generate(jobs: int, machines: int, k1: float = 0.4, k2: float = 0.6, seed: int = 1) -> Plan:
    """The paper's random instance, the same on every platform. k1 spreads the windows, and k2 widens them."""
    generated = [Job(**values) for values in _core.generate(jobs, machines, k1, k2, seed)]
    return Plan.flow_shop((f"M{number + 1}" for number in range(machines)), generated)
