"""The content that is published, beside the recipe that is not."""

from collections.abc import Sequence
from typing import Literal

from epdgen.model.content import Constituent, Content
from epdgen.model.declaration import Declaration
from epdgen.model.inventory import Material, Packaging

Side = Literal["materials", "packaging"]


def stated_content(declaration: Declaration, side: Side) -> Sequence[Constituent]:
    content = declaration.details["content"]
    return getattr(content, side) if isinstance(content, Content) else ()


def keeps_recipe_private(declaration: Declaration, side: Side) -> bool:
    """Then no name, mass or share of that list may reach a page or a download."""
    return bool(stated_content(declaration, side))


def covers(constituent: Constituent, item: Material) -> bool:
    names = constituent.covers or (constituent.name,)
    return item.name.casefold() in (name.casefold() for name in names)


def published_name(declaration: Declaration, item: Material) -> str:
    """Its own, or that of the constituent that stands for it. Empty where it has none."""
    stated = stated_content(declaration, side_of(item))
    if stated:
        return next((each.name for each in stated if covers(each, item)), "")
    return "" if item.confidential else item.name


def side_of(item: Material) -> Side:
    return "packaging" if isinstance(item, Packaging) else "materials"
