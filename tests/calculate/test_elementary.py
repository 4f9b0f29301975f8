import csv
import gzip
import json
import shutil

import pytest
from pytest import approx

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.datasets.factors import Factors
from epdgen.model.flows import ElementaryFlow
from tests.calculate.small import DATASETS

TABLE = """method,indicator,unit,flow_name,cas,compartment,subcompartment,flow_unit,flow_uuid,factor
CML,GWP,kg CO2 eq,Gas one,1-11-1,Emission to air,unspecified,kg,id-1,10
CML,GWP,kg CO2 eq,Gas one,1-11-1,Emission to air,high population density,kg,id-2,20
CML,GWP,g CO2 eq,Gas two,2-22-2,Emission to air,unspecified,g,,30
CML,GWP,kg CO2 eq,Isomer a,3-33-3,Emission to air,unspecified,kg,,1
CML,GWP,kg CO2 eq,Isomer b,3-33-3,Emission to air,unspecified,kg,,2
TRACI 2.1,GWP,kg CO2 eq,Gas three,,Emission to air,unspecified,kg,,1000
"""
GRANULATE = "0dc3d65b-7ff8-4c92-a694-748fb28070a9"
LORRY = "b444f4d3-3393-11dd-bd11-0800200c9a66"
POWER = "001b3cb7-b868-4061-8a91-3e6d7bcc90c6"
LANDFILL = "64197300-3307-11dd-bd11-0800200c9a66"


def emitting(**emission):
    return {"processes.0.inputs": None, "processes.0.emissions": [{"amount": "2 kg", **emission}]}


@pytest.mark.parametrize(
    ("emission", "factor"),
    [
        ({"substance": "CO2"}, 1),
        ({"substance": "Carbon dioxide, biogenic"}, 0),
        ({"substance": "Sulphur hexafluoride"}, 22800),
        ({"substance": "HFC-32"}, 675),
        ({"substance": "Laughing gas", "cas": "010024-97-2"}, 298),
        ({"substance": "GAS ONE"}, 10),
        ({"substance": "Gas one", "subcompartment": "urban air"}, 20),
        ({"substance": "Gas one", "subcompartment": "non-urban air"}, 10),
        ({"substance": "Other", "id": "ID-2"}, 20),
        ({"substance": "Other", "cas": "2-22-2"}, 30),
        ({"substance": "Other", "no_factor": "It is harmless."}, 0),
    ],
)
def test_an_emission_matches_by_identifier_name_or_cas(workshop, source, emission, factor):
    workshop.write("datasets/factors.csv", TABLE)
    file = source(emitting(**emission))
    assert workshop.assess(file).calculation.findings == ()
    assert workshop.results(file, "GWP")["A3"] == approx(2 * factor)


@pytest.mark.parametrize(
    "emission",
    [
        {"substance": "Gas on"},
        {"substance": "Gas one", "compartment": "water"},
        {"substance": "Gas one", "amount": "2 MJ"},
        {"substance": "Gas three"},
        {"substance": "Isomer", "cas": "3-33-3"},
    ],
)
def test_an_emission_that_matches_nothing_is_reported_with_its_amount(workshop, source, emission):
    workshop.write("datasets/factors.csv", TABLE)
    file = source(emitting(**emission))
    (finding,) = workshop.assess(file).findings
    assert (finding.rule, finding.severity) == ("unmatched-flow", "error")
    assert finding.message.startswith(
        f"{emission.get('amount', '2 kg')} of {emission['substance']}"
    )
    assert workshop.results(file, "GWP")["A3"] is None


def test_a_gas_of_which_only_the_warming_is_known_gets_no_zero_elsewhere(workshop):
    file = workshop.example("full-mask", emitting(substance="HCFC-141b", amount="1 g"))
    assert "factor-missing" in workshop.findings(file)
    assert workshop.results(file, "ODP")["A3"] is None


def test_emissions_do_not_mix_with_datasets_of_older_factors(workshop):
    path = workshop.root / "datasets/illustrative.yaml"
    workshop.write("datasets/illustrative.yaml", path.read_text().replace("EF 3.1", "EF 3.0"))
    assert workshop.findings(
        workshop.example("full-mask", emitting(substance="CO2", amount="1 g"))
    ) == ["mixed-factors"]


def test_results_of_two_methods_never_add_up(workshop, source):
    workshop.write("datasets/small.yaml", DATASETS.replace("GWP: 0.1", "GWP (TRACI 2.1): 0.1"))
    file = source({})
    assert workshop.findings(file) == ["dataset-lacks-indicator"]
    assert workshop.results(file, "GWP")["A1-A3"] is None


