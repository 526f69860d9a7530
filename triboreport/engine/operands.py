"""The values of one case as the operands of printed lines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from triboreport.engine.keyed_units import in_shown_units, with_factors
from triboreport.engine.lines import Operand, Substitution, with_operands
from triboreport.engine.unit_systems import LineUnit, UnitSystem
from triboreport.engine.views import CaseView, in_rows
from triboreport.formula import tree
from triboreport.formula.numerics import AGREEMENT
from triboreport.formula.rows import Arithmetic, Cell, Constant
from triboreport.formula.units import Conversion
from triboreport.record.digits import USUAL_DIGITS, digits_for, rounded
from triboreport.record.types import Line
from triboreport.rulebook.schema import Quantity


@dataclass(slots=True)
class Column:
    """One quantity in each row of its table. A single value has the one row None."""

    name: str
    quantity: Quantity
    line_unit: LineUnit
    print_conversion: Conversion
    rows: Sequence[int | None]
    bases: list[float | str]
    """The numbers in base units, or the choices."""
    is_given: list[bool]
    operands: list[Operand]

    def in_print_unit(self, base_value: float, like: Operand) -> Operand:
        """Return a value in the unit that the quantity is printed in, rounded `like` that."""
        value = float(self.print_conversion.from_base(base_value))
        if value == like.value == base_value:
            return like
        # As 0.9999997 is not 1.000, so it is not 100.0 %.
        fewest = USUAL_DIGITS if self.quantity.parsed_unit.dimension else digits_for(base_value)
        return Operand(value, like.is_given, like.side, fewest, like.name)

    def shown(self, row: int | None) -> Operand:
        """Return a row's number in the unit that the quantity is printed in."""
        return self.in_print_unit(float(self.bases[row or 0]), self.operands[row or 0])


