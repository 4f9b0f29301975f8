"""Rules on the electricity that is used."""

import re
from collections.abc import Iterator
from datetime import date

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line
from epdgen.calculate.period import period_of
from epdgen.calculate.quality import ElectricityUse, electricity_uses, unknown_electricity
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import Place, listed
from epdgen.source.numbers import parse_flag

_MARKET_MIXES = ("residual", "consumption", "production")
_COUNTRY = re.compile(r"(?!EU\b)([A-Z]{2})(?:-.+)?")


def _uses(case: Case, calculation: Calculation | None = None) -> list[ElectricityUse]:
    """In the rule's modules, each once however often it is booked."""
    modules, uses = case.modules, electricity_uses(calculation or case.calculation)
    return list(
        {_typed(use.line): use for use in uses[::-1] if use.line.module in modules}.values()
    )


def _unknown(case: Case) -> list[Line]:
    modules, lines = case.modules, unknown_electricity(case.calculation)
    return list({_typed(line): line for line in lines[::-1] if line.module in modules}.values())


def _typed(line: Line) -> tuple[Place, str]:
    return line.record.at(), line.dataset


def _unexamined(case: Case, uses: list[ElectricityUse]) -> Iterator[ForVerifier]:
    typed = list(case.typed_results())
    yield from typed
    for line in _unknown(case):
        yield ForVerifier(f"`{line.name}` is electricity of no stated kind.")
    if not (uses or typed or _unknown(case)):
        yield ForVerifier(f"The inventory has no electricity in {case.modules_in_words}.")


@rule("electricity-kind", needs="results")
def electricity_kind(case: Case) -> Iterator[Verdict]:
    """In the `modules`, electricity is of a kind that is `allowed`, or `justified` with a reason.
    An input is electricity by its dataset, name or unit, and one of no stated kind is a finding.
    So is a kind that the dataset belies. In the countries under `subnational`, a market mix is that
    of a part of the country."""
    allowed, justified = case.options.words("allowed"), case.options.words("justified")
    for line in _unknown(case):
        yield Problem(
            line.record.at("dataset"),
            f"`{line.name}` is electricity, and neither it nor its dataset says of what kind.",
            f"Give `electricity: {{kind, market}}`. It may be {listed(allowed, 'or')}.",
        )
    uses = _uses(case)
    for use in uses:
        stated, name, place = use.electricity, use.line.name, use.line.record.at("electricity")
        excused = stated.kind in justified and stated.justification
        countries = case.options.words("subnational") if stated.kind in _MARKET_MIXES else []
        if stated.kind not in allowed and not excused:
            remedy = f"Use one that is {listed(allowed, 'or')}"
            if stated.kind in justified:
                remedy += ", or say why not in `electricity.justification`"
            yield Problem(place, f"`{name}` is a {stated.kind} mix.", f"{remedy}.")
        elif stated.market.upper() in countries:
            message = f"`{name}` is the mix of all of {stated.market}."
            yield Problem(place, message, "Use that of the state, province or grid region.")
        elif truth := _belied(case.calculation, use):
            message = f"`{name}` is said to be a {stated.kind} mix, but its dataset is {truth}."
            # One market's mix may stand in for another's, but wind power is no mix at all.
            stand_in = any(truth == f"a {kind} mix" for kind in _MARKET_MIXES)
            remedy = "Use a dataset of that mix, or correct the kind."
            yield Problem(place, message, remedy, severity="warning" if stand_in else None)
        elif stated.kind not in allowed:
            yield ForVerifier(f"Judge why `{name}` is a {stated.kind} mix: {stated.justification}")
        elif countries and not stated.market:
            yield ForVerifier(f"`{name}` names no market.")
        else:
            found = " of ".join(filter(None, (stated.kind, stated.market)))
            yield Met(f"`{name}`", found, listed(allowed, "or"))
    yield from _unexamined(case, uses)


def _belied(calculation: Calculation, use: ElectricityUse) -> str:
    """What the dataset is, where the input calls it a market's mix that it is not."""
    stated, supplier = use.electricity, inference.supplier_of(calculation, use.line)
    if stated.kind not in _MARKET_MIXES or supplier is None:
        return ""
    if (known := supplier.electricity) and known.kind != stated.kind:
        return f"a {known.kind} mix"
    return f"`{use.name}`" if not known and inference.says_one_source(use.name) else ""


@rule("electricity-market", needs="results", reads=("plants",))
def electricity_market(case: Case) -> Iterator[Verdict]:
    """In the `modules`, a mix is that of the country of the plant that uses it, by what the input
    and its dataset each say. With `wider`, a region such as Europe is left to the verifier. With
    `in_use`, it is held against `study.regions` instead of the plant."""
    calculation = case.calculation
    members = [(item.calculation, item.member.plant) for item in calculation.variants]
    for member, plant in members or [(calculation, "")]:
        for use in _uses(case, member):
            yield _market(case, member, use, plant)
    yield from _unexamined(case, _uses(case))


