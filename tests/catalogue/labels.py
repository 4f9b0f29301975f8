"""Every English text that a published page or PDF passes through its language.

`python -m tests.catalogue.labels` prints those that French or German lacks, ready to be filled in.
"""

import ast
import json
import re
from unittest.mock import patch

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.language import SLOT
from epdgen.check.assessment import assess
from epdgen.document.compose import compose_in
from epdgen.document.composer import COUNTED
from epdgen.document.language import Language, load_language
from epdgen.document.wording import has_words
from epdgen.model.declaration import Translation
from epdgen.pcr.loader import PackLoader
from epdgen.render.labels import labels_in, page_labels
from tests.workshop import REPOSITORY, TODAY

PACKAGE = REPOSITORY / "epdgen"


def labels():
    found = {*_in_code(), *page_labels(REPOSITORY, with_listings=True), *_in_packs()}
    found = (found | set(_in_examples())) - notices()
    # Codes such as A1-A3, and bare slots, read the same in any language.
    return {text for text in found if re.search("[A-Za-z][a-z]|[A-Z]{3}", SLOT.sub("", text))}


def notices():
    stating = (item for pack in _packs() for item in (*_leaves(pack), *pack.disclaimers.values()))
    return {item.statement for item in stating if item.statement}


def _packs():
    pack_loader = PackLoader(REPOSITORY)
    return [pack_loader.load(name, None) for name in pack_loader.ids]


def _leaves(pack):
    pending = [*pack.cover.blocks, *pack.sections.values(), *pack.data_sheet.values()]
    while pending:
        yield (leaf := pending.pop())
        pending += getattr(leaf, "blocks", ())


def _in_packs():
    for indicator in PackLoader(REPOSITORY).indicators.values():
        yield indicator.name
        if has_words(indicator.unit):
            yield indicator.unit
    for pack in _packs():
        yield from (pack.cover.title, pack.comparison, pack.declared_unit.description)
        yield from pack.labels.values()
        yield from (*pack.components.values(), *(item.text for item in pack.header))
        yield from (group.title for group in pack.indicators.values())
        for item in (*pack.stages.values(), *pack.modules.values(), *pack.totals.values()):
            yield from (getattr(item, key, "") for key in ("name", "label", "group"))
        for leaf in _leaves(pack):
            yield from (leaf.title, leaf.caption)
            if leaf.part == "rows":
                yield from (node.text for node in leaf.options["columns"].entries.values())
            yield from (text for row in leaf.facts for text in (row.label, row.value))
        for detail in pack.details.values():
            for member in (detail, *detail.fields.values()):
                yield from member.choices.values()


def _in_code():
    yield from (label for pair in COUNTED.values() for label in pair)
    for folder in ("document", "packs"):
        for path in (PACKAGE / folder).rglob("*.py"):
            for piece in ast.parse(path.read_text("utf-8")).body:
                if not any(
                    "private" in ast.unparse(d) for d in getattr(piece, "decorator_list", ())
                ):
                    yield from labels_in(piece)


def _in_examples():
    """Labels that reach a document through a variable, but for the names of datasets."""
    catalogue = CatalogueFolder(REPOSITORY)
    for file in {catalogue.written_in(file): file for file in catalogue.files}.values():
        calculation = assess(catalogue, file, TODAY).calculation
        with patch("epdgen.document.compose.load_language", return_value=Language("de")):
            worded = compose_in(calculation, Translation(id="de"), TODAY)
        yield from set(worded.labels) - {dataset.name for dataset in calculation.datasets}


if __name__ == "__main__":
    wanted = labels()
    for code in ("fr", "de"):
        for missing in sorted(wanted - set(load_language(code).labels)):
            print(f"{code}  {json.dumps(missing, ensure_ascii=False)}:")  # noqa: T201
