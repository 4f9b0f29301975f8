"""A catalogue on disk: its settings, sources and shared data."""
