"""A second calculator, written from docs/calculation.md. It shares no code with the package.

It works out one whole life cycle at a time, with plain sums.
"""

from collections import Counter, defaultdict

from tests.calculate.declarations import CO2, DATASETS, POWER_SCENARIOS, WASTE_SCENARIOS

HELD = {"PERM": "PERE", "PENRM": "PENRE"}
OUTPUTS = {"reuse": "CRU", "recycling": "MFR", "energy-recovery": "MER", "landfill": "NHWD"}
REPLACED = ("A1", "A2", "A3", "A4", "A5", "C1", "C2", "C3", "C4")


def add(target, values, times=1):
    for code, value in values.items():
        target[code] += value * times


def freight(legs, kg):
    work = sum(kg / 1000 * leg["km"] * (1 + leg["empty_return"]) for leg in legs)
    return {code: value * work for code, value in DATASETS["lorry"][1].items()}


def results(plain, scenario, supplier=None):
    """By module and code, in the life cycle of that scenario."""
    if "average" not in plain:
        return LifeCycle(plain, scenario, supplier).modules
    members = [plain | member for member in plain["average"]["members"]]
    tables = [LifeCycle(member, scenario, supplier).modules for member in members]
    units = [member["tonnes"] / member["mass"] for member in members]
    combined = defaultdict(Counter)
    for module in tables[0]:
        for code in tables[0][module]:
            values = [table[module][code] for table in tables]
            mean = sum(value * size for value, size in zip(values, units, strict=True)) / sum(units)
            combined[module][code] = (
                mean if plain["average"]["method"] == "weighted" else max(values)
            )
    return combined


