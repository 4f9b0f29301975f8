"""The version of the characterisation factors that the results really rest on.

EF 3.0 and EF 3.1 share codes and units, but their results do not add up.
"""

import re
from collections.abc import Iterator

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Contribution
from epdgen.findings import Finding, listed
from epdgen.model.flows import FlowAmount, identity
from epdgen.model.inventory import Emission

_EF = re.compile(r"(?:\bEF|Environmental Footprint)\D{0,30}?(3[.,][0-9])", re.IGNORECASE)
_CML = re.compile(r"\bCML[^,;]*[0-9]", re.IGNORECASE)
_A2 = "EN 15804+A2"


def factor_version(calculation: Calculation, method: str) -> str:
    """Such as EF 3.1: that of the datasets and emissions, or else as `study.factors` states it.
    Empty where it is not known, or not the same throughout."""
    used = {_plain(version) for _, version in _used(calculation, method) if version}
    text = calculation.declaration.study.factors
    stated = {_A2: ef_versions(text), "CML": _CML.findall(text)}.get(method, [])
    found = used or set(stated)
    return found.pop() if len(found) == 1 else ""


def ef_versions(text: str) -> list[str]:
    return list(dict.fromkeys(f"EF {number.replace(',', '.')}" for number in _EF.findall(text)))


def version_findings(calculation: Calculation) -> Iterator[Finding]:
    methods = dict.fromkeys(item.method for item in calculation.results.indicators if item.impact)
    for method in methods:
        used = list(_used(calculation, method))
        known = [(item, _plain(version)) for item, version in used if version]
        for item, version in (pair for pair in known if pair[1] != known[0][1]):
            message = (
                f"`{_name(item)}` uses {version}, but `{_name(known[0][0])}` uses {known[0][1]}."
            )
            remedy = "Results of different factors do not add up: use datasets of one version."
            yield Finding(item.line.record.at("dataset"), "mixed-factors", message, remedy)
        if method == _A2:
            yield from _against_study(calculation, {version for _, version in known})
            yield from _unknown([item for item, version in used if not version])


def _against_study(calculation: Calculation, used: set[str]) -> Iterator[Finding]:
    study = calculation.declaration.study
    stated = ef_versions(study.factors)
    if stated and len(used) == 1 and used.isdisjoint(stated):
        message = f"`study.factors` names {listed(stated)}, but the datasets use {listed(used)}."
        remedy = "Name the version that is really used, or use datasets of this one."
        yield Finding(study.at("factors"), "mixed-factors", message, remedy)


def _unknown(items: list[Contribution]) -> Iterator[Finding]:
    if items:
        names = [f"`{_name(item)}`" for item in items]
        shown = names if len(names) <= 4 else [*names[:3], f"{len(names) - 3} more"]
        message = (
            f"It is not known whether EF 3.0 or EF 3.1 is behind {listed(shown)}, "
            "and their results do not add up."
        )
        remedy = (
            "State it as `factors`: in the dataset, or in an entry of `corrections` in datasets/, "
            "which may name a whole file."
        )
        place = items[0].line.record.at("dataset")
        yield Finding(place, "unknown-factors", message, remedy, "warning")


def _used(calculation: Calculation, method: str) -> Iterator[tuple[Contribution, str]]:
    """Each dataset and emission that has results by the method, once, with its version."""
    seen = set()
    for item in (item for each in calculation.members for item in each.contributions):
        record = item.line.record
        key = item.dataset.id if item.dataset else getattr(record, "substance", None)
        if key is None or key in seen:
            continue
        seen.add(key)
        if not any(indicator.method == method for indicator in item.factors):
            continue
        if item.dataset:
            yield item, item.dataset.factors
        elif isinstance(record, Emission) and not _is_alike_in_all(record):
            factors = calculation.catalogue.library.factors
            yield item, factors.match(FlowAmount.of(record).flow, method).version


def _is_alike_in_all(emission: Emission) -> bool:
    """Carbon dioxide is the reference of the warming potential, and has no other factor."""
    name = identity(emission.substance, "")[0]
    return bool(emission.no_factor) or name in ("carbondioxide", "co2")


def _plain(version: str) -> str:
    return " and ".join(ef_versions(version)) or " ".join(version.upper().split())


def _name(item: Contribution) -> str:
    return item.dataset.id if item.dataset else item.line.name
