"""A family's parameters, and the values that they take in one row."""

import keyword
import operator
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from epdgen.catalogue.families.arithmetic import FUNCTIONS, Expression, Value, parse_expression
from epdgen.catalogue.families.definition import FamilyDefinition, Parameter
from epdgen.catalogue.families.measures import Measure, compare, parse_measure
from epdgen.catalogue.families.placeholders import pieces
from epdgen.findings import Finding, InputError, Place, suggest
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError

NAME = "name"  # every member has one, and the model may use it
BOUNDS = "family-bounds"
RULE = "family"

_IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,59}")


class GivenValue(NamedTuple):
    """A value as a member's row has it."""

    text: str
    place: Place
    unit: str = ""  # of its column
    decimal_mark: str | None = None


@contextmanager
def reported(place: Place, findings: list[Finding], about: str = "") -> Iterator[None]:
    try:
        yield
    except BadValueError as error:
        message = f"`{about}`: {error.message}" if about else error.message
        findings.append(Finding(place, error.rule, message, error.remedy))


def unit_of(parameter: Parameter) -> str | None:
    """None for text, and empty for a plain number."""
    return {"text": None, "number": ""}.get(parameter.unit.lower(), parameter.unit)


class Parameters:
    """Raises for a fault of the definition, so that no member repeats it."""

    def __init__(self, definition: FamilyDefinition) -> None:
        self.declared = definition.parameters
        self.places = {NAME: definition.at("members")}  # of every name that the model may use
        self.bounds: dict[tuple[str, str], Measure] = {}  # by name, and `min` or `max`
        self.choices: dict[str, dict[str, dict[str, Value]]] = {}
        self.derived: dict[str, Expression] = {}
        faults: list[Finding] = []
        for name, parameter in self.declared.items():
            with reported(parameter.at(), faults):
                self._declare(name, parameter)
        for name, text in definition.derived.items():
            with reported(place := definition.at("derived", name), faults):
                try:
                    self.derived[name] = self.checked(_as_expression(text))
                finally:
                    self._add(name, place)
        if faults:
            raise InputError(*faults)

    def checked(self, expression: Expression) -> Expression:
        for name in sorted(expression.names - self.places.keys()):
            remedy = suggest(name, self.places)
            raise BadValueError(f"`{name}` is not a parameter of this family.", remedy, RULE)
        for word in sorted(expression.unit_words & self.places.keys()):
            message = f"In `{expression.text}`, `{word}` could be a unit or the parameter."
            raise BadValueError(message, "Put spaces around the sign, or rename the parameter.")
        return expression

    def behind(self, names: set[str]) -> set[str]:
        """These names, and those that they follow from."""
        found = set(names)
        for name, expression in reversed(self.derived.items()):
            if name in found:
                found |= expression.names
        for name, choices in self.choices.items():
            if any(found & values.keys() for values in choices.values()):
                found.add(name)
        return found

    def values(self, row: Mapping[str, GivenValue], findings: list[Finding]) -> dict[str, Value]:
        """Of every name. Nothing is derived from a row with faults."""
        values, count = {NAME: Value(row[NAME].text)}, len(findings)
        for name, parameter in self.declared.items():
            given = row.get(name) or GivenValue(parameter.default, row[NAME].place)
            with reported(given.place, findings, name):
                values[name] = self._value(name, given)
                values |= self.choices.get(name, {}).get(values[name].text, {})
        for name, expression in self.derived.items():
            if len(findings) == count:
                with reported(self.places[name], findings):
                    values[name] = Value("", expression.measure(values))
        return values

    def _add(self, name: str, place: Place) -> None:
        if not _IDENTIFIER.fullmatch(name) or keyword.iskeyword(name) or name in FUNCTIONS:
            remedy = "Use letters, digits and `_`, and no word of a calculation, such as `min`."
            raise BadValueError(f"`{name}` cannot name a parameter.", remedy, RULE)
        if name.lower() in map(str.lower, self.places):
            raise BadValueError(f"The name `{name}` is taken.", "Choose another.", RULE)
        self.places[name] = place

    def _declare(self, name: str, parameter: Parameter) -> None:
        self._add(name, parameter.at())
        unit = unit_of(parameter)
        if unit is None and (parameter.min or parameter.max):
            raise BadValueError(f"`{name}` is text, so it has no bounds.", "Give its `unit`.", RULE)
        if unit is not None:
            Measure.of(1, unit)
            for key, text in (("min", parameter.min), ("max", parameter.max)):
                if text:
                    self.bounds[name, key] = parse_measure(text, unit).expressed_in(unit)
        if parameter.choices:
            if unit is not None or parameter.optional:
                raise BadValueError("`choices` are for text that every member gives.", rule=RULE)
            self.choices[name] = self._choices(parameter.choices)
        if parameter.default:
            self._value(name, GivenValue(parameter.default, parameter.at("default")))

    def _choices(self, node: Node) -> dict[str, dict[str, Value]]:
        listed = node.entries or {item.text: Node(None, item.place) for item in node.items}
        first = next(iter(listed.values()), node).entries
        for name, item in first.items():
            self._add(name, item.place)
        for choice, item in listed.items():
            given = item.entries
            is_plain = all(each.text for each in given.values()) and (given or not item.value)
            if not (choice and is_plain) or given.keys() != first.keys():
                message = "Every choice must give the same names, each with a single value."
                raise BadValueError(message, "Write them like `north: {haul: 40 km}`.", RULE)
        return {
            choice: {name: _text_or_amount(each.text) for name, each in item.entries.items()}
            for choice, item in listed.items()
        }

    def _value(self, name: str, given: GivenValue) -> Value:
        parameter, text = self.declared[name], given.text.strip()
        unit = unit_of(parameter)
        if not text and not parameter.optional:
            remedy = "Give one, or give the parameter a `default`."
            raise BadValueError("It has no value.", remedy, "required")
        if name in self.choices and text not in self.choices[name]:
            remedy = suggest(text, self.choices[name])
            raise BadValueError(f"`{text}` is not among its choices.", remedy, BOUNDS)
        if unit is None or not text:
            return Value(text)
        measure = parse_measure(text, given.unit or unit, given.decimal_mark).expressed_in(unit)
        for key, holds, side in (("min", operator.ge, "below"), ("max", operator.le, "above")):
            if (bound := self.bounds.get((name, key))) and not compare(holds, measure, bound):
                remedy = "Correct the value, or widen the bound if the model holds that far."
                raise BadValueError(f"{measure} is {side} its `{key}` of {bound}.", remedy, BOUNDS)
        return Value(str(measure), measure)


def _as_expression(text: str) -> Expression:
    """Under `derived`, the `$(…)` around it may be left out."""
    match pieces(text):
        case (Expression() as only,):
            return only
    return parse_expression(text)


def _text_or_amount(text: str) -> Value:
    try:
        return Value(text, parse_measure(text))
    except BadValueError:
        return Value(text)
