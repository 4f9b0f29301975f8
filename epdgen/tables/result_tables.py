"""Results from the CSV and XLSX tables of other software, openLCA's workbook among them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from epdgen.findings import Finding, InputError, Place, Severity, suggest
from epdgen.model.declaration import ResultTable
from epdgen.model.results import Column, Indicator
from epdgen.source.numbers import BadValueError, normal_number
from epdgen.source.tables import Sheet, beyond_headings
from epdgen.source.units import Quantity, indicator_factor, parse_quantity
from epdgen.source.workbooks import IGNORE, Spreadsheet
from epdgen.tables.recognition import Recogniser
from epdgen.tables.table_layouts import Block, Entry, blocks_of, entries_of, is_result, role_of

# The Environmental Footprint's subtotals, which no PCR asks for.
_SUBTOTAL = re.compile(r"toxicity.*[-–,:(] ?((in)?organics|metals)\)?$", re.IGNORECASE)


@dataclass(frozen=True)
class TableCell:
    indicator: Indicator
    column: Column
    text: str  # a number has a decimal point by now
    unit: str
    place: Place


class TableReader:
    def __init__(self, named: ResultTable, recogniser: Recogniser, findings: list[Finding]) -> None:
        self.named, self.recogniser, self.findings = named, recogniser, findings
        self.amounts: dict[str, Place] = {}  # what the table says that its results are per
        self._method = ""
        self._columns: dict[str, Column | None] = {}
        self._indicators: dict[tuple[tuple[str, ...], str, str], tuple[Indicator, str] | None] = {}

    def cells(self, book: Spreadsheet) -> Iterator[TableCell]:
        found = False
        for sheet in self._sheets(book):
            blocks = blocks_of(sheet, self._is_module)
            if any(entry for block in blocks for entry in entries_of(block, self._is_module)):
                found = True
                yield from self._cells(sheet, blocks)
                if not book.names:
                    break
        if not found:
            message = f"No results by the modules of {self.recogniser.pack.title} were found."
            remedy = (
                "Head the columns like `Indicator, Unit, A1, A2`, or the other way round. "
                "Other names for modules go under `mapping`."
            )
            raise InputError(Finding(Place(book.file), "table", message, remedy))

    def check_amount(self, declared: Quantity) -> None:
        """Results for another amount than the declared unit would all be wrong by a factor."""
        for text, place in self.amounts.items():
            try:
                amount = parse_quantity(re.sub(r"\(s\)$", "", text))
            except BadValueError:
                continue
            # A product system often counts one piece of whatever the declared unit is.
            if amount.fits(declared.unit) and abs(amount.base - declared.base) > 1e-6 * amount.base:
                message = f"The results are for {amount}, but the declared unit is {declared}."
                self._report(place, "declared-unit", message, "Calculate them for that amount.")

    def _sheets(self, book: Spreadsheet) -> Iterator[Sheet]:
        names = [name.lower() for name in book.names]
        if "calculation setup" in names:
            for line in next(book.sheets("calculation setup")).lines:
                label, value, *_ = *(cell for cell in line.cells if cell), ""
                if label.lower().startswith("impact method"):
                    self._method = value
                elif label.lower().startswith("amount"):
                    self.amounts[value] = line.place
        from_openlca = "impacts" in names and {"calculation setup", "inventory"} & set(names)
        name = self.named.sheet or ("impacts" if from_openlca else "")
        return book.sheets(name, self.named.at("sheet"))

    def _cells(self, sheet: Sheet, blocks: list[Block]) -> Iterator[TableCell]:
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
            raise InputError(*faults)
        entries = [entry for block in blocks for entry in entries_of(block, self._is_module)]
        mark = self.named.decimal_mark(sheet.decimal_mark(entry.text for entry in entries))
        for entry in entries:
            if entry.per:
                self.amounts.setdefault(entry.per, entry.place)
            if (column := self._column(entry)) and (found := self._indicator(entry)):
                try:
                    text = normal_number(entry.text, mark) if is_result(entry.text) else entry.text
                except BadValueError as error:
                    if error.rule == "decimal-comma":
                        remedy = "Give the table `decimal: point` or `decimal: comma`."
                        self._report(entry.place, error.rule, error.message, remedy)
                        continue
                    text = entry.text
                yield TableCell(found[0], column, text, found[1], entry.place)

    def _is_module(self, heading: str) -> bool:
        return self._module(heading) is not None

    def _module(self, heading: str) -> Column | None:
        if heading not in self._columns:
            self._columns[heading] = self.recogniser.column(self.named.mapped(heading) or heading)
        return self._columns[heading]

    def _column(self, entry: Entry) -> Column | None:
        pack, heading = self.recogniser.pack, entry.heading or self.named.module
        column = self._module(heading)
        if column and entry.heading and self.named.module:
            message = "The table names its modules, so `module` has no meaning."
            self._report(self.named.at("module"), "table", message, "Remove it.")
        if column:
            return column._replace(scenario=entry.scenario or column.scenario)
        if not heading:
            message = f"`{self.named.file}` does not say which module these results are for."
            remedy = f"Name it under `result_tables`: `{{file: {self.named.file}, module: A1}}`."
            self._report(self.named.at(), "table-mapping", message, remedy)
        elif not entry.heading:
            message = f"{pack.title} has no module `{heading}` here."
            remedy = suggest("", (*pack.modules, *pack.totals))
            self._report(self.named.at("module"), "unknown-module", message, remedy)
        elif self.named.mapped(heading) != IGNORE and role_of(heading) != "value":
            message = f"{pack.title} has no module `{heading}` here."
            remedy = (
                f'Say which it is, like `mapping: {{"{heading}": A1}}`; `ignore` leaves it out.'
            )
            self._report(entry.heading_at, "unknown-module", message, remedy)
        return None

    def _indicator(self, entry: Entry) -> tuple[Indicator, str] | None:
        """With the unit that its values are in."""
        key = entry.labels, entry.unit, entry.method
        if key not in self._indicators:
            self._indicators[key] = None
            try:
                self._indicators[key] = self._recognise(entry)
            except BadValueError as error:
                self._report(entry.label_at, error.rule, error.message, error.remedy)
        return self._indicators[key]

    def _recognise(self, entry: Entry) -> tuple[Indicator, str] | None:
        if not entry.labels:
            raise BadValueError("The row has results, but names no indicator.", rule="table")
        whole = entry.labels
        named = self._with_unit(entry)
        # A row of units may repeat what the labels say, or hold only dashes.
        entry = replace(named, unit=entry.unit) if entry.unit.strip("-") else named
        mapped = next(filter(None, map(self.named.mapped, (*whole, *entry.labels))), None)
        if mapped == IGNORE or (not mapped and any(map(_SUBTOTAL.search, entry.labels))):
            return None
        method = self.named.method or ("" if mapped else entry.method or self._method)
        unit = entry.unit.strip("[] ")
        indicator = self.recogniser.indicator([mapped] if mapped else [*entry.labels], unit, method)
        if not unit and not indicator_factor("", indicator.unit):
            message = "The table gives results without a unit. They are taken to be in the PCR's."
            self._report(Place(entry.place.file), "unit", message, "Add the units.", "warning")
        return indicator, unit or indicator.unit

    def _with_unit(self, entry: Entry) -> Entry:
        """Find the unit in an unnamed column, or in a label like `GWP [kg CO2 eq]`."""
        units = {item.unit for item in (*self.recogniser.own, *self.recogniser.others)}
        for label in entry.labels:
            others = tuple(each for each in entry.labels if each is not label)
            splits = [(others, label)] if others else []
            for form in (r"\[(.*)\]$", r"\(([^()]*)\)$", r"(?:\n|, | in | / )([^\n,]*)$"):
                if found := re.search(form, label[:300]):
                    splits.append(((label[: found.start()].strip(), *others), found[1]))
            for labels, unit in splits:
                bracketed = label.endswith(f"[{unit}]")
                known = unit.upper() != "SQP" and any(
                    indicator_factor(unit, each) for each in units
                )
                if bracketed or known:
                    return replace(entry, labels=labels, unit=unit)
        return entry

    def _report(
        self, place: Place, rule: str, message: str, remedy: str, severity: Severity = "error"
    ) -> None:
        if (finding := Finding(place, rule, message, remedy, severity)) not in self.findings[-50:]:
            self.findings.append(finding)
