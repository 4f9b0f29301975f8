"""Earlier work of `check` and `build`, kept in `.epdgen-cache/` with all that it had read."""
