"""An author's Markdown as HTML. HTML in it stays text."""

import re
from functools import cache, lru_cache
from urllib.parse import quote, unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from epdgen.document.structure import Image, Prose
from epdgen.findings import Place
from epdgen.source.images import beside
from epdgen.source.values import MarkdownText

_WIDTH = re.compile(r"\s*\{\s*width\s*=\s*(100|[1-9][0-9]?)\s*%\s*\}")


@cache
def _parser() -> MarkdownIt:
    return MarkdownIt("js-default")


def prose(text: MarkdownText) -> Prose:
    return _prose(text, text.place)


@lru_cache(maxsize=64)  # a translation asks for each text again
def _prose(text: str, place: Place) -> Prose:
    parser, images = _parser(), []
    tokens = parser.parse(text)
    for at, token in enumerate(tokens):
        if token.type in ("heading_open", "heading_close"):
            # The PCR's sections take the upper levels.
            token.tag = "h4" if token.tag in ("h1", "h2") else "h5"
        if token.type == "paragraph_open":
            _make_figure(*tokens[at : at + 3])
        for child in token.children or ():
            if child.type == "image":
                file = beside(place, unquote(str(child.attrs["src"])))
                child.attrs["src"] = quote(file)
                images.append(Image(file, child.content))
    return Prose(Markup(parser.renderer.render(tokens, parser.options, {})), tuple(images))


def _make_figure(opening: Token, inline: Token, closing: Token) -> None:
    """`![description](file "Caption"){width=60%}`, alone in its paragraph, is a figure."""
    children = inline.children or []
    if not 0 < len(children) <= 2 or children[0].type != "image":
        return
    image = children[0]
    width = _WIDTH.fullmatch(children[1].content) if len(children) == 2 else None
    if not width and (len(children) == 2 or "title" not in image.attrs):
        return
    for token in (opening, closing):
        token.tag, token.hidden = "figure", False
    inline.children = [image]
    if width:
        image.attrs["style"] = f"width:{width[1]}%"
    if caption := image.attrs.pop("title", ""):
        inline.children += [
            Token("caption_open", "figcaption", 1),
            Token("text", "", 0, content=str(caption)),
            Token("caption_close", "figcaption", -1),
        ]
