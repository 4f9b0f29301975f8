"""Derived tables and figures that a pack can place in its sections."""
