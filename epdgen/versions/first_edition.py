"""A source as edition 1 of the calculation saw it, to hold it against that edition's records."""

import math
from contextlib import suppress
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.steps import gather, prepare
from epdgen.findings import InputError
from epdgen.model.declaration import Declaration
from epdgen.versions.facts import Route


def first_declaration(calculation: Calculation) -> Declaration:
    """An average's mass and content were weighted by production as typed, whatever its unit."""
    declaration, average = calculation.declaration, calculation.declaration.average
    members = average.members if average else ()
    sizes = [member.production.base for member in members if member.production]
    if not (average and len(sizes) == len(members) and (produced := math.fsum(sizes))):
        return declaration
    source = calculation.catalogue.load(calculation.file)
    if source.declaration is None or source.pack is None:
        return declaration
    by_share = tuple(
        replace(member, production=None, share=size / produced)
        for member, size in zip(members, sizes, strict=True)
    )
    typed = replace(source.declaration, average=replace(average, members=by_share))
    begun = replace(
        calculation.for_source(source.file, typed, source.pack), unusable=source.damaged
    )
    with suppress(InputError):  # today's calculation reports it
        then = prepare(gather(begun)).declaration
        return replace(
            declaration, product=then.product, materials=then.materials, packaging=then.packaging
        )
    return declaration


def was_default(route: Route, text: str) -> bool:
    """What it assumed where nothing was typed, and so left out of its fingerprints."""
    if route[-1] == "type" and "packaging" in route:
        return text == "consumer"
    return route[-1] in ("pre_consumer", "post_consumer") and text in ("0", "0%")
