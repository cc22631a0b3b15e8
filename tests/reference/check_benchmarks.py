#!/usr/bin/env python3
"""Compare the command line with reference answers: check_benchmarks.py JITFLOW_CLI REFERENCE_FOLDER."""

import csv
import json
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

CLI, REFERENCE = sys.argv[1], Path(sys.argv[2])
BENCHMARKS = REFERENCE / "benchmarks"
PUBLIC = REFERENCE / "public"
FAULTS = REFERENCE / "faults"
# The values of the column "issue" whose faults are mended.
MENDED_FAULTS = {"9", "11", "13"}
schedule_faults = runpy.run_path(str(REFERENCE / "check_schedule.py"))["faults"]
plan_faults = runpy.run_path(str(REFERENCE / "check_plan.py"))["faults"]
outcomes = []


def rows(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def expect(what, found, wanted):
    outcomes.append(found == wanted)
    if found != wanted:
        print(f"FAILED {what}: {found}, not {wanted}")


def run(command, path, *options):
    arguments = [CLI, command, str(path), "--format", "json", *options]
    return json.loads(subprocess.run(arguments, check=True, capture_output=True).stdout)


def refusal(path, *options):
    ended = subprocess.run(
        [CLI, "evaluate", str(path), *options], check=False, capture_output=True, text=True
    )
    return ended.stderr if ended.returncode == 1 else ""


def checked(command, name, *options):
    result = run(command, BENCHMARKS / name, *options)
    expect(f"{name} {options}", list(schedule_faults(BENCHMARKS / name, result)), [])
    return result


def check_heuristics():
    accepted = {
        (row["file"], row["objective"], row["algorithm"]): row["accepted"]
        for row in rows(BENCHMARKS / "accepted.tsv")
    }
    for row in rows(BENCHMARKS / "expected.tsv"):
        for algorithm in ("f1", "f2"):
            key = (row["file"], row["objective"], algorithm)
            result = checked("solve", row["file"], "--algorithm", algorithm, "--objective", row["objective"])
            expect(f"{key} penalty", result["penalty"], int(row[f"{algorithm}_penalty"]))
            expect(f"{key} rejected", result["rejected_weight"], int(row[f"{algorithm}_rejected"]))
            if key in accepted:
                kept = " ".join(job["id"] for job in result["jobs"] if not job["rejected"])
                expect(f"{key} accepted", kept, accepted.pop(key))
    expect("accepted lists left unchecked", list(accepted), [])


def check_other_rules():
    for path in sorted(BENCHMARKS.glob("*.csv")):
        for algorithm in ("f2", "edd", "spt", "wspt"):
            checked("solve", path.name, "--algorithm", algorithm, "--hold", "last")
        checked("evaluate", path.name, "--hold", "none")


def check_optimisers():
    for row in rows(BENCHMARKS / "expected.tsv"):
        name, best = row["file"], int(row["best_known"])
        small = name < "n0040"
        for algorithm in ("exact", "auto") if small else ("auto", "search"):
            options = ("--algorithm", algorithm, "--objective", row["objective"])
            result = checked("solve", name, *options, "--time-limit", "60" if small else "0.2")
            expect(f"{name} {options} bound within the best known", result["lower_bound"] <= best, True)
            expect(f"{name} {options} no worse than F2", result["penalty"] <= int(row["f2_penalty"]), True)
            if small:
                expect(f"{name} {options}", (result["penalty"], result["status"]), (best, "optimal"))


def check_lines() -> None:
    for row in rows(REFERENCE / "lines" / "expected.tsv"):
        path = REFERENCE / "lines" / row["file"]
        project = json.loads(path.read_text())
        runs = [("auto", goal) for goal in ("weighted", "count", "tardiness", "max-tardiness", "makespan")]
        runs += [("edd", "weighted")] + ([("f2", "weighted")] if row["file"] < "n1000" else [])
        for algorithm, objective in runs:
            result = run("solve", path, "-a", algorithm, "--objective", objective, "--time-limit", "0.1")
            expect(f"{path.name} {algorithm} {objective}", list(plan_faults(project, result)), [])
            if objective == "weighted":
                expect(f"{path.name} bound", (result["lower_bound"] or 0) <= int(row["best_known"]), True)
    for row in rows(REFERENCE / "published" / "expected.tsv"):
        part = () if row["instance"] == "-" else ("--instance", row["instance"])
        options = ("--objective", row["objective"], "--time-limit", "0.05", *part)
        result = run("solve", REFERENCE / "published" / row["file"], *options)
        least = int(row["best_known"]) if row["proven"] == "yes" else 0
        expect(f"{row['file']} {part} bound", result["lower_bound"] <= int(row["best_known"]), True)
        expect(f"{row['file']} {part} no better than the optimum", result["penalty"] >= least, True)


def check_goals() -> None:
    books = [(REFERENCE / "shops" / row["file"]) for row in rows(REFERENCE / "shops" / "expected.tsv")]
    for path in books + sorted((REFERENCE / "lines").glob("n00[25]0*.jitflow")):
        project = json.loads(path.read_text())
        for then in ("robust", "stability", "changeovers"):
            result = run("solve", path, "--then", then, "--starts", "late", "--time-limit", "0.2")
            expect(f"{path.name} {then}", list(plan_faults(project, result)), [])


def check_known_optima():
    for name, due, objective, optimum in (
        ("VFR10_5_1_Gap.txt", 695, "count", 0),
        ("VFR10_5_1_Gap.txt", 694, "count", 1),
        ("tai20_5_0.fsp", 1278, "count", 0),
        ("DD_Ta010.txt", None, "count", 6),
        ("DD_Ta010.txt", None, "weighted", 19),
        ("20j_5m_instance_1.csv", None, "count", 10),
        ("fr_Template-Flowshop_Exemple.xlsx", None, "count", 2),
    ):
        for algorithm in ("auto", "exact"):
            options = ("--objective", objective, "--algorithm", algorithm, "--time-limit", "60")
            result = run("solve", PUBLIC / name, *options, *(("--due-date", str(due)) if due else ()))
            expect(f"{name} {due} {options}", (result["penalty"], result["status"]), (optimum, "optimal"))


def check_public_files():
    for row in rows(PUBLIC / "expected.tsv"):
        name, instance, dated = row.pop("file"), row.pop("instance"), row["due_sum"] != "-"
        options = (() if instance == "-" else ("--instance", instance)) + (
            () if dated else ("--due-date", "0")
        )
        result = run("evaluate", PUBLIC / name, *options)
        jobs = result["jobs"]
        work = [sum(job["end"]) - sum(job["start"]) for job in jobs]
        found = {
            "jobs": len(jobs),
            "machines": len(result["machines"]),
            "total_work": sum(work),
            "first_job_work": work[0],
            "due_sum": sum(job["due"] for job in jobs) if dated else "-",
            "weight_sum": round(sum(job["weight"] for job in jobs), 6),
        }
        expect(f"{name} {instance}", {key: str(value) for key, value in found.items()}, row)
        if not dated:
            expect(f"{name} asks for due dates", "--due-date" in refusal(PUBLIC / name, *options[:-2]), True)
    headerless = PUBLIC / "vu_job_data2.xlsx"
    expect("a table without a header is asked about", "--columns" in refusal(headerless), True)
    result = run("evaluate", headerless, "--columns", "job,release,due,weight")
    expect("its machines", len(result["machines"]), 8)


def check_faults():
    """Each row has its right answer, or a word that a refusal must hold, or either."""
    for row in rows(FAULTS / "expected.tsv"):
        if row["issue"] not in MENDED_FAULTS:
            continue
        options = [] if row["options"] == "-" else shlex.split(row["options"])
        command = [CLI, "solve", str(FAULTS / row["file"]), "--format", "json", *options]
        ended = subprocess.run(command, check=False, capture_output=True, text=True)
        wanted = {key: int(row[key]) for key in ("penalty", "stages") if row[key] != "-"}
        if ended.returncode == 0:
            result = json.loads(ended.stdout)
            found = {"penalty": result["penalty"], "stages": len(result["machines"])}
            expect(row["file"], {key: found[key] for key in wanted}, wanted or "a refusal")
        else:
            message = ended.stderr.replace(str(FAULTS / row["file"]), "")
            named = row["or_refused_naming"] != "-" and row["or_refused_naming"] in message
            expect(f"{row['file']}: {message}", (ended.returncode, named), (1, True))


def check_faulty_workbooks():
    def first(name, *options):
        return run("evaluate", FAULTS / "workbooks" / name, *options)["jobs"]

    def lengths(job):
        return [round(end - start, 6) for start, end in zip(job["start"], job["end"], strict=True)]

    expect("midnight", first("midnight.xlsx")[1]["dates"]["due"], "2027-01-13T00:00")
    expect("inline", [(job["id"], lengths(job)) for job in first("inline-with-v.xlsx")][:1], [("A", [3, 4])])
    expect("tenths", [lengths(job) for job in first("tenths.xlsx")], [[12.4, 0.4], [7.5, 3.3]])
    expect("day format", lengths(first("day-format.xlsx")[0]), [720, 1440])
    expect("ISO lengths", lengths(first("iso-lengths.xlsx")[0]), [90, 1560])
    expect("false", [job.get("must") for job in first("false.xlsx")], [True, None])
    expect("zeros", [job["id"] for job in first("zeros.xlsx")], ["00007", "00012"])
    expect("backslash", len(first("backslash.xlsx")), 2)
    expect("Greek", first("greek.csv")[0]["id"], "Άξονας 0")
    for name, word in (
        ("formula-placeholder.xlsx", "never been calculated"),
        ("formula-without-result.xlsx", "never been calculated"),
        ("error-column.xlsx", "(Cut): “#REF!”"),
        ("hidden-column.xlsx", "old=ignore"),
    ):
        expect(name, word in refusal(FAULTS / "workbooks" / name), True)
    dates = run("explain", FAULTS / "date-remedy.csv", "--job", "A")["remedies"]
    expect("the soonest date", [remedy["end"] for remedy in dates if remedy["kind"] == "date"], [13])


check_faults()
check_faulty_workbooks()
check_heuristics()
check_other_rules()
check_optimisers()
check_lines()
check_goals()
check_known_optima()
check_public_files()
print(f"reference: {outcomes.count(True)} passed, {outcomes.count(False)} failed")
sys.exit(0 if all(outcomes) else 1)
