"""Makes a function a heuristic that jitflow.solve(), the workbench and the command line can run."""

import contextlib
import inspect
import json
import sys
import textwrap
from collections.abc import Callable, Iterable
from types import FrameType

from ._flat import Values
from ._project import plan_from_scenario
from .evaluator import Evaluator
from .plan import Job

Function = Callable[[Evaluator], Iterable[Job] | None]


class Heuristic:
    """A function that builds a sequence on an Evaluator. It may instead return the jobs in their order."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self.__doc__ = function.__doc__

    def __call__(self, evaluator: Evaluator) -> None:
        """Runs it, so that one heuristic can start from another."""
        returned = self.function(evaluator)
        order = evaluator.sequence if returned is None else list(returned)
        if len(set(order)) < len(order):
            raise ValueError("the heuristic has returned a job twice")
        if order != evaluator.sequence:
            for job in evaluator.sequence:
                evaluator.remove(job)
            frozen = set(evaluator.frozen)
            for job in order:
                if job not in frozen:
                    evaluator.append(job)

    def serve(self) -> None:
        """Runs it as a plug-in, on the plan from standard input. What it prints goes to the error output."""
        if sys.stdin.isatty():
            sys.exit("This is a plug-in. Add it in the workbench, or run it with jitflow-cli solve --plugin.")
        request = json.loads(sys.stdin.buffer.readline())
        evaluator = Evaluator(
            plan_from_scenario(request),
            request["objective"],
            request["hold"],
            start=request.get("frozen"),
            overdue_first=request.get("overdue_first", False),
            seed=request["seed"],
            time_limit=request["time_limit"],
        )
        output = sys.stdout

        def say(event: Values) -> None:
            output.write(json.dumps(event) + "\n")

        if request.get("trace"):
            evaluator.listener = self._tracer(say)
        with contextlib.redirect_stdout(sys.stderr):
            self(evaluator)
        accepted = evaluator.frozen + evaluator.sequence
        rest = set(evaluator.plan.jobs) - set(accepted)
        late = sorted((job for job in evaluator.plan.jobs if job in rest), key=lambda job: job.due)
        say(
            {"event": "result", "order": [job.name for job in accepted + late]}
            | ({"accepted": len(accepted)} if late else {})
        )
        output.flush()

    def _tracer(self, say: Callable[[Values], None]) -> Callable[[Values], None]:
        """Sends the function's source, and returns what sends each step with the line that it came from."""
        try:
            lines, first = inspect.getsourcelines(self.function)
            file = inspect.unwrap(self.function).__code__.co_filename
        except (OSError, TypeError, AttributeError):
            return say
        while lines[0].lstrip().startswith("@") and len(lines) > 1:
            lines, first = lines[1:], first + 1
        say({"event": "source", "lines": textwrap.dedent("".join(lines)).expandtabs(4).splitlines()})

        def say_with_line(step: Values) -> None:
            frame: FrameType | None = inspect.currentframe()
            while frame and not (
                frame.f_code.co_filename == file and 0 <= frame.f_lineno - first < len(lines)
            ):
                frame = frame.f_back
            say(step | {"line": frame.f_lineno - first + 1} if frame else step)

        return say_with_line


def heuristic(function: Function) -> Heuristic:
    """Decorates a function that takes an Evaluator. A script that calls its `serve()` is a plug-in."""
    return Heuristic(function)
