"""One source with parameters, and a table of the products that it stands for."""
