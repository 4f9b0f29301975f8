"""Table 5's figures: calculated, or else as the source states them, or else unknown."""

import math
from dataclasses import dataclass
from typing import Literal

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.quality import data_shares
from epdgen.calculate.variation import Grouping, groups, variation
from epdgen.model.results import Indicator

PRODUCT_STAGE = "A1-A3"
_WARMING = Indicator("GWP-total", "EN 15804+A2", "", "")


@dataclass(frozen=True)
class WarmingShares:
    """Named as the keys of `details.table_5` are."""

    specific_data: float | None
    products: float | None
    sites: float | None


def spans(calculation: Calculation) -> dict[str, list[str]]:
    """What the table asks about: A1-A3, and each declared B module but B1."""
    declared = calculation.declared_modules
    found = {code: [code] for code in declared if code[0] == "B" and code != "B1"}
    return {PRODUCT_STAGE: ["A1", "A2", "A3"], **found} if "A1" in declared else found


def derived(calculation: Calculation, span: str) -> WarmingShares:
    modules = spans(calculation)[span]
    cells = (cell for each in calculation.members for cell in each.typed)
    typed = any(indicator == _WARMING and column.module in modules for indicator, column in cells)
    shares = None if typed else data_shares(calculation, _WARMING, modules)
    return WarmingShares(
        shares["specific"] if shares else None,
        _variation(calculation, modules, "product"),
        _variation(calculation, modules, "plant"),
    )


def printed(calculation: Calculation, span: str) -> WarmingShares:
    details = calculation.declaration.details
    rows = [row.values for row in details["table_5"] or () if row["module"].upper() == span]
    stated = dict(rows[0]) if rows else {}
    if span == PRODUCT_STAGE and details["specific_share"]:
        stated.setdefault("specific_data", details["specific_share"]["share"])
    figures = vars(derived(calculation, span)).items()
    return WarmingShares(*(stated.get(key) if value is None else value for key, value in figures))


def _variation(
    calculation: Calculation, modules: list[str], key: Literal["product", "plant"]
) -> float | None:
    by = _grouping(calculation, key)
    found = variation(calculation, _WARMING, modules, by) if by else None
    return found.deviation if found and math.isfinite(found.deviation) else None


def _grouping(calculation: Calculation, key: Literal["product", "plant"]) -> Grouping | None:
    """What tells the products or the sites apart; nothing where only some of them have results."""
    named = groups(calculation, key)
    sources = (each.declaration for each in (calculation, *calculation.members))
    sites = {plant.name for source in sources for plant in source.plants}
    if len(named) > 1:
        return None if "" in named or (key == "plant" and len(named) < len(sites)) else key
    if len(groups(calculation, "manufacturer")) > 1:
        return "manufacturer"
    if key == "plant":
        return key if len(sites) == 1 else None
    # Members that are other sources, and name neither product nor plant, may be any products.
    unnamed = [item for item in calculation.variants if str(item.member) == item.member.declaration]
    return "member" if unnamed else key
