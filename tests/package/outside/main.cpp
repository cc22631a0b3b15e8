// A program written against release 1.0. It must build, unchanged, with every later one.
#include <jitflow/jitflow.h>

#include <iostream>

int main() {
    namespace api = jitflow::api;
    const api::Plan plan{.machines = {{"Cut"}, {.name = "Weld", .stops = {{.from = 6, .until = 8}}}},
                         .jobs = {{.name = "A", .times = {4, 3}, .due = 9, .weight = 2},
                                  {.name = "B", .times = {2, 3}, .due = 6, .weight = 5},
                                  {.name = "C", .times = {1, 2.5}, .earliest = 10, .due = 12}}};
    const api::Result result = api::solve(plan, {.timeLimit = 10});
    for (const api::ScheduledJob& job : result.jobs)
        std::cout << plan.jobs[job.job].name << " ends at " << job.end.back() << '\n';
    std::cout << "penalty " << result.penalty << (result.optimal ? ", optimal\n" : "\n");
}
