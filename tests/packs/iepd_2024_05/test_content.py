"""The PCR's worked tables, corrected by errata R1 to R3."""

from tests.workshop import table


def test_table_6(workshop):
    document = workshop.document(workshop.example("half-mask"))
    assert [row[:4] for row in table(document, "Materials")[1:]] == [
        ["Polypropylene", "0.225", "45%", "0%"],
        ["Silicone rubber", "0.185", "37%", "0%"],
        ["Aluminium", "0.010", "2%", "100%"],
        ["Carbon black", "0.080", "16%", "0%"],
        ["Total", "0.500", "100%", "2%"],
    ]
    *rows, total = table(document, "Packaging")[1:]
    assert [(row[1], row[3], row[2], row[5]) for row in rows] == [
        ("Polyethylene", "0.010", "Consumer packaging", "70%"),
        ("Cardboard", "0.010", "Consumer packaging", "50%"),
        ("Paper", "0.020", "User instructions", "0%"),
        ("Cardboard", "0.010", "Distribution packaging", "100%"),
        ("Wood", "0.083", "Distribution packaging", "0%"),
    ]
    assert total[:4] == ["Total", "0.133", "100%", "16.5%"]


def test_table_8(workshop):
    rows = table(workshop.document(workshop.example("full-mask")), "Materials")[1:-1]
    assert [row[:-2] for row in rows] == [
        ["Main RPD system", "Silicone rubber", "0.200", "50%", "40%", "0%"],
        ["Polypropylene", "0.120", "30%", "24%", "0%"],
        ["Polycarbonate", "0.050", "12.5%", "10%", "0%"],
        ["Nylon", "0.030", "7.5%", "6%", "0%"],
        ["Total", "0.400", "100%", "80%", "0%"],
        ["Filters", "Polypropylene", "0.020", "20%", "4%", "0%"],
        ["Carbon black", "0.070", "70%", "14%", "0%"],
        ["Glass fibre", "0.010", "10%", "2%", "0%"],
        ["Total", "0.100", "100%", "20%", "0%"],
    ]


def test_table_9(workshop):
    rows = table(workshop.document(workshop.example("full-mask")), "Packaging")[1:-1]
    assert [row[-6:-2] for row in rows] == [
        ["0.010", "7.5%", "7%", "70%"],
        ["0.010", "7.5%", "7%", "50%"],
        ["0.020", "15%", "14%", "0%"],
        ["0.010", "7.5%", "7%", "100%"],
        ["0.083", "62.4%", "58%", "0%"],
        ["0.133", "100%", "93%", "16.5%"],
        ["0.005", "50%", "3.5%", "50%"],
        ["0.005", "50%", "3.5%", "50%"],
        ["0.010", "100%", "7%", "50%"],
    ]
