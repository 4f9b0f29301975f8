"""Rule packs: what one may state, and how it is loaded."""
