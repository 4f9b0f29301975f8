"""Rules on the datasets that a calculation uses."""

import math
from collections.abc import Iterator

from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.results import total
from epdgen.source.numbers import parse_share


@rule("illustrative-data", needs="results", waivable=False)
def illustrative_data(case: Case) -> Iterator[Verdict]:
    """A published declaration uses no dataset that is marked as illustrative."""
    used = [dataset for dataset in case.calculation.datasets if dataset.illustrative]
    if used and case.declaration.status == "published":
        yield Problem(
            case.declaration.at("status"),
            f"It is published, but rests on illustrative data: {listed(item.id for item in used)}.",
            "Replace them with real datasets.",
            tuple(dataset.at for dataset in used[:1]),
        )
    elif used:
        yield NotApplicable(f"Its status is {case.declaration.status}, not published.")
    elif datasets := case.calculation.datasets:
        yield Met("Datasets marked as illustrative", f"0 of {len(datasets)}", "none")
    yield from case.typed_results()


@rule("dataset-total", needs="results", waivable=False, each_member=True)
def dataset_total(case: Case) -> Iterator[Verdict]:
    """In a dataset that is used, totals such as PERT equal their parts within the `tolerance` of
    the largest term. Otherwise the declaration's totals will not add up either."""
    tolerance = case.options.value("tolerance", parse_share)
    used = {
        item.dataset.id: item for item in reversed(case.calculation.contributions) if item.dataset
    }
    totals = {key: list(map(key.part, key.parts)) for key in case.pack.all_indicators if key.parts}
    compared = 0
    for name, item in used.items():
        for indicator, parts in totals.items():
            value, terms = item.factors.get(indicator), list(map(item.factors.get, parts))
            if value is not None and (added := total(terms)) is not None:
                compared += 1
                largest = max(map(abs, filter(None, (value, *terms))), default=0)
                if not math.isclose(value, added, abs_tol=tolerance * largest):
                    yield Problem(
                        item.line.record.at("dataset"),
                        f"In the dataset `{name}`, {indicator.code} is {value:.6g}, "
                        f"but {' + '.join(indicator.parts)} is {added:.6g}.",
                        "Correct the dataset, or add an entry to `corrections` in datasets/.",
                    )
    if compared:
        limit = f"each within {tolerance * 100:g}% of its parts"
        yield Met("The datasets' totals", f"{compared} compared", limit)
    else:
        yield ForVerifier("No dataset that is used gives a total with its parts.")


@rule("unused-unit-process", needs="sound results", reads=("unit_processes",))
def unused_unit_process(case: Case) -> Iterator[Verdict]:
    """A line takes something from each of the source's own unit processes. One that nothing names
    adds nothing to the results."""
    used = {link.process.at() for each in case.calculation.members for link in each.links}
    for name, process in case.declaration.unit_processes.items():
        if process.at() not in used:
            message = f"No line names the unit process `{name}`, so it is not in the results."
            yield Problem(process.at(), message, f"Add an input with `dataset: {name}`.")
        else:
            yield Met(f"The unit process `{name}`", "named by a line", "in the results")
    if not case.declaration.unit_processes:
        yield NotApplicable("The source defines no unit process.")
