"""The PCR's worked tables, corrected by errata R1 to R3."""

import pytest

from tests.workshop import table, words


def test_table_6(workshop):
    document = workshop.document(workshop.example("half-mask"))
    assert [row[:4] for row in table(document, "Materials")[1:]] == [
        ["Polypropylene", "0.225", "45%", "0%"],
        ["Silicone rubber", "0.185", "37%", "0%"],
        ["Aluminium", "0.01", "2%", "100%"],
        ["Carbon black", "0.08", "16%", "0%"],
        ["Total", "0.5", "100%", "2%"],
    ]
    *rows, total = table(document, "Packaging")[1:]
    assert [(row[1], row[3], row[2], row[5]) for row in rows] == [
        ("Polyethylene", "0.01", "Consumer packaging", "70%"),
        ("Cardboard", "0.01", "Consumer packaging", "50%"),
        ("Paper", "0.02", "User instructions", "0%"),
        ("Cardboard", "0.01", "Distribution packaging", "100%"),
        ("Wood", "0.083", "Distribution packaging", "0%"),
    ]
    assert total[:4] == ["Total", "0.133", "100%", "16.5%"]


def test_table_8(workshop):
    rows = table(workshop.document(workshop.example("full-mask")), "Materials")[1:-1]
    assert [row[:-2] for row in rows] == [
        ["Main RPD system", "Silicone rubber", "0.2", "50%", "40%"],
        ["Polypropylene", "0.12", "30%", "24%"],
        ["Polycarbonate", "0.05", "12.5%", "10%"],
        ["Nylon", "0.03", "7.5%", "6%"],
        ["Total", "0.4", "100%", "80%"],
        ["Filters", "Polypropylene", "0.02", "20%", "4%"],
        ["Carbon black", "0.07", "70%", "14%"],
        ["Glass fibre", "0.01", "10%", "2%"],
        ["Total", "0.1", "100%", "20%"],
    ]


def test_table_9(workshop):
    rows = table(workshop.document(workshop.example("full-mask")), "Packaging")[1:-1]
    assert [row[-5:-1] for row in rows] == [
        ["0.01", "7.5%", "7%", "70%"],
        ["0.01", "7.5%", "7%", "50%"],
        ["0.02", "15%", "14%", "0%"],
        ["0.01", "7.5%", "7%", "100%"],
        ["0.083", "62.4%", "58%", "0%"],
        ["0.133", "100%", "93%", "16.5%"],
        ["0.005", "50%", "3.5%", "50%"],
        ["0.005", "50%", "3.5%", "50%"],
        ["0.01", "100%", "7%", "50%"],
    ]


@pytest.mark.meets("RPD-121")
def test_a_worst_case_has_the_most_hazardous_and_the_least_recycled_content(workshop):
    def body(mass, recycled):
        return {"name": "Body", "mass": mass, "recycled": {"post_consumer": recycled}}

    lead = {"name": "Lead", "mass": "100 g", "hazard": "H360"}
    members = [
        {"product": "M", "share": "90%", "materials": [body("500 g", "30%")]},
        {"product": "L", "share": "10%", "materials": [body("400 g", "25%"), lead]},
    ]
    for member in members:
        member["materials"] = [item | {"dataset": "nylon"} for item in member["materials"]]
    changes = {"average": {"method": "worst-case", "members": members}}
    printed = words(workshop.document(workshop.example("half-mask", changes)))
    rows = [
        "Body | 0.4 – 0.5 | 100% | 25% | 25%",
        "Lead | 0 – 0.1 | 20% | – | –",
        "Total | 0.5 | 100% | ≥ 20% | ≥ 20%",
    ]
    assert "\n".join(rows) in printed
    assert "Lead: H360" in printed
    assert "Lead | 0.01" not in printed  # its weighted mean
