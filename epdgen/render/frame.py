"""Gathers all of the site that does not depend on a declaration."""

from importlib.resources import files
from pathlib import Path, PurePosixPath

from epdgen.catalogue.settings import Settings
from epdgen.document.language import load_language
from epdgen.files import bundled
from epdgen.findings import Finding
from epdgen.render.colours import on_dark, on_light, text_on
from epdgen.render.shell import Frame
from epdgen.render.theme import load_theme

ASSETS = "assets/epdgen/"
_FONTS = "static/weblate_fonts/source-sans/woff2"  # as in the PDF; each file names its licence


def build_frame(root: Path, settings: Settings) -> tuple[Frame, list[Finding]]:
    """Depends on `mkdocs.yml`, `content/`, the theme, the brand's files and the site's language."""
    from epdgen.render.material import render_frame

    theme = load_theme(root)
    names = {
        path.relative_to(folder).as_posix()
        for folder in (bundled("themes") / "site/assets", root / "themes/site/assets")
        for path in folder.rglob("[!.]*")
        if path.is_file()
    }
    assets = {name: theme.file(f"site/assets/{name}").read_bytes() for name in sorted(names)}
    for weight in ("Regular", "Semibold"):
        face = files("weblate_fonts") / _FONTS / f"SourceSans3-{weight}.ttf.woff2"
        assets[f"SourceSans3-{weight}.woff2"] = face.read_bytes()
    brand = {}
    for role, file in (
        ("logo", settings.logo),
        ("font", settings.font),
        ("bold", settings.bold_font),
    ):
        if file:
            brand[role] = role + PurePosixPath(file).suffix.lower()
            assets[brand[role]] = (root / file).read_bytes()
    assets["site.css"] = theme.render(
        "site/site.css",
        colour=settings.colour,
        on_light=on_light(settings.colour),
        on_dark=on_dark(settings.colour),
        text_on=text_on(settings.colour),
        font=brand.get("font"),
        bold_font=brand.get("bold"),
    ).encode()
    assets["icon.svg"] = theme.render("site/icon.svg", colour=settings.colour).encode()
    language = load_language(settings.language, root)
    placed = {ASSETS + name: content for name, content in assets.items()}
    return render_frame(root, settings, theme, language, placed)
