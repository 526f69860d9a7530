"""What a request asks for. It holds all that is needed, so the server remembers nothing."""

import re

from flask import request
from pydantic import BaseModel, ConfigDict, NonNegativeInt, ValidationError
from werkzeug.exceptions import BadRequest

from triboreport.common.files import File
from triboreport.common.wording import LANGUAGES
from triboreport.workbook.editing import with_values


class Order(BaseModel):
    model_config = ConfigDict(extra="forbid")

    methods: list[str] = []
    """In place of the workbook's own."""
    changes: dict[str, str] = {}
    """The new text of each changed cell."""
    case: NonNegativeInt | None = None
    style: str | None = None
    length: str = "full"


def read_order() -> Order:
    try:
        return Order.model_validate_json(request.form.get("order", "{}"))
    except ValidationError as error:
        raise BadRequest from error


def read_language(default: str | None) -> str:
    """The one chosen on the page, else the server's, else the browser's."""
    browsers = (tag.partition("-")[0].lower() for tag in request.accept_languages.values())
    wishes = (request.args.get("lang"), default, *browsers)
    return next((each for each in wishes if each and each in LANGUAGES), LANGUAGES[0])


def read_upload() -> File:
    upload = request.files["file"]
    name = re.split(r"[/\\]", upload.filename or "")[-1]
    return File(re.sub(r"[\x00-\x1f\x7f]", " ", name).strip() or "workbook", upload.read())


def read_workbook(order: Order) -> File:
    """With the changes in its cells, so that a report made from it can be verified."""
    file = read_upload()
    return with_values(file, order.changes) if order.changes else file
