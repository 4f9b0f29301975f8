"""Each product's results, in a declaration of several."""

from collections.abc import Iterator

from epdgen.calculate import products
from epdgen.document.composer import Composer, part
from epdgen.document.grid import figures
from epdgen.document.structure import Block, Statement
from epdgen.model.results import Column, Results
from epdgen.pcr.options import Options

_ABREAST = 6  # columns of numbers that fit a page beside their names


@part("product-columns")
def product_columns(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For `by_product: columns`: a table for each module, with a column for each product. A pack
    allows that form by having this part."""
    t, declared = composer.language, composer.calculation.results
    by_product = _products(composer, "columns")
    names = list(by_product)
    if names:
        notice = t("The main results are the worst of all products. Each product's own follow.")
        yield Statement(notice, t.code)
    for start in range(0, len(names), _ABREAST):
        shown = names[start : start + _ABREAST]
        for column in declared.columns:
            rows = (
                (
                    declared.name_of(item),
                    item.unit,
                    *(composer.result(by_product[name].get(item, column)) for name in shown),
                )
                for item in declared.indicators
            )
            title = ", ".join(filter(None, (caption, _label(composer, column))))
            yield from figures(title, (t("Indicator"), t("Unit"), *shown), rows, words=2)


@part("conversion-factors")
def conversion_factors(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For `by_product: conversion-factors`: each product's factor in each module, and how far
    from its own results they lead. A pack allows that form by having this part."""
    calculation, t = composer.calculation, composer.language
    found = {
        name: products.conversion_factors(calculation, results)
        for name, results in _products(composer, "conversion-factors").items()
    }
    if not (found and (headline := products.headline_indicator(calculation))):
        return
    notice = t(
        "To obtain a product's result in a module, multiply the declared one by its factor. The "
        "factors serve only these products. They are exact for {indicator}; the last column gives "
        "the largest error that they leave in any impact over the life cycle.",
        indicator=headline.code,
    )
    yield Statement(notice, t.code)
    # Modules whose factors are printed alike share a column.
    alike: dict[tuple[str, ...], list[Column]] = {}
    for column in calculation.results.columns:
        factors = (item.factors[column] for item in found.values())
        texts = tuple("–" if each is None else t.digits(f"{each:#.4g}") for each in factors)
        alike.setdefault(texts, []).append(column)
    columns = [(_labels(composer, same), texts) for texts, same in alike.items()]
    errors = tuple(composer.percent(round(item.error, 3)) for item in found.values())
    columns.append((t("Largest error"), errors))
    for start in range(0, len(columns), _ABREAST):
        headings, cells = zip(*columns[start : start + _ABREAST], strict=True)
        yield from figures(caption, (t("Product"), *headings), zip(found, *cells, strict=True))


def _products(composer: Composer, form: str) -> dict[str, Results]:
    average = composer.calculation.declaration.average
    is_asked = average and average.by_product == form
    return products.results_by_product(composer.calculation) if is_asked else {}


def _label(composer: Composer, column: Column) -> str:
    pack = composer.calculation.pack
    spec = pack.modules.get(column.module) or pack.totals[column.module]
    return str(Column(composer.language(spec.label or column.module), column.scenario))


def _labels(composer: Composer, columns: list[Column]) -> str:
    """A module whose scenarios are all among them needs none of their names."""
    apart = {item.module for item in composer.calculation.results.columns if item not in columns}
    shown = (item if item.module in apart else Column(item.module) for item in columns)
    return ", ".join(dict.fromkeys(_label(composer, item) for item in shown))
