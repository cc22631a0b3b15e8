"""The sequence that a heuristic builds."""

from collections.abc import Callable, Iterable

from . import _core
from ._flat import Values, decision_values, option_values, plan_values
from .plan import Error, Hold, Job, Objective, Plan
from .result import Result, result_from, snapshot


class Evaluator:
    """A partial sequence, timed as it changes. Each job is waiting, in the sequence, or rejected.

    The sequence stands behind the plan's frozen jobs, and positions count from 0 behind those. `start`
    gives the order of the frozen jobs, if it is not that of the plan. On a line, each operation takes the
    machine where it ends soonest. A call that raises Error changes nothing.

    In a plug-in, each change and each `end_if` or `penalty_if` is a step in the workbench. `note` adds
    words of your own to it.
    """

    def __init__(
        self,
        plan: Plan,
        objective: Objective = "weighted",
        hold: Hold = "release",
        *,
        start: Iterable[Job | str] | None = None,
        overdue_first: bool = False,
        seed: int = 1,
        time_limit: float = 5,
    ) -> None:
        self.plan = plan
        self.objective = objective
        #: These two are for the heuristic to use.
        self.seed = seed
        self.time_limit = time_limit
        #: Gets each step, as the members of its line in the plug-in protocol.
        self.listener: Callable[[Values], None] | None = None
        present = None if start is None else decision_values(plan, start, {})
        self._core = _core.Evaluator(
            plan_values(plan), option_values(objective, hold, present=present, overdue_first=overdue_first)
        )
        self._snapshot = snapshot(plan)
        self._jobs = list(plan.jobs)
        self._numbers = {job: number for number, job in enumerate(self._jobs)}
        self._rejected: dict[Job, None] = {}
        self._frozen = [self._jobs[number] for number in self._core.frozen()]

    @property
    def frozen(self) -> list[Job]:
        """The jobs that go first whatever the heuristic does."""
        return list(self._frozen)

    @property
    def sequence(self) -> list[Job]:
        """A copy, so the sequence may be changed within a loop over it."""
        return [self._jobs[number] for number in self._core.order()]

    @property
    def rejected(self) -> list[Job]:
        """As they were given up."""
        return list(self._rejected)

    @property
    def waiting(self) -> list[Job]:
        """In the order of the plan."""
        taken = {*self._frozen, *self.sequence, *self._rejected}
        return [job for job in self._jobs if job not in taken]

    @property
    def penalty(self) -> float:
        """Of the frozen jobs and the sequence alone."""
        return self._core.penalty()

    @property
    def makespan(self) -> float:
        """Their last finish."""
        return self._core.makespan()

    def __len__(self) -> int:
        return self._core.size()

    def __contains__(self, job: Job) -> bool:
        return self._core.contains(self._number(job))

    def cost(self, job: Job) -> float:
        """Its weight, or 1 if jobs are counted."""
        return 1 if self.objective == "count" else job.weight

    def end(self, job: Job) -> float:
        """When a job of the sequence finishes."""
        return self._core.end(self._number(job))

    def end_if(
        self, job: Job, position: int | None = None, *, without: Job | None = None, note: str = ""
    ) -> float:
        """When another job would finish at the end or at a position, perhaps without one of the sequence."""
        end = self._core.end_if(
            self._number(job), position, None if without is None else self._number(without)
        )
        self._tell("try", job, note, position, candidate=without)
        return end

    def penalty_if(self, job: Job, position: int, *, note: str = "") -> float:
        """The penalty with another job at that position."""
        penalty = self._core.penalty_if(self._number(job), position)
        self._tell("try", job, note or f"Penalty {penalty:g}.", position)
        return penalty

    def append(self, job: Job, *, note: str = "") -> None:
        """Puts a job at the end. One that is in the sequence moves there."""
        self._core.append(self._number(job))
        self._rejected.pop(job, None)
        self._tell("accept", job, note)

    def insert(self, job: Job, position: int, *, note: str = "") -> None:
        """Puts a job behind so many others."""
        self._core.insert(self._number(job), position)
        self._rejected.pop(job, None)
        self._tell("insert", job, note, position)

    def remove(self, job: Job, *, note: str = "") -> None:
        """Takes a job out of the sequence. It waits again."""
        self._core.remove(self._number(job))
        self._tell("remove", job, note)

    def reject(self, job: Job, *, note: str = "") -> None:
        """Gives a job up, whether it waits or is in the sequence."""
        if job in self or job in self._frozen:
            self._core.remove(self._number(job))
        self._rejected[job] = None
        self._tell("reject", job, note)

    def swap(self, dropped: Job, job: Job, *, note: str = "") -> None:
        """Rejects a job of the sequence, and appends another."""
        self._core.end_if(self._number(job), None, self._number(dropped))
        self._core.remove(self._number(dropped))
        self._core.append(self._number(job))
        self._rejected[dropped] = None
        self._rejected.pop(job, None)
        self._tell("swap", job, note, removed=dropped)

    def result(self) -> Result:
        """The whole plan: the sequence, and then the other jobs by due date, with room made for musts."""
        return result_from(self._core.result(), self._snapshot)

    def _number(self, job: Job) -> int:
        if job not in self._numbers:
            raise Error(f"{job!r:.80} is not one of the plan's jobs")
        return self._numbers[job]

    def _tell(
        self, event: str, job: Job, note: str, position: int | None = None, **others: Job | None
    ) -> None:
        if self.listener is None:
            return
        step: Values = {"event": event, "job": job.name} | {
            key: other.name for key, other in others.items() if other
        }
        if position is not None:
            step["position"] = len(self._frozen) + position + 1
        self.listener(step | {"note": note} if note else step)
