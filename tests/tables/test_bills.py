import pytest

from epdgen.catalogue.folder import Catalogue
from epdgen.source.text import files_read
from tests.exchange.samples import workbook

TYPED = [
    {"name": "Steel", "mass": "1250.5 g", "dataset": "steel", "recycled": {"post_consumer": "70%"}}
    | {
        "transport": [
            {"mode": "lorry", "distance": "450 km"},
            {"mode": "ship", "distance": "9000 km"},
        ]
    },
    {"name": "Résine", "mass": "20 g", "confidential": "true"},
]
HEAD = (
    "name,mass [g],dataset,post-consumer (%),mode,distance (km),mode 2,distance 2 (km),confidential"
)
PLAIN = f"{HEAD}\nSteel,1250.5,steel,70,lorry,450,ship,9000,\nRésine,20,,,,,,,x\n"


def load(workshop, materials, content=None):
    if content is not None:
        workshop.write("declarations/bom", content)
    source = {"format": "1", "pcr": "en15804-a2", "status": "draft", "materials": materials}
    return Catalogue(workshop.root).load(workshop.write("declarations/x.yaml", source))


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        f"Bill of materials\n\n{PLAIN}Total,1270.5\n".replace(",", ";")
        .replace(".5", ",5")
        .encode("utf-16"),
        workbook(
            Cover=[["A fictional product"]],
            BOM=[
                [
                    "Pos",
                    "Material",
                    "Unit weight",
                    "Qty",
                    "Unit",
                    "Data set",
                    "Post consumer",
                    "Vehicle",
                    "Distance",
                    "Mode 2",
                    "Distance 2",
                    "Confidential",
                ],
                [
                    1,
                    "Steel",
                    625.25,
                    2,
                    "g",
                    "steel",
                    "70%%",
                    "lorry",
                    "450 km",
                    "ship",
                    "9000 km",
                    False,
                ],
                [2, "Résine", 5, 4, "g", None, None, None, None, None, None, True],
            ],
        ),
    ],
    ids=["csv", "semicolons", "xlsx"],
)
def test_a_bill_gives_what_typing_gives(workshop, content):
    typed = load(workshop, TYPED).declaration.materials
    with files_read() as files:
        source = load(workshop, "bom", content)
    assert (source.declaration.materials, source.findings) == (typed, ())
    assert "declarations/bom" in files


@pytest.mark.parametrize(
    ("content", "line", "said"),
    [
        ("name,mass\nSteel,5\n", 2, "has no unit"),
        ('name,mass\nSteel,"1,500 kg"\n', 2, "could be 1.5 or 1500"),
        ("name,mass\nSteel,1 kg\nZinc,-5 g\n", 3, "negative"),
        ("name,mass,dataset\nSteel,,steel\n", 2, "has no `mass`"),
        ("name,mass [kg],unit\nSteel,5,g\n", 2, "disagree"),
        ("name,mass,quantity\nScrew,5 g,4\n", 1, "may be the mass of one piece"),
        ("name,mass,confidental\nResin,5 g,x\n", 1, "`confidental` is not a known one"),
        ("name,mass\nSteel,100 g\nTotal,120 g\n", 3, "add up to 100"),
        ("Stoff,Netto\nSteel,5\n", 1, "no header"),
    ],
)
def test_a_fault_is_an_error_at_the_bills_own_row(workshop, content, line, said):
    source = load(workshop, "bom", content)
    (finding,) = source.findings
    assert (finding.place[:2], finding.severity) == (("declarations/bom", line), "error")
    assert said in finding.message
    assert any(path.startswith("materials") for path in source.damaged)


def test_columns_can_be_mapped_and_an_unknown_one_is_named(workshop):
    named = {"file": "bom", "mapping": {"Stoff": "name", "Netto": "mass [kg]"}}
    source = load(workshop, named, "Stoff;Netto;Farbe\nStahl;0,5;rot\n")
    assert [(item.name, str(item.mass)) for item in source.declaration.materials] == [
        ("Stahl", "0.5 kg")
    ]
    assert [(item.severity, "`Farbe`" in item.message) for item in source.findings] == [
        ("warning", True)
    ]


def test_units_in_a_row_of_their_own_and_a_sheet_of_notes_after_it(workshop):
    content = workbook(BOM=[["Name", "Mass"], [None, "[g]"], ["Steel", 5]], Notes=[["a", "b"]])
    source = load(workshop, "bom", content)
    assert [str(item.mass) for item in source.declaration.materials] == ["5 g"]
