"""From a declaration's inventory and typed results to its result tables."""
