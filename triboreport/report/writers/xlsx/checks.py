"""Makes the cells of checks from the engine's own formulas in `formula/checks.py`.

`cases.py` calls `define_checks` for each case, and before that for each of its rows.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from triboreport.formula import tree
from triboreport.formula.checks import SIDE_NAMES, check_formulas
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Comparison, Condition, If, Node, Not, Word
from triboreport.record import reading
from triboreport.report.writers.xlsx.cells import (
    ONE,
    Cell,
    NamedCells,
    all_of,
    call,
    is_blank,
    substituted,
)
from triboreport.report.writers.xlsx.scope import Place

if TYPE_CHECKING:
    from triboreport.report.writers.xlsx.cases import CaseCells

_HOLDS, _FAILS, _NOT_ASSESSED = Word(" check_pass"), Word(" check_fail"), Word(" check_unchecked")


@dataclass
class CheckEntries:
    result: NamedCells
    utilisation: NamedCells | None = None
    """None where the check cannot be assessed, since an input was not given."""
    worst_row: NamedCells | None = None


class _AtRow(NamedTuple):
    name: str
    result: Cell
    utilisation: Cell


def define_checks(case: "CaseCells") -> None:
    """Fills the case's `checks`, and for those of a table's columns its `column_checks`."""
    for name in case.data["checks"]:
        require = parse_condition(case.record["checks"][name]["require"])
        assert isinstance(require, Comparison)
        stated = reading.measure(case.record, case.data, name)
        _Check(case, name, require, parse(stated) if stated else None).define()


@dataclass(frozen=True)
class _Check:
    case: "CaseCells"
    name: str
    require: Comparison
    measure: Node | None

    def define(self) -> None:
        case, sides = self.case, tree.names_in(self.require)
        table = case.scope.table_among(sides)
        if case.parent and table == case.place.table:
            return  # a check of the parent's columns, which stands beside them
        has_sides = all(name in case.entries for name in sides)
        rows = self.of_methods_at_rows()
        if table and has_sides:
            rows += self.of_columns(table)
        if rows:
            case.checks[self.name] = self.of_worst_row(rows)
        elif has_sides:
            case.checks[self.name] = self.new_entries("")
        else:
            result = case.new_entry(f"{self.name}_result", is_text=True)
            result.cells[0].formula = _NOT_ASSESSED
            for name in sides:  # it is out of date once a side is needed after all
                result.cells[0].guards += case.cells(name)
            case.checks[self.name] = CheckEntries(result)

    def new_entries(self, table: str) -> CheckEntries:
        """Returns its result and utilisation: single ones, or a column of each."""
        plural = "s" if table else ""
        utilisation = self.case.new_entry(f"{self.name}_utilisation{plural}", table)
        result = self.case.new_entry(f"{self.name}_result{plural}", table, is_text=True)
        utilisation.caption, result.caption = self.usual_utilisation(), self.require
        for place in self.case.places(table):
            self.define_cells(place, result.cells[place.row], utilisation.cells[place.row])
        return CheckEntries(result, utilisation)

    def define_cells(self, place: Place, result: Cell, utilisation: Cell) -> None:
        case, scope = self.case, self.case.scope
        made: dict[str, Node] = {}
        for name, formula in check_formulas(self.require, self.measure):
            if name in SIDE_NAMES:
                made[name] = scope.translate(formula, place)
            else:
                made[name] = case.store.helper(
                    f"{result.label}: {name}", substituted(formula, made)
                )
        utilisation.formula = made["utilisation"]
        utilisation.shown_formula = scope.translate(self.usual_utilisation(), place)
        result.needed = case.row_exists(place.table, place.row)
        filled: list[Condition | None] = [result.needed]
        for name in tree.names_in(self.require):
            if not case.is_always_filled(name):
                filled.append(Not(is_blank(scope.cell(name, place.row))))
        utilisation.needed = all_of(*filled)
        result.formula = outcome = If(Comparison(made["holds"], "==", ONE), _HOLDS, _FAILS)
        if utilisation.needed:
            result.formula = If(utilisation.needed, outcome, _NOT_ASSESSED)

    def usual_utilisation(self) -> Node:
        """Returns the formula that the utilisation has in every ordinary case."""
        formulas = dict(check_formulas(self.require, None))
        ratio: Node = substituted(formulas["ratio"], formulas)
        return self.measure or ratio

    def of_columns(self, table: str) -> list[_AtRow]:
        entries = self.case.column_checks[self.name] = self.new_entries(table)
        assert entries.utilisation
        names = self.case.row_names(table)
        return list(map(_AtRow, names, entries.result.cells, entries.utilisation.cells))

    def of_methods_at_rows(self) -> list[_AtRow]:
        found = []
        for row in self.case.with_rows()[1:]:
            entries = row.checks.get(self.name)
            if entries and entries.utilisation:
                cells = entries.result.cells[0], entries.utilisation.cells[0]
                found.append(_AtRow(row.data["name"], *cells))
        return found

    def of_worst_row(self, rows: list[_AtRow]) -> CheckEntries:
        case, store = self.case, self.case.store
        result = case.new_entry(f"{self.name}_result", is_text=True)
        worst = case.new_entry(f"{self.name}_utilisation")
        row_name = case.new_entry(f"{self.name}_row", is_text=True)
        failed = [Comparison(row.result.name, "==", _FAILS) for row in rows]
        assessed = [Not(is_blank(row.utilisation)) for row in rows]
        any_assessed = store.any_of(result.name, assessed)
        otherwise = If(any_assessed, _HOLDS, _NOT_ASSESSED)
        result.cells[0].formula = If(store.any_of(result.name, failed), _FAILS, otherwise)
        terms = store.helper_range(worst.name, [row.utilisation.name for row in rows], assessed)
        names = store.helper_range(row_name.name, [Word(row.name) for row in rows])
        largest = call("largest", terms)
        worst.cells[0].formula = largest
        row_name.cells[0].formula = call("item", names, call("position", terms, largest))
        worst.cells[0].needed = row_name.cells[0].needed = any_assessed
        return CheckEntries(result, worst, row_name)
