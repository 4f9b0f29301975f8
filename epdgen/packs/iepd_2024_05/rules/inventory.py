"""Rules on where the inventory is booked, and on its data."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from epdgen.calculate import inference
from epdgen.calculate.booking import bookings_of
from epdgen.calculate.ledger import Contribution, Line
from epdgen.calculate.quality import share_of, typed_modules
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.check.rules.activity import required_input
from epdgen.check.rules.electricity import electricity_certificate, electricity_kind
from epdgen.findings import listed
from epdgen.model.inventory import MAIN, Input, Material
from epdgen.packs.iepd_2024_05.modules import elements_of, is_empty, modules_of_component
from epdgen.source.numbers import parse_share

_PERSONNEL = re.compile(
    r"\bcommut(?:e|ing)\b|\bbusiness (?:travel|trip|flight)|\btravel to (?:and from )?work"
    r"|\bR ?& ?D\b|\bresearch (?:and|&) development",
    re.IGNORECASE,
)
_RUNAROUND = re.compile(
    r"\bre(?:grind|ground|work)|\brun-?around|\b(?:in-house|internal|own|home) (?:scrap|recycl)",
    re.IGNORECASE,
)


def _inputs(case: Case) -> list[Line]:
    lines = (item.line for item in case.calculation.contributions)
    return [line for line in lines if line.role == "input" and not line.listed_only]


@rule("element-booking", reads=("components", "processes"), needs="results", each_member=True)
def element_booking(case: Case) -> Iterator[Verdict]:
    """A process of a replaceable element stays in that element's modules, out of A1 to A3."""
    elements = {item.id for item in elements_of(case.calculation)}
    for item in (item for item in case.declaration.processes if item.component in elements):
        codes = modules_of_component(case.calculation, item.component)
        if item.module and codes and item.module.upper() not in codes:
            message = f"`{item.name}` is of `{item.component}`, which belongs in {listed(codes)}."
            yield Problem(item.at("module"), message, "Leave `module` out.")
    if case.declaration.details["device_type"] == "single-use":
        yield NotApplicable("A single-use device has no replaceable elements.")
    else:
        yield ForVerifier("Confirm that nothing of the main system is for a replaceable element.")


@rule("element-manufacture", needs="sound results", each_member=True)
def element_manufacture(case: Case) -> Iterator[Verdict]:
    """A replaceable element that is calculated from several materials is also made. Where its
    making rests on generic data, the source says that a supplier runs it."""
    calculation, inputs = case.calculation, _inputs(case)
    if not elements_of(calculation):
        yield NotApplicable("No replaceable element is listed.")
    for element in elements_of(calculation):
        codes = modules_of_component(calculation, element.id)
        parts = [item for item in case.declaration.materials if item.component == element.id]
        making = [line for line in inputs if line.component == element.id]
        unowned = [line for line in making if not line.control and line.data != "specific"]
        # One dataset for the whole element may well be that of a finished part.
        if typed_modules(calculation, codes) or (len(parts) < 2 and not making):
            yield ForVerifier(f"Confirm that the results of `{element.name}` hold its making.")
        elif not any(line.amount.value for line in making):
            yield Problem(
                element.at(),
                f"`{element.name}` has materials, but no process makes it.",
                f"Add a process with `component: {element.id}`, or waive this if the datasets are "
                "of the finished element.",
            )
        elif unowned:
            yield Problem(
                unowned[0].record.at("data"),
                f"`{unowned[0].name}` rests on {unowned[0].data} data, which only a supplier's "
                "manufacture may.",
                "Collect specific data, or give the process `control: supplier`.",
            )
        else:
            yield Met(f"The making of `{element.name}`", f"`{making[0].name}`", "a process")


@rule("element-electricity", needs="results", reads=("study.period",), each_member=True)
def element_electricity(case: Case) -> Iterator[Verdict]:
    """The electricity that makes a replaceable element follows the core's rules, unless a supplier
    runs the process. The options are those of `electricity-kind`."""
    calculation = case.calculation
    elements = {item.id for item in elements_of(calculation)}

    def counts(line: Line) -> bool:
        return line.component in elements and "supplier" not in (line.control, line.booked.control)

    narrowed = replace(
        calculation,
        contributions=tuple(item for item in calculation.contributions if counts(item.line)),
        links=tuple(item for item in calculation.links if counts(item.line)),
    )
    for check in (electricity_kind, electricity_certificate):
        yield from check(case._replace(calculation=narrowed))


@rule("core-energy", needs="sound results", each_member=True)
def core_energy(case: Case) -> Iterator[Verdict]:
    """The energy that the plant uses is in the core, and not in A1. The options are those of
    `required-input`, which it then applies."""
    calculation = case.calculation
    plants = {name for item in case.declaration.plants for name in (item.id, item.name) if name}
    misplaced = [
        line
        for line in calculation.lines
        if line.module == "A1"
        and line.process
        and line.process.plant in plants
        and inference.nature_of(calculation, line) in ("electricity", "heat", "fuel")
    ]
    if misplaced and (process := misplaced[0].process):
        message = f"`{process.name}` books the plant's own energy in A1, and it belongs in A3."
        yield Problem(process.at("module"), message, "Leave `module` out.")
    elif not is_empty(calculation, "A3"):  # which `active-modules` finds
        yield from required_input(case)


