"""Which fonts a PDF is set in, which characters they have, and how wide text comes out."""

from dataclasses import dataclass
from functools import cache, lru_cache
from html import escape
from importlib.resources import files
from io import BytesIO
from pathlib import Path
from unicodedata import category

from fontTools.ttLib import TTFont

from epdgen.findings import Finding, InputError, Place

_FOLDER = Path(str(files("weblate_fonts"))) / "static" / "weblate_fonts"
_BRAND = "epdgen brand"
_BOLD_WIDENING = 1.08

# A family's files, the regular face first.
_FAMILIES = {
    "Source Sans 3": [
        f"source-sans/ttf/SourceSans3-{face}.ttf"
        for face in ("Regular", "Semibold", "Bold", "It", "BoldIt")
    ],
    **{
        f"Kurinto Sans {script}".strip(): [
            f"kurinto/ttf/KurintoSans{script}-{face}.ttf" for face in ("Rg", "Bd")
        ]
        for script in ("", "SC", "TC", "JP", "KR")
    },
    "Source Code Pro": ["source-code/ttf/SourceCodePro-Regular.ttf"],
}
# Han characters are drawn differently from one country to the next.
_PREFERRED = {"ko": "KR", "ja": "JP", "zh": "SC", "zh-tw": "TC", "zh-hk": "TC", "zh-hant": "TC"}


@dataclass(frozen=True)
class Typeface:
    """The brand's font, if any, and then epdgen's own families in the order they are tried."""

    bundled: tuple[str, ...]
    brand: tuple[bytes, ...] = ()  # regular, and perhaps bold

    @property
    def families(self) -> tuple[str, ...]:
        return (_BRAND, *self.bundled) if self.brand else self.bundled

    @lru_cache(maxsize=20_000)  # noqa: B019 (a process has a handful of typefaces)
    def width(self, text: str, *, bold: bool = False) -> float:
        """In ems, without kerning."""
        width = sum(self._advance(character) or 0 for character in text)
        return width * _BOLD_WIDENING if bold else width

    def lacks(self, text: str) -> list[str]:
        """The characters that no font can draw."""
        return sorted(each for each in set(text) if self._advance(each) is None)

    @lru_cache(maxsize=20_000)  # noqa: B019
    def _advance(self, character: str) -> float | None:
        for font in (*self.brand[:1], *(_FOLDER / _FAMILIES[family][0] for family in self.bundled)):
            if character in "\t\n\r" or category(character) == "Cf":
                return 0
            if (advance := _advances(font).get(ord(character))) is not None:
                return advance
        # Pango makes up spaces, and skips variation selectors.
        if category(character) in ("Zs", "Zl", "Zp") or "\ufe00" <= character <= "\ufe0f":
            return 0.5
        return None


def fontconfig_rules(typeface: Typeface) -> str:
    """A configuration that holds epdgen's fonts alone, so that the machine's change no PDF."""
    paths = [_FOLDER / name for names in _FAMILIES.values() for name in names]
    folders = "".join(
        f"<dir>{escape(str(folder))}</dir>" for folder in sorted({path.parent for path in paths})
    )
    wanted = "".join(f"<glob>*{path.name}</glob>" for path in paths)
    # Last resorts too for an SVG that names a font we lack. Their order is the same in every
    # language, since a process keeps to the first that it is given.
    last_resorts = (_BRAND, *_FAMILIES) if typeface.brand else _FAMILIES
    families = "".join(f"<string>{family}</string>" for family in last_resorts)
    return f"""<fontconfig>{folders}<cachedir prefix="xdg">fontconfig</cachedir>
<selectfont><acceptfont>{wanted}</acceptfont><rejectfont><glob>*.ttf</glob></rejectfont></selectfont>
<match target="pattern">
<edit name="hinting"><bool>false</bool></edit>
<edit name="family" mode="append" binding="strong">{families}</edit>
</match></fontconfig>"""


def load_typeface(language: str, root: Path, regular: str = "", bold: str = "") -> Typeface:
    code = language.lower().replace("_", "-")
    script = _PREFERRED.get(code) or _PREFERRED.get(code.partition("-")[0], "")
    families = dict.fromkeys(["Source Sans 3", f"Kurinto Sans {script}".strip(), *_FAMILIES])
    names = [name for name in (regular, bold) if name and regular]
    return Typeface(tuple(families), tuple(_read_brand_font(root, name) for name in names))


def _read_brand_font(root: Path, name: str) -> bytes:
    try:
        content = (root / name).read_bytes()
        _advances(content)
    except Exception:  # fontTools fails in many ways on a file that is not a font
        message = "This file cannot be read as a font."
        remedy = "Name a TTF, OTF, WOFF or WOFF2 file in mkdocs.yml."
        raise InputError(Finding(Place(name), "pdf-font", message, remedy)) from None
    return content


@cache
def _advances(source: Path | bytes) -> dict[int, float]:
    with TTFont(BytesIO(source) if isinstance(source, bytes) else source, lazy=True) as font:
        # Numbers serve as glyph names, and spare reading the real ones.
        font.setGlyphOrder([str(index) for index in range(font["maxp"].numGlyphs)])
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}
