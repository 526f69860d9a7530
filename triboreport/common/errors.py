"""The errors a user can meet: each says where, what is wrong and what to do."""

from collections.abc import Iterable
from dataclasses import dataclass

from triboreport.common.wording import Message


@dataclass(frozen=True)
class Problem:
    message: Message
    place: str = ""
    """A cell (`Inputs!B4`), a file and line (`bolt.yaml:12`), a path or an option."""

    def text(self, language: str) -> str:
        said = self.message.text(language)
        return f"{self.place}: {said}" if self.place else said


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
    return InputError([Problem(Message(key, **parameters), place)])
