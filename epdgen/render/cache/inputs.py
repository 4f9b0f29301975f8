"""What an output is made from, as digests of content."""

import ctypes
import os
import platform
import stat
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from epdgen.catalogue.folder import Catalogue, name_of
from epdgen.render.pdf import require_engine
from epdgen.source.text import before_reading
from epdgen.versions.published import FOLDER as PUBLISHED
from epdgen.versions.recorded import recorded_file

Inputs = dict[str, str]  # answers, by the question that `Probe.answer` takes
_Found = tuple[str, str, object]  # the real path, what is there, and a stamp that any write changes

_PACKAGE = Path(__file__).parents[2]


def digest(*parts: object) -> str:
    return sha256(ascii(parts).encode()).hexdigest()[:32]


class Tree:
    """Files and whole folders under a root, as they were when this was made."""

    def __init__(self, root: Path, names: Iterable[str], *, confined: bool = True) -> None:
        """Only for our own files, which an installer may have linked, are links out followed."""
        self._confined = confined
        self._root, self._names = str(root.resolve()), sorted(set(names))
        self._stamps = self._stamp()
        self.digest = digest([(name, _content(*found)) for name, found in self._stamps])

    def is_unchanged(self) -> bool:
        return self._stamp() == self._stamps

    def _stamp(self) -> list[tuple[str, _Found]]:
        return [item for name in self._names for item in self._walk(name, ())]

    def _walk(self, name: str, above: tuple[str, ...]) -> Iterator[tuple[str, _Found]]:
        path, kind, stamp = _look(self._root, name, self._confined)
        yield name, (path, kind, stamp)
        if kind.endswith("folder") and path not in above:
            with suppress(OSError):
                for child in sorted(set(os.listdir(path)) - {"__pycache__"}):  # noqa: PTH208
                    yield from self._walk(f"{name}/{child}", (*above, path))


class Probe(Catalogue):
    """A catalogue that notes what a piece of work asks of it, and can be asked the same again."""

    def __init__(self, root: Path) -> None:
        super().__init__(root)
        self._inputs: Inputs | None = None
        self._files = super().files
        super().named("")  # or the first question about a name would be one about all sources

    @property
    def files(self) -> list[str]:
        self.note("sources:")
        return self._files

    def __reduce__(self) -> tuple[object, ...]:
        return Probe, (self.root,)  # a worker loads what it needs by itself

    def answer(self, question: str) -> str:
        kind, _, subject = question.partition(":")
        if kind == "name":
            return super().named(subject) or ""
        if kind == "sources":
            return digest(self._files)
        path, found, _ = _look(str(self.root), subject)
        if found.endswith("folder"):
            with suppress(OSError):
                return digest(sorted(os.listdir(path)))  # noqa: PTH208
        return _content(path, found)

    def confirms(self, inputs: Inputs, known: Inputs | None = None) -> bool:
        """Answers are taken from `known`, and added to it, where they need not be fresh."""
        known = {} if known is None else known
        for question, answer in inputs.items():
            if question not in known:
                known[question] = self.answer(question)
            if known[question] != answer:
                return False
        return True

    @contextmanager
    def noting(self) -> Iterator[Inputs]:
        """Each answer is taken before the work reads the file, so a later edit shows."""
        self._inputs = {}
        try:
            with before_reading(self._note_file):
                yield self._inputs
        finally:
            self._inputs = None

    def named(self, name: str) -> str | None:
        self.note(f"name:{name}")
        return super().named(name)

    def _note_file(self, file: str) -> None:
        self.note(f"path:{file}")
        if file == super().named(name_of(file)):
            # A source is affected by the absence of these, too.
            self.note(f"path:{recorded_file(file)}")
            self.note(f"path:{PUBLISHED}/{name_of(file)}")

    def note(self, question: str) -> str:
        if self._inputs is None:
            return ""
        if question not in self._inputs:
            self._inputs[question] = self.answer(question)
        return self._inputs[question]


@cache
def program() -> Tree:
    """epdgen's code, packs and languages. Taken once, as a process imports them once."""
    return Tree(_PACKAGE.parent, [_PACKAGE.name], confined=False)


@cache
def environment() -> str:
    """Python, and every package that it can import, by the name and version of its record."""
    packages = []
    for folder in sys.path:
        with suppress(OSError):
            names = (path.name for path in Path(folder).iterdir())
            packages += sorted(name for name in names if name.endswith((".dist-info", ".egg-info")))
    system = sys.platform, platform.machine(), zlib.ZLIB_RUNTIME_VERSION
    return digest(sys.version, system, packages)


@cache
def typesetter() -> str:
    """The system's libraries that set a PDF, found without importing WeasyPrint where possible."""
    try:
        names = "libpango-1.0.so.0", "libharfbuzz.so.0", "libfontconfig.so.1"
        pango, harfbuzz, fontconfig = map(ctypes.CDLL, names)
    except OSError:
        require_engine()
        from weasyprint.text import ffi

        shaper = [ffi.harfbuzz.hb_version_atleast(a, b, 0) for a in range(40) for b in range(20)]
        return digest(ffi.pango.pango_version(), sum(shaper), bool(ffi.harfbuzz_subset))
    harfbuzz.hb_version_string.restype = ctypes.c_char_p
    subsetter = None
    with suppress(OSError):
        subsetter = ctypes.CDLL("libharfbuzz-subset.so.0")
    versions = pango.pango_version(), harfbuzz.hb_version_string(), fontconfig.FcGetVersion()
    return digest(versions, bool(subsetter))


def _look(root: str, name: str, confined: bool = True) -> _Found:
    given = os.path.join(root, name)  # noqa: PTH118 (pathlib would double a rebuild's time)
    try:
        path = given if _is_direct(root, name) else os.path.realpath(given)
        if confined and not f"{path}{os.sep}".startswith(root.rstrip(os.sep) + os.sep):
            return "", "outside", None
        link = "linked " * (path != os.path.normpath(given))
        status = os.stat(path)  # noqa: PTH116
    except (OSError, ValueError):
        return "", "broken" if os.path.lexists(given) else "absent", None
    if stat.S_ISREG(status.st_mode):
        return path, f"{link}file", (status.st_size, status.st_mtime_ns, status.st_ctime_ns)
    return path, f"{link}folder" if stat.S_ISDIR(status.st_mode) else "special", None


def _is_direct(root: str, name: str) -> bool:
    """Whether the way from the root is plain, which is quicker to see than the real path."""
    for step in name.split("/"):
        root = f"{root}/{step}"
        if os.name != "posix" or step in ("", ".", "..") or os.path.islink(root):  # noqa: PTH114
            return False
    return True


def _content(path: str, kind: str, _: object = None) -> str:
    if kind.endswith("file"):
        with suppress(OSError), open(path, "rb", buffering=0) as stream:  # noqa: PTH123
            checksum = sha256()
            while block := stream.read(2**16):
                checksum.update(block)
            return f"{kind} {checksum.hexdigest()[:32]}"
    return kind
