"""Replaces the site whole or not at all."""

import ctypes
import os
import shutil
import sys
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from epdgen.findings import UsageError

MARKER = ".epdgen-site"
_SOURCE_FOLDERS = ("content", "declarations", "datasets", "published", "themes")


@contextmanager
def replacing(out: Path, root: Path) -> Iterator[Path]:
    """An empty folder that takes the place of `out` if the block ends well.

    A second build into the same folder waits for the first.
    """
    out = out.resolve()
    _refuse_foreign(out, root.resolve())
    # Beside the site, because only a rename within one file system is atomic.
    work = out.with_name(f".{out.name}.epdgen")
    fresh, previous = work / "fresh", work / "previous"
    try:
        work.mkdir(parents=True, exist_ok=True)
        with FileLock(work / "lock"):
            (work / ".gitignore").write_text("*\n")
            try:
                _tidy(out, fresh, previous)
                write_files(fresh, {MARKER: b"Each `epdgen build` replaces this folder whole.\n"})
                yield fresh
                _refuse_foreign(out, root.resolve())
                _swap(out, fresh, previous)
            finally:
                _tidy(out, fresh, previous)
    except OSError as error:
        cause = f"{error.strerror} ({error.filename})" if error.filename else error.strerror
        raise UsageError(
            f"Cannot build {out}: {cause or error}. The previous site, if any, is untouched."
        ) from error


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for inner in sorted({name.rpartition("/")[0] for name in files}):
        (folder / inner).mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        with open(f"{folder}/{name}", "wb") as stream:  # noqa: PTH123 (a third quicker)
            stream.write(content)


def _refuse_foreign(out: Path, root: Path) -> None:
    if root.is_relative_to(out) or any(out.is_relative_to(root / name) for name in _SOURCE_FOLDERS):
        reason = "holds the catalogue's own files"
    elif not out.exists():
        return
    elif not out.is_dir():
        reason = "is a file"
    elif os.path.ismount(out):
        reason = "is a mount point, which cannot be replaced in one step"
    elif (out / ".git").exists():
        reason = "holds a Git repository, which a build would delete"
    elif any(out.iterdir()) and not (out / MARKER).is_file():
        reason = "holds files that epdgen did not write, which a build would delete"
    else:
        return
    raise UsageError(f"{out} {reason}. Name a new or empty folder with --out.")


def _swap(out: Path, fresh: Path, previous: Path) -> None:
    if out.exists():
        if _exchange(fresh, out):
            return
        out.rename(previous)
    fresh.rename(out)


def _tidy(out: Path, fresh: Path, previous: Path) -> None:
    """Also mends what a killed build left."""
    if previous.exists() and not out.exists():
        previous.rename(out)
    for folder in (fresh, previous):
        if folder.exists():
            _delete(folder)


def _delete(site: Path) -> None:
    """In threads, since waiting for the disk here would be half the time of a rebuild."""
    pages = [page for section in _folders_in(site) for page in _folders_in(section)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(shutil.rmtree, pages))
    shutil.rmtree(site)


def _folders_in(folder: Path) -> list[Path]:
    """Never through a link, which may lead to the user's own files."""
    inner = () if folder.is_symlink() else folder.iterdir()
    return [path for path in inner if path.is_dir() and not path.is_symlink()]


def _exchange(one: Path, other: Path) -> bool:
    """Swap two folders in a single step, where the system and the file system can."""
    if sys.platform == "win32":
        return False
    system = ctypes.CDLL(None)
    here, exchange = -100, 2  # AT_FDCWD; RENAME_EXCHANGE on Linux and RENAME_SWAP on macOS
    if hasattr(system, "renameat2"):
        return not system.renameat2(here, bytes(one), here, bytes(other), exchange)
    if hasattr(system, "renamex_np"):
        return not system.renamex_np(bytes(one), bytes(other), exchange)
    return False
