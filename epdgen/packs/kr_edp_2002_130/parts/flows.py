"""The life-cycle inventory by phase, and its characterisation."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Contribution
from epdgen.calculate.scope import Scope
from epdgen.document import printing
from epdgen.document.composer import Composer, part
from epdgen.document.structure import Block, Cell, NumberStyle, Table
from epdgen.model.flows import ElementaryFlow, FlowAmount, identity
from epdgen.model.inventory import Emission, Route
from epdgen.model.results import Indicator, total
from epdgen.packs.kr_edp_2002_130.parts.tables import NOTHING, table
from epdgen.pcr.options import Options
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity

_PHASES = {"RM": "RM-MF", "MF": "RM-MF", "USE": "USE", "EOL": "EOL"}
_COLUMNS = ("RM-MF", "USE", "EOL")
_CATEGORIES = {
    "Resource": "Input",
    "Water": "Input",
    "Energy": "Input",
    "Untraceable input": "Input",
    "Product, co-products": "Output",
    "Emissions to air": "Output",
    "Emissions to water": "Output",
    "Emissions to soil": "Output",
    "Waste": "Output",
    "Untraceable output": "Output",
    # A table of exchanges keeps no direction for what is not elementary.
    "Other untraceable flow": "Either",
}
_FIGURES = NumberStyle(digits=3)


def _exchanges(item: Contribution) -> list[FlowAmount] | None:
    """Per filter; None where a dataset has results only."""
    if isinstance(item.line.record, Emission):
        return [FlowAmount(FlowAmount.of(item.line.record).flow, item.multiple)]
    if item.dataset and item.dataset.flows:
        return [FlowAmount(flow, size * item.multiple) for flow, size in item.dataset.flows()]
    return None


def _in_form_unit(size: float, unit: str) -> tuple[float, str]:
    try:
        given = Quantity.of(size, unit)
    except BadValueError:
        return size, unit
    return next(((given.to(each), each) for each in ("kg", "MJ") if given.fits(each)), (size, unit))


def _category(flow: ElementaryFlow, unit: str) -> str:
    if flow.emitted:
        return f"Emissions to {flow.compartment}"
    if not flow.elementary:
        waste = "waste" in f"{flow.compartment} {flow.subcompartment}".lower()
        return "Waste" if waste else "Other untraceable flow"
    if unit == "MJ":
        return "Energy"
    return "Water" if "water" in identity(flow.name, "resource")[0] else "Resource"


def _entries(item: Contribution) -> Iterator[tuple[str, str, float, str]]:
    """Category, name, quantity and unit."""
    line, exchanges = item.line, _exchanges(item)
    for flow, given in exchanges or ():
        size, unit = _in_form_unit(given, flow.unit)
        yield _category(flow, unit), flow.name, size, unit
    converted = _in_form_unit(line.amount.value, line.amount.unit)
    if isinstance(line.record, Route):
        yield (
            "Waste" if exchanges else "Untraceable output",
            f"Waste to {line.record.treatment}",
            *converted,
        )
    elif exchanges is None and item.dataset:
        yield "Untraceable input", item.dataset.name, *converted


def _phase_name(calculation: Calculation, phase: str) -> str:
    return (calculation.pack.modules.get(phase) or calculation.pack.totals[phase]).name


def _figure(composer: Composer, value: float | None) -> str:
    return composer.language.digits(printing.result(value, _FIGURES))


@part("filter-inventory", private=True)
def inventory(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Inputs and outputs per filter by data category, for each phase and for the life cycle. What
    a dataset with results only supplies or treats is untraceable, as is what is cut off."""
    calculation, t = composer.calculation, composer.language
    sums: dict[str, dict[tuple[str, str, str], float]] = defaultdict(lambda: defaultdict(float))
    scope = Scope(calculation)
    entries = [(item.line.module, each) for item in scope.inventory for each in _entries(item)]
    entries += [
        (item.module, ("Untraceable input", item.flow.name, size, unit))
        for item in calculation.omissions
        for size, unit in ((item.kilograms, "kg"), (item.megajoules, "MJ"))
        if size and item.flow.kind == "cut-off"
    ]
    calculated = {_PHASES[module] for module, _ in entries}
    entries.append(
        ("MF", ("Product, co-products", calculation.declaration.product.name, 1, "piece"))
    )
    for module, (category, name, size, unit) in entries:
        for phase in (_PHASES[module], "total"):
            sums[phase][category, name, unit] += size
    typed = {_PHASES.get(column.module, column.module) for _, column in calculation.typed}
    typed = (typed & set(_COLUMNS)) - calculated
    headings = ("Direction", "Data category", "Name", "Unit", "Quantity")
    for phase in (*_COLUMNS, "total"):
        rows: list[Sequence[str]] = []
        for category, way in _CATEGORIES.items():
            in_category = sorted(
                (key[1:], size) for key, size in sums[phase].items() if key[0] == category
            )
            rows += [
                (t(way), t(category), name, unit, _figure(composer, size))
                for (name, unit), size in in_category
            ]
        title = "Life cycle inventory" if phase == "total" else _phase_name(calculation, phase)
        lacking = phase in typed or (phase == "total" and typed)
        notes = ["Results that are typed have no inventory here."] if lacking else []
        yield from table(composer, t(title), headings, rows or [[""] * 5], (4,), notes)


