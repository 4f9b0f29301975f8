from collections.abc import Iterator

from epdgen.calculate.content import published_name
from epdgen.document.composer import Composer, part
from epdgen.document.grid import sparse_grid
from epdgen.document.language import Language
from epdgen.document.parts.study import electricity_kinds
from epdgen.document.structure import Block
from epdgen.model.dataset import Dataset
from epdgen.packs.en15804_epd.electricity import supplies
from epdgen.pcr.options import Options


@part("plant-electricity")
def plant_electricity(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each mix of electricity in the `modules`, with its share and its warming potential per kWh:
    from the inventory, and as `details.electricity` states it."""
    calculation, language = composer.calculation, composer.language
    kinds, found = electricity_kinds(language), supplies(calculation, options.words("modules"))
    used = sum(item.kilowatt_hours for item in found)
    rows = [
        (
            ", ".join(filter(None, (kinds[item.kind], item.market))),
            "",
            composer.percent(item.kilowatt_hours / used),
            "" if item.warming is None else composer.number(item.warming / item.kilowatt_hours),
        )
        for item in found
    ]
    rows += [
        (
            item["mix"],
            item["source"] or "",
            "" if item["share"] is None else composer.percent(item["share"]),
            composer.number(item["warming"].to("kg/kWh")) if item["warming"] else "",
        )
        for item in calculation.declaration.details["electricity"] or ()
    ]
    headings = (
        language("Electricity"),
        language("Source"),
        language("Share of total"),
        language("Warming potential (kg CO2 eq/kWh)"),
    )
    yield from sparse_grid(caption, headings, rows, numeric=(2, 3))


@part("material-data")
def material_data(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The database, kind and year of the data behind each material, under its published name, and
    the rows of `details.data_sources`. No supplier is named."""
    calculation, language = composer.calculation, composer.language
    declaration = calculation.declaration
    rows: list[tuple[str, ...]] = []
    for item in calculation.contributions:
        line = item.line.booked
        if item.dataset and line.role == "content" and line.material and not line.repeats:
            name = published_name(declaration, line.material) or language("Other materials")
            proxy = item.line.data == "proxy"
            kind = language("Proxy data") if proxy else source_type(language, item.dataset)
            rows.append((name, item.dataset.database, kind, str(item.dataset.year or "")))
    rows += [
        tuple(str(item[key] or "") for key in ("name", "source", "kind", "year"))
        for item in declaration.details["data_sources"] or ()
    ]
    headings = (
        language("Material"),
        language("Source"),
        language("Kind of data"),
        language("Reference year"),
    )
    yield from sparse_grid(caption, headings, dict.fromkeys(rows))


def source_type(language: Language, dataset: Dataset) -> str:
    return {
        "generic": language("Database"),
        "specific": language("Producer's data"),
        "epd": language("EPD"),
    }[dataset.type]
