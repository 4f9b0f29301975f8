"""Which of the PSR's markets a region or a mix of electricity lies in."""

import re

from epdgen.model.regions import in_north_america

_FRANCE = {"fr", "fra", "france", "metropolitan france", "france métropolitaine"}
_EUROPE = {"europe", "european union", "union européenne", "eu27", "eu28", "rer"} | set(
    "eu ue ad al at ba be bg by ch cy cz de dk ee el es fi gb gr hr hu ie is it li lt lu lv mc md "
    "me mk mt nl no pl pt ro rs se si sk sm ua uk xk".split()
)
_TRANSCONTINENTAL = {"ru", "tr"}


def market_of(region: str) -> str:
    """`france`, `europe` or `other`; empty for a name that is not recognised."""
    name = region.strip().lower().partition("-")[0]
    if name in _FRANCE:
        return "france"
    if name in _EUROPE:
        return "europe"
    is_country = re.fullmatch("[a-z]{2}", name) and name not in _TRANSCONTINENTAL
    return "other" if is_country or in_north_america(region) else ""
