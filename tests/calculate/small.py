"""A source, its datasets and its pack, all small enough to calculate by hand."""

DATASETS = """format: 1
method: CML
datasets:
  resin: {per: 2 kg, results: {GWP: 6, PERE: 2, PERM: 4}}
  heat: {per: 1 MJ, results: {GWP: 0.1, PERE: 1, PERM: 0}}
  truck: {per: 1 t*km, results: {GWP: 0.2, PERE: 0, PERM: 0}}
  burner: {per: 1 kg, results: {GWP: 2, PERE: 0, PERM: 0}}
  sorter: {per: 1 kg, results: {GWP: 0.5, PERE: 0, PERM: 0}}
  lumped: {per: 1 kg, results: {GWP: 1, PERT: 5}}
  newer: {per: 1 kg, factors: 2016, results: {GWP: 1, PERE: 0, PERM: 0}}
  older: {per: 1 kg, factors: 2012, results: {GWP: 1, PERE: 0, PERM: 0}}
"""
PACK = """format: 1
extends: en15804-a1
indicators: {impacts: {required: [GWP]}, resources: {required: [PERE, PERM, PERT]}, outputs: }
required:
rules: {mandatory-modules: , content-covers-mass: }
"""
TRUCK = [{"mode": "truck", "distance": "100 km"}]
SOURCE = {
    "format": 1,
    "pcr": "small",
    "status": "draft",
    "declared_unit": "1 piece",
    "materials": [{"name": "Resin", "mass": "4 kg", "dataset": "resin", "transport": TRUCK}],
    "processes": [{"name": "Curing", "inputs": [{"dataset": "heat", "amount": "1 kWh"}]}],
    "distribution": [{"mode": "truck", "distance": "500 km"}],
    "end_of_life": [
        {"treatment": "incineration", "share": "75%", "dataset": "burner", "transport": TRUCK},
        {"treatment": "recycling", "share": "25%", "dataset": "sorter"},
    ],
}
