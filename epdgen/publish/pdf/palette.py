"""Colours that stay legible whatever the brand's is."""

from dataclasses import dataclass

from epdgen.publish.colours import on_light


@dataclass(frozen=True)
class Palette:
    brand: str
    on_brand: str  # text on the brand's colour
    ink: str  # the brand's colour, dark enough for text on `tint`
    tint: str
    wash: str


def palette_for(brand: str) -> Palette:
    on_brand = "#ffffff" if _contrast_with_white(brand) >= 4.5 else "#000000"
    ink = on_light(brand)
    return Palette(brand, on_brand, ink, _paler(ink, 0.88), _paler(ink, 0.95))


def _contrast_with_white(colour: str) -> float:
    """As WCAG 2 defines it."""
    red, green, blue = (
        float(part / 3294.6 if part <= 10 else ((part / 255 + 0.055) / 1.055) ** 2.4)
        for part in bytes.fromhex(colour[1:])
    )
    return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)


def _paler(colour: str, share: float) -> str:
    parts = bytes.fromhex(colour[1:])
    return "#" + bytes(round(part + (255 - part) * share) for part in parts).hex()
