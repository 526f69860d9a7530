"""Reads the studies' options as they were typed: `--for`, `--step`, `--sweep` and the like.

Every function raises `InputError` for a text that it cannot use.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from triboreport.common.errors import input_error
from triboreport.inputs.model import Inputs, Sweep
from triboreport.record.studies import SolveOptions
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import Quantities, column_of
from triboreport.rulebook.methods import chosen_for_each, supplied_by_rows
from triboreport.studies.recording import print_conversion
from triboreport.studies.rounding import Multiples, PreferredNumbers, step_quantity
from triboreport.studies.solve import Unknown
from triboreport.workbook import read_value, resolve_name, resolve_row

_MAX_QUOTED = 100
_MAX_LISTED_CASES = 12


def read_varied_name(text: str, book: Rulebook, methods: Sequence[str], place: str) -> str:
    """Return the name of the single number that a text stands for. A cell's row stays as typed."""
    name = resolve_name(text, book, methods, place)
    quantity = book.quantities[column_of(name)]
    if quantity.is_text:
        raise input_error("studies.not_a_number", place, name=column_of(name))
    if name in book.table_of:
        raise input_error("studies.whole_column", place, name=name)
    return name


def _read_varied_input(
    text: str, book: Rulebook, inputs: Inputs, methods: Sequence[str], place: str
) -> str:
    """Return the input's name, with a cell's row as its number."""
    name = resolve_row(read_varied_name(text, book, methods, place), inputs.row_names, book, place)
    for for_each in chosen_for_each(book, inputs.methods):
        if name in for_each.supply and name in supplied_by_rows(book, inputs.methods):
            raise input_error(
                "studies.one_for_each_row", place, name=name, table=book.tables[for_each.table]
            )
    return name


def read_unknown(
    typed: SolveOptions,
    book: Rulebook,
    inputs: Inputs,
    methods: Sequence[str],
    language: str | None,
) -> Unknown:
    """Return the input of `--for`, with the rounding that `--series` or `--step` asks for."""
    name = _read_varied_input(typed["name"], book, inputs, methods, "--for")
    quantity = book.quantities[name]
    if "series" in typed and "step" in typed:
        raise input_error("studies.series_and_step")
    if "series" in typed:
        unit = print_conversion(quantity, inputs.units).factor
        return Unknown(name, PreferredNumbers(typed["series"], unit))
    if "step" not in typed:
        return Unknown(name)
    for_steps = replace(book, quantities=Quantities({name: step_quantity(quantity)}))
    return Unknown(name, Multiples(read_value(typed["step"], name, for_steps, language, "--step")))


def read_sweep(text: str, book: Rulebook, inputs: Inputs, language: str | None) -> Sweep:
    """Return the range in `NAME=FROM:TO` or `NAME=FROM:TO:POINTS`."""
    mistake = input_error("studies.bad_sweep", "--sweep", text=text[:_MAX_QUOTED])
    typed_name, _, span = text.rpartition("=")
    start, _, rest = map(str.strip, span.partition(":"))
    stop, _, points = map(str.strip, rest.partition(":"))
    if not (typed_name and start and stop) or (
        points and not re.fullmatch("[2-9]|[1-9][0-9]{1,8}", points)
    ):
        raise mistake
    name = _read_varied_input(typed_name, book, inputs, inputs.methods, "--sweep")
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
