import pytest

from epdgen.catalogue.folder import CatalogueFolder

TABLES = [
    "id,per,method,GWP,PERE [kWh],PERM\nglue,1.5 kg,CML,1234.5,2,0.25\n",
    "My data\n\nID;Per;Method;gwp;PERE [kWh];PERM;\n\nglue;1,5 kg;cml;1.234,5;2;0,25;\n",
    "id\tper\tGWP (CML)\tPERE\tPERM\nglue\t1.5 kg\t1,234.5\t7.2\t0.25\n",
]


@pytest.mark.parametrize("text", TABLES)
def test_a_table_of_datasets(workshop, text):
    workshop.write("datasets/mine.csv", text)
    library = CatalogueFolder(workshop.root).library
    dataset = library.datasets["glue"]
    values = {indicator.code: value for indicator, value in dataset.results[""].items()}
    assert (library.findings, dataset.per.to("kg")) == ([], 1.5)
    assert values == pytest.approx({"GWP": 1234.5, "PERE": 7.2, "PERM": 0.25, "PERT": 7.45})


@pytest.mark.parametrize(
    ("text", "rule", "line"),
    [
        ("id,per,GWP\nglue,1 kg,1\n", "unknown-indicator", 2),
        ("id,per,PERE\nglue,1 kg,1,5\n", "table", 2),
        ("id,per,PERE [kg]\nglue,1 kg,1\n", "unit", 2),
        ("id;per;PERE\nglue;1 kg;1,500\n", "decimal-comma", 2),
        ("id,per,PERE\nglue,1 kg,1\nglue,1 kg,2\n", "duplicate-key", 3),
        ("id,per,PERE\nlorry,1 kg,1\n", "duplicate-key", 2),
        ("name,PERE\nglue,1\n", "table", 1),
    ],
)
def test_faults(workshop, text, rule, line):
    workshop.write("datasets/mine.csv", text)
    found = CatalogueFolder(workshop.root).library.findings
    assert [(item.rule, item.place[:2]) for item in found] == [(rule, ("datasets/mine.csv", line))]
