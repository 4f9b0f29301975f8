"""Every English text that a published page or PDF passes through its language.

`python -m tests.catalogue.labels` prints those that French lacks, ready to be filled in.
"""

import ast
import json
import re
from unittest.mock import patch

from jinja2 import Environment, nodes

from epdgen.catalogue.folder import Catalogue
from epdgen.catalogue.language import SLOT
from epdgen.check.assessment import assess
from epdgen.document.compose import compose
from epdgen.document.language import Language, load_language
from epdgen.pcr.shelf import Shelf
from tests.workshop import REPOSITORY, TODAY

PACKAGE = REPOSITORY / "epdgen"


def labels():
    found = {*_in_code(), *_in_templates(), *_in_packs(), *_in_examples()} - notices()
    # Codes such as A1-A3, and bare slots, read the same in any language.
    return {text for text in found if re.search("[A-Za-z][a-z]|[A-Z]{3}", SLOT.sub("", text))}


def notices():
    return {leaf.statement for pack in _packs() for leaf in _leaves(pack) if leaf.statement}


def _packs():
    shelf = Shelf(REPOSITORY)
    return [shelf.load(name, None) for name in shelf.ids]


def _leaves(pack):
    pending = [*pack.cover.blocks, *pack.sections.values(), *pack.data_sheet.values()]
    while pending:
        yield (leaf := pending.pop())
        pending += getattr(leaf, "blocks", ())


def _in_packs():
    yield from (item.name for item in Shelf(REPOSITORY).indicators.values())
    for pack in _packs():
        yield from (pack.cover.title, pack.comparison, pack.declared_unit.description)
        yield from (*pack.components.values(), *(item.text for item in pack.header))
        yield from (group.title for group in pack.indicators.values())
        for item in (*pack.stages.values(), *pack.modules.values(), *pack.totals.values()):
            yield from (getattr(item, key, "") for key in ("name", "label", "group"))
        for leaf in _leaves(pack):
            yield from (leaf.title, leaf.caption)
            yield from (text for row in leaf.facts for text in (row.label, row.value))
        for detail in pack.details.values():
            for member in (detail, *detail.fields.values()):
                yield from member.choices.values()


def _in_code():
    for folder in ("document", "render", "packs"):
        for path in (PACKAGE / folder).rglob("*.py"):
            for piece in ast.parse(path.read_text("utf-8")).body:
                if not any(
                    "private" in ast.unparse(d) for d in getattr(piece, "decorator_list", ())
                ):
                    yield from _literals(piece)


def _literals(piece):
    for call in (node for node in ast.walk(piece) if isinstance(node, ast.Call) and node.args):
        if re.fullmatch(r"t|.*\b_?language", ast.unparse(call.func)):
            first = call.args[0]
            for text in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
                if isinstance(text, ast.Constant):
                    yield text.value


def _in_templates():
    for path in (REPOSITORY / "themes").rglob("*.html"):
        for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
            if getattr(call.node, "name", "") == "t" and isinstance(call.args[0], nodes.Const):
                yield call.args[0].value


def _in_examples():
    """Labels that reach the language through a variable, seen while the examples are composed."""
    with patch.object(Language, "__call__", autospec=True, side_effect=Language.__call__) as asked:
        catalogue = Catalogue(REPOSITORY)
        for file in catalogue.files:
            compose(assess(catalogue, file, TODAY).calculation, TODAY)
    authors = " ".join(
        " ".join((REPOSITORY / f).read_text("utf-8") for f in catalogue.files).split()
    )
    ours = " ".join(path.read_text("utf-8") for path in PACKAGE.rglob("*.py"))
    texts = {call.args[1] for call in asked.call_args_list}
    return {text for text in texts if f'"{text}"' in ours or text not in authors}


if __name__ == "__main__":
    for missing in sorted(labels() - set(load_language("fr").labels)):
        print(f"  {json.dumps(missing, ensure_ascii=False)}:")  # noqa: T201
