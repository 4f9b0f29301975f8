"""What reviewers and verifiers read: the difference a change makes, and the background report."""
