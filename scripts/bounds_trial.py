"""How the rules fare on producers that did not set the bounds.

`python -m scripts.bounds_trial RESULTS.csv.gz` prints the figures of docs/plausibility.md.
"""

# ruff: noqa: T201

import random
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

from epdgen.plausibility.judgement import judge
from epdgen.plausibility.magnitudes import MassLimits
from scripts.bounds import UNBOUNDED, read

LIMITS = MassLimits(0.02, 1000, 50)
# The core impacts of EN 15804+A2, primary energy and water: what products are compared by.
MAIN = (
    "GWP-total GWP-fossil GWP-biogenic GWP-luluc ODP AP EP-freshwater EP-marine EP-terrestrial "
    "POCP ADPE ADPF WDP PERE PERT PENRE PENRT FW"
).split()


def has_odp_error(table):
    (row,) = table.coded("ODP")
    beyond = [abs(table.rows[row].get(column, 0)) for column in table.columns_for("beyond")]
    return 0 < 1000 * abs(table.making.get(row, 0)) <= max(beyond, default=0)


def scaled(factor, *, whole_row=True):
    def plant(table, row):
        columns = table.columns if whole_row else [table.making_cell(row)[1]]
        values = table.rows[row]
        return {row: values | {at: values[at] * factor for at in columns if at in values}}

    return plant


def from_row(table, row, count):
    order = list(table.rows)
    start = min(order.index(row), len(order) - count)
    return order[start : start + count]


def rotated(count):
    def plant(table, row):
        block = from_row(table, row, count)
        return {one: table.rows[block[at - 1]] for at, one in enumerate(block)}

    return plant


# With the words by which a finding names each.
SLIPS = {
    "row x 1000": (scaled(1000), "thousand times too large"),
    "row / 1000": (scaled(0.001), "thousand times too small"),
    "one value x 1000": (scaled(1000, whole_row=False), "thousand times too large"),
    "sign of a row": (scaled(-1), "sign"),
    "two rows swapped": (rotated(2), "swapped"),
    "five rows shifted": (rotated(5), "one row too"),
}


def why_hidden(table, spoilt):
    """What a slip that was not found has in its favour."""
    moved = {
        row.code: (before, after)
        for row, before in table.making.items()
        if (after := spoilt.making.get(row, 0)) != before
    }
    if all(before and 0.1 < after / before < 10 for before, after in moved.values()):
        return "moves no row tenfold"
    if moved.keys() <= set(UNBOUNDED):
        return "in rows of any size"
    if moved.keys() <= {"ODP", "HWD", "ADPE"}:
        return "in ODP, HWD or ADPE"
    return "other"


def thirty(names, published):
    """At random, with at most three from one producer."""
    producers, taken, drawn = {item.name: item.producer for item in published}, Counter(), []
    for name in random.Random(1).sample(names, len(names)):
        taken[producers[name]] += 1
        if taken[producers[name]] <= 3:
            drawn.append(name)
    return sorted(drawn[:30])


def planted(published, codes, each):
    """Yields a kind of slip, the table before and after, and the findings that it adds, for `each`
    slips of a kind in each producer's tables that had no finding."""
    draw, clean = random.Random(1), {}
    for item in published:
        if any(item.table.making.values()) and not judge(item.table, LIMITS):
            clean.setdefault(item.producer, []).append(item.table)
    for tables in clean.values():
        for kind, (plant, _) in list(SLIPS.items()) * each:
            table = draw.choice(tables)
            rows = [row for row, value in table.making.items() if value]
            row = draw.choice([row for row in rows if not codes or row.code in codes])
            spoilt = replace(table, rows={**table.rows, **plant(table, row)})
            yield kind, (table, spoilt), judge(spoilt, LIMITS)


def main(path):
    held_out = [item for item in read(path) if item.held_out]
    found = {item.name: judge(item.table, LIMITS) for item in held_out}
    odp = {item.name for item in held_out if has_odp_error(item.table)}
    about_odp = {
        name
        for name, slips in found.items()
        if any(row.code == "ODP" and at.module == "D" for slip in slips for row, at in slip.cells)
    }
    others = [
        name
        for name, slips in found.items()
        if any(slip.cells[0][0].code != "ODP" or name not in about_odp for slip in slips)
    ]
    print(f"{len(found)} EPDs of {len({item.producer for item in held_out})} producers")
    print(f"flagged: {sum(map(bool, found.values()))}; for ODP in D: {len(about_odp)}")
    counts = Counter(item.producer for item in held_out)
    for title, names in ("flagged", [name for name in found if found[name]]), ("others", others):
        weights = (1 / counts[item.producer] for item in held_out if item.name in names)
        print(f"{title}, with each producer weighing the same: {sum(weights) / len(counts):.1%}")
    print(f"flagged for something else: {len(others)}")
    print(f"ODP in D at 1000 times A1-A3 or more: {len(odp)}, found: {len(odp & about_odp)}")
    print("thirty of those others:", *thirty(others, held_out))
    for title, codes in (("main indicators", MAIN), ("all indicators", ())):
        tried, caught, once, named = Counter(), Counter(), Counter(), Counter()
        hidden = Counter()
        for kind, tables, slips in planted(held_out, codes, 5):
            if not slips:
                hidden[why_hidden(*tables)] += 1
            for key in kind, "all":
                tried[key] += 1
                caught[key] += bool(slips)
                once[key] += len(slips) == 1
                named[key] += any(SLIPS[kind][1] in slip.remedy for slip in slips)
        print(f"planted in {title}: tried, found, as one finding, named rightly")
        for key in (*SLIPS, "all"):
            shares = (f"{count[key] / tried[key]:.1%}" for count in (caught, once, named))
            print(" ", key, tried[key], *shares)
        for reason, count in hidden.most_common():
            print(f"  missed, {reason}: {count / tried['all']:.1%}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
