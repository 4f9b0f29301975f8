"""Another source of the catalogue, as a member of an average or as a supplier's EPD."""

from collections.abc import Callable
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import conversions_of
from epdgen.calculate.factor_versions import factor_version
from epdgen.calculate.mass import product_mass
from epdgen.catalogue.folder import name_of
from epdgen.findings import has_errors, suggest
from epdgen.model.dataset import Conversions, Dataset, DatasetType
from epdgen.model.results import Results
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity, parse_quantity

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
    return replace(calculation.for_source(file, source.declaration, source.pack), within=waiting)


def as_dataset(
    calculation: Calculation, calculate: Callable[[Calculation], Calculation], name: str
) -> Dataset:
    if name not in calculation.supplied:
        calculation.supplied[name] = _dataset(calculate(other_source(calculation, name)), name)
    return calculation.supplied[name]


def _declared(other: Calculation, name: str) -> tuple[Results, Quantity | None, float | None]:
    """Its results, what they are per, and the mass of that. A supplier's EPD is what was
    published, whatever its source says today."""
    version = other.published(name_of(other.file))
    if version is None:
        if has_errors(other.findings) or not other.results.values:
            raise _faulty(name)
        return other.results, other.unit.amount, product_mass(other)
    per = parse_quantity(version.unit) if version.unit else None
    # A record holds the mass of the source's product, and not what portion of it the unit was.
    if other.portion == 1 or version.results.values == other.results.values:
        return version.results, per, version.mass and version.mass * other.portion
    return version.results, per, None


def _dataset(other: Calculation, name: str) -> Dataset:
    if loop := next((item for item in other.findings if item.rule == "unsolvable-loop"), None):
        raise BadValueError(loop.message, loop.remedy, loop.rule)
    declaration, (results, per, mass) = other.declaration, _declared(other, name)
    kind: DatasetType = "specific" if declaration.status == "draft" else "epd"
    issued = declaration.registration.revised or declaration.registration.published
    methods = dict.fromkeys(item.method for item in results.indicators if item.impact)
    versions = [version for method in methods if (version := factor_version(other, method))]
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
        conversions=conversions_of(per, Quantity.of(mass, "kg")) if per and mass else Conversions(),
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
