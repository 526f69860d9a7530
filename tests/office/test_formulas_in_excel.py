"""The formula language in a spreadsheet, on rules written to reach each of its edges."""

import itertools

import pytest
from libreoffice import needs_libreoffice
from live_workbooks import (
    Trial,
    Workbook,
    assert_gives,
    assert_saved_values_are_right,
    overruled,
    recalculate,
)
from small_rules import book_of, record_of

from triboreport.formula.functions import FUNCTIONS
from triboreport.report.writers import xlsx

# As quotients, so that inputs can make an operand unbounded or take its value away.
EDGES = [(-1, 0), (-8, 1), (-1, 1), (0, 1), (1, 3), (1, 1), (3, 1), (1, 0), (0, 0)]
OF_TWO = [
    *("x + y", "x - y", "x * y", "x / y", "x^y", "-x^2 + y", "2^-x * y", "x^y^2", "(x^2)^y"),
    *("min(x, y)", "max(x, y, 0)", "x / (y * 2)", "x - (y - 2)", "beta_cdf(2, 3, x)"),
    *("hypot(x, y)", "atan2(x, y)", "if(not (x < y or x == 3), x, -y)", "if(x != y, 1, 2)"),
]
OF_ONE = [
    *(f"{name}(x)" for name in ("sqrt", "cbrt", "abs", "exp", "ln", "lg", "sin", "cos", "tan")),
    *(f"{name}(x)" for name in ("asin", "acos", "atan", "sinh", "cosh", "tanh", "sign")),
    *("floor(x)", "ceil(x)", "floor(0.3 / 0.1 * x)", "2^ceil(x - 1)"),
    *(
        "Phi(x)",
        "Phi_inv(x)",
        "ln_Phi(x)",
        "ln_Phi(7 * x)",
        "Gamma(abs(x))",
        "exp(300 * x)",
        "(1e200 * x)^2",
        "1e200 * x * 1e200",
    ),
    "normal_moment(0.5, 0.19, 1 + min(abs(x), 20))",
    "normal_moment(p, 3 * q, 2.5)",
    "normal_moment(900 - 128 * q, q, 12)",
]
# A function that is not yet named above is tried on every edge too.
for name, function in FUNCTIONS.items():
    if not any(f"{name}(" in each for each in OF_ONE + OF_TWO):
        OF_TWO.append(f"{name}({', '.join(('xy' * 9)[: function.arguments or 2])})")
OVER_ROWS = ["sum", "product", "mean", "largest", "smallest", "count"]


def operations(formulas, pairs):
    steps = {"x": "p / q", "y": "u / v"} | {f"f_{n}_": each for n, each in enumerate(formulas)}
    special = [{"when": "x < y or x == 3 and y != 1", "formula": "7", "text": "t"}]
    steps |= {
        "chosen": {"formula": "x + 1", "special": special},
        "positive": {"formula": "x - y", "exists_if": "positive > 0"},
    }
    checks = {
        "at_most": "x <= y",
        "at_least": "x >= 1",
        "stated": {"require": "x >= y", "utilisation": "sqrt(u) / p"},
    }
    book = book_of(dict.fromkeys([*"pquv", *steps], ""), steps, checks)
    p, q, u, v = zip(*(x + y for x, y in pairs), strict=True)
    return record_of(book, p=p, q=q, u=u, v=v)


def table(top, bottom):
    columns = {name: {"table": "rows"} for name in ("top", "bottom", "x", "share")}
    columns["force"] = {"table": "rows", "unit": "kN"}
    steps = {"x": "top / bottom", "share": "x / sum(x)", "total": "sum(force * top)"}
    steps |= {f"its_{name}": f"{name}(x)" for name in OVER_ROWS}
    steps |= {"spread": "sqrt(mean((x - mean(x))^2))", "most": "largest(force)"}
    quantities = dict.fromkeys(steps, "") | columns | {"total": "N", "most": "N"}
    book = book_of(quantities, steps, {"small": "its_sum <= 9"}, tables={"rows": "Rows: a/b"})
    return record_of(book, top=top, bottom=bottom, force=[1000, 2500, 4000])