class CaseOperands(dict[Cell | Constant, Operand]):
    """Each number in the unit in which it is put into lines, made when it is first asked for."""

    def __init__(self, view: CaseView) -> None:
        self.view, self.scope, self.graph = view, view.group.values, view.group.plan.graph
        self.units = UnitSystem(view.inputs.units)
        self._columns: dict[str, Column] = {}
        self._masses: set[Cell | Constant] = set()

    def __missing__(self, leaf: Cell | Constant) -> Operand:
        if isinstance(leaf, Cell):
            return self.column(leaf.name).operands[leaf.row or 0]
        unit = self.line_unit(leaf)
        self[leaf] = Operand(leaf.value / unit.factor, True, name=str(leaf))
        if unit.is_of_mass:
            self._masses.add(leaf)
        return self[leaf]

    def column(self, name: str) -> Column:
        """Return a quantity with all its operands."""
        if name in self._columns:
            return self._columns[name]
        quantity, values = self.graph.book.quantities[name], self.scope[name]
        unit, bases = self.units.line_unit_of(quantity.unit), values.ravel().tolist()
        rows = range(len(bases)) if values.ndim == 2 else (None,)
        is_given = [False] * len(rows)
        if name in self.graph.given:
            is_given = in_rows(self.scope.is_given(name), len(rows))
        operands = []
        for at, row in enumerate(rows):
            number = math.nan if isinstance(bases[at], str) else bases[at] / unit.factor
            is_typed, side = self._as_given(name, row) if is_given[at] else (False, None)
            operands.append(Operand(number, is_typed, side or quantity.round, USUAL_DIGITS, name))
            self[Cell(name, row)] = operands[at]
        if unit.is_of_mass:
            self._masses.update(Cell(name, row) for row in rows)
        printed = self.units.print_unit(quantity)[1]
        column = Column(name, quantity, unit, printed, rows, bases, is_given, operands)
        self._columns[name] = column
        return column

    def _as_given(self, name: str, row: int | None) -> tuple[bool, str | None]:
        """Return whether a value has the digits that were typed; its safe side if solved."""
        if self.view.source(name, row):
            return self.view.is_typed(name, row), None
        origin = self.view.origin(name, row)
        return True, origin.round if origin else None

    def line_unit(self, leaf: Cell | Constant) -> LineUnit:
        """Return the unit in which a number is put into lines."""
        if isinstance(leaf, Constant):
            return self.units.line_unit_of(leaf.unit)
        return self.column(leaf.name).line_unit

    def substitution(self, arithmetic: Arithmetic) -> Substitution | None:
        """Return the arithmetic with its operands; None if it reads a value that is no number."""
        substitution = Substitution(arithmetic.formula, [self[leaf] for leaf in arithmetic.leaves])
        return substitution if all(substitution.usual_texts) else None

    def line(
        self, arithmetic: Arithmetic, result: Operand, unit: LineUnit, is_zeroed: bool = False
    ) -> Line | None:
        """Return the line of a result in its line unit; None if no line would recompute.

        `is_zeroed` says that a result of 0 may stand for a small remainder.
        """
        substitution = self.substitution(arithmetic)
        if not (substitution and math.isfinite(result.value)):
            return None
        if unit.is_of_mass or (self._masses and not self._masses.isdisjoint(arithmetic.leaves)):
            substitution = self._with_mass_factors(arithmetic, substitution, unit, result.value)
        substitution = self._as_keyed(arithmetic, substitution)
        if result.value == 0 and (is_zeroed or unit.factor != 1):
            # Terms that cancel leave a remainder; a small one reads as 0.
            largest = max((abs(each.value) for each in substitution.operands), default=0)
            allowed = min(0.5, 1e-4 * largest)
            is_small = abs(substitution.exact()) <= allowed
            return substitution.line(result, allowed) if is_small else None
        return substitution.line(result)

    def shown_line(self, arithmetic: Arithmetic, column: Column, row: int | None) -> Line | None:
        """Return a line in the units that values are printed in, if that needs no factor.

        There is none where it would say the same as the line in base units.
        """
        if column.line_unit.factor == column.print_conversion.factor:
            return None
        result, operands = column.shown(row), []
        for leaf in arithmetic.leaves:
            if isinstance(leaf, Constant) and leaf.unit == column.quantity.print_unit:
                number = float(column.print_conversion.from_base(leaf.value))
                operands.append(Operand(number, True, name=str(leaf)))
                continue
            operands.append(
                self.column(leaf.name).shown(leaf.row) if isinstance(leaf, Cell) else self[leaf]
            )
        base = self.substitution(arithmetic)
        substitution = base and in_shown_units(base, operands, result)
        return substitution.line(result) if substitution else None

    def _as_keyed(self, arithmetic: Arithmetic, substitution: Substitution) -> Substitution:
        angles, times = {}, {}
        for at, leaf in enumerate(arithmetic.leaves):
            if not isinstance(leaf, Cell) or isinstance(arithmetic.formula, tree.Name):
                continue
            column = self.column(leaf.name)
            factor = column.print_conversion.factor
            if column.quantity.print_unit == "deg":
                angles[at] = column.shown(leaf.row)
            elif column.line_unit.text in ("s", "1/s") and factor != 1:
                times[at] = column.shown(leaf.row), factor
        return with_factors(substitution, angles, times) if angles or times else substitution

    def _with_mass_factors(
        self, arithmetic: Arithmetic, substitution: Substitution, unit: LineUnit, exact: float
    ) -> Substitution:
        # Kilograms do not fit N and mm. Where that matters, the factor is written out.
        if math.isclose(substitution.exact(), exact, rel_tol=AGREEMENT):
            return substitution
        scaled = []
        for at, leaf in enumerate(arithmetic.leaves):
            scaled.append(_scaled(tree.Name(str(at)), "/", self.line_unit(leaf)))
        coherent = with_operands(arithmetic.formula, scaled)
        return Substitution(_scaled(coherent, "*", unit), substitution.operands)


def _scaled(node: tree.Node, sign: str, unit: LineUnit) -> tree.Node:
    """Return a node with the factor between its unit and the coherent one, if they differ."""
    factor = tree.Number(rounded(unit.coherent_factor / unit.factor, 10))
    return node if factor.text == "1" else tree.Chain(node, ((sign, factor),))
