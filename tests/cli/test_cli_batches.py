"""Many models in one call."""
import codecs
import csv
import itertools
import os
import re
import shutil
import time

import pytest

from support.product import FRAMESHEET, ROOT, TEMPLATES, parse_table, run, write_model
from support.terminal import run_on_terminal
from support.workbooks import cantilever, long_beam, mechanism, misspelt, names_in, parts_of, table_of


@pytest.fixture
def models(tmp_path):
    """A folder with 1.xlsx, 2.xlsx and 10.xlsx, each loaded by its name."""
    folder = tmp_path / "models"
    folder.mkdir()
    for load in 1, 2, 10:
        write_model(folder / f"{load}.xlsx", cantilever(load))
    return folder


def test_a_folder_into_a_new_folder(models, tmp_path):
    (models / "notes.txt").write_text("not a model")
    (models / "cells").mkdir()
    for name, text in [("nodes", "id,x,support\n1,0,fixed\n2,1,"), ("loads", "node,Fz\n2,5"),
                       ("members", "id,start,end,E,A,I\n1,1,2,1000,1,1")]:
        (models / "cells" / f"{name}.csv").write_text(text)
    out = tmp_path / "far/away"
    assert run("solve", models, "-o", out).stdout.endswith("4 models: 4 ok\n")
    for name, load in [(1, 1), (2, 2), (10, 10), ("cells", 5)]:
        assert table_of(out / f"{name}.results.xlsx", "Reactions")[0]["Rz"] == pytest.approx(-load)


@pytest.mark.parametrize("listed_by_shell", [False, True])
def test_lock_files_and_earlier_results_are_skipped(models, listed_by_shell):
    run("solve", models)
    for name in "~$1.xlsx", ".~lock.1.xlsx#", "1.checked.xlsx":
        (models / name).write_text("not a model")
    before = names_in(models)
    done = run("solve", *(before if listed_by_shell else ["."]), cwd=models)
    assert done.stdout.endswith("3 models: 3 ok\n") and names_in(models) == before


def test_bad_models_stop_no_others_and_the_highest_status_wins(models, tmp_path):
    write_model(models / "0 loose.xlsx", mechanism())
    write_model(models / "3 misspelt.xlsx", misspelt())
    (models / "4.xlsx").write_text("not a workbook")
    done = run("solve", "models", "--summary", "batch.csv", cwd=tmp_path, status=3)
    assert (tmp_path / "batch.csv").read_bytes().startswith(codecs.BOM_UTF8)  # for Excel
    with open(tmp_path / "batch.csv", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["status"] for row in rows] == ["unstable", "ok", "ok", "bad input", "bad input", "ok"]
    assert rows[3]["file"] == "models/3 misspelt.xlsx" and rows[3]["message"].startswith("Members!C2: ")
    assert abs(float(rows[5]["largest moment"])) == pytest.approx(20) and rows[0]["largest moment"] == ""
    assert re.search(r"^models/10.xlsx +ok +0.0026667 +-?20 ", done.stdout, re.MULTILINE)
    assert len(list(models.glob("*.results.xlsx"))) == 3


def test_the_summary_as_a_workbook_with_any_file_name(models, tmp_path):
    shutil.copy(models / "1.xlsx", os.fsencode(models) + b"/=caf\xe9\x01<.xlsx")
    run("solve", ".", "-q", "--summary", tmp_path / "batch.xlsx", cwd=models)
    rows = table_of(tmp_path / "batch.xlsx", "Batch")
    assert [abs(row["largest moment"]) for row in rows] == pytest.approx([2, 4, 20, 2])
    assert rows[3]["file"].startswith("./=caf\ufffd")


def test_models_that_would_share_an_output_are_refused(models, tmp_path):
    twin = write_model(tmp_path / "1.xlsx", cantilever())
    done = run("solve", models, twin, "-o", tmp_path / "out", status=2)
    assert done.stderr.count("would both be written") == 2
    assert names_in(tmp_path / "out") == ["10.results.xlsx", "2.results.xlsx"]


