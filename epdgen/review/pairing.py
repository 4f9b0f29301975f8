"""Which source of the old catalogue is which of the new, and which pairs may differ."""

from contextlib import suppress
from pathlib import Path, PurePosixPath

from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.findings import InputError
from epdgen.source.text import files_under, locate, read_bytes
from epdgen.versions.published import FOLDER
from epdgen.versions.recorded import recorded_file

Pair = tuple[str | None, str | None]
_ALIKE = 0.5  # the share of lines that makes a rename, as in Git
_SHARED = ("declarations", "datasets", "organisations", "pcrs", "languages", "shared", FOLDER)


def pairs(old: CatalogueFolder, new: CatalogueFolder) -> list[Pair]:
    """A file that is only moved keeps its name; one that is renamed is known by its lines."""
    gone = sorted(set(old.files) - set(new.files))
    by_name = {name_of(file): file for file in gone}
    staying = set(old.files)
    found = {
        file: file if file in staying else by_name.pop(name_of(file), None) for file in new.files
    }
    taken = set(found.values())
    lines = {file: _lines(old.root, file) for file in gone if file not in taken}
    likeness = []
    for file in (file for file, match in found.items() if match is None and lines):
        held = _lines(new.root, file)
        shares = (
            (len(held & other) / max(len(held), len(other), 1), match)
            for match, other in lines.items()
        )
        likeness += [(-share, file, match) for share, match in shares if share >= _ALIKE]
    for _, file, match in sorted(likeness):
        if found[file] is None and match in lines:
            found[file] = match
            del lines[match]
    return [*((match, file) for file, match in found.items()), *((file, None) for file in lines)]


def touched(old: CatalogueFolder, new: CatalogueFolder) -> list[Pair]:
    """All pairs, unless only sources and their records differ; then just those."""
    everything = pairs(old, new)
    files = {*files_under(old.root, ".", ("",))}
    files.update(file for folder in _SHARED for file in files_under(new.root, folder, ("",)))
    files = {file.removeprefix("./") for file in files if not file.startswith("content/")}
    changed = {file for file in files if _content(old.root, file) != _content(new.root, file)}
    sources = {*old.files, *new.files}
    owners = {path: name_of(file) for file in sources for path in (file, recorded_file(file))}
    owners |= {file: file.split("/")[1] for file in changed if file.startswith(f"{FOLDER}/")}
    texts = {file: (_content(new.root, file) or b"").lower() for file in new.written_files}
    for family in new.families.values():  # a row, too, may name another declaration
        cells = (cell.text for item in family.members.values() for cell in item.row.values())
        texts[family.file] += " ".join(cell for cell in cells if ":" in cell).lower().encode()
    # A table that several keys name may hold a bill of materials too.
    for family in (item for item in new.families.values() if not item.is_one_declaration):
        table = PurePosixPath(family.table).name.lower().encode()
        is_members_only = sum(text.count(table) for text in texts.values()) == 1
        changed -= {family.file, family.table} if is_members_only else {family.file}
    if not changed <= owners.keys():
        return everything
    names = {owners[file] for file in changed}
    names |= {name_of(file) for file in new.files if _digest(old, file) != _digest(new, file)}
    # One source may rest on another, as an average does on its members.
    fresh = set(names)
    while fresh:
        mentions = [name.lower().encode() for name in fresh]
        resting = {file for file, text in texts.items() if any(map(text.__contains__, mentions))}
        fresh = {name_of(file) for file in new.files if new.written_in(file) in resting} - names
        names |= fresh
    return [(before, now) for before, now in everything if now is None or name_of(now) in names]


def _digest(catalogue: CatalogueFolder, file: str) -> str:
    return member.digest if (member := catalogue.member(file)) else ""


def _content(root: Path, file: str) -> bytes | None:
    with suppress(InputError):
        return read_bytes(locate(root, file), file).replace(b"\r\n", b"\n")
    return None


def _lines(root: Path, file: str) -> frozenset[bytes]:
    return frozenset(line.strip() for line in (_content(root, file) or b"").splitlines()) - {b""}
