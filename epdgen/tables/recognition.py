"""Telling indicators by the names that other software gives them. It never guesses."""

import re
from collections.abc import Collection, Iterable
from functools import cache, lru_cache

from epdgen.findings import listed
from epdgen.model.results import Indicator
from epdgen.pcr.pack import Pack
from epdgen.source.numbers import BadValueError
from epdgen.source.units import indicator_factor
from epdgen.tables.modules import ModuleNames
from epdgen.tables.vocabulary import lists, plain, without_footnotes

_FILE = "indicator_names.yaml"
_FAMILIES = {
    "TRACI": r"traci",
    "CML": r"cml|15804[^a-z]*a1",
    "EN 15804+A2": r"15804[^a-z]*a2|\bef ?v?[^a-z]*3|environmental footprint|^ef\b",
}
# A code beside a long name: in brackets after it, or before it.
_CODE_AND_NAME = (
    r"(?P<name>.*)[(\[]\s*(?P<code>[^()\[\]]+?)\s*[)\]]\W*",
    r"(?P<code>\S+?)(?::| [-–=] | \()(?P<name>.*)",
    r"(?P<name>.*)(?:,| [-–]) (?P<code>\S+)",
)


@cache
def _listed_words(key: str) -> frozenset[str]:
    return frozenset(map(plain, lists(_FILE, "words")[key]))


def _respelt(name: str) -> str:
    text = plain(name)
    for word, others in lists(_FILE, "spellings").items():
        for other in others:
            text = text.replace(other, word)
    return text


@cache
def _words_of(name: str) -> frozenset[str]:
    words = re.findall(r"[^\W_]+", re.sub(r"\bnon(?=\w)", "non ", _respelt(name)))
    return frozenset(words) - _listed_words("fillers")


@cache
def _names_of(code: str, name: str) -> set[frozenset[str]]:
    return set(map(_words_of, (name, *lists(_FILE, "names").get(code, ()))))


@cache
def _codes_of(code: str) -> dict[str, frozenset[str]]:
    """Its own and the others that it goes by, each with its words."""
    return {_fold(each): _words_of(each) for each in (code, *lists(_FILE, "codes").get(code, ()))}


@cache
def _labels_of(code: str, name: str) -> set[frozenset[str]]:
    """The words of each of its names, alone and beside one of its codes."""
    names, codes = _names_of(code, name), _codes_of(code).values()
    return names | {words | each for words in names for each in codes if words and not words & each}


@cache
def _own_codes(indicator: Indicator) -> tuple[str, str]:
    return _fold(indicator.code), _fold(str(indicator))


@cache
def _fold(code: str) -> str:
    return re.sub(r"[\W_]", "", _respelt(code))


@lru_cache(maxsize=1024)
def _readings(label: str) -> list[str]:
    """As it stands, then without footnote marks, then without a footnote's digit as in `WDP1`."""
    bare = without_footnotes(label)
    digit = r"(?:(?<=[^\W\d])|(?<=\))) ?[1-9](?:, ?[1-9])?\)?$"
    inner = re.sub(r"(?<=[^\W\d])[1-9](?=\)$)", "", bare)
    return list(dict.fromkeys((label, bare, inner, re.sub(digit, "", bare))))


def family_of(method: str) -> str:
    return next((key for key, form in _FAMILIES.items() if re.search(form, method.lower())), "")


def is_by(indicator: Indicator, method: str) -> bool:
    """Whether a method, as other software names it, is the indicator's."""
    if not (method and indicator.impact) or _fold(indicator.method) in _fold(method):
        return True
    family = family_of(method)
    versioned = family == "TRACI" and re.search(r"[0-9]\.[0-9]", method)
    return bool(family) and indicator.method.startswith(family) and not versioned


def names_a_method(text: str) -> bool:
    return bool(family_of(text))


def called(label: str, indicators: Iterable[Indicator]) -> list[Indicator]:
    """Those that the label could mean: by their code if it is one, else by a usual name."""
    known = list(indicators)
    label = " ".join(label[-300:].rpartition("|")[2].split())  # openLCA puts the method in front
    return next(filter(None, (_called(each, known) for each in _readings(label))), [])


