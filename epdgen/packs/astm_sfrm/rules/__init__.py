from epdgen.packs.astm_sfrm.rules import declaration, inventory

__all__ = ["declaration", "inventory"]
