"""The JSON Schemas that editors use."""

from epdgen.catalogue.families.definition import FamilyDefinition
from epdgen.catalogue.folder import CatalogueFolder, declaration_reader
from epdgen.findings import Place
from epdgen.model.dataset import DatasetFile
from epdgen.model.declaration import Declaration
from epdgen.model.parties import Organisation
from epdgen.pcr.pack import Pack
from epdgen.source.records import Reader, Record, fields_of
from epdgen.source.shapes import Schema

KINDS: dict[str, type[Record]] = {
    "declaration": Declaration,
    "datasets": DatasetFile,
    "organisation": Organisation,
    "pack": Pack,
}


def schema_of(kind: str, catalogue: CatalogueFolder) -> Schema:
    reader = declaration_reader() if kind == "declaration" else Reader(KINDS[kind])
    schema = reader.shape.schema()
    schema["required"] = ["format", *([] if kind == "pack" else schema.get("required", ()))]
    if kind == "declaration":
        family = {"description": "Makes this source the model of a range of products."}
        schema["properties"]["family"] = fields_of(FamilyDefinition).schema() | family
        pack_loader = catalogue.pack_loader
        schema["properties"]["pcr"] |= {"enum": pack_loader.ids}
        schema["allOf"] = [
            {
                "if": {"properties": {"pcr": {"const": name}}, "required": ["pcr"]},
                "then": {"properties": _pack_fields(catalogue, name)},
            }
            for name in pack_loader.ids
        ]
    dialect = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": dialect, "title": f"epdgen {kind}, format 1", **_lenient(schema)}


def _pack_fields(catalogue: CatalogueFolder, name: str) -> Schema:
    fields = catalogue.reader(catalogue.pack_loader.load(name, Place(""))).shape.fields
    return {key: fields[key].shape.schema() for key in ("details", "report")}


def _lenient(schema: Schema) -> Schema:
    """To epdgen an empty key is one that is left out, and `epdgen new` writes many."""
    found = dict(schema)
    if "type" in found:
        kinds = found["type"]
        found["type"] = [*([kinds] if isinstance(kinds, str) else kinds), "null"]
    if "enum" in found:
        found["enum"] = [*found["enum"], None]
    for key in ("items", "additionalProperties", "then", "else"):
        if isinstance(found.get(key), dict):
            found[key] = _lenient(found[key])
    if "properties" in found:
        found["properties"] = {key: _lenient(item) for key, item in found["properties"].items()}
    if "allOf" in found:
        found["allOf"] = list(map(_lenient, found["allOf"]))
    return found
