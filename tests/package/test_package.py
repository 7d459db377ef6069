"""The .deb, unpacked outside the checkout and used from there."""
import os
import re
import subprocess
import sys

import pytest

from support.product import BUILD, ROOT, TEMPLATES, parse_table

EXAMPLE_OUTPUT = "wall: w [m] = 0\ntip: w [m] = 0.009\n"  # F l³ / 3 E I, with EI = 1e4 kN m²


def call(*command, cwd=None, **variables):
    done = subprocess.run(command, cwd=cwd, env={**os.environ, **variables}, capture_output=True,
                          encoding="utf-8", timeout=1800)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Package:
    def __init__(self, build, folder):
        call("cpack", "-B", folder, cwd=build)
        self.deb, = folder.glob("framesheet_*.deb")
        call("dpkg-deb", "--extract", self.deb, folder / "root")
        self.usr = folder / "root/usr"
        self.library, = self.usr.glob("lib/**/libframesheet.so")
        self.examples = self.usr / "share/doc/framesheet/examples"

    def field(self, name):
        return call("dpkg-deb", "--field", self.deb, name)


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return Package(BUILD, tmp_path_factory.mktemp("package"))


def check_command_line(package, folder):
    framesheet = package.usr / "bin/framesheet"
    call(framesheet, "new", "frame", cwd=folder)
    call(framesheet, "solve", "frame.xlsx", cwd=folder)
    reactions = call(framesheet, "solve", "frame.results.xlsx", "--print", "reactions", cwd=folder)
    shipped = package.usr / "share/framesheet/templates/frame.xlsx"
    assert parse_table(reactions) and reactions == call(framesheet, "solve", shipped, "--print", "reactions")


def check_example_by_pkg_config(package, folder):
    libraries = package.library.parent
    flags = call("pkg-config", "--cflags", "--libs", "framesheet", PKG_CONFIG_PATH=libraries / "pkgconfig")
    call("cc", "-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror", package.examples / "cantilever.c",
         *flags.split(), "-o", folder / "cantilever")
    assert call(folder / "cantilever", LD_LIBRARY_PATH=libraries) == EXAMPLE_OUTPUT


def test_the_command_line_works_from_any_folder(package, tmp_path):
    check_command_line(package, tmp_path)


def test_the_example_links_by_pkg_config(package, tmp_path):
    check_example_by_pkg_config(package, tmp_path)


def test_the_example_links_by_cmake(package, tmp_path):
    call("cmake", "-S", package.examples, "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={package.usr}")
    call("cmake", "--build", tmp_path)
    assert call(tmp_path / "cantilever") == EXAMPLE_OUTPUT


def test_it_holds_the_manual_the_templates_and_the_licence_notes(package):
    share = package.usr / "share"
    assert ".TH FRAMESHEET 1" in call("zcat", share / "man/man1/framesheet.1.gz").upper()
    assert "framesheet" in call("bash", "-c", '. "$0"; complete -p framesheet',
                                share / "bash-completion/completions/framesheet")
    assert set(os.listdir(share / "doc/framesheet/docs")) == set(os.listdir(ROOT / "docs"))
    assert set(os.listdir(share / "framesheet/templates")) == {
        path.name for path in TEMPLATES.iterdir() if re.fullmatch(r"[^.]+\.(xlsx|ods)", path.name)}
    assert "GNU General Public License" in (share / "doc/framesheet/copyright").read_text()


def test_it_depends_on_its_libraries_and_on_nothing_in_the_checkout(package):
    depends = package.field("Depends")
    for name in "libc6", "libzip", "libexpat", "libxlsxwriter", "libcholmod", "libarpack", "libopenblas":
        assert name in depends
    assert "-dev" not in depends and "libreoffice-calc" in package.field("Recommends")
    for binary in package.usr / "bin/framesheet", *package.usr.glob("lib/**/*.so"):
        assert str(ROOT) not in call("readelf", "--dynamic", binary)


