"""The rules of EDP 2002-130. Importing them registers them."""

from epdgen.packs.kr_edp_2002_130.rules import boundary, combustion, data, processes

__all__ = ["boundary", "combustion", "data", "processes"]
