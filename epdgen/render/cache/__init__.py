"""What earlier builds made, kept in `.epdgen-cache/` under the content that it was made from."""