@pytest.mark.parametrize(("table", "warming"), [(False, None), (True, 4 * 3)])
def test_only_a_table_can_say_that_a_flow_has_no_factor(workshop, source, table, warming):
    flows = [{"substance": "CO2", "amount": "3 kg"}, {"substance": "Unobtainium", "amount": "7 g"}]
    entry = {"per": "1 kg", "flows": flows, "results": {"PERE": 0, "PERM": 0}}
    workshop.write("datasets/flows.yaml", {"format": 1, "datasets": {"own": entry}})
    workshop.write("datasets/factors.csv", TABLE if table else "id,per\n")
    file = source({"materials.0.dataset": "own"})
    assert "7 g of Unobtainium to air" in workshop.assess(file).findings[-1].message
    assert workshop.results(file, "GWP")["A1"] == warming


def test_a_pack_folder_brings_its_own_method_and_factors(workshop, source, extend):
    own = {"indicators": {"W": {"name": "Warming", "unit": "kg CO2 eq"}}}
    workshop.write("pcrs/mine/methods.yaml", {"format": 1, "methods": {"Old": own}})
    factors = {"source": "IPCC 1995", "indicators": {"W": {"warming": "SARGWP100"}}}
    workshop.write("pcrs/mine/factors.yaml", {"format": 1, "methods": {"Old": factors}})
    pack = extend(indicators={"impacts": {"method": "Old", "required": ["W"]}})
    bare = dict.fromkeys(("materials", "distribution", "end_of_life"))
    assert workshop.results(source(pack | bare | emitting(substance="methane")), "W") == {"A3": 42}


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        (",10\n", ",ten\n", "value"),
        (",10\n", ",\n", "required"),
        ("TRACI 2.1", "TRACY", "unknown-method"),
        ("g CO2 eq,Gas two", "g SO2 eq,Gas two", "unit"),
    ],
)
def test_a_faulty_table_gives_no_result(workshop, source, old, new, rule):
    workshop.write("datasets/factors.csv", TABLE.replace(old, new))
    file = source(emitting(substance="CO2"))
    (finding,) = workshop.assess(file).findings
    assert (finding.rule, finding.place.file) == (
        rule,
        "datasets/factors.csv",
    )
    assert workshop.results(file, "GWP")["A3"] is None


@pytest.fixture
def real(workshop, shared):
    for folder in ("elcd", "methods"):
        (workshop.root / "datasets" / folder).mkdir()
        for path in (shared / "data" / folder).iterdir():
            shutil.copyfile(path, workshop.root / "datasets" / folder / path.name)
    return shared / "data"


SUBCOMPARTMENTS = [
    *(("air", name) for name in ("", "urban air", "non-urban air", "stratosphere", "long-term")),
    *(("water", name) for name in ("", "sea water", "fresh water", "ground water", "long-term")),
]


def test_shipped_factors_agree_with_the_published_tables(workshop, real):
    catalogue = CatalogueFolder(workshop.root)
    shipped, tables = Factors(workshop.root, catalogue.pack_loader, []), catalogue.library.factors
    compared = 0
    for method in ("TRACI 2.1", "CML", "EN 15804+A2"):
        for name, substance in shipped.substances.items():
            for compartment, within in SUBCOMPARTMENTS:
                flow = ElementaryFlow(name, compartment, within, cas=substance.cas)
                theirs = tables.match(flow, method)
                for indicator, value in shipped.match(flow, method).factors.items():
                    # That table of CML has the IPCC's later values.
                    if theirs.matched_by != "shipped factors" and str(indicator) != "GWP (CML)":
                        assert value == approx(theirs.factors[indicator], rel=0.005), (
                            flow,
                            indicator,
                        )
                        compared += bool(value)
    assert compared > 100


def test_polypropylene_granulate_gives_about_two(workshop, real):
    (found,) = json.loads(workshop.run("datasets", GRANULATE, "--format", "json").stdout)[
        "datasets"
    ]
    warming = {
        item["method"]: item["value"] for item in found["results"] if item["indicator"] == "GWP"
    }
    # It emits 1.670 kg of CO2 and 11.83 g of methane, which the tables count 25 and 28 times.
    assert warming == approx({"TRACI 2.1": 1.966, "CML": 2.001}, abs=0.001)
    sulfate = [item["amount"] for item in found["unmatched"] if item["flow"] == "sulfate to water"]
    assert sulfate[0] == approx(0.00093, rel=0.001)


