"""Organisations and their plants, described once in `organisations/` and named by id."""

from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import TypeVar

from epdgen.catalogue.language import TRANSLATION_SUFFIX
from epdgen.findings import Finding, InputError, suggest
from epdgen.model.declaration import Declaration
from epdgen.model.parties import Organisation, Plant
from epdgen.source.nodes import read_yaml, repeated
from epdgen.source.records import Reader
from epdgen.source.text import files_under

_READER = Reader(Organisation)
Named = TypeVar("Named", Organisation, Plant)


class Organisations:
    def __init__(self, root: Path) -> None:
        self.findings: list[Finding] = []
        self.by_id: dict[str, Organisation] = {}
        self.plants: dict[str, Plant] = {}
        self._damaged: set[str] = set()
        for file in files_under(root, "organisations", (".yaml", ".yml")):
            if file.endswith(TRANSLATION_SUFFIX):
                continue
            name = PurePosixPath(file).stem
            try:
                tree = read_yaml(root, file, self.findings)
                organisation, damaged = _READER.read(tree, root, self.findings)
            except InputError as error:
                self.findings += error.findings
                organisation = None
            if organisation is None or damaged:
                self._damaged.add(name)
            if organisation is not None:
                self._add(self.by_id, name, organisation)
                for plant_id, plant in organisation.plants.items():
                    self._add(self.plants, plant_id, plant)

    def _add(self, known: dict[str, Named], name: str, record: Named) -> None:
        if name in known:
            self.findings.append(repeated(name, record.at(), known[name].at()))
        known.setdefault(name, replace(record, id=name))

    def resolve(
        self, declaration: Declaration, findings: list[Finding]
    ) -> tuple[Declaration, frozenset[str]]:
        """The declaration with its ids replaced, and the paths where that failed."""
        failed: set[str] = set()

        def find(path: str, named: Named, known: dict[str, Named]) -> Named:
            if not named.id:
                return named
            if self._damaged and (named.id in self._damaged or named.id not in known):
                findings.extend(self.findings)
                failed.add(path)
            elif named.id not in known or len(named.node.entries) > 1:
                message = f"Nothing in organisations/ has the id `{named.id}`."
                remedy = suggest(named.id, known) or "Describe it there, or here without `id`."
                if named.id in known:
                    message, remedy = f"`{named.id}` is described elsewhere.", "Give only the id."
                findings.append(Finding(named.at("id"), "unknown-id", message, remedy))
                failed.add(path)
            return known.get(named.id, named)

        registration = declaration.registration
        operator = find("registration.operator", registration.operator, self.by_id)
        resolved = declaration.but(
            owner=find("owner", declaration.owner, self.by_id),
            plants=tuple(find("plants", plant, self.plants) for plant in declaration.plants),
            registration=registration.but(operator=operator),
        )
        return resolved, frozenset(failed)
