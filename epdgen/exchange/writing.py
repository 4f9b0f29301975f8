"""XML and zip files that come out the same, byte for byte, every time."""

import io
import re
import zipfile
from collections.abc import Mapping

XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'

_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_SPECIAL = re.compile('[&<>"\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]')


def escape(text: str) -> str:
    """A character that XML cannot hold becomes a space."""
    return _SPECIAL.sub(lambda found: _ESCAPES.get(found[0], " "), text)


def leaf(name: str, text: str, attributes: str = "") -> str:
    """Nothing where there is no text."""
    return f"<{name}{' ' * bool(attributes)}{attributes}>{escape(text)}</{name}>\n" if text else ""


def branch(name: str, *children: str, attributes: str = "") -> str:
    """Nothing where there is no child."""
    inner = "".join(children)
    return f"<{name}{' ' * bool(attributes)}{attributes}>\n{inner}</{name}>\n" if inner else ""


def zipped(files: Mapping[str, str]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in files.items():
            member = zipfile.ZipInfo(name)  # dated 1980
            member.create_system, member.external_attr = 3, 0o100644 << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED, 3)
    return stream.getvalue()
