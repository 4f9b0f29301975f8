"""What the free text of `study.regions` is taken to mean."""

_NORTH_AMERICA = {"north america", "us", "usa", "united states", "ca", "canada", "mx", "mexico"}
_WIDER = {"global", "world", "worldwide", "glo", "americas"}


def in_north_america(region: str) -> bool:
    """By name or ISO 3166 code. A region that is not recognised lies outside."""
    return _plain(region) in _NORTH_AMERICA


def reaches_north_america(region: str) -> bool:
    return _plain(region) in _NORTH_AMERICA | _WIDER


def _plain(region: str) -> str:
    return region.lower().replace(".", "").partition("-")[0].removesuffix(" of america")
