"""The built-in rule packs: a folder each."""
