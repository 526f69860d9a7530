"""Unrolls a root or a repetition into passes of helper cells.

Excel's own iteration is off in most offices and stops without a word.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from triboreport.formula.numerics import ROOT_INTERVALS, ROOT_LOGARITHMIC_FROM
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Chain, Comparison, If, Node, Or, Word
from triboreport.record.rules import Repeat, Root
from triboreport.record.types import Value
from triboreport.report.writers.xlsx.cases import Place
from triboreport.report.writers.xlsx.cells import (
    HUGE,
    NO_VALUE,
    ONE,
    Cell,
    call,
    condition,
    constant,
    formula,
)
from triboreport.report.writers.xlsx.scope import Scope

_HALVINGS = 50
_SPARE_PASSES = 3
_POINT = (
    f"if(low > 0 and high > {ROOT_LOGARITHMIC_FROM} * low, "
    "low * (high / low)^share, low + (high - low) * share)"
)


@dataclass
class Loop:
    scope: Scope
    label: str
    places: list[Place]
    """One for each row of the unknown."""
    with_unknown: Callable[[list[Cell]], Scope]
    """Gives the scope in which these cells are the unknown, and the loop's body follows."""

    def __post_init__(self) -> None:
        self.store = self.scope.case.store
        self.existing = [self.scope.row_exists(place) for place in self.places]

    def column(self, label: str, formulas: Sequence[Node]) -> list[Cell]:
        """Return helper cells with a formula for each row."""
        cells = self.store.helper_range(f"{self.label}, {label}", formulas, self.existing)
        return self.store.named(cells.name)

    def in_rows(self, scope: Scope, node: Node) -> list[Node]:
        return [scope.translate(node, place) for place in self.places]

    def repetition(self, repeat: Repeat, recorded: list[Value]) -> list[Node]:
        """Return the formula of each row: its value in the first pass that has settled."""
        store, limit = self.store, repeat["passes"]
        taken = max(value.get("passes", 0) for value in recorded) or limit
        count = min(limit, 2 * taken + _SPARE_PASSES)
        before = self.column("start", self.in_rows(self.scope, parse(repeat["start"])))
        passes, settled = [], []
        own_change, allowed = "abs(new - old)", f"{repeat['within']} * size"
        if repeat["by_row"]:
            own_change, allowed = f"abs(new - old) - {repeat['within']} * abs(new)", "0"
        test = f"size < {HUGE} and change <= {allowed}"
        for number in range(1, count + 1):
            formulas = self.in_rows(self.with_unknown(before), parse(repeat["formula"]))
            after = self.column(f"pass {number}", formulas)
            changes, sizes = [], []
            for old, new in zip(before, after, strict=True):
                changes.append(formula(own_change, new=new.name, old=old.name))
                sizes.append(call("abs", new.name))
            change = call("largest", store.helper_range(self.label, changes, self.existing))
            size = call("largest", store.helper_range(self.label, sizes, self.existing))
            settled.append(condition(test, change=change, size=size))
            passes.append(after)
            before = after
        first = call("position", store.helper_range(f"{self.label}: settled", settled), ONE)
        is_decided = None
        if count < limit:
            is_decided = condition(f"first > 0 or not size < {HUGE}", first=first, size=size)
        last_pass = store.helper(f"{self.label}: passes", first, is_decided)
        results: list[Node] = []
        for place in self.places:
            values = store.helper_range(self.label, [cells[place.row].name for cells in passes])
            results.append(call("item", values, last_pass))
        return results

    def root(self, root: Root) -> list[Node]:
        """Return the formula of each row: the root at the one change of sign in its bounds."""
        equation = parse_condition(root["equation"])
        assert isinstance(equation, Comparison)
        difference = Chain(equation.left, (("-", equation.right),))

        def differences(label: str, unknown: Sequence[Node]) -> list[Node]:
            formulas = self.in_rows(self.with_unknown(self.column(label, unknown)), difference)
            return [cell.name for cell in self.column(f"{label}: difference", formulas)]

        brackets = self.scan(root, differences)
        for number in range(1, _HALVINGS + 1):
            middles = [formula("(low + high) / 2", low=b.low, high=b.high) for b in brackets]
            found = differences(f"halving {number}", middles)
            for bracket, middle, at_middle in zip(brackets, middles, found, strict=True):
                is_below = condition("sign(a) == sign(b)", a=at_middle, b=bracket.at_low)
                bracket.low = self.store.helper(self.label, If(is_below, middle, bracket.low))
                bracket.high = self.store.helper(self.label, If(is_below, bracket.high, middle))
        results: list[Node] = []
        remainders = differences("root", [bracket.high for bracket in brackets])
        for bracket, remainder in zip(brackets, remainders, strict=True):
            # A sign also changes at a pole or a jump.
            test = f"abs(x) < {HUGE} and abs(x) <= 1e-3 * max(abs(a), abs(b))"
            is_root = condition(test, x=remainder, a=bracket.at_low, b=bracket.at_high)
            results.append(If(is_root, bracket.high, Word(NO_VALUE)))
        return results

    def scan(
        self, root: Root, differences: Callable[[str, Sequence[Node]], list[Node]]
    ) -> list["_Bracket"]:
        lows, highs = (self.in_rows(self.scope, parse(bound)) for bound in root["between"])
        points, found = [], []
        for number in range(ROOT_INTERVALS + 1):
            share = constant(number / ROOT_INTERVALS)
            in_rows = highs
            if number < ROOT_INTERVALS:
                pairs = zip(lows, highs, strict=True)
                in_rows = [formula(_POINT, low=low, high=high, share=share) for low, high in pairs]
            points.append(in_rows)
            found.append(differences(f"scan {number}", in_rows))
        rows = zip(zip(*points, strict=True), zip(*found, strict=True), strict=True)
        return [self.bracket(row_points, row_found) for row_points, row_found in rows]

    def bracket(self, points: Sequence[Node], found: Sequence[Node]) -> "_Bracket":
        """Return the interval in which the sign changes. With several it is out of date."""
        store, label = self.store, self.label
        changes = [condition("x == 0", x=found[0])]
        for earlier, later in pairwise(found):
            crosses = condition("sign(a) * sign(b) < 0", a=earlier, b=later)
            changes.append(Or((condition("x == 0", x=later), crosses)))
        flags = store.helper_range(f"{label}: change of sign", changes)
        is_single = Comparison(call("sum", flags), "<=", ONE)
        end = store.helper(f"{label}: interval", call("position", flags, ONE), is_single)
        all_points, all_found = store.helper_range(label, points), store.helper_range(label, found)
        at_high = store.helper(label, call("item", all_found, end))
        start = store.helper(label, formula("if(x == 0, end, end - 1)", x=at_high, end=end))
        at_low = store.helper(label, call("item", all_found, start))
        low, high = call("item", all_points, start), call("item", all_points, end)
        return _Bracket(low, high, at_low, at_high)


@dataclass
class _Bracket:
    low: Node
    high: Node
    at_low: Node
    at_high: Node
    """The differences of the equation's sides at the first two ends."""