def _called(label: str, indicators: list[Indicator]) -> list[Indicator]:
    words, folded = _words_of(label), _fold(label)
    splits = [found for form in _CODE_AND_NAME if (found := re.fullmatch(form, label))]
    by_code, by_name = [], []
    for indicator in indicators:
        codes = _codes_of(indicator.code)
        beside = [split["name"] for split in splits if _fold(split["code"]) in codes]
        if folded in _own_codes(indicator):
            by_code.append(indicator)
        elif (
            folded in codes
            or words in _labels_of(indicator.code, indicator.name)
            or any(_may_name(name, indicator, indicators) for name in beside)
        ):
            by_name.append(indicator)
    return by_code + [item for item in by_name if not by_code or item.method != by_code[0].method]


def _may_name(name: str, indicator: Indicator, indicators: list[Indicator]) -> bool:
    """Whether a name beside the indicator's code leaves no doubt that it is meant."""
    words, names = _words_of(name), _names_of(indicator.code, indicator.name)
    if not words & _listed_words("qualifiers") <= _words_of(indicator.code).union(*names):
        return False
    return words in names or not any(
        other.unit == indicator.unit
        and not other.parts
        and other.method == indicator.method
        and words in _names_of(other.code, other.name)
        for other in indicators
    )


class WrongUnitError(BadValueError):
    def __init__(self, message: str, remedy: str, indicator: Indicator) -> None:
        super().__init__(message, remedy, "unit")
        self.indicator = indicator


class Recogniser:
    def __init__(self, pack: Pack, known: Iterable[Indicator], scenarios: Collection[str]) -> None:
        self.pack = pack
        self.wanted = pack.all_indicators
        self.others = [item for item in known if item not in self.wanted]
        self.modules = ModuleNames(pack, scenarios)

    def indicator(self, labels: list[str], unit: str, method: str = "") -> Indicator:
        """`labels` are the cells that name it, such as its code and its long name."""
        label = labels[0]
        named = next(filter(None, (called(each, self.wanted) for each in labels)), [])
        found = [item for item in named if is_by(item, method)]
        if not found:
            # Beyond the pack, only a method that is stated makes a name sure.
            others = next(filter(None, (called(each, self.others) for each in labels)), [])
            found = [
                item
                for item in others
                if (method and is_by(item, method))
                or _fold(label) == _fold(str(item))
                or (not item.impact and _fold(label) == _fold(item.code))
            ]
        if not found:
            reason = f" by {method}" if named else ""
            raise self._request(label, f"`{label}`{reason} is no indicator of {self.pack.title}.")
        if not unit:
            found = [item for item in found if self.is_code(labels, item) or not _has_unit(item)]
        fitting = [item for item in found if not unit or indicator_factor(unit, item.unit)]
        if unit and not fitting:
            units = listed(dict.fromkeys(item.unit for item in found), "or")
            message = f"{found[0].code} is given in {unit}; its unit is {units}."
            remedy = (
                "Check that the values come from the right method. If the unit is only misprinted, "
                f'give `mapping: {{"{label}": "{found[0].code} [{found[0].unit}]"}}`.'
            )
            raise WrongUnitError(message, remedy, found[0])
        if len(fitting) != 1:
            could = f"could be {listed(map(str, fitting), 'or')}" if fitting else "has no unit"
            raise self._request(label, f"`{label}` {could}.", "Give its unit or `method`, or say")
        return fitting[0]

    @staticmethod
    def is_code(labels: list[str], indicator: Indicator) -> bool:
        codes = _own_codes(indicator)
        return any(_fold(each) in codes for label in labels for each in _readings(label))

    def _request(self, label: str, message: str, start: str = "Say") -> BadValueError:
        remedy = f'{start} what it is, like `mapping: {{"{label}": CODE}}`; `ignore` leaves it out.'
        return BadValueError(message, remedy, "table-mapping")


def _has_unit(indicator: Indicator) -> bool:
    return not indicator_factor("", indicator.unit)
