"""A catalogue on disk: its sources, and what they share."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path, PurePosixPath

from epdgen.catalogue.organisations import Organisations
from epdgen.catalogue.sharing import with_shared
from epdgen.datasets.library import Library
from epdgen.findings import Finding, InputError, Place, UsageError, suggest
from epdgen.model.declaration import Declaration
from epdgen.model.inventory import Material, Packaging
from epdgen.pcr.details import details_shape
from epdgen.pcr.pack import Pack
from epdgen.pcr.shelf import Shelf
from epdgen.source.nodes import read_yaml
from epdgen.source.records import Reader, fields_of
from epdgen.source.shapes import Field
from epdgen.source.text import files_under
from epdgen.tables.bills import ListOrBill

SOURCE_SUFFIXES = (".yaml", ".yml")
RECORDED_SUFFIX = ".results.yaml"
NAME = re.compile(r"[^\W_][\w.+-]{0,119}")


@dataclass(frozen=True)
class Source:
    """A declaration as read. Values with faults are left out, and named in `damaged`."""

    file: str
    findings: tuple[Finding, ...]
    declaration: Declaration | None = None
    pack: Pack | None = None
    damaged: frozenset[str] = frozenset()


def name_of(file: str) -> str:
    return PurePosixPath(file).stem


def declaration_reader(**replaced: Field) -> Reader[Declaration]:
    """Its materials and its packaging may each be a bill in a spreadsheet."""
    fields = fields_of(Declaration).fields
    for key, item in (("materials", Material), ("packaging", Packaging)):
        replaced[key] = replace(fields[key], shape=ListOrBill(fields_of(item)))
    return Reader(Declaration, **replaced)


class Catalogue:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self.shelf = Shelf(self.root)
        self._readers: dict[str, Reader[Declaration]] = {}

    @cached_property
    def library(self) -> Library:
        return Library(self.root, self.shelf)

    @cached_property
    def organisations(self) -> Organisations:
        return Organisations(self.root)

    @cached_property
    def files(self) -> list[str]:
        """Of every source."""
        found = files_under(self.root, "declarations", SOURCE_SUFFIXES)
        return [file for file in found if not file.endswith(RECORDED_SUFFIX)]

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        # Some file systems and web servers ignore case.
        by_name: dict[str, list[str]] = {}
        for file in self.files:
            by_name.setdefault(name_of(file).lower(), []).append(file)
        return by_name

    def named(self, name: str) -> str | None:
        return next(iter(self._by_name.get(name.lower(), ())), None)

    def select(self, paths: Iterable[str]) -> list[str]:
        """The sources meant by files, folders or names; all of them if none is given."""
        if not self.files:
            raise UsageError(
                "There is no declaration under declarations/. Run epdgen in a catalogue's root, "
                "or start one with `epdgen init`, `epdgen new` or `epdgen import`."
            )
        chosen = [file for path in paths for file in self._meant_by(path)]
        return list(dict.fromkeys(chosen)) or self.files

    def select_one(self, path: str) -> str:
        file, *others = self.select([path])
        if others:
            raise UsageError(f"`{path}` holds several declarations. Name one.")
        return file

    def _meant_by(self, given: str) -> list[str]:
        path = self.root / given
        path = path.resolve() if path.is_dir() else path.parent.resolve() / path.name
        if path.is_relative_to(self.root):
            inside = path.relative_to(self.root).as_posix()
            if path.is_dir():
                found = [file for file in self.files if file.startswith(f"{inside}/")]
            else:
                stem = inside.removesuffix(RECORDED_SUFFIX)
                found = [
                    file for file in self.files if file in (inside, f"{stem}.yaml", f"{stem}.yml")
                ]
            if found:
                return found
            shared = inside.split("/")[0] in (".", "datasets", "organisations", "pcrs", "shared")
            if shared and path.exists():
                return self.files  # any of them may depend on it
        if file := self.named(given):
            return [file]
        hint = suggest(name_of(given), map(name_of, self.files))
        raise UsageError(f"`{given}` is not a declaration of this catalogue. {hint}".strip())

    def reader(self, pack: Pack) -> Reader[Declaration]:
        if pack.id not in self._readers:
            details = Field(details_shape(pack.details), f"What {pack.title} asks for besides.")
            private = "For the confidential background report; never published."
            report = Field(details_shape(pack.report_fields), private)
            self._readers[pack.id] = declaration_reader(details=details, report=report)
        return self._readers[pack.id]

    def load(self, file: str) -> Source:
        findings = self._name_findings(file)
        try:
            tree = with_shared(self.root, read_yaml(self.root, file, findings), findings)
            pcr = tree.get("pcr")
            if not pcr.text:
                remedy = f"Add `pcr:` with one of: {', '.join(self.shelf.ids)}."
                raise InputError(Finding(pcr.place, "required", "The file has no `pcr`.", remedy))
            wanted = pcr.text.strip()
            pack = self.shelf.load(
                wanted if wanted in self.shelf.ids else wanted.lower(), pcr.place
            )
        except InputError as error:
            return Source(file, (*findings, *error.findings))
        declaration, damaged = self.reader(pack).read(tree, self.root, findings)
        if declaration is None:
            return Source(file, tuple(findings))
        declaration, unresolved = self.organisations.resolve(declaration, findings)
        declaration = replace(declaration, pcr=pack.id)
        return Source(file, tuple(findings), declaration, pack, damaged | unresolved)

    def _name_findings(self, file: str) -> list[Finding]:
        name, findings = name_of(file), []
        if not NAME.fullmatch(name):
            message = f"`{name}` cannot be the address of a page."
            remedy = "Name the file with letters, digits and hyphens."
            findings.append(Finding(Place(file), "declaration-name", message, remedy))
        if (first := self.named(name)) and first != file:
            message = f"The name `{name}` is taken by {first}, and both would have one address."
            findings.append(Finding(Place(file), "declaration-name", message, "Rename one."))
        return findings
