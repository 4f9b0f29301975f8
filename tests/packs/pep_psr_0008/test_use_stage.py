import pytest

from tests.packs.pep_psr_0008.cases import (
    COMMERCIAL,
    FRENCH_USE,
    amounts,
    calculated,
    case,
    curve,
    findings,
    in_range,
    meets,
    parts,
    result,
    source,
    typed,
    used_in,
)

HEATED = {"details.coils": ["heating"]}
COPPER = {"substitutes": "copper", "processing": "remelting", "yields": "1 kg"}
NOTED = {"details.hours_note": "It has a timer."}


@pytest.mark.parametrize(
    ("category", "changes", "yearly"),
    [
        case("40 85", "unidirectional", {}, 100 * 8.76),
        case("", "unidirectional", used_in("collective", "demand"), 33 * 8.76),
        case("", "roof-fan", used_in("tertiary", "demand"), 112 * 8.76),
        case("", "unidirectional", used_in("tertiary", "demand") | FRENCH_USE, 112 * 2.6),
        case("", "unidirectional", used_in("collective", "boost", hours="4000 h") | NOTED, 55 * 4),
        # 176 m3/h of air at 1206 J/(m3 K) take 58.96 W for each kelvin.
        case("100", "dwelling-unidirectional", HEATED, 350.4 + 58.96 * 15 * 0.4),
        case("101 102", "dwelling-bidirectional", {"details.coils": ["preheating", "heating"]}, 350.4 + 58.96 * 4 * 0.4),
        case("", "dwelling-bidirectional", {"details.coils": ["preheating"]}, 350.4),
        case("", "dwelling-bidirectional", HEATED | {"details.heat_recovery": "0%"}, 350.4 + 58.96 * 15 * 0.4),
        case("", "dwelling-bidirectional", HEATED | {"details.coil_power": "0.5 kW", "details.holiday_mode": True}, 350.4 * 0.99 + 200),
        case("108", "powered-terminal", COMMERCIAL | FRENCH_USE, 2 * 1.4),
        case("", "powered-terminal", COMMERCIAL | used_in("tertiary", "cooling"), 2 * 0.35),
        case("", "powered-terminal", COMMERCIAL | used_in("tertiary", "heating-cooling"), 2 * 1.75),
        case("", "powered-terminal", {"details.power": "2 W"}, 2 * 8.76),
    ],
)  # fmt: skip
def test_energy(workshop, category, changes, yearly):
    mix = changes.get("details.electricity", "electricity-eu")
    assert amounts(calculated(workshop, category, changes), "B6") == {mix: yearly * 17}


@pytest.mark.parametrize(
    ("category", "modules"),
    [
        case("15 78", "safety-box", "B2 B6"),
        case("3", "smoke-fan", "B6"),
        case("41 83", "bidirectional", "B1 B3 B4 B5 B7"),
        case("", "dwelling-unidirectional", "B2"),
        case("", "powered-terminal", "B2 B6"),
    ],
)
def test_modules_that_are_zero(workshop, category, modules):
    calculation = calculated(workshop, category)
    assert {result(calculation, code) for code in modules.split()} == {0}


OWN = {"details.replacements": [{"component": "motor", "times": 2}]}


@pytest.mark.parametrize(
    ("category", "changes", "kilograms", "visits"),
    [
        case("73 77", "dwelling-bidirectional", {}, 17 * 0.5, 17),
        case("74", "bidirectional", parts(motor=2, belt=0.1, filter=0.5), 2 + 0.3 + 8.5, 17),
        case("74", "unidirectional", parts(motor=2, belt=0.1), 2 + 0.3, 4),
        case("75 103", "powered-terminal", parts(battery=0.05), 34 * 0.05, 34),
        case("76", "smoke-fan", parts(motor=2, belt=0.1), 2 + 0.5, 17),
        case("", "roof-fan", OWN | {"details.visits": 5}, 4, 5),
        case("", "damper", parts(motor=1) | OWN, 2, 2),
    ],
)
def test_maintenance(workshop, category, changes, kilograms, visits):
    calculation = calculated(workshop, category, changes)
    assert amounts(calculation, "B2", "visits") == {"passenger-car": visits * 100}
    made = [line for line in calculation.lines if (line.module, line.role) == ("B2", "content")]
    assert sum(line.amount.value for line in made) / calculation.portion == pytest.approx(kilograms)


@meets("72 81 82")
def test_a_replaced_part_is_made_delivered_and_disposed_of_in_b2(workshop):
    # By lorry, 100 km each: 2.6 kg to the plant, 0.6 kg of scrap, 2 kg to the site and 2 kg away.
    assert amounts(calculated(workshop, "unidirectional"), "B2", "Replaced") == {
        "copper": 2.6,
        "incineration-inert": 0.6,
        "landfill": 2,
        "lorry": 0.72,
    }


