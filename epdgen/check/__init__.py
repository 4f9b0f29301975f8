"""Whether a declaration keeps to its pack."""
