"""Adds to the files that translators fill in, and keeps all that they have typed."""

import re
from collections.abc import Callable, Iterable, Mapping
from io import StringIO
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.emitter import RoundTripEmitter
from ruamel.yaml.error import YAMLError
from ruamel.yaml.scalarstring import DoubleQuotedScalarString, LiteralScalarString

from epdgen.catalogue.translations.files import RULE, read_translations
from epdgen.catalogue.translations.matching import OriginalText, earlier_entry
from epdgen.findings import Finding, InputError, Place
from epdgen.source.nodes import Node, parse_yaml
from epdgen.source.text import decode, locate, read_bytes

_TEXTS = """\
# Fill in each `text`. Where `outdated` appears, the original has changed since: bring `text` up
# to date, then delete `outdated`. `epdgen translate` adds to this file, and deletes nothing.
format: 1
"""
_LABELS = """\
# Fill in each label, and keep the words in braces. `epdgen translate` adds to this file.
format: 1
"""


class _Emitter(RoundTripEmitter):
    MAX_SIMPLE_KEY_LENGTH = 1000  # YAML's limit is 1024, and a notice is a long key


def refreshed_texts(
    root: Path, file: str, wanted: Iterable[OriginalText], current: set[str]
) -> str | None:
    """The file with an entry for each of `wanted`; None if it has them.

    `current` has the digests of all originals that still exist.
    """
    entries = dict(read_translations(root, file))
    new = {item.digest: item for item in wanted if item.digest not in entries}

    def change(texts: CommentedMap) -> None:
        for key, original in new.items():
            if earlier := earlier_entry(original, entries, current):
                was = entries.pop(earlier)
                _rename(texts, earlier, key)
                _outdate(texts[key], original, was.outdated or was.original or "?")
            else:
                fields = {"where": original.where, "original": _scalar(original.words)}
                texts[key] = CommentedMap(fields, text=None)

    return _changed(root, file, _TEXTS, "texts", change) if new else None


def refreshed_labels(
    root: Path, file: str, wanted: Iterable[str], plurals: Mapping[str, Iterable[str]]
) -> str | None:
    """The file of a language with each of `wanted`; None if it has them."""
    text = _text_of(root, file)
    tree = parse_yaml(text or _LABELS, file)
    labels = sorted(set(wanted) - set(tree.get("labels").entries), key=str.casefold)
    counted = {key: plurals[key] for key in plurals if key not in tree.get("plurals").entries}
    if text is not None and not (labels or counted):
        return None

    def add_labels(mapping: CommentedMap) -> None:
        mapping.update((DoubleQuotedScalarString(label), None) for label in labels)

    def add_plurals(mapping: CommentedMap) -> None:
        mapping.update((key, dict.fromkeys(forms)) for key, forms in counted.items())

    text = _edited(text or _LABELS, file, "labels", add_labels)
    return _edited(text, file, "plurals", add_plurals) if counted else text


def _rename(texts: CommentedMap, old: str, new: str) -> None:
    position, comment = list(texts).index(old), texts.ca.items.pop(old, None)
    texts.insert(position, new, texts.pop(old))
    if comment:
        texts.ca.items[new] = comment


def _outdate(entry: CommentedMap, original: OriginalText, was: str) -> None:
    entry["original"] = _scalar(original.words)
    if not entry.get("outdated"):
        entry.insert(list(entry).index("original"), "outdated", _scalar(was))


def _scalar(text: str) -> str:
    text = text.strip()
    plain_lines = "\n" in text and text.replace("\n", "").isprintable()
    styled: str = (
        LiteralScalarString(f"{text}\n") if plain_lines else DoubleQuotedScalarString(text)
    )
    return styled


def _text_of(root: Path, file: str) -> str | None:
    if not (root / file).exists():
        return None
    return decode(read_bytes(locate(root, file), file), file, [])


def _changed(
    root: Path, file: str, header: str, key: str, change: Callable[[CommentedMap], None]
) -> str:
    return _edited(_text_of(root, file) or header, file, key, change)


def _edited(text: str, file: str, key: str, change: Callable[[CommentedMap], None]) -> str:
    yaml, written = YAML(), StringIO()
    yaml.preserve_quotes, yaml.width, yaml.Emitter = True, 2**20, _Emitter
    try:
        data: Any = yaml.load(text)
        key = next((typed for typed in data if str(typed).lower() == key), key)
        if not data.get(key):
            data[key] = CommentedMap()
        change(data[key])
        yaml.dump(data, written)
        is_whole = _keeps(text, written.getvalue(), file)
    except (YAMLError, ValueError, KeyError):
        is_whole = False
    if not is_whole:
        message = "epdgen cannot add to this file without changing what is typed in it."
        remedy = "Put each text in quotes, and each comment on a line of its own above an entry."
        raise InputError(Finding(Place(file), RULE, message, remedy))
    return written.getvalue()


def _keeps(before: str, after: str, file: str) -> bool:
    old, new = (set(_values(parse_yaml(text, file))) for text in (before, after))
    comments = (found.strip() for found in re.findall(r"(?:^|\s)#.*", before, re.MULTILINE))
    return old <= new and all(comment in after for comment in comments)


def _values(node: Node) -> Iterable[str]:
    """An `original` is epdgen's copy, and makes way for the next."""
    for key, inner in node.entries.items():
        if key != "original":
            yield from _values(inner)
    if node.text:
        yield node.text
