import re
import textwrap
from pathlib import Path

RESOURCES = Path(__file__).resolve().parents[2] / "resources"


def samples(page):
    text = (RESOURCES / "docs" / page).read_text()
    return [textwrap.dedent(block) for block in re.findall(r"\n\n((?:    .*\n|\n(?=\n*    ))+)", text)]


def test_the_samples_of_the_package_run(monkeypatch, capsys):
    monkeypatch.chdir(RESOURCES / "examples")
    for sample in samples("python.md"):
        exec(sample, {})
    printed = capsys.readouterr().out
    assert re.match(r"2(\.0)? True", printed)
    assert "Saw 1" in printed


def test_the_heuristic_in_the_manual_is_the_one_that_is_shipped():
    assert samples("own-heuristics.md")[0] in (RESOURCES / "heuristics" / "my_f2.py").read_text()
