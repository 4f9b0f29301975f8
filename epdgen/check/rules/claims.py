"""Claims that a declaration's public prose may not make."""

import re
from collections.abc import Iterator
from dataclasses import fields

from epdgen.check.rule import Case, ForVerifier, Problem, Verdict, rule
from epdgen.findings import Place
from epdgen.model.declaration import Declaration, Details
from epdgen.source.numbers import parse_flag
from epdgen.source.values import MarkdownText

_COMPARATIVE = re.compile(
    r"\b(?:(?:better|greener|cleaner|more sustainable)\s+than|superior\s+to|outperforms?"
    r"|best[\s-]in[\s-]class|market[\s-]leading|greenest|(?:eco|environmentally)[\s-]friendly"
    r"|(?:than|unlike|as\s+good\s+as|(?:compared|equal|equivalent)\s+(?:to|with))\s+"
    r"(?:our\s+|any\s+)?(?:compet|conventional|other\s+prod)\w*)\b",
    re.IGNORECASE,
)
# "Hands-free" and "free of charge" say nothing of substances.
_ABSENCE = re.compile(
    r"\b(?:free\s+(?:of|from)(?!\s+(?:charge|defects|the\b|its\b|each\b|play\b|obstruct))"
    r"|(?!(?:hands?|touch|toll|barrier|maintenance|trouble|wire|cable|cord|key|card|battery|tool"
    r"|contact|rattle|squeak|noise|friction|jam|snag|step|gap|draft|draught)\b)\w+[-‐‑]free"
    r"|(?:lead|PVC|VOC|PFAS|chrome|chromium|cadmium|mercury|halogen|formaldehyde)\s+free"
    r"|harmless|non[\s-]?toxic)\b",
    re.IGNORECASE,
)


@rule("comparative-claims")
def comparative_claims(case: Case) -> Iterator[Verdict]:
    """Public text has none of the usual English phrases that rate the product or compare it with
    others. With `free_of`, neither does it call anything free of a substance, harmless or
    non-toxic. Other wordings are the verifier's to find."""
    free_of = case.options.value("free_of", parse_flag, "false")
    for text, place in public_texts(case.declaration):
        if found := _COMPARATIVE.search(text):
            message = f"`{' '.join(found[0].split())}` rates the product or compares it."
            yield Problem(place, message, "State facts about this product alone.")
        if free_of and (found := _ABSENCE.search(text)):
            message = f"`{' '.join(found[0].split())}` interprets instead of stating a finding."
            yield Problem(place, message, "Give what was measured, with its limit of detection.")
    yield ForVerifier("Read the public text for claims. epdgen knows only the usual English ones.")


def public_texts(declaration: Declaration) -> Iterator[tuple[str, Place]]:
    """The prose, the technical data and all text under `details`."""
    for record in (declaration, declaration.product, declaration.study, declaration.owner):
        values = (getattr(record, item.name) for item in fields(record))
        yield from ((text, text.place) for text in values if isinstance(text, MarkdownText))
    for item in declaration.product.properties:
        yield f"{item.name}: {item.value}", item.at("value")
    yield from _texts(declaration.details)


def _texts(details: Details) -> Iterator[tuple[str, Place]]:
    for key, value in details.values.items():
        for item in value if isinstance(value, tuple) else (value,):
            if isinstance(item, Details):
                yield from _texts(item)
            elif isinstance(item, str):
                yield item, details.at(key)
