"""What a declaration, an organisation and a dataset are, as typed frozen records."""
