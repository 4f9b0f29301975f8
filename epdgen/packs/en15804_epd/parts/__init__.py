"""What a construction product's declaration prints beyond the general parts."""

from epdgen.packs.en15804_epd.parts import content, data, parties, scenarios

__all__ = ["content", "data", "parties", "scenarios"]
