"""Releases of one library side by side: files that give the same ids, of which one is pinned."""

from collections.abc import Sequence

from epdgen.findings import listed, suggest
from epdgen.model.dataset import Dataset
from epdgen.source.numbers import BadValueError
from epdgen.source.reads import note


class Releases:
    def __init__(self) -> None:
        self.unwatched: dict[str, list[Dataset]] = {}  # by id, and for the library alone
        self.catalogue_pins: list[str] = []  # for the whole catalogue
        self._files: set[str] = set()
        self._others: dict[str, set[str]] = {}  # by file, the other releases of its library

    def add(self, dataset: Dataset) -> Dataset | None:
        """Gives the entry that it repeats, unless that is of another release."""
        known = self.unwatched.setdefault(dataset.id, [])
        if repeated := next((item for item in known if not _are_releases(item, dataset)), None):
            return repeated
        for item in known:
            self._others.setdefault(item.at.file, set()).add(dataset.at.file)
            self._others.setdefault(dataset.at.file, set()).add(item.at.file)
        known.append(dataset)
        self._files.add(dataset.at.file)
        return None

    def fault(self, file: str, pinned: Sequence[str]) -> BadValueError | None:
        """Why that file cannot be among the pinned ones."""
        note("release", file)
        if file not in self._others and file not in self._files:
            message = f"No dataset comes from `{file}`."
            return BadValueError(message, suggest(file, sorted(self._files)), "pinned-release")
        if rivals := sorted(self._others.get(file, set()).intersection(pinned)):
            message = f"`{file}` and `{rivals[0]}` are releases of one library."
            return BadValueError(message, "Pin one of them.", "pinned-release")
        return None

    def choose(self, name: str, pinned: Sequence[str]) -> Dataset | None:
        """A source's own pins go before the catalogue's."""
        note("dataset", name)
        if name not in self.unwatched:
            note("dataset", name.lower())
        entries = self.unwatched.get(name) or self.unwatched.get(name.lower())
        if not entries or entries[0].at.file not in self._others:
            return entries[0] if entries else None
        files = {item.at.file: item for item in entries}
        library = set(files).union(*(self._others.get(file, ()) for file in files))
        chosen = next((file for file in (*pinned, *self.catalogue_pins) if file in library), None)
        if chosen in files:
            return files[chosen]
        if chosen:
            message = f"`{entries[0].name}` is in {listed(files)}, but {chosen} is pinned."
            raise BadValueError(message, "Name its successor in that release.", "pinned-release")
        message = f"It uses a library that is here in several releases: {listed(sorted(library))}."
        remedy = (
            f"Pin one with `pinned: [{max(library)}]`: in the source, or for the whole catalogue "
            "in a YAML file in datasets/."
        )
        raise BadValueError(message, remedy, "unpinned-library")

    def state_of(self, file: str) -> object:
        """All that `fault` and `choose` make of a file."""
        if file in self._others:
            return self._others[file], self.catalogue_pins
        return file in self._files or self._files


def _are_releases(first: Dataset, second: Dataset) -> bool:
    """Each release is a file that names a database of its own. An export is named by its file,
    and two of one name may lie in two folders."""
    files = first.at.file, second.at.file
    exports = not any(file.lower().endswith((".yaml", ".yml")) for file in files)
    named = bool(first.database and second.database)
    return named and files[0] != files[1] and (exports or first.database != second.database)
