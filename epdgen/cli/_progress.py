"""How far a build is: a bar on a terminal, and plain lines in a log."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

_STEPS = 10
_SILENCE = 60  # seconds; some CI systems stop a job that says nothing


@contextmanager
def showing_progress() -> Iterator[Callable[[int, int], None]]:
    bar: Any = None
    spoke = time.monotonic()

    def draw(done: int, total: int) -> None:
        nonlocal bar
        if bar:
            bar.update(1)
        elif total:
            new = click.progressbar(length=total, label="Building", show_pos=True, file=sys.stderr)
            bar = stack.enter_context(new)

    def write(done: int, total: int) -> None:
        nonlocal spoke
        step = total > _STEPS and done * _STEPS // total > (done - 1) * _STEPS // total
        if step or time.monotonic() > spoke + _SILENCE:
            click.echo(f"Building: {done} of {total}", err=True)
            spoke = time.monotonic()

    with ExitStack() as stack:
        yield draw if sys.stderr.isatty() else write
