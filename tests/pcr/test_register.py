import csv
import subprocess
import sys

import pytest

from epdgen.findings import Place
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.register import claims_of, obligations
from tests.workshop import REPOSITORY

PACK_LOADER = PackLoader(REPOSITORY)
PACKS = [PACK_LOADER.load(name, Place("")) for name in PACK_LOADER.ids]
REGISTERED = [pack for pack in PACKS if (PACK_LOADER.folder(pack.id) / "register.tsv").exists()]


def test_every_row_that_a_pack_claims_is_in_its_register_and_held_by_a_test():
    command = [sys.executable, "-m", "pytest", "--collect-only", "-qq", "--list-met"]
    output = subprocess.run(command, cwd=REPOSITORY, capture_output=True, text=True, check=True)
    held = set(output.stdout.partition("\nmet:")[2].splitlines()[0].split())
    claimed = set()
    for pack in PACKS:
        own = {row for claim in claims_of(pack) for row in claim.entry.meets}
        assert own <= {row.id for row in obligations(PACK_LOADER, pack)}
        claimed |= own
    assert claimed == held


@pytest.mark.parametrize("pack", REGISTERED, ids=lambda pack: pack.id)
def test_a_register_has_every_row(pack, shared):
    with (shared / "pcr" / f"{pack.id}.tsv").open(encoding="utf-8") as stream:
        rows = csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE)
        expected = [(row["id"], row["clause"]) for row in rows]
    assert [(row.id, row.clause) for row in obligations(PACK_LOADER, pack)] == expected
