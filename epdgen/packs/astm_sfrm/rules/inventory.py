"""Rules on the inventory and its data."""

import math
import re
from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.calculate.allocation import measure
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.cut_off import input_mass
from epdgen.calculate.ledger import Contribution, Line, Link
from epdgen.calculate.quality import electricity_uses
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.check.rules.activity import required_input
from epdgen.findings import listed
from epdgen.model.inventory import Emission, UnitProcess
from epdgen.model.results import Indicator, total
from epdgen.packs.astm_sfrm.formulas import recovered_share
from epdgen.source.numbers import parse_share

_GRIDS = ("US-East", "US-West", "US-TX", "US-HI", "US-AK", "CA-East", "CA-West")
_STATE = re.compile(r", ([A-Z]{2})(?= \d{5}| [A-Z]\d[A-Z]|,|$)")
_FOSSIL, _MINERAL, _GROWN = (
    Indicator(code, "ASTM SFRM", "", "") for code in ("PE-fossil", "NRMR", "RMR")
)
_FEEDSTOCK = Indicator("PENRM", "inventory", "", "")


@rule("sfrm-plant-electricity", needs="sound results", each_member=True)
def plant_electricity(case: Case) -> Iterator[Verdict]:
    """A calculated A3 holds the plant's electricity, bought or generated. The options are those of
    `required-input`."""
    yield from required_input(case)


@rule("sfrm-exclusions", needs="sound results", each_member=True)
def exclusions(case: Case) -> Iterator[Verdict]:
    """What is set outside the boundary, as capital goods, personnel or administration, takes less
    energy than the manufacture that is modelled."""
    calculation = case.calculation
    lines = (item.line for item in Scope(calculation, ["A3"]).inventory)
    energies = [line for line in lines if line.role == "input" and line.amount.fits("MJ")]
    # As primary energy, which an exclusion is stated in, electricity is about three times as much.
    modelled = math.fsum(
        line.amount.to("MJ") * (3 if inference.is_electricity(calculation, line) else 1)
        for line in energies
    )
    for item in (item for item in calculation.omissions if item.flow.kind != "cut-off"):
        if energies and item.megajoules > modelled:
            yield Problem(
                item.flow.at("kind"),
                f"`{item.flow.name}` ({item.flow.energy}) is set aside as {item.flow.kind}, "
                "but takes more energy than all of manufacture.",
                "Model it if it serves production.",
            )
    yield ForVerifier("Confirm that only what §6.2 lists is set outside the boundary.")


@rule("sfrm-interconnection", needs="results")
def interconnection(case: Case) -> Iterator[Verdict]:
    """A production mix in the United States or Canada is that of an interconnection, Hawaii or
    Alaska: US-East, US-West, US-TX, US-HI, US-AK, CA-East or CA-West. In A3, a state or province is
    one that a plant's address names."""
    addresses = [_STATE.findall(plant.address) for plant in case.declaration.plants]
    countries = {plant.country.upper() for plant in case.declaration.plants}
    states = [state for found in addresses for state in found if state != "US"]
    for use in electricity_uses(case.calculation):
        market = use.electricity.market.upper()
        regional = use.electricity.kind == "production" and market.startswith(("US-", "CA-"))
        if regional and market not in map(str.upper, _GRIDS):
            yield Problem(
                use.line.record.at("electricity"),
                f"`{use.line.name}` is the production mix of {use.electricity.market}.",
                f"Use its consumption mix, or the production mix of {listed(_GRIDS, 'or')}.",
            )
        elif use.line.module != "A3" or not re.fullmatch(r"(?:US|CA)-[A-Z]{2}", market):
            yield ForVerifier(f"Confirm that `{use.line.name}` is the mix of its user's region.")
        elif market[3:] in states:
            yield Met(f"The market of `{use.line.name}`", market, "a plant's state or province")
        elif states and all(addresses) and market[:2] in countries:
            yield Problem(
                use.line.record.at("electricity"),
                f"`{use.line.name}` is the mix of {market}, but the plant is in "
                f"{listed(states, 'or')}.",
                "Use the consumption mix of the plant's region.",
                severity="warning",
            )
        else:
            yield ForVerifier(f"Confirm that the plant is in {market}.")


@rule("sfrm-data-labels", needs="sound results")
def data_labels(case: Case) -> Iterator[Verdict]:
    """A process's own amounts say how they were obtained (measured is the PCR's direct, and
    calculated its indirect), in which year and over how many months."""
    seen = set()
    for line in (item.line for item in case.calculation.contributions):
        lacking = [key for key in ("obtained", "year", "months") if not getattr(line.quality, key)]
        collected = line.process and not getattr(line.process, "mix", None)
        if not collected or line.role not in ("input", "emission") or id(line.process) in seen:
            continue
        if not lacking:
            yield Met(f"The data of `{line.name}`", str(line.quality.obtained), "a label")
        else:
            seen.add(id(line.process))
            yield Problem(
                (line.process or line.record).at("data"),
                f"The data of `{line.name}` lack {listed(f'`{key}`' for key in lacking)}.",
                "Give the process `data: {obtained: measured, year: 2025, months: 12}` or so.",
            )
    yield from case.typed_results()


