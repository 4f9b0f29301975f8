"""What this pack's tables of cases share."""

from datetime import date

import pytest

EXAMPLE = "sprayed-plaster"
# The example is issued after the PCR lapsed. These dates and data put it within.
IN_FORCE = {
    "registration.published": "2021-05-04",
    "processes.0.data.year": 2020,
    "study.period": "2020",
}
TRUCK = [{"mode": "truck", "distance": "100 km", "empty_return": "0%"}]
SITE = {"kind": "specific", "obtained": "measured", "year": 2020, "months": 12}
INDICATORS = {
    **dict.fromkeys(("GWP", "GWP (CML)"), "kg CO2 eq"),
    **dict.fromkeys(("AP", "AP (CML)"), "kg SO2 eq"),
    **dict.fromkeys(("ODP", "ODP (CML)"), "kg CFC-11 eq"),
    "EP": "kg N eq",
    "SFP": "kg O3 eq",
    "EP (CML)": "kg PO4 eq",
    "POCP (CML)": "kg C2H4 eq",
    **dict.fromkeys(("PE-fossil", "PE-nuclear", "PE-renewable", "PE-biomass"), "MJ (HHV)"),
    **dict.fromkeys(("NRMR", "RMR", "NHWG", "HWG"), "kg"),
    "NFW": "L",
}


def case(rows, *values):
    """`rows` are the numbers of the register's rows that the case holds."""
    ids = [f"SFRM-{int(number):03}" for number in rows.split()]
    return pytest.param(*values, marks=pytest.mark.meets(*ids), id=rows or None)


def example(workshop, changes=None):
    """`own` among the changes describes a dataset of that id, whose results are 0 unless given."""
    changes = dict(changes or {})
    if (own := changes.pop("own", None)) is not None:
        results = dict.fromkeys(INDICATORS, 0) | own.get("results", {})
        entry = {"per": "1 kg", "database": "Made up", "year": 2020, **own, "results": results}
        entry = {key: value for key, value in entry.items() if value is not None}
        file = {"format": 1, "method": "TRACI 2.1", "datasets": {"own": entry}}
        workshop.write("datasets/own.yaml", file)
    return workshop.example(EXAMPLE, IN_FORCE | changes)


def findings(workshop, changes=None):
    return workshop.findings(example(workshop, changes), as_of=date(2021, 5, 4))


def typed(**modules):
    """Results in place of the inventory."""
    cells = modules or {"A1": 3, "A2": 1, "A3": 2}
    return {
        "results": {f"{code} (TRACI 2.1)" if code in ("GWP", "AP", "EP", "ODP") else code: {"unit": unit, **cells} for code, unit in INDICATORS.items()},
        "materials": [{"name": "Gypsum", "kind": "gypsum", "mass": "1 t"}],
        "packaging": [{"name": "Sacks", "material": "Paper", "mass": "7 kg"}],
        "processes": None,
        "background": None,
        "study.databases": ["Made up, 2020"],
    }  # fmt: skip


def products(second, method="weighted", key="product"):
    """Three tonnes whose every total is 100 to one whose every total is `second`."""

    def member(name, size, made):
        results = typed(A1=size * 0.8, A2=size * 0.1, A3=size * 0.1)["results"]
        return {key: name, "production": made, "results": results}

    members = [member("Light", 100, "3 t"), member("Dense", second, "1 t")]
    members[0]["representative"] = method == "representative"
    content = {name: value for name, value in typed().items() if name != "results"}
    return content | {"average": {"method": method, "members": members}}


def fuel(amount, dataset="na-natural-gas"):
    burnt = {
        "dataset": dataset,
        "amount": amount,
        "kind": "fuel",
        "recycled": {"post_consumer": "40%"},
    }
    return {"processes.0.inputs.+": burnt}  # fmt: skip
