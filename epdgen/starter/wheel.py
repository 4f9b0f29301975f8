"""The running epdgen as a wheel, for a catalogue's CI to install. It is not on PyPI."""

import io
import tomllib
import zipfile
from base64 import urlsafe_b64encode
from hashlib import sha256
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

_PACKAGE = Path(__file__).parent.parent


class ProjectMetadata(NamedTuple):
    version: str
    summary: str
    python: str
    dependencies: list[str]


def project() -> ProjectMetadata:
    if (_PACKAGE / "bundled").is_dir():
        about = metadata.metadata("epdgen")
        needs = [item for item in metadata.requires("epdgen") or () if "extra ==" not in item]
        return ProjectMetadata(about["Version"], about["Summary"], about["Requires-Python"], needs)
    keys = ("version", "description", "requires-python", "dependencies")
    table = _pyproject()["project"]
    return ProjectMetadata(*(table[key] for key in keys))


def running_wheel() -> tuple[str, bytes]:
    """Its file name and content, the same bytes for the same files."""
    files = contents("epdgen", _PACKAGE)
    if not (_PACKAGE / "bundled").is_dir():
        wheel = _pyproject()["tool"]["hatch"]["build"]["targets"]["wheel"]
        for source, name in wheel["force-include"].items():
            files |= contents(name, _PACKAGE.parent / source)
    version, summary, python, needs = project()
    folder = f"epdgen-{version}.dist-info"
    about = {
        "METADATA": [
            "Metadata-Version: 2.1",
            "Name: epdgen",
            f"Version: {version}",
            f"Summary: {summary}",
            f"Requires-Python: {python}",
            *(f"Requires-Dist: {item}" for item in needs),
        ],
        "WHEEL": ["Wheel-Version: 1.0", "Root-Is-Purelib: true", "Tag: py3-none-any"],
        "entry_points.txt": ["[console_scripts]", "epdgen = epdgen.cli:main"],
    }
    files |= {f"{folder}/{name}": "\n".join((*lines, "")).encode() for name, lines in about.items()}
    record = [f"{name},sha256={_hash(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{folder}/RECORD"] = "".join((*record, f"{folder}/RECORD,,\n")).encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return f"epdgen-{version}-py3-none-any.whl", packed.getvalue()


def contents(name: str, path: Path) -> dict[str, bytes]:
    """A file, or a folder's files, as they would be called under `name`."""
    if path.is_file():
        return {name: path.read_bytes()}
    found = (item for item in sorted(path.rglob("*")) if item.is_file() and item.suffix != ".pyc")
    return {f"{name}/{item.relative_to(path).as_posix()}": item.read_bytes() for item in found}


def _pyproject() -> dict[str, Any]:
    return tomllib.loads((_PACKAGE.parent / "pyproject.toml").read_text("utf-8"))


def _hash(data: bytes) -> str:
    return urlsafe_b64encode(sha256(data).digest()).rstrip(b"=").decode()
