"""Declarations side by side, rescaled by lifespan where their PCR asks for that."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from epdgen.document.structure import Document, main_tables
from epdgen.findings import UsageError
from epdgen.model.results import total


@dataclass(frozen=True)
class Scenario:
    """The reader's use. Lifespans are in any one unit."""

    period: float | None = None
    uses: float | None = None  # of a single-use product in the period
    lifespans: Mapping[str, float] = field(default_factory=dict)  # by declaration
    counts: Mapping[tuple[str, str], float] = field(default_factory=dict)  # and by module


@dataclass(frozen=True)
class Compared:
    declaration: str
    indicator: str
    method: str
    unit: str
    modules: dict[str, float | None]
    total: float | None


def compare(documents: Sequence[Document], scenario: Scenario) -> list[Compared]:
    """The indicators that all share, in the order of the first."""
    _refuse(documents)
    direct = all(item.comparability.single_use for item in documents) and not scenario.lifespans
    rows = [list(_rows(item, _multiples(item, scenario, direct))) for item in documents]
    keyed = [{(row.indicator, row.method, row.unit): row for row in each} for each in rows]
    return [each[key] for key in keyed[0] if all(key in each for each in keyed) for each in keyed]


def _refuse(documents: Sequence[Document]) -> None:
    first = documents[0]
    for document in documents:
        listing, rules = document.listing, document.comparability
        if listing.pcr != first.listing.pcr:
            raise UsageError(f"{first.listing.name} and {listing.name} follow different PCRs.")
        if listing.status == "withdrawn":
            raise UsageError(f"{listing.name} is withdrawn.")
        if rules.refusal:
            raise UsageError(f"{listing.name} cannot be compared. {rules.refusal}")
        if rules.must_match != first.comparability.must_match:
            raise UsageError(f"{first.listing.name} and {listing.name} differ in what must match.")


def _multiples(document: Document, scenario: Scenario, direct: bool) -> dict[str, float]:
    name, rules = document.listing.name, document.comparability
    if not rules.elements:
        return _as_declared(document, scenario)
    main, *replaced = rules.elements
    lifespan = scenario.lifespans.get(name)
    if lifespan:
        ratio = (scenario.period or max(scenario.lifespans.values())) / lifespan
    elif direct:
        ratio = 1.0
    elif rules.single_use and scenario.uses:
        ratio = scenario.uses
    else:
        way = "--uses N, or " if rules.single_use else ""
        raise UsageError(f"Say how long {name} lasts: {way}--lifespan {name}=HOURS.")
    multiples = dict.fromkeys(main.modules, ratio)
    for element in replaced:
        count = scenario.counts.get((name, element.modules[0]))
        if count is None:
            raise UsageError(
                f"Say how many times {name} needs `{element.name}` in its lifespan, the first "
                f"included: --count {name}:{element.modules[0]}=N."
            )
        multiples |= dict.fromkeys(element.modules, ratio * count)
    return multiples


def _as_declared(document: Document, scenario: Scenario) -> dict[str, float]:
    """The modules of the widest total, so that what lies beyond the boundary stays out."""
    if scenario != Scenario():
        raise UsageError(f"{document.listing.pcr_title} compares results as they are declared.")
    columns = [column for table in main_tables(document.sections) for column in table.columns]
    widest = max((column.parts for column in columns if column.total), key=len, default=())
    return dict.fromkeys(widest or (column.module for column in columns), 1.0)


def _rows(document: Document, multiples: Mapping[str, float]) -> Iterator[Compared]:
    for table in main_tables(document.sections):
        for row in table.rows:
            modules = {
                column.module: None if value is None else value * multiples[column.module]
                for column, value in zip(table.columns, row.values, strict=True)
                if column.module in multiples
            }
            added = total(modules.values())
            yield Compared(
                document.listing.name, row.indicator, row.method, row.unit, modules, added
            )
