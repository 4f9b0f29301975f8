"""The methods that epdgen chose where practice has several, for the background report."""

from collections.abc import Iterator

from epdgen.calculate.adjustments import UNDISPOSED
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.elementary import is_carbonation
from epdgen.calculate.factor_versions import factor_version
from epdgen.calculate.indicators import HWD, NHWD, PENRM, PERM

_METHODS = {
    "Scenarios": "Each scenario is combined with the first of every other group of alternatives.",
    "Average": "Members weigh by the number of declared units that they make.",
    "Unlisted mass": "What is weighed but not listed is carried and disposed of like the listed "
    "materials, and earns nothing in module D.",
    "Allocation": "GWP-biogenic, PERM and PENRM follow mass, whatever divides the burdens.",
    "Energy in materials": "PERM and PENRM are taken off where the material leaves. What is burnt, "
    "landfilled or used up becomes PERE and PENRE; what is reused, recycled or sold as fuel "
    "leaves the totals.",
    "Waste": "What is landfilled counts as NHWD, and hazardous waste that is landfilled or "
    "incinerated as HWD, unless the dataset counts it already.",
    "Carbon in packaging": "Its disposal is not declared, so it is released where it enters.",
    "Loss on site": "The lost share repeats the product stage, delivery, packaging waste and "
    "disposal. Its material earns nothing in module D.",
    "Replacements": "Each repeats production, delivery, installation and end of life.",
    "Carbonation": "CO2 that the product takes back from the air counts as fossil, at -1.",
    "Module D": "The net flow is what leaves for recovery less the secondary material that came "
    "in with it, by its recycled content or its dataset's SM, whichever is more. A negative net "
    "flow is a load. Biogenic carbon nets to zero, and waste of manufacture earns nothing.",
}


def methods_used(calculation: Calculation) -> Iterator[tuple[str, str]]:
    """A topic and a sentence for each that bears on these results."""
    impacts = (item.method for item in calculation.results.indicators if item.impact)
    for method in dict.fromkeys(impacts):
        if version := factor_version(calculation, method):
            yield f"Factors of {method}", version
    lines = [item.line.booked for item in calculation.contributions]
    adjustments = [each for item in calculation.contributions for each in item.adjustments]
    adjusted = {indicator for each in adjustments for indicator in each.amounts}
    applies = {
        "Scenarios": len(calculation.results.rivals or ()) > 1,
        "Average": bool(calculation.variants),
        "Unlisted mass": any(line.listed < 1 for line in lines),
        "Allocation": any(link.allocated < 1 for link in calculation.links),
        "Energy in materials": not adjusted.isdisjoint((PERM, PENRM)),
        "Waste": not adjusted.isdisjoint((HWD, NHWD)),
        "Carbon in packaging": any(each.reason == UNDISPOSED for each in adjustments),
        "Loss on site": any("loss" in line.repeats for line in lines),
        "Replacements": any("replacement" in line.repeats for line in lines),
        "Carbonation": any(is_carbonation(item.line) for item in calculation.contributions),
        "Module D": any(line.role == "recovery" for line in lines),
    }
    yield from ((topic, text) for topic, text in _METHODS.items() if applies[topic])
