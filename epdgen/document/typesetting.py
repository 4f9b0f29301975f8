"""Units and formulas as they are set in print. Sources and machine formats keep them plain."""

import re
from functools import lru_cache

_FORMULAS = {
    "CO2": "CO₂",
    "SO2": "SO₂",
    "PO4": "PO₄",
    "C2H4": "C₂H₄",
    "CH4": "CH₄",
    "N2O": "N₂O",
    "NO2": "NO₂",
    "NO3": "NO₃",
    "O3": "O₃",
    "H+": "H⁺",
}
_POWERS = {"2": "²", "3": "³"}
_LENGTH = "(?:[mcdk]?m|ft|in|Nm)"
# The first branch passes over a label's slots.
_NOTATION = re.compile(
    rf"\{{[^{{}}]*\}}|(?<![\w.-])(?:(?P<formula>{'|'.join(map(re.escape, _FORMULAS))})"
    rf"|(?P<length>{_LENGTH})\^?(?P<power>[23]))(?![\w+])"
)
_UNIT = re.compile(rf"(?:(?:k?g|t|lb|mol|MJ|k?Wh?)[ /*]|{_LENGTH}\^?[23]\b)[\w /*+.-]{{0,16}}")


@lru_cache(maxsize=4096)
def typeset(text: str) -> str:
    """For epdgen's and a pack's own words. What an author writes stays as it was typed."""
    return _NOTATION.sub(_set, text)


def typeset_unit(unit: str) -> str:
    return typeset(unit).replace("*", "·")


def typeset_if_unit(text: str) -> str:
    """For a cell, which may hold a unit or an author's words."""
    return typeset_unit(text) if _UNIT.fullmatch(text) else text


def _set(found: re.Match[str]) -> str:
    if found["formula"]:
        return _FORMULAS[found["formula"]]
    return found["length"] + _POWERS[found["power"]] if found["length"] else found[0]
