"""What shows that the inventory is complete and sound."""

from collections.abc import Iterator

from epdgen.calculate.balances import mass_balances
from epdgen.calculate.life_cycle_balances import balances
from epdgen.calculate.methods import methods_used
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid, sparse_grid
from epdgen.document.structure import Block
from epdgen.model.results import total
from epdgen.pcr.options import Options
from epdgen.review.parts.cells import BLANK, amount, measured, share
from epdgen.review.parts.inventory import flow_name
from epdgen.review.parts.members import by_member

_CARBON = (
    "Biogenic carbon is GWP-biogenic times 12/44. Methane, as from a landfill, warms more than its "
    "carbon weighs, and supply chains add their own, so more may seem to leave than enters."
)


@part("mass-balances", private=True)
def process_balances(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """What goes into manufacture and into each unit process, against what comes out."""
    t = composer.language
    headings = (t("Process"), t("Inputs"), t("Products"), t("Waste"), t("Emissions"), t("Gap"))
    note = t("In kg: manufacture per declared unit, and a unit process as its data were collected.")
    for title, calculation in by_member(composer, caption):
        rows = (
            (
                t(item.name),
                *(
                    amount(composer, kg)
                    for kg in (item.inputs, item.products, item.waste, item.emissions)
                ),
                share(composer, item.gap),
            )
            for item in mass_balances(calculation)
        )
        yield from grid(title, headings, rows, numeric=range(1, 6), notes=[note])


@part("balances", private=True)
def life_cycle_balances(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The mass, biogenic carbon, energy in materials and secondary material that enter one declared
    unit, against what leaves it, in each scenario and each member."""
    t = composer.language
    headings = list(map(t, ("Balance", "Scenario", "Unit", "Enters", "Leaves", "Difference")))
    for title, calculation in by_member(composer, caption):
        found = balances(calculation)
        everywhere = t("All") if any(item.scenario for item in calculation.results.columns) else ""
        rows = (
            (
                t(item.name),
                item.scenario or everywhere,
                item.unit,
                amount(composer, item.enters),
                amount(composer, item.leaves),
                amount(composer, total((item.enters, -item.leaves)) or 0.0)
                if item.complete
                else t("open"),
            )
            for item in found
        )
        notes = []
        if not all(item.complete for item in found):
            notes.append(t("Open: the declared modules do not tell how much leaves."))
        if any(item.subject == "carbon" for item in found):
            notes.append(t(_CARBON))
        yield from sparse_grid(title, headings, rows, numeric=(3, 4, 5), notes=notes)


@part("chosen-methods", private=True)
def chosen_methods(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The method that was applied, wherever practice accepts several."""
    t = composer.language
    rows = ((t(topic), t(sentence)) for topic, sentence in methods_used(composer.calculation))
    yield from grid(caption, (t("Topic"), t("Method applied")), rows, named_rows=True)


@part("excluded-flows", private=True)
def excluded_flows(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each flow that is left out, with its mass, its energy and the reason."""
    t = composer.language
    headings = (t("Module"), t("Flow"), t("Mass (kg)"), t("Energy (MJ)"), t("Reason"))
    for title, calculation in by_member(composer, caption):
        rows = (
            (
                item.module,
                item.flow.name,
                amount(composer, item.kilograms) if item.flow.mass else BLANK,
                amount(composer, item.megajoules) if item.flow.energy else BLANK,
                item.flow.reason,
            )
            for item in calculation.omissions
        )
        yield from grid(title, headings, rows, numeric=(2, 3))


@part("allocations", private=True)
def allocations(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each use of a unit process, with its allocation and the share that the product bears."""
    t = composer.language
    headings = (t("Module"), t("Process"), t("Amount"), t("Allocation"), t("Share"))
    for title, calculation in by_member(composer, caption):
        rows = (
            (
                link.line.module,
                link.process.name or link.line.dataset,
                measured(composer, link.line.amount),
                t(getattr(link.process, "allocation", None) or BLANK),
                share(composer, link.allocated),
            )
            for link in calculation.links
            if link.line.amount.value
        )
        yield from grid(title, headings, rows, numeric=(2, 4))


@part("data-sources", private=True)
def data_sources(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """How and when each amount was obtained, where the source says."""
    t = composer.language
    rows = dict.fromkeys(
        (
            flow_name(item),
            t(data.obtained or BLANK),
            str(data.year or BLANK),
            "; ".join(filter(None, (data.source, data.evidence, data.justification))) or BLANK,
        )
        for item in composer.calculation.contributions
        if any(((data := item.line.quality).obtained, data.year, data.source, data.evidence))
    )
    yield from grid(caption, (t("Flow"), t("Obtained"), t("Year"), t("Source")), rows)
