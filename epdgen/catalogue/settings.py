"""What `mkdocs.yml` says, read as data: no tag in it is run, and no hook or plugin loaded."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import quote

from epdgen.findings import Finding, InputError, Place, has_errors
from epdgen.source.images import MAX_BYTES, beside
from epdgen.source.nodes import Node, parse_yaml
from epdgen.source.numbers import BadValueError
from epdgen.source.records import Reader, Record
from epdgen.source.shapes import Scalar
from epdgen.source.text import decode, locate, read_bytes
from epdgen.source.values import ImageFile, WebAddress

FILE = "mkdocs.yml"
Paper = Literal["A4", "Letter"]

_FONT_MARKS = (b"wOF2", b"wOFF", b"OTTO", b"\0\1\0\0", b"true")
# What stock MkDocs needs in order to read the file, and epdgen sets for itself.
_IMPLIED = {"docs_dir": "content", "site_dir": "site", "name": "material"}


@dataclass(frozen=True)
class Settings:
    """Files are named relative to the catalogue, and are known to lie inside it."""

    site_name: str = "Environmental Product Declarations"
    site_url: str = ""  # ends in a slash; empty where the site's address is not known
    colour: str = "#0f5c4d"  # always #rrggbb
    logo: str = ""
    font: str = ""
    bold_font: str = ""
    paper: Paper = "A4"
    language: str = "en"  # of the listings; each declaration has its own
    description: str = ""
    copyright: str = ""
    styles: tuple[str, ...] = ()
    navigation: tuple[Any, ...] = field(default=(), hash=False)
    require_published_record: bool = False

    def address(self, name: str) -> str:
        """Where a declaration's page is on the web, if that is known."""
        return f"{self.site_url}epd/{quote(name)}/" if self.site_url else ""


def _colour(text: str) -> str:
    digits = re.fullmatch(r"#?([0-9a-f]{3}|[0-9a-f]{6})", text.strip().lower())
    if not digits:
        raise BadValueError(f"`{text}` is not a colour.", 'Write it like "#0f5c4d", in quotes.')
    return "#" + "".join(digit * (6 // len(digits[1])) for digit in digits[1])


@dataclass(frozen=True)
class _FontShape(Scalar):
    def read(self, text: str, place: Place, root: Path) -> Any:
        remedy = "Put a WOFF2, WOFF, TTF or OTF file in the catalogue, and give its path."
        file = beside(place, text.strip().replace("\\", "/"))
        named = re.search(r"\.(woff2?|[ot]tf)$", file, re.IGNORECASE)
        if named and read_bytes(locate(root, file, place), file, 2 * MAX_BYTES)[:4] in _FONT_MARKS:
            return file
        raise BadValueError(f"`{text}` is not a font file.", remedy)


@dataclass(frozen=True, kw_only=True)
class _Brand(Record):
    colour: Annotated[str, Scalar(_colour)] = Settings.colour
    logo: ImageFile | None = None
    font: Annotated[str, _FontShape(str)] = ""
    bold_font: Annotated[str, _FontShape(str)] = ""
    paper: Paper = Settings.paper
    require_published_record: bool = False


@dataclass(frozen=True, kw_only=True)
class _Site(Record):
    site_name: str = Settings.site_name
    site_url: WebAddress = ""
    site_description: str = ""
    copyright: str = ""
    extra_css: tuple[str, ...] = ()
    language: str = Settings.language
    epdgen: _Brand = _Brand()


def load_settings(root: Path, warnings: list[Finding] | None = None) -> Settings:
    """A catalogue without the file has the defaults. Any error in it is raised."""
    if not (root / FILE).exists():
        return Settings()
    findings: list[Finding] = []
    text = decode(read_bytes(locate(root, FILE), FILE), FILE, findings)
    tree = parse_yaml(text, FILE, allow_tags=True)
    site, _ = Reader(_Site).read(_known_part(tree, findings), root, findings)
    colour = tree.get("extra").get("epdgen").entries.get("colour")
    if colour and colour.value is None:
        message = "`colour` has no value: YAML takes a `#` for the start of a comment."
        findings.append(Finding(colour.place, "value", message, "Put the colour in quotes."))
    navigation = tree.get("nav")
    if site is None or has_errors(findings):
        raise InputError(*findings)
    if warnings is not None:
        warnings += findings
    brand = site.epdgen
    return Settings(
        site_name=site.site_name,
        site_url=site.site_url and site.site_url.rstrip("/") + "/",
        colour=brand.colour,
        logo=brand.logo.file if brand.logo else "",
        font=brand.font,
        bold_font=brand.bold_font,
        paper=brand.paper,
        require_published_record=brand.require_published_record,
        language=site.language,
        description=site.site_description,
        copyright=site.copyright,
        styles=site.extra_css,
        navigation=tuple(_plain(item) for item in navigation.items if item.value),
    )


def _known_part(tree: Node, findings: list[Finding]) -> Node:
    """The keys that epdgen reads, side by side. Every other is reported, not dropped in silence."""
    if tree.value and not tree.entries:
        return tree
    known = {
        "epdgen": tree.get("extra").get("epdgen"),
        "language": tree.get("theme").get("language"),
    }
    ignored = {
        f"theme.{key}": node
        for key, node in tree.get("theme").entries.items()
        if key.lower() != "language" and _IMPLIED.get(key) != node.text
    }
    for key, node in tree.entries.items():
        if key.lower() in ("site_name", "site_url", "site_description", "copyright", "extra_css"):
            known[key] = node
        elif key.lower() not in ("extra", "theme", "nav") and _IMPLIED.get(key) != node.text:
            ignored[key] = node
    for key, node in ignored.items():
        remedy = "Remove it. The brand is set under `extra.epdgen`, and all else in themes/."
        message = f"epdgen does not use `{key}`."
        findings.append(Finding(node.place, "settings", message, remedy, "warning"))
    return Node(known, tree.place)


def _plain(node: Node) -> Any:
    if isinstance(node.value, list):
        return [_plain(item) for item in node.value]
    return {key: _plain(item) for key, item in node.entries.items()} or node.text
