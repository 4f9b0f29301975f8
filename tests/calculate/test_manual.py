"""The examples of docs/calculation.md, as they stand there, against plain arithmetic."""

import re

import pytest
from pytest import approx

from tests.calculate.small import PACK
from tests.workshop import REPOSITORY

WARMING = {
    "electricity-wind": ("1 kWh", 0.01),
    "electricity-eu": ("1 kWh", 0.4),
    "electricity-de": ("1 kWh", 0.6),
    "steel": ("1 kg", 2),
}


@pytest.fixture
def manual(workshop):
    """Writes a source from the example under a heading, and what the example takes for granted."""
    (workshop.root / "datasets/illustrative.yaml").unlink()
    rows = "".join(f"{name},{per},CML,{value},0,0\n" for name, (per, value) in WARMING.items())
    workshop.write("datasets/round.csv", f"id,per,method,GWP,PERE,PERM\n{rows}")
    workshop.write("pcrs/small/pack.yaml", PACK)
    page = (REPOSITORY / "docs/calculation.md").read_text(encoding="utf-8")

    def write(heading, more="", name="a"):
        found = re.search(rf"## {heading}\n.*?```yaml\n(.*?)```", page, re.S)[1] if heading else ""
        head = "format: 1\npcr: small\nstatus: draft\ndeclared_unit: 1 piece\n"
        return workshop.write(f"declarations/{name}.yaml", head + found + more)

    return write


def test_unit_processes(workshop, manual):
    file = manual("Unit processes")
    assert workshop.findings(file) == []
    power = (0.7 * 0.01 + 0.3 * 0.4) / (1 - 0.03)
    assert workshop.results(file, "GWP")["A3"] == approx(310_000 * 80 / 100 / 400_000 * power)


def test_averages(workshop, manual):
    inventory = (
        "materials: [{{name: Steel, mass: {} kg, dataset: steel}}]\n"
        "processes: [{{name: Pressing, inputs: [{{dataset: electricity-de, amount: {} kWh}}]}}]\n"
    )
    manual("", inventory.format(3, 5), "half-mask-large")
    file = manual("Averages", inventory.format(1, 2))
    assert workshop.findings(file) == []
    results = workshop.results(file, "GWP")
    # 300 t of the large size are 100,000 pieces.
    assert results["A1"] == approx((1200 * 1 + 400 * 1 + 100 * 3) * 2 / 1700)
    assert results["A3"] == approx((1200 * 2 * 0.6 + 400 * 2 * 0.4 + 100 * 5 * 0.6) / 1700)
