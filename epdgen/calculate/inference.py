"""What an input is, by its tags, its dataset, its unit and its names, whether tagged or not."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.ledger import Line
from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Electricity, Input, Material, UnitProcess
from epdgen.source.units import Quantity

Nature = Literal["electricity", "heat", "fuel", "water", "other"]
Item = Line | Input | Material

# The patterns are English, German and French, for names as `_plain` leaves them.
_FUELS = (
    r"(?:natural |bio|erd|flussig|petroleum |town )?gas|gaz(?: naturel)?|lpg|lng|cng|gpl|propane?"
    r"|butane?|(?:bio)?diesel(?:kraftstoff)?|gazole|gasoil|gasoline|petrol|benzin|essence"
    r"|kerosene?|(?:fuel|heating|gas) oil|heizol|fioul|mazout|coal|(?:stein|braun)kohle|houille"
    r"|charbon|lignite|anthracite|(?:pet)?coke|koks|wood pellets|holzpellets|firewood|brennholz"
    r"|fuels?|(?:ersatz)?brennstoffe?|kraftstoffe?|combustibles?|carburants?"
)
# In the name of an energy, the first of these decides: "Electricity from biogas" is electricity.
_ENERGY = re.compile(
    r"\b(?:(?P<heat>(?:electric |strom |gas )?(?:heat\b|warmepumpe)|heating\b(?! oil| value)"
    r"|(?:fern|nah|prozess|ab)?warme\b|therm(?:al|ische|ique)\b(?! power)|steam|\w*dampf\b"
    r"|chaleur|vapeur)"
    r"|(?P<electricity>electri|elektri|\w*strom(?:mix|bezug|verbrauch)?\b|power\b|grid mix"
    r"|residual mix|mix residuel|photovolta|hydropower|windkraft|wasserkraft|eolien)"
    rf"|(?P<fuel>(?:{_FUELS}|oil|ol|wood|bois|biomasse?|hydrogen|wasserstoff)\b"
    r"|hackschnitzel|pellet|woodchip))"
)
# What has a mass is named by its head: "Drinking water" is water, "Drinking water pipe" is not.
_HEAD_ENDS = re.compile(r"[,;(/|]| - | (?:from|for|at|in|with|aus|fur|ab|mit|pour|issue?) ")
_QUALIFIER = re.compile(r"\w{1,2}|\d\w*|mix|supply|supplied|burnt|burned|use|usage|consumption")
_FUEL = re.compile(rf"(?:^| )(?:{_FUELS})$|^(?:fioul|gaz naturel|gazole|heizol) ")
_WATER = re.compile(r"(?:^| )(?:water|groundwater|\w*wasser)$|^eaux?\b(?! (?:javel|oxygenee))")
_NOT_WATER = re.compile(r"waste ?water|abwasser|eaux? usees?|ammoni")
_RECYCLED = re.compile(
    r"\b(?:recycled|recycelt\w*|rezykliert\w*|\w*re[zc]yklat\w*|recyclee?s?|recycling[a-z]{4,}"
    r"|secondary|secondaire|sekundar\w*|reclaimed|regranula\w*|post consumer|pre consumer"
    r"|scrap|\w*schrott|ferraille|cullet|calcin|altpapier|altglas|waste paper|r(?:pet|pp|hdpe)"
    r"|fgd|rea gips|desulfogypse|fly ash|flugasche|cendres volantes|furnace slag|huttensand"
    r"|high scrap|hoher schrottanteil)\b"
)
_NOT_RECYCLED = re.compile(
    r"\b(?:non|not|no|without|nicht|ohne|sans|low|(?<![\d.] )0) (?:recyc|re[zc]yk|scrap|schrott)"
    r"|\bsecondary (?:packag|seal|batter|cell|glazing)|emballage secondaire|sekundarverpack"
)
_PAPER_OR_WOOD = re.compile(
    r"\b(?:paper|(?:card|paper)board|carton|corrugated|wood(?:en)?|timber|bois|holz\w*)\b"
    r"|papier\b|pappe\b|karton\b"
)
_ONE_SOURCE = re.compile(
    r"\b(?:wind|hydro(?!gen)|solar|solaire|photovolta|pv\b|nuclear|nucleaire|kernkraft|geotherm"
    r"|wasserkraft|eolien|hydrauli|biogas|biomass|green\b|renewable|renouvelable|okostrom"
    r"|grunstrom)"
)


def is_electricity(calculation: Calculation, item: Item) -> bool:
    return nature_of(calculation, item) == "electricity"


def is_fuel(calculation: Calculation, item: Item) -> bool:
    return nature_of(calculation, item) == "fuel"


def is_water(calculation: Calculation, item: Item) -> bool:
    return nature_of(calculation, item) == "water"


def nature_of(calculation: Calculation, item: Item) -> Nature:
    """A leg, a waste treatment and an emission are `other`. Content is never a fuel."""
    record = _record(item)
    if record is None:
        return "other"
    names = names_of(calculation, item)
    if isinstance(record, Material):
        return "water" if nature_by_name(record.mass, *names) == "water" else "other"
    if record.amount.fits("MJ") and stated_electricity(calculation, item):
        return "electricity"
    named = nature_by_name(record.amount, *names)
    if named == "electricity" and _said_of_energy(names):
        return named
    if record.kind in ("fuel", "water"):
        return record.kind
    # Coal or gas that is tagged as a material is a feedstock.
    return "other" if named == "fuel" and record.kind in ("material", "packaging") else named


def nature_by_name(amount: Quantity, *names: str) -> Nature:
    """The first name that tells decides. An energy in watt-hours is otherwise electricity."""
    if amount.fits("MJ"):
        return _said_of_energy(names) or ("electricity" if "Wh" in amount.unit else "other")
    if amount.fits("kg") or amount.fits("m3"):
        for head in map(_head, names):
            if _WATER.search(head) and not _NOT_WATER.search(head):
                return "water"
            if _FUEL.search(head):
                return "fuel"
    return "other"


def is_recycled(calculation: Calculation, item: Item) -> bool:
    """Wholly or in part: by its stated content, or by the name of its dataset or its own."""
    record = _record(item)
    if record is None:
        return False
    return bool(record.recycled.total) or any(map(says_recycled, names_of(calculation, item)))


def says_recycled(name: str) -> bool:
    plain = _plain(name)
    return bool(_RECYCLED.search(plain)) and not _NOT_RECYCLED.search(plain)


def says_paper_or_wood(name: str) -> bool:
    return bool(_PAPER_OR_WOOD.search(_plain(name)))


def says_one_source(name: str) -> bool:
    """Of electricity: it comes from one kind of plant, such as wind, so is no market's mix."""
    plain = _plain(name)
    return bool(_ONE_SOURCE.search(plain)) and not re.search(r"mix|grid|netz|reseau", plain)


