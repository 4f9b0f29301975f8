"""The words that tables use, which are kept as data in the YAML files beside this one."""

import re
import unicodedata
from functools import cache
from pathlib import Path

from epdgen.source.nodes import Node, parse_yaml

# Stars, daggers, raised digits, `1)` and `(1)`. A raised digit after `m` is a power.
_MARK = r"[*†‡]+\)?|(?<!\bm)[⁰¹²³⁴-⁹]+[⁾)]?|(?<![^ ])[1-9]\)|\([1-9]\)|\[[1-9]\]"
_FOOTNOTES = re.compile(rf"^[*†‡]+|(?:[ ,]?(?:{_MARK})){{1,3}}$")


@cache
def _tree(file: str) -> Node:
    return parse_yaml(Path(__file__).with_name(file).read_text(encoding="utf-8"), file)


@cache
def lists(file: str, section: str) -> dict[str, list[str]]:
    entries = _tree(file).entries[section].entries
    return {key: [item.text for item in words.items] for key, words in entries.items()}


@cache
def meanings(file: str, section: str) -> dict[str, str]:
    """The key under which each word stands, by the word's `plain` form. A key means itself."""
    listed = lists(file, section).items()
    return {plain(word): key for key, words in listed for word in (key, *words)}


def plain(text: str) -> str:
    """Without letter case, accents or the marks between words."""
    bare = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    return " ".join(re.split(r"[\s_.:'’‐‑–-]+", bare)).strip()


def without_footnotes(text: str) -> str:
    return _FOOTNOTES.sub("", text[:300].strip()).strip()
