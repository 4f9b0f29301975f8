"""The inventory and its background data, line by line."""

from collections.abc import Iterator

from epdgen.calculate.calculation import Contribution
from epdgen.document import printing
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid
from epdgen.document.structure import Block
from epdgen.model.inventory import Leg
from epdgen.model.paths import is_blank, step
from epdgen.model.results import Column
from epdgen.pcr.options import Options
from epdgen.review.report import ReportComposer


@part("form", private=True)
def form(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The list at `path`, a row for each entry. `columns` are its keys, with their headings."""
    assert isinstance(composer, ReportComposer)
    path, columns = options.value("path", str), options.nodes.get("columns")
    headings = {key: node.text for key, node in columns.entries.items()} if columns else {}
    entries = composer.lookup(path)
    if is_blank(entries):
        yield composer.gap(path)
        return
    rows = (
        [
            composer.text(step(entry, key), composer.member(f"{path}.{key}")) or "–"
            for key in headings
        ]
        for entry in (entries if type(entries) is tuple else (entries,))
    )
    yield from grid(caption, [composer.language(text) for text in headings.values()], rows)


@part("recipe", private=True)
def recipe(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Materials and packaging under their true names, with their suppliers."""
    declaration, t = composer.calculation.declaration, composer.language
    rows = (
        (
            t("{name} (confidential)", name=item.name) if item.confidential else item.name,
            item.component,
            item.supplier or "–",
            item.cas or "–",
            amount(composer, item.mass.to("kg")),
        )
        for item in (*declaration.materials, *declaration.packaging)
    )
    headings = (t("Material"), t("Component"), t("Supplier"), t("CAS number"), t("Mass (kg)"))
    yield from grid(caption, headings, rows, numeric=(4,))


@part("inventory", private=True)
def inventory(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Every input, emission and waste flow but transport, with its amount and dataset. The options
    `modules` and `flows` narrow it."""
    t = composer.language
    rows = (
        (
            _module(item),
            flow_name(item),
            t(item.line.role),
            amount(composer, item.line.amount.value),
            item.line.amount.unit,
            item.dataset.name if item.dataset else "–",
            t(item.line.data),
        )
        for item in _chosen(composer, options)
        if not isinstance(item.line.record, Leg)
    )
    headings = (t("Module"), t("Flow"), t("Role"), t("Amount"), t("Unit"), t("Dataset"), t("Data"))
    yield from grid(caption, headings, rows, numeric=(3,))


@part("transport", private=True)
def transport(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Every leg, with its load, distance, mode and dataset. Its options are the inventory's."""
    t = composer.language
    rows = (
        (
            _module(item),
            flow_name(item),
            amount(composer, item.line.amount.value),
            item.line.amount.unit,
            item.dataset.name if item.dataset else "–",
        )
        for item in _chosen(composer, options)
        if isinstance(item.line.record, Leg)
    )
    headings = (t("Module"), t("Load, distance and mode"), t("Amount"), t("Unit"), t("Dataset"))
    yield from grid(caption, headings, rows, numeric=(2,))


@part("datasets", private=True)
def datasets(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each dataset used, with its database, year, place and factors; corrections as notes."""
    used, t = composer.calculation.datasets, composer.language
    rows = (
        (
            t("{name} (illustrative)", name=item.name) if item.illustrative else item.name,
            *(
                str(value or "–")
                for value in (item.per, item.database, item.year, item.place, item.factors)
            ),
        )
        for item in used
    )
    notes = (
        t("{name} is corrected: {reason}", name=item.name, reason=correction.reason)
        for item in used
        for correction in item.corrections
    )
    headings = (t("Dataset"), t("Per"), t("Database"), t("Year"), t("Place"), t("Factors"))
    yield from grid(caption, headings, rows, notes=notes)


@part("methods", private=True)
def methods(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each impact indicator, with its unit and its characterisation method."""
    t = composer.language
    rows = (
        (item.code, t(item.name), item.unit, item.method)
        for item in composer.calculation.results.indicators
        if item.impact
    )
    yield from grid(caption, (t("Indicator"), t("Name"), t("Unit"), t("Method")), rows)


def _chosen(composer: Composer, options: Options) -> list[Contribution]:
    modules, flows = options.words("modules"), options.words("flows")
    order = {code: at for at, code in enumerate(composer.calculation.pack.modules)}
    chosen = (
        item
        for item in composer.calculation.contributions
        if (not modules or item.line.module in modules) and (not flows or item.line.flow in flows)
    )
    return sorted(chosen, key=lambda item: order.get(item.line.module, len(order)))


def flow_name(item: Contribution) -> str:
    return f"{item.member}: {item.line.name}" if item.member else item.line.name


def _module(item: Contribution) -> str:
    return str(Column(item.line.module, item.line.scenario))


def amount(composer: Composer, value: float) -> str:
    return composer.language.digits(printing.plain(value, 4))
