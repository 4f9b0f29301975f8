"""Rules on the translations that a source supplies."""

from collections.abc import Iterable, Iterator

from epdgen.check.rule import Case, ForVerifier, NotApplicable, Problem, Verdict, rule
from epdgen.pcr.pack import Leaf


@rule("notice-translation", reads=("notices",))
def notice_translation(case: Case) -> Iterator[Verdict]:
    """Each key under `notices` is how exactly one of the PCR's notices begins."""
    declaration, pack = case.declaration, case.pack
    for opening in declaration.notices:
        known = set(_notices((*pack.cover.blocks, *pack.sections.values())))
        count = sum(notice.startswith(opening) for notice in known)
        place = declaration.at("notices", opening)
        if count != 1:
            message = f"{count or 'No'} notices of {pack.title} begin with `{opening}`."
            yield Problem(
                place, message, "Copy enough of its first words to tell it from the rest."
            )
        elif any(other != opening and opening.startswith(other) for other in declaration.notices):
            yield Problem(place, "This notice is translated twice.", "Keep one translation.")
        else:
            yield ForVerifier(f"Confirm the translation of the notice that begins `{opening}`.")
    if not declaration.notices:
        yield NotApplicable("The pack's notices are printed, and none is replaced.")


def _notices(layout: Iterable[Leaf]) -> Iterator[str]:
    for leaf in layout:
        if leaf.statement:
            yield leaf.statement
        yield from _notices(getattr(leaf, "blocks", ()))
