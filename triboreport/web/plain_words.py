"""Words the program's messages for people who know labels and fields, but no names or cells."""

import re
from collections.abc import Mapping
from typing import Any

from triboreport.common.user_text import isolated
from triboreport.common.wording import Message, Text, translate
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import column_of, declared_name
from triboreport.web.nodes import Node

_QUOTED_OR_NAME = re.compile(
    r"“[^”]*”|«[^»]*»|(?<![\w./-])[a-z][a-z0-9]*(?:_[a-z0-9]+)+(?![\w/-]|\.\w)"
)
_IN_BRACKETS = re.compile(r" \(([a-z][\w.]*)(?:\[\d+\])?\)")
_NAMING_PARAMETERS = ("name", "names", "source")


def plain_label(label: Text, language: str) -> str:
    """Return a rule file's label without the marks of its symbols."""
    return re.sub(r"[${}]", "", translate(label, language))


class Labels:
    """Puts labels in place of the names of quantities."""

    def __init__(self, book: Rulebook, language: str) -> None:
        self.book, self.language = book, language

    def of(self, name: str) -> str:
        """Return the label of a quantity, or of one cell of a column; any other text as it is."""
        column = column_of(name)
        if declared_name(name) not in self.book.quantities:
            return name
        return (
            plain_label(self.book.quantities[declared_name(name)].label, self.language)
            + name[len(column) :]
        )

    def message(self, message: Message) -> str:
        """Return a message's text with no name in it."""
        return self.text(self._labelled(message).text(self.language))

    def text(self, text: str) -> str:
        """Return a text with labels for the names that are surely no ordinary words."""

        def bracketed(found: re.Match[str]) -> str:
            return "" if declared_name(found[1]) in self.book.quantities else found[0]

        def named(found: re.Match[str]) -> str:
            return self._quoted(found[0])

        return isolated(_QUOTED_OR_NAME.sub(named, _IN_BRACKETS.sub(bracketed, text)))

    def _quoted(self, name: str) -> str:
        label = self.of(name)
        return name if label == name else Message("web.quoted", text=label).text(self.language)

    def _labelled(self, message: Message) -> Message:
        parameters = dict(message.parameters)
        for key, value in parameters.items():
            if isinstance(value, Message):
                parameters[key] = self._labelled(value)
            elif key in _NAMING_PARAMETERS and "label" not in parameters:
                names = value if isinstance(value, list | tuple) else [value]
                parameters[key] = [self._quoted(n) if isinstance(n, str) else n for n in names]
        return Message(message.key, **parameters)


class FieldLinks:
    """Puts the page's fields in place of the cells of a workbook that the user has not seen."""

    def __init__(self, cells: Mapping[str, str]) -> None:
        self._paths = {address: path for path, address in cells.items()}
        sheets = sorted({address.rpartition("!")[0] for address in self._paths}, key=len)
        names = "|".join(map(re.escape, reversed(sheets))) or "(?!)"
        self._address = re.compile(rf"((?:{names})![A-Z]+[0-9]+)(?::[A-Z]+[0-9]+)?")

    def split(self, text: str) -> list[Node]:
        """Return a text as nodes, with a `field` for each cell. A range goes by its first cell."""
        parts: list[Node] = []
        for index, part in enumerate(self._address.split(text)):
            if index % 2 and part in self._paths:
                parts.append({"look": "field", "path": self._paths[part], "content": []})
            elif part:
                parts.append(part.rpartition("!")[0] if index % 2 else part)
        return parts


def reworded(answer: Any, labels: Labels, links: FieldLinks) -> Any:
    """Return a part of an answer with labels and fields in the texts of its nodes."""
    if isinstance(answer, dict):
        kept = ("uses", "roots")
        return {k: v if k in kept else reworded(v, labels, links) for k, v in answer.items()}
    if not isinstance(answer, list):
        return answer
    parts = []
    for each in answer:
        if isinstance(each, str):
            parts += links.split(labels.text(each))
        else:
            parts.append(reworded(each, labels, links))
    return parts
