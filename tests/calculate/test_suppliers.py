import pytest
from pytest import approx

from tests.review.published import published, succeed

EPD = """format: 1
datasets:
  board:
    per: 1 m2
    type: epd
    method: CML
    mass_per_area: 8 kg/m2
    valid_until: 2030-01-31
    modules:
      A1: {GWP: 10, PERE: 0, PERM: 0}
      a2: {GWP: 2, PERE: 0, PERM: 0}
      A3: {GWP: 4, PERE: 0, PERM: 0}
      C3/S1: {GWP: 1, PERE: 0, PERM: 0}
      C4: {GWP: 5, PERE: 0, PERM: 0}
"""


@pytest.mark.parametrize(
    ("key", "name", "module", "warming"),
    [
        ("materials", "board", "A1", 8),
        ("end_of_life", "board@C3/S1", "C4", 0.375),
        ("end_of_life", "board@C3/S1+C4", "C4", 2.25),
    ],
)
def test_an_epd_with_several_modules(workshop, source, key, name, module, warming):
    workshop.write("datasets/board.yaml", EPD)
    assert workshop.results(source({f"{key}.0.dataset": name}), "GWP")[module] == warming


@pytest.mark.parametrize(
    ("old", "new", "changes", "findings"),
    [
        ("GWP: 2, ", "", {}, ["dataset-lacks-indicator"]),
        ("2030", "2020", {}, ["dataset-expired?"]),
        ("", "", {"end_of_life.0.dataset": "board"}, ["dataset-module"]),
        ("type: epd", "results: {GWP: 1}", {"materials.0.dataset": "resin"}, ["required"]),
    ],
)
def test_faults_of_an_epd(workshop, source, old, new, changes, findings):
    workshop.write("datasets/board.yaml", EPD.replace(old, new))
    assert workshop.findings(source({"materials.0.dataset": "board"} | changes)) == findings


def test_a_correction_names_its_module(workshop, source):
    correction = {"dataset": "board", "module": "A1", "reason": "Erratum.", "results": {"PERE": 6}}
    workshop.write("datasets/board.yaml", EPD)
    workshop.write("datasets/fix.yaml", {"format": 1, "corrections": [correction]})
    assert workshop.results(source({"materials.0.dataset": "board"}), "PERT")["A1"] == 3


def test_a_declaration_of_the_catalogue_is_a_supplier_s_epd(workshop, source):
    source({"product.mass": "4 kg"}, "part")
    file = source({"materials.0.dataset": "epd:part", "materials.0.mass": "2 kg"})
    assert workshop.results(file, "GWP")["A1"] == approx((12 + 0.08 + 0.36) / 2)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"materials.0.dataset": "epd:a"}, "unsolvable-loop"),
        ({"materials.0.dataset": "nothing"}, "other-declaration"),
        ({"status": "withdrawn"}, "other-declaration"),
    ],
)
def test_an_unsound_declaration_supplies_nothing(workshop, source, changes, rule):
    source({"product.mass": "4 kg"} | changes, "part")
    assert workshop.findings(source({"materials.0.dataset": "epd:part"})) == [rule]


def test_a_published_supplier_gives_its_latest_version_whatever_its_source_says(workshop):
    def taken():
        return workshop.results(file, "GWP-fossil")["A1"]

    part = published(workshop)
    file = workshop.example("plasterboard", {"materials.1.dataset": "epd:half-mask"})
    first = taken()
    workshop.change(part, {"processes.0.inputs.0.amount": "0.71 kWh"})
    assert taken() == first
    succeed(workshop, "publish", "half-mask", "--revise")
    # 0.01 kWh more at 0.7 kg a kWh, for a mask of 500 g, of which the board takes 350 g.
    assert taken() - first == approx(0.01 * 0.7 * 350 / 500)
