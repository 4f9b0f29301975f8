"""What `epdgen init` and `epdgen new` write."""
