"""Scenario tables. They show what happens after the gate, and name no supplier or process."""

from collections.abc import Iterator, Sequence
from typing import cast

from epdgen.calculate import inference
from epdgen.calculate.content import keeps_recipe_private, published_name, side_of
from epdgen.calculate.ledger import Line
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.scope import modules_of
from epdgen.document.composer import Composer, part
from epdgen.document.grid import sparse_grid
from epdgen.document.parts.modules import treatment_name
from epdgen.document.printing import plain
from epdgen.document.prose import prose
from epdgen.document.structure import Block, Fact, Facts, Section
from epdgen.document.typesetting import typeset_unit
from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Emission, ExportedEnergy, Input, Recovery, Route, Treatment
from epdgen.model.scenario import ScenarioTable
from epdgen.packs.en15804_epd.scenarios import covered, journeys, public_lines, typed_tables
from epdgen.pcr.options import Options
from epdgen.source.units import Quantity
from epdgen.source.values import MarkdownText

# The words of a row, the line that adds to it, and how much.
Entry = tuple[tuple[str, ...], Line, float]


@part("scenario-tables")
def scenario_tables(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For each of the `groups` of modules: the transport, energy, materials, waste and net flows
    of its inventory, with a column a scenario, and then its `details.scenario_tables`."""
    calculation, language = composer.calculation, composer.language
    pack, waiting = calculation.pack, typed_tables(calculation)
    for group in options.words("groups"):
        modules = modules_of(pack, [group])
        blocks = list(_derived(composer, modules))
        if "B4" in modules:
            blocks[:0] = _replacements(composer)
        for table in [item for item in waiting if {*covered(calculation, item)} & {*modules}]:
            waiting.remove(table)
            blocks += _typed(composer, table, named=covered(calculation, table) != modules)
        if blocks:
            first = pack.modules[modules[0]]
            name = first.name if len(modules) == 1 else pack.stages[first.stage].name
            yield Section(f"{language(name)} ({group})", tuple(blocks))
    for table in waiting:
        yield Section(table.module, tuple(_typed(composer, table, named=False)))


def _replacements(composer: Composer) -> Iterator[Block]:
    calculation, language = composer.calculation, composer.language
    if "replacements" not in calculation.facts:
        return
    names = {item.id: item.name for item in calculation.declaration.components}
    details, counts = calculation.declaration.details, calculation.facts["component_replacements"]
    lives = [(language("Product"), details["service_life"], calculation.facts["replacements"])]
    lives += [
        (names.get(key, key), item["service_life"], counts[key])
        for item in details["replaced_components"] or ()
        if (key := item["component"])
    ]
    rows = ((name, composer.text(life), str(count)) for name, life, count in lives)
    headings = (language("Component"), language("Service life"), language("Replacements"))
    yield from sparse_grid("", headings, rows, numeric=(1, 2))


def _typed(composer: Composer, table: ScenarioTable, *, named: bool) -> Iterator[Block]:
    language, text = composer.language, composer.text
    scenario = language("Scenario {name}", name=table.scenario) if table.scenario else ""
    caption = ", ".join(filter(None, (table.module if named else "", scenario)))
    if isinstance(table.description, MarkdownText):
        described = prose(table.description)
        yield Facts((Fact(caption, described),)) if caption else described
        caption = ""
    rows = [
        (
            item.vehicle,
            text(item.distance),
            "" if item.capacity is None else composer.percent(item.capacity),
            item.fuel,
        )
        for item in table.transport
    ]
    headings = (
        language("Vehicle"),
        language("Distance"),
        language("Capacity used, with empty returns"),
        language("Fuel"),
    )
    facts = []
    if len(rows) == 1:
        facts = [Fact(*pair) for pair in zip(headings, rows.pop(), strict=True) if pair[1]]
    yield from sparse_grid(caption, headings, rows, numeric=(1, 2, 3))
    facts += [Fact(name, value) for name, value in table.items.items()]
    facts += [
        Fact(treatment_name(language, cast(Treatment, key)), f"{composer.number(mass)} kg")
        for key, mass in table.waste.stated.items()
    ]
    if facts:
        yield Facts(tuple(facts), "" if rows else caption)


def _derived(composer: Composer, modules: Sequence[str]) -> Iterator[Block]:
    calculation, language = composer.calculation, composer.language
    lines = public_lines(calculation, modules)
    loss = calculation.declaration.installation_loss
    if loss and any(
        x.flow == "installation-loss" and x.module in modules for x in calculation.lines
    ):
        lost = composer.text(loss.mass) or composer.percent(loss.share)
        yield Facts((Fact(language("Product lost on site"), lost),))

    def module(line: Line) -> str:
        return line.module if len(modules) > 1 else ""

    carried: list[Entry] = []
    for line, leg, mass in journeys(lines):
        back = "" if leg.empty_return is None else composer.percent(leg.empty_return)
        vehicle = language.translate(leg.mode)
        vehicle = vehicle[:1].upper() + vehicle[1:]
        carried.append(((module(line), vehicle, composer.text(leg.distance), back), line, mass))
    headings = [language("Module"), language("Vehicle"), language("Distance")]
    headings.append(language("Added for the empty return"))
    yield from _by_scenario(composer, headings, language("Mass carried (kg)"), carried)

    # What recovered materials replace is added up, so it follows all of their net flows.
    ranked = [
        ((modules.index(line.module), turn), line, name, amount)
        for line in lines
        for turn, (name, amount) in enumerate(_parameters(composer, line))
    ]
    flows: list[Entry] = [
        ((module(line), name, typeset_unit(amount.unit)), line, amount.value)
        for _, line, name, amount in sorted(ranked, key=lambda item: item[0])
    ]
    headings = [language("Module"), language("Parameter"), language("Unit")]
    yield from _by_scenario(composer, headings, language("Amount"), flows)


def _by_scenario(
    composer: Composer, headings: Sequence[str], measure: str, entries: Sequence[Entry]
) -> Iterator[Block]:
    calculation = composer.calculation
    scenarios = Scenarios.of_results(calculation.pack, calculation.results)
    named = (name for _, line, _ in entries for name in line.scenarios)
    rivals = {rival for name in named for rival in scenarios.rivals(name)}
    columns: list[str | None] = [name for name in scenarios.names if name in rivals] or [None]
    sums: dict[tuple[str, ...], list[float]] = {}
    materials: dict[tuple[str, ...], set[int]] = {}
    for words, line, amount in entries:
        if line.material and keeps_recipe_private(calculation.declaration, side_of(line.material)):
            materials.setdefault(words, set()).add(id(line.material))
        row = sums.setdefault(words, [0.0] * len(columns))
        for at, name in enumerate(columns):
            if scenarios.includes(name, line):
                row[at] += amount
    measures = [f"{measure}, {name}" if name else measure for name in columns]
    digits = dict.fromkeys(sums, 4)
    # A row that only some of a private recipe adds to would give their exact mass away.
    every = {id(item) for member in calculation.members for item in member.declaration.materials}
    for words in (words for words, found in materials.items() if not found >= every):
        digits[words] = 2
    rows = (
        (*words, *(composer.language.digits(plain(amount, digits[words])) for amount in row))
        for words, row in sums.items()
    )
    numeric = range(len(headings), len(headings) + len(columns))
    yield from sparse_grid("", (*headings, *measures), rows, numeric=numeric)


def _parameters(composer: Composer, line: Line) -> Iterator[tuple[str, Quantity]]:
    language, record = composer.language, line.record
    if isinstance(record, Route):
        treatment = treatment_name(language, record.treatment)
        waste = {
            "end-of-life": language("Product"),
            "packaging-waste": language("Packaging"),
            "installation-loss": language("Product lost on site"),
        }.get(line.flow, language("Other waste"))
        yield f"{treatment}: {waste}", _usual(line.amount)
    elif isinstance(record, Input) and line.role == "input":
        yield _input_name(composer, line), _usual(line.amount)
    elif isinstance(record, Emission) and line.process:
        name = language("Resource") if record.compartment == "resource" else language("Emission")
        yield f"{name}: {record.substance}", _usual(line.amount)
    elif isinstance(record, ExportedEnergy):
        electric = line.dataset == record.electricity
        name = language("Electricity replaced") if electric else language("Heat replaced")
        yield name, line.amount.times(-1)
    elif isinstance(record, Recovery) and line.substitute and line.material:
        yield from _recovery(composer, line, record)


def _recovery(composer: Composer, line: Line, recovery: Recovery) -> Iterator[tuple[str, Quantity]]:
    """What replaces a private material would tell what that is, so such rows are added up."""
    assert line.material
    declaration, language = composer.calculation.declaration, composer.language
    private = keeps_recipe_private(declaration, side_of(line.material))
    name = "" if private else published_name(declaration, line.material)
    replaced = (_generic_name(composer, line) if name else "") or language("Primary production")
    per_kilogram = (recovery.yields.base if recovery.yields else 1) * recovery.value_correction
    if per_kilogram:
        net = language(
            "Net flow, {treatment}", treatment=treatment_name(language, recovery.treatment)
        )
        yield f"{net}: {name}" if name else net, Quantity.of(-line.amount.base / per_kilogram, "kg")
    quality = composer.percent(recovery.value_correction)
    label = language("Replaced, at a quality of {quality}", quality=quality)
    yield f"{label}: {replaced}", _usual(line.amount.times(-1))


def _input_name(composer: Composer, line: Line) -> str:
    language = composer.language
    return _generic_name(composer, line) or {
        "electricity": language("Electricity"),
        "heat": language("Heat"),
        "fuel": language("Fuel"),
        "water": language("Water"),
    }.get(inference.nature_of(composer.calculation, line), language("Other inputs"))


def _generic_name(composer: Composer, line: Line) -> str:
    """Any other dataset's name could be a supplier's."""
    dataset = inference.supplier_of(composer.calculation, line)
    generic = isinstance(dataset, Dataset) and dataset.type == "generic" and not dataset.owner
    return dataset.name if dataset and generic else ""


def _usual(amount: Quantity) -> Quantity:
    if amount.fits("MJ") and "Wh" in amount.unit:
        return Quantity.of(amount.to("kWh"), "kWh")
    unit = next((unit for unit in ("kg", "MJ", "m3") if amount.fits(unit)), None)
    return Quantity.of(amount.to(unit), unit) if unit else amount
