"""Forms to fill in, made from the rules."""

from collections.abc import Iterable

from triboreport.rulebook.book import Rulebook
from triboreport.workbook.form.contents import blank_contents
from triboreport.workbook.form.page import write_form


def blank_form(book: Rulebook, methods: Iterable[str], language: str = "en") -> bytes:
    """An .xlsx that asks for the inputs of these methods, and runs with no options once filled."""
    return write_form(book, blank_contents(book, methods, language))
