import pytest

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.source.text import files_read
from tests.exchange.samples import workbook
from tests.tables.books import ods, xls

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
    return CatalogueFolder(workshop.root).load(workshop.write("declarations/x.yaml", source))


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
        ("name,qty,unit mass\nSteel,2,\nZinc,1,1 g\n", 2, "has no `mass`"),
        ("name,mass\n,1 g\n", 2, "has no `name`"),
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


def masses(source):
    assert source.findings == ()
    return {item.name: pytest.approx(item.mass.to("g")) for item in source.declaration.materials}


# One frame: a rail of 500 g, and two feet of 80 g with four pins of 5 g each.
LEVELS = {
    "positions": "Item No.,Description,QTY.,Unit mass (g)\n1,Frame,1,700\n1.1,Rail,1,500\n"
    "1.2,Foot set,2,100\n1.2.1,Foot,1,80\n1.2.2,Pin,4,5\n",
    "sap": "Stufe;Material;Materialkurztext;Menge;ME;Einzelgewicht;Gewichtseinheit\n"
    ".1;101;Rail;0,5;KG;;\n.1;102;Foot set;2;ST;;\n..2;103;Foot;1;ST;80;G\n..2;104;Pin;4;ST;5;G\n",
    "parents": "Référence;Désignation;Parent;Qté;Poids unitaire (g)\nP;Pin;S;4;5\nF;Foot;S;1;80\n"
    "S;Foot set;X;2;\nR;Rail;X;1;500\n",
    "totals of one": "Level,Name,Qty,Total mass (g)\n1,Rail,1,500\n1,Foot set,2,200\n2,Foot,1,80\n"
    "2,Pin,4,20\n,Total,,700\n",
    "totals of all": "Level,Name,Qty,Total mass (g)\n1,Rail,1,500\n1,Foot set,2,200\n2,Foot,1,160\n"
    "2,Pin,4,40\n",
    "total quantities": "Level,Name,Qty,Total qty,Mass (g/pc)\n0,Frame,1,1,\n1,Rail,1,1,500\n"
    "1,Foot set,2,2,100\n2,Foot,1,2,80\n2,Pin,4,8,5\n",
    "subtotals": "Pos,Name,Mass (g)\n1.1,Rail,500\n2.1,Foot,160\n2.2,Pin,40\n,Total feet,200\n",
}


@pytest.mark.parametrize("name", LEVELS)
def test_only_the_lowest_parts_weigh_times_their_parents(workshop, name):
    assert masses(load(workshop, "bom", LEVELS[name])) == {"Rail": 500, "Foot": 160, "Pin": 40}


@pytest.mark.parametrize(
    ("content", "line", "said"),
    [
        (LEVELS["positions"].replace("Pin,4", "Pin,9"), 4, "weighs 200 g, but its parts add up to"),
        (LEVELS["totals of one"].replace("2,200", "2,"), 3, "for one of it, or for all 2"),
        ("Level,Name,Mass\n2,Pin,1 g\n1,Foot,1 g\n", 2, "under no row of level 1"),
        ("Name,Parent,Mass\nA,B,1 g\nB,A,1 g\n", 2, "is a part of itself"),
        (LEVELS["parents"].replace("Pin;S", "Pin;Z"), 4, "Neither `Z` nor `X`"),
        ("Name,Mass,Tajne\nResin,5 g,yes\nSteel,1 g,\n", 1, "says yes or no"),
        ("Name,Mass,Recovery\nSteel,5 g,90%\n", 2, "does not name the dataset"),
        ("Name,Mass,End of life\nSteel,5 g,compost\n", 2, "`compost` is no treatment"),
        ("Name,Mass,Loss\nSteel,5 g,0.05\n", 2, "not a percentage"),
        ("Product,Name,Mass\nA,Steel,5 g\nB,Steel,6 g\n", 1, "names several products"),
    ],
)
def test_a_doubt_about_the_structure_is_an_error(workshop, content, line, said):
    test_a_fault_is_an_error_at_the_bills_own_row(workshop, content, line, said)


@pytest.mark.parametrize("again", ["", "Pin,Foot,4,5\n"], ids=["listed once", "listed twice"])
def test_an_assembly_that_is_used_in_two_places_counts_in_both(workshop, again):
    content = (
        "Name,Parent,Qty,Unit mass (g)\nLeg,,1,\nFoot,Leg,2,\nPin,Foot,4,5\nFoot,,1,\n" + again
    )
    materials = load(workshop, "bom", content).declaration.materials
    assert [item.mass.to("g") for item in materials] == [40, 20]