def test_what_is_recovered_of_a_replaced_part_counts_in_d(workshop):
    recovered = {"materials.0.recovery": [], "materials.1.recovery": [COPPER]}
    calculation = calculated(
        workshop, "unidirectional", recovered | {"end_of_life.0.treatment": "recycling"}
    )
    assert amounts(calculation, "D") == {"copper": -4, "remelting": 4}


@pytest.mark.parametrize(
    ("category", "changes", "unit", "size"),
    [
        case("140", "unidirectional", {}, "1 m³/h of air for 17 years", 1000),
        case("92", "smoke-fan", {}, "1 m³/h of air for 17 years", 8000),
        case("33", "air-inlet", {}, "1 m³/h of air for 17 years", 45),
        case("141 33", "duct", {}, "1 m of duct for 30 years", 3),
        case("142", "damper", {"details.section": "0.05 m2"}, "1 dm² of connection for 30 years", 5),
        case("", "grille", {"details.section": None, "details.diameter": "200 mm"}, "1 dm² of connection for 17 years", 3.14159265),
        case("143 33", "safety-box", {}, "1 A of fan current for 10 years", 6),
        case("143 33", "filter", {}, "1 dm² of free area for 1 year", 30),
    ],
)  # fmt: skip
def test_results_are_per_functional_unit(workshop, category, changes, unit, size):
    calculation = calculated(workshop, category, changes)
    lorry = next(item for item in calculation.datasets if item.id == "lorry").results[""]
    factor = next(value for key, value in lorry.items() if key.code == "GWP-fossil")
    assert calculation.unit.description == unit
    assert result(calculation, "A4") == pytest.approx(0.012 * 100 * factor / size)


@pytest.mark.parametrize(("per", "expected"), [("product", 2), ("functional-unit", 6)])
def test_typed_results_get_no_defaults_and_say_what_they_are_for(workshop, per, expected):
    changes = typed("A4", "C1-C4", per=per) | {"distribution": None, "end_of_life": None}
    mixed = workshop.assess(source(workshop, "duct", changes)).calculation
    assert (result(mixed, "A4"), result(mixed, "C1-C4")) == (expected, expected)
    assert {line.module for line in mixed.lines if line.dataset} == {"A1-A3", "A5"}
    rest = result(calculated(workshop, "duct"), "A1-A3") + result(mixed, "A5")
    assert result(mixed, "total") == pytest.approx(rest + 2 * expected)
    assert mixed.unit.description == "1 m of duct for 30 years"


def test_a_source_may_type_all_its_results(workshop):
    listed = [{"name": "All", "mass": "10 kg", "kind": "steel"}]
    bare = {"materials": listed, "packaging": listed, "components": None}
    bare |= {"distribution": None, "end_of_life": None, "details.electricity": None}
    changes = typed("A1-A3", "A4", "A5", "B2", "B6", "C1-C4", per="product") | bare
    # 14892 kWh take at least 53611 MJ, and 17 visits at least 850.
    changes |= {"processes": None, "results.PENRE.B6": 60000, "results.PENRE.B2": 900}
    found = findings(workshop, "roof-fan", changes)
    assert [rule for rule in found if not rule.startswith("implausible")] == []
    assert workshop.results("declarations/unit.yaml", "GWP-total")["total"] == pytest.approx(0.036)


def test_plants_may_be_averaged(workshop):
    def plant(name, kilometres):
        legs = [{"mode": "lorry", "distance": f"{kilometres} km"}]
        return {"plant": name, "share": "50%", "distribution": legs}

    single = calculated(workshop, "unidirectional")
    both = calculated(
        workshop,
        "unidirectional",
        {"average.members": [plant("a", 50), plant("b", 150)], "distribution": None},
    )
    assert result(both, "total") == pytest.approx(result(single, "total"))


SECOND = in_range(replaced="6 kg") | {
    "details.fan_curves": [curve(160, {1800: 100}), curve(160, {3600: 500}, "Second")]
}


@meets("123")
def test_the_use_stage_is_extrapolated_by_module_or_as_a_whole(workshop):
    def use(category, changes):
        found = calculated(workshop, category, changes).facts["duties"][1].coefficients
        return {key: value for key, value in found.items() if key.startswith("B")}

    whole = {"details.use_extrapolation": "whole-stage"}
    assert use("roof-fan", SECOND) == {"B2": 3, "B6": pytest.approx(5)}
    assert use("roof-fan", SECOND | whole) == pytest.approx({"B2": 5, "B6": 5})
    assert use("roof-fan", SECOND | typed("B1-B7", PENRE=150))["B1-B7"] == pytest.approx(5)
    smoke = {"details.fan_curves": [curve(250, {9000: 1}), curve(250, {20000: 1}, "Second")]}
    assert use("smoke-fan", SECOND | smoke | whole)["B2"] == 3
