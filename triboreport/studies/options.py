"""Reads the studies' options as they were typed: `--for`, `--step`, `--sweep` and the like.

`runner` calls this. Every function raises `InputError` for a text that it cannot use.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from triboreport.common.errors import input_error
from triboreport.inputs.model import Inputs, Sweep
from triboreport.record.studies import SolveOptions
from triboreport.rulebook.book import Rulebook
from triboreport.studies.rounding import Multiples, PreferredNumbers
from triboreport.studies.solve import Unknown
from triboreport.workbook import read_value, resolve_name

_MAX_QUOTED = 100
_MAX_LISTED_CASES = 12


def read_varied_name(text: str, book: Rulebook, methods: Sequence[str], place: str) -> str:
    """Return the name of the single number that a typed name, label or symbol stands for."""
    name = resolve_name(text, book, methods, place)
    if book.quantities[name].choices or book.quantities[name].table:
        raise input_error("studies.not_a_number", place, name=name)
    return name


def read_unknown(name: str, typed: SolveOptions, book: Rulebook, language: str | None) -> Unknown:
    """Return the input `name` with the rounding that `--series` or `--step` asks for."""
    quantity = book.quantities[name]
    if "series" in typed and "step" in typed:
        raise input_error("studies.series_and_step")
    if "series" in typed:
        return Unknown(name, PreferredNumbers(typed["series"], quantity.print_factor))
    if "step" not in typed:
        return Unknown(name)
    # A step is a difference, which the input's own bounds do not limit.
    positive = quantity.model_copy(update=dict.fromkeys(quantity.bounds) | {"above": 0.0})
    for_steps = replace(book, quantities={**book.quantities, name: positive})
    return Unknown(name, Multiples(read_value(typed["step"], name, for_steps, language, "--step")))


def read_sweep(text: str, book: Rulebook, methods: Sequence[str], language: str | None) -> Sweep:
    """Return the range in `NAME=FROM:TO` or `NAME=FROM:TO:POINTS`."""
    mistake = input_error("studies.bad_sweep", "--sweep", text=text[:_MAX_QUOTED])
    typed_name, _, span = text.partition("=")
    start, _, rest = map(str.strip, span.partition(":"))
    stop, _, points = map(str.strip, rest.partition(":"))
    if not (start and stop) or (points and not re.fullmatch("[2-9]|[1-9][0-9]{1,8}", points)):
        raise mistake
    name = read_varied_name(typed_name, book, methods, "--sweep")
    ends = [read_value(each, name, book, language, "--sweep") for each in (start, stop)]
    if ends[0] == ends[1]:
        raise mistake
    return Sweep(name, ends[0], ends[1], int(points) if points else None)


def read_case(text: str, inputs: Inputs) -> int:
    """Return the index of the case with this name, or else with this number, counted from 1."""
    names = list(map(inputs.case_name, range(inputs.count)))
    text = text.strip()
    if text in names:
        return names.index(text)
    folded = [name.casefold() for name in names]
    if folded.count(text.casefold()) == 1:
        return folded.index(text.casefold())
    if re.fullmatch("[1-9][0-9]{0,8}", text) and int(text) <= inputs.count:
        return int(text) - 1
    if len(names) > _MAX_LISTED_CASES:
        names = [*names[:_MAX_LISTED_CASES], "…"]
    facts = {"text": text[:_MAX_QUOTED], "names": names, "count": inputs.count}
    raise input_error("studies.unknown_case", "--case", **facts)
