"""Releases of one library side by side: files that give the same ids, of which one is pinned."""

from collections.abc import Sequence

from epdgen.findings import listed, suggest
from epdgen.model.dataset import Dataset
from epdgen.source.numbers import BadValueError


class Releases:
    def __init__(self) -> None:
        self.by_id: dict[str, list[Dataset]] = {}
        self.pinned: list[str] = []  # for the whole catalogue
        self._others: dict[str, set[str]] = {}  # by file, the other releases of its library

    def add(self, dataset: Dataset) -> Dataset | None:
        """Gives the entry that it repeats, unless that is of another release."""
        known = self.by_id.setdefault(dataset.id, [])
        if repeated := next((item for item in known if not _are_releases(item, dataset)), None):
            return repeated
        for item in known:
            self._others.setdefault(item.at.file, set()).add(dataset.at.file)
            self._others.setdefault(dataset.at.file, set()).add(item.at.file)
        known.append(dataset)
        return None

    @property
    def files(self) -> set[str]:
        return {item.at.file for entries in self.by_id.values() for item in entries}

    def fault(self, file: str, pinned: Sequence[str]) -> BadValueError | None:
        """Why that file cannot be among the pinned ones."""
        if file not in self._others and file not in self.files:
            message = f"No dataset comes from `{file}`."
            return BadValueError(message, suggest(file, sorted(self.files)), "pinned-release")
        if rivals := sorted(self._others.get(file, set()).intersection(pinned)):
            message = f"`{file}` and `{rivals[0]}` are releases of one library."
            return BadValueError(message, "Pin one of them.", "pinned-release")
        return None

    def choose(self, name: str, pinned: Sequence[str]) -> Dataset | None:
        """A source's own pins go before the catalogue's."""
        entries = self.by_id.get(name) or self.by_id.get(name.lower())
        if not entries or entries[0].at.file not in self._others:
            return entries[0] if entries else None
        files = {item.at.file: item for item in entries}
        library = set(files).union(*(self._others.get(file, ()) for file in files))
        chosen = next((file for file in (*pinned, *self.pinned) if file in library), None)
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


def _are_releases(first: Dataset, second: Dataset) -> bool:
    """Each release is a file that names a database of its own. An export is named by its file,
    and two of one name may lie in two folders."""
    files = first.at.file, second.at.file
    exports = not any(file.lower().endswith((".yaml", ".yml")) for file in files)
    named = bool(first.database and second.database)
    return named and files[0] != files[1] and (exports or first.database != second.database)
