"""The calculations that a source writes as `$(…)`. No code is run."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, NamedTuple

from simpleeval import SimpleEval  # type: ignore[import-untyped]

from epdgen.catalogue.families import measures
from epdgen.catalogue.families.measures import Measure, parse_measure
from epdgen.source.numbers import BadValueError

MAX_LENGTH = 500

_COMPARISONS = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: measures.add,
    ast.Sub: measures.subtract,
    ast.Mult: measures.multiply,
    ast.Div: measures.divide,
    ast.Pow: measures.power,
    ast.USub: measures.negative,
    **{kind: partial(measures.compare, holds) for kind, holds in _COMPARISONS.items()},
}
FUNCTIONS: dict[str, Callable[..., Measure]] = {
    "min": measures.least,
    "max": measures.greatest,
    "ceil": partial(measures.rounded, math.ceil),
    "floor": partial(measures.rounded, math.floor),
}
_SIGNS = str.maketrans({"×": "*", "−": "-", "^": "**", "\n": " ", "\xa0": " "})
_WORD = r"[A-Za-z][A-Za-z0-9_²³]*"
_AMOUNT = re.compile(
    r"(?<![\w.])(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?+"
    rf"(?P<unit> *%| *(?!(?:if|else)\b){_WORD}(?:[/*]{_WORD})*)?(?P<power> *\*\*)?"
)
_HELP = "Use parameters, amounts like `2.5 kg`, brackets, + - * / ^, min, max, ceil and floor."


class Value(NamedTuple):
    """What a name stands for in one member."""

    text: str  # empty for what is derived, and for an optional parameter that is left out
    measure: Measure | None = None


@dataclass(frozen=True)
class Expression:
    text: str
    tree: ast.expr
    amounts: Mapping[str, Measure]  # by the names that stand for them in the tree
    names: frozenset[str]
    unit: str  # asked for with `in`
    unit_words: frozenset[str]  # those after a `/` or `*`, which could be meant as parameters

    def evaluate(self, values: Mapping[str, Value]) -> str:
        if isinstance(self.tree, ast.Name) and self.names and not self.unit:
            text, measure = values[self.tree.id]
            if text or measure is None:
                return text
        return str(self.measure(values))

    def measure(self, values: Mapping[str, Value]) -> Measure:
        names = dict(self.amounts)
        for name in sorted(self.names):
            text, measure = values[name]
            if measure is None:
                what = f"the text `{text}`" if text else "left out"
                remedy = "A parameter that is calculated with needs a `unit` and a value."
                raise BadValueError(f"`{name}` is {what}, so it cannot be calculated with.", remedy)
            names[name] = measure
        evaluator = SimpleEval(_OPERATORS, FUNCTIONS, names)
        result: Measure = evaluator.eval(self.text, previously_parsed=self.tree)
        return result.expressed_in(self.unit) if self.unit else result


@lru_cache(maxsize=4096)
def parse_expression(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        remedy = "Give parts of it a name under `derived`."
        raise BadValueError(f"A calculation has at most {MAX_LENGTH} characters.", remedy, "limit")
    if comma := re.search(r"[0-9]+,[0-9]+", text):
        remedy = "Write a decimal point, or put a space after a comma between two values."
        raise BadValueError(f"`{comma[0]}` can be read in two ways.", remedy, "decimal-comma")
    body, unit = text.translate(_SIGNS).strip(), ""
    if asked := re.fullmatch(r"(.*\S) +in +(%|[A-Za-z][\w/*]*)", body):
        body, unit = asked[1], asked[2]
    amounts: dict[str, Measure] = {}
    words: set[str] = set()

    def named(found: re.Match[str]) -> str:
        if found["unit"] and found["power"]:
            message = f"In `{text}`, the power could be of the unit or of the whole amount."
            raise BadValueError(message, "Write a unit like `m2`, or the amount in brackets.")
        words.update(re.split(r"[/*]", found["unit"] or "")[1:])
        try:
            amount = parse_measure(found[0].removesuffix(found["power"] or ""))
        except BadValueError as error:
            remedy = f"{error.remedy} Before a parameter, write `*` or `/` with spaces around it."
            raise BadValueError(error.message, remedy, error.rule) from error
        amounts[name := f"_{len(amounts)}"] = amount
        return f" {name} {found['power'] or ''}"

    try:
        if re.search(r"#|\b_", body):  # a comment would drop the rest unseen
            raise SyntaxError
        tree = ast.parse(_AMOUNT.sub(named, body).strip(), mode="eval").body
        names = _names(tree) - amounts.keys()
    except BadValueError:
        raise
    except (SyntaxError, ValueError, RecursionError) as error:
        raise BadValueError(f"`{text}` is not a calculation that can be read.", _HELP) from error
    return Expression(text, tree, amounts, frozenset(names), unit, frozenset(words))


def _names(tree: ast.expr) -> set[str]:
    """Those that it reads. Whatever is not arithmetic is refused before any member is tried."""
    match tree:
        case ast.Name(name):
            return {name}
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            parts = [left, right]
        case ast.UnaryOp(ast.USub(), operand):
            parts = [operand]
        case ast.Call(ast.Name("min" | "max"), [_, _, *_] as parts, []):
            pass
        case ast.Call(ast.Name("ceil" | "floor"), [_] as parts, []):
            pass
        case ast.IfExp(ast.Compare(left, [sign], [right]), body, other) if (
            type(sign) in _COMPARISONS
        ):
            parts = [left, right, body, other]
        case _:
            raise SyntaxError
    return set().union(*map(_names, parts))
