# Its formula must be registered with those of formulas.py.
from epdgen.packs.en15804 import facts

__all__ = ["facts"]
