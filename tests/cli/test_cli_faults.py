"""Whatever goes wrong, the input and the earlier result stay whole, and nothing broken is left."""
import os
import random
import re
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest

from support.product import FRAMESHEET, TEMPLATES, run, write_model
from support.workbooks import cantilever, long_beam, names_in, parts_of, sheet_values

FAULTY = FRAMESHEET.with_name("framesheet_faulty")  # see faults.c
EARLIER = b"the earlier result"
FILE_SYSTEMS = pytest.mark.parametrize("file_system", [{}, {"NO_NAMELESS_FILES": "1"}], ids=["local", "nfs"])


def prepare(folder, model):
    (folder / "model.results.xlsx").write_bytes(EARLIER)
    return write_model(folder / "model.xlsx", model)


def assert_untouched(folder):
    assert names_in(folder) == ["model.results.xlsx", "model.xlsx"]
    assert (folder / "model.results.xlsx").read_bytes() == EARLIER


def room_for(size):
    """No file may grow past that size: a full disk that needs no privileges."""
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.mark.parametrize("alias", ["model.xlsx", "./sub/../model.xlsx", "soft.xlsx", "hard.xlsx",
                                   "here/model.xlsx"])
@pytest.mark.parametrize("command", ["solve", "check", "worksheet", "import"])
def test_the_input_is_never_overwritten(command, alias, tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever())
    (tmp_path / "sub").mkdir()
    (tmp_path / "soft.xlsx").symlink_to(path)
    (tmp_path / "here").symlink_to(".")
    os.link(path, tmp_path / "hard.xlsx")
    before = path.read_bytes()
    assert "overwrite the input" in run(command, "model.xlsx", "-o", alias, cwd=tmp_path, status=2).stderr
    assert path.read_bytes() == before


def test_nor_through_a_link_at_the_default_output(tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever())
    (tmp_path / "model.svg").symlink_to(path)
    assert "overwrite the input" in run("plot", path, status=2).stderr
    assert "Nodes" in sheet_values(path)


def test_nor_is_a_file_of_a_csv_model(tmp_path):
    (tmp_path / "nodes.csv").write_text("id,x\n")
    done = run("solve", tmp_path, "--print", "reactions", "--summary", tmp_path / "nodes.csv", status=2)
    assert "overwrite" in done.stderr and (tmp_path / "nodes.csv").read_text() == "id,x\n"


@FILE_SYSTEMS
def test_a_replaced_result_keeps_its_link_and_permissions(file_system, tmp_path):
    path = prepare(tmp_path, cantilever())
    result = tmp_path / "model.results.xlsx"
    result.chmod(0o640)
    (tmp_path / "link.xlsx").symlink_to(result)
    run("solve", path, "-o", tmp_path / "link.xlsx", program=FAULTY, env=file_system)
    assert "Reactions" in sheet_values(result) and result.stat().st_mode & 0o777 == 0o640
    assert names_in(tmp_path) == ["link.xlsx", "model.results.xlsx", "model.xlsx"]


@pytest.mark.parametrize("output, words", [("absent/out.xlsx", "make its folder"), ("pipe", "ordinary file"),
                                           ("model.xlsx/out/", "Not a directory")])
def test_an_impossible_output_exits_4(output, words, tmp_path):
    write_model(tmp_path / "model.xlsx", cantilever())
    os.mkfifo(tmp_path / "pipe")
    assert words in run("solve", "model.xlsx", "-o", output, cwd=tmp_path, status=4).stderr
    assert (tmp_path / "pipe").is_fifo()


@FILE_SYSTEMS
@pytest.mark.parametrize("missing_bytes", [30, 500, 5000, 15000])
def test_a_full_output_disk(missing_bytes, file_system, tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever())
    run("solve", path)
    size = (tmp_path / "model.results.xlsx").stat().st_size
    (tmp_path / "model.results.xlsx").write_bytes(EARLIER)
    done = run("solve", path, status=4, program=FAULTY, env=file_system,
               preexec_fn=room_for(size - missing_bytes))
    assert "model.results.xlsx (File too large); free some space" in done.stderr
    assert_untouched(tmp_path)


