"""The one place where a user's file becomes text."""

import codecs
import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from stat import S_ISREG

from epdgen.findings import Finding, InputError, Place
from epdgen.source.reads import WatchedPath, note

MAX_BYTES = 64 * 2**20
MAX_LINES = 2_000_000

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

_LISTENERS: ContextVar[tuple[Callable[[str], None], ...]] = ContextVar("listeners", default=())


@contextmanager
def before_reading(listener: Callable[[str], None]) -> Iterator[None]:
    """Tells of every file of the catalogue that is asked for meanwhile, found or not."""
    token = _LISTENERS.set((*_LISTENERS.get(), listener))
    try:
        yield
    finally:
        _LISTENERS.reset(token)


@contextmanager
def files_read() -> Iterator[set[str]]:
    files: set[str] = set()
    with before_reading(files.add):
        yield files


def locate(root: Path, file: str, named_at: Place | None = None) -> Path:
    """The path of a file of the catalogue, past any link. One that leads outside is refused."""
    place = named_at or Place(file)
    for listener in _LISTENERS.get():
        listener(file)
    try:
        path = given = root / file
        inside = is_direct(str(root), file)
        if not inside:
            path = root / os.path.realpath(given)
            inside = path.is_relative_to(root.resolve())
        # At a loop of links `realpath` gives up, so the system is asked for the path as given.
        found = inside and given.is_file()
    except (OSError, RuntimeError, ValueError):
        inside, found = True, False
    if not inside:
        message = f"`{file}` leads outside the catalogue, so it was not read."
        raise InputError(Finding(place, "outside-catalogue", message, "Copy the file into it."))
    if not found:
        raise InputError(Finding(place, "file-unreadable", f"There is no file `{file}`."))
    return path


def is_direct(root: str, name: str) -> bool:
    """Whether the way from the root is plain, which is quicker to see than the real path."""
    for step in name.split("/"):
        root = f"{root}/{step}"
        if os.name != "posix" or step in ("", ".", "..") or os.path.islink(root):  # noqa: PTH114
            return False
    return True


def glance(root: Path, files: Iterable[str]) -> Iterator[tuple[str, str]]:
    """The text of each file that can be read. Far quicker than `locate` for thousands."""
    root = root.resolve()
    is_real = cache(lambda folder: (root / folder).resolve() == root / folder)
    for file in files:
        with suppress(InputError, OSError):
            path = f"{root}/{file}"
            if isinstance(root, WatchedPath):
                note("path", path)
            status = os.lstat(path)
            if S_ISREG(status.st_mode) and is_real(file.rpartition("/")[0]):
                with open(path, "rb", buffering=0) as stream:  # noqa: PTH123
                    content = stream.read(min(status.st_size, MAX_BYTES))
            else:
                content = read_bytes(locate(root, file), file)
            yield file, decode(content, file, [])


def read_bytes(path: Path, file: str, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            # Asking for the limit would reserve that much memory for every small file.
            content = stream.read(min(os.fstat(stream.fileno()).st_size, limit) + 1)
            content += stream.read(limit + 1 - len(content)) if stream.peek(1) else b""
    except OSError as error:
        message = f"The file cannot be read: {error.strerror}."
        raise InputError(Finding(Place(file), "file-unreadable", message)) from error
    if len(content) > limit:
        message = f"The file is larger than the limit of {limit // 2**20} MiB."
        raise InputError(Finding(Place(file), "limit", message))
    return content


def decode(content: bytes, file: str, findings: list[Finding]) -> str:
    """Text with plain line ends. A guessed code page is reported in `findings`."""
    if max(content.count(b"\n"), content.count(b"\r")) > MAX_LINES:
        message = f"The file has more than the limit of {MAX_LINES} lines."
        raise InputError(Finding(Place(file), "limit", message))
    encoding = _marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        place = Place(file, content.count(b"\n", 0, error.start) + 1)
        remedy = "Save the file as UTF-8."
        text = "\ufffd" if encoding else content.decode("cp1252", "replace")
        if message := _doubt(content, text):
            raise InputError(Finding(place, "encoding", message, remedy)) from error
        message = (
            "The file is not UTF-8, and was read as Windows-1252: "
            f"byte {content[error.start]:#x} as `{text[error.start]}`."
        )
        findings.append(Finding(place, "encoding", message, remedy, "warning"))
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def _doubt(content: bytes, western: str) -> str:
    """Why Windows-1252 would garble the file, if it would."""
    lenient = content.decode(errors="replace")
    stray = lenient.count("\ufffd")
    # Other scripts come out as runs of accented letters and signs.
    runs = re.finditer(r"[^\x00-\x7f\xa0«»“”„–…•]{4,}|(?:ƒ.){2,}", western)
    if _beyond_ascii(lenient) - stray > stray:
        return "The file is UTF-8, but this line has a character in another encoding."
    if "\ufffd" in western or sum(len(run[0]) for run in runs) * 2 > _beyond_ascii(western):
        return "The file is not in UTF-8, UTF-16 or Windows-1252, and does not name its code page."
    return ""


def _beyond_ascii(text: str) -> int:
    return len(text) - len(text.encode("ascii", "ignore"))


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows as a zero in every other byte.
    start = content[:200]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4:
            return encoding
    return None


def files_under(root: Path, folder: str, suffixes: tuple[str, ...]) -> list[str]:
    """Sorted, without hidden files. A linked folder is listed, to be refused when it is read."""
    found = []
    if isinstance(root, WatchedPath):
        note("folder", (root / folder).as_posix())
    for directory, folders, names in os.walk(Path(root, folder)):
        inside = Path(directory).relative_to(root).as_posix()
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [f"{inside}/{name}" for name in folders if Path(directory, name).is_symlink()]
        found += [
            f"{inside}/{name}"
            for name in names
            if name.lower().endswith(suffixes) and not name.startswith((".", "~$"))
        ]
    return sorted(found)
