"""Rules on the inventory and its data."""

from collections.abc import Iterator

from epdgen.calculate.allocation import measure
from epdgen.calculate.calculation import Calculation, Contribution, Line, Link
from epdgen.calculate.cut_off import input_mass
from epdgen.calculate.quality import electricity_uses
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed
from epdgen.model.inventory import Emission, UnitProcess
from epdgen.model.results import Indicator, total
from epdgen.packs.astm_sfrm.formulas import recovered_share
from epdgen.source.numbers import parse_share

_GRIDS = ("US-East", "US-West", "US-TX", "US-HI", "US-AK", "CA-East", "CA-West")
_FOSSIL, _MINERAL, _GROWN = (
    Indicator(code, "ASTM SFRM", "", "") for code in ("PE-fossil", "NRMR", "RMR")
)
_FEEDSTOCK = Indicator("PENRM", "inventory", "", "")


@rule("sfrm-plant-electricity", needs="sound results")
def plant_electricity(case: Case) -> Iterator[Problem]:
    """A calculated A3 holds the plant's electricity, bought or generated, with its kind."""
    for own in case.calculation.members:
        calculated = any(item.dataset and item.line.module == "A3" for item in own.contributions)
        if calculated and not any(use.line.module == "A3" for use in electricity_uses(own)):
            yield Problem(
                own.declaration.at("processes"),
                "A3 has no electricity.",
                "Add it, with `electricity: {kind, market}` on the input or on its dataset.",
            )


@rule("sfrm-interconnection", needs="results")
def interconnection(case: Case) -> Iterator[Problem]:
    """A production mix in the United States or Canada is that of an interconnection, Hawaii or
    Alaska: US-East, US-West, US-TX, US-HI, US-AK, CA-East or CA-West."""
    for use in electricity_uses(case.calculation):
        market = use.electricity.market.upper()
        regional = use.electricity.kind == "production" and market.startswith(("US-", "CA-"))
        if regional and market not in map(str.upper, _GRIDS):
            yield Problem(
                use.line.record.at("electricity"),
                f"`{use.line.name}` is the production mix of {use.electricity.market}.",
                f"Use its consumption mix, or the production mix of {listed(_GRIDS, 'or')}.",
            )


@rule("sfrm-data-labels", needs="sound results")
def data_labels(case: Case) -> Iterator[Problem]:
    """A process's own amounts say how they were obtained (measured is the PCR's direct, and
    calculated its indirect), in which year and over how many months."""
    seen = set()
    for line in (item.line for item in case.calculation.contributions):
        lacking = [key for key in ("obtained", "year", "months") if not getattr(line.quality, key)]
        own = line.process and not getattr(line.process, "mix", None)
        if own and lacking and line.role in ("input", "emission") and id(line.process) not in seen:
            seen.add(id(line.process))
            yield Problem(
                (line.process or line.record).at("data"),
                f"The data of `{line.name}` lack {listed(f'`{key}`' for key in lacking)}.",
                "Give the process `data: {obtained: measured, year: 2025, months: 12}` or so.",
            )


@rule("sfrm-data-sources", reads=("study.databases",), needs="sound results")
def data_sources(case: Case) -> Iterator[Problem]:
    """Each dataset names its database, or its owner, and its year. Typed results name their
    databases."""
    for item in case.calculation.datasets:
        if not ((item.database or item.owner) and item.year):
            message = f"The dataset `{item.id}` does not say where and when it was published."
            yield Problem(item.at, message, "Give its `database` or `owner`, and its `year`.")
    if any(own.typed for own in case.calculation.members) and not case.declaration.study.databases:
        place = case.declaration.study.at("databases")
        yield Problem(place, "No database is named.", "Give `study.databases`, with their years.")


@rule("sfrm-no-credits", needs="results", waivable=False)
def no_credits(case: Case) -> Iterator[Problem]:
    """What becomes of waste once it is a resource again belongs to the next product, so nothing is
    deducted for it."""
    for line in case.calculation.lines:
        if line.role == "avoided":
            message = f"`{line.name}` takes a credit for what belongs to another product."
            yield Problem(line.record.at(), message, "Take it out, or allocate to a co-product.")


