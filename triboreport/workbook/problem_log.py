"""Collects the problems and warnings of one workbook, so that the user gets all of them at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from triboreport.common.errors import InputError, Problem
from triboreport.common.user_text import MAX_NAME_LETTERS
from triboreport.common.wording import Message

MAX_PROBLEMS = 100
_MAX_WARNINGS = 30


@contextmanager
def default_place(place: str) -> Iterator[None]:
    """Give a place to the problems raised inside that have none."""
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
        """Log a problem; `key` is an entry of templates/wording/workbook.yaml."""
        self.problems.append(Problem(Message(f"workbook.{key}", **parameters), place))

    def warn(self, key: str, place: str, /, **parameters: object) -> None:
        """Log a warning; `key` is an entry of templates/wording/workbook.yaml."""
        self.warnings.append(Problem(Message(f"workbook.{key}", **parameters), place))

    def warn_if_long(self, name: str, place: str) -> None:
        """Warn of a name that the report prints shortened."""
        if len(name) > MAX_NAME_LETTERS:
            self.warn("long_name", place, count=len(name), limit=MAX_NAME_LETTERS)

    @contextmanager
    def at(self, place: str, *names: str) -> Iterator[None]:
        """Log an `InputError` raised inside, mark these quantities as refused, and carry on."""
        try:
            with default_place(place):
                yield
        except InputError as error:
            self.problems += error.problems
            self.refused.update(names)

    def raise_problems(self, language: str | None) -> None:
        """Raise one `InputError` with the logged problems, if there are any."""
        # A cell that is refused for its look, such as 28¹, need not be called no number as well.
        looks = [each for each in self.problems if each.message.key.startswith("cells.")]
        refused_looks = {each.place for each in looks}
        distinct = {}
        for problem in self.problems[:MAX_PROBLEMS]:
            if not (problem.place in refused_looks and problem.message.key == "workbook.about"):
                distinct[problem.place, problem.text("en")] = problem
        listed = list(distinct.values())
        if self.is_full:
            listed.append(Problem(Message("workbook.more_problems")))
        if listed:
            raise InputError(listed, language)

    def listed_warnings(self) -> tuple[Problem, ...]:
        """Return the first warnings, and one that counts the rest."""
        listed = self.warnings[:_MAX_WARNINGS]
        count = len(self.warnings) - _MAX_WARNINGS
        if count > 0:
            listed.append(Problem(Message("workbook.more_warnings", count=count)))
        return tuple(listed)
