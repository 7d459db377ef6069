"""The headers agree with one another: no name or include guard means two things."""
import collections
import json
import re
import shlex

from support.product import BUILD, ROOT, run

HEADERS = sorted((ROOT / "src").rglob("*.h"))


def test_each_header_has_a_guard_of_its_own():
    guarded = collections.defaultdict(list)
    for header in HEADERS:
        guarded[re.search(r"^#ifndef (\w+)\n#define \1$", header.read_text(), re.MULTILINE)[1]].append(header)
    assert [headers for headers in guarded.values() if len(headers) > 1] == []


def test_one_file_can_include_every_header(tmp_path):
    """The add-in's too, where it is built."""
    commands = json.loads((BUILD / "compile_commands.json").read_text())
    words = " ".join(command["command"] for command in commands)
    flags = sorted(set(re.findall(r"(?<= )(?:-I|-isystem |-D|-std=)\S+", words)))
    headers = [header for header in HEADERS if "calc-addin" not in header.parts or "calc-addin" in words]
    (tmp_path / "all.c").write_text("".join(f'#include "{header}"\n' for header in headers))
    run("-fsyntax-only", "-Wall", "-Werror", *shlex.split(" ".join(flags)), tmp_path / "all.c", program="cc")
