"""How often each process of a system must run, loops included."""

import math
from collections.abc import Mapping

# Closer to taking all that it makes than this, a loop's result is rounding noise.
_LEAST_NET_OUTPUT = 1e-9


class LoopError(Exception):
    """A process takes, directly or through others, at least as much as it makes."""

    def __init__(self, process: str, taken: float) -> None:
        super().__init__(process, taken)
        self.process, self.taken = process, taken


def runs(needs: Mapping[str, Mapping[str, float]], demanded: str) -> dict[str, float]:
    """Solve x = A x + e for one run of `demanded`; needs[p][q] runs of q feed one run of p.

    No entry is negative, so elimination needs no pivoting, and the system has a meaningful
    solution exactly if every pivot is positive.
    """
    order = [demanded]
    takers: dict[str, dict[str, float]] = {demanded: {}}
    for process in order:
        for supplier, amount in needs[process].items():
            if supplier not in takers:
                order.append(supplier)
            takers.setdefault(supplier, {})[process] = amount
    demand = dict.fromkeys(order, 0.0) | {demanded: 1.0}
    for at, process in enumerate(order):
        row = takers[process]
        taken = row.pop(process, 0.0)
        if not 1 - taken > _LEAST_NET_OUTPUT:
            raise LoopError(process, taken)
        demand[process] /= 1 - taken
        for key in row:
            row[key] /= 1 - taken
        for other in order[at + 1 :]:
            if amount := takers[other].pop(process, 0.0):
                demand[other] += amount * demand[process]
                for key, value in row.items():
                    takers[other][key] = takers[other].get(key, 0.0) + amount * value
    for process in reversed(order):
        demand[process] += math.fsum(size * demand[key] for key, size in takers[process].items())
    return demand
