"""Where epdgen's own files are, and how it writes a user's."""

import errno
import os
import stat
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

_PACKAGE = Path(__file__).parent


def bundled(name: str) -> Path:
    """A part of the example catalogue: inside the wheel, or beside the package in a checkout."""
    packed = _PACKAGE / "bundled"
    return (packed if packed.is_dir() else _PACKAGE.parent) / name


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace a file whole or not at all."""
    write_together({path: content})


def write_together(files: Mapping[Path, str | bytes]) -> None:
    """None takes its place, in this order, until all are on the disk."""
    unique = int.from_bytes(os.urandom(4))  # containers that share a folder have the same pids
    partials = {path: path.with_name(f".{path.name}.{unique}.partial") for path in files}
    try:
        for path, content in files.items():
            _prepare(path, partials[path], content)
        for path, partial in partials.items():
            partial.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        for partial in partials.values():
            with suppress(OSError):
                partial.unlink()


def _prepare(path: Path, partial: Path, content: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    mode = path.lstat().st_mode if os.path.lexists(path) else None
    if mode is not None and not stat.S_ISREG(mode):
        raise OSError(errno.EEXIST, "A link, folder or device is there, and was not replaced")
    with partial.open("xb") as stream:
        if mode is not None:
            with suppress(OSError):  # not every file system has permissions
                partial.chmod(stat.S_IMODE(mode))
        stream.write(content.encode() if isinstance(content, str) else content)
        if mode is not None:  # or a power cut could take the old content and the new
            stream.flush()
            os.fsync(stream.fileno())
