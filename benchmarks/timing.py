"""Times commands. Those that are compared take turns, so a slow minute hits them alike."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

import click

# A process counts its parent's memory as its own peak, so a small one goes between.
_WEIGHING = """
import resource, subprocess, sys
code = subprocess.call([sys.executable, *sys.argv[1:]])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(code)
"""


class Command(NamedTuple):
    root: Path
    arguments: tuple[str, ...]  # of Python
    code: Path | None = None  # the folder to import epdgen from
    turn: float = 0.5  # seconds
    one_core: bool = False  # it gets another in each turn, as a virtual machine's cores differ

    def weighed(self) -> "Command":
        """Its last line is then the peak of its largest process."""
        return self._replace(arguments=("-c", _WEIGHING, *self.arguments))


class Usage(NamedTuple):
    seconds: float
    last_line: str

    @property
    def megabytes(self) -> float:
        return int(self.last_line) / (2**20 if sys.platform == "darwin" else 2**10)


def epdgen(root: Path, *arguments: str, code: Path | None = None) -> Command:
    return Command(root, ("-m", "epdgen", *arguments), code)


def timed(command: Command) -> Usage:
    return in_turns(command)[0]


def in_turns(*commands: Command) -> list[Usage]:
    """Each has all cores during its turns, and is stopped during those of the others."""
    runs = [_Run(command) for command in commands]
    try:
        while unfinished := [run for run in runs if not run.has_ended]:
            for run in unfinished:
                run.go_on(alone=len(unfinished) == 1)
    finally:
        for run in runs:
            run.send(signal.SIGKILL)
    return [run.usage() for run in runs]


class _Run:
    def __init__(self, command: Command) -> None:
        self._command, self._seconds = command, 0.0
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (`usage` closes it)
        self._process: subprocess.Popen[bytes] | None = None
        can_pin = command.one_core and hasattr(os, "sched_setaffinity")
        self._cores = cycle(os.sched_getaffinity(0)) if can_pin else None

    @property
    def has_ended(self) -> bool:
        return self._process is not None and self._process.returncode is not None

    def go_on(self, *, alone: bool) -> None:
        began = time.perf_counter()
        self._process = self._process or self._start()
        if self._cores:
            os.sched_setaffinity(self._process.pid, {next(self._cores)})
        self.send(signal.SIGCONT)
        try:
            self._process.wait(None if alone else self._command.turn)
        except subprocess.TimeoutExpired:
            self.send(signal.SIGSTOP)
        self._seconds += time.perf_counter() - began

    def send(self, number: int) -> None:
        """To its workers too."""
        if self._process and not self.has_ended:
            with suppress(ProcessLookupError):
                os.killpg(self._process.pid, number)

    def usage(self) -> Usage:
        with self._log:
            self._log.seek(0)
            said = self._log.read().decode()
        if not self._process or self._process.returncode:
            sys.exit(said)
        last = "".join(said.splitlines()[-1:])
        click.echo(f"{self._seconds:.2f} s. {last}", err=True)
        return Usage(self._seconds, last)

    def _start(self) -> "subprocess.Popen[bytes]":
        command = self._command
        return subprocess.Popen(
            [sys.executable, *command.arguments],
            cwd=command.root,
            env=os.environ | ({"PYTHONPATH": str(command.code)} if command.code else {}),
            stdout=self._log,
            stderr=self._log,
            start_new_session=True,
        )
