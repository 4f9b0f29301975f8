"""Claims that a declaration's public prose may not make."""

import re
from collections.abc import Iterator
from dataclasses import fields

from epdgen.check.rule import Case, Problem, rule
from epdgen.source.values import MarkdownText

_COMPARATIVE = re.compile(
    r"\b(?:(?:better|greener|cleaner|more sustainable)\s+than|superior\s+to|outperforms?"
    r"|best[\s-]in[\s-]class|market[\s-]leading|greenest|(?:eco|environmentally)[\s-]friendly"
    r"|(?:than|unlike|compared\s+(?:to|with))\s+(?:our\s+)?(?:compet|conventional|other\s+prod)\w*)\b",
    re.IGNORECASE,
)


@rule("comparative-claims")
def comparative_claims(case: Case) -> Iterator[Problem]:
    """Public prose has none of the usual English phrases that rate the product or compare it with
    others. Other wordings are the verifier's to find."""
    declaration = case.declaration
    records = (declaration, declaration.product, declaration.study, declaration.owner)
    values = [getattr(record, item.name) for record in records for item in fields(record)]
    for text in (*values, *declaration.details.values.values()):
        if isinstance(text, MarkdownText) and (found := _COMPARATIVE.search(text)):
            message = f"`{' '.join(found[0].split())}` rates the product or compares it."
            yield Problem(text.place, message, "State facts about this product alone.")
