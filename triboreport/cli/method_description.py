"""Prints what a method needs, gives and checks."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from triboreport.cli.terminal import echo, print_table
from triboreport.common.wording import Text, say, symbol_parts, translate, unit_text
from triboreport.formula.unparse import unparse
from triboreport.report import maths
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import Graph
from triboreport.rulebook.methods import checks_of, needed_by, reachable


@dataclass(frozen=True)
class MethodDescription:
    book: Rulebook
    method_id: str
    language: str

    def print(self) -> None:
        """Print the whole description to the standard output."""
        book, method = self.book, self.book.methods[self.method_id]
        echo(f"{self._plain(method.title)}\n{self._plain(method.purpose)}")
        for assumption in method.assumptions:
            echo(f"- {self._plain(assumption)}")
        lacking = Graph(book, ()).lacking(needed_by(book, self.method_id), method.asks)
        needed = [name for name in lacking if not book.quantities[name].default]
        used = reachable(book, [self.method_id])
        for for_each in book.rules_of(self.method_id).for_each:
            used += for_each.mentions
        optional = []
        for name in dict.fromkeys(used):
            is_typed = name not in book.steps or book.quantities[name].input
            if is_typed and name not in needed:
                optional.append(name)
        self._print_quantities("needed", needed)
        self._print_quantities("optional", optional)
        self._print_quantities("results", method.results)
        self._print_checks()
        self._print_methods_at_rows()
        for name, catalogue in book.catalogues.items():
            if set(catalogue.columns) & set(used):
                label, rows = self._plain(catalogue.label), list(catalogue.rows)
                echo("\n" + self._say("catalogue", name=name, label=label, rows=rows))

    def _say(self, key: str, **parameters: object) -> str:
        return say(f"terminal.{key}", self.language, **parameters)

    def _plain(self, text: Text) -> str:
        """Return the text with each symbol written on one line."""
        pieces = []
        for piece, is_symbol in symbol_parts(translate(text, self.language)):
            pieces.append(maths.plain(maths.symbol(piece)) if is_symbol else piece)
        return "".join(pieces)

    def _print_table(self, heading_keys: Sequence[str], rows: list[list[str]]) -> None:
        if rows:
            echo()
            print_table([say(key, self.language) for key in heading_keys], rows)

    def _print_quantities(self, key: str, names: Iterable[str]) -> None:
        """Single values first, then the columns of each table."""
        tables = [None, *self.book.tables]
        rows = []
        for name in sorted(names, key=lambda name: tables.index(self.book.quantities[name].table)):
            quantity = self.book.quantities[name]
            symbol = maths.plain(maths.symbol(quantity.symbol))
            unit = unit_text(quantity.unit, self.language)
            rows.append([name, self._plain(quantity.label), symbol, unit, self._remarks(name)])
        headings = ["report.quantity", "report.symbol", "terminal.unit", "report.remark"]
        self._print_table([f"terminal.{key}", *headings], rows)

    def _remarks(self, name: str) -> str:
        quantity = self.book.quantities[name]
        remarks = []
        if quantity.table:
            remarks.append(self._say("column_of", table=self.book.tables[quantity.table]))
        if quantity.choices:
            remarks.append(self._say("one_of", choices=list(quantity.choices)))
        if quantity.default:
            remarks.append(self._say("default", value=unparse(quantity.default)))
        if quantity.needed_when:
            remarks.append(self._say("only_where", condition=unparse(quantity.needed_when)))
        return "; ".join(remarks)

    def _print_checks(self) -> None:
        rows = []
        covered = set()
        for name in checks_of(self.book, [self.method_id]):
            check = self.book.checks[name]
            rows.append([name, self._plain(check.label), unparse(check.require)])
            covered.update(check.covers)
        self._print_table(["terminal.name", "report.check", "report.condition"], rows)
        modes = []
        for mode in self.book.methods[self.method_id].not_assessed:
            if mode not in covered:
                modes.append(self._plain(self.book.failure_modes[mode]))
        if modes:
            echo("\n" + self._say("never_assessed", modes="; ".join(modes)))

    def _print_methods_at_rows(self) -> None:
        rows = []
        for for_each in self.book.rules_of(self.method_id).for_each:
            where = [self._plain(self.book.tables[for_each.table])]
            for column, kinds in for_each.kinds.items():
                where.append(f"{column}: {', '.join(kinds)}")
            rows.append(["; ".join(where), ", ".join(for_each.methods)])
        self._print_table(["terminal.at_each_row", "terminal.run_there"], rows)
