"""What was published, how today's results drift from it, and when that calls for a verifier."""
