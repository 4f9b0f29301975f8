"""Rules by which nothing leaves a default of the PSR without evidence, or escapes it unseen."""

import re
from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.calculate.ledger import Line
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.model.inventory import Input, Material, UnitProcess
from epdgen.packs.pep_psr_0008.duties import MANUFACTURE, is_typed
from epdgen.packs.pep_psr_0008.formulas.statements import (
    StatedRoutes,
    stated_hauls,
    stated_routes,
)
from epdgen.packs.pep_psr_0008.formulas.supply import is_stated

_COMMON_DATA = re.compile(r"\bADEME\b|\b(trade|professional) association|\bindustry average", re.I)
_GUESS = re.compile(r"(?:(?:our|own|an?|notre|une) )*(?:estimat|assum|guess|hypoth)", re.I)
_PARENT_RULES = re.compile(r"\bPCR|\bed\.? ?4|\b(?:appendix|annexe?) D\b", re.I)


def _content(case: Case) -> tuple[Material, ...]:
    return (*case.declaration.materials, *case.declaration.packaging)


def _is_evidence(text: str) -> bool:
    return bool(text) and not _GUESS.match(text)


def _inputs(case: Case) -> list[tuple[Line, Input]]:
    """Those of manufacture that a dataset supplies, at any depth, each once."""
    found = {
        item.line.record.at(): (item.line, item.line.record)
        for item in case.calculation.contributions
        if isinstance(item.line.record, Input)
        and (item.line.module, item.line.role) == (MANUFACTURE, "input")
    }
    return list(found.values())


@rule("pep-recycled-evidence", needs="results", each_member=True)
def recycled_evidence(case: Case) -> Iterator[Verdict]:
    """What is recycled, by its stated content or by its name or its dataset's, has the supplier's
    evidence. Figures of ADEME, a trade association or an industry are none."""
    items: list[Material | Input] = [*_content(case), *(item for _, item in _inputs(case))]
    for item in items:
        name, evidence = item.name or item.dataset, item.recycled.evidence
        # A formula has set unproven shares to zero, so read them as they were typed.
        shares = (item.recycled.node.get(key).text for key in ("pre_consumer", "post_consumer"))
        stated = re.search("[1-9]", "".join(shares))
        if not (stated or inference.is_recycled(case.calculation, item)):
            continue
        if _is_evidence(evidence) and not _COMMON_DATA.search(evidence):
            yield ForVerifier(f"See the evidence that `{name}` is recycled: {evidence}")
            continue
        told = "" if stated else ", which its name or its dataset's implies,"
        yield Problem(
            item.at("recycled" if stated else "dataset"),
            f"The recycled content of `{name}`{told} has no evidence from its supplier.",
            "Give `recycled.evidence`, or state none and use a dataset of virgin material.",
        )
    yield ForVerifier("Confirm that no dataset holds recycled content without evidence.")


@rule("pep-loss-evidence", reads=("materials", "packaging"), each_member=True)
def loss_evidence(case: Case) -> Iterator[Verdict]:
    """A loss other than the default has evidence, such as a document of the plant."""
    for item in _content(case):
        if not (item.loss and is_stated(item.loss)):
            continue
        if _is_evidence(item.loss.evidence):
            yield ForVerifier(
                f"See the evidence for the loss of `{item.name}`: {item.loss.evidence}"
            )
        else:
            message = f"The loss of `{item.name}` has no evidence."
            remedy = "Write `loss: {share: ..., evidence: ...}`, or leave it out for the default."
            yield Problem(item.at("loss"), message, remedy)
    yield ForVerifier("Confirm that each loss without evidence is the default.")


@rule("pep-treatment-evidence", needs="sound results", each_member=True)
def treatment_evidence(case: Case) -> Iterator[Verdict]:
    """Waste routes of your own have evidence, also inside a unit process. Those copied from
    PCR-ed4, where the PSR has no default, and Eurostat's newer statistics on packaging name that
    source instead. An estimate is neither. A warning says where the report describes known routes
    of manufacturing waste and the results take the default."""
    report = case.declaration.report
    stated = list(stated_routes(case.calculation))
    routed = any(item.waste == "manufacture" for item in stated)
    if report["disposal"] and not (routed or is_typed(case.calculation, MANUFACTURE)):
        message = "The report describes known routes of manufacturing waste, but no waste has any."
        remedy = "Give the `routes` of that loss or waste, or take this text out."
        yield Problem(report.at("disposal"), message, remedy, severity="warning")
    for item in stated:
        evidence = next(filter(_is_evidence, (route.data.evidence for route in item.routes)), "")
        sources = [route.data.source for route in item.routes if route.data.source]
        if evidence:
            yield ForVerifier(f"See the evidence for the routes of {item.subject}: {evidence}")
        elif cited := [text for text in sources if _may_cite(item, text)]:
            yield ForVerifier(f"Hold the routes of {item.subject} against {cited[0]}.")
        else:
            remedy = (
                "Give one of them `data: {evidence: ...}`, such as the contractor's attestation"
            )
            if not item.has_default:
                remedy += ", or copy the default of PCR-ed4 with `data: {source: PCR-ed4}`"
            elif item.waste == "packaging":
                remedy += ", or take newer shares with `data: {source: Eurostat}`"
            message = "These waste routes have no evidence."
            if sources:
                message = f"These waste routes rest on `{sources[0]}`, which is no evidence."
            yield Problem(item.routes[0].at(), message, f"{remedy}.")


