"""Telling indicators and modules by the names that other software gives them. It never guesses."""

import re
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path

from epdgen.findings import listed
from epdgen.model.results import Column, Indicator
from epdgen.pcr.pack import Pack
from epdgen.source.nodes import parse_yaml
from epdgen.source.numbers import BadValueError
from epdgen.source.units import indicator_factor

_FILLERS = frozenset(
    "a and as category effects for impact impacts in indicator its of potential the to use used "
    "de des du la".split()
)
# A name with one of these is never an indicator that is not known by it.
_QUALIFIERS = frozenset(
    "fossil biogenic luluc land marine freshwater terrestrial non cancer organics inorganics "
    "metals excl excluding without uptake 20 500 gwp20 gwp500".split()
)
_FAMILIES = {
    "TRACI": r"traci",
    "CML": r"cml|15804[^a-z]*a1",
    "EN 15804+A2": r"15804[^a-z]*a2|\bef ?v?[^a-z]*3|environmental footprint|^ef\b",
}
_RANGE = re.compile(
    r"\b([A-C])1(?: ?(?:to|bis|[-–—‑]) ?\1?|[-+, ]*\1[2][-+, ]*\1(?=3))([2-7])\b", re.IGNORECASE
)


def words_of(name: str) -> frozenset[str]:
    text = name.lower().replace("fresh water", "freshwater").replace("ioniz", "ionis")
    return frozenset(re.findall(r"[^\W_]+", re.sub(r"\bnon(?=\w)", "non ", text))) - _FILLERS


@cache
def _usual_names() -> dict[str, list[str]]:
    path = Path(__file__).with_name("indicator_names.yaml")
    tree = parse_yaml(path.read_text(encoding="utf-8"), path.name)
    return {code: [item.text for item in names.items] for code, names in tree.entries.items()}


@cache
def _names_of(code: str, name: str) -> set[frozenset[str]]:
    return set(map(words_of, (name, *_usual_names().get(code, ()))))


def _fold(code: str) -> str:
    return re.sub(r"[\W_]", "", code).lower()


def is_by(indicator: Indicator, method: str) -> bool:
    """Whether a method, as other software names it, is the indicator's."""
    if not (method and indicator.impact) or _fold(indicator.method) in _fold(method):
        return True
    family = next((key for key, form in _FAMILIES.items() if re.search(form, method.lower())), "")
    versioned = family == "TRACI" and re.search(r"[0-9]\.[0-9]", method)
    return bool(family) and indicator.method.startswith(family) and not versioned


def names_a_method(text: str) -> bool:
    return any(re.search(form, text.lower()) for form in _FAMILIES.values())


def called(label: str, indicators: Iterable[Indicator]) -> list[Indicator]:
    """Those that the label could mean: by their code if it is one, else by a usual name."""
    label = label.rpartition("|")[2].strip()  # openLCA puts the method in front
    words = words_of(label)
    code = re.search(r"[(\[]\s*([^()\[\]]+?)\s*[)\]]\W*$|^(\S+?)(?::| [-–] | \()", label)
    by_code, by_name = [], []
    for indicator in indicators:
        names = _names_of(indicator.code, indicator.name)
        own = words_of(indicator.code)
        if _fold(label) in (_fold(indicator.code), _fold(str(indicator))):
            by_code.append(indicator)
        elif words in names or (own < words and words - own in names):
            by_name.append(indicator)
        elif code and _fold(code[1] or code[2]) == _fold(indicator.code):
            by_name += [indicator] * (words & _QUALIFIERS <= own.union(*names))
    return by_code + [item for item in by_name if not by_code or item.method != by_code[0].method]


class Recogniser:
    def __init__(self, pack: Pack, known: Iterable[Indicator], scenarios: Collection[str]) -> None:
        self.pack, self.scenarios = pack, scenarios
        self.own = pack.all_indicators
        self.others = [item for item in known if item not in self.own]
        self._modules = {_fold(code): code for code in (*pack.modules, *pack.totals)}
        labels = [(code, item.label, item.name) for code, item in pack.modules.items()]
        labels += [(code, item.label, item.name) for code, item in pack.totals.items()]
        named = {(_fold(text), code) for code, *texts in labels for text in texts if _fold(text)}
        # "Transport" is A2's name, but could as well head the results of A4.
        self._labels = {
            text: code
            for text, code in named
            if not any(text in other and code != owner for other, owner in named)
        }

    def indicator(self, labels: list[str], unit: str, method: str = "") -> Indicator:
        """`labels` are the cells that name it, such as its code and its long name."""
        label = labels[0]
        named = next(filter(None, (called(each, self.own) for each in labels)), [])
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
            remedy = "Check that the values come from the right method, then give that unit."
            raise BadValueError(message, remedy, "unit")
        if len(fitting) != 1:
            could = f"could be {listed(map(str, fitting), 'or')}" if fitting else "has no unit"
            raise self._request(label, f"`{label}` {could}.", "Give its unit or `method`, or say")
        return fitting[0]

    @staticmethod
    def is_code(labels: list[str], indicator: Indicator) -> bool:
        return any(_fold(each) in (_fold(indicator.code), _fold(str(indicator))) for each in labels)

    def _request(self, label: str, message: str, start: str = "Say") -> BadValueError:
        remedy = f'{start} what it is, like `mapping: {{"{label}": CODE}}`; `ignore` leaves it out.'
        return BadValueError(message, remedy, "table-mapping")

    def column(self, heading: str) -> Column | None:
        """From `A1`, `Module A1`, `A1 Raw materials`, `A1–A3`, `C3/S1` or `C3 (S1)`."""
        text = " ".join(heading[:200].split())
        text = re.sub(r"^(modul[eo]?s?|stage|total|sum)\W+(?=\w\d)", "", text, flags=re.IGNORECASE)
        text = _RANGE.sub(r"\g<1>1-\g<1>\2", text)
        code = self._modules.get(_fold(text)) if "/" not in text else None
        if code := code or self._labels.get(_fold(text)):
            return Column(code)
        first, mark, rest = re.split(r" ?([/(:]) ?| |$", f"{text} ", maxsplit=1)
        if _fold(first) not in self._modules and (last := re.search(r"\((\S+)\)$", text)):
            first, mark, rest = last[1], "", text[: last.start()]
        code = self._modules.get(_fold(first))
        scenario = next((name for name in self.scenarios if _fold(name) == _fold(rest)), None)
        joined = any(word[-1].isdigit() and word in self._modules for word in words_of(rest))
        if code is None or (joined and scenario is None):
            return None  # such as `A4 + A5`
        return Column(code, scenario or (rest.strip() if mark == "/" else "") or None)


def _has_unit(indicator: Indicator) -> bool:
    return not indicator_factor("", indicator.unit)
