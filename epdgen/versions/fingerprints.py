"""Digests of a source and of what it draws on, which tell what has changed since a version."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import fields, replace
from hashlib import sha256
from pathlib import Path

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.corrections import EDITION
from epdgen.catalogue.folder import SOURCE_SUFFIXES
from epdgen.findings import InputError
from epdgen.model.dataset import Conversions
from epdgen.model.declaration import Declaration
from epdgen.source.text import locate, read_bytes
from epdgen.versions.facts import Route, digest, facts_of
from epdgen.versions.first_edition import first_declaration, was_default
from epdgen.versions.published import Version

DATASETS = "datasets"  # among the fingerprints, beside the source's own keys
INVENTORY = frozenset(
    "average background components materials packaging processes unit_processes distribution "
    "manufacturing_waste installation_loss end_of_life packaging_waste results".split()
)
_UNPUBLISHED = ("status", "report", "waivers")
_NOTES = ("supplier", "evidence")
_WITHDRAWAL = (("registration", "withdrawn"), ("registration", "withdrawal"))


def fingerprints(calculation: Calculation) -> dict[str, str]:
    """Of each key of the source, with the pack's defaults filled in, and of the factors used."""
    data = {
        (item.dataset.id, str(indicator), f"{factor:.9g}")
        for item in calculation.contributions
        if item.dataset
        for indicator, factor in item.factors.items()
    }
    return _with_defaults(calculation, EDITION) | {DATASETS: digest(sorted(data))}


def typed_fingerprints(calculation: Calculation, edition: int = EDITION) -> dict[str, str]:
    """Of the source alone, so that they stay the same when a pack's defaults change."""
    catalogue, declaration = calculation.catalogue, calculation.declaration
    typed = catalogue.load(calculation.file).declaration or declaration
    # A revision's date and differences come from its record.
    return _by_key(replace(typed, registration=declaration.registration), catalogue.root, edition)


def source_digest(calculation: Calculation, edition: int = EDITION) -> str:
    return digest(sorted(_with_defaults(calculation, edition).items()))


def changed_keys(calculation: Calculation, version: Version) -> list[str]:
    """The keys of the source that are not as they were published."""
    then = version.fingerprints
    now = _with_defaults(calculation, version.edition)
    keys = [key for key in {**now, **then} if key != DATASETS and now.get(key) != then.get(key)]
    if not keys:
        return []
    typed, typed_then = typed_fingerprints(calculation, version.edition), version.typed or then
    return [key for key in keys if typed.get(key) != typed_then.get(key)]


def shared_inputs(calculation: Calculation) -> dict[str, str]:
    """Of each dataset, shared unit process, member and table of results that it draws on."""
    local = calculation.declaration.unit_processes
    used = [link.process for link in calculation.links]
    keys = [f"dataset:{item.id}" for item in calculation.datasets]
    if used:
        shared = calculation.catalogue.library.processes_at(item.at() for item in used).items()
        keys += (f"process:{name}" for name, item in shared if name not in local and item in used)
    keys += (f"member:{name}" for item in calculation.variants if (name := item.member.declaration))
    for member in calculation.members:
        files = dict.fromkeys(cell.place.file for cell in member.typed.values())
        keys += (f"table:{file}" for file in files if file and not file.endswith(SOURCE_SUFFIXES))
    return {key: found for key in keys if (found := _input_digest(calculation, key))}


def changed_inputs(calculation: Calculation, version: Version) -> list[tuple[str, str]]:
    """Each as its kind, which is `dataset`, `process`, `member` or `table`, and its name."""
    changed = (
        key for key, then in version.inputs.items() if _input_digest(calculation, key) != then
    )
    return [(kind, name) for kind, _, name in (key.partition(":") for key in changed)]


def _input_digest(calculation: Calculation, key: str) -> str:
    """Empty where the catalogue has no such thing."""
    catalogue = calculation.catalogue
    kind, _, name = key.partition(":")
    if kind == "process" and (process := catalogue.library.unit_processes.get(name)):
        return digest(sorted(_published(facts_of(process, catalogue.root, (kind,)))))
    if kind == "dataset" and (dataset := calculation.dataset_named(name)):
        amounts = [
            getattr(dataset.conversions, item.name) for item in fields(Conversions) if item.compare
        ]
        values = sorted(
            (module, str(indicator), f"{value:.9g}")
            for module, row in dataset.results.items()
            for indicator, value in row.items()
        )
        return digest([[str(item) for item in (dataset.per, *amounts) if item], values])
    if kind == "table":
        with suppress(InputError):  # Git may change line ends on the way
            content = read_bytes(locate(catalogue.root, name), name).replace(b"\r\n", b"\n")
            return sha256(content).hexdigest()[:16]
    file = catalogue.named(name) if kind == "member" else None
    if file and (member := catalogue.load(file).declaration):
        keys = _by_key(member, catalogue.root, EDITION)
        return digest(sorted(item for item in keys.items() if item[0] in INVENTORY))
    return ""


def _with_defaults(calculation: Calculation, edition: int) -> dict[str, str]:
    declaration = first_declaration(calculation) if edition == 1 else calculation.declaration
    return _by_key(declaration, calculation.catalogue.root, edition)


def _by_key(declaration: Declaration, root: Path, edition: int) -> dict[str, str]:
    parts: dict[str, list[tuple[Route, str]]] = {}
    for route, text in _published(facts_of(declaration, root)):
        if edition > 1 or not was_default(route, text):
            parts.setdefault(route[0], []).append((route, text))
    if edition > 1 and declaration.scenarios:  # their order is a fact: the first is the main one
        parts.setdefault("scenarios", []).append(((), next(iter(declaration.scenarios))))
    return {key: digest(sorted(facts)) for key, facts in parts.items()}


def _published(facts: dict[Route, str]) -> Iterator[tuple[Route, str]]:
    for route, text in facts.items():
        if route[0] not in _UNPUBLISHED and route[-1] not in _NOTES and route not in _WITHDRAWAL:
            yield route, text
