"""What shows that an entry of a pack was carried out for one declaration."""
