"""Random claims under hypotheses, and an independent reading of each at a point."""
