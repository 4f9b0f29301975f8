"""Reading files as people save them, keeping the place of every value."""