@rule("respirator-auxiliaries", needs="sound results", each_member=True)
def auxiliaries(case: Case) -> Iterator[Verdict]:
    """An input of A3 that is measured by mass or volume, and is neither fuel nor water, says its
    `kind`: auxiliary products are made in A1, and a service stays in A3."""
    for line in (line for line in _inputs(case) if line.module == "A3" and line.flow == "process"):
        item = line.record
        if not isinstance(item, Input) or not (item.amount.fits("kg") or item.amount.fits("m3")):
            continue
        if not item.kind and inference.nature_of(case.calculation, line) == "other":
            yield Problem(
                item.at(),
                f"`{line.name}` counts in A3, but an auxiliary product is made in A1.",
                "Give it `kind: ancillary`, or `kind: service` if it is work done in the core.",
            )
    yield from case.typed_results()
    yield ForVerifier("Confirm that the auxiliary products of manufacture are all listed.")


@rule("packaging-disposal", needs="sound results", each_member=True)
def packaging_disposal(case: Case) -> Iterator[Verdict]:
    """Packaging that comes in goes out: A5 is not zero if the main system has distribution
    packaging, nor B1 if it has any other."""
    calculation, declaration = case.calculation, case.declaration
    bookings = bookings_of(calculation)
    packed = [item for item in declaration.packaging if item.component == MAIN and item.mass.value]
    for code in (code for code in ("A5", "B1") if code in calculation.declared_modules):
        items = [item for item in packed if bookings.waste_module(item) == code]
        names = listed(f"`{item.name}`" for item in items)
        if not items:
            yield ForVerifier(f"Confirm that there is no packaging to discard in {code}.")
        elif is_empty(calculation, code):
            stated = code in declaration.no_activity
            yield Problem(
                declaration.at("no_activity", code) if stated else items[0].at(),
                f"{code} is zero, but {names} must be discarded there.",
                "Give `packaging_waste`, or the module's results.",
            )
        else:
            yield Met(f"The disposal of {names}", f"in {code}", "not zero")


@rule("personnel-excluded", needs="results", each_member=True)
def personnel_excluded(case: Case) -> Iterator[Verdict]:
    """No process or input is named for commuting, business travel, or research and development."""
    seen = set()
    for line in _inputs(case):
        found = _PERSONNEL.search(f"{line.name} {line.booked.name}")
        if found and (id(line.process), found[0]) not in seen:
            seen.add((id(line.process), found[0]))
            message = f"`{line.name}` is outside the system boundary, as {found[0].lower()}."
            remedy = "Take it out, or list it under `excluded` with `kind: personnel`."
            yield Problem(line.record.at(), message, remedy)
    yield ForVerifier("Confirm that the plant's figures hold no travel, research or development.")


@rule("economic-allocation", needs="results", each_member=True)
def economic_allocation(case: Case) -> Iterator[Verdict]:
    """Where a unit process is allocated by value, the report has a sensitivity analysis."""
    processes = (link.process for link in case.calculation.links)
    by_value = [item for item in processes if getattr(item, "allocation", None) == "value"]
    if by_value and not case.declaration.report["sensitivity"]:
        message = "It is allocated by value, and the report does not test the values chosen."
        yield Problem(by_value[0].at("allocation"), message, "Give `report.sensitivity`.")
    else:
        yield ForVerifier("If anything is allocated by value, read the sensitivity analysis.")


@rule("regrind-not-recycled", reads=("materials", "packaging"), each_member=True)
def regrind(case: Case) -> Iterator[Verdict]:
    """No recycled content is claimed for what is named as regrind, rework or in-house scrap."""
    content = (*case.declaration.materials, *case.declaration.packaging)
    for item in (item for item in content if item.recycled.total):
        if _RUNAROUND.search(f"{item.name} {item.recycled.evidence}"):
            yield Problem(
                item.at("recycled"),
                f"`{item.name}` claims recycled content, which a process's own scrap is not.",
                "Take the claim out, or waive this if the scrap comes from another process.",
            )
    yield ForVerifier("Confirm that no recycled content is a process's own scrap (ISO 14021).")


@rule("consumer-packaging-data", needs="sound results", each_member=True)
def consumer_packaging_data(case: Case) -> Iterator[Verdict]:
    """Consumer packaging rests on specific data if the owner makes it, or if it causes more than
    the share `most` of any indicator."""
    most = case.options.value("most", parse_share)
    for item in (item for item in case.declaration.packaging if item.type == "consumer"):
        if not item.dataset:
            yield ForVerifier(f"Judge the data behind `{item.name}`, which has no dataset here.")
        elif item.data.kind == "specific":
            yield Met(f"The data of `{item.name}`", "specific", "specific")
        elif item.control == "owner" and item.component == MAIN:
            continue  # `specific-data` finds it in A1
        elif reason := _needs_specific(case, item, most):
            message = f"`{item.name}` needs specific data, since {reason}."
            yield Problem(item.at("data"), message, "Ask its maker, and say `data: specific`.")
        else:
            yield ForVerifier(f"Confirm that the owner does not control making `{item.name}`.")


def _needs_specific(case: Case, item: Material, most: float) -> str:
    if item.control == "owner":
        return "the owner controls its making"
    for indicator in case.results.indicators:
        share = share_of(case.calculation, indicator, partial(_makes, item))
        if share and share > most + 1e-12:
            return f"it causes {share:.1%} of {indicator.code}"
    return ""


def _makes(item: Material, contribution: Contribution) -> bool:
    return contribution.line.booked.record is item
