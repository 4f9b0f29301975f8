from epdgen.packs.ul_9004.rules import inventory, product

__all__ = ["inventory", "product"]
