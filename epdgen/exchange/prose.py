"""Prose between a source's Markdown and other formats' plain text."""

import re
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from markdown_it import MarkdownIt


def as_markdown(text: str) -> str:
    """Plain text that reads the same as Markdown, a paragraph a line."""
    lines = (" ".join(line.split()) for line in text.splitlines())
    escaped = (
        re.sub(r"[\\`*\[\]<~|]|(?<!\w)_|_(?!\w)|&(?=#?\w+;)", r"\\\g<0>", line) for line in lines
    )
    starts = (
        re.sub(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[#>+=-])", r"\1\\\2", line) for line in escaped
    )
    return "\n\n".join(filter(None, starts))


def without_images(markdown: str) -> str:
    """They name files that the other side does not have."""
    text = re.sub(r"!\[[^\[\]]*\]\([^()]*\)", "", markdown)
    return re.sub(r"!+\[", "[", text).strip()


def plain_text(markdown: str) -> str:
    paragraphs = (
        "".join(" " if "break" in child.type else child.content for child in token.children)
        if token.children
        else token.content
        for token in (_parser().parse(markdown) if markdown else ())
    )
    return "\n".join(filter(None, paragraphs))


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    return MarkdownIt("js-default")
