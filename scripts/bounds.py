"""Derives epdgen/plausibility/bounds.json from the results of published EPDs.

    python -m scripts.bounds RESULTS.csv.gz

The file has the columns epd, programme, producer (a number), declared_unit, indicator, module
and value. Every third producer is held out. docs/plausibility.md describes the method.
"""

import argparse
import csv
import gzip
import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from itertools import accumulate, combinations
from pathlib import Path

from epdgen.model.results import Column, Indicator
from epdgen.pcr.loader import BUILT_IN, PackLoader
from epdgen.plausibility.backgrounds import Pattern, pattern_of
from epdgen.plausibility.bounds import FILE, Background, Bounds, Profile, Sizes, shares_of, sizes_of
from epdgen.plausibility.rows import row_slips
from epdgen.plausibility.table import JudgedTable, Role

# What a product's recipe sets at will, down to zero, or what is a sum of terms that cancel.
UNBOUNDED = "GWP-total GWP-biogenic PERM PENRM SM RSF NRSF CRU MFR MER EEE EET".split()
# What a lorry neither holds nor yields. Others may be zero in transport by rounding, or by choice.
FLOWS = "PERM PENRM SM CRU MFR MER EEE EET".split()
# Disposal yields these however little the making did, and some databases put them near zero.
WASTE = "HWD", "NHWD"
# Burning a material moves its energy into these. Their totals are bounded all the same.
BURNT = "PERE", "PENRE"
NO_BOUND = -99.0
# Uptake and release of carbon give these either sign.
SIGNED = "GWP-total", "GWP-biogenic"
# The energy in a material may leave again, but cannot leave the product stage before it has come.
HELD = "PERM", "PENRM"
INSIDE: tuple[Role, ...] = "making", "transport", "disposal"
TAIL = 0.03  # of the producers, at each end; their tables hold real errors
MARGIN = 1.0  # beyond the tail, in powers of ten
TRANSPORT_MARGIN = 0.5  # transport only confirms what the product stage suggests
PAIR_MARGIN = 0.25
WIDEST_PAIR = 0.85  # between the tails
STEADY = 9
WIDEST_CELL = 2.5  # so that an error which many producers share does not become the norm
MOST_NEGATIVE = 0.04  # of the producers, for an indicator that cannot be negative
BACKGROUND_TAIL = 0.02  # narrower, since rows that the common bounds doubt are left out
PAIR_TAIL = 0.05  # wider, since several producers share an IRP that is a thousand times too high
FEWEST_PRODUCERS = 5  # for a span
MOST_EXCEPTIONS = 0.03  # of the producers, for a row that is never zero, or always
# Sphera's are so near zero that one supplier's EPD from another database sets the product stage.
MIXED = "ODP", "HWD"

Weighted = list[tuple[float, float]]  # values, each with its weight


@dataclass(frozen=True)
class Published:
    name: str
    producer: int
    table: JudgedTable

    @property
    def held_out(self) -> bool:
        return self.producer % 3 == 0


def read(path: Path) -> list[Published]:
    indicators = {
        code: item
        for (code, method), item in PackLoader(BUILT_IN).indicators.items()
        if method in ("EN 15804+A2", "inventory")
    }
    found: dict[str, Published] = {}
    tables: dict[str, dict[Indicator, dict[Column, float]]] = defaultdict(dict)
    columns: dict[str, Column] = {"A1-3": Column("A1-A3")}
    with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
        lines = csv.reader(file)
        next(lines)
        for name, _, producer, unit, code, module, value in lines:
            if name not in found:
                mass = {"1.0 kg": 1.0, "1.0 ton": 1000.0}.get(unit)
                found[name] = Published(name, int(producer), JudgedTable(tables[name], mass=mass))
            if module not in columns:
                columns[module] = Column(*module.split("/"))
            tables[name].setdefault(indicators[code], {})[columns[module]] = float(value)
    return list(found.values())


def quantile(values: Weighted, share: float) -> float:
    ordered = sorted(values)
    weights = list(accumulate(weight for _, weight in ordered))
    reached = next(at for at, weight in enumerate(weights) if weight >= share * weights[-1])
    return ordered[reached][0]


def limits(values: Weighted, margin: float) -> list[float]:
    low, high = quantile(values, TAIL) - margin, quantile(values, 1 - TAIL) + margin
    return [round(low, 2), round(high, 2)]


def width(values: Weighted) -> float:
    return quantile(values, 1 - TAIL) - quantile(values, TAIL)


def by_code(samples: Iterable[tuple[Sizes, float]]) -> dict[str, Weighted]:
    found = defaultdict(list)
    for sizes, weight in samples:
        for code, size in sizes.items():
            found[code].append((size, weight))
    return found


def profile(samples: list[tuple[Sizes, float]], margin: float, *, paired: bool) -> Profile:
    per_energy = by_code(
        ({code: size - sizes["ADPF"] for code, size in sizes.items()}, weight)
        for sizes, weight in samples
        if "ADPF" in sizes
    )
    usual = {code: round(quantile(values, 0.5), 2) for code, values in per_energy.items()}
    # PENRE and GWP-GHG all but repeat other rows, and would outvote the rest.
    voters = [code for code in usual if code not in ("PENRE", "GWP-GHG")]
    steady = sorted(voters, key=lambda code: width(per_energy[code]))[:STEADY]
    draft = Profile(usual, steady, {}, {})
    departures = [(draft.departures(sizes), weight) for sizes, weight in samples]
    pairs = {}
    for one, other in combinations(usual, 2) if paired else ():
        gaps = [
            (at[one] - at[other], weight) for at, weight in departures if one in at and other in at
        ]
        if width(gaps) <= WIDEST_PAIR:
            pairs[f"{one}/{other}"] = limits(gaps, PAIR_MARGIN)
    ranges = {code: limits(values, margin) for code, values in by_code(departures).items()}
    for code in WASTE:
        ranges[code][0] = NO_BOUND
    return Profile(usual, steady, ranges, pairs)


