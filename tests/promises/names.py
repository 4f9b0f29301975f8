"""Every name that a saved file or another program may hold.

`python -m tests.promises.names` adds today's to released.json. None is ever taken out.
"""

import dataclasses
import json
from pathlib import Path

import click

import epdgen
from epdgen.calculate.formulas import FORMULAS, formulas_of
from epdgen.catalogue.families.definition import FamilyDefinition
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.language import LanguageFile
from epdgen.catalogue.schema import KINDS
from epdgen.check.rule import RULES, rules_of
from epdgen.cli import main
from epdgen.document import language, structure
from epdgen.document.composer import PARTS, PRIVATE_PARTS
from epdgen.model.factors import FactorFile
from epdgen.pcr.methods import MethodFile
from epdgen.review.report import ReportComposer
from epdgen.source.records import fields_of
from epdgen.source.shapes import Choice, Fields, ListOf, MapOf
from epdgen.versions import published
from epdgen.versions.recorded import Recorded
from tests.workshop import REPOSITORY

RELEASED = Path(__file__).with_name("released.json")
# A class's name is no promise, but released.json lists its keys under the name that it had.
_LISTED_AS = {
    "CoverPlan": "Cover",
    "DetailField": "Member",
    "Member": "Average.members",
    "ResultFile": "ResultTable",
    "SectionPlan": "Section",
}


def names():
    catalogue, found = CatalogueFolder(REPOSITORY), {"epdgen": epdgen.__all__}
    for record in (
        *KINDS.values(),
        FamilyDefinition,
        Recorded,
        LanguageFile,
        FactorFile,
        MethodFile,
    ):
        _keys(fields_of(record), record.__name__, found)
    for name in catalogue.pack_loader.ids:
        pack = catalogue.pack_loader.load(name, None)
        for key in ("details", "report"):
            _keys(catalogue.reader(pack).shape.fields[key].shape, f"{name} {key}", found)
        found[f"{name} modules"] = [*pack.modules, *pack.totals]
        found[f"{name} components"] = list(pack.components)
        _import_code(pack)
    for code, method in catalogue.pack_loader.indicators:
        found.setdefault(f"{method} indicators", []).append(code)
    found |= {"rules": RULES, "formulas": FORMULAS, "parts": PARTS | PRIVATE_PARTS}
    # What the record of a published version is made of.
    for module in (published, structure, language):
        for kind in filter(dataclasses.is_dataclass, vars(module).values()):
            if kind.__module__ == module.__name__:
                found[f"published {kind.__name__}"] = [f.name for f in dataclasses.fields(kind)]
    for name in main.list_commands(None):
        options = [
            item for item in main.get_command(None, name).params if type(item) is click.Option
        ]
        found[f"epdgen {name}"] = ["", *(flag for item in options for flag in item.opts)] + [
            choice for item in options for choice in getattr(item.type, "choices", ())
        ]
    return {key: sorted(set(words)) for key, words in found.items() if words}


def _import_code(pack):
    list(formulas_of(pack))
    rules_of(pack)
    ReportComposer(type("Bare", (), {"pack": pack}), None)._parts()


def _keys(shape, name, found):
    if isinstance(shape, ListOf | MapOf):
        _keys(shape.item, name, found)
    elif isinstance(shape, Choice):
        found[name] = shape.choices
    elif isinstance(shape, Fields):
        name = shape.make.__name__ if isinstance(shape.make, type) else name
        name = _LISTED_AS.get(name, name)
        found[name] = shape.fields
        for key, field in shape.fields.items():
            _keys(field.shape, f"{name}.{key}", found)


if __name__ == "__main__":
    before = json.loads(RELEASED.read_text()) if RELEASED.exists() else {}
    now = names()
    both = {key: sorted({*before.get(key, ()), *now.get(key, ())}) for key in {*before, *now}}
    lines = (f"{json.dumps(key)}: {json.dumps(both[key])}" for key in sorted(both))
    RELEASED.write_text("{\n" + ",\n".join(lines) + "\n}\n")
