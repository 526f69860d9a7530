"""`--watch`: makes the reports again whenever a file is saved."""

import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from triboreport.cli.make_reports import make_reports
from triboreport.cli.options import RunOptions
from triboreport.cli.terminal import echo, exit_status, print_error
from triboreport.common.wording import say
from triboreport.record.studies import SolveOptions

_POLL_SECONDS = 0.4

_FileStates = dict[Path, tuple[int, int]]
"""Each file's time of change and size."""


def run_once_or_watch(options: RunOptions, solve: SolveOptions | None = None) -> int:
    """Make the reports, with `--watch` until Ctrl+C. Returns the exit status of the last run."""
    if not options.watch:
        return make_reports(options, solve)
    status = 0
    with suppress(KeyboardInterrupt):
        while True:
            states = _file_states(options)
            try:
                status = make_reports(options, solve)
                options = replace(options, show=False)
            except Exception as error:  # a half-finished workbook must not end the watch
                print_error(error, options.lang)
                status = exit_status(error)
            echo(say("terminal.watching", options.lang or "en", path=options.workbook))
            _wait_for_save(options, states)
            echo()
    return status


def _wait_for_save(options: RunOptions, at_last_run: _FileStates) -> None:
    # Excel saves through a temporary file, so a change counts once it has lasted for a moment.
    previous = at_last_run
    while True:
        time.sleep(_POLL_SECONDS)
        current = _file_states(options)
        if current != at_last_run and current == previous and options.workbook in current:
            return
        previous = current


def _file_states(options: RunOptions) -> _FileStates:
    paths = [options.workbook]
    if options.logo:
        paths.append(options.logo)
    if options.rules:
        paths += options.rules.glob("*.y*ml")
    if options.templates and options.templates.resolve() != options.output.resolve():
        paths += options.templates.glob("*")
        paths += options.templates.glob("wording/*")
    states = {}
    for path in paths:
        with suppress(OSError):
            status = path.stat()
            states[path] = status.st_mtime_ns, status.st_size
    return states
