"""Runs the command line for `python -m triboreport`."""

from triboreport.cli import main

main()
