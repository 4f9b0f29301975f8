"""What the certificate derives."""

import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.document.composer import Composer, part
from epdgen.document.parts.content import public_name
from epdgen.document.parts.results import result_tables
from epdgen.document.structure import Block, Fact, Facts
from epdgen.model.inventory import Route
from epdgen.packs.kr_edp_2002_130.formulas import is_default
from epdgen.pcr.options import Options


@part("filter-main-materials")
def main_materials(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each material's share of the weight, the largest first."""
    masses: dict[str, float] = {}
    for item in composer.calculation.declaration.materials:
        name = public_name(composer, item)
        masses[name] = masses.get(name, 0) + item.mass.to("kg")
    if all_mass := math.fsum(masses.values()):
        ranked = sorted(masses.items(), key=lambda pair: -pair[1])
        text = "; ".join(f"{name} {composer.percent(mass / all_mass)}" for name, mass in ranked)
        yield Facts((Fact(composer.language("Main materials (wt.%)"), text),))


@part("filter-results")
def results(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The six categories in the certificate's four columns, with notes on what they rest on."""
    calculation, t = composer.calculation, composer.language
    columns = tuple(item for item in calculation.results.columns if item.module not in ("RM", "MF"))
    notes = [
        t(
            "Transport before shipping is in the raw materials phase. "
            "Transport to the customer and after use is left out (§3.3.2)."
        )
    ]
    use = [value for (_, at), value in calculation.results.values.items() if at.module == "USE"]
    if use and not any(use):
        notes.append(t("The use phase is zero: the rules for air filters define none."))
    if any(
        isinstance(line.record, Route) and is_default(line.record) for line in calculation.lines
    ):
        notes.append(
            t("Without data of its own, a material's end of life is the default of §3.3.1.3.2.")
        )
    for table in result_tables(composer, replace(calculation.results, columns=columns)):
        named = tuple(
            replace(item, label=item.name, total=item.module == "total") for item in table.columns
        )
        yield replace(
            table, caption=t("Per filter"), columns=named, notes=(*table.notes, " ".join(notes))
        )
