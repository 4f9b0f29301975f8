from collections.abc import Iterator, Sequence
from dataclasses import replace

from epdgen.calculate.mass import listed_mass
from epdgen.document import printing
from epdgen.document.composer import Composer, amendment, part
from epdgen.document.grid import figures
from epdgen.document.parts.results import result_tables
from epdgen.document.structure import (
    Block,
    Comparability,
    Document,
    Fact,
    Facts,
    ResultColumn,
    ResultTable,
    Variant,
)
from epdgen.model.results import Results
from epdgen.packs.pep_psr_0008.duties import USE, Duty, duties_of, per_functional_unit
from epdgen.packs.pep_psr_0008.kinds import KINDS
from epdgen.pcr.options import Options
from epdgen.versions.figures import DIGITS


@part("pep-results")
def results(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The results per functional unit."""
    yield from _result_tables(composer, composer.calculation.results, caption)


@part("pep-product-results")
def product_results(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The results of one reference product."""
    calculation = composer.calculation
    per_unit = calculation.results.values
    values = {key: _per_product(value, calculation.portion) for key, value in per_unit.items()}
    for table in _result_tables(composer, replace(calculation.results, values=values), caption):
        yield replace(table, main=False)


def _per_product(value: float, portion: float) -> float:
    """A recorded result is rounded, so 1.665 comes back as 1.66499999, and would print as 1.66."""
    found = value / portion
    short = float(f"{found:.{DIGITS - 2}g}")
    return short if float(f"{short * portion:.{DIGITS}g}") == value else found


def _result_tables(composer: Composer, shown: Results, caption: str) -> Iterator[ResultTable]:
    """D follows the total, of which it is no part."""
    columns = tuple(sorted(shown.columns, key=lambda column: column.module == "D"))
    unsplit = not shown.modules.issuperset(composer.calculation.pack.modules_in("use"))

    def with_use_stage(column: ResultColumn) -> ResultColumn:
        if column.module != "total" or not unsplit:
            return column
        return replace(column, parts=(*(code for code in column.parts if code[0] != "B"), USE))

    for table in result_tables(composer, replace(shown, columns=columns), caption):
        yield replace(table, columns=tuple(map(with_use_stage, table.columns)))


@part("pep-material-groups")
def material_groups(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The mass and share of plastics, metals and other materials, packaging included."""
    declaration, language = composer.calculation.declaration, composer.language
    items = (*declaration.materials, *declaration.packaging)
    names = {
        "plastics": language("Plastics"),
        "metals": language("Metals"),
        "others": language("Other materials"),
    }
    masses = {
        name: listed_mass(
            item for item in items if item.kind in KINDS and KINDS[item.kind].group == group
        )
        for group, name in names.items()
    }
    if packed := sum(masses.values()):
        masses[language("Total")] = packed
        rows = (
            (name, language.digits(text), composer.percent(mass / packed))
            for (name, mass), text in zip(
                masses.items(), printing.column(masses.values()), strict=True
            )
        )
        headings = (language("Material"), language("Mass (kg)"), language("Share of total"))
        yield from figures(caption, headings, rows)


@part("pep-results-profile")
def results_profile(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The product, application and consumption that the results are for."""
    duties, language = duties_of(composer.calculation), composer.language
    if duties and duties[0].power is not None:
        profile = language(
            "{application}: {energy} kWh in {years} years for one {product}",
            application=_application(composer, duties[0]),
            energy=_figure(composer, duties[0].energy),
            years=composer.text(composer.calculation.facts.get("lifetime")),
            product=duties[0].product.name,
        )
        yield Facts((Fact(language("Use profile of the results"), profile),), caption)


@part("pep-use-profile")
def use_profile(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For each application and product: the working point, the operating time and the energy
    used in the lifetime."""
    language, facts = composer.language, composer.calculation.facts
    duties = [duty for duty in duties_of(composer.calculation) if duty.power is not None]
    per_unit = language("C per functional unit (kWh per {unit})", unit=facts.get("symbol"))
    for application, group in _by_application(composer, duties).items():
        columns: dict[str, list[float | None]] = {
            language("Nominal airflow (m³/h)"): [duty.airflow for duty in group],
            language("Nominal pressure (Pa)"): [duty.pressure for duty in group],
            language("Airflow at Pelec (m³/h)"): [duty.working_airflow for duty in group],
            language("Pelec (W)"): [duty.power for duty in group],
            language("t (h a year)"): [duty.hours for duty in group],
            language("Coil (kWh a year)"): [duty.coil or None for duty in group],
            language("C (kWh)"): [duty.energy for duty in group],
            per_unit: [duty.size and duty.energy / duty.size for duty in group],
        }
        shown = {
            heading: [_figure(composer, value) for value in values]
            for heading, values in columns.items()
            if any(value is not None for value in values)
        }
        rows = zip((duty.product.name for duty in group), *shown.values(), strict=True)
        years = composer.text(facts.get("lifetime"))
        note = language(
            "Pelec: electrical power. t: operating time. C: consumption over {years} years.",
            years=years,
        )
        if group[0].saving:
            note = language(
                "Pelec: electrical power. t: operating time. C: consumption over {years} years, "
                "with a saving of {saving} by the holiday mode.",
                years=years,
                saving=composer.percent(group[0].saving),
            )
        (table,) = figures(f"{caption}: {application}", (language("Product"), *shown), rows)
        yield replace(table, notes=(note,))


@part("pep-worst-performers")
def worst_performers(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For each application, the product that uses the most energy per functional unit."""
    duties = [duty for duty in duties_of(composer.calculation) if duty.energy]
    rows = []
    for application, group in _by_application(composer, duties).items():
        worst = max(group, key=lambda duty: duty.energy / (duty.size or 1))
        energy = _figure(composer, worst.energy / (worst.size or 1))
        rows.append(Fact(application, f"{worst.product.name}, {energy} kWh"))
    if len(duties) > len(rows):
        yield Facts(tuple(rows), caption)


@part("pep-maintenance")
def maintenance(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """How often each part is replaced, and the number of visits."""
    calculation, language = composer.calculation, composer.language
    names = {item.id: item.name for item in calculation.declaration.components}
    rows = [(names[key], times) for key, times in calculation.facts.get("schedule", {}).items()]
    if calculation.facts.get("maintained"):
        rows.append((language("Maintenance visits"), calculation.facts["visits"]))
        headings = (language("Replacement or visit"), language("Times in the lifetime"))
        yield from figures(caption, headings, ((name, composer.text(float(n))) for name, n in rows))


@part("pep-losses", private=True)
def losses(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each material's loss, and its evidence where it is no default."""
    declaration, language = composer.calculation.declaration, composer.language
    rows = [
        (
            item.name,
            composer.percent(lost / (item.mass.to("kg") or 1)),
            _figure(composer, lost),
            item.loss.evidence or language("The PSR's default"),
        )
        for item in (*declaration.materials, *declaration.packaging)
        if item.loss and item.dataset and (lost := item.loss.of(item.mass).to("kg")) >= 0
    ]
    headings = (language("Material"), language("Loss"), language("Mass (kg)"), language("Basis"))
    if rows:
        yield from figures(caption, headings, rows)


@part("pep-range")
def range_(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The size and the masses of each product, from which its coefficients follow."""
    language, facts = composer.language, composer.calculation.facts
    duties = duties_of(composer.calculation)
    duties = [duty for duty in duties if duty.application is duties[0].application]
    if len(duties) < 2:
        return
    replaced = [facts.get("replaced"), *(d.product.measure("replaced", "kg") for d in duties[1:])]
    rows = []
    for duty, parts in zip(duties, replaced, strict=True):
        sizes = (duty.size, duty.product.mass, duty.product.packaging, parts or None)
        rows.append((duty.product.name, *(_figure(composer, value) for value in sizes)))
    headings = (
        language("Product"),
        language("Size ({unit})", unit=facts.get("symbol")),
        language("Mass (kg)"),
        language("Packaging (kg)"),
        language("Parts replaced (kg)"),
    )
    yield from figures(caption, headings, rows)


@part("pep-coefficients")
def coefficients(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The extrapolation coefficients `per` functional-unit or product, for each application."""
    calculation, language = composer.calculation, composer.language
    duties, per_product = duties_of(calculation), options.value("per", str) == "product"
    # A module that is zero throughout needs no coefficient.
    used = {column.module for (_, column), value in calculation.results.values.items() if value}
    declared = dict.fromkeys(c.module for c in calculation.results.columns if c.module in used)
    for application, group in _by_application(composer, duties).items():
        found = [
            d.coefficients if per_product else per_functional_unit(d, duties[0]) for d in group
        ]
        modules = [code for code in declared if all(code in each for each in found)]
        columns = ([_figure(composer, each[code]) for each in found] for code in modules)
        rows = zip((duty.product.name for duty in group), *columns, strict=True)
        heading = f"{caption}: {application}" if application else caption
        yield from figures(heading, (language("Product"), *modules), rows)


@amendment("pep-range-picker")
def range_picker(composer: Composer, document: Document) -> Document:
    """Each other product and application, with its coefficients per functional unit."""
    calculation = composer.calculation
    duties, symbol = duties_of(calculation), calculation.facts.get("symbol")
    # The PSR has no coefficient for these. While they are zero, the sums can be formed anyway.
    results = calculation.results
    busy = {column.module for (_, column), value in results.values.items() if value}
    idle = {code: 1.0 for code in ("B1", "B3", "B4", "B5", "B7") if code not in busy}
    several = len(_by_application(composer, duties)) > 1
    variants = []
    for duty in duties[1:]:
        name = f"{duty.product.name} ({_figure(composer, duty.size)} {symbol})"
        if several:
            name += f", {_application(composer, duty)}"
        variants.append(Variant(name, (*(idle | per_functional_unit(duty, duties[0])).items(),)))
    return replace(document, variants=tuple(variants))


@amendment("pep-comparison")
def comparison(composer: Composer, document: Document) -> Document:
    """PEPs of one category and functional unit may stand side by side."""
    language = composer.language
    comparability = Comparability(
        conditions=language(
            "Results are per functional unit. Check that the application, the operating mode and "
            "the electricity of the use stage are alike."
        ),
        must_match=(
            (language("Category"), composer.fill("{details.category}")),
            (language("Functional unit"), document.listing.unit),
        ),
    )
    return replace(document, comparability=comparability)


@amendment("pep-logo")
def logo(composer: Composer, document: Document) -> Document:
    """The programme's logo stands on every page."""
    if not composer.calculation.declaration.registration.logo:
        return document
    return replace(document, header_logo=document.cover.logos[-1])


def _application(composer: Composer, duty: Duty) -> str:
    words = (
        composer.text(duty.application[key], composer.member(f"details.applications.{key}"))
        for key in ("building", "mode")
    )
    return ", ".join(filter(None, words))


def _by_application(composer: Composer, duties: Sequence[Duty]) -> dict[str, list[Duty]]:
    groups: dict[str, list[Duty]] = {}
    for duty in duties:
        groups.setdefault(_application(composer, duty), []).append(duty)
    return groups


def _figure(composer: Composer, value: float | None) -> str:
    """To four digits, or whole where it is longer."""
    if value is None:
        return "–"
    return composer.language.digits(printing.plain(value, max(4, len(f"{value:.0f}"))))
