"""Reads what a request carries: options, a draft, files and a language.

A request holds all that its answer needs, so the server remembers no workbook.
"""

import re
from typing import TypeVar

from flask import request
from pydantic import BaseModel, ConfigDict, NonNegativeInt, ValidationError
from werkzeug.exceptions import BadRequest

from triboreport.common.files import File
from triboreport.common.wording import LANGUAGES
from triboreport.workbook.editing.draft import Draft


class _Options(BaseModel):
    model_config = ConfigDict(extra="forbid")

    case: NonNegativeInt | None = None
    """None for the worst."""
    style: str | None = None
    length: str | None = None


class WorkbookRequest(_Options):
    """About an uploaded workbook, some of whose cells are changed."""

    methods: list[str] = []
    """In place of the workbook's own."""
    changes: dict[str, str] = {}
    """The new text of each changed cell."""


class DraftRequest(_Options):
    """About a draft. The file that it was read from comes with it as long as that is kept."""

    draft: Draft
    rewrite: bool = False
    """The user has agreed to a new workbook. The file then serves only for its formulas."""
    part: str = ""
    """The part of a machine, such as a shaft, whose drawings are wanted."""
    ref: str = ""
    """The JSON pointer of the record's item, or of the row, that is asked about."""
    name: str = ""
    """The input to solve for."""
    unit: str = ""
    """The unit of that input's field."""
    check: str = ""
    """The failing check beside which the solution was asked for."""


class PasteRequest(_Options):
    """About rows that are pasted into a table."""

    table: str
    columns: list[str]
    further_columns: list[str] = []
    """Those that it may be given. Only their exact names and labels count."""
    rows: list[list[str]]


_Request = TypeVar("_Request", bound=_Options)


def read_request(kind: type[_Request]) -> _Request:
    """Return the JSON of the form's field `order`, checked."""
    try:
        return kind.model_validate_json(request.form.get("order", "{}"))
    except ValidationError as error:
        raise BadRequest from error


def read_language(default: str | None) -> str:
    """Return the language chosen on the page, else the server's, else the browser's."""
    wishes = [request.args.get("lang"), default]
    for tag in request.accept_languages.values():
        wishes.append(tag.partition("-")[0].lower())
    for wish in wishes:
        if wish and wish in LANGUAGES:
            return wish
    return LANGUAGES[0]


def read_upload(field: str = "file") -> File:
    """Return an uploaded file."""
    upload = request.files[field]
    return File(plain_file_name(upload.filename or ""), upload.read())


def plain_file_name(name: str) -> str:
    """Return a file's name without its folders and control characters."""
    name = re.split(r"[/\\]", name)[-1]
    return re.sub(r"[\x00-\x1f\x7f]", " ", name).strip() or "workbook"
