"""LCAx and its forerunner EPDx in, and LCAx out."""
