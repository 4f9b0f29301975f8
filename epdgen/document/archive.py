"""A document as it is kept in a published version's record, and as it is shown again."""

import dataclasses
import re
from collections.abc import Callable
from dataclasses import replace
from hashlib import sha256
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import quote, unquote

from markupsafe import Markup

from epdgen.catalogue.language import CODE
from epdgen.document.language import load_language
from epdgen.document.structure import Document, Image, in_each_language
from epdgen.findings import Finding, InputError, Place
from epdgen.source.frozen import MisfitError, from_json, to_json
from epdgen.source.images import read_picture
from epdgen.versions.published import FOLDER, Version, version_file

_IMAGE = re.compile(r"images/[0-9a-f]{20}\.[a-z]+")


def archive(document: Document, root: Path) -> tuple[dict[str, Any], dict[str, bytes]]:
    """The document's JSON, and copies of its images by their names beside the record."""
    images: dict[str, bytes] = {}

    def copy(file: str) -> str:
        content = (root / file).read_bytes()
        name = f"images/{sha256(content).hexdigest()[:20]}{PurePosixPath(file).suffix.lower()}"
        images[name] = content
        return name

    # The labels are those of the page around it, and stay the theme's business.
    bare = in_each_language(
        document, lambda each: replace(each, language=replace(each.language, labels={}))
    )
    return to_json(_renamed(bare, copy), Document), images


def reopen(version: Version, root: Path, name: str) -> Document:
    place = Place(version_file(name, version.number))

    def find(file: str) -> str:
        if not _IMAGE.fullmatch(file):
            raise MisfitError(f"`{file}` is not one of its images")
        return read_picture(root, file, place).file

    try:
        document: Document = _renamed(from_json(version.document, Document), find)
        if not all(CODE.fullmatch(each.language.code) for each in document.translations):
            raise MisfitError("a translation's language has no proper code")  # it names a folder
    except MisfitError as error:
        message = f"The record cannot be shown: {error}."
        remedy = f"Upgrade epdgen, or restore {FOLDER}/{name}/ from Git."
        raise InputError(Finding(place, "published-record", message, remedy)) from error
    return in_each_language(document, lambda each: _with_labels(each, root, name))


def _with_labels(document: Document, root: Path, name: str) -> Document:
    try:
        labels = load_language(document.language.code, root).labels
    except InputError:
        labels = {}
    language = replace(document.language, labels=labels)
    return replace(document, language=language, listing=replace(document.listing, name=name))


def _renamed(value: Any, rename: Callable[[str], str]) -> Any:
    if isinstance(value, Image):
        return replace(value, file=rename(value.file))
    if isinstance(value, Markup):
        return _cleaned(value, rename)
    if isinstance(value, tuple):
        return tuple(_renamed(item, rename) for item in value)
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        names = (field.name for field in dataclasses.fields(value))
        return replace(value, **{key: _renamed(getattr(value, key), rename) for key in names})
    return value


def _cleaned(html: Markup, rename: Callable[[str], str]) -> Markup:
    """A record comes with a pull request like any file, so its HTML is not trusted."""
    import nh3

    attributes = {tag: set(names) for tag, names in nh3.ALLOWED_ATTRIBUTES.items()}
    for tag in ("td", "th", "img"):
        attributes[tag].add("style")
    for tag in ("a", "img"):
        attributes[tag].add("title")
    styles = {"text-align", "width"}
    safe = nh3.clean(html, attributes=attributes, filter_style_properties=styles, link_rel=None)
    # Quotes and brackets within attributes are escaped by now, so this finds every image.
    return Markup(
        re.sub(
            r'(<img(?: [\w-]+="[^"]*")*? src=")([^"]*)',
            lambda found: found[1] + quote(rename(unquote(found[2]))),
            safe,
        )
    )
