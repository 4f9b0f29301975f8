"""XML and zip files that come out the same, byte for byte, every time."""

import io
import re
import zipfile
from collections.abc import Mapping
from xml.etree import ElementTree

Xml = ElementTree.Element | None  # nothing, where there is nothing to say
Attributes = Mapping[str, str] | None

# ElementTree would write these, though XML cannot hold them.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def element(name: str, attributes: Attributes = None, text: str = "") -> ElementTree.Element:
    """Names carry their prefix. An attribute without a value is left out."""
    given = {key: _FORBIDDEN.sub(" ", value) for key, value in (attributes or {}).items() if value}
    node = ElementTree.Element(name, given)
    node.text = _FORBIDDEN.sub(" ", text)
    return node


def leaf(name: str, text: str, attributes: Attributes = None) -> Xml:
    return element(name, attributes, text) if text else None


def branch(name: str, *children: Xml, attributes: Attributes = None) -> Xml:
    node = element(name, attributes)
    node.extend([child for child in children if child is not None])
    return node if len(node) else None


def zipped(files: Mapping[str, Xml]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, root in files.items():
            if root is None:
                continue
            ElementTree.indent(root)
            text = ElementTree.tostring(root, "unicode")
            member = zipfile.ZipInfo(name)  # dated 1980
            member.create_system, member.external_attr = 3, 0o100644 << 16
            content = f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'
            archive.writestr(member, content, zipfile.ZIP_DEFLATED, 3)
    return stream.getvalue()
