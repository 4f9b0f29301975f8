"""A catalogue on disk: its sources, and what they share."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING

from epdgen.catalogue.language import TRANSLATION_SUFFIX
from epdgen.catalogue.organisations import Organisations
from epdgen.catalogue.sharing import with_shared
from epdgen.datasets.library import Library
from epdgen.findings import Finding, InputError, Place, UsageError, has_errors, suggest
from epdgen.model.declaration import Declaration
from epdgen.model.inventory import Material, Packaging
from epdgen.pcr.details import details_shape
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.pack import Pack
from epdgen.source.nodes import Node, read_yaml
from epdgen.source.records import Reader, fields_of
from epdgen.source.shapes import Field
from epdgen.source.text import files_under, glance
from epdgen.tables.bills import ListOrBill

if TYPE_CHECKING:  # a catalogue without a family does not pay for importing these
    from epdgen.catalogue.families.family import Family, FamilyMember

SOURCE_SUFFIXES = (".yaml", ".yml")
RECORDED_SUFFIX = ".results.yaml"
NAME = re.compile(r"[^\W_][\w.+-]{0,119}")
_FAMILY_KEY = re.compile(r"""^family *:|["']family["'] *:|[{,] *family *:""", re.MULTILINE)


@dataclass(frozen=True)
class Source:
    """A declaration as read. Values with faults are left out, and named in `damaged`."""

    file: str
    findings: tuple[Finding, ...]
    declaration: Declaration | None = None
    pack: Pack | None = None
    damaged: frozenset[str] = frozenset()


@lru_cache(maxsize=64)  # it is asked many times of the source in hand
def name_of(file: str) -> str:
    return PurePosixPath(file).stem


def declaration_reader(**replaced: Field) -> Reader[Declaration]:
    """Its materials and its packaging may each be a bill in a spreadsheet."""
    fields = fields_of(Declaration).fields
    for key, item in (("materials", Material), ("packaging", Packaging)):
        replaced[key] = replace(fields[key], shape=ListOrBill(fields_of(item)))
    return Reader(Declaration, **replaced)


class CatalogueFolder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self.pack_loader = PackLoader(self.root)
        self._readers: dict[str, Reader[Declaration]] = {}

    @cached_property
    def library(self) -> Library:
        return Library(self.root, self.pack_loader)

    @cached_property
    def organisations(self) -> Organisations:
        return Organisations(self.root)

    @cached_property
    def files(self) -> list[str]:
        """Of every declaration. A family's member has a file here, though none on the disk."""
        files: list[str] = []
        for file in self.written_files:
            family = self.families.get(file)
            files += family.members if family and not family.is_one_declaration else [file]
        return list(dict.fromkeys(files))

    @cached_property
    def written_files(self) -> list[str]:
        """The sources that are on the disk."""
        found = files_under(self.root, "declarations", SOURCE_SUFFIXES)
        return [file for file in found if not file.endswith((RECORDED_SUFFIX, TRANSLATION_SUFFIX))]

    @cached_property
    def families(self) -> dict[str, "Family"]:
        """By file. One that cannot be read counts as a plain source, which reports why."""
        families = {}
        for file, text in glance(self.root, self.written_files):
            if "family" in (text := text.lower()) and _FAMILY_KEY.search(text):
                with suppress(InputError):
                    findings: list[Finding] = []
                    tree = read_yaml(self.root, file, findings)
                    if tree.get("family").value is not None:
                        families[file] = self._read_family(file, tree, findings)
        return families

    def _read_family(self, file: str, tree: Node, findings: list[Finding]) -> "Family":
        from epdgen.catalogue.families.family import Family

        family = Family(self.root, file, tree, findings)
        for taken in sorted(family.members.keys() & set(self.written_files)):
            member = family.members[taken]
            message = f"The name `{member.name}` is taken by {taken}."
            raise InputError(Finding(member.place, "declaration-name", message, "Rename one."))
        return family

    @cached_property
    def _members(self) -> dict[str, "FamilyMember"]:
        families = self.families.values()
        return {file: member for family in families for file, member in family.members.items()}

    def member(self, file: str) -> "FamilyMember | None":
        """What the file stands for, if it is a row of a family. Loading it reads nothing else."""
        return self._members.get(file)

    def written_in(self, file: str) -> str:
        """The file on the disk that holds this declaration's text."""
        return member.family.file if (member := self.member(file)) else file

    def told_once(self, found: Mapping[str, Iterable[Finding]]) -> list[Finding]:
        """The findings of these files. Those of members name them, and each fault comes once."""
        plain = [item for file in found if file not in self._members for item in found[file]]
        members = {self._members[file]: found[file] for file in found if file in self._members}
        if not members:
            return plain
        from epdgen.catalogue.families.findings import merged

        return plain + merged(members)

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        # Some file systems and web servers ignore case.
        by_name: dict[str, list[str]] = {}
        for file in self.files:
            by_name.setdefault(name_of(file).lower(), []).append(file)
        for file, member in self._members.items():
            by_name.setdefault(member.qualified_name.lower(), []).append(file)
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
            message = f"`{path}` holds several declarations. Name one, such as `{name_of(file)}`."
            raise UsageError(message)
        return file

    def select_family(self, path: str) -> list[str]:
        """One declaration, or all the members of one family."""
        files = self.select([path])
        return files if len(set(map(self.written_in, files))) == 1 else [self.select_one(path)]

    def _meant_by(self, given: str) -> list[str]:
        path = self.root / given
        path = path.resolve() if path.is_dir() else path.parent.resolve() / path.name
        if path.is_relative_to(self.root):
            inside = path.relative_to(self.root).as_posix()
            if path.is_dir():
                found = [file for file in self.files if file.startswith(f"{inside}/")]
            else:
                stem = inside.removesuffix(RECORDED_SUFFIX)
                if inside.endswith(TRANSLATION_SUFFIX):  # as a pre-commit hook names it
                    stem = inside.removesuffix(TRANSLATION_SUFFIX).rpartition(".")[0]
                meant = (inside, f"{stem}.yaml", f"{stem}.yml")
                found = [file for file in self.files if self._is_in(file, meant)]
            if found:
                return found
            shared = inside.split("/")[0] in (".", "datasets", "organisations", "pcrs", "shared")
            if shared and path.exists():
                return self.files  # any of them may depend on it
        if file := self.named(given):
            return [file if file in self.files else self.written_in(file)]
        for file, family in self.families.items():
            if name_of(file).lower() == given.lower():
                return list(family.members)
        hint = suggest(name_of(given), map(name_of, (*self.files, *self.families)))
        raise UsageError(f"`{given}` is not a declaration of this catalogue. {hint}".strip())

    def _is_in(self, file: str, files: tuple[str, ...]) -> bool:
        """A family's declarations are in its source, and in its table."""
        family = member.family if (member := self._members.get(file)) else self.families.get(file)
        return file in files or bool(family and {family.file, family.table} & {*files})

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
            if member := self.member(file):
                findings += member.family.findings
                return self.read(file, member.filled(member.family.model), findings)
            tree = read_yaml(self.root, file, findings)
            if tree.get("family").value is None:
                return self.read(file, with_shared(self.root, tree, findings), findings)
            return self._load_joint(self._read_family(file, tree, findings))
        except InputError as error:
            return Source(file, tuple(dict.fromkeys((*findings, *error.findings))))

    def _load_joint(self, family: "Family") -> Source:
        """A family that is one declaration."""
        from epdgen.catalogue.families.joint import JointDeclaration

        if not all(map(self.member, family.members)):
            message = "The key `family` must stand at the start of a line."
            raise InputError(Finding(family.definition.at(), "family", message, "Unindent it."))
        found = self.told_once({file: self.load(file).findings for file in family.members})
        if has_errors(found):
            raise InputError(*found)
        joint = JointDeclaration(family)
        source = self.read(family.file, joint.tree(), self._name_findings(family.file))
        findings = dict.fromkeys((*joint.explained(source.findings), *found))
        return replace(source, findings=tuple(findings))

    def read(self, file: str, tree: Node, findings: list[Finding]) -> Source:
        try:
            pcr = tree.get("pcr")
            if not pcr.text:
                remedy = f"Add `pcr:` with one of: {', '.join(self.pack_loader.ids)}."
                raise InputError(Finding(pcr.place, "required", "The file has no `pcr`.", remedy))
            wanted = pcr.text.strip()
            pack = self.pack_loader.load(
                wanted if wanted in self.pack_loader.ids else wanted.lower(), pcr.place
            )
        except InputError as error:
            return Source(file, (*findings, *error.findings))
        declaration, damaged = self.reader(pack).read(tree, self.root, findings)
        if declaration is None:
            return Source(file, tuple(findings))
        declaration, unresolved = self.organisations.resolve(declaration, findings)
        declaration = declaration.but(pcr=pack.id)
        if declaration.translations:
            from epdgen.catalogue.translations.matching import translated

            declaration = translated(self, file, declaration)
        return Source(file, tuple(findings), declaration, pack, damaged | unresolved)

    def _name_findings(self, file: str) -> list[Finding]:
        name, findings = name_of(file), []
        if not NAME.fullmatch(name):
            message = f"`{name}` cannot be the address of a page."
            remedy = "Name the file with letters, digits and hyphens."
            findings.append(Finding(Place(file), "declaration-name", message, remedy))
        is_listed = not (member := self._members.get(file)) or not member.family.is_one_declaration
        if is_listed and (first := self.named(name)) and first != file:
            holder = self.written_in(first)
            message = f"The name `{name}` is taken by {holder}, and both would have one address."
            findings.append(Finding(Place(file), "declaration-name", message, "Rename one."))
        return findings