class LifeCycle:
    def __init__(self, plain, scenario, supplier):
        self.plain, self.supplier = plain, supplier
        self.chosen = {""}
        for rivals in (WASTE_SCENARIOS, POWER_SCENARIOS):
            first = [name for name in plain["scenarios"] if name in rivals][:1]
            self.chosen.update([scenario] if scenario in rivals else first)
        modules = self.modules = defaultdict(Counter)
        self.unlisted = plain["mass"] / sum(item["kg"] for item in plain["materials"])
        for module, row in plain["typed"].items():
            add(modules[module], row)
        for item in plain["materials"]:
            self.supply(item, "A1")
            self.dispose(
                item, self.unlisted, lambda route: ("C2", "C4" if _disposed(route) else "C3")
            )
        for item in plain["packaging"]:
            self.supply(item, "A3")
            self.dispose(item, 1, lambda route: ("A5", "A5"))
        carried = plain["mass"] + sum(item["kg"] for item in plain["packaging"])
        add(modules["A4"], freight(plain["distribution"], carried))
        for process in (item for item in plain["processes"] if "module" not in item):
            self.run(process)
        # So far, exported energy after the gate is all from waste.
        exported = Counter()
        for module in ("A5", "C1", "C3", "C4"):
            add(exported, modules[module])
        if loss := plain.get("installation_loss"):
            add(exported, self.lose(loss))
        for process in (item for item in plain["processes"] if "module" in item):
            self.run(process)
        if plain["exported_energy"]:
            add(modules["D"], DATASETS["grid"][1], -exported["EEE"])
            add(modules["D"], DATASETS["gas"][1], -exported["EET"])
        for module in REPLACED if plain["replacements"] else ():
            add(modules["B4"], modules[module], plain["replacements"])
        add(modules["D"], dict(modules["D"]), plain["replacements"])
        for row in modules.values():
            row["GWP-total"] = row["GWP-fossil"] + row["GWP-biogenic"]
            row["PERT"], row["PENRT"] = row["PERE"] + row["PERM"], row["PENRE"] + row["PENRM"]

    def per_kg(self, item):
        row = Counter()
        if item["dataset"] == "epd:supplier":
            table = results(self.supplier, None)
            for module in ("A1", "A2", "A3"):
                add(row, table[module], 1 / self.supplier["mass"])
        elif item["dataset"] == "sawmill/chips":
            chips, wood = self.plain["chips"], DATASETS["wood"][1]
            share = chips["value"] / (100 + chips["value"])
            add(row, wood, 1000 * share / chips["kg"])
            add(row, DATASETS["grid"][1], 300 * share / chips["kg"])
            for code in ("GWP-biogenic", *HELD):
                row[code] = wood[code]
        else:
            add(row, DATASETS[item["dataset"]][1])
        row["SM"] = max(row["SM"], item.get("recycled", {}).get("post_consumer", 0))
        return row

    def own_carbon(self, item):
        stated = item.get("biogenic_carbon", {"in_datasets": True})
        return 0 if stated["in_datasets"] else stated["share"] * CO2

    def supply(self, item, module):
        loss = item.get("loss", {"share": 0, "routes": [], "hazardous": False})
        bought = item["kg"] * (1 + loss["share"])
        add(self.modules[module], self.per_kg(item), bought)
        self.modules[module]["GWP-biogenic"] -= item["kg"] * self.own_carbon(item)
        add(self.modules["A2"], freight(item["transport"], bought))
        for route in loss["routes"]:
            kg = item["kg"] * loss["share"] * route["share"]
            add(self.modules["A3"], self.treat(route, kg, item, kg, loss["hazardous"]))
            add(self.modules["A3"], freight(route["transport"], kg))

    def treat(self, route, kg, item=None, listed_kg=0, hazardous=False):
        row, treatment = Counter(), route["treatment"]
        add(row, DATASETS[route["dataset"]][1], kg)
        burnt = treatment == "energy-recovery" and row["EEE"] > 0
        if hazardous and _disposed(route):
            if treatment == "landfill" and row["NHWD"] > kg / 2:
                row["NHWD"] -= kg
            row["HWD"] = kg
        elif treatment in OUTPUTS and not burnt:
            row[OUTPUTS[treatment]] = max(row[OUTPUTS[treatment]], kg)
        for held, used in HELD.items() if item else ():
            rest = max(0, self.per_kg(item)[held] * listed_kg + row[held])
            row[held] -= rest
            row[used] += rest if burnt or _disposed(route) else 0
        return row

    def dispose(self, item, unlisted, modules_of):
        routes = [route for route in item["end_of_life"] if route["scenario"] in self.chosen]
        for route in routes:
            carrying, treating = (self.modules[key] for key in modules_of(route))
            kg = item["kg"] * route["share"]
            add(carrying, freight(route["transport"], kg * unlisted))
            add(treating, self.treat(route, kg * unlisted, item, kg))
            treating["GWP-biogenic"] += kg * self.own_carbon(item)
        # Secondary material is taken off recycling, which sorts before reuse.
        secondary = self.per_kg(item)["SM"]
        for recovery in item["recovery"]:
            out = sum(
                each["share"] for each in routes if each["treatment"] == recovery["treatment"]
            )
            net, secondary = item["kg"] * (out - secondary), 0
            row = Counter()
            replaced = recovery["yields"] * recovery["value_correction"]
            add(row, DATASETS[recovery["substitutes"]][1], -net * replaced)
            if recovery["processing"]:
                add(row, DATASETS[recovery["processing"]][1], net)
            row["GWP-biogenic"] = 0
            add(self.modules["D"], row)

    def run(self, process):
        if process.get("scenario", "") not in self.chosen:
            return
        module = self.modules[process.get("module", "A3")]
        for item in process.get("inputs", ()):
            add(module, DATASETS[item["dataset"]][1], item["MJ"])
        for waste in process.get("waste", ()):
            for route in waste["routes"]:
                kg = waste["kg"] * route["share"]
                add(module, self.treat(route, kg, hazardous=waste["hazardous"]))
                add(module, freight(route["transport"], kg))

    def lose(self, loss):
        """Adds the loss on site to A5, and gives the part of it that lies after the gate."""
        modules, before, after = self.modules, Counter(), Counter()
        for module in ("A1", "A2", "A3", "A4"):
            add(before, modules[module], loss["share"])
        for module in ("A5",) if loss["routes"] else ("A5", "C2", "C3", "C4"):
            add(after, modules[module], loss["share"])
        for item in self.plain["materials"]:
            for route in loss["routes"]:
                kg = item["kg"] * loss["share"] * route["share"]
                add(after, self.treat(route, kg * self.unlisted, item, kg))
                add(after, freight(route["transport"], kg * self.unlisted))
                after["GWP-biogenic"] += kg * self.own_carbon(item)
        add(modules["A5"], before)
        add(modules["A5"], after)
        return after


def _disposed(route):
    return route["treatment"] in ("incineration", "landfill")
