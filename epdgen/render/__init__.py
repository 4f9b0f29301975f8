"""Turns documents into a web catalogue and PDFs."""
