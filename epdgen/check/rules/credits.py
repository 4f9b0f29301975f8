"""Rules that keep credits out of the life cycle, and datasets to their purpose."""

from collections.abc import Iterator

from epdgen.calculate.dataset_use import needed_purpose
from epdgen.calculate.ledger import Contribution
from epdgen.calculate.scope import modules_of
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule


@rule("credit-in-life-cycle", needs="results", waivable=False)
def credit_in_life_cycle(case: Case) -> Iterator[Verdict]:
    """Within the system boundary nothing is deducted as `avoided`, no line takes a supplier's
    module D, and no waste dataset has a credit built in."""
    inside = modules_of(case.pack)
    items = [
        item
        for item in case.calculation.contributions
        if item.line.module in inside
        and item.line.first.role != "recovery"
        and not item.line.listed_only
    ]
    remedy = "Benefits belong in module D, where the PCR has one. Co-products take an `allocation`."
    for item in items:
        line = item.line.first
        if line.role == "avoided":
            message = f"`{line.name}` is a credit within the system boundary."
            yield Problem(line.record.at(), message, remedy)
        elif _is_module_d(case, item):
            message = f"`{line.name}` takes a module D within the system boundary."
            yield Problem(item.line.record.at("dataset"), message, remedy)
        elif item.dataset and item.line.role == "treatment" and _has_credit(item):
            message = (
                f"The waste dataset `{item.dataset.id}` has negative fossil warming and energy, "
                "so it includes a credit."
            )
            yield Problem(item.line.record.at("dataset"), message, remedy, severity="warning")
    if items:
        yield Met("Lines within the boundary", f"{len(items)}, searched for credits", "none")
    if case.calculation.typed:
        yield ForVerifier("Typed results may include a credit that epdgen cannot see.")


def _is_module_d(case: Case, item: Contribution) -> bool:
    name, _, module = item.line.dataset.partition("@")
    module = module or case.declaration.background.get(name, "").partition("@")[2]
    if item.dataset and len(item.dataset.results) == 1:
        module = "+".join((module, *item.dataset.results))
    return "D" in module and any(term.partition("/")[0] == "D" for term in module.split("+"))


def _has_credit(item: Contribution) -> bool:
    """Negative warming alone may be carbonation, and negative energy that of the material."""
    if min(item.factors.values(), default=0) >= 0:
        return False
    negative = {indicator.code for indicator, factor in item.factors.items() if factor < 0}
    return bool(negative & {"GWP-fossil", "GWP"} and negative & {"ADPF", "PENRE", "FFD"})


@rule("dataset-purpose", needs="results", waivable=False, each_member=True)
def dataset_purpose(case: Case) -> Iterator[Verdict]:
    """The same results never stand for making a material and for treating waste."""
    producing = {
        id(item.factors): item.line.first.name
        for item in case.calculation.contributions
        if item.dataset and item.line.role in ("content", "loss")
    }
    for item in case.calculation.contributions:
        treats = needed_purpose(item.line) == "treatment" and not item.line.booked.repeats
        if treats and item.dataset and id(item.factors) in producing:
            yield Problem(
                item.line.record.at("dataset"),
                f"`{item.dataset.id}` is the making of `{producing[id(item.factors)]}`, "
                "and is taken for a treatment of waste here.",
                "Name a dataset for the treatment.",
            )
