"""A declaration between formats. Every reader makes one, and every writer takes one."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from epdgen.findings import Finding, Place
from epdgen.model.results import Column, Indicator
from epdgen.source.numbers import BadValueError, is_not_declared, normal_number, parse_number
from epdgen.source.units import Quantity, parse_quantity

Indicators = Mapping[tuple[str, str], Indicator]  # by code and method

A1, A2 = "EN 15804+A1", "EN 15804+A2"
MODULES = "A1 A2 A3 A1-A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3 C4 D".split()
# A notice that holds this marks its numbers as unfit for use, and is known again on import.
ILLUSTRATIVE = "The results rest on illustrative background data"
FACTORS_UNSTATED = "The source does not say whether its factors are those of EF 3.0 or EF 3.1."

AVERAGE = "average dataset"  # ILCD's type
SECTOR = "openIndustryEpd"  # openEPD's, for an average of several manufacturers
YEARS_FACT = "Years that {} covers"  # the label under `original.facts`, by module

_UNITS = {"item(s)": "piece", "pcs.": "piece", "stück": "piece", "a": "year", "qm": "m2"} | {
    "sf": "ft2",
    "sqft": "ft2",
    "cy": "yd3",
    "lbs": "lb",
}


@dataclass(frozen=True)
class Contact:
    name: str = ""
    address: str = ""
    email: str = ""
    phone: str = ""
    website: str = ""
    uuid: str = ""  # of its contact data set in ILCD
    country: str = ""


@dataclass
class ExchangedRow:
    unit: str
    cells: dict[Column, str] = field(default_factory=dict)  # digits as given; empty if not declared
    note: str = ""


@dataclass
class ExchangedEpd:
    """Amounts are text with a unit, so that an original's digits stay as they are."""

    place: Place = Place("")
    pcr: str = ""  # a pack's id, where the format names one
    standard: str = ""  # the version of EN 15804 that it claims
    rules: str = ""  # the PCR, in words
    uuid: str = ""
    version: str = ""
    sequence: int = 0  # of an export: its version as one number
    language: str = "en"
    name: str = ""
    identification: str = ""
    category: str = ""
    description: str = ""  # Markdown, like the next two
    application: str = ""
    technology: str = ""
    codes: dict[str, str] = field(default_factory=dict)
    properties: dict[str, str] = field(default_factory=dict)
    amount: str = ""
    unit_description: str = ""
    mass: str = ""
    carbon: str = ""  # biogenic, in the product
    packaging_carbon: str = ""
    service_life: str = ""
    owner: Contact = Contact()
    plants: list[Contact] = field(default_factory=list)
    operator: Contact = Contact()
    practitioner: Contact = Contact()
    verifier: Contact = Contact()
    parties: list[tuple[str, Contact]] = field(default_factory=list)  # others, with their roles
    route: str = ""  # of the verification; only an export of a published declaration has one
    verified: date | None = None
    number: str = ""
    published: date | None = None
    revised: date | None = None
    valid_until: date | None = None
    year: str = ""
    last_year: str = ""
    regions: list[str] = field(default_factory=list)
    databases: list[str] = field(default_factory=list)
    factors: str = ""  # as a foreign file states them
    factor_versions: dict[str, str] = field(default_factory=dict)  # of an export, by method
    origin: str = ""
    url: str = ""
    type: str = ""
    sector: bool = False
    facts: dict[str, str] = field(default_factory=dict)
    notice: str = ""  # what a reader must know before using the numbers
    scenarios: dict[str, str] = field(default_factory=dict)
    scenario_groups: dict[str, str] = field(default_factory=dict)  # by scenario
    default_scenarios: list[str] = field(default_factory=list)
    # Of an export: the scenario that the main life cycle takes, by each module that has any.
    main: dict[str, str] = field(default_factory=dict)
    years: dict[str, str] = field(default_factory=dict)  # that a module's results cover
    results: dict[Indicator, ExchangedRow] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # for whoever exports it
    findings: list[Finding] = field(default_factory=list)

    @property
    def columns(self) -> list[Column]:
        """In the order of EN 15804, and with the main scenario first."""
        given = dict.fromkeys(column for row in self.results.values() for column in row.cells)
        if self.pcr:
            return list(given)
        rank = {name: at for at, name in enumerate((None, *self.scenarios))}
        order = {code: at for at, code in enumerate(MODULES)}
        return sorted(
            given, key=lambda at: (order.get(at.module, 99), rank.get(at.scenario, len(rank)))
        )

    @property
    def has_values(self) -> bool:
        return any(any(row.cells.values()) for row in self.results.values())

    def warn(self, rule: str, message: str, remedy: str = "") -> None:
        self.findings.append(Finding(self.place, rule, message, remedy, "warning"))

    def read_day(self, text: str) -> date | None:
        """A date that cannot be read is named; otherwise the EPD would never expire."""
        if text and not day(text):
            self.left_out.append(f"the date `{text}` (not like 2030-12-31)")
        return day(text)

    def put(self, indicator: Indicator, unit: str, column: Column, text: str) -> None:
        """Take a result as a foreign file gives it. Two that differ are both left out."""
        cells = self.results.setdefault(indicator, ExchangedRow(unit)).cells
        where, digits = f"{indicator.code} in {column}", ""
        if not (is_not_declared(text) or text.lower() in ("", "-", "nan", "null", "na", "n/a")):
            try:
                parse_number(text)
                digits = normal_number(text)
            except BadValueError as error:
                self.left_out.append(f"{where} ({error.message.rstrip('.')})")
        twice, earlier = f"{where} (given twice, with different values)", cells.get(column)
        if earlier and digits and float(earlier) != float(digits):
            self.left_out.append(twice)
        cells[column] = "" if twice in self.left_out else earlier or digits

    def relabelled(self, indicator: Indicator, label: str) -> None:
        """The format fixes the indicator's unit, but the file prints another."""
        note = (
            f"The original labels {indicator.code} as {label}, though that indicator is defined "
            f"in {indicator.unit}. Its numbers are unchanged."
        )
        self.results.setdefault(indicator, ExchangedRow(indicator.unit)).note = note
        self.warn("unit", note, "Check them against the declaration itself.")


