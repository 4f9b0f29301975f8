"""The fixed UUIDs of background databases, from the names that a source gives them."""

import re
from pathlib import Path

_LINES = Path(__file__).with_name("databases.tsv").read_text(encoding="utf-8").splitlines()
_UUIDS = {(name, version): key for name, version, key in (row.split("\t") for row in _LINES[2:])}


def known_databases(citation: str) -> dict[str, str]:
    """Names by UUID: that of each database cited, and that of its version where it has one."""
    found = {}
    for database, version in _cited(citation):
        found[_UUIDS[database, ""]] = f"{database} database (general)"
        if version and (database, version) in _UUIDS:
            found[_UUIDS[database, version]] = f"{database} database {version}"
    return found


def _cited(citation: str) -> list[tuple[str, str]]:
    cited = [
        ("ecoinvent", version)
        for version in re.findall(r"(?i)ecoinvent(?:[^\d,;]{0,25}(\d(?:\.\d+){1,2}))?", citation)
    ]
    if re.search(r"(?i)\b(gabi|sphera|mlc)\b", citation):
        if pack := re.search(r"(?i)\b(?:SP|service pack) ?(\d\d)\b", citation):
            version = f"SP{pack[1]}"
        elif update := re.search(r"\b(20\d\d)\.0?([12])\b", citation):
            version = "Edition 2024" if update[1] == "2024" else f"CUP {update[1]}.0{update[2]}"
        else:
            version = "Edition 2024" if re.search(r"\b2024\b", citation) else ""
        cited.append(("GaBi", version))
    return cited
