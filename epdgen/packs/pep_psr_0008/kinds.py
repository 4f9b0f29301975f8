"""The kinds of material, which decide the default routes and the datasets of their waste."""

from dataclasses import dataclass

from epdgen.calculate.families import Family


@dataclass(frozen=True)
class Kind:
    group: str  # in the table of constituent materials
    waste: str  # a key of `_DATASETS`
    rows: tuple[str, ...] = ()  # of Tables 7 and 8; the first that a table has counts
    families: tuple[Family, ...] = ()  # that it can be of; empty if it can be of any


KINDS = {
    "steel": Kind("metals", "inert", ("steel", "metal"), ("metal",)),
    "aluminium": Kind("metals", "inert", ("aluminium", "metal"), ("metal",)),
    "metal": Kind("metals", "inert", ("metal",), ("metal",)),
    "plastic": Kind("plastics", "plastic", ("plastic",), ("plastic",)),
    "elastomer": Kind("plastics", "plastic", ("plastic",), ("plastic",)),
    "film": Kind("plastics", "plastic", ("plastic",), ("plastic",)),
    "strap": Kind("plastics", "plastic", ("plastic",)),
    "paper": Kind("others", "paper", ("paper",), ("paper or wood",)),
    "label": Kind("others", "paper", ("paper",), ("paper or wood", "plastic")),
    "wood": Kind("others", "paper", ("wood",), ("paper or wood",)),
    "mineral": Kind("others", "inert"),
    "electronics": Kind("others", "hazardous"),
}

_TREATMENTS = ("recycling", "energy-recovery", "incineration", "landfill")
_DATASETS = {
    "inert": ("recycling", "incineration-inert", "incineration-inert", "landfill"),
    "plastic": ("recycling", "incineration", "incineration-plastic-no-recovery", "landfill"),
    "paper": (
        "recycling-paper",
        "incineration-paper",
        "incineration-paper-no-recovery",
        "landfill-paper",
    ),
    "hazardous": ("recycling", "incineration-hazardous", "incineration-hazardous", "landfill"),
}


def waste_class(kind: str, hazardous: bool = False) -> str:
    return "hazardous" if hazardous else KINDS[kind].waste if kind in KINDS else ""


def treatment_dataset(waste: str, treatment: str) -> str:
    return dict(zip(_TREATMENTS, _DATASETS.get(waste, ()), strict=False)).get(treatment, "")
