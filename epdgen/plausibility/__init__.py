"""Judges one table of results by what published EPDs look like. See docs/plausibility.md."""
