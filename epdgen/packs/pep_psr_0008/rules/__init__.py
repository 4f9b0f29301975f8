"""The rules of PSR-0008. Importing them registers them."""

from epdgen.packs.pep_psr_0008.rules import data, departures, product, use

__all__ = ["data", "departures", "product", "use"]
