"""Tables of the background report. They show the recipe, so no public section may hold them."""
