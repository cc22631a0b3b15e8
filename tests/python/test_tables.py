import datetime
import io

import pandas
import pytest

import jitflow
from jitflow import Plan


def read(text, **options):
    return Plan.from_dataframe(pandas.read_csv(io.StringIO(text)), **options)


def test_a_table_comes_back_as_it_went_in(table, plan):
    pandas.testing.assert_frame_equal(plan.to_dataframe(), table, check_dtype=False)
    assert jitflow.solve(Plan.from_dataframe(table.set_index("job")), "f2").to_dataframe()["job"][0] == "A"


def test_the_generator_is_that_of_the_command_line(cli):
    theirs = pandas.read_csv(io.StringIO(cli("generate", "--jobs", 9, "--machines", 2, "--seed", 4).stdout))
    pandas.testing.assert_frame_equal(
        jitflow.generate(9, 2, seed=4).to_dataframe(), theirs, check_dtype=False
    )


def test_text_goes_along_and_skips_are_kept():
    plan = read("Job,Due,Customer,Cut,Weld,must\nA,9,Vega,2,skip,yes\nB,,Lyra,1,3,\n")
    assert [(job.times, job.must, job.notes) for job in plan.jobs] == [
        ([2, None], True, {"Customer": "Vega"}),
        ([1, 3], False, {"Customer": "Lyra"}),
    ]
    assert [job.times for job in Plan.from_dataframe(plan.to_dataframe()).jobs] == [[2, None], [1, 3]]


def test_dates_count_minutes_from_the_start():
    table = pandas.DataFrame(
        {"due": pandas.to_datetime(["2027-01-11 08:00"]), "Cut": pandas.to_timedelta(["1.5h"])}
    )
    job = Plan.from_dataframe(table, start=datetime.datetime(2027, 1, 11, 6)).jobs[0]
    assert (job.due, job.times) == (120, [90])
    with pytest.raises(jitflow.Error, match="needs start"):
        Plan.from_dataframe(table)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("due,Cut\n5,1\n6,2o\n", "row 1, column \"Cut\": '2o' is not a time"),
        ("due,Cut,Weld\n5,1,\n6,2,3\n", "blanks="),
        ("due,Quantity,Cut\n5,40,1\n", "may or may not hold times"),
        ("job,Cut\nA,1\n", 'no column "due"'),
        ("job,id,due,Cut\nA,1,2,3\n", "two columns"),
        ("due,Cut\nsoon,1\n", "not a number"),
    ],
)
def test_what_is_in_doubt_is_refused(text, cause):
    with pytest.raises(jitflow.Error, match=cause):
        read(text)
