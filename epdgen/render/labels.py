"""The labels that pages and PDFs put around a document."""

import ast
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from jinja2 import Environment, TemplateSyntaxError, nodes

from epdgen.files import bundled

_PACKAGE = Path(__file__).parents[1]
# What becomes of a published version is told without composing it again.
_CODE = ("render/**/*.py", "document/history.py", "document/withdrawn.py", "review/revision.py")
_OF_A_DECLARATION = ("blocks.html", "print/*.html", "site/declaration*.html", "site/card.html")


def page_labels(root: Path, *, with_listings: bool) -> set[str]:
    """The listings and the navigation are only in the site's own language."""
    patterns = ("**/*.html",) if with_listings else _OF_A_DECLARATION
    folders = (bundled("themes"), root / "themes")
    templates = (path for folder in folders for each in patterns for path in folder.glob(each))
    sources = (path for pattern in _CODE for path in _PACKAGE.glob(pattern))
    trees = (ast.parse(path.read_text("utf-8")) for path in sources)
    return {*_in_templates(templates), *(label for tree in trees for label in labels_in(tree))}


def labels_in(code: ast.AST) -> Iterator[str]:
    """The texts that this code passes to a language as they stand."""
    for call in (node for node in ast.walk(code) if isinstance(node, ast.Call) and node.args):
        if re.fullmatch(r"t|.*\b_?language", ast.unparse(call.func)):
            first = call.args[0]
            for text in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
                if isinstance(text, ast.Constant) and isinstance(text.value, str):
                    yield text.value


def _in_templates(paths: Iterable[Path]) -> Iterator[str]:
    for path in paths:
        try:
            template = Environment().parse(path.read_text("utf-8-sig"))
        except (TemplateSyntaxError, OSError, ValueError):
            continue  # `epdgen build` reports it
        for call in template.find_all(nodes.Call):
            first = call.args[0] if getattr(call.node, "name", "") == "t" and call.args else None
            if isinstance(first, nodes.Const) and isinstance(first.value, str):
                yield first.value
