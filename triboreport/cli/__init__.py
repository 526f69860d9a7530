"""The command line: `main` is the `triboreport` command.

A command's module imports the rest of the package only when it runs, so `--help` is quick.
"""

import atexit
import gc
import sys

from triboreport.cli import interrupts


def main() -> None:
    """Run the command that `sys.argv` names, and exit with its status."""
    try:
        interrupts.handle_interrupts()
        status = _run()
    except KeyboardInterrupt:
        status = interrupts.EXIT_STATUS
    interrupts.ignore_interrupts()
    sys.exit(status)


def _run() -> int | str | None:
    # Imports make many objects and little garbage; collecting takes a tenth of a short run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from triboreport.cli.app import app
    from triboreport.cli.localised_help import language_among
    from triboreport.cli.streams import GuardedStream
    from triboreport.cli.terminal import echo
    from triboreport.common.wording import say

    output = GuardedStream(sys.stdout)
    sys.stdout, sys.stderr = output, GuardedStream(sys.stderr)
    status: int | str | None = 0
    try:
        app(prog_name="triboreport")
    except SystemExit as ending:
        status = ending.code
    output.flush()
    if not output.fault:
        return status
    reason = output.fault.strerror
    echo(say("terminal.output_lost", language_among(sys.argv), reason=reason), error=True)
    return 3
