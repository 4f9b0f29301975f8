"""What Git's history knows of a published version whose record is gone."""

import json

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.check.published import RECORD
from epdgen.findings import Finding
from epdgen.review.git import last_content
from epdgen.versions.published import FOLDER, count_versions, version_file


def lost_in_history(calculation: Calculation) -> Finding | None:
    """Asked before results are recorded, as the files that would tell may all be deleted."""
    root, name = calculation.catalogue.root, name_of(calculation.file)
    number = calculation.declaration.registration.number
    if not number or count_versions(root, name):
        return None
    commit, content = last_content(root, version_file(name, 1)) or ("", b"")
    # Under another registration number it is another declaration, which took a name that was free.
    if json.dumps(number, ensure_ascii=False).encode() not in content:
        return None
    return Finding(
        calculation.declaration.at("status"),
        RECORD,
        f"{number} was published in commit {commit}, and its record in {FOLDER}/{name}/ is gone.",
        f"Restore {FOLDER}/{name}/ from Git. To change what is published, publish a revision.",
    )
