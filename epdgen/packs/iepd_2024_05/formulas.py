from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import formula
from epdgen.pcr.options import Options


@formula("other-element-modules", "prepare")
def other_element_modules(calculation: Calculation, options: Options) -> None:
    """Each component of the kind `other` gets its own B and C module, numbered from 6 and booked
    like a filter's."""
    pack = calculation.pack
    modules, bookings = dict(pack.modules), list(pack.booking)
    others = (item for item in calculation.declaration.components if item.kind == "other")
    for number, element in enumerate(others, 6):
        for letter, name in (("B", element.name), ("C", f"{element.name} disposal")):
            code = f"{letter}{number}"
            modules[code] = replace(pack.modules[f"{letter}2"], name=name)
            bookings += [
                replace(booking, component=f"#{element.id}", module=code)
                for booking in pack.booking
                if booking.module == f"{letter}2"
            ]
    ordered = sorted(modules.items(), key=lambda item: (item[0][0], len(item[0]), item[0]))
    calculation.pack = replace(pack, modules=dict(ordered), booking=tuple(bookings))
