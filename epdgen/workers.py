"""Runs one function over many sources, in processes that are replaced before they grow large."""

import gc
import math
import os
import signal
import sys
import threading
import traceback
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from epdgen.findings import InputError, UsageError

T = TypeVar("T")

_LIFESPAN = 1000  # sources
_QUEUE = 16  # sources that a worker is given ahead
_GROWTH = 300 * 2**20  # bytes that a worker may gain after its first source


def cores(system: Path = Path("/")) -> int:
    """Those that this process may run on, or fewer under a container's quota."""
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(min([count or 1, *_quotas(system)]), 1)


def _quotas(system: Path) -> Iterator[int]:
    """Of this control group and of those above it, in either version's files."""
    groups = {"/"}
    with suppress(OSError):
        for line in (system / "proc/self/cgroup").read_text("utf-8", "replace").splitlines():
            controllers, _, group = line.partition(":")[2].partition(":")
            if not controllers or "cpu" in controllers.split(","):
                groups |= {group, *map(str, Path(group).parents)}
    layouts = {"": ["cpu.max"], "/cpu": ["cpu.cfs_quota_us", "cpu.cfs_period_us"]}
    for group in groups:
        for controller, names in layouts.items():
            folder = system / f"sys/fs/cgroup{controller}{group}"
            with suppress(OSError, ValueError, ZeroDivisionError):  # no quota reads "max" or -1
                quota, period = map(
                    int, b" ".join((folder / n).read_bytes() for n in names).split()
                )
                if quota > 0:
                    yield math.ceil(quota / period)


@dataclass
class _Worker:
    process: Any
    files: deque[str] = field(default_factory=deque)  # the first is the one in hand
    done: int = 0


def run_all(
    start: Callable[[], Callable[[str], T]],
    files: Sequence[str],
    processes: int,
    *,
    may_fork: bool = False,
) -> Generator[tuple[str, T], None, None]:
    """Each file with its result, as they come. Closing the generator stops the work.

    Each process calls `start` once for the function to run. With no processes, this one does.
    With `may_fork` they begin with all that this one has loaded, and share any lock that it holds.
    """
    if not processes:
        work = start() if files else None
        yield from ((file, work(file)) for file in files if work)
        return
    from multiprocessing.connection import wait

    waiting = deque(files)
    workers: dict[Any, _Worker] = {}  # by the pipe to each
    try:
        while waiting or any(worker.files for worker in workers.values()):
            while len(workers) < min(processes, len(waiting)):
                workers.update([_hire(start, may_fork)])
            _hand_out(workers, waiting)
            for pipe in wait([pipe for pipe, worker in workers.items() if worker.files]):
                worker = workers[pipe]
                result, grown = _receive(pipe, worker)
                file = worker.files.popleft()
                worker.done += 1
                if grown or worker.done == _LIFESPAN:
                    waiting.extendleft(worker.files)
                    _dismiss(pipe, workers.pop(pipe))
                yield file, result
    finally:
        for pipe, worker in workers.items():
            _dismiss(pipe, worker)


def _hire(start: Callable[[], Callable[[str], Any]], may_fork: bool) -> tuple[Any, _Worker]:
    from multiprocessing import get_context

    forks = may_fork and sys.platform == "linux" and threading.active_count() == 1
    context: Any = get_context("fork" if forks else "spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs, start if forks else None), daemon=True)
    process.start()
    theirs.close()
    if not forks:
        with suppress(OSError):  # its death is reported when its answer is due
            ours.send(start)
    return ours, _Worker(process)


def _hand_out(workers: dict[Any, _Worker], waiting: deque[str]) -> None:
    """Enough to go on while this process writes. Towards the end fewer, so all finish together.

    Neighbours tend to need the same packs and data, so workers start from opposite ends.
    """
    for depth in range(1, _QUEUE + 1):
        for number, (pipe, worker) in enumerate(workers.items()):
            if len(worker.files) < depth and len(waiting) > (depth - 1) ** 2 * len(workers):
                worker.files.append(waiting.pop() if number % 2 else waiting.popleft())
                with suppress(OSError):
                    pipe.send(worker.files[-1])


def _receive(pipe: Any, worker: _Worker) -> tuple[Any, bool]:
    try:
        result, error, grown = pipe.recv()
    except (EOFError, OSError):
        worker.process.join()
        code = worker.process.exitcode
        cause = signal.strsignal(-code) if code < 0 else f"exit code {code}"
        advice = " If memory ran out, use fewer --jobs or smaller images." if code == -9 else ""
        raise UsageError(f"The worker on {worker.files[0]} died ({cause}).{advice}") from None
    if error:
        raise error
    return result, grown


def _dismiss(pipe: Any, worker: _Worker) -> None:
    worker.process.kill()  # it writes no file, and would take long to free its memory
    worker.process.join()
    pipe.close()


def _serve(pipe: Any, start: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent winds the work up
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # Pint and openpyxl import these where they are installed, which is slow and of no use here.
    for name in ("numpy", "scipy"):
        sys.modules.setdefault(name, None)  # type: ignore[arg-type]
    gc.disable()
    gc.freeze()
    work, limit = None, math.inf
    with suppress(EOFError, OSError):
        start = start or pipe.recv()
        while True:
            file = pipe.recv()
            result: object = None
            error: Exception | None = None
            try:
                work = work or start()
                result = work(file)
            except (InputError, UsageError, OSError) as known:
                error = known
            except Exception:
                error = RuntimeError(f"On {file}:\n{traceback.format_exc()}")
            peak = _peak_memory()
            pipe.send((result, error, peak > limit))
            # Only what the last source left behind is searched for cycles.
            del result
            gc.collect()
            gc.freeze()
            limit = min(limit, peak + _GROWTH)


def _peak_memory() -> int:
    if sys.platform == "win32":
        return 0
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak if sys.platform == "darwin" else peak * 1024


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
