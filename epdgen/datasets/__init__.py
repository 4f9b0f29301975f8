"""Background data, and the characterisation of elementary flows."""