def test_a_category_that_no_pcr_declares_is_no_fault_of_a_real_table(workshop, real):
    run = workshop.run("datasets", GRANULATE)
    assert (run.exit_code, "unknown-indicator" in run.output) == (0, False)


def by_hand(data, processes):
    """Warming by CAS number and acidification by name, from the files alone."""
    with (data / "elcd/flows.csv").open(encoding="utf-8") as stream:
        flows = {row["flow_uuid"]: row for row in csv.DictReader(stream)}
    with gzip.open(data / "elcd/exchanges.csv.gz", "rt") as stream:
        rows = list(csv.reader(line for line in stream if line[:36] in processes))
    warming = {"124-38-9": 1, "74-82-8": 28, "10024-97-2": 265}
    acid = {"sulfur dioxide": 1.2, "nitrogen dioxide": 0.5, "nitrogen oxides": 0.5, "ammonia": 1.6}
    sums = {process: {"GWP": 0, "AP": 0} for process in processes}
    for process, flow_id, _, amount, _ in rows:
        flow = flows[flow_id]
        if "to air" in flow["compartment"] and flow["name"] != "carbon dioxide (biogenic)":
            sums[process]["GWP"] += float(amount) * warming.get(flow["cas"], 0)
            sums[process]["AP"] += float(amount) * acid.get(flow["name"].lower(), 0)
    return sums


def test_a_whole_declaration_from_elementary_flows(workshop, real):
    nothing = dict.fromkeys("PERM PENRM SM RSF NRSF FW HWD NHWD RWD CRU MFR MER EEE EET".split(), 0)
    corrections = [
        {"dataset": name, "reason": "A test.", "unmatched_accepted": True, "results": nothing | own}
        for name, own in {GRANULATE: {"PENRM": 44}, LORRY: {}, POWER: {}, LANDFILL: {}}.items()
    ]
    workshop.write("datasets/corrections.yaml", {"format": 1, "corrections": corrections})
    content = {
        "format": 1,
        "pcr": "en15804-a1",
        "status": "draft",
        "owner": "example-safety",
        "plants": ["musterstadt"],
        "product": {"name": "Pipe", "description": "A fictional pipe.", "application": "Drains."},
        "declared_unit": "1 m",
        "study": {"period": "2025", "regions": ["Europe"]},
        "background": {"lorry": LORRY, "landfill": LANDFILL},
        "materials": [
            {
                "name": "PP",
                "mass": "2 kg",
                "dataset": GRANULATE,
                "loss": "5%",
                "transport": [{"mode": "lorry", "distance": "300 km"}],
            }
        ],
        "manufacturing_waste": [{"treatment": "landfill"}],
        "processes": [{"name": "Extrusion", "inputs": [{"dataset": POWER, "amount": "1.5 kWh"}]}],
        "end_of_life": [{"treatment": "landfill"}],
    }
    assessment = workshop.assess(workshop.write("declarations/pipe.yaml", content))
    assert assessment.findings == ()
    values = {
        (key.code, column.module): value
        for (key, column), value in assessment.calculation.results.values.items()
    }
    assert len(values) == 25 * 5
    unit = by_hand(real, (GRANULATE, LORRY, POWER, LANDFILL))
    amounts = {
        "A1": {GRANULATE: 2.1},
        "A2": {LORRY: 0.63},
        "A3": {POWER: 1.5, LANDFILL: 0.1},
        "C4": {LANDFILL: 2},
    }
    for module, lines in amounts.items():
        for code in ("GWP", "AP"):
            expected = sum(amount * unit[name][code] for name, amount in lines.items())
            assert values[code, module] == approx(expected, rel=0.002)
    fuels = 42.8405 + 21.4842 + 2.7434 + 2.2783 + 0.0082 + 0.0002
    assert values["PENRE", "A1"] == approx(2.1 * (fuels - 44), rel=1e-4)


@pytest.mark.parametrize(
    ("flow", "code", "factor"),
    [
        (ElementaryFlow("phosphorus", "water", "sea water"), "EP-freshwater", 0),
        (ElementaryFlow("phosphorus", "water", "river"), "EP-freshwater", 1),
        (ElementaryFlow("methane (biogenic)", "air"), "GWP-GHG", 29.8),
        (ElementaryFlow("carbon dioxide (fossil)", "resource"), "GWP-GHG", -1),
    ],
)
def test_a_shipped_factor(workshop, flow, code, factor):
    match = CatalogueFolder(workshop.root).library.factors.match(flow, "EN 15804+A2")
    assert {key.code: value for key, value in match.factors.items()}[code] == factor
