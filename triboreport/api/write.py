"""A record to files."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, cast

from triboreport.api.calculate import Record, calculation_of
from triboreport.common.errors import MachineError, input_error
from triboreport.common.files import Content, holds, write_files
from triboreport.common.report_options import FORMATS, LENGTHS, STYLES, USUAL_FORMATS
from triboreport.common.wording import LANGUAGES
from triboreport.record.types import Presentation, RecordData
from triboreport.report.writers.appearance import Appearance, read_appearance

if TYPE_CHECKING:
    from triboreport.report.writers.markup import Pages

PathLike = str | os.PathLike[str]


def one_of(option: str, value: str, known: Iterable[str]) -> str:
    if value.strip().lower() not in known:
        raise input_error("output.unknown_choice", option, value=value, known=list(known))
    return value.strip().lower()


def chosen_formats(formats: str | Iterable[str], option: str = "formats") -> list[str]:
    texts = [formats] if isinstance(formats, str) else formats
    names = [name for text in texts for name in text.split(",")] or [""]
    return list(dict.fromkeys(one_of(option, name, FORMATS) for name in names))


@dataclass(frozen=True)
class ReportRenderer:
    """A record in one language, style and length. Writers are imported as they are needed."""

    record: Record
    language: str | None = None
    style: str | None = None
    length: str = "full"
    appearance: Appearance = Appearance()  # noqa: RUF009 (it is frozen)
    on_rows: Callable[[int, int], None] | None = None
    """Told how many rows of a long table are written, and of how many."""

    @cached_property
    def presentation(self) -> Presentation:
        inputs = calculation_of(self.record).inputs
        chosen = {
            "language": one_of("lang", self.language or inputs.language or "en", LANGUAGES),
            "style": one_of("style", self.style or inputs.style or STYLES[0], STYLES),
            "length": one_of("length", self.length, LENGTHS),
        }
        return cast(Presentation, chosen)

    @cached_property
    def data(self) -> RecordData:
        return {**self.record.to_dict(), "presentation": self.presentation}

    @cached_property
    def _pages(self) -> "Pages":
        from triboreport.report.compose import compose
        from triboreport.report.writers.markup import Pages

        return Pages(compose(self.data), self.appearance)

    def file_name(self, format_name: str) -> str:
        file = calculation_of(self.record).inputs.file
        return (Path(file.name).stem if file else "report") + FORMATS[format_name]

    def render(self, format_name: str) -> Content:
        match format_name:
            case "pdf":
                from triboreport.report.writers import pdf

                return pdf.render(self._pages, self.data)
            case "html":
                from triboreport.report.writers import html

                return html.render(self._pages, self.data)
            case "docx":
                from triboreport.report.writers import docx

                return docx.render(self._pages.document, self.appearance.logo)
            case "xlsx":
                from triboreport.report.writers import xlsx

                return xlsx.render(self.data)
            case "csv":
                from triboreport.api.results_csv import results_csv

                language = self.presentation["language"]
                return results_csv(calculation_of(self.record), language, self.on_rows)
        from triboreport.report.writers import json

        return json.render(self.data)


def save(
    renderer: ReportRenderer, folder: Path, formats: Sequence[str]
) -> tuple[list[Path], MachineError | None]:
    """The files written, and what kept a format from being made while the others were."""
    workbook = calculation_of(renderer.record).inputs.file
    contents: dict[Path, Content] = {}
    fault = None
    for name in formats:
        path = folder / renderer.file_name(name)
        # A CSV or a workbook under another ending may bear the very name of a report.
        if workbook and path.name == workbook.name and holds(path, workbook.content):
            raise input_error("output.is_input", str(path))
        try:
            contents[path] = renderer.render(name)
        except MachineError as error:
            fault = error
    write_files(contents)
    return list(contents), fault


def write(
    record: Record,
    folder: PathLike = "reports",
    formats: str | Iterable[str] = USUAL_FORMATS,
    *,
    lang: str | None = None,
    style: str | None = None,
    length: str = "full",
    logo: PathLike | None = None,
    templates: PathLike | None = None,
) -> list[Path]:
    """Write the reports of a record into a folder, and return their paths.

    The language and style are the workbook's unless given. Where PDF cannot be made on this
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
