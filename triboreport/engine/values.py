"""Records each value of one case: its number, and its origin or its printed line."""

import math

import numpy as np

from triboreport.engine.compute import evaluate_step
from triboreport.engine.lines import MAX_NUMBERS, Operand
from triboreport.engine.operands import CaseOperands
from triboreport.engine.views import CaseView, in_row
from triboreport.formula import tree
from triboreport.formula.numerics import AGREEMENT
from triboreport.formula.rows import Arithmetic, Cell, LookupUse, RowWriter, TooLongError
from triboreport.formula.units import PURE, parse_unit
from triboreport.formula.unparse import unparse
from triboreport.inputs.model import Origin
from triboreport.record.digits import rounded
from triboreport.record.types import LookupEntries, Value, ValueOrigin
from triboreport.rulebook.file_checker import kind_of
from triboreport.rulebook.graph import Derivation
from triboreport.rulebook.schema import Quantity


class ValueRecorder:
    def __init__(self, view: CaseView) -> None:
        self.view, self.scope, self.graph = view, view.group.values, view.group.plan.graph
        self.writer, self.operands = RowWriter(self.scope), CaseOperands(view)

    @np.errstate(all="ignore")
    def values(self, name: str) -> list[Value]:
        """Return a quantity's value in each row of its table, or its single value."""
        is_column = name in self.scope.table_of
        rows = list(range(len(self.scope[name]))) if is_column else [None]
        try:
            return [self._value(Cell(name, row), MAX_NUMBERS // len(rows)) for row in rows]
        except TooLongError:
            return [self._value(Cell(name, row), 0) for row in rows]

    def _value(self, cell: Cell, max_size: int) -> Value:
        name, row = cell
        quantity, derivation = self.view.book.quantities[name], self.graph.derivation(name)
        if self._is_blank(cell):
            blank: Value = {"value": None, "unit": quantity.unit, "origin": "blank"}
            if derivation:
                blank["step"] = derivation.id
            return blank
        base, operand = in_row(self.scope[name], row), self.operands[cell]
        is_given = name in self.graph.given and in_row(self.scope.is_given(name), row)
        if derivation and not is_given:
            return self._computed(derivation, base, operand, row, max_size)
        source = self.view.source(name)
        if source:
            value = self._number(quantity, base, operand, "row")
            value["uses"] = [source]
            if "absent" in value:
                value["cause"] = name
            return value
        origin = self.view.origin(name, row)
        assert origin
        value = self._number(quantity, base, operand, origin.kind)
        _add_origin(value, origin)
        if derivation and name in self.view.group.plan.also_computed:
            other = in_row(evaluate_step(self.graph, derivation, self.scope), row)
            if not _agree(other, base):
                factor = self.operands.line_unit(cell).factor
                number = math.nan if isinstance(other, str) else other / factor
                result = Operand(number, side=quantity.round)
                value["computed"] = self._computed(derivation, other, result, row, max_size)
        return value

    def _number(
        self, quantity: Quantity, base: float | str, operand: Operand, origin: ValueOrigin
    ) -> Value:
        """`base` is the value in base units, and `operand` the same as it is put into lines."""
        value: Value = {"value": None, "unit": quantity.unit, "origin": origin}
        if isinstance(base, str):
            value["value"] = base or None
            if not base:
                value["absent"] = "none"
            return value
        number = float(quantity.parsed_unit.from_base(base))
        printed = self.operands.in_print_unit(quantity, base, operand)
        if math.isnan(number):
            value["absent"] = "none"
        elif math.isinf(number) or math.isinf(printed.value):
            value["absent"] = "unbounded" if number > 0 else "unbounded_below"
        else:
            if operand.is_given and quantity.factor != 1:  # there and back must give what was typed
                number = float(f"{number:.15g}")
            value["value"], value["shown"] = number + 0.0, printed.text()
            value["shown_base"] = operand.text()
        return value

    def _computed(
        self,
        derivation: Derivation,
        base: float | str,
        result: Operand,
        row: int | None,
        max_size: int,
    ) -> Value:
        name, step, is_default = derivation.name, derivation.step, derivation.is_default
        quantity = self.view.book.quantities[name]
        value = self._number(quantity, base, result, "default" if is_default else "computed")
        value["step"] = derivation.id
        formula, special = self._formula(derivation, row)
        if special is not None:
            value["special"] = special
        # The conditions that chose the formula are part of how the value came about.
        last_tried = len(step.special) if special is None else special
        tried = [each.when for each in step.special[: last_tried + 1]]
        if formula is None:
            reads = self.graph.reads(name) if step.distinct else derivation.reads
            value["uses"] = list(dict.fromkeys([*reads, *tree.names_in(*tried)]))
            if "absent" in value:
                value["cause"] = self._cause(derivation, row, value["absent"] == "none")
            if step.loop:
                self._add_loop(value, derivation, row, max_size)
            return value
        branch = self.writer.branch(formula, row)
        if branch.formula is not formula:
            value["formula"] = unparse(branch.formula)
        value["uses"] = tree.names_in(branch.formula, *branch.conditions, *tried)
        if "absent" in value:
            value["cause"] = self._cause(derivation, row, value["absent"] == "none")
        if max_size:
            arithmetic = self.writer.arithmetic(branch.formula, row, max_size)
            self._add_reads(value, name, arithmetic, row)
            is_constant_default = is_default and not arithmetic.lookups
            if not (is_constant_default or quantity.is_text):
                self._add_line(value, derivation, arithmetic, result)
        return value

    def _formula(
        self, derivation: Derivation, row: int | None
    ) -> tuple[tree.Node | None, int | None]:
        for number, special in enumerate(derivation.step.special):
            if self.writer.holds(special.when, row):
                return special.formula, number
        return derivation.step.formula, None

    def _add_reads(self, value: Value, name: str, arithmetic: Arithmetic, row: int | None) -> None:
        table = self.scope.table_of.get(name)
        reads: dict[str, list[int]] = {}
        for cell in arithmetic.leaves:
            if isinstance(cell, Cell) and cell.row is not None:
                reads.setdefault(cell.name, []).append(cell.row)
        for column, rows in reads.items():
            if rows != [row] or self.scope.table_of[column] != table:
                value.setdefault("reads", {})[column] = sorted(rows)
        for use in arithmetic.lookups:
            value.setdefault("entries", []).append(self._entries(use))
            is_outside = any(each.is_outside and np.isnan(each.share) for each in use.positions)
            if is_outside and "absent" in value:
                value["reason"] = "outside_table"

    def _entries(self, use: LookupUse) -> LookupEntries:
        """The entries next to the arguments, in the units of the rule file."""
        table = self.scope.lookups[use.table]
        held = any(each.is_outside.item() and not np.isnan(each.share) for each in use.positions)
        entries: LookupEntries = {"table": use.table, "points": [], "held": held}
        for indexes in table.neighbours(use.positions):
            keys = [axis.key_text(at) for axis, at in zip(table.axes, indexes, strict=True)]
            entry = float(parse_unit(table.unit).from_base(table.values[indexes]))
            text = None if math.isnan(entry) else rounded(entry, 12)
            entries["points"].append({"keys": keys, "value": text})
        return entries

    def _add_line(
        self, value: Value, derivation: Derivation, arithmetic: Arithmetic, result: Operand
    ) -> None:
        if "absent" not in value:
            unit = self.operands.units.line_unit_of(value["unit"])
            line = self.operands.line(arithmetic, result, unit, bool(derivation.step.zero_below))
            if line:
                value["line"] = line
        elif substitution := self.operands.substitution(arithmetic):
            value["attempt"] = substitution.text()

    def _add_loop(
        self, value: Value, derivation: Derivation, row: int | None, max_size: int
    ) -> None:
        step = derivation.step
        count = int(in_row(self.scope.search_counts[derivation.name], row))
        if "absent" in value:
            if value["cause"] == derivation.name and step.repeat and not count:
                value["reason"] = "unsettled"
            elif value["cause"] == derivation.name and step.root and count != 1:
                value["reason"] = "several_roots" if count else "no_root"
            return
        assert step.loop
        loop = step.loop
        unit = self.operands.units.line_unit(kind_of(self.view.book, loop).dimension or PURE)
        formulas = [loop.left, loop.right] if isinstance(loop, tree.Comparison) else []
        formulas += [step.repeat.formula] if step.repeat else []
        numbers = [self.writer.number(formula, row) for formula in formulas]
        # The root of `a - b == 0` leaves a side that is 0 but for noise.
        is_zero = bool(step.root) and not math.isclose(numbers[0], numbers[-1], rel_tol=1e-6)
        lines = []
        for formula, number in zip(formulas, numbers, strict=True) if max_size else ():
            arithmetic = self.writer.arithmetic(formula, row, max_size)
            result = Operand(0 if is_zero else number / unit.factor)
            lines.append(self.operands.line(arithmetic, result, unit, True))
        written = list(filter(None, lines))
        if step.repeat:
            value["passes"] = count
            if written:
                value["last_pass"] = written[0]
        elif len(written) == 2:
            value["sides"] = written

    def _first_absent(self, derivation: Derivation, row: int | None, none: bool) -> Cell | None:
        """The first operand without a finite value; with `none`, the first that does not exist."""
        formula, _ = self._formula(derivation, row)
        cells = []
        try:
            if formula:
                cells = self.writer.arithmetic(formula, row, MAX_NUMBERS).cells
        except TooLongError:
            formula = None
        if formula is None:
            body = self.graph.body(derivation.name)
            for name in derivation.reads:
                rows = range(len(self.scope[name])) if name in self.scope.table_of else [None]
                if name not in body:
                    cells += [Cell(name, each) for each in rows]
        for cell in cells:
            number = in_row(self.scope[cell.name], cell.row)
            if isinstance(number, str) or (formula is None and self._is_blank(cell)):
                continue
            if math.isnan(number) or (math.isinf(number) and not none):
                return cell
        return None

    def _is_blank(self, cell: Cell) -> bool:
        return bool(in_row(self.scope.is_blank(cell.name), cell.row))

    def _cause(self, derivation: Derivation, row: int | None, none: bool) -> str:
        """The quantity at which an absence began."""
        while cell := self._first_absent(derivation, row, none):
            earlier = self.graph.used_derivation(cell.name)
            if self._is_blank(cell):
                break
            if not earlier:
                return cell.name
            derivation, row = earlier, cell.row
        return derivation.name


def _agree(one: float | str, other: float | str) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return math.isclose(one, other, rel_tol=AGREEMENT)


def _add_origin(value: Value, origin: Origin) -> None:
    for key in ("cell", "typed", "typed_unit", "source", "note", "material", "catalogue"):
        if getattr(origin, key):
            value[key] = getattr(origin, key)
    for flag in ("inherited", "hidden"):
        if getattr(origin, flag):
            value[flag] = True
    if origin.round:
        value["round"] = origin.round
