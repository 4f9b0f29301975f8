"""Seeded random systems of unit processes, with loops, allocation and emissions."""

import random

BASES = {"mass": "kg", "area": "m2", "energy": "MJ", "count": "", "value": ""}
UNITS = {"kg": {"g": 1e3, "t": 1e-3, "lb": 1 / 0.45359237}, "MJ": {"kWh": 1 / 3.6, "GJ": 1e-3}}
# Those of the small datasets per unit, and the IPCC's of 2007.
WARMING = {"resin": 3, "heat": 0.1, "carbon dioxide": 1, "methane": 25, "nitrous oxide": 298}
BACKGROUND = {"resin": "kg", "heat": "MJ"}
GASES = ("carbon dioxide", "methane", "nitrous oxide")


def system(seed):
    """By process: its basis, and its products, inputs and emissions with plain numbers."""
    draw = random.Random(seed)
    processes = {}
    for number in range(draw.randint(2, 7)):
        basis = draw.choice(list(BASES))
        products = {}
        for letter in "abc"[: draw.randint(1, 3)]:
            unit, amount = draw.choice(list(UNITS)), draw.uniform(50, 100)
            size = amount if BASES[basis] == unit else draw.uniform(1, 9)
            products[f"p{number}/{letter}"] = {"amount": amount, "unit": unit, "size": size}
        processes[f"p{number}"] = {"basis": basis, "products": products}
    units = {
        key: item["unit"] for each in processes.values() for key, item in each["products"].items()
    }
    for number, process in enumerate(processes.values()):
        # Each takes from the next, which closes a loop; together never as much as is made.
        taken = [
            f"p{(number + 1) % len(processes)}/a",
            *draw.choices(list(units), k=draw.randint(0, 3)),
        ]
        process["inputs"] = [(key, draw.uniform(0, 12), units[key]) for key in taken]
        process["inputs"] += [(key, draw.uniform(0, 200), unit) for key, unit in BACKGROUND.items()]
        process["emissions"] = [
            (gas, draw.uniform(0, 2)) for gas in draw.sample(GASES, draw.randint(0, 3))
        ]
    demanded = draw.choice(list(units))
    return processes, (demanded, draw.uniform(0.1, 5), units[demanded])


def as_changes(processes, demand, amounts=lambda value, unit: [f"{value!r} {unit}"]):
    """To the small source. `amounts` writes one input's amount as one line or several."""

    def inputs(lines):
        return [
            {"dataset": key, "amount": text}
            for key, value, unit in lines
            for text in amounts(value, unit)
        ]

    written = {
        name: {
            "allocation": process["basis"],
            "products": {
                key.partition("/")[2]: {
                    "amount": f"{item['amount']!r} {item['unit']}",
                    process["basis"]: f"{item['size']!r} {BASES[process['basis']]}".strip(),
                }
                for key, item in process["products"].items()
            },
            "inputs": inputs(process["inputs"]),
            "emissions": [
                {"substance": gas, "amount": text}
                for gas, value in process["emissions"]
                for text in amounts(value, "kg")
            ],
        }
        for name, process in processes.items()
    }
    return {"unit_processes": written, "processes.0.inputs": inputs([demand])}
