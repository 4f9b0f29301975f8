"""One command's use of the cache: which entries still hold, and keeping the new ones."""

import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from epdgen.cache import digests
from epdgen.cache.digests import Tree, digest
from epdgen.cache.store import Store, Stored
from epdgen.cache.watched import DATA_FOLDERS, Inputs, WatchedCatalogue, is_about_data
from epdgen.findings import Finding, InputError, Place
from epdgen.source.text import before_reading

_BATCH = 3  # seconds for which new entries wait, to be vouched for together


class Session:
    def __init__(self, catalogue: WatchedCatalogue, *, cached: bool) -> None:
        self.catalogue = catalogue
        self.store = Store(catalogue.plain_root if cached else None)
        self._trees: list[Tree] = []  # what is read once for all declarations
        self._pending: list[tuple[str, Any, Mapping[str, bytes]]] = []
        self._flushed = time.monotonic()
        self.program = digest(self.watch(digests.program()), digests.environment())
        self.data_findings, self._data = self._read_data()
        # With these, data that has not changed need not be loaded.
        self._answers: Inputs = {}
        for stored in self.candidates("answers", self._data):
            self._answers |= stored.notes["answers"]

    def watch(self, tree: Tree) -> str:
        self._trees.append(tree)
        return tree.digest

    def is_unchanged(self) -> bool:
        """Of all that is watched."""
        return all(tree.is_unchanged() for tree in self._trees)

    def reread_sources(self) -> WatchedCatalogue:
        """For a command that goes on after an edit, as long as `is_unchanged`."""
        self.catalogue = self.catalogue.with_sources_reread()
        self._answers = {key: item for key, item in self._answers.items() if is_about_data(key)}
        return self.catalogue

    def candidates(self, slot: str, key: str) -> Iterator[Stored]:
        return (stored for stored in self.store.read(slot) if stored.notes["key"] == key)

    def still_holds(self, stored: Stored) -> bool:
        """If all that it had read is the same, it is kept."""
        holds = self.catalogue.confirms(stored.notes["inputs"], self._answers)
        if holds:
            self.store.keep(stored)
        return holds

    def add(self, slot: str, notes: Mapping[str, Any], files: Mapping[str, bytes]) -> None:
        """Unless one of its `inputs` changed while it was made."""
        if not self.store.is_open:
            return
        inputs = notes.get("inputs", {})
        about_data = {key: answer for key, answer in inputs.items() if is_about_data(key)}
        if self.catalogue.confirms(inputs, dict(about_data)):
            self._answers |= about_data
            self._pending.append((slot, notes, files))
        if time.monotonic() > self._flushed + _BATCH:
            self.flush()

    def flush(self) -> None:
        """A worker may have read a shared file at any time, so none may have changed since."""
        if self._pending and not self.is_unchanged():
            self.store.close("files changed meanwhile")
        for entry in self._pending:
            self.store.write(*entry)
        self._pending, self._flushed = [], time.monotonic()

    def finish(self, covered: Callable[[str], bool]) -> None:
        """Removes the entries of the `covered` slots that were of no use."""
        answers = {key: item for key, item in sorted(self._answers.items()) if is_about_data(key)}
        self.add("answers", {"key": self._data, "answers": answers}, {})
        self.flush()
        self.store.prune(lambda slot: slot in ("data", "answers") or covered(slot))

    def _read_data(self) -> tuple[list[Finding], str]:
        """Its findings, and a digest of its folders and of the files that it names elsewhere."""
        catalogue, root = self.catalogue, self.catalogue.plain_root
        key = digest(self.program, self.watch(Tree(root, DATA_FOLDERS)))
        for stored in self.candidates("data", key):
            named = Tree(root, stored.notes["named"])
            if named.digest == stored.notes["digest"]:
                self.store.keep(stored)
                return list(findings_from(stored.notes["findings"])), digest(key, self.watch(named))
        before: Inputs = {}

        def note_file(file: str) -> None:
            if file.partition("/")[0] not in DATA_FOLDERS and f"path:{file}" not in before:
                before[f"path:{file}"] = catalogue.answer(f"path:{file}")

        with before_reading(note_file):
            findings = _load_data(catalogue)
        files = [question.removeprefix("path:") for question in before]
        named = Tree(root, files)
        if not catalogue.confirms(before, {}):
            self.store.close("files changed meanwhile")
        notes = {"named": files, "digest": named.digest, "findings": findings_json(findings)}
        self._pending.append(("data", {"key": key, **notes}, {}))
        return findings, digest(key, self.watch(named))


def _load_data(catalogue: WatchedCatalogue) -> list[Finding]:
    from epdgen.check.assessment import data_findings

    for path in catalogue.plain_root.glob("pcrs/*/pack.yaml"):
        with suppress(InputError):  # its users report it
            catalogue.pack_loader.load(path.parent.name, Place(""))
    return data_findings(catalogue)


def slot_of(kind: str, file: str) -> str:
    return f"{kind}-{digest(file)[:16]}"


def findings_json(findings: Iterable[Finding]) -> Any:
    return [list(vars(finding).values()) for finding in findings]


def findings_from(plain: Any) -> tuple[Finding, ...]:
    return tuple(
        Finding(
            Place(*place), rule, message, remedy, severity, clause, tuple(map(Place._make, more))
        )
        for place, rule, message, remedy, severity, clause, more in plain
    )
