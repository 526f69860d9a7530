"""How a draft names the kinds of catalogue, such as materials and bearings, and their tables."""

from triboreport.common.wording import Message, Text
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.workbook.editing.draft import MATERIAL, MATERIALS


def kinds(book: Rulebook) -> list[str]:
    """Return the kinds. A user's own quantity of the same name hides one."""
    return [MATERIAL, *(kind for kind in book.catalogue_kinds if kind not in book.quantities)]


def kind_named_by(book: Rulebook, name: str) -> str | None:
    """Return the kind whose rows an input or a column such as `supports.bearing` names, if any."""
    return declared_name(name) if declared_name(name) in kinds(book) else None


def holds_text(book: Rulebook, name: str) -> bool:
    """Return whether an input or a column holds names or choices, and no numbers."""
    return bool(kind_named_by(book, name)) or book.quantities[name].is_text


def table_of_kind(kind: str) -> str:
    """Return the name of the user's own table of a kind."""
    return MATERIALS if kind == MATERIAL else f"@{kind}"


def kind_listed_in(book: Rulebook, table: str) -> str | None:
    """Return the kind whose own table this is, if any."""
    return next((kind for kind in kinds(book) if table_of_kind(kind) == table), None)


def label_of_kind(book: Rulebook, kind: str) -> Text:
    """Return the word for one row of a kind."""
    return (
        Message("form.material").texts() if kind == MATERIAL else book.catalogue_kinds[kind].label
    )
