"""A catalogue that notes each question that is put to it, and can be asked the same again."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from epdgen.cache.descriptions import Description, describe
from epdgen.cache.digests import Tree, digest, path_digest
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.organisations import Organisations
from epdgen.findings import Finding, InputError, Place
from epdgen.model.parties import Organisation
from epdgen.model.results import Indicator
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.pack import Pack
from epdgen.source.nodes import Node
from epdgen.source.reads import WatchedMapping, WatchedPath, listening, note
from epdgen.source.text import files_under

Inputs = dict[str, str]  # answers by their question, which is like `dataset:steel`

DATA_FOLDERS = ("datasets", "organisations", "pcrs")
_ABOUT_FILES = ("path", "glob", "folder")
_ABOUT_SOURCES = ("name", "sources", "member", "member ids", "family", "family ids")
_NOT_ABOUT_DATA = {*_ABOUT_FILES, *_ABOUT_SOURCES}
_LINES = "lines of "


def is_about_data(question: str) -> bool:
    """Whether the answer follows from the data folders alone, and from the files that they name."""
    return question.removeprefix(_LINES).partition(":")[0] not in _NOT_ABOUT_DATA


class WatchedPackLoader(PackLoader):
    @property
    def ids(self) -> Any:
        return WatchedMapping("pack", dict.fromkeys(super().ids))

    @property
    def indicators(self) -> dict[tuple[str, str], Indicator]:
        note("indicators")
        return super().indicators

    def folder(self, pack: str) -> Path:
        note("pack", pack)
        return WatchedPath(super().folder(pack))

    def load(self, name: str, named_at: Place) -> Pack:
        note("pack", name)
        note("indicators")
        return super().load(name, named_at)


class WatchedOrganisations(Organisations):
    by_id: Any
    plants: Any

    def __init__(self, root: Path) -> None:
        super().__init__(root)
        # One damaged file changes what is said of every id that is not found.
        self._faults = (self._damaged, self.findings) if self._damaged else None
        self._complete = self.by_id
        apart = {name: _without_plants(item) for name, item in self.by_id.items()}
        self.by_id = WatchedMapping("organisation", apart)
        self.plants = WatchedMapping("plant", self.plants)

    @property
    def findings(self) -> list[Finding]:
        note("organisation findings")
        return self._findings

    @findings.setter
    def findings(self, findings: list[Finding]) -> None:
        self._findings = findings

    def state_of(self, kind: str, name: str) -> object:
        if kind == "organisation findings":
            return self._findings
        if kind == "plant":
            return self.plants.get(name), self._faults
        if kind == "plant ids":
            return [(key, list(item.plants)) for key, item in self._complete.items()]
        if kind == "organisation ids":
            return self.by_id.starting_with(name)
        found = self.by_id.get(name)
        return found and replace(found, plants={}), self._faults


def _without_plants(organisation: Organisation) -> Organisation:
    """They are watched one by one, so that an edit of one does not reach the users of another."""
    node = organisation.node
    entries = {key: item for key, item in node.entries.items() if key != "plants"}
    plants = WatchedMapping("plant", organisation.plants)
    return replace(organisation, plants=plants, node=Node(entries, node.place))


class WatchedCatalogue(CatalogueFolder):
    """What is loaded once for all sources gets a plain root, and is watched entry by entry."""

    def __init__(self, root: Path) -> None:
        self.plain_root = Path(root).resolve()
        super().__init__(self.plain_root)
        self.root, self.pack_loader = (
            WatchedPath(self.plain_root),
            WatchedPackLoader(self.plain_root),
        )
        self._prefix = self.plain_root.as_posix().rstrip("/") + "/"
        self._inputs: Inputs = {}
        self._descriptions: dict[str, Description] = {}
        # Indexed now, or the first question about one source would be a question about them all.
        super().named("")
        super().member("")
        for family in self.families.values():
            family.members = WatchedMapping("member", family.members)

    def __reduce__(self) -> tuple[object, ...]:
        return WatchedCatalogue, (self.plain_root,)  # a worker loads what it needs by itself

    def with_sources_reread(self) -> Self:
        """It shares this one's data, which must not have changed."""
        fresh = type(self)(self.plain_root)
        fresh.pack_loader, fresh.library = self.pack_loader, self.library
        fresh.organisations, fresh._readers = self.organisations, self._readers
        fresh._descriptions = {
            question: item
            for question, item in self._descriptions.items()
            if is_about_data(question)
        }
        return fresh

    @cached_property
    def organisations(self) -> WatchedOrganisations:
        with listening(None):
            return WatchedOrganisations(self.plain_root)

    @property
    def files(self) -> list[str]:
        note("sources")
        return super().files

    @property
    def written_files(self) -> list[str]:
        note("sources")
        return super().written_files

    @property
    def families(self) -> Any:
        return WatchedMapping("family", super().families)

    def member(self, file: str) -> Any:
        note("member", file)
        return super().member(file)

    def named(self, name: str) -> str | None:
        note("name", name)
        return super().named(name)

    @contextmanager
    def noting(self) -> Iterator[Inputs]:
        """Each answer is taken before the work reads the file, so a later edit shows."""
        self._inputs = {}
        with listening(self._note):
            yield self._inputs

    def add_lines(self, inputs: Inputs, findings: Iterable[Finding]) -> None:
        """On which line a record stands matters only where a finding names the record's file."""
        told = " ".join(
            " ".join((item.message, item.remedy, *(at.file for at in (item.place, *item.related))))
            for item in findings
        )
        for question in [item for item in inputs if told and item in self._descriptions]:
            description = self._descriptions[question]
            if any(file in told for file in description.files):
                inputs[_LINES + question] = description.lines

    def confirms(self, inputs: Inputs, known: Inputs) -> bool:
        """Answers are taken from `known`, and added to it."""
        for question, answer in inputs.items():
            if question not in known:
                known[question] = self.answer(question)
            if known[question] != answer:
                return False
        return True

    def answer(self, question: str) -> str:
        if known := self._descriptions.get(question):
            return known.content
        kind, _, name = question.partition(":")
        if kind == "path":
            return path_digest(str(self.plain_root), name)
        about = question.removeprefix(_LINES)
        if about not in self._descriptions:
            with listening(None):
                try:
                    state = self._state_of(kind.removeprefix(_LINES), name)
                except InputError as error:
                    state = error.findings
                self._descriptions[about] = describe(state)
        description = self._descriptions[about]
        return description.content if about == question else description.lines

    def _note(self, kind: str, name: str) -> None:
        if kind in _ABOUT_FILES:
            if not name.startswith(self._prefix):
                return  # the root itself, or where a link leads that is refused
            name = name.removeprefix(self._prefix).removesuffix("/.")
        if (question := f"{kind}:{name}") not in self._inputs:
            self._inputs[question] = self.answer(question)

    def _state_of(self, kind: str, name: str) -> object:
        return (self._data_state if is_about_data(kind) else self._source_state)(kind, name)

    def _source_state(self, kind: str, name: str) -> object:
        root = self.plain_root
        match kind:
            case "name":
                return self.named(name)
            case "sources":
                return digest(self.files, self.written_files)
            case "member":
                return (member := self.member(name)) and (member.digest, member.place)
            case "family":
                family = self.families.get(name)
                return family and family.digest
            case "glob":
                return sorted(path.relative_to(root).as_posix() for path in root.glob(name))
            case "folder":
                return files_under(root, name, ("",))
        return {file: list(family.members) for file, family in self.families.items()}

    def _data_state(self, kind: str, name: str) -> object:
        root = self.plain_root
        match kind:
            case "indicators":
                return self.pack_loader.indicators
            case "pack ids":
                return list(self.pack_loader.ids)
            case "pack":
                pack = self.pack_loader.load(name, Place(""))
                is_built_in = not (root / "pcrs" / name / "pack.yaml").exists()
                return pack.packages, None if is_built_in else pack.node
            case (
                "organisation"
                | "organisation ids"
                | "organisation findings"
                | "plant"
                | "plant ids"
            ):
                return self.organisations.state_of(kind, name)
            case "library":
                return Tree(root, DATA_FOLDERS).digest
            case "factors":
                return Tree(root, self.library.factor_files).digest
        return self.library.state_of(kind, name)
