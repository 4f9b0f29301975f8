"""A quick catalogue with one user for each kind of thing that a declaration can read."""

from epdgen.cache import checks
from epdgen.cache.session import Session
from epdgen.cache.watched import WatchedCatalogue
from tests.workshop import TODAY

FILES = {
    "datasets/own.yaml": """format: 1
method: CML
datasets:
  steel: {per: 1 kg, results: {GWP: 2}}
  wood: {per: 1 kg, results: {GWP: 3}}
  glass: {per: 1 kg, results: {GWP: 4}}
  smoke: {per: 1 kg, flows: [{substance: Methane, amount: 2 kg}]}
unit_processes:
  mill: {output: 1 kg, inputs: [{dataset: glass, amount: 2 kg}]}
  kiln: {output: 1 kg, inputs: [{dataset: glass, amount: 3 kg}]}
""",
    "datasets/factors.csv": "method,indicator,unit,flow_name,compartment,flow_unit,factor\n"
    "CML,GWP,kg CO2 eq,Methane,air,kg,25\n",
    "organisations/acme.yaml": """format: 1
name: Acme
plants:
  north: {name: North works, country: DE}
  south: {name: South works, country: FR}
""",
    "organisations/zenith.yaml": "format: 1\nname: Zenith\n",
    "pcrs/own/pack.yaml": "format: 1\nextends: en15804-a1\ntitle: Own PCR\ncitation: Own PCR 1\n",
    "shared/common.yaml": "format: 1\nproduct: {description: Common words}\n",
    "declarations/range.csv": "name,mass\nlight,1\nheavy,2\n",
}
SOURCES = {
    "beam": {"plants": "[north]"},
    "plank": {"dataset": "wood", "plants": "[south]"},
    "pane": {"dataset": "mill", "owner": "zenith"},
    "brick": {"dataset": "kiln", "pcr": "own"},
    "flue": {"dataset": "smoke", "uses": "[common]"},
    "frame": {"dataset": "'epd:beam'"},
    "range": {"mass": "$(mass)", "family": "{name: R, parameters: {mass: kg}, members: range.csv}"},
}
NAMES = {*SOURCES, "light", "heavy"} - {"range"}


def fill(workshop):
    for path in (*workshop.root.glob("datasets/*"), *workshop.root.glob("organisations/*")):
        path.unlink()
    for file, text in FILES.items():
        workshop.write(file, text)
    for name, stated in SOURCES.items():
        keys = {"format": 1, "pcr": "en15804-a1", "status": "imported", "owner": "acme"} | stated
        dataset, mass = keys.pop("dataset", "steel"), keys.pop("mass", "1 kg")
        keys |= {"declared_unit": "1 piece", "product": f"{{name: The {name}}}"}
        keys["materials"] = f"\n  - name: Stuff\n    mass: {mass}\n    dataset: {dataset}"
        text = "".join(f"{key}: {value}\n" for key, value in keys.items())
        workshop.write(f"declarations/{name}.yaml", text)
    return workshop


def edit(workshop, file, old, new):
    """Where there is no `old`, it writes the file."""
    text = (workshop.root / file).read_text() if old else ""
    assert old in text
    workshop.write(file, text.replace(old, new))


def checked_anew(workshop, as_of=TODAY):
    """The names of the declarations that a check does not take from the cache."""
    catalogue = WatchedCatalogue(workshop.root)
    outcomes = checks.check_changed(Session(catalogue, cached=True), catalogue.files, as_of, 1)
    fresh = (file for file, outcome in outcomes.items() if outcome.inputs)
    return {file.rpartition("/")[2].removesuffix(".yaml") for file in fresh}
