"""Steps and checks in one form: a formula, the exceptions to it, and where it has a value."""

from collections.abc import Callable
from dataclasses import dataclass

from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.numerics import NOISE
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Call, Comparison, Condition, Node, children, names_in, walk
from triboreport.formula.unparse import unparse
from triboreport.record.types import Step
from triboreport.report.writers.xlsx.operations import OPERATIONS

# Excel takes 8192 characters, and a name there has a case's number and a unit's factor with it.
_LONGEST, _SPELT_LONGER = 7000, 20


@dataclass(frozen=True)
class Definition:
    formula: Node
    special: tuple[tuple[Condition, Node], ...] = ()
    """The first whose condition holds takes the formula's place."""
    exists_if: Condition | None = None
    usual: Node | None = None
    """What the cell shows instead of all this, which nearly always comes to the same."""

    @property
    def sides(self) -> list[Node]:
        """Its formulas, and the sides of its conditions."""
        special = (side for when, formula in self.special for side in (*children(when), formula))
        return [self.formula, *special, *(children(self.exists_if) if self.exists_if else ())]

    def map(self, change: Callable[[Node], Node]) -> "Definition":
        def within(condition: Condition) -> Condition:
            groups = (
                tuple(Comparison(change(c.left), c.operator, change(c.right)) for c in group)
                for group in condition.any_of
            )
            return Condition(tuple(groups))

        return Definition(
            change(self.formula),
            tuple((within(when), change(formula)) for when, formula in self.special),
            self.exists_if and within(self.exists_if),
            self.usual and change(self.usual),
        )


def of_step(step: Step) -> Definition | None:
    """None where Excel cannot express it."""
    if "formula" not in step:
        return None
    definition = Definition(
        parse(step["formula"]),
        tuple((parse_condition(each["when"]), parse(each["formula"])) for each in step["special"]),
        parse_condition(step["exists_if"]) if "exists_if" in step else None,
    )

    def is_expressible(call: Call) -> bool:
        # A column that exists only if its own sum allows would be a circular reference.
        is_circular = FUNCTIONS[call.function].over_rows and step["quantity"] in names_in(call)
        return call.function in OPERATIONS and not is_circular

    nodes = [node for tree in definition.sides for node in walk(tree)]
    length = sum(len(unparse(tree)) for tree in definition.sides) + _SPELT_LONGER * len(nodes)
    calls = (node for node in nodes if isinstance(node, Call))
    return definition if length < _LONGEST and all(map(is_expressible, calls)) else None


def of_check(require: str, stated: str | None) -> Definition:
    """Its utilisation, which is at most 1 exactly where the engine lets the check hold."""
    (comparison,) = parse_condition(require).comparisons
    demand, capacity = map(unparse, children(comparison))
    if comparison.operator == ">=":
        demand, capacity = capacity, demand
    ratio = f"{demand} / {capacity}"
    ways_to_hold = [f"{demand} <= {capacity}", f"abs({ratio} - 1) <= {NOISE}"]
    # `x == x` asks whether x has a value.
    special = [(f"{capacity} > 0 and {ratio} == {ratio}", ratio), (" or ".join(ways_to_hold), "0")]
    if stated:
        agrees = [
            f"{ways_to_hold[1]} and {stated} == {stated}",
            f"{demand} <= {capacity} and {stated} <= 1 + {NOISE}",
            f"{demand} > {capacity} and {stated} > 1 + {NOISE}",
        ]
        special.insert(0, (" or ".join(agrees), stated))
    return Definition(
        parse("1 / 0"),
        tuple((parse_condition(when), parse(formula)) for when, formula in special),
        usual=parse(stated or ratio),
    )