def _terms(
    calculation: Calculation, item: Contribution, indicator: Indicator
) -> Iterator[tuple[tuple[str, str, float | None], float, float | None]]:
    """Name, unit and factor; quantity; result. By flow, unless the dataset states the result."""
    match, value = calculation.catalogue.library.factors.match, item.value(indicator)
    exchanges = _exchanges(item) or []
    factors = [match(flow, indicator.method).factors.get(indicator) or 0 for flow, _ in exchanges]
    results = [size * factor for (_, size), factor in zip(exchanges, factors, strict=True)]
    if value is not None and math.isclose(math.fsum(results), value, rel_tol=1e-9):
        for (flow, given), result in zip(exchanges, results, strict=True):
            size, unit = _in_form_unit(given, flow.unit)
            if result:
                yield (str(flow), unit, float(f"{result / size:.9g}")), size, result
    elif value != 0:
        size, unit = _in_form_unit(item.line.amount.value, item.line.amount.unit)
        factor = float(f"{value / size:.9g}") if value is not None and size else None
        yield (
            (f"{item.dataset.name if item.dataset else item.line.name}*", unit, factor),
            size,
            value,
        )


@part("filter-characterisation", private=True)
def characterisation(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For each category: the flows that have a factor, with quantity and result by phase."""
    calculation, t = composer.calculation, composer.language
    contributions = Scope(calculation).contributions
    phases = (t("Raw materials and manufacturing"), t("Use"), t("End of life"))
    head = (
        (
            Cell(t("Name"), heading=True, rows=2),
            Cell(t("Unit"), heading=True, rows=2),
            Cell(t("Quantity"), heading=True, columns=3),
            Cell(t("Factor"), heading=True, numeric=True, rows=2),
            Cell(t("Result"), heading=True, columns=3),
        ),
        tuple(Cell(name, heading=True, numeric=True) for name in phases * 2),
    )
    for indicator in calculation.pack.all_indicators:
        found: dict[tuple[str, str, float | None], list[tuple[str, float, float | None]]] = {}
        for item in (item for item in contributions if not item.line.listed_only):
            for key, size, result in _terms(calculation, item, indicator):
                found.setdefault(key, []).append((_PHASES[item.line.module], size, result))
        body = []
        for (name, unit, factor), terms in sorted(
            found.items(), key=lambda pair: -math.fsum(abs(term[2] or 0) for term in pair[1])
        ):
            split = [[term for term in terms if term[0] == phase] for phase in _COLUMNS]
            sizes = [
                _figure(composer, total(e[1] for e in entries)) if entries else NOTHING
                for entries in split
            ]
            values = [
                _figure(composer, total(e[2] for e in entries)) if entries else NOTHING
                for entries in split
            ]
            figures = (*sizes, _figure(composer, factor), *values)
            body.append((Cell(name), Cell(unit), *(Cell(text, numeric=True) for text in figures)))
        stated = any(name.endswith("*") for name, *_ in found)
        note = t("*: a dataset that states this result itself, in place of flows.")
        if body:
            title = f"{t(indicator.name)} ({indicator.unit})"
            yield Table(title, head, tuple(body), (note,) if stated else ())