@rule("sfrm-recovered-inputs", needs="sound results")
def recovered_inputs(case: Case) -> Iterator[Problem]:
    """A recycled or recovered material carries only its reprocessing, and is no material resource.
    So the dataset of a wholly recovered one takes less than that mass from nature."""
    for item in Scope(case.calculation).inventory:
        recycled, mass = getattr(item.line.record, "recycled", None), input_mass(item)
        taken = total(map(item.value, (_MINERAL, _GROWN)))
        if recycled and recycled.total >= 1 and mass and taken and taken >= mass * (1 - 1e-9):
            yield Problem(
                item.line.record.at("dataset"),
                f"This material is wholly recovered, but `{item.line.dataset}` takes "
                f"{taken / mass:.3g} kg of resources for each kg.",
                "Use a dataset of its reprocessing alone.",
            )


@rule("sfrm-secondary-fuels", needs="sound results")
def secondary_fuels(case: Case) -> Iterator[Problem]:
    """Burning a recovered fuel has emissions: in its dataset, or among those of its process, with
    `combustion: true`."""
    impacts = [item for item in case.results.indicators if item.impact]
    for item in Scope(case.calculation).inventory:
        line = item.line
        emitted: tuple[Emission, ...] = line.process.emissions if line.process else ()
        counted = any(map(item.factors.get, impacts)) or any(each.combustion for each in emitted)
        if recovered_share(line) and not counted:
            message = f"Burning `{line.name}` causes nothing in these results."
            yield Problem(line.record.at(), message, "Add its emissions to the process.")


@rule("sfrm-feedstock", needs="sound results", waivable=False)
def feedstock(case: Case) -> Iterator[Problem]:
    """A dataset's fossil energy includes its feedstock: where it also gives PENRM, PE-fossil is no
    less."""
    for item in case.calculation.contributions:
        fossil, held = item.factors.get(_FOSSIL), item.factors.get(_FEEDSTOCK)
        if item.dataset and fossil is not None and held and fossil < held:
            yield Problem(
                item.dataset.at,
                f"`{item.dataset.id}` holds {held:g} MJ of feedstock, "
                f"but its PE-fossil is {fossil:g} MJ.",
                "Count the feedstock under PE-fossil.",
            )


@rule("sfrm-allocation", reads=("details.allocation_alternatives",), needs="sound results")
def allocation(case: Case) -> Iterator[Problem]:
    """Where a unit process's products give another basis for allocation, and that moves an impact
    by more than `most`, the EPD declares the alternatives."""
    if case.declaration.details["allocation_alternatives"]:
        return
    most = case.options.value("most", parse_share)
    for own in case.calculation.members:
        for link in own.links:
            moves = list(_other_allocations(own, link))
            share, basis, code = max(moves, default=(0.0, "", ""))
            if share > most + 1e-12:
                yield Problem(
                    link.process.at("allocation"),
                    f"Allocating by {basis} instead would move {code} by {share:.1%}.",
                    "Analyse it in `report.sensitivity`, and declare the approaches in "
                    "`details.allocation_alternatives`.",
                )


def _other_allocations(own: Calculation, link: Link) -> Iterator[tuple[float, str, str]]:
    process, scope = link.process, Scope(own)
    if not (isinstance(process, UnitProcess) and process.products and link.allocated):
        return
    name = own.declaration.background.get(link.line.dataset, link.line.dataset)
    ours = process.products[name.rpartition("/")[2]]
    borne = [item for item in scope.contributions if _comes_from(item, link.line, process)]
    for basis in ("mass", "count", "area", "volume", "energy", "value"):
        whole = total(measure(output, basis) for output in process.products.values())
        for indicator in own.results.indicators if whole else ():
            part, result = total(item.value(indicator) for item in borne), scope.result(indicator)
            if indicator.impact and whole and part and result:
                ratio = (measure(ours, basis) or 0) / whole / link.allocated
                yield abs(part * (ratio - 1) / result), basis, indicator.code


def _comes_from(item: Contribution, booked: Line, process: UnitProcess) -> bool:
    line: Line | None = item.line
    while line and line.process is not process and line.parent is not booked:
        line = line.parent
    return line is not None
