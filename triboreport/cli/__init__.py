"""The command line. Its modules import the rest only once a command runs, so `--help` is quick."""

import atexit
import codecs
import gc
import io
import sys


def main() -> None:
    # Imports make many objects and little garbage; sweeping them takes a tenth of a short run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from triboreport.cli.app import app
    from triboreport.cli.code_pages import spell_on_error

    codecs.register_error("triboreport", spell_on_error)
    for stream in (sys.stdout, sys.stderr):
        # A console in a legacy code page shows what it can instead of failing.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="triboreport")
    app(prog_name="triboreport")
