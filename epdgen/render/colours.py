"""Shades of the brand colour that stay legible, whatever that colour is."""

from colorsys import hls_to_rgb, rgb_to_hls

_Colour = tuple[float, ...]

# The least favourable backgrounds of site.css, and WCAG's 4.5 with a margin for their tint.
_LIGHT, _DARK, _CONTRAST = "#ececec", "#2c3036", 4.8


def on_light(colour: str) -> str:
    return _legible(colour, _LIGHT, towards=0)


def on_dark(colour: str) -> str:
    return _legible(colour, _DARK, towards=1, least=6.5)


def text_on(colour: str) -> str:
    """White where that reaches WCAG's contrast; where it does not, black does."""
    return "#ffffff" if _contrast(_channels("#ffffff"), _channels(colour)) >= 4.5 else "#000000"


def _legible(colour: str, background: str, towards: int, least: float = _CONTRAST) -> str:
    shade = _channels(colour)
    hue, lightness, saturation = rgb_to_hls(*shade)
    while _contrast(shade, _channels(background)) < least:
        lightness += (towards - lightness) * 0.04
        shade = hls_to_rgb(hue, lightness, min(saturation, 0.55) if towards else saturation)
    return "#" + "".join(f"{round(channel * 255):02x}" for channel in shade)


def _channels(colour: str) -> _Colour:
    return tuple(byte / 255 for byte in bytes.fromhex(colour[1:]))


def _contrast(*colours: _Colour) -> float:
    darker, lighter = sorted(map(_luminance, colours))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: _Colour) -> float:
    red, green, blue = (
        channel / 12.92 if channel <= 0.04045 else ((channel + 0.055) / 1.055) ** 2.4
        for channel in colour
    )
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)
