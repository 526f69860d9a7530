"""Decides whether a check holds and what its utilisation is, as formulas.

The engine evaluates them and the Excel writer translates them, so the two cannot disagree.
"""

from functools import cache

from triboreport.formula.numerics import NOISE
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Call, Chain, Comparison, Node, Number, Tree

# A ratio says nothing where the capacity is not positive, or where a side has no value.
_ORDINARY = "capacity > 0 and ratio == ratio"
_BY_SIDES = (
    f"capacity > 0 and ratio <= 1 + {NOISE} or not ({_ORDINARY}) and "
    f"(demand <= capacity or abs(demand - capacity) < {NOISE} * abs(capacity))"
)
_OVER = f"measure > 1 + {NOISE}"
_TIE = f"abs(side_ratio - 1) <= {NOISE}"
_IS_WITHIN = f"measure >= -{NOISE} and measure <= 1 + {NOISE}"


@cache
def _decision(has_measure: bool) -> list[tuple[str, Tree]]:
    formulas: list[tuple[str, Tree]] = [("ratio", parse("demand / capacity"))]
    # A negative utilisation says nothing of the margin: −500 MPa is not within 200 MPa.
    is_negative = f"capacity > 0 and ratio < -{NOISE}"
    if has_measure:
        is_negative += f" and not ({_IS_WITHIN})"
    sides_hold, side_ratio = (
        ("sides_hold", "side_ratio") if has_measure else ("holds", "utilisation")
    )
    no_ratio = f"if({sides_hold} == 1, 0, 1 / 0)"
    formulas += [
        (sides_hold, parse_condition(f"({_BY_SIDES}) and not ({is_negative})")),
        (side_ratio, parse(f"if({_ORDINARY} and ratio >= -{NOISE}, ratio, {no_ratio})")),
    ]
    if has_measure:
        # The printed comparison decides. The rule's own measure may be finer, as near a
        # probability of 1, so it settles a tie; elsewhere it serves only if it agrees.
        agrees = f"holds == 1 and {_IS_WITHIN} or holds == 0 and {_OVER}"
        formulas += [
            ("holds", parse_condition(f"{_TIE} and not {_OVER} or not {_TIE} and sides_hold == 1")),
            ("utilisation", parse(f"if({agrees}, measure, side_ratio)")),
        ]
    return formulas


def demand_and_capacity(require: Comparison) -> tuple[Node, Node]:
    """Return the side of a check that must be the smaller, and the other."""
    sides = require.left, require.right
    return sides[::-1] if require.operator == ">=" else sides


def utilisation_from(base: Node, require: Comparison) -> Node:
    """Return the formula of a utilisation that counts both sides from a base."""
    demand, capacity = (Chain(side, (("-", base),)) for side in demand_and_capacity(require))
    return Call("max", (Number("0"), Chain(demand, (("/", capacity),))))


def check_formulas(require: Comparison, measure: Node | None) -> list[tuple[str, Tree]]:
    """Return named formulas that end in `holds` and `utilisation`.

    `demand`, `capacity` and `measure` read the rules' quantities. Each of the others reads
    only earlier names of this list; a condition's name stands for 1 or 0.
    """
    demand, capacity = demand_and_capacity(require)
    sides: list[tuple[str, Tree]] = [("demand", demand), ("capacity", capacity)]
    if measure:
        sides.append(("measure", measure))
    return sides + _decision(measure is not None)


SIDE_NAMES = ("demand", "capacity", "measure")
"""Those of `check_formulas` that read the rules' quantities."""
