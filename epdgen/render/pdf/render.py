"""The way in: everything heavy is imported from here, when it is first needed."""

import io
from contextlib import redirect_stdout
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from epdgen.catalogue.settings import Settings
from epdgen.document.structure import Document
from epdgen.findings import Finding, UsageError

_INSTALL = """PDFs need the Pango library, which could not be loaded. Install it:
  Debian, Ubuntu  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango
  Windows         in MSYS2: pacman -S mingw-w64-x86_64-pango
or build without PDFs: epdgen build --no-pdf"""


@dataclass(frozen=True)
class Pdf:
    """With a finding of severity error, the content is faulty and must not be published."""

    content: bytes
    findings: tuple[Finding, ...]


def require_engine() -> None:
    """Loads WeasyPrint, or raises a `UsageError` that says what to install."""
    try:
        with redirect_stdout(io.StringIO()):  # it prints advice of its own
            import_module("weasyprint")
    except OSError as error:
        raise UsageError(_INSTALL) from error


def render_pdf(
    document: Document, root: Path, settings: Settings, *, source: str = "", url: str = ""
) -> Pdf:
    """Findings point into `source`, and the QR code to `url`.

    A broken template or brand font raises `InputError`. Use processes, not threads.
    """
    require_engine()
    from epdgen.render.pdf.typesetter import Typesetter

    typesetter = Typesetter(document, root, settings, source or document.listing.name, url)
    content, findings = typesetter.run()
    return Pdf(content, tuple(sorted(findings)))