@rule("sfrm-data-sources", reads=("study.databases",), needs="sound results")
def data_sources(case: Case) -> Iterator[Verdict]:
    """Each dataset names its database, or its owner, and its year. Typed results name their
    databases."""
    for item in case.calculation.datasets:
        if (item.database or item.owner) and item.year:
            yield Met(f"`{item.id}`", f"{item.database or item.owner}, {item.year}", "both named")
        else:
            message = f"The dataset `{item.id}` does not say where and when it was published."
            yield Problem(item.at, message, "Give its `database` or `owner`, and its `year`.")
    if (
        any(each.typed for each in case.calculation.members)
        and not case.declaration.study.databases
    ):
        place = case.declaration.study.at("databases")
        yield Problem(place, "No database is named.", "Give `study.databases`, with their years.")
    yield from case.typed_results()


@rule("sfrm-no-credits", needs="results", waivable=False)
def no_credits(case: Case) -> Iterator[Verdict]:
    """What becomes of waste once it is a resource again belongs to the next product, so nothing is
    deducted for it."""
    for line in case.calculation.lines:
        if line.role == "avoided":
            message = f"`{line.name}` takes a credit for what belongs to another product."
            yield Problem(line.record.at(), message, "Take it out, or allocate to a co-product.")
    yield ForVerifier("Confirm that the waste datasets stop at the end of waste, with no credit.")


@rule("sfrm-recovered-inputs", needs="sound results", each_member=True)
def recovered_inputs(case: Case) -> Iterator[Verdict]:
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
    yield ForVerifier("Confirm that each recovered material carries only its reprocessing.")


@rule("sfrm-secondary-fuels", needs="sound results")
def secondary_fuels(case: Case) -> Iterator[Verdict]:
    """Burning a recovered fuel has emissions: in its dataset, or among those of its process, with
    `combustion: true`."""
    impacts = [item for item in case.results.indicators if item.impact]
    for item in Scope(case.calculation).inventory:
        line = item.line
        emitted: tuple[Emission, ...] = line.process.emissions if line.process else ()
        counted = any(map(item.factors.get, impacts)) or any(each.combustion for each in emitted)
        if recovered_share(case.calculation, line) and not counted:
            message = f"Burning `{line.name}` causes nothing in these results."
            yield Problem(line.record.at(), message, "Add its emissions to the process.")
    yield ForVerifier("Confirm that the emissions of any recovered fuel are complete.")


@rule("sfrm-feedstock", needs="sound results", waivable=False, each_member=True)
def feedstock(case: Case) -> Iterator[Verdict]:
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
    yield ForVerifier("Confirm that the datasets count feedstock under PE-fossil.")


@rule("sfrm-allocation", reads=("details.allocation_alternatives",), needs="sound results")
def allocation(case: Case) -> Iterator[Verdict]:
    """Where a unit process's products give another basis for allocation, and that moves an impact
    by more than `most`, the EPD declares the alternatives."""
    yield ForVerifier("Judge whether another way to allocate would move an impact by over 20%.")
    if case.declaration.details["allocation_alternatives"]:
        return
    most = case.options.value("most", parse_share)
    for member in case.calculation.members:
        for link in member.links:
            moves = list(_other_allocations(member, link))
            share, basis, code = max(moves, default=(0.0, "", ""))
            if share > most + 1e-12:
                yield Problem(
                    link.process.at("allocation"),
                    f"Allocating by {basis} instead would move {code} by {share:.1%}.",
                    "Analyse it in `report.sensitivity`, and declare the approaches in "
                    "`details.allocation_alternatives`.",
                )


def _other_allocations(member: Calculation, link: Link) -> Iterator[tuple[float, str, str]]:
    process, scope = link.process, Scope(member)
    if not (isinstance(process, UnitProcess) and process.products and link.allocated):
        return
    name = member.declaration.background.get(link.line.dataset, link.line.dataset)
    ours = process.products[name.rpartition("/")[2]]
    borne = [item for item in scope.contributions if _comes_from(item, link.line, process)]
    for basis in ("mass", "count", "area", "volume", "energy", "value"):
        output = total(measure(each, basis) for each in process.products.values())
        for indicator in member.results.indicators if output else ():
            part, result = total(item.value(indicator) for item in borne), scope.result(indicator)
            if indicator.impact and output and part and result:
                ratio = (measure(ours, basis) or 0) / output / link.allocated
                yield abs(part * (ratio - 1) / result), basis, indicator.code


def _comes_from(item: Contribution, booked: Line, process: UnitProcess) -> bool:
    line: Line | None = item.line
    while line and line.process is not process and line.parent is not booked:
        line = line.parent
    return line is not None
