"""The inventory and its background data, line by line."""

from collections.abc import Iterator

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Contribution
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid, sparse_grid
from epdgen.document.structure import Block
from epdgen.model.inventory import Leg, Loss
from epdgen.model.paths import is_blank, step
from epdgen.model.results import Column
from epdgen.pcr.options import Options
from epdgen.review.parts.cells import BLANK, amount, as_typed, share
from epdgen.review.parts.members import by_member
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
            composer.text(step(entry, key), composer.member(f"{path}.{key}")) or BLANK
            for key in headings
        ]
        for entry in (entries if type(entries) is tuple else (entries,))
    )
    yield from grid(caption, [composer.language(text) for text in headings.values()], rows)


@part("recipe", private=True)
def recipe(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Materials and packaging under their true names and as they were typed, with their suppliers.
    Each member of an average has its own table."""
    t = composer.language
    headings = ("Material", "Component", "Supplier", "CAS number", "Mass", "Loss", "Recycled")
    for title, calculation in by_member(composer, caption):
        declaration = calculation.declaration
        rows = (
            (
                t("{name} (confidential)", name=item.name) if item.confidential else item.name,
                item.component if declaration.components else "",
                item.supplier,
                item.cas,
                as_typed(composer, item.mass),
                _loss(composer, item.loss),
                share(composer, item.recycled.total) if item.node.get("recycled").value else "",
            )
            for item in (*declaration.materials, *declaration.packaging)
        )
        yield from sparse_grid(title, list(map(t, headings)), rows, numeric=(4, 5, 6))


def _loss(composer: Composer, loss: Loss | None) -> str:
    if loss is None:
        return ""
    return as_typed(composer, loss.mass) if loss.mass else share(composer, loss.share)


@part("inventory", private=True)
def inventory(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Every input, emission and waste flow but transport, with its amount and dataset; for each
    member of an average, before weighting. The options `modules` and `flows` narrow it."""
    t = composer.language
    headings = (t("Module"), t("Flow"), t("Role"), t("Amount"), t("Unit"), t("Dataset"), t("Data"))
    for title, calculation in by_member(composer, caption):
        rows = (
            (
                _module(item),
                item.line.name,
                t(item.line.role),
                amount(composer, item.line.amount.value),
                item.line.amount.unit,
                item.dataset.name if item.dataset else BLANK,
                t(item.line.data),
            )
            for item in _chosen(calculation, options)
            if not isinstance(item.line.record, Leg)
        )
        yield from grid(title, headings, rows, numeric=(3,))


@part("transport", private=True)
def transport(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Every leg, with its load, distance, mode and dataset. Its options are the inventory's."""
    t = composer.language
    headings = (t("Module"), t("Load, distance and mode"), t("Amount"), t("Unit"), t("Dataset"))
    for title, calculation in by_member(composer, caption):
        rows = (
            (
                _module(item),
                item.line.name,
                amount(composer, item.line.amount.value),
                item.line.amount.unit,
                item.dataset.name if item.dataset else BLANK,
            )
            for item in _chosen(calculation, options)
            if isinstance(item.line.record, Leg)
        )
        yield from grid(title, headings, rows, numeric=(2,))


@part("datasets", private=True)
def datasets(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each dataset used, with its identifier, version and validity; then its database, year, place
    and factors. Corrections are notes."""
    t = composer.language
    members = composer.calculation.members
    used = {item.id: item for member in members for item in member.datasets}.values()
    rows = (
        (
            t("{name} (illustrative)", name=item.name) if item.illustrative else item.name,
            ", ".join(filter(None, (item.id, item.reference))),
            item.version or t("not stated"),
            t.date(item.valid_until) if item.valid_until else t("not stated"),
        )
        for item in used
    )
    notes = (
        t("{name} is corrected: {reason}", name=item.name, reason=correction.reason)
        for item in used
        for correction in item.corrections
    )
    headings = (t("Dataset"), t("Identifier"), t("Version"), t("Valid until"))
    yield from grid(caption, headings, rows, notes=notes)
    origins = (
        [
            str(value or BLANK)
            for value in (
                item.name,
                as_typed(composer, item.per),
                item.database,
                item.year,
                item.place,
                item.factors,
            )
        ]
        for item in used
    )
    origin_headings = (t("Dataset"), t("Per"), t("Database"), t("Year"), t("Place"), t("Factors"))
    yield from grid(t("What the datasets represent"), origin_headings, origins)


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


def _chosen(calculation: Calculation, options: Options) -> list[Contribution]:
    modules, flows = options.words("modules"), options.words("flows")
    order = {code: at for at, code in enumerate(calculation.pack.modules)}
    chosen = (
        item
        for item in calculation.contributions
        if item.line.amount.value
        and item.line.role not in ("balance", "typed")
        and (not modules or item.line.module in modules)
        and (not flows or item.line.flow in flows)
    )
    return sorted(chosen, key=lambda item: order.get(item.line.module, len(order)))


def flow_name(item: Contribution) -> str:
    return f"{item.member}: {item.line.name}" if item.member else item.line.name


def _module(item: Contribution) -> str:
    return str(Column(item.line.module, item.line.scenario))
