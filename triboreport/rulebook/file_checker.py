"""The checks of names and dimensions that every part of a rule file needs.

Its methods raise `InputError`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.formula import tree
from triboreport.formula.dimensions import (
    Kind,
    KindChecker,
    Signature,
    check_scales,
    dimension_name,
    kind_in,
)
from triboreport.formula.units import same_dimension
from triboreport.rulebook.book import LoadedFile, Rulebook, nearest
from triboreport.rulebook.citations import Citation

MAX_PROBLEMS = 100
_MAX_HINTS = 20
"""Each suggestion of a name costs a search through all names."""


class TooManyProblemsError(Exception):
    pass


@dataclass
class FileChecker:
    book: Rulebook
    file: LoadedFile
    problems: list[Problem]

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Record an error at this place of the file, and let the checking go on."""
        try:
            yield
        except InputError as error:
            place = self.file.parsed.place(path)
            self.problems += [Problem(problem.message, place) for problem in error.problems]
            if len(self.problems) >= MAX_PROBLEMS:
                raise TooManyProblemsError from error

    @contextmanager
    def dispensable(self) -> Iterator[None]:
        """Enclose the parts of a shipped file that a calculation can do without.

        A report does not carry the files that only these parts name.
        """
        needs, count = set(self.file.needs), len(self.problems)
        yield
        if self.file.shipped:
            self.file.needs = needs
            if self.book.is_partial:
                del self.problems[count:]

    def known(self, section: str, *names: str | None) -> None:
        """Check that the names are defined, and note the files that define them as needed."""
        for name in filter(None, names):
            if (section, name) not in self.book.defined_in:
                hints = len(self.problems) < _MAX_HINTS
                hint = nearest(name, getattr(self.book, section)) if hints else ""
                raise input_error("rules.unknown_name", name=name, section=section, nearest=hint)
            self.file.needs.add(self.book.defined_in[section, name])
            if section == "quantities" and name in self.book.steps:
                self.file.needs.add(self.book.defined_in["steps", name])

    def lookup(self, name: str) -> Kind:
        """Return the kind of a quantity."""
        self.known("quantities", name)
        return self.book.quantities[name].kind

    def kinds(self, **local: Kind) -> KindChecker:
        """Return the checker of formulas, which knows some local names beside the quantities."""
        return KindChecker(lambda name: local.get(name) or self.lookup(name), self._signature)

    def _signature(self, name: str) -> Signature:
        self.known("lookups", name)
        self.known("quantities", *(argument.quantity for argument in self.book.lookups[name].by))
        return _signature(self.book, name)

    def fits(self, formula: tree.Node, wanted: Kind, /, **local: Kind) -> None:
        """Check that a formula gives what is wanted."""
        kinds = self.kinds(**local)
        is_text = wanted.choices or wanted.row_of
        self.agrees(kinds.kind(formula) if is_text else kinds.number(formula), wanted)

    def agrees(self, kind: Kind, wanted: Kind) -> None:
        """Check that a value of one kind can stand where another is wanted."""
        if kind.table not in (None, wanted.table):
            raise input_error("rules.column_for_value", table=kind.table)
        if wanted.choices and not kind.choices:
            raise input_error("rules.wants_one_of", known=[f'"{word}"' for word in wanted.choices])
        for word in kind.choices:
            if word not in wanted.choices:
                raise input_error("formula.unknown_choice", word=word, known=wanted.choices)
        if kind.row_of != wanted.row_of:
            raise input_error("rules.wants_row", table=wanted.row_of or kind.row_of)
        got, needed = kind.dimension, wanted.dimension
        if got is not None and needed is not None and not same_dimension(got, needed):
            names = {"got": dimension_name(got), "wanted": dimension_name(needed)}
            raise input_error("rules.wrong_dimension", **names)
        if got is None and wanted.temperatures:
            raise input_error("formula.bare_zero")
        check_scales([kind, wanted])

    def passes_on(self, kind: Kind, wanted: Kind) -> None:
        """Check that a value can be handed on as it is, with no formula to hold a 2π."""
        self.agrees(kind, wanted)
        if (kind.angle == "radians") != (wanted.angle == "radians"):
            raise input_error("formula.turns_and_radians")

    def condition(self, condition: tree.Condition | None, table: str | None = None) -> None:
        """Check a condition that is tested once, or in each row of `table`."""
        if condition:
            self.agrees(Kind(None, self.kinds().condition(condition).table), Kind(None, table))

    def single_numbers(self, *names: str) -> None:
        """Check that the quantities are neither columns nor choices."""
        for name in names:
            if self.lookup(name).table or self.book.quantities[name].is_text:
                raise input_error("rules.not_single", name=name)

    def same_table(self, column: str, other: Kind) -> None:
        """Check that a typed table's column is passed to or from another of that table."""
        table = self.lookup(column).table
        if other.table != table or table in self.book.derived_tables:
            raise input_error("rules.same_table", name=column, table=table)

    def citations(self, citations: list[Citation] | None) -> None:
        """Check that the cited sources and errata are defined."""
        for citation in citations or ():
            self.known("sources", citation.ref)
            self.known("errata", citation.erratum)


def kind_of(book: Rulebook, node: tree.Tree) -> Kind:
    """Return the kind of a checked formula, or of both sides of a checked comparison."""
    kinds = KindChecker(lambda name: book.quantities[name].kind, partial(_signature, book))
    return kinds.condition(node) if isinstance(node, tree.Condition) else kinds.kind(node)


def _signature(book: Rulebook, name: str) -> Signature:
    lookup = book.lookups[name]
    arguments = [book.quantities[argument.quantity].kind for argument in lookup.by]
    result = kind_in(lookup.unit) if lookup.values else replace(arguments[0], table=None)
    return Signature(arguments, result)
