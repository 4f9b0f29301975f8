"""What a source gives for its system diagram."""

from collections.abc import Iterable, Iterator

from epdgen.check.rule import Case, Problem, Verdict, rule
from epdgen.findings import suggest
from epdgen.pcr.pack import Leaf


@rule("system-diagram", reads=("study.diagram", "study.processes"))
def system_diagram(case: Case) -> Iterator[Verdict]:
    """`study.diagram` and `study.processes` are printed: the declaration has a system diagram, only
    one of the two is given, and the processes are those of the PCR's modules."""
    study, modules = case.declaration.study, case.pack.modules
    given = [key for key in ("diagram", "processes") if getattr(study, key)]
    if given and not _has_diagram(case.pack.sections.values()):
        message = f"A declaration under {case.pack.title} has no system diagram to show this in."
        yield Problem(study.at(given[0]), message, "Put a figure in one of its texts.")
    elif len(given) == 2:
        message = "Your `diagram` replaces the one that would show these processes."
        yield Problem(study.at("processes"), message, "Take one of them out.")
    for code in (code for code in study.processes if code not in modules):
        message = f"There is no module `{code}`, so its processes would be lost."
        yield Problem(study.at("processes", code), message, suggest(code, modules))


def _has_diagram(layout: Iterable[Leaf]) -> bool:
    return any(x.part == "diagram" or _has_diagram(getattr(x, "blocks", ())) for x in layout)
