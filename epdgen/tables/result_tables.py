"""Results from the spreadsheets of other software, and from tables as EPDs print them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from epdgen.findings import Finding, InputError, Place, Severity, has_errors, suggest
from epdgen.model.declaration import ResultFile
from epdgen.model.results import Indicator
from epdgen.source.numbers import BadValueError, normal_number
from epdgen.source.tables import Sheet, StoredNumber, beyond_headings
from epdgen.source.units import Quantity, indicator_factor, parse_quantity
from epdgen.source.workbooks import IGNORE, Spreadsheet
from epdgen.tables.lca_software import Setup, sheets_with_setup
from epdgen.tables.modules import ModuleHeading
from epdgen.tables.recognition import Recogniser, WrongUnitError, called, family_of
from epdgen.tables.sums import TableCell, add_parts, book_sums
from epdgen.tables.table_layouts import (
    Block,
    TableEntry,
    as_printed,
    blocks_of,
    entries_of,
    is_result,
    role_of,
)
from epdgen.tables.vocabulary import without_footnotes

# The Environmental Footprint's subtotals, which no PCR asks for.
_SUBTOTAL = re.compile(r"toxicity.*[-–,:(] ?((in)?organics|metals)\)?( - p\. ?\d)?$", re.IGNORECASE)
# SimaPro splits an indicator that has more factors than one category can hold.
_PART = re.compile(r"(.+) [-–] (part [1-9])", re.IGNORECASE)


class TableReader:
    def __init__(self, named: ResultFile, recogniser: Recogniser, findings: list[Finding]) -> None:
        self.named, self.recogniser, self.findings = named, recogniser, findings
        self.amounts: dict[str, Place] = {}  # what the table says that its results are per
        self._setup = Setup()
        self._used: set[str] = set()  # names that the mapping was asked for
        self._units = {item.unit for item in (*recogniser.wanted, *recogniser.others)}
        self._wrong_units: list[tuple[WrongUnitError, Place]] = []
        self._modules: dict[str, ModuleHeading | None] = {}
        self._indicators: dict[tuple[tuple[str, ...], str, str], tuple[Indicator, str] | None] = {}

    def cells(self, book: Spreadsheet) -> Iterator[TableCell]:
        start, found, cells = len(self.findings), False, list[TableCell]()
        for sheet, setup in sheets_with_setup(book, self.named.sheet, self.named.at("sheet")):
            blocks = blocks_of(sheet, self)
            if entries := [entry for block in blocks for entry in entries_of(block, self)]:
                found, self._setup = True, setup
                _check_shape(sheet, blocks)
                self.amounts |= setup.amounts
                cells += self._cells(sheet, entries)
                if not book.names:
                    break
        if not found:
            message = f"No results by the modules of {self.recogniser.pack.title} were found."
            remedy = (
                "Head the columns like `Indicator, Unit, A1, A2`, or the other way round. "
                "Other names for modules go under `mapping`."
            )
            raise InputError(Finding(Place(book.file), "table", message, remedy))
        self._report_wrong_units({cell.indicator for cell in cells})
        cells = add_parts(cells, self.findings)
        cells = list(book_sums(cells, self.recogniser.modules, self.findings))
        if not has_errors(self.findings[start:]):
            self.findings += self.named.unused_mappings(self._used)
            if not any(cell.value is not None or not is_result(cell.text) for cell in cells):
                message = "The table yields no value: all in it is left out or not declared."
                self._report(Place(book.file), "table", message, "Check its `mapping`.")
        return iter(cells)

    def check_amount(self, declared: Quantity) -> None:
        """Results for another amount than the declared unit would all be wrong by a factor."""
        remedy = "Calculate them for that amount."
        for text, place in self.amounts.items():
            message = f"The results are for {text}, but the declared unit is {declared}."
            try:
                amount = parse_quantity(re.sub(r"\(s\)$", "", text))
            except BadValueError:
                if re.match(r"(?!1([.,]0)? )[0-9]", text):
                    self._report(place, "declared-unit", message, remedy, "warning")
                continue
            message = message.replace(text, str(amount), 1)
            if amount.fits(declared.unit):
                if abs(amount.base - declared.base) > 1e-6 * amount.base:
                    self._report(place, "declared-unit", message, remedy)
            # A product system often counts one piece of whatever the declared unit is.
            elif not (amount.fits("piece") and amount.value == 1):
                remedy_if = "Check that the two are the same amount of the product."
                self._report(place, "declared-unit", message, remedy_if, "warning")

    def is_module(self, heading: str) -> bool:
        return bool(heading) and self._module(heading) is not None

    def is_unit(self, text: str) -> bool:
        return text.upper() != "SQP" and any(indicator_factor(text, each) for each in self._units)

    def role(self, heading: str) -> str:
        if self.is_module(heading) and self._mapped(heading):
            return ""
        return role_of(self._mapped(heading) or "") or role_of(heading)

    def _mapped(self, name: str) -> str | None:
        self._used.add(name)
        return self.named.mapped(name)

    def _cells(self, sheet: Sheet, entries: list[TableEntry]) -> Iterator[TableCell]:
        texts = [self._text(entry) for entry in entries]
        mark = self.named.decimal_mark(sheet.decimal_mark(texts))
        for entry, text in zip(entries, texts, strict=True):
            if entry.per:
                self.amounts.setdefault(entry.per, entry.place)
            if (heading := self._heading(entry)) and (found := self._indicator(entry)):
                try:
                    number = normal_number(text, mark)
                except BadValueError as error:
                    if error.rule == "decimal-comma":
                        remedy = "Give the table `decimal: point` or `decimal: comma`."
                        self._report(entry.place, error.rule, error.message, remedy)
                        continue
                    number = text
                split = next(filter(None, map(_PART.fullmatch, entry.labels)), None)
                part = f"{split[2].lower() if split else ''} {heading.part}".strip()
                yield TableCell(
                    found[0], heading.column, number, found[1], entry.place, part, heading.summed
                )

    def _text(self, entry: TableEntry) -> str:
        if isinstance(entry.text, StoredNumber):
            return entry.text
        return as_printed(self._mapped(entry.text) or entry.text)

    def _module(self, heading: str) -> ModuleHeading | None:
        if heading not in self._modules:
            names = self.recogniser.modules
            self._modules[heading] = names.heading(self._mapped(heading) or heading)
        return self._modules[heading]

    def _heading(self, entry: TableEntry) -> ModuleHeading | None:
        pack, heading = self.recogniser.pack, entry.heading or self.named.module
        found = self._module(heading)
        if found and entry.heading and self.named.module:
            message = "The table names its modules, so `module` has no meaning."
            self._report(self.named.at("module"), "table", message, "Remove it.")
        if found and entry.scenario:
            return replace(found, column=found.column._replace(scenario=entry.scenario))
        if found:
            return found
        if not heading:
            message = f"`{self.named.file}` does not say which module these results are for."
            remedy = f"Name it under `result_tables`: `{{file: {self.named.file}, module: A1}}`."
            self._report(self.named.at(), "table-mapping", message, remedy)
        elif not entry.heading:
            message = f"{pack.title} has no module `{heading}` here."
            remedy = suggest("", (*pack.modules, *pack.totals))
            self._report(self.named.at("module"), "unknown-module", message, remedy)
        elif self._mapped(heading) != IGNORE and role_of(heading) != "value":
            message = f"{pack.title} has no module `{heading}` here."
            remedy = (
                f'Say which it is, like `mapping: {{"{heading}": A1}}`; `ignore` leaves it out.'
            )
            self._report(entry.heading_at, "unknown-module", message, remedy)
        return None

    def _indicator(self, entry: TableEntry) -> tuple[Indicator, str] | None:
        """With the unit that its values are in."""
        key = entry.labels, entry.unit, entry.method or self._setup.method
        if key not in self._indicators:
            self._indicators[key] = None
            try:
                self._indicators[key] = self._recognise(entry)
            except WrongUnitError as error:
                self._wrong_units.append((error, entry.label_at))
            except BadValueError as error:
                self._report(entry.label_at, error.rule, error.message, error.remedy)
        return self._indicators[key]

    def _report_wrong_units(self, read: set[Indicator]) -> None:
        """Some programmes asked for EP-freshwater both in P and in PO4."""
        for error, place in self._wrong_units:
            if error.indicator in read:
                message = f"{error.message} This row is left out for the one in that unit."
                self._report(place, error.rule, message, "Remove the row.", "warning")
            else:
                self._report(place, error.rule, error.message, error.remedy)

    def _recognise(self, entry: TableEntry) -> tuple[Indicator, str] | None:
        if not entry.labels:
            raise BadValueError("The row has results, but names no indicator.", rule="table")
        printed, split = entry.labels, self._with_unit(entry)
        # A row of units may repeat what the labels say, or hold only dashes.
        entry = split._replace(unit=entry.unit) if entry.unit.strip("-") else split
        mapped = next(filter(None, map(self._mapped, (*printed, *entry.labels))), "")
        if mapped == IGNORE or (not mapped and any(map(_SUBTOTAL.search, entry.labels))):
            return None
        unit = without_footnotes(entry.unit).strip("[] ")
        unit = self._mapped(entry.unit) or self._mapped(unit) or unit
        if mended := re.fullmatch(r"(.+?) *\[(.+)\]", mapped):
            mapped, unit = mended.groups()
        labels = [mapped] if mapped else [_PART.sub(r"\1", each) for each in entry.labels]
        stated = self._setup.method
        method = self.named.method or ("" if mapped else entry.method or stated)
        if mapped and not self.named.method and family_of(stated):
            method = stated  # a mapping says what a row is called, not how it was calculated
        indicator = self.recogniser.indicator(labels, unit, method)
        self._check_method(indicator)
        if not unit and not indicator_factor("", indicator.unit):
            self._check_no_unit(entry, indicator, mapped=bool(mapped))
        return indicator, unit or indicator.unit

    def _check_method(self, indicator: Indicator) -> None:
        stated, place, given = self._setup.method, self._setup.method_at, self.named.method
        if not (stated and indicator.impact):
            return
        if given and family_of(stated) not in ("", family_of(given)):
            message = f"The results were calculated by {stated}, but `method` says {given}."
            self._report(place, "table", message, "Calculate them by that method.", "warning")
        elif not given and indicator not in self.recogniser.wanted:
            message = (
                f"The results were calculated by {stated}, which {self.recogniser.pack.title} "
                "does not ask for. They do not stand for its indicators."
            )
            remedy = f"Use the PCR's method, or give `method: {indicator.method}` to add them."
            self._report(place, "table", message, remedy, "warning")

    def _check_no_unit(self, entry: TableEntry, indicator: Indicator, *, mapped: bool) -> None:
        """Text beside the indicator that does not name it may be a unit, such as tonnes."""
        strange = [each for each in entry.unheaded if not called(each, [indicator])]
        if strange and not (mapped and any(map(self._mapped, strange))):
            message = f"{indicator.code} has no unit that is understood; `{strange[0]}` may be one."
            remedy = "Head its column `Unit`, or map the heading to `unit`, `indicator` or `other`."
            raise BadValueError(message, remedy, "unit")
        message = "The table gives results without a unit. They are taken to be in the PCR's."
        self._report(Place(entry.place.file), "unit", message, "Add the units.", "warning")

    def _with_unit(self, entry: TableEntry) -> TableEntry:
        """Find the unit in an unnamed column, or in a label like `GWP [kg CO2 eq]`."""
        for label in entry.labels:
            others = tuple(each for each in entry.labels if each is not label)
            splits = [(others, label)] if others else []
            for form in (r"\[(.*)\]$", r"\(([^()]*)\)$", r"(?:\n|, | in | / )([^\n,]*)$"):
                if found := re.search(form, label[:300]):
                    splits.append(((label[: found.start()].strip(), *others), found[1]))
            for labels, unit in splits:
                # Square brackets hold a unit, unless it is a footnote's number or the code.
                bracketed = label.endswith(f"[{unit}]") and not (
                    unit.isdigit() or called(unit, self.recogniser.wanted)
                )
                if bracketed or self.is_unit(unit):
                    return entry._replace(labels=labels, unit=unit)
        return entry

    def _report(
        self, place: Place, rule: str, message: str, remedy: str, severity: Severity = "error"
    ) -> None:
        if (finding := Finding(place, rule, message, remedy, severity)) not in self.findings[-50:]:
            self.findings.append(finding)


def _check_shape(sheet: Sheet, blocks: list[Block]) -> None:
    faults = [sheet.fault] if sheet.fault else []
    for block in blocks:
        headings = block.header.cells
        faults += (
            beyond_headings(line)
            for line in block.lines
            for at, cell in enumerate(line.cells)
            if at and not any(headings[at : at + 1]) and is_result(cell)
        )
    if faults:
        raise InputError(*dict.fromkeys(faults))
