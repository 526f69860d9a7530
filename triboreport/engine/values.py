"""Records each value of one case: its number, and its origin or its printed line."""

import math
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from triboreport.engine.compute import evaluate_step
from triboreport.engine.lines import MAX_NUMBERS, Operand, Substitution
from triboreport.engine.unit_systems import LineUnit, UnitSystem
from triboreport.engine.views import CaseView, in_row
from triboreport.formula import tree
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array
from triboreport.formula.patterns import ONE_NUMBER, Pattern, filled, gap
from triboreport.formula.rows import Arithmetic, Cell, Constant, LookupUse, RowWriter, TooLongError
from triboreport.formula.scope import Scope
from triboreport.formula.units import PURE, parse_unit
from triboreport.formula.unparse import unparse
from triboreport.inputs.model import Origin
from triboreport.record.digits import USUAL_DIGITS, digits_for, rounded
from triboreport.record.types import Line, LookupEntries, Value, ValueOrigin
from triboreport.rulebook.file_checker import kind_of
from triboreport.rulebook.graph import Derivation
from triboreport.rulebook.schema import Quantity

_AGREEMENT = 1e-9


@dataclass
class ValueRecorder:
    view: CaseView
    _operands: dict[Cell, Operand] = field(default_factory=dict)

    _line_units: dict[str, LineUnit] = field(default_factory=dict)

    @cached_property
    def scope(self) -> Scope:
        return self.view.group.values

    @cached_property
    def writer(self) -> RowWriter:
        return RowWriter(self.scope)

    @cached_property
    def units(self) -> UnitSystem:
        return UnitSystem(self.view.inputs.units)

    def values(self, name: str) -> list[Value]:
        """Return a quantity's value in each row of its table, or its single value."""
        is_column = name in self.scope.table_of
        rows = list(range(len(self.scope[name]))) if is_column else [None]
        with np.errstate(all="ignore"):
            try:
                return [self._value(name, row, MAX_NUMBERS // len(rows)) for row in rows]
            except TooLongError:
                return [self._value(name, row, 0) for row in rows]

    def printed(self, quantity: Quantity, cell: Cell) -> Operand:
        """Return a value as an operand in the unit that `quantity` is printed in."""
        return self.in_print_unit(quantity, self._base_operand(cell))

    def in_print_unit(self, quantity: Quantity, base: Operand) -> Operand:
        """Return an operand in base units as one in the unit that `quantity` is printed in."""
        # As 0.9999997 is not 1.000, so it is not 100.0 %.
        is_pure = not quantity.parsed_unit.dimension and math.isfinite(base.value)
        fewest = digits_for(base.value) if is_pure else USUAL_DIGITS
        value = float(self.units.print_unit(quantity)[1].from_base(base.value))
        return Operand(value, base.is_given, base.side, fewest)

    def _base_operand(self, cell: Cell) -> Operand:
        name, row = cell
        is_given = (
            in_row(self.scope.is_given(name), row) and name in self.view.group.plan.graph.given
        )
        source = self.view.source(name)
        if self.view.outer and source:  # it has the digits that the outer case prints
            is_given = in_row(self.view.outer.group.values.is_given(source), self.view.row)
        # A solved value has a safe side of its own.
        origin = self.view.origin(name, row) if is_given and not source else None
        side = (origin and origin.round) or self.view.book.quantities[name].round
        return Operand(in_row(self.scope[name], row), is_given, side, name=name)

    def _line_unit(self, leaf: Cell | Constant) -> LineUnit:
        if isinstance(leaf, Constant):
            return self.units.line_unit_of(leaf.unit)
        if leaf.name not in self._line_units:
            unit = self.view.book.quantities[leaf.name].unit
            self._line_units[leaf.name] = self.units.line_unit_of(unit)
        return self._line_units[leaf.name]

    def _operand(self, cell: Cell) -> Operand:
        if cell not in self._operands:
            base, factor = self._base_operand(cell), self._line_unit(cell).factor
            self._operands[cell] = base if factor == 1 else base._replace(value=base.value / factor)
        return self._operands[cell]

    def _value(self, name: str, row: int | None, max_size: int) -> Value:
        plan, quantity = self.view.group.plan, self.view.book.quantities[name]
        derivation, source = plan.graph.derivation(name), self.view.source(name)
        if in_row(self.scope.is_blank(name), row):
            blank: Value = {"value": None, "unit": quantity.unit, "origin": "blank"}
            if derivation:
                blank["step"] = derivation.id
            return blank
        is_given = name in plan.graph.given and in_row(self.scope.is_given(name), row)
        if derivation and not is_given:
            return self._computed(derivation, self.scope[name], row, max_size)
        base = self._base_operand(Cell(name, row))
        if source:
            value = self._number(quantity, base, "row")
            value["uses"] = [source]
            if "absent" in value:
                value["cause"] = name
            return value
        origin = self.view.origin(name, row)
        assert origin
        value = self._number(quantity, base, origin.kind)
        _add_origin(value, origin)
        if derivation and name in plan.also_computed:
            results = evaluate_step(plan.graph, derivation, self.scope)
            if not _agree(in_row(results, row), base.value):
                value["computed"] = self._computed(derivation, results, row, max_size)
        return value

    def _number(self, quantity: Quantity, base: Operand, origin: ValueOrigin) -> Value:
        value: Value = {"value": None, "unit": quantity.unit, "origin": origin}
        if isinstance(base.value, str):
            value["value"] = base.value or None
            if not base.value:
                value["absent"] = "none"
            return value
        number = float(quantity.parsed_unit.from_base(base.value))
        printed = self.in_print_unit(quantity, base)
        if math.isnan(number):
            value["absent"] = "none"
        elif math.isinf(number) or math.isinf(printed.value):
            value["absent"] = "unbounded" if number > 0 else "unbounded_below"
        else:
            if base.is_given and quantity.factor != 1:  # there and back must give what was typed
                number = float(f"{number:.15g}")
            factor = self.units.line_unit_of(quantity.unit).factor
            value["value"], value["shown"] = number + 0.0, printed.text()
            value["shown_base"] = Operand(base.value / factor, base.is_given, base.side).text()
        return value

    def _computed(
        self, derivation: Derivation, results: Array, row: int | None, max_size: int
    ) -> Value:
        name, step = derivation.name, derivation.step
        quantity = self.view.book.quantities[name]
        result = Operand(in_row(results, row), side=quantity.round)
        value = self._number(quantity, result, "default" if derivation.is_default else "computed")
        value["step"] = derivation.id
        formula, special = self._formula(derivation, row)
        if special is not None:
            value["special"] = special
        # The conditions that chose the formula are part of how the value came about.
        last_tried = len(step.special) if special is None else special
        tried = [each.when for each in step.special[: last_tried + 1]]
        if formula is None:
            reads = self.view.group.plan.graph.reads(name) if step.distinct else derivation.reads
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
            is_constant_default = derivation.is_default and not arithmetic.lookups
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
        for cell in arithmetic.cells:
            if cell.row is not None:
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

    def _substitution(self, arithmetic: Arithmetic) -> Substitution | None:
        """None if it reads a value that is no number."""
        operands = []
        for leaf in arithmetic.leaves:
            if isinstance(leaf, Cell):
                operand = self._operand(leaf)
            else:
                operand = Operand(leaf.value / self._line_unit(leaf).factor, True, name=str(leaf))
            if isinstance(operand.value, str) or not math.isfinite(operand.value):
                return None
            operands.append(operand)
        return Substitution(arithmetic.pattern, operands)

    def _with_mass_factors(
        self, arithmetic: Arithmetic, substitution: Substitution, unit: LineUnit, exact: float
    ) -> Substitution:
        """Kilograms do not fit N and mm. Where that matters, the factor is written out."""
        units = list(map(self._line_unit, arithmetic.leaves))
        if all(each.factor == each.coherent_factor for each in {unit, *units}):
            return substitution
        if math.isclose(substitution.exact(), exact, rel_tol=_AGREEMENT):
            return substitution
        coherent = filled(arithmetic.pattern, tuple(_scaled("/", each) for each in units))
        return Substitution(filled(_scaled("*", unit), (coherent,)), substitution.operands)

    def _line(
        self, arithmetic: Arithmetic, base: Operand, unit: LineUnit, is_zeroed: bool = False
    ) -> Line | None:
        result = base if unit.factor == 1 else base._replace(value=base.value / unit.factor)
        substitution = self._substitution(arithmetic)
        if not (substitution and math.isfinite(result.value)):
            return None
        substitution = self._with_mass_factors(arithmetic, substitution, unit, result.value)
        if result.value == 0 and (is_zeroed or unit.factor != 1):
            # Terms that cancel leave a remainder; a small one reads as 0.
            largest = max((abs(each.value) for each in substitution.operands), default=0)
            allowed = min(0.5, 1e-4 * largest)
            is_small = abs(substitution.exact()) <= allowed
            return substitution.line(result, allowed) if is_small else None
        return substitution.line(result)

    def _add_line(
        self, value: Value, derivation: Derivation, arithmetic: Arithmetic, result: Operand
    ) -> None:
        unit = self._line_unit(Cell(derivation.name, None))
        if "absent" not in value:
            line = self._line(arithmetic, result, unit, bool(derivation.step.zero_below))
            if line:
                value["line"] = line
        elif substitution := self._substitution(arithmetic):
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
        unit = self.units.line_unit(kind_of(self.view.book, step.loop).dimension or PURE)
        loop = step.loop
        formulas = [loop.left, loop.right] if isinstance(loop, tree.Comparison) else []
        formulas += [step.repeat.formula] if step.repeat else []
        numbers = [in_row(evaluate(formula, self.scope), row) for formula in formulas]
        # The root of `a - b == 0` leaves a side that is 0 but for noise.
        is_zero = bool(step.root) and not math.isclose(numbers[0], numbers[-1], rel_tol=1e-6)
        lines = []
        for formula, number in zip(formulas, numbers, strict=True) if max_size else ():
            arithmetic = self.writer.arithmetic(formula, row, max_size)
            lines.append(self._line(arithmetic, Operand(0 if is_zero else number), unit, True))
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
            body = self.view.group.plan.graph.body(derivation.name)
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
            earlier = self.view.group.plan.graph.used_derivation(cell.name)
            if self._is_blank(cell):
                break
            if not earlier:
                return cell.name
            derivation, row = earlier, cell.row
        return derivation.name


@cache
def _scaled(sign: str, unit: LineUnit) -> Pattern:
    """A number with the factor between its unit and the coherent one, if they differ."""
    factor = tree.Number(rounded(unit.coherent_factor / unit.factor, 10))
    return ONE_NUMBER if factor.text == "1" else Pattern(tree.Chain(gap(0), ((sign, factor),)), 1)


def _agree(one: float | str, other: float | str) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return math.isclose(one, other, rel_tol=_AGREEMENT)


def _add_origin(value: Value, origin: Origin) -> None:
    for key in ("cell", "typed", "typed_unit", "source", "note", "material", "catalogue"):
        if getattr(origin, key):
            value[key] = getattr(origin, key)
    for flag in ("inherited", "hidden"):
        if getattr(origin, flag):
            value[flag] = True
    if origin.round:
        value["round"] = origin.round
