import datetime
import json
import signal
import subprocess
import sys
import threading
from xml.etree import ElementTree

import pytest

import jitflow
from jitflow import Job, Machine, Plan, Shift, Stage


def test_the_worked_example(plan):
    assert [jitflow.solve(plan, name).penalty for name in ("f1", "f2")] == [10, 8]
    best = jitflow.solve(plan)
    assert (best.penalty, best.lower_bound, best.optimal) == (3, 3, True)
    assert jitflow.evaluate(plan, best.order).jobs[0].operations == best.jobs[0].operations


def test_a_line_with_every_kind_of_time():
    cut = Stage("Cut", [Machine("Saw 1"), Machine("Saw 2", speed=2)])
    paint = Stage("Paint", [Machine("Booth", family="white")], changeovers={("*", "red"): 15}, wait=10)
    jobs = [Job("A", [{"Saw 1": 40}, 30], family="red"), Job("B", [20, 5]), Job("C", [None, 5], family="red")]
    result = jitflow.evaluate(Plan([cut, paint], jobs))
    assert result.queues == {"Saw 1": ["A"], "Saw 2": ["B"], "Booth": ["A", "B", "C"]}
    assert {row.job.name: row.finish for row in result.jobs} == {"A": 80, "B": 85, "C": 90}
    assert len(result.to_dataframe("operation")) == 5


def test_shifts_and_holidays():
    machine = Machine("Cut", shifts=[Shift("06:00", "07:00")], holidays=[datetime.date(2027, 1, 12)])
    plan = Plan([Stage("Cut", [machine])], [Job("A", [90])], start=datetime.datetime(2027, 1, 11, 6))
    assert jitflow.evaluate(plan).makespan == 2 * 1440 + 30


@pytest.mark.parametrize("name", ["workshop-week", "paint-factory", "bracket-works"])
def test_a_project_is_timed_as_the_command_line_times_it(name, resources, cli):
    path = resources / "examples" / f"{name}.jitflow"
    plan = Plan.load(path)
    order = ",".join(job.name for job in plan.jobs)
    expected = json.loads(cli("evaluate", path, "--order", order, "--format", "json").stdout)
    result = jitflow.evaluate(plan)
    assert result.penalty == expected["penalty"]
    ends = {job["id"]: [end for end in job["end"] if end is not None][-1] for job in expected["jobs"]}
    assert {row.job.name: row.operations[-1].end for row in result.jobs} == ends


def test_errors_name_their_jobs():
    clash = Plan.flow_shop(["M"], [Job(name, [2], due=2, must=True) for name in "AB"])
    with pytest.raises(jitflow.Error, match="musts") as caught:
        jitflow.solve(clash)
    assert sorted(caught.value.jobs) == ["A", "B"]
    with pytest.raises(jitflow.Error, match="none of weighted"):
        jitflow.solve(clash, objective="fast")
    with pytest.raises(TypeError, match="due cannot be 'soon'"):
        jitflow.solve(Plan.flow_shop(["M"], [Job("A", [2], due="soon")]))


def test_steps_and_a_starting_plan(plan):
    steps = []
    jitflow.solve(plan, "f1", on_step=steps.append)
    assert [(step.job.name, step.other.name) for step in steps if step.kind == "insert" and step.other] == [
        ("E", "B")
    ]
    best = jitflow.solve(plan)
    assert jitflow.solve(plan, "search", start=best, time_limit=0).order == best.order


def test_an_exception_in_a_callback_comes_through(plan):
    with pytest.raises(ZeroDivisionError):
        jitflow.solve(plan, "f2", on_step=lambda step: 1 / 0)


def test_chances_belong_to_the_plan_as_it_was_solved():
    plan = Plan.flow_shop(["M"], [Job("A", [100], due=100)])
    result = jitflow.solve(plan)
    plan.jobs[0].due = 1
    assert result.risk(4000).to_dataframe()["on_time_chance"][0] == pytest.approx(0.52, abs=0.03)


def test_the_picture_keeps_names_as_text(plan):
    plan.jobs[0].name = "<b>&\x01"
    picture = ElementTree.fromstring(jitflow.solve(plan, "f2")._repr_svg_())
    titles = [title.text for title in picture.iter("{http://www.w3.org/2000/svg}title")]
    assert len(titles) == 18 and titles[0].startswith("<b>& : ")


def test_other_threads_run_during_a_solve():
    instance, ticks = jitflow.generate(200, 12), 0
    solver = threading.Thread(target=lambda: jitflow.solve(instance, "search", time_limit=1))
    solver.start()
    # A solve that kept the interpreter's lock would let this loop turn once or twice.
    while solver.is_alive():
        solver.join(0.001)
        ticks += 1
    assert ticks > 20


def test_ctrl_c_stops_a_solve():
    script = """import jitflow, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
plan = jitflow.generate(500, 12, 0.2, 0.4)
jitflow.solve(plan, "search", time_limit=1000, on_progress=lambda _: print(flush=True))"""
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as run:
        run.stdout.readline()
        run.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in run.communicate(timeout=60)[1]
