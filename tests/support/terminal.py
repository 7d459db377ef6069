"""Runs the command line on a pseudo-terminal."""
import contextlib
import os
import pty
import subprocess

from support.product import FRAMESHEET


def run_on_terminal(*arguments, cwd):
    """All that was written, and the lines that are left on the screen."""
    screen, terminal = pty.openpty()
    written = b""
    with subprocess.Popen([FRAMESHEET, *arguments], cwd=cwd, stdout=terminal, stderr=terminal,
                          env={**os.environ, "TERM": "xterm"}):
        os.close(terminal)
        with contextlib.suppress(OSError):  # how Linux says that the other side has closed
            while chunk := os.read(screen, 65536):
                written += chunk
    os.close(screen)
    lines = [line.rpartition("\r\x1b[K")[2] for line in written.decode().split("\r\n")]
    return written.decode(), [line for line in lines if line]
