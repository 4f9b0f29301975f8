import math
from collections.abc import Iterator

from epdgen.calculate.scope import modules_of
from epdgen.document import printing
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid
from epdgen.document.structure import Block, Fact, Facts
from epdgen.model.paths import step
from epdgen.packs.ul_9004 import scenarios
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
    whole, pieces = declaration.product.mass.to("kg"), declaration.details["fasteners"]
    listed = (item for item in declaration.materials if item.kind == "fastener")
    fasteners = math.fsum(item.mass.to("kg") for item in listed)
    label = language("Fasteners")
    if pieces:
        label += f" ({pieces} × {_number(composer, fasteners / pieces)} kg)"
    name = composer.fill("{details.sub_category}")
    rows = [
        [name, "1", language("unit")],
        [language("Weight without fasteners"), _number(composer, whole - fasteners), "kg"],
        [label, _number(composer, fasteners), "kg"],
        [language("Declared unit"), _number(composer, whole), "kg"],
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
    idle = scenarios.idle_reasons(calculation)
    if reasons := [
        Fact(language("No activity in {module}", module=code), language(idle[code]))
        for code in modules
        if code in idle
    ]:
        yield Facts(tuple(reasons))
    if key not in scenarios.PARAMETERS:
        return
    member = composer.member("details.scenario_values.parameter")
    if scenarios.is_typed(calculation, modules):
        stated = calculation.declaration.details["scenario_values"] or ()
        own = [item for item in stated if item["module"] == key]
        facts = (Fact(composer.text(item["parameter"], member), item["value"]) for item in own)
        yield from [Facts(tuple(facts), caption)] * bool(own)
    elif lines := scenarios.lines_of(calculation, modules):
        names = list(dict.fromkeys(line.scenario for line in lines if line.scenario)) or [""]
        amounts: dict[tuple[str, str, str], dict[str, float]] = {}
        for name in names:
            chosen = [line for line in lines if line.scenario in ("", name)]
            for item in scenarios.figures(calculation, key, chosen):
                amounts.setdefault((item.parameter, item.what, item.unit), {})[name] = item.amount
        rows = [
            [
                ": ".join(filter(None, (composer.text(parameter, member), _kind(composer, what)))),
                *(_number(composer, values.get(name, 0.0)) for name in names),
                unit,
            ]
            for (parameter, what, unit), values in amounts.items()
        ]
        head = [language("Parameter"), *(name or language("Value") for name in names)]
        headings, numeric = [*head, language("Unit")], range(1, len(head))
        yield from grid(caption, headings, rows, numeric=numeric, named_rows=True)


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