def column_of(module: str, scenario: str) -> Column | None:
    """In the spellings of EN 15804's modules that operators use."""
    code, _, suffix = module.partition("/")
    code = re.sub(r"\s", "", code).upper()
    code = re.sub(r"^A1(?:[-–_]|TO|[-+,]?A2[-+,]?)?A?3$", "A1-A3", code)
    return Column(code, " ".join((scenario or suffix).split()) or None) if code in MODULES else None


def amount_text(number: str, unit: str) -> str:
    unit = re.sub(r"\^\(?(\d)\)?", r"\1", unit).replace(" * ", "*")
    return f"{number.removesuffix('.0')} {_UNITS.get(unit.lower(), unit)}".strip()


def quantity(text: str, like: str | None = None) -> Quantity | None:
    try:
        return parse_quantity(text, like)
    except BadValueError:
        return None


def day(text: str) -> date | None:
    """From ISO 8601, or from a local midnight in milliseconds (soda4LCA) or seconds (EPDx)."""
    text = f"{text}000" if re.fullmatch(r"[0-9]{9,10}", text) else text
    try:
        if re.fullmatch(r"[0-9]{11,13}", text):
            return date.fromordinal(date(1970, 1, 1).toordinal() + round(int(text) / 86_400_000))
        found = date.fromisoformat(text[:10])
    except ValueError:
        return None
    return found if 1900 < found.year < 3000 else None


def years_sentence(module: str, years: str) -> str:
    return f"The results of {module} cover {years} {'year' if years == '1' else 'years'}."


def years_in(notice: str) -> dict[str, str]:
    """What `years_sentence` wrote, for formats that have no field for it."""
    return dict(re.findall(r"The results of (B[1-7]) cover ([0-9.]+) years?\.", notice))
