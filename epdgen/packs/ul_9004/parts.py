from collections.abc import Iterator

from epdgen.calculate.mass import listed_mass, weighed_mass
from epdgen.calculate.scope import modules_of
from epdgen.document import printing
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid
from epdgen.document.structure import Block, Fact, Facts, Statement
from epdgen.model.paths import step
from epdgen.packs.ul_9004 import scenario_table
from epdgen.packs.ul_9004.departures import IN_USE, nonphysical_allocations, other_periods
from epdgen.pcr.options import Options


def _number(composer: Composer, value: float) -> str:
    return composer.language.digits(printing.plain(value, 4))


@part("hardware-unit")
def declared_unit(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Table 2: one unit's weight without its fasteners, theirs, and the sum."""
    calculation, language = composer.calculation, composer.language
    declaration = calculation.declaration
    if declaration.product.mass is None:
        return
    weighed, pieces = weighed_mass(calculation) or 0.0, declaration.details["fasteners"]
    fasteners = listed_mass(item for item in declaration.materials if item.kind == "fastener")
    label = language("Fasteners")
    if pieces:
        label += f" ({pieces} × {_number(composer, fasteners / pieces)} kg)"
    name = composer.fill("{details.sub_category}")
    rows = [
        [name, "1", language("unit")],
        [language("Weight without fasteners"), _number(composer, weighed - fasteners), "kg"],
        [label, _number(composer, fasteners), "kg"],
        [language("Declared unit"), _number(composer, weighed), "kg"],
    ]
    for key, text in (
        ("length", language("Length of one unit")),
        ("length_per_opening", language("Length per door opening")),
    ):
        if length := declaration.details[key]:
            rows.append([text, _number(composer, length.to("m")), "m"])
    head = [language("Name"), language("Value"), language("Unit")]
    yield from grid(caption, head, rows, numeric=(1,), named_rows=True)


@part("hardware-scope")
def scope(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The type of the EPD, and the stages that it leaves out."""
    calculation, language = composer.calculation, composer.language
    pack, declared = calculation.pack, set(calculation.declared_modules)
    omitted = [
        language(stage.name)
        for key, stage in pack.stages.items()
        if stage.inside and not declared.intersection(pack.modules_in(key))
    ]
    rows = (
        Fact(language("EPD type"), composer.fill("{details.epd_type}")),
        Fact(language("Stages not considered"), "; ".join(omitted) or language("None")),
    )
    yield Facts(rows, caption)


@part("hardware-evidence")
def evidence(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each test with its result, method, conditions and limit of detection."""
    language = composer.language
    columns = {
        "subject": language("Subject"),
        "result": language("Result"),
        "method": language("Method"),
        "conditions": language("Test conditions"),
        "detection_limit": language("Limit of detection"),
    }
    entries = composer.calculation.declaration.details["evidence"] or ()
    columns = {key: text for key, text in columns.items() if step(entries, key)}
    if rows := [[entry[key] or "–" for key in columns] for entry in entries]:
        yield from grid(caption, list(columns.values()), rows, named_rows=True)


@part("hardware-scenario")
def scenario(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Table 12 for the `module`: its parameters from the inventory, a column a scenario; or as the
    source states them where its results are typed. Of a module that is zero, the reason."""
    calculation, language = composer.calculation, composer.language
    key = options.value("module", str)
    modules = modules_of(calculation.pack, [key])
    idle = scenario_table.idle_reasons(calculation)
    if reasons := [
        Fact(language("No activity in {module}", module=code), language(idle[code]))
        for code in modules
        if code in idle
    ]:
        yield Facts(tuple(reasons))
    if key not in scenario_table.PARAMETERS:
        return
    member = composer.member("details.scenario_values.parameter")
    stated = scenario_table.stated_values(calculation, key)
    if stated and scenario_table.to_be_stated(calculation, key):
        facts = (Fact(composer.text(item["parameter"], member), item["value"]) for item in stated)
        yield Facts(tuple(facts), caption)
    if values := scenario_table.calculated_values(calculation, key):
        rows = [
            [
                ": ".join(
                    filter(None, (composer.text(row.name, member), _kind(composer, row.what)))
                ),
                *(_number(composer, amount) for amount in amounts.values()),
                row.unit,
            ]
            for row, amounts in values.items()
        ]
        names = next(iter(values.values()))
        head = [language("Parameter"), *(name or language("Value") for name in names)]
        headings, numeric = [*head, language("Unit")], range(1, len(head))
        yield from grid(caption, headings, rows, numeric=numeric, named_rows=True)


@part("hardware-departures")
def departures(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Where the source departs from what the PCR has by default."""
    for text in _departures(composer):
        yield Statement(text, composer.language.code)


def _departures(composer: Composer) -> Iterator[str]:
    calculation, language = composer.calculation, composer.language
    facts, details = calculation.facts, calculation.declaration.details
    in_use = details["epd_type"] in IN_USE
    if in_use and facts.get("typical_units", facts.get("units")) != facts.get("units"):
        yield language(
            "Units per opening: the results are for {units}, where the PCR has {typical}.",
            units=str(facts["units"]),
            typical=str(facts["typical_units"]),
        )
    if facts.get("products", 0) % 1:
        yield language("The replacements are counted pro rata, where the PCR rounds them up.")
    if not in_use and details["power"] in ("battery", "wired", "both"):
        yield language("The product uses energy in operation, which these results leave out (B6).")
    if nonphysical_allocations(calculation):
        yield language(
            "Manufacture is not allocated by a physical measure, which is the PCR's default."
        )
    if other_periods(calculation):
        yield language("Some of the data do not average twelve months, which is the PCR's default.")


def _kind(composer: Composer, what: str) -> str:
    """Our own words in the declaration's language; a dataset's name as it is."""
    language = composer.language
    words = {
        "product": language("Product"),
        "whole-product": language("Whole product"),
        "packaging": language("Packaging"),
        "other-waste": language("Other waste"),
        "reuse": language("Reuse"),
        "recycling": language("Recycling"),
        "energy-recovery": language("Energy recovery"),
        "incineration": language("Incineration"),
        "landfill": language("Landfill"),
    }
    return words.get(what, what)
