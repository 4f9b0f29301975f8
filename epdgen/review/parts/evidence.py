"""What shows that the inventory is complete and sound."""

from collections.abc import Iterator

from epdgen.calculate.balances import mass_balances
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid
from epdgen.document.structure import Block
from epdgen.pcr.options import Options
from epdgen.review.parts.inventory import amount, flow_name


@part("mass-balances", private=True)
def balances(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """What goes into manufacture and into each unit process, against what comes out."""
    t = composer.language
    rows = (
        (
            t(item.name),
            *(
                amount(composer, kg)
                for kg in (item.inputs, item.products, item.waste, item.emissions)
            ),
            composer.percent(round(item.gap, 9)),
        )
        for item in mass_balances(composer.calculation)
    )
    headings = (t("Process"), t("Inputs"), t("Products"), t("Waste"), t("Emissions"), t("Gap"))
    note = t("In kg: manufacture per declared unit, and a unit process as its data were collected.")
    yield from grid(caption, headings, rows, numeric=range(1, 6), notes=[note])


@part("excluded-flows", private=True)
def excluded_flows(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each flow that is left out, with its mass, its energy and the reason."""
    t = composer.language
    rows = (
        (
            item.module,
            item.flow.name,
            amount(composer, item.kilograms) if item.flow.mass else "–",
            amount(composer, item.megajoules) if item.flow.energy else "–",
            item.flow.reason,
        )
        for item in composer.calculation.omissions
    )
    headings = (t("Module"), t("Flow"), t("Mass (kg)"), t("Energy (MJ)"), t("Reason"))
    yield from grid(caption, headings, rows, numeric=(2, 3))


@part("allocations", private=True)
def allocations(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each use of a unit process, with its allocation and the share that the product bears."""
    t = composer.language
    rows = (
        (
            link.line.module,
            link.process.name or link.line.dataset,
            f"{amount(composer, link.line.amount.value)} {link.line.amount.unit}",
            t(getattr(link.process, "allocation", None) or "–"),
            composer.percent(link.allocated),
        )
        for link in composer.calculation.links
    )
    headings = (t("Module"), t("Process"), t("Amount"), t("Allocation"), t("Share"))
    yield from grid(caption, headings, rows, numeric=(2, 4))


@part("data-sources", private=True)
def data_sources(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """How and when each amount was obtained, where the source says."""
    t = composer.language
    rows = dict.fromkeys(
        (
            flow_name(item),
            t(data.obtained or "–"),
            str(data.year or "–"),
            "; ".join(filter(None, (data.source, data.evidence, data.justification))) or "–",
        )
        for item in composer.calculation.contributions
        if any(((data := item.line.quality).obtained, data.year, data.source, data.evidence))
    )
    yield from grid(caption, (t("Flow"), t("Obtained"), t("Year"), t("Source")), rows)
