"""The command line: `main` is the `triboreport` command.

A command's module imports the rest of the package only when it runs, so `--help` is quick.
"""

import atexit
import codecs
import gc
import io
import sys


def main() -> None:
    """Run the command that `sys.argv` names, and exit with its status."""
    # Imports make many objects and little garbage; collecting takes a tenth of a short run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from triboreport.cli.app import app
    from triboreport.cli.code_pages import spell_on_error

    codecs.register_error("triboreport", spell_on_error)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="triboreport")
    app(prog_name="triboreport")
