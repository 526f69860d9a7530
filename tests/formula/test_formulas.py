import math

import numpy as np
import pytest
from calculator import key_in
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from triboreport.common.errors import InputError
from triboreport.engine.lines import with_operands
from triboreport.formula.dimensions import Kind, KindChecker
from triboreport.formula.evaluate import evaluate
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.rows import RowWriter
from triboreport.formula.scope import as_scope
from triboreport.formula.tree import Call, Chain, Name, Negate, Number, Pi, Power, names_in
from triboreport.formula.units import base_unit, parse_unit
from triboreport.formula.unparse import unparse

NAMES = {"a": 1.7, "b": -0.6, "c": 42.0}


def value(formula, **names):
    tree = parse(formula) if isinstance(formula, str) else formula
    return evaluate(tree, {name: np.array([each]) for name, each in names.items()}).item()


def _branches(nodes):
    def chain(signs):
        rest = st.lists(st.tuples(st.sampled_from(signs), nodes), min_size=1, max_size=3)
        return st.builds(Chain, nodes, rest.map(tuple))

    functions = st.sampled_from(["sqrt", "cbrt", "abs", "exp", "ln", "lg", "Phi"])
    return st.one_of(
        chain("+-"),
        chain("*/"),
        st.builds(Negate, nodes),
        st.builds(Power, nodes, nodes),
        st.builds(Call, functions, st.tuples(nodes)),
        st.builds(Call, st.sampled_from(["min", "max"]), st.tuples(nodes, nodes)),
    )


TREES = st.recursive(
    st.sampled_from([Pi(), *map(Name, NAMES), *map(Number, ["2", "3", "0.25", "1.5e-3", "1e1"])]),
    _branches,
    max_leaves=10,
)


@settings(max_examples=300)
@given(TREES)
def test_a_formula_printed_and_parsed_again_keeps_its_value(tree):
    again = value(unparse(tree), **NAMES)
    assert again == pytest.approx(value(tree, **NAMES), rel=1e-12, abs=0, nan_ok=True)


@settings(max_examples=300)
@given(TREES)
def test_a_formula_has_the_value_that_a_calculator_gives(tree):
    try:
        expected = key_in(unparse(tree), **NAMES)
    except (ArithmeticError, ValueError):
        assume(False)
    assume(math.isfinite(expected))
    assert value(tree, **NAMES) == pytest.approx(expected, rel=1e-9)


@settings(max_examples=300)
@given(
    TREES, st.integers(0, 60), st.integers(0, 3), st.text("()^*/-+.,e1 ab'\"[]_:<=−π", max_size=3)
)
def test_a_damaged_formula_gives_the_right_value_or_our_own_error(tree, at, cut, scrap):
    text = unparse(tree)
    text = text[: at % len(text)] + scrap + text[at % len(text) + cut :]
    try:
        damaged = parse(text)
        KindChecker(lambda _: Kind(), None).number(damaged)
    except InputError:
        return
    names = dict.fromkeys(names_in(damaged), 1.3)
    found = value(damaged, **names)
    try:
        expected = key_in(text, **names)
    except (ArithmeticError, ValueError, SyntaxError):  # Python knows no 02 and no 1 [a]
        return
    assert not math.isfinite(expected) or found == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("12 / 3 / 2", 2),
        ("12 / 3 * 2", 8),
        ("5 - 3 - 1", 1),
        ("1E6", 1_000_000),
        ("2 [kN] / 4 [cm^2]", 5),
        ("cbrt(-27)", -3),
        ("sin(30 [deg])", 0.5),
        ("Gamma(5)", 24),
        ("asin(0.5) + acos(0.5)", math.pi / 2),
        ("atan(1)", math.pi / 4),
        ("atan2(1 [m], -1000 [mm])", 3 * math.pi / 4),
        ("hypot(2, 3, 6)", 7),
        ("floor(-2.5) + 10 * ceil(2.5)", 27),
        ("floor(0.3 / 0.1) + 10 * ceil(0.1 * 3 / 0.1)", 33),
        ("sign(-3 [N]) + 10 * sign(0)", -1),
        ("cosh(1) + sinh(1)", math.e),
        ("tanh(ln(2))", 0.6),
        ("if(1 < 2, 5, 6) + if(2 < 1, 50, 60)", 65),
        ("20 [degC]", 293.15),
        ("-20 [degC]", 253.15),
        ("beta_cdf(2, 2, 0.25)", 3 * 0.25**2 - 2 * 0.25**3),
        ("normal_moment(10, 1, 2)", 101),
        ("normal_moment(0, 2, 2)", 2),
        ("normal_moment(1, 0.001, 4)", 1 + 6e-6 + 3e-12),
        ("normal_moment(2, 0, 3)", 8),
        ("normal_moment(-2, 0, 3)", 0),
    ],
)
def test_values(formula, expected):
    assert value(formula) == pytest.approx(expected)


