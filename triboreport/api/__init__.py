"""The two calls behind the command line, the page and Python: `calculate` and `write`."""
