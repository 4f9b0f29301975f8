"""What a rule is, and the register of them."""

import pkgutil
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache
from importlib import import_module
from typing import Literal, NamedTuple

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.quality import typed_modules
from epdgen.calculate.scope import modules_of
from epdgen.check import rules
from epdgen.check.calendar import Calendar
from epdgen.findings import Place, Severity, listed
from epdgen.model.declaration import Declaration
from epdgen.model.results import Results
from epdgen.pcr.options import Options, registered
from epdgen.pcr.pack import Pack, RuleUse, Supplier


class Case(NamedTuple):
    calculation: Calculation
    options: Options
    calendar: Calendar

    @property
    def as_of(self) -> date:
        """A build that reads this is reused on no other day; the calendar's questions cost less."""
        return self.calendar.today

    @property
    def declaration(self) -> Declaration:
        return self.calculation.declaration

    @property
    def pack(self) -> Pack:
        return self.calculation.pack

    @property
    def results(self) -> Results:
        return self.calculation.results

    @property
    def modules(self) -> list[str]:
        """Those that the option `modules` means; without it, all within the system boundary."""
        return modules_of(self.pack, self.options.words("modules"))

    @property
    def modules_in_words(self) -> str:
        return listed(self.options.words("modules")) or "the life cycle"

    def typed_results(self) -> Iterator["ForVerifier"]:
        """For a rule that reads the inventory: a note on those of its modules that have none."""
        if typed := typed_modules(self.calculation, self.modules):
            yield ForVerifier(f"The results of {listed(typed)} come from other software.")


@dataclass(frozen=True)
class Problem:
    place: Place
    message: str
    remedy: str = ""
    related: tuple[Place, ...] = ()
    severity: Severity | None = None  # the pack's, unless the case itself decides


@dataclass(frozen=True)
class Met:
    """What a rule examined and found in order. Nothing else makes a rule pass."""

    subject: str  # such as "The listed materials"
    value: str  # as found, such as "99.4% of the product's 500 g"
    limit: str  # what it was held against, such as "at least 99%"

    def __str__(self) -> str:
        return f"{self.subject}: {self.value} (required: {self.limit})."


@dataclass(frozen=True)
class NotApplicable:
    """The source itself shows that there is nothing to examine. A missing key does not."""

    reason: str


@dataclass(frozen=True)
class ForVerifier:
    """What the rule could not examine, or only a person can judge."""

    reason: str


Note = Met | NotApplicable | ForVerifier
Verdict = Problem | Note
Check = Callable[[Case], Iterator[Verdict]]
Needs = Literal["source", "results", "sound results", "no errors"]


@dataclass(frozen=True)
class Rule:
    id: str
    check: Check
    reads: tuple[str, ...]
    needs: Needs
    supplied_by: Supplier
    numeric: bool
    waivable: bool
    each_member: bool
    bound: bool
    settles: tuple[str, ...] = ()


RULES: dict[str, Rule] = {}


def rule(
    name: str,
    *,
    reads: tuple[str, ...] = (),
    needs: Needs = "source",
    supplied_by: Supplier = "author",
    numeric: bool = False,
    waivable: bool | None = None,
    each_member: bool = False,
    bound: bool = False,
    settles: tuple[str, ...] = (),
) -> Callable[[Check], Check]:
    """Register a rule. Its docstring is its published documentation.

    It yields a `Problem` for each breach, and a `Note` for each thing that it looked at. A rule
    that yields nothing has not passed: it is left to the verifier.

    So that one mistake gives one finding, a rule is skipped while a path that it `reads` is
    faulty or missing, or what it `needs` is not there. A `numeric` rule finds numbers that
    contradict each other, and runs on imported data sheets too; unless it says so, it is not
    `waivable`. With `each_member`, it runs on each member of an average instead of on the average,
    in which their faults could cancel. A `bound` only finds what is implausible: to lie within it
    proves no clause, so it leaves its rows to the verifier. A rule that `settles` paths runs first,
    and its error makes them faulty for the others.
    """

    def register(check: Check) -> Check:
        yielding = not numeric if waivable is None else waivable
        RULES[name] = Rule(
            name, check, reads, needs, supplied_by, numeric, yielding, each_member, bound, settles
        )
        return check

    return register


def rules_of(pack: Pack) -> list[tuple[Rule, RuleUse]]:
    _import_general_rules()
    pack.import_code("rules")
    uses = pack.rules.items()
    return [(registered(RULES, use.use or key, "rule", use.at()), use) for key, use in uses]


def bounds_of(pack: Pack) -> set[str]:
    """The keys of the pack's rules that are bounds of plausibility."""
    return {key for key, (item, _) in zip(pack.rules, rules_of(pack), strict=True) if item.bound}


@cache
def _import_general_rules() -> None:
    for module in pkgutil.iter_modules(rules.__path__):
        import_module(f"{rules.__name__}.{module.name}")
