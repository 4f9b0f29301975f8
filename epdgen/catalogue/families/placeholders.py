"""Putting a member's values into the model's tree. They are never read as calculations."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from epdgen.catalogue.families.arithmetic import Expression, parse_expression
from epdgen.findings import Finding
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError

_OPENING = "$("
MAX_TEXT = 2**20  # characters of one value, once it is filled


@lru_cache(maxsize=4096)
def pieces(text: str) -> tuple[str | Expression, ...]:
    """Its plain text and its calculations, in order. `$$(` is a plain `$(`."""
    found: list[str | Expression] = []
    at = 0
    while (start := text.find(_OPENING, at)) >= 0:
        if start > at and text[start - 1] == "$":
            found.append(text[at : start - 1] + _OPENING)
            at = start + len(_OPENING)
            continue
        end = _closing(text, start + 1)
        found += [text[at:start], parse_expression(text[start + len(_OPENING) : end])]
        at = end + 1
    return tuple(piece for piece in (*found, text[at:]) if piece)


def _closing(text: str, opening: int) -> int:
    depth = 0
    for at in range(opening, len(text)):
        depth += {"(": 1, ")": -1}.get(text[at], 0)
        if not depth:
            return at
    remedy = "Close it. Between braces, a calculation with a comma needs quotes around it."
    raise BadValueError("A calculation begins with `$(` and has no closing bracket.", remedy)


def with_placeholders(tree: Node) -> Iterator[Node]:
    if _OPENING in tree.text:
        yield tree
    elif isinstance(tree.value, dict | list):
        for node in tree.entries.values() or (tree.value if isinstance(tree.value, list) else ()):
            yield from with_placeholders(node)


def filled(tree: Node, text_of: Callable[[Expression], str], findings: list[Finding]) -> Node:
    """With the model's positions. A value that comes out empty counts as left out."""
    value = tree.value
    if isinstance(value, dict):
        entries = {key: filled(node, text_of, findings) for key, node in value.items()}
        return Node(entries, tree.place)
    if isinstance(value, list):
        return Node([filled(node, text_of, findings) for node in value], tree.place)
    if value is None or _OPENING not in value:
        return tree
    try:
        parts = [item if isinstance(item, str) else text_of(item) for item in pieces(value)]
        if sum(map(len, parts)) > MAX_TEXT:
            raise BadValueError(f"This comes to more than {MAX_TEXT} characters.", rule="limit")
    except BadValueError as error:
        findings.append(Finding(tree.place, error.rule, error.message, error.remedy))
        return Node(None, tree.place)
    text = "".join(parts)
    return Node(text if text.strip() else None, tree.place)