def units(**values):
    quantities = {"m1": "N*m", "t": "N*m", "r": "mm", "c": "rpm", "rc": "h"}
    steps = {"both": "sqrt(m1^2 + t^2)", "pull": "m1 / r", "turns": "c * rc", "true": "pull * r"}
    quantities |= {"both": "N*m", "pull": "kN", "turns": "", "true": "N*m"}
    return record_of(book_of(quantities, steps), **values)


def temperatures(cold):
    quantities = {"cold": "degC", "rise": "delta_degC", "hot": "degF", "ratio": ""}
    steps = {"hot": "cold + rise", "ratio": "hot / cold"}
    book = book_of(quantities, steps, {"cool": "hot <= 80 [degC]"})
    return record_of(book, cold=cold, rise=50)


def tolerance(a):
    book = book_of(dict.fromkeys("abs", ""), {"s": "a + b"}, {"fits": "s <= 0.3"})
    return record_of(book, a=a, b=0.2)


def searched(budget=3, spare=1):
    optimum = {
        "minimise": "sum(w * x)",
        "subject_to": "sum(1 / x) <= budget",
        "between": [1e-3, 99],
    }
    steps = {"x": {"optimum": optimum}, "cost": "sum(w * x)", "twice": "2 * spare"}
    quantities = dict.fromkeys(["budget", "cost", "spare", "twice"], "")
    quantities |= {name: {"table": "rows"} for name in "wx"}
    book = book_of(quantities, steps, {"cheap": "cost <= 9"}, tables={"rows": "Rows"})
    return record_of(book, w=[1, 4], budget=budget, spare=spare)


def with_defaults(**values):
    quantities = {
        "kind": {"choices": {"one": 'The "first"', "two": "The second"}},
        "a": {"above": 0, "at_most": 5},
        "b": {"default": "2 * a"},
        "k": {"default": "1"},
        "z": "",
    }
    special = [{"when": 'kind == "two"', "formula": "b * k", "text": "t"}]
    book = book_of(quantities, {"z": {"formula": "a * k", "special": special}}, {"low": "z <= 3"})
    return record_of(book, **values)


ORDINARY = [((2, 7), (5, 4))]
PAIRS = list(itertools.product(EDGES, EDGES))
SETS = [(OF_TWO, PAIRS[at : at + 21]) for at in range(0, len(PAIRS), 21)]
SETS.append((OF_ONE, [(x, (1, 1)) for x in EDGES]))
TABLES = [([1, 2, 3], [0, 1, 1]), ([1, -2, 0], [0, 0, 1]), ([0, 2, 3], [0, 1, 1])]
INVALID = {"empty": None, "text": "big", "zero": 0, "beyond": 5.1}


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    plain, usual = with_defaults(kind="one", a=2), table([1, 2, 3], [4, 5, 6])
    trials = {
        "ordinary": Trial(operations(OF_TWO + OF_ONE, ORDINARY)),
        "table": Trial(usual),
        "units": Trial(units(m1=3e5, t=4e5, r=20, c=25, rc=7200)),
        "noise": Trial(tolerance([0, 0, 0]), tolerance([0.1, 0.1 + 1e-13, 0.1 + 1e-12])),
        "temperatures": Trial(temperatures(293.15), temperatures(313.15)),
        "searched": Trial(searched()),
        "searched, aside": Trial(searched(), searched(spare=5)),
        "searched, stale": Trial(searched(), searched(budget=2)),
        "choice": Trial(plain, with_defaults(kind="two", a=2.5)),
        "default": Trial(plain, with_defaults(kind="two", a=1, b=9, k=0.25)),
        "given or computed": Trial(
            with_defaults(kind="two", a=[1, 2, 3], b=[None, 3, None], z=[None, None, 1]),
            with_defaults(kind="two", a=[2, 1, 3], b=[None, 2, None], z=[None, None, 4]),
        ),
        "unknown choice": Trial(plain, typed={"kind": "The third"}),
    }
    trials |= {name: Trial(plain, typed={"a": value}) for name, value in INVALID.items()}
    for at, (formulas, pairs) in enumerate(SETS):
        edge = operations(formulas, pairs)
        trials[f"to edge {at}"] = Trial(operations(formulas, ORDINARY * len(pairs)), edge)
    trials["at edge"] = Trial(edge)
    trials |= {f"table {at}": Trial(usual, table(*rows)) for at, rows in enumerate(TABLES)}
    return recalculate(trials, tmp_path_factory.mktemp("formulas"))


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("name", ["ordinary", "table", "units", "searched"])
def test_the_formula_in_each_cell_gives_the_value_by_itself(trials, name):
    trial = trials[name]
    assert_gives(trial.recalculated, trial.record)
    assert overruled(trial.recalculated) == []
    assert_saved_values_are_right(trial)