def test_a_full_standard_output(tmp_path):
    with open(tmp_path / "out.csv", "w") as out:
        done = subprocess.run([FRAMESHEET, "solve", TEMPLATES / "frame.xlsx", "--print", "internal-forces"],
                              stdout=out, stderr=subprocess.PIPE, text=True, preexec_fn=room_for(100))
    assert done.returncode == 4 and "standard output" in done.stderr


@pytest.mark.parametrize("room", [100, 300_000], ids=["at once", "later"])
def test_a_temporary_folder_too_full_for_the_rows(room, tmp_path):
    path = prepare(tmp_path, long_beam(500))
    done = run("solve", path, "--tables", "internal-forces", status=4, env={"TMPDIR": str(tmp_path)},
               preexec_fn=room_for(room))
    assert f"cannot write temporary files in {tmp_path} (File too large)" in done.stderr
    assert_untouched(tmp_path)


@pytest.mark.parametrize("lacking", [1, 20, 5000])
def test_a_temporary_folder_too_full_for_a_chart(lacking, tmp_path):
    """libxlsxwriter packs the truncated part and reports success. The packed workbook would fit."""
    path = write_model(tmp_path / "model.xlsx", long_beam(60))
    arguments = "solve", path, "--tables", "diagrams"
    run(*arguments)
    charts = [xml for name, xml in parts_of(tmp_path / "model.results.xlsx").items() if "charts/" in name]
    as_the_library_wrote_it = re.sub(rb"<c:layout>.*?</c:layout>", b"<c:layout/>", max(charts, key=len))
    size = len(as_the_library_wrote_it.replace(b' wrap="none"', b""))
    (tmp_path / "model.results.xlsx").write_bytes(EARLIER)
    done = run(*arguments, status=4, env={"TMPDIR": str(tmp_path)}, preexec_fn=room_for(size - lacking))
    assert f"cannot write temporary files in {tmp_path}" in done.stderr
    assert_untouched(tmp_path)


@pytest.mark.parametrize("seed", range(12))
def test_whatever_room_there_is_a_workbook_is_whole_or_absent(seed, tmp_path):
    path = write_model(tmp_path / "model.xlsx", cantilever())
    result = tmp_path / "model.results.xlsx"
    run("solve", path)
    whole, size = parts_of(result), result.stat().st_size
    result.write_bytes(EARLIER)
    room = int(size * random.Random(seed).uniform(0, 1.1) ** 2)
    done = run("solve", path, status=None, preexec_fn=room_for(room))
    if done.returncode == 0:
        assert parts_of(result) == whole
    else:
        assert done.returncode == 4 and "free some space" in done.stderr
        assert_untouched(tmp_path)


def is_writing_in(process, folder):
    try:
        files = [file for file in Path(f"/proc/{process.pid}/fd").iterdir()
                 if re.match(rf"{re.escape(str(folder))}/(#|\.framesheet)", os.readlink(file))]
        return any(file.stat().st_size > 0 for file in files)
    except FileNotFoundError:
        return False


@pytest.mark.parametrize("number, file_system", [
    (signal.SIGINT, {}), (signal.SIGKILL, {}),
    (signal.SIGINT, {"NO_NAMELESS_FILES": "1"}), (signal.SIGTERM, {"NO_NAMELESS_FILES": "1"})])
def test_a_signal_in_the_middle_of_writing(number, file_system, tmp_path):
    path = prepare(tmp_path, long_beam(100, stations=500))
    with subprocess.Popen([FAULTY, "solve", path], env={**os.environ, **file_system},
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        while process.poll() is None and not is_writing_in(process, tmp_path):
            time.sleep(0.005)
        process.send_signal(number)
    assert process.returncode == -number
    assert_untouched(tmp_path)


def test_a_signal_at_the_last_moment(tmp_path):
    path = prepare(tmp_path, cantilever())
    env = {**os.environ, "SIGNAL_AT_RENAME": str(signal.SIGTERM.value)}
    done = subprocess.run([FAULTY, "solve", path], env=env)
    assert done.returncode == -signal.SIGTERM
    assert_untouched(tmp_path)
