"""Forms to fill in, made from the rules."""

from collections.abc import Iterable

from triboreport.forms.contents import blank_contents
from triboreport.forms.page import write_form
from triboreport.rulebook.book import Rulebook


def blank_form(book: Rulebook, methods: Iterable[str], language: str = "en") -> bytes:
    """An .xlsx that asks for the inputs of these methods, and runs with no options once filled."""
    return write_form(book, blank_contents(book, methods, language))
