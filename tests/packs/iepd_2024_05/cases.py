"""What this pack's tables of cases share."""

import pytest


def case(rows, *values):
    """`rows` are the numbers of the register's rows that the case holds."""
    ids = [f"RPD-{int(number):03}" for number in rows.split()]
    return pytest.param(*values, marks=pytest.mark.meets(*ids), id=rows or None)


def average(method="weighted", heavier="230 g", **more):
    """Two products of one material: 3 of 200 g to 1 of the heavier."""

    def member(name, mass, made):
        material = {"name": "Body", "mass": mass, "dataset": "nylon", "transport": LORRY}
        made = {"production": f"{made} piece", "manufacturer": f"{name} Ltd"}
        return {"product": name, "mass": mass, "materials": [material], **made}

    members = [member("Small", "200 g", 3), member("Large", heavier, 1)]
    members[0]["representative"] = method == "representative"
    chosen = {"method": method, "selection": "All sizes.", "explanation": "Mass.", **more}
    return {"average": chosen | {"members": members}, "materials": None, "product.mass": "200 g"}


LORRY = [{"mode": "lorry", "distance": "100 km"}]
CHARGING = {"details.charging": {"energy": "50 Wh", "dataset": "electricity-de"}}
FRENCH = {
    "language": "fr",
    "english_notices": True,
    "details.english_summary": {"programme": "One.", "product": "Two.", "performance": "Three."},
}
SECTOR = average(sector=True) | {"details.sector_share": "40%"}
TWO_PLANTS = {"plants.+": {"name": "South works", "address": "Ulm", "country": "DE"}}
COMPRESSOR = {"details.compressor": {"power": "500 W", "dataset": "electricity-de"}}
POWERED = {"details.device_type": "papr", "details.battery": "Rechargeable Li-ion, 8 h"}
AIRLINE = {"details.device_type": "supplied-air", "details.air_supply": "Compressor"}
