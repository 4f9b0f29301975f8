"""openEPD, in and out."""
