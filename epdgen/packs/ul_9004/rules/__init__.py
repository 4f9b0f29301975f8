from epdgen.packs.ul_9004.rules import inventory, power, product, typed_results

__all__ = ["inventory", "power", "product", "typed_results"]
