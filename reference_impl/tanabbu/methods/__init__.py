"""One module per method, named as its function; the package finds them by name."""
