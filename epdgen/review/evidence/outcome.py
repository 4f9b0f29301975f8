"""How an obligation came out. `passed` is the only way to the state of that name."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from epdgen.check.rule import Met

State = Literal["failed", "waived", "for the verifier", "passed", "not applicable"]
STATES: tuple[State, ...] = ("failed", "waived", "for the verifier", "passed", "not applicable")
# Why it is left to a person. Where there are several reasons, the first of these is given.
Task = Literal["examine", "complete", "read", "check"]
TASKS: tuple[Task, ...] = ("examine", "complete", "read", "check")
_MOST_TOLD = 3


class Outcome(NamedTuple):
    state: State
    evidence: str
    task: Task | None = None


def passed(met: Met) -> Outcome:
    if not (met.value.strip() and met.limit.strip()):
        return for_verifier("examine", f"{met.subject}: no value was held against a limit.")
    return Outcome("passed", str(met))


def for_verifier(task: Task, evidence: str) -> Outcome:
    """`examine` what the source is silent on, `complete` what was checked in part, `read` what
    the author wrote, or `check` what epdgen does not."""
    return Outcome("for the verifier", evidence, task)


def worst(outcomes: Sequence[Outcome]) -> Outcome:
    """An obligation stands as its weakest part does."""
    state = min((item.state for item in outcomes), key=STATES.index)
    deciding = [item for item in outcomes if item.state == state]
    task = min((item.task for item in deciding if item.task), key=TASKS.index, default=None)
    evidence = _joined(item.evidence for item in deciding)
    if state == "for the verifier":
        checked = _joined(item.evidence for item in outcomes if item.state == "passed")
        evidence = f"{evidence} Checked: {checked}" if checked else evidence
    return Outcome(state, evidence, task)


def short(text: str, most: int = 110) -> str:
    line = " ".join(text.split())
    return line if len(line) <= most else f"{line[:most].rpartition(' ')[0] or line[:most]} …"


def _joined(sentences: Iterable[str]) -> str:
    told = list(dict.fromkeys(sentences))
    if len(told) > _MOST_TOLD:
        told[_MOST_TOLD:] = [f"And {len(told) - _MOST_TOLD} more."]
    return " ".join(told)
