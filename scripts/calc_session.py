"""Runs Calc with the built add-in on a throw-away profile, for the templates, the tests and the benchmark."""
import contextlib
import os
import signal
import subprocess
import tempfile
import threading
import time
from pathlib import Path
from typing import Any, Iterator, Optional, Sequence

import uno

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "build" / "framesheet.oxt"
FILTERS = {".ods": "calc8", ".xlsx": "Calc MS Excel 2007 XML", ".pdf": "calc_pdf_Export"}
PATIENCE, LONGEST_RUN = 180, 1200  # seconds

Rows = Sequence[Sequence[Any]]


def properties(**values: Any) -> tuple[Any, ...]:
    return tuple(uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=name, Value=value, Handle=0,
                                     State=uno.Enum("com.sun.star.beans.PropertyState", "DIRECT_VALUE"))
                 for name, value in values.items())


class Calc:
    def __init__(self, services: Any, launcher: int) -> None:
        self.services, self.launcher = services, launcher
        self.desktop = services.createInstance("com.sun.star.frame.Desktop")

    def new(self) -> Any:
        return self.desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())

    def open(self, path: Path) -> Any:
        """As a new document, so that the file is neither locked nor changed."""
        return self.desktop.loadComponentFromURL(path.as_uri(), "_blank", 0, properties(AsTemplate=True))

    def dispatch(self, document: Any, url: str) -> None:
        helper = self.services.createInstance("com.sun.star.frame.DispatchHelper")
        helper.executeDispatch(document.CurrentController.Frame, url, "_self", 0, ())

    def process_id(self) -> int:
        """Of the office itself, which is the launcher's child."""
        tasks = Path(f"/proc/{self.launcher}/task").iterdir()
        return int("".join((task / "children").read_text() for task in tasks).split()[0])

    def processor_seconds(self) -> float:
        return time.clock_gettime(~self.process_id() << 3 | 2)  # Linux's clock id of a process


def save(document: Any, path: Path) -> None:
    document.storeToURL(path.as_uri(), properties(FilterName=FILTERS[path.suffix]))


def add_sheet(document: Any, name: str) -> Any:
    document.Sheets.insertNewByName(name, document.Sheets.Count)
    return document.Sheets[name]


def put(sheet: Any, corner: str, rows: Rows) -> Any:
    """Writes values, with None for an empty cell, and returns their range."""
    at = sheet.getCellRangeByName(corner).RangeAddress
    width = max(map(len, rows))
    cells = sheet.getCellRangeByPosition(at.StartColumn, at.StartRow, at.StartColumn + width - 1,
                                         at.StartRow + len(rows) - 1)
    cells.DataArray = [["" if value is None else value for value in row] + [""] * (width - len(row))
                       for row in rows]
    return cells


def _connect(process: "subprocess.Popen[bytes]", pipe: str) -> Any:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        with contextlib.suppress(uno.getClass("com.sun.star.connection.NoConnectException")):
            return resolver.resolve(f"uno:{pipe}StarOffice.ServiceManager")
        time.sleep(0.1)
    raise RuntimeError("LibreOffice did not start")


@contextlib.contextmanager
def virtual_display(size: str = "1280x800") -> Iterator[dict[str, str]]:
    """Gives the environment for a window that nobody sees."""
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", f"{size}x24"],
                          stdout=subprocess.PIPE, text=True) as server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            yield {"DISPLAY": f":{number}", "SAL_USE_VCLPLUGIN": "gen"}
        finally:
            server.terminate()


@contextlib.contextmanager
def running_calc(window: bool = False, environment: Optional[dict[str, str]] = None) -> Iterator[Calc]:
    """A window needs a display in the environment. Raises if Calc crashes, or hangs as it quits."""
    with tempfile.TemporaryDirectory(prefix="framesheet-calc-") as folder:
        profile = Path(folder)
        options = [f"-env:UserInstallation={profile.as_uri()}",
                   f"-env:UNO_SHARED_PACKAGES_CACHE={(profile / 'shared').as_uri()}"]
        subprocess.run(["unopkg", "add", *(["--shared"] if os.getuid() == 0 else []), *options, str(PACKAGE)],
                       check=True, timeout=PATIENCE)
        pipe = f"pipe,name={profile.name};urp;"
        command = ["soffice", "--nologo" if window else "--headless", "--norestore", "--nodefault",
                   f"--accept={pipe}", *options]
        process = subprocess.Popen(command, env={**os.environ, **(environment or {})}, start_new_session=True)
        watchdog = threading.Timer(LONGEST_RUN, os.killpg, (process.pid, signal.SIGKILL))
        watchdog.start()
        try:
            calc = Calc(_connect(process, pipe), process.pid)
            yield calc
            for document in list(calc.desktop.Components):
                document.close(True)
            with contextlib.suppress(uno.getClass("com.sun.star.lang.DisposedException")):
                calc.desktop.terminate()
            if process.wait(PATIENCE) != 0:
                raise RuntimeError(f"LibreOffice ended with status {process.returncode}")
        finally:
            watchdog.cancel()
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()