def _market(case: Case, calculation: Calculation, use: ElectricityUse, plant: str) -> Verdict:
    line, stated, place = use.line, use.electricity, use.line.record.at("electricity")
    if stated.kind in ("own", "certified"):
        return ForVerifier(
            f"Confirm that the {stated.kind} power of `{line.name}` reaches its user."
        )
    supplier = inference.supplier_of(calculation, line)
    known = supplier.electricity.market if supplier and supplier.electricity else ""
    markets = list(filter(None, (stated.market, known or getattr(supplier, "place", ""))))
    if not markets:
        message = f"`{line.name}` is a {stated.kind} mix of no stated market."
        return Problem(place, message, "Give its `market`, as an ISO 3166 code.")
    in_use = case.options.value("in_use", parse_flag, "false")
    places = (
        list(case.declaration.study.regions) if in_use else _countries(calculation, line, plant)
    )
    where = f"{'the product is used' if in_use else 'the plant is'} in {listed(places, 'or')}"
    if not places or "" in places:
        return ForVerifier(f"The source does not say in which country `{line.name}` is used.")
    wanted = {_country(item) or item.upper() for item in places}
    for market in markets:
        if (_country(market) or market.upper()) in wanted:
            continue
        # A dataset's `place` is free text, which may well spell the country out.
        if not _country(market) and market not in (stated.market, known):
            continue
        wider = not _country(market) and (
            in_use or case.options.value("wider", parse_flag, "false")
        )
        if wider or not all(map(_country, places)):
            return ForVerifier(f"`{line.name}` is the mix of {market}, and {where}.")
        message = f"`{line.name}` is the mix of {market}, but {where}."
        # Where the input names the right market, its dataset may be a stand-in for it.
        stand_in = bool(stated.market) and market != stated.market
        remedy = "Use a dataset of the market where it is used."
        return Problem(place, message, remedy, severity="warning" if stand_in else None)
    if (_country(markets[0]) or markets[0].upper()) not in wanted:
        return ForVerifier(f"`{line.name}` is the mix of {markets[0]}, and {where}.")
    return Met(f"The market of `{line.name}`", markets[0], listed(places, "or"))


def _country(market: str) -> str:
    found = _COUNTRY.fullmatch(market.upper())
    return {"UK": "GB"}.get(found[1], found[1]) if found else ""


def _countries(calculation: Calculation, line: Line, member_plant: str) -> list[str]:
    """Of the plant that a process or a member names; of a supplier's, none; else of all plants."""
    processes = [each.process for each in (line, line.parent) if each and each.process]
    named = next((item.plant for item in processes if item.plant), "")
    plants = calculation.declaration.plants
    if not named and any(item.control in ("supplier", "customer") for item in processes):
        return []
    if not named and line.parent and line.parent.role in ("content", "loss") and not line.control:
        return []  # a unit process that makes a material may be anyone's
    meant = [item for item in plants if (named or member_plant) in {item.id, item.name} - {""}]
    return list(dict.fromkeys(item.country for item in (meant if named else meant or plants)))


@rule("electricity-certificate", needs="results", reads=("study.period",))
def electricity_certificate(case: Case) -> Iterator[Verdict]:
    """In the `modules`, certified electricity gives the dates of its certificates, and they cover
    `study.period`."""
    uses, text = _uses(case), case.declaration.study.period
    period = period_of(text)
    for use in uses:
        stated, name, place = use.electricity, use.line.name, use.line.record.at("electricity")
        start, end = stated.certified_from, stated.certified_until
        if stated.kind != "certified":
            yield NotApplicable(f"`{name}` is stated as {stated.kind}, so needs no certificate.")
        elif not (start and end):
            message = f"`{name}` is certified, and does not say for which period."
            yield Problem(place, message, "Give `certified_from` and `certified_until`.")
        elif period is None:
            yield ForVerifier(f"Hold the certificates of `{name}` against the period of the data.")
        elif start <= period.first and end >= _late_in(period.last):
            yield Met(f"The certificates of `{name}`", f"{start} to {end}", f"all of {text}")
        elif period.exact or end < period.first or start > _late_in(period.last):
            yield Problem(
                place,
                f"The certificates of `{name}` cover {start} to {end}, but the data are of {text}.",
                "Use the residual mix for the months that they do not cover.",
            )
        else:
            yield ForVerifier(f"Confirm that {start} to {end}, for `{name}`, covers {text}.")
    yield from _unexamined(case, uses)


def _late_in(month: date) -> date:
    return month.replace(day=28)
