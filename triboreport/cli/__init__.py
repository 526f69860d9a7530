"""The command line. Its modules import the rest only once a command runs, so `--help` is quick."""

import io
import sys


def main() -> None:
    from triboreport.cli.app import app

    for stream in (sys.stdout, sys.stderr):
        # A console in a legacy code page shows what it can instead of failing.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="triboreport")
    app(prog_name="triboreport")
