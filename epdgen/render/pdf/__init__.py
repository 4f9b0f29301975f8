"""A document as a tagged PDF/A-3. WeasyPrint is imported only when one is made."""

from epdgen.render.pdf.render import Pdf, render_pdf, require_engine

__all__ = ["Pdf", "render_pdf", "require_engine"]
