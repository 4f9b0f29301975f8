"""What a translation must keep of its original, and what it must not add."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping

from epdgen.catalogue.translations.texts import UNITS
from epdgen.findings import listed
from epdgen.model.content import Content
from epdgen.model.declaration import Declaration

_NUMBER = re.compile(
    r"(?P<sign>(?:(?<![^\s(])[-−]|[<>≤≥] ?)?)"
    r"(?P<digits>\d{1,3}(?: \d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*)"
    r"(?:(?=[ -]?(?:[^\W\d_]+\.?-(?=%))?(?P<unit>[%‰]|°C|[^\W\d_]+[23]?)))?"  # also Masse-%
)
# These are also words, or begin one.
_DOUBTFUL_UNITS = ("in", "A", "s", "l", "L", "mi")
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_IMAGE_FILE = re.compile(r"(!\[[^\]]*\])\([^\s)]*")

_Figure = tuple[str, str, str]  # its sign, its digits and its unit


def changed_numbers(original: str, translation: str, marks: tuple[str, str]) -> str:
    """In words; empty if both state the same numbers in the same units.

    `marks` are the decimal marks of the two languages.
    """
    before, after = list(_figures(original)), list(_figures(translation))
    for figure in list(before):
        # Such as the clause 4.5.2, but not 1.250, which the two languages would read differently.
        if figure in after and not _THOUSANDS_OR_DECIMALS.fullmatch(figure[1]):
            before.remove(figure)
            after.remove(figure)
    lost, added = _surplus(before, after, marks), _surplus(after, before, marks[::-1])
    if lost and lost == added:
        return f"copies {listed(lost)}, which its language reads as another number"
    changes = [f"lacks {listed(lost)}"] if lost else []
    if added:
        changes.append(f"has {listed(added)}, which the original does not say")
    return ", and ".join(changes)


def _figures(text: str) -> Iterator[_Figure]:
    plain = unicodedata.normalize("NFKC", _IMAGE_FILE.sub(r"\1", text).replace("µ", "u"))
    for found in _NUMBER.finditer(" ".join(plain.split())):
        unit = found["unit"] or ""
        is_unit = unit.replace("u", "µ") in UNITS and unit not in _DOUBTFUL_UNITS
        yield found["sign"].strip().replace("−", "-"), found["digits"], unit if is_unit else ""


def _surplus(figures: list[_Figure], others: list[_Figure], marks: tuple[str, str]) -> list[str]:
    left = Counter(_value(figure, marks[1]) for figure in others)
    surplus = []
    for figure in figures:
        left[value := _value(figure, marks[0])] -= 1
        if left[value] < 0:
            surplus.append(f"`{figure[0]}{figure[1]} {figure[2]}".strip() + "`")
    return surplus


def _value(figure: _Figure, mark: str) -> _Figure:
    sign, digits, unit = figure
    integer, _, decimals = digits.partition(mark)
    if re.fullmatch(r"[1-9]\d{0,2}(?:[ .,]\d{3})+", integer):
        integer = re.sub(r"\D", "", integer)
    return sign, f"{integer}/{decimals}", unit


def private_names(declaration: Declaration) -> set[str]:
    """Of confidential materials, of a recipe behind a published content, and of suppliers."""
    items = [*declaration.materials, *declaration.packaging]
    for member in declaration.average.members if declaration.average else ():
        items += [*(member.materials or ()), *(member.packaging or ())]
        items += [*member.other_materials, *member.more_materials]
    content = declaration.details["content"]
    content = content if isinstance(content, Content) else Content()
    public = {item.name for item in (*content.materials, *content.packaging)}
    private = {item.supplier for item in items}
    for item in items:
        if item.confidential:
            private |= {item.name, item.cas}
        elif content.packaging if hasattr(item, "material") else content.materials:
            private.add(item.name)
        else:
            public.add(item.name)
    return private - public - {""}


def leaked_name(original: str, translation: str, names: Mapping[str, str]) -> str:
    """One that only the translation tells. `names` has each with its own translation, if any."""
    for name, translated in sorted(names.items()):
        told = (word for word in (name, translated) if word and _holds(translation, word))
        if (word := next(told, "")) and not _holds(original, name):
            return word
    return ""


def _holds(text: str, name: str) -> bool:
    words = r"\s+".join(map(re.escape, name.casefold().split()))
    return bool(re.search(rf"(?<!\w){words}(?!\w)", text.casefold()))