def _may_cite(item: StatedRoutes, source: str) -> bool:
    if item.has_default:
        return item.waste == "packaging" and "eurostat" in source.lower()
    return bool(_PARENT_RULES.search(source))


@rule("pep-haul-evidence", needs="sound results", each_member=True)
def haul_evidence(case: Case) -> Iterator[Verdict]:
    """Waste that travels less far than the PSR's default has evidence for that, on its route or on
    one of its legs."""
    for route, kilometres, default in stated_hauls(case.calculation):
        texts = (route.data.evidence, *(leg.data.evidence for leg in route.transport))
        if kilometres >= default:
            yield Met(f"The haul to {route.treatment}", f"{kilometres:g} km", f"{default:g} km")
        elif evidence := next(filter(_is_evidence, texts), ""):
            yield ForVerifier(f"See that this shows a haul of {kilometres:g} km: {evidence}")
        else:
            yield Problem(
                route.at("transport"),
                f"This waste travels {kilometres:g} km instead of the PSR's {default:g} km, and "
                "nothing shows that.",
                "Leave `transport` out for the default, or give the route `data: {evidence: ...}`.",
            )


@rule("pep-statistics-year", needs="sound results")
def statistics_year(case: Case) -> Iterator[Verdict]:
    """Routes of packaging waste give the year that they stand for, which the PEP prints."""
    for item in stated_routes(case.calculation):
        if item.waste == "packaging" and not any(route.data.year for route in item.routes):
            message = "These routes of packaging waste have no reference year."
            yield Problem(item.routes[0].at(), message, "Give one of them `data: {year: ...}`.")
    if years := case.calculation.facts.get("packaging_years"):
        yield Met("The year of the data on packaging waste", ", ".join(years), "to be stated")
    yield from case.typed_results()


@rule("pep-stated-transport", needs="sound results", each_member=True)
def stated_transport(case: Case) -> Iterator[Verdict]:
    """Where only PCR-ed4 has a default for transport, the source states it: to the plant, and
    outside France to the end of life."""
    declaration, remedy = case.declaration, "Give `transport`: yours, or the default of PCR-ed4."
    content = [item for item in _content(case) if item.dataset]
    if content and all(item.transport is None for item in content):
        yield Problem(content[0].at(), "No material has its transport to the plant.", remedy)
    for item in declaration.materials:
        places = [
            route.at()
            for route in item.end_of_life
            if not route.transport and "transport" not in route.node.entries
        ]
        if places:
            message = "The discarded product has no transport to its treatment."
            yield Problem(places[0], message, remedy, tuple(places[1:]))
    yield ForVerifier("Hold the distances against the plant's records, or against PCR-ed4.")


@rule("pep-process-materials", needs="sound results", each_member=True)
def process_materials(case: Case) -> Iterator[Verdict]:
    """The defaults do not reach the inputs of a process or of a unit process. A material there
    states its transport, and its process lists its waste unless the default loss is on the part
    that it makes. Waste inside a unit process states its haul."""
    calculation = case.calculation
    materials = [(line, item) for line, item in _inputs(case) if _is_material(case, item)]
    for line, item in materials:
        name, part = item.name or item.dataset, line.booked.material
        if not ((line.process and line.process.waste) or (part and part.loss)):
            yield Problem(
                item.at(),
                f"`{name}` is an input of a process, so the PSR's default loss misses it, and the "
                "process lists no waste.",
                "List it under `materials`, or give the process its `waste`. If it is no part of "
                "the product, say `kind: ancillary`.",
            )
        elif "transport" not in item.node.entries:
            remedy = "Give its `transport`, or `transport: []` if its dataset includes it."
            yield Problem(item.at(), f"`{name}` has no transport to its process.", remedy)
        else:
            yield ForVerifier(f"No default reaches `{name}`. Judge its loss and its packaging.")
    processes = {
        link.process.at(): link.process
        for link in calculation.links
        if link.line.module == MANUFACTURE and isinstance(link.process, UnitProcess)
    }
    for waste in (waste for process in processes.values() for waste in process.waste):
        if any("transport" not in route.node.entries for route in waste.routes):
            message = f"`{waste.name}` is inside a unit process, where no default haul is added."
            yield Problem(waste.at("routes"), message, "Give its routes 100 km by lorry.")
        else:
            yield ForVerifier(f"No default reaches `{waste.name}`. Judge its amount and its haul.")
    yield from case.typed_results()
    if not materials:
        yield NotApplicable("No material enters manufacture as the input of a process.")


def _is_material(case: Case, item: Input) -> bool:
    if item.kind:
        return item.kind in ("material", "packaging")
    return item.amount.fits("kg") and inference.nature_of(case.calculation, item) == "other"