@pytest.mark.slow
@needs_libreoffice
def test_the_saved_values_are_right_at_the_edges(trials):
    assert_gives(trials["at edge"].saved, trials["at edge"].record)
    assert_saved_values_are_right(trials["at edge"])


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize(
    "name",
    [
        *("noise", "choice", "default", "given or computed", "searched, aside", "temperatures"),
        *(f"to edge {at}" for at in range(len(SETS))),
        *(f"table {at}" for at in range(len(TABLES))),
    ],
)
def test_changed_inputs_give_what_the_engine_gives(trials, name):
    assert_gives(trials[name].recalculated, trials[name].after)
    assert trials[name].recalculated.book.active["A3"].value.startswith("An input has been changed")


@pytest.mark.slow
@needs_libreoffice
def test_noise_fails_no_check_but_a_real_excess_does(trials):
    results = [trials["noise"].recalculated[f"fits_result_{case}"] for case in (1, 2, 3)]
    assert results == ["holds", "holds", "fails"]


@pytest.mark.slow
@needs_libreoffice
def test_a_searched_value_is_marked_and_goes_out_of_date(trials):
    trial = trials["searched, stale"]
    assert any("A fixed value" in str(text) for text in trial.saved.everything().values())
    workbook = trial.recalculated
    assert {*workbook["x"], workbook["cost"], workbook["cheap_result"]} == {"out of date"}
    assert workbook["verdict"].startswith("No verdict")
    assert workbook["twice"] == 2


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("name", [*INVALID, "unknown choice"])
def test_an_input_that_got_past_validation_gives_no_verdict(trials, name):
    workbook = trials[name].recalculated
    assert workbook["z"] == workbook["low_result"] == "invalid input"
    assert workbook["verdict"].startswith("No verdict")


def test_unit_factors_stand_only_where_they_do_not_cancel():
    workbook = Workbook(xlsx.render(units(m1=3e5, t=4e5, r=20, c=25, rc=7200)), formulas=True)
    assert ",SQRT(_m1^2+t^2)," in workbook["both"]
    assert ",_m1/_r," in workbook["pull"]
    assert ",(_c/60)*(_rc*3600)," in workbook["turns"]


def test_inputs_are_validated_by_their_bounds_and_choices():
    workbook = Workbook(xlsx.render(with_defaults(kind="one", a=2)), formulas=True)
    rules = {str(rule.sqref): rule for rule in workbook.book.active.data_validations.dataValidation}
    cell = workbook.cells("a")[0].coordinate
    assert rules[cell].formula1 == f"AND(ISNUMBER({cell}),{cell}>0,{cell}<=5)"
    assert rules[cell].error == "Enter a number: above 0, at most 5."
    ((sheet, cells),) = workbook.book.defined_names[
        rules[workbook.cells("kind")[0].coordinate].formula1
    ].destinations
    assert [cell.value for cell in workbook.book[sheet][cells][0]] == ['The "first"', "The second"]
