"""Records how each computed value came about: its formula, what it read, and its printed line."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from triboreport.engine.absences import cause_of_absence, formula_in_row
from triboreport.engine.lines import MAX_NUMBERS, Operand
from triboreport.engine.operands import CaseOperands, Column
from triboreport.engine.searches import TABLE_RAN_OUT
from triboreport.engine.views import in_row
from triboreport.formula import tree
from triboreport.formula.rows import Arithmetic, LookupUse, RowWriter, TooLongError
from triboreport.formula.units import PURE, parse_unit
from triboreport.formula.unparse import unparse
from triboreport.record.digits import rounded
from triboreport.record.types import LookupEntries, Reason, Value
from triboreport.rulebook.file_checker import kind_of
from triboreport.rulebook.graph import Derivation

_NO_ROOT: dict[int, Reason] = {0: "no_root", TABLE_RAN_OUT: "root_outside_table"}


@dataclass(slots=True)
class Working:
    """A computed value whose number is recorded already."""

    value: Value
    column: Column
    derivation: Derivation
    row: int | None
    result: Operand
    formula: tree.Node | None = None
    """The branch that was taken; None where the value was searched for, gathered or sorted."""
    written: Sequence[Arithmetic] = ()
    """Its formula written out; for a search, each formula that shows it to have ended."""


class WorkingRecorder:
    def __init__(self, operands: CaseOperands) -> None:
        self.operands, self.scope = operands, operands.scope
        self.graph = operands.graph
        self.writer = RowWriter(self.scope)

    def record(self, workings: Sequence[Working], with_lines: bool) -> None:
        """Add how each value came about. Without lines, only one that is absent is written out."""
        for working in workings:
            self._choose_formula(working)
        if not with_lines:
            workings = [each for each in workings if each.value.get("absent") == "none"]
        self._write_out(workings)
        for working in workings:
            if working.formula and working.written:
                self._add_reads(working, working.written[0])
                for use in working.written[0].lookups:
                    self._add_lookup(working.value, use)
                self._add_line(working, working.written[0])
            elif not working.formula and working.derivation.step.loop:
                self._add_search(working)

    def _choose_formula(self, working: Working) -> None:
        value, derivation, row = working.value, working.derivation, working.row
        step = derivation.step
        formula, special = formula_in_row(self.writer, step, row)
        if special is not None:
            value["special"] = special
        working.formula, uses = formula, step.branch_reads[-1 if special is None else special]
        if uses is None:
            if formula is None:
                uses = self.graph.reads(derivation.name) if step.distinct else derivation.reads
            else:
                working.formula, uses = self.writer.branch(formula, row)
                if working.formula is not formula:
                    value["formula"] = unparse(working.formula)
            # The conditions that chose the formula are part of how it came about.
            tried = step.special if special is None else step.special[: special + 1]
            uses = list(dict.fromkeys(uses + tree.names_in(*[each.when for each in tried])))
        value["uses"] = uses
        if "absent" in value:
            is_none = value["absent"] == "none"
            value["cause"] = cause_of_absence(self.graph, self.writer, derivation, row, is_none)

    def _write_out(self, workings: Sequence[Working]) -> None:
        # A quantity that is too long in one row is written out in none.
        too_long = set()
        for working in workings:
            name, row, count = working.derivation.name, working.row, len(working.column.rows)
            if name in too_long or count > MAX_NUMBERS:
                continue
            formulas = [working.formula] if working.formula else []
            if not formulas and "absent" not in working.value:
                formulas = _search_formulas(working.derivation)
            try:
                size = MAX_NUMBERS // count
                working.written = [self.writer.arithmetic(each, row, size) for each in formulas]
            except TooLongError:
                too_long.add(name)
        for working in workings if too_long else ():
            if working.derivation.name in too_long:
                working.written = ()

    def _add_reads(self, working: Working, arithmetic: Arithmetic) -> None:
        table_of = self.scope.table_of
        own_rows, own_table = [working.row], table_of.get(working.derivation.name)
        for column, rows in arithmetic.rows_read.items():
            if rows != own_rows or table_of[column] != own_table:
                working.value.setdefault("reads", {})[column] = rows.copy()

    def _add_lookup(self, value: Value, use: LookupUse) -> None:
        value.setdefault("entries", []).append(self._entries(use))
        is_outside = any(each.is_outside and np.isnan(each.share) for each in use.positions)
        if is_outside and "absent" in value:
            value["reason"] = "outside_table"

    def _entries(self, use: LookupUse) -> LookupEntries:
        """Return the entries next to the arguments, in the units of the rule file."""
        table = self.scope.lookups[use.table]
        held = any(each.is_outside.item() and not np.isnan(each.share) for each in use.positions)
        entries: LookupEntries = {"table": use.table, "points": [], "held": held}
        for indexes in table.neighbours(use.positions):
            keys = [axis.key_text(at) for axis, at in zip(table.axes, indexes, strict=True)]
            entry = float(parse_unit(table.unit).from_base(table.values[indexes]))
            text = None if math.isnan(entry) else rounded(entry, 12)
            entries["points"].append({"keys": keys, "value": text})
        return entries

    def _add_line(self, working: Working, arithmetic: Arithmetic) -> None:
        value, column, derivation = working.value, working.column, working.derivation
        if column.quantity.is_text or (derivation.is_default and not arithmetic.lookups):
            return
        if "absent" not in value:
            is_zeroed = bool(derivation.step.zero_below)
            line = self.operands.line(arithmetic, working.result, column.line_unit, is_zeroed)
            if line:
                value["line"] = line
                if shown_line := self.operands.shown_line(arithmetic, column, working.row):
                    value["shown_line"] = shown_line
        elif substitution := self.operands.substitution(arithmetic):
            value["attempt"] = substitution.text()
            if value["absent"] == "none" and substitution.overflows():
                value["reason"] = "overflow"

    def _add_search(self, working: Working) -> None:
        value, derivation, row = working.value, working.derivation, working.row
        step, book = derivation.step, self.graph.book
        count = int(in_row(self.scope.search_counts[derivation.name], row))
        if "absent" in value:
            if value["cause"] == derivation.name and step.repeat and not count:
                value["reason"] = "unsettled"
            elif value["cause"] == derivation.name and step.linear:
                value["reason"] = "no_solution"
            elif value["cause"] == derivation.name and step.root and count != 1:
                value["reason"] = _NO_ROOT.get(count, "several_roots")
            return
        loop = step.loop
        assert loop
        unit = self.operands.units.line_unit(kind_of(book, loop).dimension or PURE)
        numbers = [self.writer.number(formula, row) for formula in _search_formulas(derivation)]
        # The root of `a - b == 0` leaves a side that is 0 but for noise.
        is_zero = not step.repeat and not math.isclose(numbers[0], numbers[-1], rel_tol=1e-6)
        lines = []
        for arithmetic, number in zip(working.written, numbers, strict=False):
            result = Operand(0 if is_zero else number / unit.factor)
            if line := self.operands.line(arithmetic, result, unit, True):
                lines.append(line)
        if step.repeat:
            value["passes"] = count
            if lines:
                value["last_pass"] = lines[0]
        elif len(lines) == 2:
            value["sides"] = lines


def _search_formulas(derivation: Derivation) -> list[tree.Node]:
    """Return the two sides of a root's equation, or the formula of a repetition."""
    step = derivation.step
    if isinstance(step.loop, tree.Comparison):
        return [step.loop.left, step.loop.right]
    return [step.repeat.formula] if step.repeat else []
