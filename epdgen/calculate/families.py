"""The family of material that a name speaks of, to hold a stated `kind` against."""

import re
from typing import Literal

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation
from epdgen.model.inventory import Material

Family = Literal["metal", "plastic", "paper or wood"]

# In English, French and Korean.
_WORDS: dict[Family, str] = {
    "metal": r"\b(?:metals?|métal|métaux|steel|acier|iron|alumini?um|copper|cuivre|brass|laiton"
    r"|zinc)\b|금속|철강|강판|알루미늄",
    "plastic": r"\b(?:plasti(?:c|que)s?|poly\w+|nylon|pvc|[hl]dpe|rubber|caoutchouc|[eé]lastom\w+"
    r"|silicone)\b|플라스틱|폴리|고무",
    "paper or wood": r"\b(?:paper|papier|(?:card|box|paper)board|carton|pulp|cellulose|wood(?:en)?"
    r"|bois|timber)\b|종이|판지|펄프|목재",
}


def family_in(name: str) -> Family | None:
    """None where it names none, or several, as "Plastic-coated steel" does."""
    found = [family for family, words in _WORDS.items() if re.search(words, name, re.IGNORECASE)]
    return found[0] if len(found) == 1 else None


def family_of(calculation: Calculation, item: Material) -> tuple[Family, str] | None:
    """With the name that tells: its dataset's, or else its own."""
    names = (*inference.names_of(calculation, item), getattr(item, "material", ""))
    return next(((family, name) for name in names if (family := family_in(name))), None)
