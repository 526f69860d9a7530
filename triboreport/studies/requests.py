"""The studies that a command asks for, read from the texts that were typed."""

import re
from collections.abc import Sequence
from dataclasses import replace

from triboreport.common.errors import input_error
from triboreport.inputs.model import Sweep
from triboreport.record.studies import SolveOptions
from triboreport.rulebook.book import Rulebook
from triboreport.studies.rounding import Multiples, Preferred
from triboreport.studies.solve import Unknown
from triboreport.workbook import read_value, resolve_name

_MAX_QUOTED = 100


def varied_name(text: str, book: Rulebook, methods: Sequence[str], place: str) -> str:
    name = resolve_name(text, book, methods, place)
    if book.quantities[name].choices or book.quantities[name].table:
        raise input_error("studies.not_a_number", place, name=name)
    return name


def read_unknown(name: str, asked: SolveOptions, book: Rulebook, language: str | None) -> Unknown:
    if "series" in asked and "step" in asked:
        raise input_error("studies.series_and_step")
    if "series" in asked:
        return Unknown(name, Preferred(asked["series"], book.quantities[name].print_factor))
    if "step" not in asked:
        return Unknown(name)
    # A step is a difference, which the input's own bounds do not limit.
    limits = dict.fromkeys(book.quantities[name].bounds) | {"above": 0.0}
    step = book.quantities[name].model_copy(update=limits)
    of_steps = replace(book, quantities={**book.quantities, name: step})
    return Unknown(name, Multiples(read_value(asked["step"], name, of_steps, language, "--step")))


def read_sweep(text: str, book: Rulebook, methods: Sequence[str], language: str | None) -> Sweep:
    """From `NAME=FROM:TO` or `NAME=FROM:TO:POINTS`."""
    mistake = input_error("studies.bad_sweep", "--sweep", text=text[:_MAX_QUOTED])
    typed_name, _, span = text.partition("=")
    start, _, rest = (part.strip() for part in span.partition(":"))
    stop, _, points = (part.strip() for part in rest.partition(":"))
    if not (start and stop) or (points and not re.fullmatch("[2-9]|[1-9][0-9]{1,8}", points)):
        raise mistake
    name = varied_name(typed_name, book, methods, "--sweep")
    ends = [read_value(each, name, book, language, "--sweep") for each in (start, stop)]
    if ends[0] == ends[1]:
        raise mistake
    return Sweep(name, ends[0], ends[1], int(points) if points else None)