def background_name(pattern: Pattern) -> str:
    """Transport falls into three groups with wide gaps between them. The data name no database,
    so the names are inferred."""
    carried = pattern.ratios["transport"]
    if carried.get("ODP", 0) < -11:
        return "Sphera"
    return "ecoinvent, high WDP" if carried.get("WDP", NO_BOUND) > -1.2 else "ecoinvent"


def background(patterns: list[tuple[Pattern, float]]) -> Background:
    spans: dict[str, dict[str, list[float]]] = {}
    given: dict[str, dict[str, float]] = {}  # the share of the producers in which a row is not zero
    for part in "making", "transport", "pairs":
        ratios = by_code((item.ratios[part], weight) for item, weight in patterns)
        filled = Counter({name: sum(weight for _, weight in at) for name, at in ratios.items()})
        tail = PAIR_TAIL if part == "pairs" else BACKGROUND_TAIL
        shares = tail, 0.5, 1 - tail
        spans[part] = {
            name: [round(quantile(values, share), 1) for share in shares]
            for name, values in ratios.items()
            if filled[name] >= FEWEST_PRODUCERS
        }
        declared = filled.copy()
        for item, weight in patterns:
            declared.update(dict.fromkeys(item.zeros.get(part, ()), weight))
        given[part] = {name: filled[name] / total for name, total in declared.items()}
    for code in spans["making"].keys() & UNBOUNDED:
        spans["making"][code][0] = NO_BOUND
    return Background(
        **spans,
        never_zero={
            part: [code for code, share in given[part].items() if share > 1 - MOST_EXCEPTIONS]
            for part in ("making", "transport")
        },
        not_in_transport=[
            at
            for at, share in given["transport"].items()
            if share < MOST_EXCEPTIONS and at in FLOWS
        ],
    )


def backgrounds(tables: list[tuple[JudgedTable, float]], bounds: Bounds) -> dict[str, Background]:
    groups = defaultdict(list)
    for table, weight in tables:
        doubted = {row for slip in row_slips(table, bounds) for row in slip.indicators}
        known = bounds.known_or_free(
            {at: row for at, row in table.rows.items() if at not in doubted}
        )
        if pattern := pattern_of((table.making, table.transport), known, bounds):
            groups[background_name(pattern)].append((pattern, weight))
    found = {name: background(patterns) for name, patterns in sorted(groups.items())}
    for code in MIXED:
        spans = [item.making[code] for item in found.values() if code in item.making]
        for span in spans:
            span[2] = max(other[2] for other in spans)
    return found


def derive(published: list[Published]) -> Bounds:
    """Each producer weighs the same, however many EPDs it has."""
    counts = Counter(item.producer for item in published if not item.held_out)
    tables = [(item.table, 1 / counts[item.producer]) for item in published if not item.held_out]
    rows = list(dict.fromkeys(row for table, _ in tables for row in table.rows))
    known = {row.code: row for row in rows if row.code not in UNBOUNDED}
    made = [(sizes_of(table.making, known), weight) for table, weight in tables]
    making = profile(made, MARGIN, paired=True)
    carried, excesses = [], []
    modules: dict[str, Weighted] = defaultdict(list)
    negative: dict[tuple[str, Indicator], float] = defaultdict(float)
    for (table, weight), (product, _) in zip(tables, made, strict=True):
        for column in table.columns_for("transport", "disposal", "beyond"):
            sizes, role = sizes_of(table.column(column), known), table.roles[column.module]
            if role == "transport":
                carried.append((sizes, weight))
            shares, usual = shares_of(sizes, product, making.steady)
            if usual is not None:
                modules[role].append((usual, weight))
                excesses.append(({code: at - usual for code, at in shares.items()}, weight))
        for role in INSIDE:
            columns = (
                [table.making] if role == "making" else map(table.column, table.columns_for(role))
            )
            for row in {row for values in columns for row, value in values.items() if value < 0}:
                negative[role, row] += weight
    common = Bounds(
        units={code: row.unit for code, row in known.items()},
        making=making,
        transport=profile(carried, TRANSPORT_MARGIN, paired=False),
        cells={
            code: min(limits(values, MARGIN)[1], WIDEST_CELL)
            for code, values in by_code(excesses).items()
            if code not in (*WASTE, *BURNT)
        },
        modules={role: limits(values, 2 * MARGIN)[1] for role, values in sorted(modules.items())},
        never_negative={
            role: [
                row.code
                for row in rows
                if row.code not in SIGNED
                and (role == "making" or row.code not in HELD)
                and negative[role, row] <= MOST_NEGATIVE * len(counts)
            ]
            for role in INSIDE
        },
        free_units={row.code: row.unit for row in rows if row.code in UNBOUNDED},
        backgrounds={},
    )
    return replace(common, backgrounds=backgrounds(tables, common))


def as_json(bounds: Bounds) -> str:
    """An entry a line."""
    text = json.dumps(asdict(bounds), indent=2)
    return re.sub(r"\[[^\]]*\]", lambda found: json.dumps(json.loads(found[0])), text) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description="Derive the bounds of plausible results.")
    parser.add_argument("results", type=Path)
    FILE.write_text(as_json(derive(read(parser.parse_args().results))), encoding="utf-8")


if __name__ == "__main__":
    main()
