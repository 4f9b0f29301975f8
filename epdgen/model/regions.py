"""What the free text of `study.regions` is taken to mean."""

import re

_NORTH_AMERICA = {"north america", "us", "usa", "united states", "ca", "canada", "mx", "mexico"}
_WIDER = {"global", "world", "worldwide", "glo", "americas"}


def in_north_america(region: str) -> bool:
    """By name or ISO 3166 code. A region that is not recognised lies outside."""
    return all(name in _NORTH_AMERICA for name in _names(region))


def reaches_north_america(region: str) -> bool:
    return any(name in _NORTH_AMERICA | _WIDER for name in _names(region))


def _names(region: str) -> list[str]:
    """One entry may name several, like `U.S. and Canada`."""
    return [_plain(part.strip()) for part in re.split(r",? and |[,&/]", region)]


def _plain(region: str) -> str:
    return region.lower().replace(".", "").partition("-")[0].removesuffix(" of america")
