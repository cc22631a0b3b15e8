import json
import runpy
import shlex
import sys

import pytest

import jitflow


def command(script):
    return shlex.join([sys.executable, str(script)])


def decisions(trace):
    steps = map(json.loads, trace.read_text().splitlines())
    return [
        (step["event"], step["job"], step.get("removed"))
        for step in steps
        if step["event"] not in ("try", "late")
    ]


def test_the_evaluator_times_as_a_whole_plan_is_timed(plan):
    a, b, c, d, e, f = plan.jobs
    evaluator = jitflow.Evaluator(plan)
    for job in (a, c, d):
        evaluator.append(job)
    evaluator.insert(b, 1)
    assert (evaluator.end(c), evaluator.end(d), evaluator.penalty) == (28, 35, 3)
    evaluator.reject(d)
    assert (evaluator.end_if(e), evaluator.end_if(e, without=b), evaluator.penalty_if(e, 3)) == (31, 24, 8)
    evaluator.swap(b, e)
    assert (evaluator.sequence, evaluator.rejected, evaluator.waiting) == ([a, c, e], [d, b], [f])
    assert evaluator.result().order == list("ACEBDF")


def test_a_wrong_call_changes_nothing(plan):
    a, b, c, *_ = plan.jobs
    a.frozen = True
    evaluator = jitflow.Evaluator(plan)
    evaluator.append(b)
    for call, *arguments in [
        (evaluator.append, a),
        (evaluator.reject, a),
        (evaluator.remove, c),
        (evaluator.insert, c, 2),
        (evaluator.swap, b, b),
        (evaluator.append, "C"),
    ]:
        with pytest.raises(jitflow.Error):
            call(*arguments)
    assert (evaluator.frozen, evaluator.sequence, evaluator.rejected) == ([a], [b], [])


def test_a_heuristic_may_just_return_its_order(plan):
    by_due_date = jitflow.heuristic(lambda evaluator: sorted(evaluator.waiting, key=lambda job: job.due))
    assert jitflow.solve(plan, by_due_date).order == jitflow.solve(plan, "edd").order


@pytest.mark.parametrize("objective", ["weighted", "count"])
def test_f2_as_a_plugin_decides_as_the_built_in_one(objective, resources, cli, tmp_path):
    script = resources / "heuristics" / "my_f2.py"
    cli(
        "generate",
        "--jobs",
        120,
        "--machines",
        4,
        "--k1",
        0.2,
        "--k2",
        0.4,
        "--output",
        tmp_path / "jobs.csv",
    )
    results = [
        json.loads(
            cli(
                "solve",
                tmp_path / "jobs.csv",
                *how,
                "--objective",
                objective,
                "--time-limit",
                60,
                "--format",
                "json",
                "--trace",
                tmp_path / name,
            ).stdout
        )
        for name, how in [("own", ["--plugin", command(script)]), ("built-in", ["--algorithm", "f2"])]
    ]
    assert results[0]["jobs"] == results[1]["jobs"]
    assert decisions(tmp_path / "own") == decisions(tmp_path / "built-in")
    in_python = jitflow.solve(
        jitflow.generate(120, 4, 0.2, 0.4), runpy.run_path(script)["my_f2"], objective=objective
    )
    assert in_python.order == [job["id"] for job in results[1]["jobs"]]


def test_a_plugin_on_a_line_under_way_prints_to_the_error_output(resources, cli, tmp_path):
    script = tmp_path / "loud.py"
    script.write_text(
        (resources / "heuristics" / "my_f2.py")
        .read_text()
        .replace("    for job in queue:", "    print('queue', len(queue))\n    for job in queue:")
    )
    project = tmp_path / "tuesday.jitflow"
    cli(
        "update",
        resources / "examples" / "bracket-works.jitflow",
        "--as-planned",
        "--now",
        "2027-01-11T10:00",
        "--output",
        project,
    )
    done = cli("steps", project, "--plugin", command(script), "--time-limit", 60)
    assert "queue " in done.stderr and "loud: " in done.stdout
