"""Colours that stay legible whatever the brand's is."""

from dataclasses import dataclass

from epdgen.render.colours import on_light, text_on


@dataclass(frozen=True)
class Palette:
    brand: str
    on_brand: str  # text on the brand's colour
    ink: str  # the brand's colour, dark enough for text on `tint`
    tint: str
    wash: str


def palette_for(brand: str) -> Palette:
    ink = on_light(brand)
    return Palette(brand, text_on(brand), ink, _paler(ink, 0.88), _paler(ink, 0.95))


def _paler(colour: str, share: float) -> str:
    parts = bytes.fromhex(colour[1:])
    return "#" + bytes(round(part + (255 - part) * share) for part in parts).hex()
