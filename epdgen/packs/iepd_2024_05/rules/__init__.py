from epdgen.packs.iepd_2024_05.rules import declaration, device, inventory

__all__ = ["declaration", "device", "inventory"]
