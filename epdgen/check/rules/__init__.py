"""General rules. A pack says which of them apply, and under which clause."""
