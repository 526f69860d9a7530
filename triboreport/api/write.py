"""Writes a record's reports."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeVar

from triboreport.api.calculate import Record, calculation_of
from triboreport.common.errors import MachineError, input_error
from triboreport.common.files import Content, has_content, write_files
from triboreport.common.report_options import DEFAULT_LENGTHS, FORMATS, STYLES, USUAL_FORMATS
from triboreport.common.wording import LANGUAGES, own_wording
from triboreport.record.types import Presentation, RecordData
from triboreport.report.writers.appearance import Appearance, read_appearance

if TYPE_CHECKING:
    from triboreport.report.writers.markup import Pages

PathLike = str | os.PathLike[str]
_Choice = TypeVar("_Choice", bound=str)
_SIGNATURE = re.compile(rb"/ByteRange\s*\[\s*0\s")
"""A signature lists the bytes that it covers, and is never packed."""
_LENGTHS: tuple[Literal["compact", "full", "summary"], ...] = ("compact", "full", "summary")


def one_of(option: str, value: str, known: Iterable[_Choice]) -> _Choice:
    """Return the known choice that the value spells in any letter case, or refuse it."""
    for choice in known:
        if choice == value.strip().lower():
            return choice
    raise input_error("output.unknown_choice", option, value=value, known=list(known))


def chosen_formats(formats: str | Iterable[str], option: str = "formats") -> list[str]:
    """Return each format once, from names that may be joined by commas."""
    texts = [formats] if isinstance(formats, str) else formats
    names = ",".join(texts).split(",")
    return list(dict.fromkeys(one_of(option, name, FORMATS) for name in names))


@dataclass(frozen=True)
class _RecordRenderer:
    """The formats that need only the record. Writers are imported as they are needed."""

    data: RecordData
    appearance: Appearance

    def _laid_out(self, unfolds: bool) -> "Pages":
        from triboreport.report.compose import compose
        from triboreport.report.writers.markup import Pages

        return Pages(compose(self.data, unfolds), self.appearance)

    @cached_property
    def _pages(self) -> "Pages":
        return self._laid_out(unfolds=False)

    def render(self, format_name: str) -> bytes:
        with own_wording(self.appearance.wording):
            match format_name:
                case "pdf":
                    from triboreport.report.writers import pdf

                    return pdf.render(self._pages, self.data)
                case "html":
                    from triboreport.report.writers import html

                    return html.render(self._laid_out(unfolds=True), self.data)
                case "docx":
                    from triboreport.report.writers import docx

                    return docx.render(self._pages.document, self.appearance)
                case "xlsx":
                    from triboreport.report.writers import xlsx

                    return xlsx.render(self.data, self.appearance)
        from triboreport.report.writers import json

        return json.render(self.data)

    def in_pieces(self, format_name: str) -> Content:
        """Return the JSON or HTML file of a large record, which is never held whole."""
        from triboreport.report.writers import html, json

        if format_name == "json":
            return json.large_record(self.data)
        with own_wording(self.appearance.wording):
            return html.in_pieces(self._pages, self.data)


def render_record(data: RecordData, format_name: str, appearance: Appearance) -> bytes:
    """Return the file that `write` makes of this record, in any format but CSV."""
    return _RecordRenderer(data, appearance).render(format_name)


@dataclass(frozen=True)
class ReportRenderer:
    """A calculation in one language, style and length. What is None is the workbook's or usual."""

    record: Record
    language: str | None = None
    style: str | None = None
    length: str | None = None
    appearance: Appearance = Appearance()  # noqa: RUF009 (it is frozen)
    on_rows: Callable[[int, int], None] | None = None
    """Told how many rows of a long table are written, and of how many."""

    @cached_property
    def presentation(self) -> Presentation:
        """Return the language, style and length, checked."""
        inputs = calculation_of(self.record).inputs
        style = one_of("style", self.style or inputs.style or STYLES[0], STYLES)
        return {
            "language": one_of("lang", self.language or inputs.language or "en", LANGUAGES),
            "style": style,
            "length": one_of("length", self.length or DEFAULT_LENGTHS[style], _LENGTHS),
        }

    @cached_property
    def data(self) -> RecordData:
        """Return the record with this presentation."""
        return {**self.record.to_dict(), "presentation": self.presentation}

    @cached_property
    def _renderer(self) -> _RecordRenderer:
        return _RecordRenderer(self.data, self.appearance)

    def file_name(self, format_name: str) -> str:
        """Return the workbook's name with the format's ending."""
        file = calculation_of(self.record).inputs.file
        return (Path(file.name).stem if file else "report") + FORMATS[format_name]

    def render(self, format_name: str) -> Content:
        """Return a file's bytes, or for CSV and a large record its pieces."""
        if format_name == "csv":
            from triboreport.api.results_csv import results_csv

            language = self.presentation["language"]
            return results_csv(calculation_of(self.record), language, self.on_rows)
        if format_name in ("json", "html") and self.data.get("is_large"):
            return self._renderer.in_pieces(format_name)
        return self._renderer.render(format_name)


def save(
    renderer: ReportRenderer, folder: Path, formats: Sequence[str]
) -> tuple[list[Path], MachineError | None]:
    """Return the files written, and what kept a format from being made while the others were."""
    workbook = calculation_of(renderer.record).inputs.file
    contents: dict[Path, Content] = {}
    fault = None
    for name in formats:
        path = folder / renderer.file_name(name)
        # A CSV or a workbook under another ending may bear the very name of a report.
        if workbook and path.name == workbook.name and has_content(path, workbook.content):
            raise input_error("output.is_input", str(path))
        if name == "pdf" and _is_signed(path):
            raise input_error("audit.is_signed", str(path))
        try:
            contents[path] = renderer.render(name)
        except MachineError as error:
            fault = error
    write_files(contents)
    return list(contents), fault


def _is_signed(path: Path) -> bool:
    try:
        return bool(_SIGNATURE.search(path.read_bytes()))
    except OSError:  # there is no such file, or the attempt to write will name the fault
        return False


def write(
    record: Record,
    folder: PathLike = "reports",
    formats: str | Iterable[str] = USUAL_FORMATS,
    *,
    lang: str | None = None,
    style: str | None = None,
    length: str | None = None,
    logo: PathLike | None = None,
    templates: PathLike | None = None,
) -> list[Path]:
    """Write the reports of a record into a folder, and return their paths.

    The language and style are the workbook's unless given. The length is `compact` for `iso` and
    `full` for `gost` unless given. Where PDF cannot be made on this
    machine, the other formats are written and `MachineError` is raised.
    """
    appearance = read_appearance(
        Path(templates) if templates else None, Path(logo) if logo else None
    )
    renderer = ReportRenderer(record, lang, style, length, appearance)
    written, fault = save(renderer, Path(folder), chosen_formats(formats))
    if fault:
        raise fault
    return written
