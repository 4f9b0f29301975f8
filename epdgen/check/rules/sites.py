"""Rules that hold what is published against the plants."""

import re
from collections.abc import Iterator

from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import listed

_COUNTRY = re.compile(r"(?!EU\b)([A-Z]{2})(?:-\w+)?")


@rule("plant-geography", reads=("study.geography", "plants"), needs="results")
def plant_geography(case: Case) -> Iterator[Verdict]:
    """Where the geography of the `modules` is given as country codes, it holds the country of each
    plant. A region is left to the verifier."""
    study = case.declaration.study
    countries = sorted({_country(plant.country) for plant in case.declaration.plants} - {""})
    for code in case.modules:
        stated = case.calculation.geography(code)
        named = [_country(word) for word in re.split(r"\s*[,;/&]\s*|\s+and\s+", stated)]
        if not countries or "" in named:
            yield ForVerifier(f"Hold the geography of {code} against the plants.")
        elif lacking := [country for country in countries if country not in named]:
            key = code if code in study.geography else case.pack.modules[code].stage
            message = f"The geography of {code} is {stated}, but a plant is in {listed(lacking)}."
            yield Problem(study.at("geography", key), message, "Name each plant's country.")
        else:
            yield Met(f"The geography of {code}", stated, listed(countries))


def _country(text: str) -> str:
    found = _COUNTRY.fullmatch(text.strip().upper())
    return {"UK": "GB"}.get(found[1], found[1]) if found else ""