def stated_electricity(calculation: Calculation, item: Item) -> Electricity | None:
    """As the input says, or else its dataset or unit process."""
    supplier = supplier_of(calculation, item)
    record = _record(item)
    if isinstance(record, Input) and record.electricity:
        return record.electricity
    return supplier.electricity if supplier else None


def supplier_of(calculation: Calculation, item: Item) -> Dataset | UnitProcess | None:
    """What the item's `dataset` names. It can be asked before anything is booked."""
    return _supplier(calculation, item.dataset) if item.dataset else None


@remembered
def _supplier(calculation: Calculation, dataset: str) -> Dataset | UnitProcess | None:
    declaration, library = calculation.declaration, calculation.catalogue.library
    name = dataset.partition("@")[0]
    name = declaration.background.get(name, name).partition("@")[0]
    for key in (name, name.rpartition("/")[0]):
        if process := declaration.unit_processes.get(key) or library.unit_processes.get(key):
            return process
    return calculation.dataset_named(name)


def names_of(calculation: Calculation, item: Item) -> tuple[str, ...]:
    """That of its dataset, its own, and its dataset's id."""
    supplier, record = supplier_of(calculation, item), _record(item)
    names = (supplier.name if supplier else "", record.name if record else "", item.dataset)
    return tuple(filter(None, names))


def _record(item: Item) -> Input | Material | None:
    record = item.record if isinstance(item, Line) else item
    return record if isinstance(record, Input | Material) else None


@lru_cache(maxsize=4096)
def _said_of_energy(names: tuple[str, ...]) -> Nature | None:
    for name in names:
        if found := _ENERGY.search(_plain(name)):
            return "heat" if found["heat"] else "fuel" if found["fuel"] else "electricity"
    return None


@lru_cache(maxsize=4096)
def _plain(name: str) -> str:
    """Lower-case words without accents or punctuation."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    unmarked = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", unmarked))


@lru_cache(maxsize=4096)
def _head(name: str) -> str:
    words = _plain(_HEAD_ENDS.split(name.casefold().replace(" für ", " for "))[0]).split()
    return " ".join(word for word in words if not _QUALIFIER.fullmatch(word))