@pytest.mark.parametrize(
    "formula",
    [
        "Phi(-7.1)",
        "Phi_inv(1e-12)",
        "ln_Phi(-40)",
        "ln_Phi(8)",
        "beta_cdf(7.8, 2.1, 0.9)",
        "normal_moment(0.4, 0.25, 8.5)",
        "normal_moment(-0.1, 0.25, 0.5)",
    ],
)
def test_special_functions_agree_with_the_calculator(formula):
    assert value(formula) == pytest.approx(key_in(formula), rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "text",
    [
        "a * (b + c)",
        "a - (b - c)",
        "a / (b * c)",
        "5 - (-3)",
        "(-2)^2",
        "(a / b)^c",
        "(1.5e-3)^2",
        "(a^b)^c",
        "a * b + c / a",
    ],
)
def test_brackets_stand_just_where_the_tree_needs_them(text):
    assert unparse(parse(f"(({text}))")) == text


@pytest.mark.parametrize(
    "formula",
    ["1^a", "a^0", "min(a, 1)", "max(1, a)", "0 * a", "hypot(a, 1 / 0)", "floor(a)", "sign(a)"],
)
def test_no_operation_makes_a_number_of_a_missing_value(formula):
    assert math.isnan(value(formula, a=math.nan))


@pytest.mark.parametrize(
    "text",
    ["a.b.c", "a[0]", "lambda: 1", "a if b else c", "'a'", "a; b", "1,5", "max(0,5, a)", "2a", ""],
)
def test_only_arithmetic_is_read(text):
    with pytest.raises(InputError):
        parse(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 < 2 or 1 < 2 and 2 < 1", True),
        ("(1 < 2 or 1 < 2) and 2 < 1", False),
        ("not 1 < 2 or 1 < 2", True),
        ("not (2 < 1 or 1 < 2)", False),
        ("(1 + 2) * 3 > 8", True),
        ("not (1 + 2) * 3 > 8", False),
    ],
)
def test_conditions_bind_as_in_python_and_keep_their_brackets(text, expected):
    assert value(parse_condition(text)) is expected
    assert unparse(parse_condition(text)) == text


@pytest.mark.parametrize("name", ["not", "where", "this", "given", "lookup", "first", "next", "if"])
def test_a_quantity_of_format_1_may_bear_a_new_word_of_the_language(name):
    assert value(parse_condition(f"{name} - 1 < {name} * 2 and {name} > 0"), **{name: 3.0}) is True


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("f / x^2", "MPa"),
        ("cbrt(f * x / 1 [GPa])", "mm"),
        ("(x^3)^(1/3) + x", "mm"),
        ("max(0, f)", "N"),
        ("(x / 1 [m])^(f / f)", ""),
    ],
)
def test_dimensions(formula, unit):
    kinds = {"f": Kind(parse_unit("kN").dimension), "x": Kind(parse_unit("m").dimension)}
    assert base_unit(KindChecker(kinds.__getitem__, None).number(parse(formula)).dimension) == unit


def test_a_sum_within_a_sum_is_written_out_over_its_own_table():
    scope = as_scope({"a": np.ones((3, 1)), "b": np.ones((2, 1))})
    writer = RowWriter(scope)
    written = writer.arithmetic(parse("sum(sum(a) * b)"), None, 100)
    numbers = [Name(f"{cell.name}{cell.row}") for cell in written.cells]
    text = unparse(with_operands(written.formula, numbers))
    assert text == "(a0 + a1 + a2) * b0 + (a0 + a1 + a2) * b1"
