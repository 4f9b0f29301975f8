"""ILCD+EPD: XML, zip and soda4LCA's JSON in, and version 1.2 as a zip out."""
