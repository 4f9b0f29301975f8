import pytest

from epdgen.pcr.loader import PackLoader
from tests.workshop import REPOSITORY


@pytest.mark.parametrize("pcr", PackLoader(REPOSITORY).ids)
def test_the_short_draft_has_every_key_that_check_misses_in_it(workshop, pcr):
    for name, *flags in (["short"], ["long", "--full"]):
        assert workshop.run("new", name, "--pcr", pcr, *flags).exit_code == 0
    short, long = (
        (workshop.root / f"declarations/{x}.yaml").read_text() for x in ("short", "long")
    )
    assert len(short.splitlines()) < 135 < len(long.splitlines())
    found = workshop.assess("declarations/short.yaml").findings
    missing = [x.message.split("`")[1] for x in found if x.rule == "required"]
    assert missing
    assert [path for path in missing if f"{path.rpartition('.')[2]}:" not in short] == []


def test_the_drafts_inventory_calculates_once_it_is_uncommented(workshop):
    workshop.run("new", "mine", "--pcr", "en15804-a2")
    text = (workshop.root / "declarations/mine.yaml").read_text()
    sample = text.partition("For example:\n")[2].partition("\n\n")[0]
    lines = [line.removeprefix("# ") for line in sample.splitlines()]
    head = ["format: 1", "pcr: en15804-a2", "status: draft", "declared_unit: 1 piece"]
    head.append("product: {name: Bracket, description: Of steel., application: Shelves.}")
    head.append("details: {biogenic_carbon: {product: 0 kg, packaging: 0 kg}}")
    file = workshop.write("declarations/mine.yaml", "\n".join((*head, *lines)))
    # 850 g over 500 km, at 0.1 per t*km.
    assert workshop.results(file, "GWP-fossil")["A4"] == pytest.approx(0.00085 * 500 * 0.1)
