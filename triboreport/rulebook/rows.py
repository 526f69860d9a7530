"""Which of the chosen methods run at the rows of which tables, and what the rows may give them."""

from collections.abc import Sequence

from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import input_column
from triboreport.rulebook.cycles import closure
from triboreport.rulebook.methods import chosen_for_each, reachable, supplied_by_rows
from triboreport.rulebook.schema import ForEach


def outermost(book: Rulebook, methods: Sequence[str]) -> list[str]:
    """Return those of the chosen methods that run at no rows of the others."""
    at_rows = set()
    for for_each in chosen_for_each(book, methods):
        at_rows.update(for_each.methods)
    return [method for method in methods if method not in at_rows]


def methods_within(book: Rulebook, methods: Sequence[str], outer: Sequence[str]) -> list[str]:
    """Return the `outer` methods, with all the chosen ones that run at their rows at any depth."""

    def at_rows(host: str) -> list[str]:
        found = []
        for for_each in chosen_for_each(book, methods, [host]):
            found += for_each.methods
        return found

    within = closure(outer, at_rows)
    return [method for method in methods if method in within]


def columns_for(book: Rulebook, methods: Sequence[str], table: str) -> dict[str, str]:
    """Return each single quantity that may be typed in a table's rows, with its column."""
    supplied, columns = supplied_by_rows(book, methods), {}
    for for_each in chosen_for_each(book, methods):  # a row may still have its own value
        supplied -= set(for_each.forbid) - set(for_each.supply)
    own = [each for each in chosen_for_each(book, methods) if each.table == table]
    for for_each in own:  # such as a shaft's speed, which one value for all may still set
        supplied.update(
            n for n, source in for_each.supply.items() if not book.quantities[source].optional
        )
    for for_each in own:
        for name in reachable(book, methods_within(book, methods, for_each.methods)):
            if name not in book.table_of and name not in supplied:
                columns[name] = input_column(table, name)
    for for_each in own:
        columns |= _typed_sources(book, for_each)
    return columns


def _typed_sources(book: Rulebook, for_each: ForEach) -> dict[str, str]:
    sources = {}
    for name, source in for_each.supply.items():
        quantity = book.quantities[source]
        if (
            name not in book.table_of
            and quantity.table == for_each.table
            and (quantity.input or source not in book.steps)
        ):
            sources[name] = source
    return sources
