"""Environmental Product Declarations as code."""
