"""One structure of sections, prose, tables and figures that feeds both page and PDF."""
