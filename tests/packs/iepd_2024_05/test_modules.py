import pytest

from tests.workshop import table


def test_each_further_element_gets_its_own_modules_from_6(workshop):
    changes = {"product.mass": "530 g", "details.lifespans": None}
    file = workshop.example("full-mask", changes)
    for name, mass in (("Visor film", "10 g"), ("Pre-filter", "20 g")):
        material = {
            "name": name,
            "component": name,
            "mass": mass,
            "dataset": "nylon",
            "transport": [],
        }
        component = {"id": name, "name": name, "kind": "other", "description": "A spare."}
        workshop.change(file, {"components.+": component, "materials.+": material})
    assert workshop.findings(file) == []
    rows = {row[0]: row[1:] for row in table(workshop.document(file), "Modules declared")}
    marks = dict(zip(rows["Module"], rows["Modules declared"], strict=True))
    assert " ".join(marks) == "A1 A2 A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3 C4 C5 C6 C7"
    assert " ".join(code for code in marks if marks[code] == "ND") == "B3 B4 B5 C3 C4 C5"
    # Nylon is 7 kg CO2 eq per kg, and goes 800 km at 0.1 per t*km.
    results = workshop.results(file, "GWP-fossil")
    assert results["B7"] == pytest.approx(0.02 * 7 + 0.00002 * 800 * 0.1)


def test_a_single_use_device_has_no_elements(workshop):
    file = workshop.example(
        "full-mask", {"details.device_type": "single-use", "details.lifespans": None}
    )
    assert workshop.findings(file) == ["element-modules"]
