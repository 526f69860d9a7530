"""Cells to inputs, each knowing its cell; and blank forms."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from triboreport.files import File, read_file
from triboreport.inputs import Given, Inputs, Origin
from triboreport.rulebook.book import Rulebook
from triboreport.units import parse_unit


def open_workbook(path: Path) -> File:
    return read_file(path, 2**28)


def read_inputs(
    source: File | Mapping[str, Any],
    book: Rulebook,
    methods: Sequence[str],
    settings: Mapping[str, str],
    language: str | None,
) -> Inputs:
    assert isinstance(source, Mapping)
    given, rows, count = {}, {}, 1
    for name, value in {**source, **settings}.items():
        quantity = book.quantities[name]
        if quantity.choices:
            values, unit = np.array([value]), ""
        else:
            number, unit = value if isinstance(value, tuple) else str(value).partition(" ")[::2]
            values = np.atleast_1d(np.asarray(number, float)) * parse_unit(unit).factor
        if quantity.table:
            values, rows[quantity.table] = values[:, None], [""] * len(values)
        count = max(count, values.shape[-1])
        given[name] = Given(values, lambda _: Origin("argument"))
    return Inputs(book.choose(methods), given, count, row_names=rows)
