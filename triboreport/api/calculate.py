"""From a workbook and options to a record: the one road that every way in takes."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.engine.calculation import Calculation
from triboreport.engine.frame import to_frame
from triboreport.engine.recording import make_record
from triboreport.record.reading import fingerprint
from triboreport.record.types import Options, RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import load_rules
from triboreport.studies import requests
from triboreport.studies.survey import Survey, survey
from triboreport.workbook import open_workbook, read_inputs

if TYPE_CHECKING:
    import pandas

Source = File | Mapping[str, object]


@dataclass(frozen=True, repr=False)
class Record:
    """A finished calculation. Its plain data is made on first use, so that batches stay fast."""

    _calculation: Calculation
    _options: Options
    _survey: Survey

    @property
    def verdict(self) -> str:
        """`pass`, `fail`, or `unchecked` where no check was assessed."""
        return self._calculation.verdict

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each case, and a column for each quantity and check."""
        return to_frame(self._calculation)

    def to_dict(self) -> RecordData:
        """The record as the JSON file holds it."""
        return self._data

    @cached_property
    def _data(self) -> RecordData:
        record = make_record(self._calculation, self._options)
        self._survey.add_findings(record, self._calculation)
        record["fingerprint"] = fingerprint(record)
        return record


def calculation_of(record: Record) -> Calculation:
    """The arrays behind a record; not for use outside the package."""
    return record._calculation


def make_options(
    methods: Iterable[str] = (),
    settings: Mapping[str, str] | None = None,
    language: str | None = None,
) -> Options:
    return {"methods": list(methods), "set": dict(settings or {}), "input_language": language}


def run_job(source: Source, book: Rulebook, options: Options) -> Record:
    methods, studies = options["methods"], options.get("studies", {})
    assumed = []
    if asked := studies.get("solve"):
        # The workbook need not give this input, so it is known before the workbook's methods are.
        known = book.choose(methods or book.methods)
        assumed = [requests.varied_name(asked["name"], book, known, "--for")]
    inputs = read_inputs(source, book, methods, options["set"], options["input_language"], assumed)
    language = inputs.language or options["input_language"]
    try:
        if texts := studies.get("sweeps"):
            sweeps = (requests.read_sweep(text, book, inputs.methods, language) for text in texts)
            inputs = replace(inputs, sweeps=tuple(sweeps))
        unknown = requests.read_unknown(assumed[0], asked, book, language) if asked else None
        settled = survey(book, inputs, unknown)
    except InputError as error:
        error.language = inputs.language
        raise
    return Record(settled.calculate(book), options, settled)


def calculate(
    source: str | os.PathLike[str] | Mapping[str, object],
    methods: str | Iterable[str] | None = None,
    rules: str | os.PathLike[str] | None = None,
) -> Record:
    """Take a workbook, or a mapping of names to values, through the methods.

    A value is a text such as `"420 N*m"`, a number, a pint quantity or `(array, "unit")`.
    `rules` is a folder of your own rule files. Bad input raises `InputError`.
    """
    book = load_rules(None if rules is None else Path(rules))
    options = make_options([methods] if isinstance(methods, str) else methods or ())
    read = source if isinstance(source, Mapping) else open_workbook(Path(source))
    return run_job(read, book, options)
