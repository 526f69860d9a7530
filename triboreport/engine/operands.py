"""The values of one case as the operands of printed lines. `values` and `outcomes` call this."""

import math
from functools import cache

from triboreport.engine.lines import Operand, Substitution
from triboreport.engine.unit_systems import LineUnit, UnitSystem
from triboreport.engine.views import CaseView, in_row
from triboreport.formula import tree
from triboreport.formula.numerics import AGREEMENT
from triboreport.formula.patterns import ONE_NUMBER, Pattern, filled, gap
from triboreport.formula.rows import Arithmetic, Cell, Constant
from triboreport.record.digits import USUAL_DIGITS, digits_for, rounded
from triboreport.record.types import Line
from triboreport.rulebook.schema import Quantity


class CaseOperands(dict[Cell | Constant, Operand]):
    """Each number in the unit in which it is put into lines, made when it is first asked for."""

    def __init__(self, view: CaseView) -> None:
        self.view, self.scope = view, view.group.values
        self.units = UnitSystem(view.inputs.units)
        self._no_numbers: set[Cell | Constant] = set()
        self._masses: set[Cell | Constant] = set()

    def __missing__(self, leaf: Cell | Constant) -> Operand:
        unit = self.line_unit(leaf)
        if isinstance(leaf, Constant):
            operand = Operand(leaf.value / unit.factor, True, name=str(leaf))
        else:
            value = in_row(self.scope[leaf.name], leaf.row)
            number = math.nan if isinstance(value, str) else value / unit.factor
            operand = Operand(number, *self._rounding(leaf), name=leaf.name)
        if not math.isfinite(operand.value):
            self._no_numbers.add(leaf)
        if unit.factor != unit.coherent_factor:
            self._masses.add(leaf)
        self[leaf] = operand
        return operand

    def _rounding(self, cell: Cell) -> tuple[bool, str | None]:
        """Whether a value has the digits that were typed, and its safe side."""
        view, (name, row) = self.view, cell
        side = view.book.quantities[name].round
        if name not in view.group.plan.graph.given:
            return False, side
        source = view.source(name)
        if view.outer and source:  # it has the digits that the outer case prints
            return in_row(view.outer.group.values.is_given(source), view.row), side
        if not in_row(self.scope.is_given(name), row):
            return False, side
        origin = view.origin(name, row)
        return True, (origin and origin.round) or side  # a solved value has a side of its own

    def line_unit(self, leaf: Cell | Constant) -> LineUnit:
        """Return the unit in which a number is put into lines."""
        holder = leaf if isinstance(leaf, Constant) else self.view.book.quantities[leaf.name]
        return self.units.line_unit_of(holder.unit)

    def in_print_unit(self, quantity: Quantity, base_value: float, like: Operand) -> Operand:
        """Return a value in the unit that `quantity` is printed in, to be rounded `like` that."""
        value = float(self.units.print_unit(quantity)[1].from_base(base_value))
        if value == like.value == base_value:
            return like
        # As 0.9999997 is not 1.000, so it is not 100.0 %.
        fewest = USUAL_DIGITS if quantity.parsed_unit.dimension else digits_for(base_value)
        return Operand(value, like.is_given, like.side, fewest)

    def substitution(self, arithmetic: Arithmetic) -> Substitution | None:
        """Return the arithmetic with its operands; None if it reads a value that is no number."""
        operands = [self[leaf] for leaf in arithmetic.leaves]
        if self._no_numbers.isdisjoint(arithmetic.leaves):
            return Substitution(arithmetic.pattern, operands)
        return None

    def line(
        self, arithmetic: Arithmetic, result: Operand, unit: LineUnit, is_zeroed: bool = False
    ) -> Line | None:
        """Return the line of a result in its line unit; None if no line would recompute.

        `is_zeroed` says that a result of 0 may stand for a small remainder.
        """
        substitution = self.substitution(arithmetic)
        if not (substitution and math.isfinite(result.value)):
            return None
        if unit.factor != unit.coherent_factor or not self._masses.isdisjoint(arithmetic.leaves):
            substitution = self._with_mass_factors(arithmetic, substitution, unit, result.value)
        if result.value == 0 and (is_zeroed or unit.factor != 1):
            # Terms that cancel leave a remainder; a small one reads as 0.
            largest = max((abs(each.value) for each in substitution.operands), default=0)
            allowed = min(0.5, 1e-4 * largest)
            is_small = abs(substitution.exact()) <= allowed
            return substitution.line(result, allowed) if is_small else None
        return substitution.line(result)

    def _with_mass_factors(
        self, arithmetic: Arithmetic, substitution: Substitution, unit: LineUnit, exact: float
    ) -> Substitution:
        """Kilograms do not fit N and mm. Where that matters, the factor is written out."""
        if math.isclose(substitution.exact(), exact, rel_tol=AGREEMENT):
            return substitution
        scaled = [_scaled("/", self.line_unit(leaf)) for leaf in arithmetic.leaves]
        coherent = filled(arithmetic.pattern, tuple(scaled))
        return Substitution(filled(_scaled("*", unit), (coherent,)), substitution.operands)


@cache
def _scaled(sign: str, unit: LineUnit) -> Pattern:
    """A number with the factor between its unit and the coherent one, if they differ."""
    factor = tree.Number(rounded(unit.coherent_factor / unit.factor, 10))
    return ONE_NUMBER if factor.text == "1" else Pattern(tree.Chain(gap(0), ((sign, factor),)), 1)
