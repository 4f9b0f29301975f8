"""A build's side of the cache: which outputs still hold, and keeping the new ones."""

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from epdgen.catalogue.settings import Settings
from epdgen.files import bundled
from epdgen.findings import Finding, has_errors
from epdgen.render.cache import inputs
from epdgen.render.cache.inputs import Inputs, Probe, Tree, digest
from epdgen.render.cache.records import findings_from, findings_json, output_from, output_json
from epdgen.render.cache.store import Store, Stored
from epdgen.render.entry import Entry
from epdgen.render.output import Job, Output
from epdgen.render.shell import Frame, Shell

_LOOK = ("themes", "languages")
_DATA = ("datasets", "organisations", "pcrs")
_BATCH = 0.5  # seconds for which new entries wait, to be vouched for together
_MISFITS = (LookupError, TypeError, ValueError, AttributeError)

Made = tuple[Output, Inputs | None]


class Memory:
    """Call `data_findings` and `frame` first, and `begin` before any declaration."""

    def __init__(self, catalogue: Probe, settings: Settings, *, cached: bool) -> None:
        self.store = Store(catalogue.root if cached else None)
        self._catalogue, self._cached = catalogue, cached
        brand = filter(None, (settings.logo, settings.font, settings.bold_font))
        self._trees = [inputs.program()]
        self._look = digest(
            inputs.program().digest,
            inputs.environment(),
            self._watch(Tree(bundled("themes"), ["."], confined=False)),
            self._watch(Tree(catalogue.root, [*_LOOK, *brand])),
            settings,
        )
        self._data = self._key = self._print_key = self._kind = ""
        self._answers: Inputs = {}
        self._pending: list[tuple[str, Any, Mapping[str, bytes]]] = []
        self._flushed = time.monotonic()

    def data_findings(self, find: Callable[[], list[Finding]]) -> list[Finding]:
        """`find` loads all shared data, and so shows what it names outside its folders."""
        folders = self._watch(Tree(self._catalogue.root, _DATA))
        key = digest(self._look, folders)
        for stored in self._candidates("data", key):
            with suppress(*_MISFITS):
                named, findings = stored.notes["inputs"], findings_from(stored.notes["findings"])
                self._watch_named(key, named)
                if self._catalogue.confirms(named):
                    self.store.keep(stored)
                    return list(findings)
        with self._catalogue.noting() as named:
            found = find()
        self._watch_named(key, named)
        if self._catalogue.confirms(named):
            self._add("data", {"key": key, "inputs": named, "findings": findings_json(found)}, {})
        else:
            self._cached = False
        return found

    def frame(
        self, build: Callable[[], tuple[Frame, list[Finding]]]
    ) -> tuple[Frame, list[Finding]]:
        content = Tree(self._catalogue.root, ["content"])
        key = digest(self._look, content.digest)
        for stored in self._candidates("frame", key):
            with suppress(*_MISFITS):
                listings = {page: Shell(html) for page, html in stored.notes["listings"].items()}
                frame = Frame(stored.files, Shell(stored.notes["shell"]), listings)
                findings = findings_from(stored.notes["findings"])
                self.store.keep(stored)
                return frame, list(findings)
        frame, found = build()
        if content.is_unchanged() and not has_errors(found):
            shells = {page: shell.html for page, shell in frame.listings.items()}
            notes = {"shell": frame.shell.html, "listings": shells}
            self._add("frame", {"key": key, "findings": findings_json(found), **notes}, frame.files)
        return frame, found

    def begin(self, job: Job) -> None:
        self._kind = "pdf" if job.pdf else "page"
        self._print_key = digest(self._look, job.pdf and inputs.typesetter())
        self._key = digest(self._print_key, self._data, job.shell.html)

    def recall(self, file: str, job: Job) -> Output | None:
        for stored in self._candidates(self._slot(file), digest(self._key, file)):
            with suppress(*_MISFITS):
                output = output_from(stored.notes, stored.files)
                if (
                    output.span[0] <= job.as_of <= output.span[1]
                    and output.drafts in (None, job.drafts)
                    and self._catalogue.confirms(stored.notes["inputs"], self._answers)
                ):
                    self.store.keep(stored)
                    return output
        return None

    def publisher(self, job: Job, files: Sequence[str]) -> Callable[[], Callable[[str], Made]]:
        slots = {file: self._slot(file) for file in files}
        return partial(_start, self._catalogue, job, self._print_key, slots, self._cached)

    def remember(self, file: str, output: Output, read: Inputs | None) -> None:
        if read is not None and self._cached and self._catalogue.confirms(read):
            notes = {"key": digest(self._key, file), "inputs": read, **output_json(output)}
            self._add(self._slot(file), notes, output.files)

    def listings(
        self, entries: Sequence[Entry], frame: Frame, render: Callable[[], Mapping[str, bytes]]
    ) -> Mapping[str, bytes]:
        ordered = sorted(entries, key=lambda entry: entry.listing.name)
        key = digest(self._look, ordered, list(frame.files), frame.shell, frame.listings)
        for stored in self._candidates("listings", key):
            self.store.keep(stored)
            return stored.files
        files = render()
        self._add("listings", {"key": key}, files)
        return files

    def flush(self) -> None:
        """A worker may have read a shared file at any time, so none may have changed since."""
        if self._pending and not all(tree.is_unchanged() for tree in self._trees):
            self._cached = False
            self.store.trouble = "files changed during the build"
        for entry in self._pending if self._cached else ():
            self.store.write(*entry)
        self._pending, self._flushed = [], time.monotonic()

    def prune(self, others: Sequence[str]) -> None:
        """Leaves the entries of `others`, and those of a build with PDFs for one without."""
        self.flush()
        spared = set(map(self._slot, others)) | ({"listings"} if others else set())
        kinds = ("data", "frame", "listings", self._kind)
        self.store.prune(lambda slot: slot.partition("-")[0] in kinds and slot not in spared)

    def _slot(self, file: str) -> str:
        return f"{self._kind}-{digest(file)[:16]}"

    def _candidates(self, slot: str, key: str) -> Iterator[Stored]:
        for stored in self.store.read(slot):
            if isinstance(stored.notes, dict) and stored.notes.get("key") == key:
                yield stored

    def _add(self, slot: str, notes: Any, files: Mapping[str, bytes]) -> None:
        self._pending.append((slot, notes, files))
        if time.monotonic() > self._flushed + _BATCH:
            self.flush()

    def _watch(self, tree: Tree) -> str:
        self._trees.append(tree)
        return tree.digest

    def _watch_named(self, key: str, named: Inputs) -> None:
        names = (question.removeprefix("path:") for question in named)
        tree = Tree(self._catalogue.root, names)
        self._watch(tree)
        self._data = digest(key, sorted(item for item in named.items() if item[1] != "absent"))


def _start(*arguments: Any) -> Callable[[str], Made]:
    # Late, so that a build with nothing to do does not import the means to do it.
    from epdgen.render.cache.publisher import Publisher

    return Publisher(*arguments)
