"""The problems and warnings of one reading, gathered so that all are told at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from triboreport.common.errors import InputError, Problem
from triboreport.common.wording import Message

MAX_PROBLEMS = 100
_MAX_WARNINGS = 30


@contextmanager
def placed(place: str) -> Iterator[None]:
    """Gives a place to the problems raised inside that have none."""
    try:
        yield
    except InputError as error:
        problems = (Problem(each.message, each.place or place) for each in error.problems)
        raise InputError(problems) from error


@dataclass
class ProblemLog:
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    refused: set[str] = field(default_factory=set)
    """Quantities with a problem of their own, which are not reported as missing too."""

    @property
    def is_full(self) -> bool:
        return len(self.problems) > MAX_PROBLEMS

    def refuse(self, key: str, place: str, /, **parameters: object) -> None:
        self.problems.append(Problem(Message(f"workbook.{key}", **parameters), place))

    def warn(self, key: str, place: str, /, **parameters: object) -> None:
        self.warnings.append(Problem(Message(f"workbook.{key}", **parameters), place))

    @contextmanager
    def at(self, place: str, *names: str) -> Iterator[None]:
        """Notes a refusal raised inside, as one of these quantities, and carries on."""
        try:
            with placed(place):
                yield
        except InputError as error:
            self.problems += error.problems
            self.refused.update(names)

    def raise_problems(self, language: str | None) -> None:
        if self.problems:
            more = [Problem(Message("workbook.more_problems"))] if self.is_full else []
            raise InputError([*self.problems[:MAX_PROBLEMS], *more], language)

    def listed_warnings(self) -> tuple[Problem, ...]:
        count = len(self.warnings) - _MAX_WARNINGS
        more = [Problem(Message("workbook.more_warnings", count=count))] if count > 0 else []
        return (*self.warnings[:_MAX_WARNINGS], *more)