def test_the_library_exports_its_header_and_nothing_else(package):
    declared = re.findall(r"\b(framesheet_\w+)\(", (package.usr / "include/framesheet.h").read_text())
    exported = call("nm", "--dynamic", "--defined-only", "--format=just-symbols", package.library).split()
    assert sorted(exported) == sorted(declared)


UNDER_A_COMMA_LOCALE = """
import ctypes, locale, sys
from ctypes import byref, c_char_p, c_double, c_void_p
locale.setlocale(locale.LC_ALL, "de_DE.UTF-8")
library = ctypes.CDLL(sys.argv[1])
library.framesheet_table_number.restype, library.framesheet_table_text.restype = c_double, c_char_p
model, result, table = c_void_p(), c_void_p(), c_void_p()
library.framesheet_model_create(byref(model))
for sheet, rows in {b"Nodes": [b"id x support", b"1.5 0 fixed", b"2 2.5"],
                    b"Loads": [b"node Fz", b"2 0,5"],
                    b"Members": [b"id start end E A I", b"1 1.5 2 1.0e4 1 1"]}.items():
    for i, row in enumerate(rows):
        for j, cell in enumerate(row.split()):
            library.framesheet_model_set_text(model, sheet, i, j, cell)
assert library.framesheet_solve(model, byref(result)) == 0
assert library.framesheet_result_table(result, b"Reactions", byref(table)) == 0
print(library.framesheet_table_text(table, 0, 1).decode(),
      round(library.framesheet_table_number(table, 0, 4), 12), locale.localeconv()["decimal_point"])
"""


def test_the_library_ignores_the_locale_and_leaves_it_as_it_was(package, tmp_path):
    call("localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8")
    printed = call(sys.executable, "-c", UNDER_A_COMMA_LOCALE, package.library, LOCPATH=tmp_path)
    assert printed.split() == ["1.5", "1.25", ","]


def test_calc_finds_the_add_in_where_the_package_puts_it(package, tmp_path):
    (tmp_path / "cell.csv").write_text('"=INDEX(STIFF_AXIAL(6;2;3);1;2)"\n')
    call("soffice", f"-env:UserInstallation=file://{tmp_path}/profile",
         f"-env:BUNDLED_EXTENSIONS=file://{package.usr}/lib/libreoffice/share/extensions", "--headless",
         "--convert-to", "csv", "--outdir", "out", "cell.csv", cwd=tmp_path)
    assert (tmp_path / "out/cell.csv").read_text() == "-4\n"


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="not a git checkout")
def test_git_ignores_no_file_that_the_build_needs():
    ignored = call("git", "ls-files", "--others", "--ignored", "--exclude-standard", "src", "cmake",
                   "examples", "templates/source", "docs", cwd=ROOT)
    assert ignored == ""


def test_clang_makes_a_package_without_calc_or_cholmod(tmp_path):
    """Unoptimised, and kept between runs, because this third build would otherwise take minutes."""
    build = BUILD / "minimal"
    call("cmake", "-S", ROOT, "-B", build, "-DCMAKE_C_COMPILER=clang", "-DCMAKE_BUILD_TYPE=None",
         "-DCMAKE_C_FLAGS=-DNDEBUG", "-DFRAMESHEET_WERROR=ON", "-DFRAMESHEET_ADDIN=OFF",
         "-DFRAMESHEET_CHOLMOD=OFF")
    call("cmake", "--build", build, "-j", str(os.cpu_count()))
    package = Package(build, tmp_path / "package")
    for file in package.usr.rglob("*"):
        assert not file.is_file() or f"{ROOT}/".encode() not in file.read_bytes(), file
    assert not re.search("cholmod|uno|libreoffice", package.field("Depends") + package.field("Recommends"))
    check_command_line(package, tmp_path)
    check_example_by_pkg_config(package, tmp_path)
