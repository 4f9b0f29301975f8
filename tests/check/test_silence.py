"""Silence is no evidence: leaving a key out earns neither a better result nor a pass."""

import math
from collections import Counter

import pytest

from epdgen.calculate.scope import columns_of, modules_of
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import assess
from epdgen.document.language import load_language
from epdgen.review.checklist import Checklist
from tests.workshop import REPOSITORY, TODAY, plain_yaml

EXAMPLES = sorted(
    path.stem
    for path in (REPOSITORY / "declarations").rglob("*.yaml")
    if not path.suffixes[1:] and "precast" not in path.parts  # a family
)
# These keys hold amounts that can truly be nil: a process may use, emit or waste nothing, and
# manufacture may lose nothing. Without one, the source describes another product, and no tool can
# know that it is not the real one. They may lower a result, but still earn no pass. Legs, routes,
# materials and processes are not among them: every product is made, travels and is disposed of.
MAY_BE_NIL = {"inputs", "emissions", "waste", "loss", "installation_loss"}


def deletions(value, path=()):
    """Takes each key out in turn, yields its path, and puts it back in its place."""
    if isinstance(value, dict):
        whole = dict(value)
        for key, inner in whole.items():
            del value[key]
            yield (*path, key)
            value.clear()
            value.update(whole)
            yield from deletions(inner, (*path, key))
    elif isinstance(value, list):
        for at, inner in enumerate(value):
            yield from deletions(inner, (*path, at))


def kinds_of_finding(assessment):
    return Counter((item.rule, item.severity) for item in assessment.findings)


def passed(assessment):
    rows = Checklist(assessment, load_language("en")).rows()
    return {row.id for row, outcome in rows if outcome.state == "passed"}


def improvements(before, after):
    """The impacts that fall, within the boundary or beyond it.

    A module that is no longer declared is printed as such, so only those of both are added up.
    """
    pack, old, new = before.pack, before.results, after.results
    shared = [code for code in pack.modules if code in old.modules & new.modules]
    inside = [code for code in shared if code in modules_of(pack)]
    for modules in (inside, [code for code in shared if code not in inside]):
        for indicator in (item for item in old.indicators if item.impact):
            was, now = (sum_over(pack, results, indicator, modules) for results in (old, new))
            if None not in (was, now) and now < was and not math.isclose(now, was, rel_tol=1e-9):
                yield f"{indicator.code} falls from {was:.6g} to {now:.6g}"


def sum_over(pack, results, indicator, modules):
    columns = columns_of(pack, results, modules, results.main_scenario)
    values = [results.get(indicator, column) for column in columns]
    return None if None in values else math.fsum(values)


def unnoticed_gains(workshop, file):
    catalogue, source = CatalogueFolder(workshop.root), plain_yaml(workshop.root / file)
    before = assess(catalogue, file, TODAY)
    assert not [item for item in before.findings if item.severity == "error"]
    known, passing = kinds_of_finding(before), passed(before)
    for path in deletions(source):
        after = assess(catalogue, workshop.write(file, source), TODAY)
        if kinds_of_finding(after) - known:
            continue
        gains = [f"{row} passes" for row in sorted(passed(after) - passing)]
        if path[-1] not in MAY_BE_NIL:
            gains += list(improvements(before.calculation, after.calculation))[:1]
        if gains:
            yield f"{'.'.join(map(str, path))}: {', '.join(gains)}"


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_no_deletion_improves_a_result_or_earns_a_pass_without_a_finding(workshop, name):
    # As a draft it has no recorded results, whose drift would be a finding for every change.
    gains = list(unnoticed_gains(workshop, workshop.example(name)))
    assert not gains, "\n".join(gains)


def test_a_gain_that_no_rule_notices_is_found(workshop, source):
    haul = [{"mode": "truck", "distance": "100 km", "empty_return": "50%"}]
    gains = unnoticed_gains(workshop, source({"distribution": haul}))
    assert "distribution.0.empty_return" in [gain.partition(":")[0] for gain in gains]
