"""An author's Markdown as HTML. HTML in it stays text."""

from functools import cache
from urllib.parse import quote, unquote

from markdown_it import MarkdownIt
from markupsafe import Markup

from epdgen.document.structure import Image, Prose
from epdgen.source.images import beside
from epdgen.source.values import MarkdownText


@cache
def _parser() -> MarkdownIt:
    return MarkdownIt("js-default")


def prose(text: MarkdownText) -> Prose:
    parser, images = _parser(), []
    tokens = parser.parse(text)
    for token in tokens:
        if token.type in ("heading_open", "heading_close"):
            # The PCR's sections take the upper levels.
            token.tag = "h4" if token.tag in ("h1", "h2") else "h5"
        for child in token.children or ():
            if child.type == "image":
                file = beside(text.place, unquote(str(child.attrs["src"])))
                child.attrs["src"] = quote(file)
                images.append(Image(file, child.content))
    return Prose(Markup(parser.renderer.render(tokens, parser.options, {})), tuple(images))
