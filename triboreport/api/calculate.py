"""Runs a calculation."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.common.garbage import collection_paused
from triboreport.common.report_options import UNIT_SYSTEMS
from triboreport.engine.calculation import Calculation, run
from triboreport.engine.frame import to_frame
from triboreport.engine.recording import make_record
from triboreport.inputs.catalogues import without_displaced_values
from triboreport.record.fingerprint import fingerprint
from triboreport.record.types import Options, RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import for_methods, load_rules
from triboreport.studies.runner import (
    PreparedStudies,
    add_studies,
    names_solved_for,
    prepare_studies,
)
from triboreport.workbook import open_workbook, read_inputs
from triboreport.workbook.reader import read_leniently

if TYPE_CHECKING:
    import pandas

Source = File | Mapping[str, object]


@dataclass(frozen=True, repr=False)
class Record:
    """A finished calculation. Its plain data is made on first use, so that batches stay fast."""

    _calculation: Calculation
    _options: Options
    _studies: PreparedStudies | None = None

    @property
    def verdict(self) -> str:
        """Return `pass`, `fail`, or `unchecked` where no check was assessed."""
        return self._calculation.verdict

    def to_frame(self) -> "pandas.DataFrame":
        """Return a row for each case, and a column for each quantity and check."""
        return to_frame(self._calculation)

    def to_dict(self) -> RecordData:
        """Return the record as the JSON file holds it."""
        return self._data

    @cached_property
    def _data(self) -> RecordData:
        with collection_paused():  # a record is many small objects, and none is garbage
            record = make_record(self._calculation, self._options)
        add_studies(record, self._calculation, self._studies)
        record["fingerprint"] = fingerprint(record)
        return record


def calculation_of(record: Record) -> Calculation:
    """Return the arrays behind a record; not for use outside the package."""
    return record._calculation


def make_options(
    methods: Iterable[str] = (),
    settings: Mapping[str, str] | None = None,
    language: str | None = None,
    units: str | None = None,
) -> Options:
    """Return the options of a run without studies."""
    options: Options = {
        "methods": list(methods),
        "set": dict(settings or {}),
        "input_language": language,
    }
    if units:
        options["units"] = units
    return options


def run_job(source: Source, book: Rulebook, options: Options) -> Record:
    """Return the calculation of a workbook or a mapping. Bad input raises `InputError`."""
    book = book_for(source, book, options)
    methods, assumed = options["methods"], names_solved_for(book, options)
    inputs = read_inputs(source, book, methods, options["set"], options["input_language"], assumed)
    inputs = without_displaced_values(
        book, replace(inputs, units=options.get("units", inputs.units))
    )
    studies = prepare_studies(book, inputs, options)
    if studies is None:
        return Record(run(book, inputs), options)
    calculation = replace(run(book, studies.inputs), hardest=studies.hardest_case)
    return Record(calculation, options, studies)


def book_for(source: Source, book: Rulebook, options: Options) -> Rulebook:
    """Return the rules in which shared names mean what the chosen methods mean by them."""
    if not book.shared_names:
        return book
    methods = options["methods"]
    if not methods:
        methods = list(read_leniently(source, book, (), options["input_language"])[0].names.methods)
    return for_methods(book, methods)


def calculate(
    source: str | os.PathLike[str] | Mapping[str, object],
    methods: str | Iterable[str] | None = None,
    rules: str | os.PathLike[str] | None = None,
    *,
    units: str | None = None,
) -> Record:
    """Take a workbook, or a mapping of names to values, through the methods.

    A value is a text such as `"420 N*m"`, a number, a pint quantity or `(array, "unit")`.
    `rules` is a folder of your own rule files, and `units` is `"si"` or `"us"`. Bad input
    raises `InputError`.
    """
    if units not in (None, *UNIT_SYSTEMS):
        raise input_error("output.unknown_choice", "units", value=units, known=UNIT_SYSTEMS)
    book = load_rules(None if rules is None else Path(rules))
    options = make_options([methods] if isinstance(methods, str) else methods or (), units=units)
    read = source if isinstance(source, Mapping) else open_workbook(Path(source))
    return run_job(read, book, options)
