"""The errors that a user can meet. Every package raises them; the commands and the page show them.

Each says where the problem is, what is wrong and what to do.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from triboreport.common.wording import Message


@dataclass(frozen=True)
class Problem:
    """One error or warning, and its place."""

    message: Message
    place: str = ""
    """A cell (`Inputs!B4`), a file and line (`bolt.yaml:12`), a path or an option."""

    def text(self, language: str) -> str:
        """Return the place and the message on one line."""
        message = self.message.text(language)
        return f"{self.place}: {message}" if self.place else message


class TriboreportError(Exception):
    """All the problems found in one go."""

    def __init__(self, problems: Iterable[Problem], language: str | None = None) -> None:
        self.problems = tuple(problems)
        self.language = language  # the workbook's own, where it is known
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.text(self.language or "en") for problem in self.problems)


class InputError(TriboreportError):
    """Bad input, rules or usage. Nothing has been written."""


class MachineError(TriboreportError):
    """The machine is at fault: a full disk, a locked file, a missing system library."""


def input_error(key: str, place: str = "", /, **parameters: object) -> InputError:
    """Return an error with one problem, whose text is the wording's `key`."""
    return InputError([Problem(Message(key, **parameters), place)])