def test_no_output_replaces_another_input(models):
    (models / "1.results.xlsx").symlink_to("2.xlsx")
    before = (models / "2.xlsx").read_bytes()
    assert "overwrite the input" in run("solve", models, status=2).stderr
    assert "overwrite" in run("solve", models, "--summary", models / "2.xlsx", status=2).stderr
    assert (models / "2.xlsx").read_bytes() == before


def test_update_skips_what_is_current(models, tmp_path):
    older = write_model(tmp_path / "older.xlsx", cantilever(7))
    time.sleep(0.02)  # file times are coarse
    run("solve", models)
    assert run("solve", models, "--update").stdout.endswith("3 models: 3 up to date\n")
    assert "is up to date" in run("solve", models / "1.xlsx", "-u").stdout
    older.replace(models / "2.xlsx")
    (models / "10.results.xlsx").unlink()
    assert run("solve", models, "--update").stdout.endswith("3 models: 1 up to date, 2 ok\n")
    assert table_of(models / "2.results.xlsx", "Reactions")[0]["Rz"] == pytest.approx(-7)


def test_print_joins_the_tables_in_order(models):
    write_model(models / "0.xlsx", long_beam(300))
    write_model(models / "3.xlsx", misspelt())
    rows = parse_table(run("solve", ".", "--print", "reactions", "-j", 4, cwd=models, status=2).stdout)
    assert [row["file"] for row in rows] == ["./0.xlsx"] * 301 + ["./1.xlsx", "./2.xlsx", "./10.xlsx"]
    assert [row["Rz"] for row in rows[301:]] == pytest.approx([-1, -2, -10])
    mixed = run("solve", models / "1.xlsx", TEMPLATES / "beam.xlsx", "--print", "reactions").stdout
    assert "file,case,node,Rx,Rz,M\n" in mixed and "file,case,node,Rx [N]" in mixed


def test_results_do_not_depend_on_the_threads(tmp_path):
    names = ["beam", "frame", "truss", "modal", "buckling", "space-frame"]
    for threads in "16":
        run("solve", *(TEMPLATES / f"{name}.xlsx" for name in names), "-j", threads, "-o", tmp_path / threads)
    for name in names:
        assert parts_of(tmp_path / f"1/{name}.results.xlsx") == parts_of(tmp_path / f"6/{name}.results.xlsx")


def test_messages_are_not_interleaved(tmp_path):
    model = long_beam(40)
    for member in model["Members"]:
        member["E"] = f"steel {member['id']}"
    for i in range(12):
        write_model(tmp_path / f"{i}.xlsx", model)
    lines = run("solve", ".", "-j", 6, cwd=tmp_path, status=2).stderr.splitlines()
    runs = [len(list(group)) for _, group in itertools.groupby(lines, lambda line: line.split(":")[0])]
    assert runs == [40] * 12


def test_the_progress_bar_leaves_no_trace(models):
    write_model(models / "3.xlsx", misspelt())
    written, screen = run_on_terminal("solve", ".", cwd=models)
    assert "of 4 models" in written
    assert screen[0].startswith("./3.xlsx: Members!C2") and screen[1].startswith("file ") and len(screen) == 7


def test_the_tutorial_with_gnu_parallel_and_the_slurm_script(tmp_path):
    page = (ROOT / "docs/tutorial-batches.md").read_text()
    env = {"PATH": f"{FRAMESHEET.parent}:{os.environ['PATH']}", "HOME": str(tmp_path)}
    run("-ec", "".join(re.findall(r"```sh\n(.*?)```", page, re.DOTALL)), program="sh", cwd=tmp_path, env=env)
    script = re.search(r"```text\n(#!/bin/sh\n#SBATCH.*?)```", page, re.DOTALL)[1]
    for task in "01":
        run("-ec", script, program="sh", cwd=tmp_path,
            env={**env, "SLURM_ARRAY_TASK_ID": task, "SLURM_ARRAY_TASK_COUNT": "2",
                 "SLURM_CPUS_PER_TASK": "1"})
    expected = [name.replace(".xlsx", ".results.xlsx") for name in names_in(tmp_path / "models")]
    assert len(expected) > 2 and names_in(tmp_path / "spread") == names_in(tmp_path / "cluster") == expected
