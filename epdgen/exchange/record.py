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

_UNITS = {"item(s)": "piece", "pcs.": "piece", "stück": "piece", "a": "year", "qm": "m2"}


@dataclass(frozen=True)
class Contact:
    name: str = ""
    address: str = ""
    email: str = ""
    phone: str = ""
    website: str = ""


@dataclass
class Row:
    unit: str
    cells: dict[Column, str] = field(default_factory=dict)  # digits as given; empty if not declared
    note: str = ""


@dataclass
class Record:
    """Amounts are text with a unit, so that an original's digits stay as they are."""

    place: Place = Place("")
    pcr: str = ""  # a pack's id, where the format names one
    standard: str = ""  # the version of EN 15804 that it claims
    rules: str = ""  # the PCR, in words
    uuid: str = ""
    version: str = ""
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
    route: str = ""  # of the verification; only an export of a published declaration has one
    number: str = ""
    published: date | None = None
    revised: date | None = None
    valid_until: date | None = None
    year: str = ""
    last_year: str = ""
    regions: list[str] = field(default_factory=list)
    databases: list[str] = field(default_factory=list)
    factors: str = ""
    origin: str = ""
    url: str = ""
    type: str = ""
    facts: dict[str, str] = field(default_factory=dict)
    notice: str = ""  # what a reader must know before using the numbers
    scenarios: dict[str, str] = field(default_factory=dict)
    results: dict[Indicator, Row] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)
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

    def warn(self, rule: str, message: str, remedy: str = "") -> None:
        self.findings.append(Finding(self.place, rule, message, remedy, "warning"))

    def put(self, indicator: Indicator, unit: str, column: Column, text: str) -> None:
        """Take a result as a foreign file gives it. Two that differ are both left out."""
        cells = self.results.setdefault(indicator, Row(unit)).cells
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
        self.results.setdefault(indicator, Row(indicator.unit)).note = note
        self.warn("unit", note, "Check them against the declaration itself.")


def column_of(module: str, scenario: str) -> Column | None:
    """In the spellings of EN 15804's modules that operators use."""
    code, _, own = module.partition("/")
    code = re.sub(r"\s", "", code).upper()
    code = re.sub(r"^A1(?:[-–_]|TO|[-+,]?A2[-+,]?)?A?3$", "A1-A3", code)
    return Column(code, " ".join((scenario or own).split()) or None) if code in MODULES else None


def amount_text(number: str, unit: str) -> str:
    unit = re.sub(r"\^\(?(\d)\)?", r"\1", unit).replace(" * ", "*")
    return f"{number.removesuffix('.0')} {_UNITS.get(unit.lower(), unit)}".strip()


def quantity(text: str, like: str | None = None) -> Quantity | None:
    try:
        return parse_quantity(text, like)
    except BadValueError:
        return None


def day(text: str) -> date | None:
    """From ISO 8601, or from the milliseconds of a local midnight, as soda4LCA gives them."""
    try:
        if re.fullmatch(r"[0-9]{11,13}", text):
            return date.fromordinal(date(1970, 1, 1).toordinal() + round(int(text) / 86_400_000))
        found = date.fromisoformat(text[:10])
    except ValueError:
        return None
    return found if 1900 < found.year < 3000 else None


def as_markdown(text: str) -> str:
    """Plain text that reads the same as Markdown, a paragraph a line."""
    lines = (" ".join(line.split()) for line in text.splitlines())
    escaped = (
        re.sub(r"[\\`*\[\]<~|]|(?<!\w)_|_(?!\w)|&(?=#?\w+;)", r"\\\g<0>", line) for line in lines
    )
    starts = (
        re.sub(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[#>+=-])", r"\1\\\2", line) for line in escaped
    )
    return "\n\n".join(filter(None, starts))


def without_images(markdown: str) -> str:
    """They name files that the other side does not have."""
    text = re.sub(r"!\[[^\[\]]*\]\([^()]*\)", "", markdown)
    return re.sub(r"!+\[", "[", text).strip()
