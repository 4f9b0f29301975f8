"""The rule on showing each product's results in one declaration."""

from collections import Counter
from collections.abc import Iterable, Iterator

from epdgen.check.rule import Case, Met, NotApplicable, Problem, Verdict, rule
from epdgen.pcr.pack import Leaf

_PARTS = {"columns": "product-columns", "conversion-factors": "conversion-factors"}
_METHODS = {"columns": "worst-case", "conversion-factors": "representative"}


@rule("results-by-product", reads=("average",), waivable=False)
def results_by_product(case: Case) -> Iterator[Verdict]:
    """Products stand in columns, or in a table of conversion factors, only where the pack's layout
    has the part `product-columns` or `conversion-factors`. Columns go with the worst case, and
    factors with a representative. A product from several plants is weighted by production."""
    average = case.declaration.average
    if not (average and average.by_product):
        yield NotApplicable("It has one set of results.")
        return
    form, place = average.by_product, average.at("by_product")
    parts = set(_parts(case.pack.sections.values()))
    unweighted = Counter(
        item.product for item in average.members if not item.production and item.share is None
    )
    if _PARTS[form] not in parts:
        others = [f"`{other}`, " for other, name in _PARTS.items() if name in parts]
        yield Problem(
            place,
            f"{case.pack.title} does not allow `{form}` for the products of one declaration.",
            f"Use {''.join(others)}an average, or a declaration for each product.",
        )
    elif average.method != _METHODS[form]:
        yield Problem(place, f"`{form}` goes with the method `{_METHODS[form]}`.", "Use that one.")
    elif several := [name for name, count in unweighted.items() if name and count > 1]:
        message = f"`{several[0]}` comes from several plants, which are not weighted."
        yield Problem(place, message, "Give each member's `production`.")
    else:
        yield Met("The products' own results", form, "a form that the PCR allows")


def _parts(leaves: Iterable[Leaf]) -> Iterator[str]:
    for leaf in leaves:
        yield leaf.part
        yield from _parts(getattr(leaf, "blocks", ()))
