"""Unit processes: a line that names one becomes the lines of all that feed it."""

import math
from collections import ChainMap
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from epdgen.calculate import lines
from epdgen.calculate.allocation import ProcessProduct, products_of
from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import conversions_of, multiple
from epdgen.calculate.ledger import Line, Link, Omission
from epdgen.calculate.solver import LoopError, runs
from epdgen.findings import Finding, InputError, listed
from epdgen.model.inventory import MAIN, Input
from epdgen.source.nodes import repeated
from epdgen.source.numbers import BadValueError

_WEIGH = "Give the `mass` of the unit process's product, or this amount in the product's unit."


class Foreground:
    def __init__(self, calculation: Calculation, *, by_mass: bool = False) -> None:
        """With `by_mass`, co-products share by their mass, whatever their allocation."""
        self.calculation, self._by_mass = calculation, by_mass
        self.bookings = bookings_of(calculation)
        shared: Any = calculation.catalogue.library.unit_processes
        # Looked up one by one, so that an edit of a shared process reaches only its users.
        self.processes = ChainMap(dict(calculation.declaration.unit_processes), shared)
        self.findings = list(self._twice_named())
        self._named: dict[str, str] = {}  # the process behind a name that lines give
        self._products: dict[str, ProcessProduct] = {}
        # For one run, which makes the product's whole output: each line, with the product that
        # supplies it and the runs of that.
        self._recipes: dict[str, list[tuple[Line, str, float]]] = {}
        self._runs: dict[tuple[str, bool], dict[str, float]] = {}

    def supplies(self, line: Line) -> bool:
        return bool(self._process_named(line))

    def product(self, link: Link) -> ProcessProduct:
        return self._products[self._name(link.line)]

    def expand(self, line: Line) -> Iterator[Line | Link | Omission]:
        """The lines of datasets and emissions behind this one, with the links between the
        processes and what those leave out. InputError if it cannot be told."""
        name, times = self._demand(line)
        yield self._link(line, name)
        self._solve(name, split=False)
        # In manufacture, a plant's materials still belong where the PCR books materials.
        split = line.flow == "process" and line.role == "input"
        split = split and line.module == self.bookings.module("process", line.component)
        for product, count in self._solve(name, split=split).items():
            process, scale = self._products[product].process, times * count
            for item in process.excluded:
                yield Omission(line.module, process, item, scale * self._share(product), line)
            for inner, supplier, _ in self._recipes[product]:
                placed = self._place(inner.times(scale), line, split)
                if supplier and split and inner.flow != "process":
                    yield from self.expand(placed)
                elif supplier:
                    yield self._link(placed, supplier)
                else:
                    yield placed

    def _twice_named(self) -> Iterator[Finding]:
        library = self.calculation.catalogue.library
        for name, process in self.calculation.declaration.unit_processes.items():
            if other := library.unit_processes.get(name):
                yield repeated(name, process.at(), other.at())
            elif dataset := library.datasets.get(name):
                yield repeated(name, process.at(), dataset.at)

    def _share(self, name: str) -> float:
        product = self._products[name]
        if self._by_mass and product.mass_share is not None:
            return product.mass_share
        return product.share

    def _place(self, inner: Line, line: Line, split: bool) -> Line:
        quality = inner.quality.within(line.quality)
        placed = inner.but(
            module=line.module,
            flow=inner.flow if split else line.flow,
            scenarios=(*line.scenarios, *inner.scenarios),
            component=line.component,
            quality=replace(quality, kind="proxy") if line.data == "proxy" else quality,
            parent=line,
        )
        return (
            placed.but(module=self.bookings.module_of(placed) or line.module) if split else placed
        )

    def _link(self, line: Line, name: str) -> Link:
        product = self._products[name]
        electricity = getattr(line.record, "electricity", None) or product.process.electricity
        return Link(line, product.process, product.share, electricity)

    def _name(self, line: Line) -> str:
        return self.calculation.declaration.background.get(line.dataset, line.dataset)

    def _process_named(self, line: Line) -> str:
        if line.dataset not in self._named:
            name = self._name(line)
            known = (key for key in (name, name.rpartition("/")[0]) if key in self.processes)
            self._named[line.dataset] = next(known, "")
        return self._named[line.dataset]

    def _demand(self, line: Line) -> tuple[str, float]:
        """The product that a line names, and the runs that it takes."""
        name, process = self._name(line), self._process_named(line)
        if name not in self._products:
            products = {item.id: item for item in products_of(process, self.processes[process])}
            self._products |= products
            if name not in products:
                message = f"The unit process `{process}` makes no `{name}`."
                remedy = f"Name {listed((f'`{key}`' for key in products), 'or')}."
                raise InputError(
                    Finding(line.record.at("dataset"), "unknown-dataset", message, remedy)
                )
        output = self._products[name].output
        conversions = conversions_of(output.amount, output.mass)
        try:
            return name, multiple(
                line.amount, line.density, output.amount, conversions, name, _WEIGH
            )
        except BadValueError as error:
            place = line.record.at("amount" if isinstance(line.record, Input) else "mass")
            raise InputError(Finding(place, error.rule, error.message, error.remedy)) from error

    def _recipe(self, name: str) -> list[tuple[Line, str, float]]:
        if name in self._recipes:
            return self._recipes[name]
        product = self._products[name]
        process, amount = product.process, product.output.amount
        mixed = math.fsum(process.mix.values())
        if process.mix and abs(mixed - 1) > 1e-6:
            message = f"The mix of `{product.process_id}` adds up to {mixed * 100:.6g}%."
            raise InputError(Finding(process.at("mix"), "mix", message, "Make it 100%."))
        heading = Line(
            module="",
            flow="process",
            component=MAIN,
            name=process.name or product.process_id,
            dataset="",
            amount=amount,
            quality=process.data,
            record=process,
            process=process,
        )
        default = self.calculation.declaration.manufacturing_waste
        flows, findings = lines.apart(lines.of_activity(process, heading, default))
        self.findings += findings
        flows = [line.times(self._share(name)) for line in flows]
        for key, share in process.mix.items():
            part = Input(
                dataset=key, amount=amount.times(share), node=process.node.get("mix").get(key)
            )
            flows += lines.apart(lines.of_input(part, heading, "input"))[0]
        if not flows:
            message = f"The unit process `{product.process_id}` is empty."
            raise InputError(Finding(process.at(), "required", message, "Give its `inputs`."))
        self._recipes[name] = [
            (line, *(self._demand(line) if self.supplies(line) else ("", 0.0))) for line in flows
        ]
        return self._recipes[name]

    def _solve(self, name: str, *, split: bool) -> dict[str, float]:
        if (name, split) in self._runs:
            return self._runs[name, split]
        needs: dict[str, dict[str, float]] = {}
        waiting = [name]
        while waiting:
            if (product := waiting.pop()) in needs:
                continue
            row = needs[product] = {}
            for line, supplier, count in self._recipe(product):
                if supplier and line.scenario:
                    message = "In a unit process, a line with a scenario cannot name another one."
                    raise InputError(Finding(line.record.at(), "unit-process", message))
                if supplier and not (split and line.flow != "process"):
                    row[supplier] = row.get(supplier, 0.0) + count
            waiting += row
        try:
            return self._runs.setdefault((name, split), runs(needs, name))
        except LoopError as error:
            raise InputError(self._loop(error, needs)) from error

    def _loop(self, error: LoopError, needs: dict[str, dict[str, float]]) -> Finding:
        fed = [error.process]
        for product in fed:
            fed += [key for key in needs[product] if key not in fed]
        first, *others = (
            line.record.at("amount")
            for product in fed
            for line, supplier, _ in self._recipes[product]
            if supplier == error.process
        )
        message = (
            f"This loop has no solution: making `{error.process}` takes "
            f"{error.taken * 100:.4g}% of what is made."
        )
        remedy = "A loop must give more than it takes. Check the amounts and their units."
        return Finding(first, "unsolvable-loop", message, remedy, related=tuple(others))