def test_levels_shown_only_by_indenting_get_a_warning(workshop):
    content = "Name,Mass (g)\nFoot assembly,100\n  Foot,80\n  Pin,20\nRail,500\n"
    (finding,) = load(workshop, "bom", content).findings
    assert (finding.place.line, finding.severity) == (2, "warning")


def test_the_parts_of_a_confidential_assembly_are_confidential(workshop):
    content = "Ebene;Bezeichnung;Gewicht (kg);Vertraulich\n1;Kleber;;ja\n2;Harz;1;nein\n1;Holz;2;\n"
    materials = load(workshop, "bom", content).declaration.materials
    assert {item.name: item.confidential for item in materials} == {"Harz": True, "Holz": False}


def test_losses_recovery_and_end_of_life_by_column_or_by_default(workshop):
    lost = [{"treatment": "landfill"}]
    recycling = {"treatment": "recycling", "dataset": "shredder"}
    defaults = {"loss": {"share": "2%", "routes": lost}, "end_of_life": [recycling]}
    typed = [
        {"name": "Steel", "mass": "5 g", "loss": {"share": "4%", "routes": lost}}
        | {"recovery": ["steel"]}
        | {
            "end_of_life": [recycling | {"share": "90%"}, {"treatment": "landfill", "share": "10%"}]
        },
        {"name": "Resin", "mass": "1 g", "recovery": []}
        | {"loss": {"share": "2%", "routes": [{"treatment": "incineration"}]}}
        | {"end_of_life": [{"treatment": "energy-recovery"}]},
        {"name": "Zinc", "mass": "2 g"} | defaults,
    ]
    content = (
        "Name,Mass (g),Loss (%),Loss treatment,Recovery,Recycling (%),Deponie (%),End of life\n"
        "Steel,5,4,,steel,90,10,\nResin,1,,Verbrennung,none,0,,energy recovery\nZinc,2,,,,,,\n"
    )
    expected = load(workshop, typed).declaration.materials
    source = load(workshop, {"file": "bom", "defaults": defaults}, content)
    assert (source.declaration.materials, source.findings) == (expected, ())


def test_a_faulty_default_is_told_once_at_its_own_line(workshop):
    (finding,) = load(workshop, {"file": "bom", "defaults": {"loss": "lots"}}, PLAIN).findings
    assert finding.place.file == "declarations/x.yaml"


def test_a_file_stands_among_typed_materials(workshop):
    entries = [{"name": "Paint", "mass": "3 g"}, {"file": "bom"}, {"name": "Oil", "mass": "1 g"}]
    found = masses(load(workshop, entries, PLAIN))
    assert list(found.items()) == [("Paint", 3), ("Steel", 1250.5), ("Résine", 20), ("Oil", 1)]


@pytest.mark.parametrize(
    "content",
    [
        "Product,Name,Mass (g)\nP-1,Steel,5\nP-10,Steel,8\nall,Oil,2\nP-2; p-10,Pin,6\n",
        "Name,P-1 [g],P-10 [g],P-2 [g]\nSteel,5,8,\nZinc,1,-,\nOil,2,2,2\nPin,,6,6\nTotal,8,16,8\n",
        "Name,Unit mass (g),P-1,P-10\nSteel,1,5,8\nZinc,1,1,0\nOil,2,1,1\nPin,3,,2\n",
    ],
    ids=["rows", "masses", "counts"],
)
def test_one_product_is_picked_from_a_sheet_of_many(workshop, content):
    source = load(workshop, {"file": "bom", "product": "P-10"}, content)
    assert masses(source) == {"Steel": 8, "Oil": 2, "Pin": 6}
    (finding,) = load(workshop, {"file": "bom", "product": "P-3"}).findings
    assert "`P-3`" in finding.message


@pytest.mark.parametrize("write", [xls, ods])
def test_a_cell_shown_as_a_percentage_is_one_in_every_format(workshop, write):
    content = write([["Name", "Mass (g)", "Loss (%)"], ["Steel", 5, "7%"], ["Zinc", 1, 0.5]])
    materials = load(workshop, "bom", content).declaration.materials
    assert [item.loss.share for item in materials] == pytest.approx([0.07, 0.005])


@pytest.mark.parametrize("entry", ["Steel", "name and mass", ["Steel"]])
def test_an_entry_that_is_no_material_and_no_file_is_not_dropped(workshop, entry):
    (finding,) = load(workshop, [TYPED[1], entry]).findings
    assert "neither a material nor the file" in finding.message
