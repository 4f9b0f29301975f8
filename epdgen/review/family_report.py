"""What a background report says of a whole family: its model, once, and how its members vary."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.products import headline_indicator
from epdgen.calculate.scope import result_over
from epdgen.catalogue.families.arithmetic import Value
from epdgen.catalogue.families.family import Family, FamilyMember
from epdgen.catalogue.families.parameters import GivenValue
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import Assessment, assess_source
from epdgen.document.grid import figures, grid, sparse_grid
from epdgen.document.language import Language
from epdgen.document.structure import Block, Document, Fact, Facts, Section, Statement
from epdgen.findings import InputError, has_errors
from epdgen.model.results import Indicator
from epdgen.review.wording import label
from epdgen.versions.figures import change, number, percent

Impacts = Mapping[Indicator, float]  # over the life cycle; empty where they cannot be calculated

_TRIED = 8  # values of one parameter of text


def impacts_of(assessment: Assessment) -> Impacts:
    calculation = assessment.calculation
    if calculation is None or not calculation.done or has_errors(calculation.findings):
        return {}
    pack, results = calculation.pack, calculation.results
    sums = ((item, result_over(pack, results, item)) for item in results.indicators if item.impact)
    return {item: value for item, value in sums if value is not None}


def reference_of(family: Family) -> FamilyMember:
    members = list(family.members.values())
    return next((item for item in members if item.name == family.definition.reference), members[0])


def assess_row(catalogue: CatalogueFolder, member: FamilyMember, as_of: date) -> Impacts:
    """It may be a row that is not in the table."""
    with suppress(InputError):
        source = catalogue.read(member.file, member.filled(member.family.model), [])
        return impacts_of(assess_source(catalogue, source, as_of, live=True))
    return {}


@dataclass(frozen=True)
class FamilyReport:
    family: Family
    impacts: Mapping[FamilyMember, Impacts]
    calculation: Calculation  # the one that the rest of the report shows
    t: Language
    as_of: date

    def added_to(self, report: Document) -> Document:
        """With the family's name where the report has that of the member that it shows."""
        name, shown = self.family.definition.name, report.listing.product
        rows = [
            row for block in report.cover.blocks if isinstance(block, Facts) for row in block.rows
        ]
        if not self.family.is_one_declaration:
            rows.insert(1, Fact(self.t("Member shown"), shown))
        return replace(
            report,
            cover=replace(report.cover, blocks=(Facts(tuple(rows)),)),
            listing=replace(report.listing, product=name),
            header=tuple(name if text == shown else text for text in report.header),
            sections=(self._section(), *report.sections),
        )

    def _section(self) -> Section:
        t, reference = self.t, reference_of(self.family)
        notice = t(
            "One model gives all {count} members of {family}. Results in this section are sums "
            "over the life cycle, in the main scenario.",
            count=len(self.impacts),
            family=self.family.definition.name,
        )
        if not self.family.is_one_declaration:
            notice += " " + t(
                "The other sections show the model as it comes out for {member}. Findings and the "
                "checklist cover every member.",
                member=reference.name,
            )
        parts = (
            (t("Parameters"), self._parameters()),
            (t("Calculations"), self._calculations()),
            (t("Effect of each parameter"), self._effects(reference)),
            (t("Extreme members"), self._extremes()),
            (t("Members"), self._members()),
        )
        sections = [Section(title, blocks) for title, found in parts if (blocks := tuple(found))]
        return Section(t("The family"), (Statement(notice, t.code), *sections), "family")

    @cached_property
    def _values(self) -> dict[FamilyMember, dict[str, Value]]:
        found = {}
        for member in self.impacts:
            with suppress(InputError):  # among the findings
                found[member] = member.values()
        return found

    def _taken(self, name: str) -> list[str]:
        """By the members: the least and the greatest amount, or each text."""
        given = [values[name] for values in self._values.values() if values[name].text]
        amounts = sorted((item.measure.base, item.text) for item in given if item.measure)
        texts = [text for _, text in (*amounts[:1], *amounts[-1:])]
        return list(dict.fromkeys(texts or (item.text for item in given)))

    def _bounds(self, name: str) -> list[str]:
        bounds = self.family.parameters.bounds
        return [str(bounds.get((name, key), "")) for key in ("min", "max")]

    def _parameters(self) -> Iterator[Block]:
        t, parameters, rows = self.t, self.family.parameters, []
        for name, parameter in parameters.declared.items():
            taken = self._taken(name)
            joined = (", " if parameter.unit.lower() == "text" else " – ").join(taken)
            shown = t("{count} values", count=len(taken)) if len(taken) > _TRIED else joined
            rows.append((name, parameter.description, *self._bounds(name), shown))
        headings = (t("Parameter"), t("Description"), t("Least"), t("Greatest"), t("In the table"))
        yield from sparse_grid("", headings, rows)
        for name, choices in parameters.choices.items():
            if keys := list(next(iter(choices.values()))):
                given = ((key, *(item[at].text for at in keys)) for key, item in choices.items())
                caption = t("What follows from {parameter}", parameter=name)
                yield from grid(caption, (name, *keys), given, named_rows=True)

    def _calculations(self) -> Iterator[Block]:
        rows = [
            (label(route), text)
            for route, text in self.family.facts.items()
            if route[0] == "derived" or "$(" in text
        ]
        yield from grid("", (self.t("Where"), self.t("As written")), rows)

    def _effects(self, reference: FamilyMember) -> Iterator[Block]:
        t, base = self.t, self.impacts[reference]
        if (headline := headline_indicator(self.calculation)) not in base or headline is None:
            return
        rows = []
        for name in self.family.parameters.declared:
            given = self._values[reference][name].text
            for value in (item for item in self._tried(name) if item != given):
                row = reference.row | {name: GivenValue(value, reference.place)}
                varied = FamilyMember(self.family, row)
                found = assess_row(self.calculation.catalogue, varied, self.as_of)
                rows.append((name, f"{given} → {value}", *self._effect(base, found, headline)))
        note = t(
            "Each row changes one parameter of {member}, to a bound or to another value of the "
            "table, and leaves the others as they are.",
            member=reference.name,
        )
        headings = (t("Parameter"), t("Change"), headline.code, t("Largest effect on an impact"))
        yield from grid("", headings, rows, numeric=(2, 3), notes=[note])

    def _tried(self, name: str) -> list[str]:
        parameters, taken = self.family.parameters, self._taken(name)
        if name not in self.family.names_in_results:
            return []
        if parameters.declared[name].unit.lower() == "text":
            return list(parameters.choices.get(name, taken))[:_TRIED]
        ends = (*taken[:1], *taken[-1:]) or ("", "")
        pairs = zip(self._bounds(name), ends, strict=True)
        return list(dict.fromkeys(filter(None, (bound or end for bound, end in pairs))))

    def _effect(self, base: Impacts, found: Impacts, headline: Indicator) -> Sequence[str]:
        shares = {item: change(base[item], found[item]) for item in base if item in found}
        if headline not in shares:
            return self.t("Cannot be calculated"), ""
        largest = max(shares, key=lambda item: abs(shares[item]))
        first, second = (self.t.digits(self.t(percent(shares[key]))) for key in (headline, largest))
        return first, f"{largest.code} {second}"

    def _extremes(self) -> Iterator[Block]:
        t, rows = self.t, []
        for indicator in self.calculation.results.indicators:
            found = self.impacts.items()
            ranked = sorted((sums[indicator], key.name) for key, sums in found if indicator in sums)
            if ranked:
                (low, first), (high, last) = ranked[0], ranked[-1]
                ends = t.digits(number(low)), first, t.digits(number(high)), last
                rows.append((indicator.code, indicator.unit, *ends))
        headings = (t("Indicator"), t("Unit"), t("Lowest"), t("Member"), t("Highest"), t("Member"))
        yield from grid("", headings, rows, numeric=(2, 4), named_rows=True)

    def _members(self) -> Iterator[Block]:
        t = self.t
        headline = headline_indicator(self.calculation)
        bearing = self.family.names_in_results
        names = [name for name in self.family.parameters.declared if name in bearing]
        rows = (
            (
                member.name,
                *(
                    self._values[member][name].text if member in self._values else ""
                    for name in names
                ),
                t.digits(number(impacts[headline])) if headline in impacts and headline else "–",
            )
            for member, impacts in self.impacts.items()
        )
        result = f"{headline.code} ({headline.unit})" if headline else ""
        yield from figures("", (t("Member"), *names, result), rows, words=len(names) + 1)
