import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from triboreport.common.wording import number_text, unit_text
from triboreport.formula.evaluate import evaluate
from triboreport.formula.parse import parse
from triboreport.report import maths
from triboreport.report.writers.maths_markup import maths_element


def typeset(formula, language="en", flat=False):
    return maths.Typesetter(language, maths.symbol).box(parse(formula), flat)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a * (b + c)", "a·(b + c)"),
        ("(a + b) * c", "(a + b)·c"),
        ("a - (b - c)", "a − (b − c)"),
        ("(a - b) - c", "a − b − c"),
        ("5 - (-3)", "5 − (−3)"),
        ("5 + (-3) * 2", "5 + (−3·2)"),
        ("5 * (-3)", "5·(−3)"),
        ("(-2)^2", "(−2)^2"),
        ("-2^2", "−2^2"),
        ("-(a + b)", "−(a + b)"),
        ("(a / b)^m", "(a/b)^m"),
        ("(a^b)^c", "(a^b)^c"),
        ("1.5e-3^2", "(1.5·10^−3)^2"),
        ("abs(a) + Phi_inv(b)", "|a| + Φ^−1(b)"),
    ],
)
def test_brackets_stand_where_the_tree_needs_them(formula, printed):
    assert maths.plain(typeset(formula)) == printed


def test_a_fraction_bar_takes_the_place_of_brackets():
    box = typeset("(a + b) / (c * d)")
    assert (maths.plain(box.above), maths.plain(box.below)) == ("a + b", "c·d")


@pytest.mark.parametrize(
    ("formula", "printed"), [("a / (b * c)", "a/(b·c)"), ("1 / 2e6", "1/(2·10^6)")]
)
def test_a_stroke_keeps_the_brackets_of_its_divisor(formula, printed):
    assert maths.plain(typeset(formula, flat=True)) == printed


def test_a_symbol_with_a_stroke_is_bracketed_as_a_base():
    box = maths.Typesetter("en", lambda _: maths.symbol("d_{TF}/d_F")).box(parse("x^2"))
    assert maths.plain(box) == "(d_TF/d_F)^2"


def test_a_decimal_comma_does_not_separate_arguments():
    assert maths.plain(typeset("min(0.5, 1.5)", "ru")) == "min(0,5; 1,5)"


@pytest.mark.parametrize(
    ("number", "language", "printed"),
    [
        ("763400", "en", "763\u00a0400"),
        ("4580.4", "ru", "4580,4"),
        ("-3.75e-11", "uk", "−3,75·10⁻¹¹"),
    ],
)
def test_numbers_follow_the_language(number, language, printed):
    assert number_text(number, language) == printed


@pytest.mark.parametrize(
    ("unit", "language", "printed"),
    [("N*mm^2", "en", "N·mm²"), ("1/min", "ru", "мин⁻¹"), ("h", "uk", "год"), ("h", "ru", "ч")],
)
def test_units_follow_the_language(unit, language, printed):
    assert unit_text(unit, language) == printed


@pytest.mark.parametrize(
    ("markup", "html"),
    [
        ("σ_a", '<span class="maths v">σ<sub class="v">a</sub></span>'),
        ("[σ]_{TF}", '<span class="maths">[<i>σ</i>]<sub>TF</sub></span>'),
        ("<b>&", '<span class="maths">&lt;<i>b</i>&gt;&amp;</span>'),
    ],
)
def test_a_symbol_takes_few_elements_and_stays_text(markup, html):
    assert maths_element(maths.symbol(markup)) == html


def test_a_deep_denominator_keeps_the_bar_on_the_axis():
    assert "deep" not in maths_element(typeset("(a / b + c) / d"))
    assert "deep" in maths_element(typeset("d / (a / b + c)"))


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a * (b / c)", "a·b/c"),
        ("hypot(a, -3, b + c)", "√(a^2 + (−3)^2 + (b + c)^2)"),
        ("floor(a) + ceil(b)^2", "⌊a⌋ + ⌈b⌉^2"),
        ("atan(a)^2", "(arctan(a))^2"),
        ("if(a < b, 1, if(given(c), 2, 3))", "{1, if a < b; 2, if c is given; otherwise 3}"),
        ("sum(f * (this.x - y) where y < this.x)", "Σ(f·(x_i − y) where y < x_i)"),
        ("previous(m_y, 0) + next(a + b, 1)", "m_(y,i−1) + {(a + b)_(i+1); in the last row 1}"),
        ("lookup(size, d, 2)", "size(d, 2)"),
        ("row_of_smallest(s)", "arg\N{NO-BREAK SPACE}min(s)"),
        (
            "if(not (a < 1 or b < 1) and (c > 1 or not given(d)), 1, 0)",
            "{1, if not (a < 1 or b < 1) and (c > 1 or d is not given); otherwise 0}",
        ),
    ],
)
def test_each_form_of_the_language_is_typeset(formula, printed):
    assert maths.plain(typeset(formula)) == printed


def test_words_and_functions_follow_the_language():
    assert maths.plain(typeset("if(a > 0, tan(a), 0)", "ru")) == "{tg(a), если a > 0; иначе 0}"


def test_a_symbol_to_the_power_of_another_has_no_link_in_a_link():
    typesetter = maths.Typesetter("en", lambda name: maths.Tagged(maths.symbol(f"{name}_a"), name))
    html = maths_element(typesetter.box(parse("x^(-y)")))
    assert re.findall(r'href="#(.)"|</a>', html) == ["x", "", "y", ""]


def test_a_shallow_formula_has_no_fraction_in_a_fraction_or_in_an_argument():
    typesetter = maths.Typesetter("en", maths.symbol, shallow=True)
    box = typesetter.box(parse("(a / b + 1) / sqrt(r / d * x) * (1 + c / d) * lg(s / 20)"))
    assert maths.plain(box) == "(a/b + 1)/(√((r/d)·x))·(1 + c/d)·lg(s/20)"
    assert maths_element(box).count("fraction") == 2


def test_a_symbol_with_a_stroke_is_bracketed_as_a_divisor():
    typesetter = maths.Typesetter("en", lambda _: maths.symbol("a/b"))
    assert maths.plain(typesetter.box(parse("1 / x"), flat=True)) == "1/(a/b)"


SUMS = st.recursive(
    st.sampled_from(["2", "3", "7", "1.5e3"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("({} {} {} {} {})".format, *[inner, st.sampled_from("*/")] * 2, inner)
        | inner.map("(-{})".format)
        | inner.map("({}^2)".format)
    ),
    max_leaves=8,
)


def keyed_in(box):
    # As a reader keys it into a calculator: a fraction's halves each in brackets.
    match box:
        case maths.Row(items):
            return "".join(map(keyed_in, items))
        case maths.Fraction(above, below):
            return f"(({keyed_in(above)})/({keyed_in(below)}))"
        case maths.Fence(body):
            return f"({keyed_in(body)})"
        case maths.Scripts(base, _, above):
            return f"{keyed_in(base)}^({keyed_in(above)})"
    return box.text.replace("−", "-").replace("·", "*")


@given(SUMS, st.booleans(), st.booleans())
def test_what_is_printed_has_the_value_of_the_formula(formula, flat, shallow):
    value = evaluate(parse(formula), {}).item()
    assume(abs(value) < 1e30)
    box = maths.Typesetter("en", maths.symbol, shallow=shallow).box(parse(formula), flat)
    assert evaluate(parse(keyed_in(box)), {}).item() == pytest.approx(value, rel=1e-9, abs=1e-6)
