"""Publishes declarations in several processes."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from epdgen.catalogue.folder import Catalogue
from epdgen.findings import UsageError
from epdgen.publish.declaration import Job, Output, publish_declaration

# Starting a worker takes about as long as this many pages without PDFs.
_PAGES_A_WORKER = 30

_work: tuple[Catalogue, Job]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def publish_all(
    catalogue: Catalogue, files: Sequence[str], job: Job, processes: int
) -> Generator[Output, None, None]:
    """In the order of `files`. Closing the generator drops the work not yet begun."""
    slow = job.pdf and not job.check_only
    processes = min(processes, len(files) // (1 if slow else _PAGES_A_WORKER))
    if processes < 2:
        yield from (publish_declaration(catalogue, file, job) for file in files)
        return
    # A forked worker would inherit the lock on the site, and the preview's threads.
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start, (job,))
    try:
        yield from pool.map(_publish, files, chunksize=1 if slow else 8)
    except BrokenProcessPool as error:
        message = "A worker died, perhaps for lack of memory. Try again with --jobs 1."
        raise UsageError(message) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start(job: Job) -> None:
    global _work
    _work = Catalogue(job.root), job
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent winds the pool up
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _publish(file: str) -> Output:
    catalogue, job = _work
    return publish_declaration(catalogue, file, job)
