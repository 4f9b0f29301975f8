"""What holds across a catalogue: a registration number is used once, and no version is lost."""

import re
from collections.abc import Container, Iterator
from contextlib import suppress
from pathlib import PurePosixPath
from typing import NamedTuple

from epdgen.catalogue.folder import RECORDED_SUFFIX, CatalogueFolder, name_of
from epdgen.findings import Finding, InputError, Place
from epdgen.source.text import files_under, glance
from epdgen.versions.published import FOLDER, count_versions, read_versions, version_file
from epdgen.versions.recorded import noted_version

_NUMBER = re.compile(r"number(?<!\wnumber)[\"']?\s*:[ \t]*(.*)")
_PLAIN = re.compile(r"[\"']?([\w ./-]+)[\"']?\s*(?:[,}#].*)?")
_RECORDED = re.compile(r'\n  "registration": (.*)')


class _Claim(NamedTuple):
    rank: int  # a published record comes first, and a draft last
    file: str
    place: Place
    number: str


class Clash(NamedTuple):
    file: str
    holder: str  # the file that has the better claim
    finding: Finding


def shared_numbers(
    catalogue: CatalogueFolder, among: Container[str] | None = None
) -> Iterator[Finding]:
    """All of them, or those that concern one of these files."""
    for file, holder, finding in clashes(catalogue):
        if among is None or file in among or holder in among:
            yield finding


def clashes(catalogue: CatalogueFolder) -> Iterator[Clash]:
    """Data sheets are exempt: one EPD often gives several."""
    claims: dict[str, list[_Claim]] = {}
    for file in _suspects(catalogue):
        with suppress(InputError):  # the declaration's own check reports it
            for version in read_versions(catalogue.root, name_of(file)):
                place = Place(version_file(name_of(file), version.number))
                claim = _Claim(0, file, place, version.registration)
                claims.setdefault(_fold(claim.number), []).append(claim)
        declaration = catalogue.load(file).declaration
        if declaration and declaration.status != "imported":
            registration, rank = declaration.registration, 2 if declaration.status == "draft" else 1
            member = catalogue.member(file)
            place = member.place if member else registration.at("number")
            claim = _Claim(rank, file, place, registration.number)
            claims.setdefault(_fold(claim.number), []).append(claim)
    claims.pop("", None)
    for first, *others in map(sorted, claims.values()):
        for claim in {item.file: item for item in others if item.file != first.file}.values():
            finding = Finding(
                claim.place,
                "registration-unique",
                f"The registration number {claim.number} belongs to {_holder(catalogue, first)}.",
                "Give the number that the programme operator issued for this declaration.",
                "warning" if claim.rank == 2 else "error",
                related=(first.place,),
            )
            yield Clash(claim.file, first.file, finding)


def _holder(catalogue: CatalogueFolder, claim: _Claim) -> str:
    member = catalogue.member(claim.file)
    return f"`{member.name}` of {member.family.file}" if member else claim.file


def orphans(catalogue: CatalogueFolder) -> Iterator[Finding]:
    folder, names = catalogue.root / FOLDER, set(map(name_of, catalogue.files))
    results = files_under(catalogue.root, "declarations", (RECORDED_SUFFIX,))
    # A family that cannot be read has its own finding, and its members are not gone.
    models = {file: f"{file.rpartition('/')[0]}.yaml" for file in results}
    listed = set(models.values()).intersection(catalogue.files)
    unread = {file for file in listed if catalogue.load(file).declaration is None}
    names |= {name_of(name_of(file)) for file in results if models[file] in unread}
    for name in sorted(path.name for path in folder.iterdir()) if folder.is_dir() else ():
        if name not in names and (count := count_versions(catalogue.root, name)):
            yield Finding(
                Place(version_file(name, count)),
                "stays-published",
                f"`{name}` is published, but its source is gone, and its address would go too.",
                f"Restore the source, and write `status: withdrawn` if that is meant. "
                f"If it was renamed, rename {FOLDER}/{name}/ with it.",
            )
    for file in results:
        name = PurePosixPath(file).name.removesuffix(RECORDED_SUFFIX)
        if (
            name not in names
            and not count_versions(catalogue.root, name)
            and _notes_version(catalogue, file)
        ):
            yield Finding(
                Place(file),
                "stays-published",
                f"By these results `{name}` is published, but its source and record are gone.",
                "Restore both from Git. If it was renamed, rename this file with it.",
            )


def _notes_version(catalogue: CatalogueFolder, file: str) -> bool:
    with suppress(InputError):  # no source needs this file
        return noted_version(catalogue.root, file) > 0
    return False


def _suspects(catalogue: CatalogueFolder) -> list[str]:
    """Those that may share a number. A glance at the text spares reading all the others."""
    root, holders = catalogue.root, dict[str, set[str]]()
    sources = {file: file for file in catalogue.files}
    for file in catalogue.files if (root / FOLDER).is_dir() else ():
        numbers = range(count_versions(root, name := name_of(file)))
        sources |= {version_file(name, number + 1): file for number in numbers}
    written = dict(sources)
    for file in catalogue.files:
        if member := catalogue.member(file):
            del written[file]
            with suppress(InputError):  # the member's own check reports it
                typed_number = member.filled(member.family.model.get("registration").get("number"))
                if typed_number.text:
                    holders.setdefault(_fold(typed_number.text), set()).add(file)
    for file, text in glance(root, written):
        if file.startswith(FOLDER):
            typed = [found[1] if (found := _RECORDED.search(text)) else "?"]
        else:
            typed = [] if "\nstatus: imported\n" in f"\n{text}\n" else _NUMBER.findall(text.lower())
        for number in typed:
            if plain := _PLAIN.fullmatch(number):
                holders.setdefault(_fold(plain[1]), set()).add(sources[file])
            elif number and not number.startswith("#"):
                return catalogue.files
    return sorted({file for files in holders.values() if len(files) > 1 for file in files})


def _fold(number: str) -> str:
    return "".join(number.casefold().split())
