"""Checks the keys of a method's file that shape the report."""

from triboreport.common.errors import input_error
from triboreport.common.wording import placeholders
from triboreport.formula.tree import Comparison, Name
from triboreport.rulebook.chapters import Item
from triboreport.rulebook.file_checker import FileChecker
from triboreport.rulebook.schema import Check, Method


def check_chapter(checker: FileChecker, method: Method) -> None:
    """Give the checker each mistake, with its place."""
    with checker.dispensable():
        with checker.at("method", "differs_because"):
            checker.single_numbers(*placeholders(method.differs_because or {}))
        for name, check in checker.file.rules.checks.items():
            with checker.at("checks", name, "printed_as"):
                _check_printed_as(checker, check)
        for number, part in enumerate(method.chapter):
            with checker.at("method", "chapter", number):
                checker.known("tables", part.rows, part.each_row)
                checker.single_numbers(*placeholders(part.text or {}))
            for index, item in enumerate(part.show):
                with checker.at("method", "chapter", number, "show", index):
                    _check_item(checker, method, item)


def _check_printed_as(checker: FileChecker, check: Check) -> None:
    match check.printed_as:
        case None:
            return
        case Comparison(Name(left), operator, Name(right)) if operator == check.comparison.operator:
            checker.single_numbers(left, right)
            checker.condition(check.printed_as)
            return
    raise input_error("output.printed_as_form", sign=check.comparison.operator)


def _check_item(checker: FileChecker, method: Method, item: Item) -> None:
    checker.known("quantities", item.quantity)
    checker.known("checks", item.check)
    tables = {checker.lookup(name).table for name in item.columns}
    if len(tables) > 1 or None in tables:
        raise input_error("output.columns_of_one_table")
    figures = checker.file.rules.figures
    if item.figure and item.figure not in figures:
        raise input_error("output.no_such_figure", name=item.figure, known=list(figures) or "—")
    sketch = checker.book.sketches.get(method.sketch or "")
    views = list(sketch.views) if sketch else []
    for view in item.views:
        if view not in views:
            raise input_error("output.no_such_view", name=view, known=views or "—")
