"""The paper's F2, as a start for a heuristic of your own. It needs the package jitflow."""

import jitflow


def worth_less(one: jitflow.Job, other: jitflow.Job, plan: jitflow.Evaluator) -> bool:
    return plan.cost(one) * other.work < plan.cost(other) * one.work


@jitflow.heuristic
def my_f2(plan: jitflow.Evaluator) -> None:
    queue = sorted(plan.waiting, key=lambda job: (job.earliest, -plan.cost(job) / (job.first_time or 1e-9)))
    for job in queue:
        if plan.end_if(job) <= job.due:
            plan.append(job)
            continue
        for other in plan.sequence:
            if worth_less(other, job, plan) and plan.end_if(job, without=other) <= job.due:
                plan.swap(other, job)
                break
        else:
            plan.reject(job)


if __name__ == "__main__":
    my_f2.serve()
