"""What is printed must agree with what is calculated."""

from epdgen.packs.en15804_epd.rules import content, scenarios

__all__ = ["content", "scenarios"]
