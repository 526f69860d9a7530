"""An order carried out once, or with `--watch` again whenever one of its files is saved."""

import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from triboreport.cli.reporting import Order, make_reports
from triboreport.cli.terminal import echo, exit_status, print_error
from triboreport.common.wording import say
from triboreport.record.studies import SolveOptions

_PAUSE_SECONDS = 0.4


def carry_out(options: Mapping[str, Any], solve: SolveOptions | None = None) -> int:
    """The exit status of `run` or `solve`, whose parameters are named as the fields of `Order`."""
    shared = {each.name: options[each.name] for each in fields(Order) if each.name != "solve"}
    order = Order(**shared, solve=solve)
    return _keep_making(order) if options["watch"] else make_reports(order)


def _keep_making(order: Order) -> int:
    """Until Ctrl+C; then the exit status of the last run."""
    status = 0
    with suppress(KeyboardInterrupt):
        while True:
            seen = _stamps(order)
            try:
                status = make_reports(order)
                order = replace(order, show=False)
            except Exception as error:  # a half-finished workbook must not end the watch
                print_error(error, order.lang)
                status = exit_status(error)
            echo(say("terminal.watching", order.lang or "en", path=order.workbook))
            _wait_for_save(order, seen)
            echo()
    return status


def _wait_for_save(order: Order, seen: dict[Path, tuple[int, int]]) -> None:
    """Excel saves by way of a passing file, so a change counts once it has stood for a moment."""
    before = seen
    while True:
        time.sleep(_PAUSE_SECONDS)
        now = _stamps(order)
        if now != seen and now == before and order.workbook in now:
            return
        before = now


def _stamps(order: Order) -> dict[Path, tuple[int, int]]:
    paths = [order.workbook, *filter(None, [order.logo])]
    paths += order.rules.glob("*.y*ml") if order.rules else []
    if order.templates and order.templates.resolve() != order.output.resolve():
        paths += order.templates.glob("*")
    stamps = {}
    for path in paths:
        with suppress(OSError):
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
