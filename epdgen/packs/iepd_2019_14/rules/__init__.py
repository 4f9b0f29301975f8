from epdgen.packs.iepd_2019_14.rules import declaration, results, scenarios

__all__ = ["declaration", "results", "scenarios"]
