"""Makes the forms to fill in from the rules."""

from collections.abc import Iterable

from triboreport.forms.contents import blank_contents
from triboreport.forms.page import write_form
from triboreport.rulebook.book import Rulebook


def blank_form(book: Rulebook, methods: Iterable[str], language: str = "en") -> bytes:
    """Return an .xlsx that asks for these methods' inputs, and once filled needs no options."""
    return write_form(book, blank_contents(book, methods, language))
