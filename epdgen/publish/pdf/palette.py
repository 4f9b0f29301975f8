"""Colours that stay legible whatever the brand's is."""

from dataclasses import dataclass

Colour = tuple[float, ...]


@dataclass(frozen=True)
class Palette:
    brand: str
    on_brand: str  # text on the brand's colour
    ink: str  # the brand's colour, dark enough for text on `tint`
    tint: str
    wash: str


def palette_for(brand: str) -> Palette:
    colour: Colour = tuple(bytes.fromhex(brand[1:]))
    ink = colour
    while _contrast_with_white(ink) < 5.6:
        ink = _mix(ink, 0, 0.05)
    on_brand = "#ffffff" if _contrast_with_white(colour) >= 4.5 else "#000000"
    return Palette(
        brand, on_brand, _hex(ink), _hex(_mix(ink, 255, 0.88)), _hex(_mix(ink, 255, 0.95))
    )


def _contrast_with_white(colour: Colour) -> float:
    """As WCAG 2 defines it."""
    red, green, blue = (
        float(part / 3294.6 if part <= 10 else ((part / 255 + 0.055) / 1.055) ** 2.4)
        for part in colour
    )
    return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)


def _mix(colour: Colour, grey: int, share: float) -> Colour:
    return tuple(part + (grey - part) * share for part in colour)


def _hex(colour: Colour) -> str:
    return "#" + bytes(map(round, colour)).hex()
