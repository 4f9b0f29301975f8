"""The units of indicators, such as `kg CO2 eq`, however they are spelt."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path


def _fold(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text[:200].lower())
    return re.sub(r"[\s.,()\[\]_^+‐‑–—−\u0300-\u036f-]", "", plain)


def _any_of(words: Iterable[str]) -> str:
    return "|".join(sorted((re.escape(_fold(word)) for word in words), key=len, reverse=True))


class _Spellings:
    def __init__(self) -> None:
        words = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
        self.measures, self.substances = (
            {_fold(each): name for name, others in words[key].items() for each in (name, *others)}
            for key in ("measures", "substances")
        )
        equivalent = _any_of(words["equivalent"])
        self.measure = re.compile(f"({_any_of(self.measures)})(.*)")
        self.equivalent = re.compile(f"({equivalent})$")
        self.equivalent_first = re.compile(f"^({equivalent})(de)?")  # as in `kg éq. CO2`
        self.water = re.compile(f"(?:{_any_of(words['water'] + words['equivalent'])})+")
        self.per = re.compile(f"/({_any_of(words['per'])})$")
        self.heating = re.compile(_any_of(words["lower_heating_value"]))
        self.disease = re.compile(_any_of(words["disease"]))
        self.no_unit = {"", *map(_fold, words["no_unit"])}


_spellings = cache(_Spellings)


def split_equivalent(unit: str) -> tuple[str, str]:
    """`kgCFC11e` and `kg CFC-11 eq.` both as ("kg", "cfc11")."""
    known = _spellings()
    text = known.per.sub("", _fold(unit))
    if text in known.no_unit:
        return "", ""
    if known.disease.search(text):
        return "", "disease"
    parts = known.measure.fullmatch(text)
    if not parts:
        return "", text
    measure, rest = known.measures[parts[1]], parts[2]
    if known.heating.fullmatch(rest):
        return measure, ""
    if known.water.fullmatch(rest) and not known.equivalent.fullmatch(rest):
        return measure, "world"
    if rest not in known.substances:
        rest = known.equivalent.sub("", rest)
    if rest not in known.substances:
        rest = known.equivalent_first.sub("", rest)
    return measure, str(known.substances.get(rest, rest)).lower()
