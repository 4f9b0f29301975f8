"""An author's text in further languages, kept in `<file>.<language>.translation.yaml`."""
