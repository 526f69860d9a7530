"""Knows which inputs may be columns of a table, and which columns are keys to another table."""

from functools import cached_property

from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.methods import chosen_for_each, supplied_by_rows
from triboreport.rulebook.rows import columns_for
from triboreport.workbook.sheet import Cell, text_of
from triboreport.workbook.words import fold


class RowInputs:
    """What the rules say of the rows of their tables, for the chosen methods."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.methods: tuple[str, ...] = ()
        """The chosen methods; none until they are known."""

    @cached_property
    def all_keys(self) -> dict[str, str]:
        """Return the key columns of all methods, each with the table whose rows it names."""
        return self._keys(tuple(self.book.methods))

    @property
    def chosen_keys(self) -> dict[str, str]:
        """Return the same, of the chosen methods."""
        return self._keys(self.methods)

    def _keys(self, methods: tuple[str, ...]) -> dict[str, str]:
        keys: dict[str, str] = {}
        for for_each in chosen_for_each(self.book, methods):
            keys |= dict.fromkeys(for_each.split, for_each.table)
        return keys

    def keys_headed(self, heading: Cell) -> list[str]:
        """Return the key columns that have this heading for their name, label or alias."""
        word = fold(text_of(heading).rpartition("\n")[2].removesuffix("[-]"))
        keys = []
        for name in self.all_keys:
            quantity = self.book.quantities[name]
            if word in map(fold, (name, *quantity.aliases, *quantity.label.values())):
                keys.append(name)
        return keys

    def methods_with_key(self, key: str) -> list[str]:
        """Return the methods that split a table by this column."""
        methods = []
        for method in self.book.methods:
            if any(key in for_each.split for for_each in self.book.for_each[method]):
                methods.append(method)
        return methods

    def tables_around(self, table: str) -> list[str]:
        """Return the tables whose rows this table's rows belong to."""
        return [each for key, each in self.chosen_keys.items() if self.book.table_of[key] == table]

    def typed_columns(self, table: str) -> list[str]:
        """Return the declared columns of a table that no step computes."""
        quantities = self.book.quantities.items()
        return [n for n, each in quantities if each.table == table and n not in self.book.steps]

    def inputs_of_rows(self, table: str, chosen: bool = False) -> dict[str, str]:
        """Return by input the column that gives it in a table: of all methods, or the `chosen`."""
        methods = self.methods if chosen else tuple(self.book.methods)
        key = ("inputs of rows", methods, table)
        return self.book.remembered(key, lambda: columns_for(self.book, methods, table))

    def column_for(self, name: str, table: str) -> str | None:
        """Return the column in which a table's rows give a quantity, if they may.

        An input of a method that is not chosen has one too, and is later listed as unused.
        """
        if self.book.table_of.get(name) == table:
            return name
        return self.inputs_of_rows(table, True).get(name) or self.inputs_of_rows(table).get(name)

    def only_column_for(self, name: str) -> str | None:
        """Return the column for a quantity that no single value may give with these methods."""
        if name in self.book.table_of:
            return name
        if name in supplied_by_rows(self.book, self.methods):
            for for_each in chosen_for_each(self.book, self.methods):
                column = self.inputs_of_rows(for_each.table, True).get(name)
                if column:
                    return column
        return None
