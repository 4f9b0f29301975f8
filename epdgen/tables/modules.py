"""Telling modules by the headings of a table. It never guesses."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from epdgen.model.results import Column
from epdgen.pcr.pack import Pack
from epdgen.tables.vocabulary import lists, without_footnotes

_CODE = r"[A-C][1-7]|D"


@dataclass(frozen=True)
class ModuleHeading:
    column: Column
    summed: tuple[str, ...] = ()  # the modules of a sum that the pack has no column for
    part: str = ""  # where the column is only a part of its module: `A5` for `D aus A5`


def _fold(text: str) -> str:
    return re.sub(r"[\W_]", "", text).lower()


def _any_of(key: str) -> str:
    return "|".join(lists("result_headings.yaml", "words")[key])


class ModuleNames:
    def __init__(self, pack: Pack, scenarios: Collection[str]) -> None:
        self.pack, self.scenarios = pack, scenarios
        self._codes = {_fold(code): code for code in (*pack.modules, *pack.totals)}
        labels = [(code, item.label, item.name) for code, item in pack.modules.items()]
        labels += [(code, item.label, item.name) for code, item in pack.totals.items()]
        named = {(_fold(text), code) for code, *texts in labels for text in texts if _fold(text)}
        # "Transport" is A2's name, but could as well head the results of A4.
        self._labels = {
            text: code
            for text, code in named
            if not any(text in other and code != owner for other, owner in named)
        }
        link = rf" ?(?:[-+&,]|{_any_of('to')}) ?| (?=[A-C][1-7]\b)"
        self._run = re.compile(rf"(?i)(?:{_CODE})(?:(?:{link})(?:{_CODE}|[1-7](?![.,]\d))\b)+")

    def modules_of(self, code: str) -> tuple[str, ...]:
        if code not in self.pack.totals:
            return (code,)
        stages = self.pack.totals[code].stages
        return tuple(key for key, module in self.pack.modules.items() if module.stage in stages)

    def heading(self, heading: str) -> ModuleHeading | None:
        """From `A1`, `A1 Raw materials`, `A1–A3`, `C3/S1`, `C3 (S1)`, `B1-B7` or `D aus A5`."""
        text = re.sub("[‐‑–—−]", "-", " ".join(heading[:200].split()))
        text = re.sub(r"(?<=-) (?=\w\d)|(?<=\b[A-C]) (?=[1-7]\b)", "", text)
        text = re.sub(rf"(?i)^(?:{_any_of('module')})\W+(?=\w\d|D\b)", "", text)
        if not re.search(r"\([1-9]\)$", text):  # which may as well be a scenario
            text = without_footnotes(text)
        if "%" in text and not re.search(r"[0-9] ?%", text[3:]):
            return None  # a share of the total
        if code := self._labels.get(_fold(text)):
            return ModuleHeading(Column(code))
        origin = rf"(?:(?:{_any_of('from')}) |[(/_] ?)([A-C][-1-7A-C+]+)\)?"
        part = re.fullmatch(rf"(?i)D ?{origin}", text)
        if part and "d" in self._codes and part[1] not in self.scenarios:
            return ModuleHeading(Column(self._codes["d"]), part=part[1].upper())
        if found := self._starting(text):
            return found
        last = re.fullmatch(r"([^()]+)\(([^()]+)\)", text)
        return self._starting(f"{last[2]} {last[1]}".strip()) if last else None

    def _starting(self, text: str) -> ModuleHeading | None:
        """A heading that begins with its module or modules."""
        summed: tuple[str, ...] = ()
        if run := self._run.match(text):
            summed, rest = self._spanned(run[0]), text[run.end() :]
            totals = (key for key in self.pack.totals if self.modules_of(key) == summed)
            code = next((key for key in totals if self._run.fullmatch(key)), "")
            if not summed:
                return None
            code, summed = (code, ()) if code else (run[0], summed)
        elif "/" not in text and _fold(text) in self._codes:
            code, rest = self._codes[_fold(text)], ""
        else:
            first = re.split(r"[ /(:]", text, maxsplit=1)[0]
            code, rest = self._codes.get(_fold(first), ""), text[len(first) :]
        name = rest.strip(" /():-")
        scenario = next((each for each in self.scenarios if _fold(each) == _fold(name)), None)
        others = re.findall(r"\w+", name.lower())
        joined = any(word[-1].isdigit() and word in self._codes for word in others)
        if not code or (joined and scenario is None):
            return None
        numbered = re.fullmatch(rf"(?i)(?:{_any_of('scenario')})\.? ?[0-9]", name)
        if scenario is None and (rest.strip().startswith("/") or numbered):
            scenario = name
        return ModuleHeading(Column(code, scenario or None), summed)

    def _spanned(self, run: str) -> tuple[str, ...]:
        """The modules of `B3-B7`, `A1-3` or `A4 + A5`; none if it names others than the pack's."""
        order, found = list(self.pack.modules), list[str]()
        for link, code in re.findall(rf"(?i)(.*?)({_CODE}|[1-7])\b", run):
            code = found[-1][0] + code if code.isdigit() else code.upper()
            if code not in order or (found and order.index(code) <= order.index(found[-1])):
                return ()
            if link.strip() not in ("+", "&", ",") and found:
                found += order[order.index(found[-1]) + 1 : order.index(code)]
            found.append(code)
        return tuple(found)
