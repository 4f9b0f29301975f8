"""Another source of the catalogue, as a member of an average or as a supplier's EPD."""

import re
from collections.abc import Callable

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import conversions_of
from epdgen.catalogue.folder import name_of
from epdgen.findings import has_errors, suggest
from epdgen.model.dataset import Conversions, Dataset, DatasetType
from epdgen.source.numbers import BadValueError
from epdgen.versions.published import read_versions

_DEEPEST = 20  # suppliers of suppliers


def other_source(calculation: Calculation, name: str) -> Calculation:
    """Loaded, and not yet calculated."""
    catalogue, waiting = calculation.catalogue, (*calculation.within, calculation.file)
    file = catalogue.named(name)
    if file is None:
        remedy = suggest(name, map(name_of, catalogue.files))
        raise BadValueError(f"There is no declaration `{name}`.", remedy, "unknown-dataset")
    if file in waiting or len(waiting) > _DEEPEST:
        chain = " needs ".join(map(name_of, (*waiting, file)))
        remedy = "Model a loop with `unit_processes`."
        raise BadValueError(
            f"Declarations wait for one another: {chain}.", remedy, "unsolvable-loop"
        )
    source = catalogue.load(file)
    if source.declaration is None or source.pack is None or has_errors(source.findings):
        raise _faulty(name)
    if source.declaration.status == "withdrawn":
        raise BadValueError(
            f"`{name}` is withdrawn.", "Name what replaces it.", "other-declaration"
        )
    return Calculation(
        file,
        source.declaration,
        source.pack,
        catalogue,
        within=waiting,
        supplied=calculation.supplied,
    )


def as_dataset(
    calculation: Calculation, calculate: Callable[[Calculation], None], name: str
) -> Dataset:
    if name not in calculation.supplied:
        other = other_source(calculation, name)
        calculate(other)
        calculation.supplied[name] = _dataset(other, name)
    return calculation.supplied[name]


def _dataset(other: Calculation, name: str) -> Dataset:
    if loop := next((item for item in other.findings if item.rule == "unsolvable-loop"), None):
        raise BadValueError(loop.message, loop.remedy, loop.rule)
    declaration, results, per = other.declaration, other.results, other.unit.amount
    if has_errors(other.findings) or not results.values:
        raise _faulty(name)
    # A supplier's EPD is what was published, whatever its datasets give today.
    if published := read_versions(other.catalogue.root, name_of(other.file)):
        results = published[-1].results
    kind: DatasetType = "specific" if declaration.status == "draft" else "epd"
    issued = declaration.registration.revised or declaration.registration.published
    versions = [item.factors for item in other.datasets if item.factors]
    versions += re.findall(r"\bEF ?3\.[0-9]", declaration.study.factors)
    mass = declaration.product.mass and declaration.product.mass.times(other.portion)
    return Dataset(
        id=f"epd:{name}",
        name=declaration.product.name or name,
        at=declaration.at(),
        per=per,
        results={
            str(column): {
                indicator: value
                for indicator in results.indicators
                if (value := results.get(indicator, column)) is not None
            }
            for column in results.columns
        },
        conversions=conversions_of(per, mass) if per else Conversions(),
        factors=versions[0] if versions else "",
        year=declaration.original.year or (issued.year if issued else None),
        place=", ".join(declaration.study.regions),
        type="generic" if "generic" in declaration.original.type.lower() else kind,
        owner=declaration.owner.name,
        valid_until=other.valid_until,
        reference=declaration.registration.number,
        illustrative=declaration.status == "example"
        or any(item.illustrative for item in other.datasets),
    )


def _faulty(name: str) -> BadValueError:
    message = f"The declaration `{name}` has errors, or no results."
    return BadValueError(message, f"See `epdgen check {name}`.", "other-declaration")
