"""Each feature of the rule language, on the smallest rules that show it."""

import math

import pytest
from calculator import printed_lines, recomputes
from small_rules import book_of, case_of, inputs_of, record_of, rule_file

from triboreport.common.errors import InputError
from triboreport.engine import chunks
from triboreport.engine.calculation import run
from triboreport.rulebook.load import build

TABLES = {"rows": "Rows", "others": "Others"}
COLUMN = {"table": "rows"}
GRADE = {"choices": {"low": "Low", "high": "High"}}


def pure(*names):
    return dict.fromkeys(names, "")


def numbers(case):
    columns = {name: [row["value"] for row in rows] for name, rows in case["columns"].items()}
    return columns | {name: value["value"] for name, value in case["values"].items()}


class TestGivenInsteadOfComputed:
    book = book_of(pure("a", "b", "c"), {"b": "2 * a", "c": "b + 1"})

    def test_the_given_value_is_used_and_the_computed_one_stands_beside_it(self):
        values = case_of(self.book, a=1, b=5)["values"]
        assert values["c"]["value"] == 6
        assert values["b"]["origin"] == "argument"
        assert values["b"]["computed"]["line"] == {"arithmetic": "2 * 1", "result": "2"}

    @pytest.mark.parametrize("given", [{"b": 2}, {"a": 1, "b": 2}])
    def test_nothing_stands_beside_it_that_agrees_or_cannot_be_had(self, given):
        assert "computed" not in case_of(self.book, **given)["values"]["b"]

    def test_cases_may_give_different_quantities(self):
        cases = record_of(self.book, a=[1, None, 3], b=[None, 10, None])["cases"]
        assert [numbers(case)["c"] for case in cases] == [3, 11, 7]
        assert ["line" in case["values"]["b"] for case in cases] == [True, False, True]

    def test_a_case_that_gives_too_little_is_refused(self):
        with pytest.raises(InputError, match=r"\(a\) is needed"):
            record_of(self.book, a=[1, None])


@pytest.mark.parametrize(
    ("given", "value", "step"),
    [({"a": 1, "b": 1}, 2, "x"), ({"b": 1}, 3, "x#2"), ({}, 7, "x#default")],
)
def test_the_first_alternative_that_can_be_had_is_used_and_the_default_last(given, value, step):
    book = book_of(pure("a", "b") | {"x": {"default": "7"}}, {"x": ["2 * a", "3 * b"]})
    found = case_of(book, **given)["values"]["x"]
    assert (found["value"], found["step"]) == (value, step)
    assert found["origin"] == ("computed" if given else "default")


class TestChoices:
    book = book_of(
        pure("a", "x") | {"grade": GRADE},
        {
            "grade": {
                "formula": '"low"',
                "special": [{"when": "a > 5", "formula": '"high"', "text": "t"}],
            },
            "x": {
                "formula": "a",
                "special": [{"when": 'grade == "high"', "formula": "2 * a", "text": "t"}],
            },
        },
    )

    def test_a_computed_choice_picks_the_formula_in_each_case(self):
        low, high = record_of(self.book, a=[1, 6])["cases"]
        assert numbers(low) == {"a": 1, "grade": "low", "x": 1}
        assert numbers(high) == {"a": 6, "grade": "high", "x": 12}
        assert high["values"]["x"]["special"] == 0
        assert high["values"]["x"]["uses"] == ["a", "grade"]

    def test_a_given_choice_has_the_computed_one_beside_it(self):
        values = case_of(self.book, a=1, grade="high")["values"]
        assert (values["x"]["value"], values["grade"]["computed"]["value"]) == (2, "low")


class TestTables:
    def book(self, steps, **quantities):
        return book_of({"c": COLUMN, "d": COLUMN, "x": "", **quantities}, steps, tables=TABLES)

    @pytest.mark.parametrize(
        ("formula", "value", "arithmetic"),
        [
            ("sum(c^2)", 41, "1^2 + 2^2 + 6^2"),
            ("product(c)", 12, "1 * 2 * 6"),
            ("mean(c)", 3, "(1 + 2 + 6) / 3"),
            ("largest(c) - smallest(c)", 5, "max(1, 2, 6) - min(1, 2, 6)"),
            ("12 / sum(c) / count(c)", 4 / 9, "12 / (1 + 2 + 6) / 3"),
        ],
    )
    def test_a_function_of_rows_is_written_out(self, formula, value, arithmetic):
        found = case_of(self.book({"x": formula}), c=[1, 2, 6])["values"]["x"]
        assert (found["value"], found["line"]["arithmetic"]) == (pytest.approx(value), arithmetic)

    def test_a_table_serves_every_case(self):
        book = self.book({"d": "c * a", "x": "sum(d)"}, a="")
        cases = record_of(book, c=[1, 2, 3], a=[1, 10])["cases"]
        assert [numbers(case)["x"] for case in cases] == [6, 60]
        assert numbers(cases[1])["d"] == [10, 20, 30]

    def test_a_default_column_has_every_row(self):
        book = self.book({"x": "sum(d)"}, d=COLUMN | {"default": "2"})
        assert numbers(case_of(book, c=[1, 2, 3]))["x"] == 6

    def test_a_table_with_no_given_column_has_no_rows(self):
        with pytest.raises(InputError, match="needs the column"):
            case_of(self.book({"x": "sum(d)"}, d=COLUMN | {"default": "2"}))

    def test_a_gap_in_one_row_spares_the_others_but_not_their_sum(self):
        book = self.book({"d": "sqrt(c)", "e": "c / sum(d)"}, e=COLUMN)
        columns = case_of(book, c=[4, -1])["columns"]
        assert [row["value"] for row in columns["d"]] == [2, None]
        assert [row["cause"] for row in columns["e"]] == ["d", "d"]

    def test_a_column_may_read_the_sum_of_a_shorter_table(self):
        book = self.book({"d": "c / sum(e)"}, e={"table": "others"})
        assert numbers(case_of(book, c=[2, 4, 6], e=[2]))["d"] == [1, 2, 3]

    def test_a_long_sum_recomputes(self):
        book = self.book({"d": "c / 7", "x": "sum((d - mean(d))^2)"})
        lines = list(printed_lines(record_of(book, c=[1000 + row / 3 for row in range(30)])))
        assert len(lines) == 31
        assert all(recomputes(line) for _, line in lines)

    def test_an_optimum(self):
        """By Lagrange, Σ c/d is least under Σ d = 6 where d goes as the root of c."""
        best = {"minimise": "sum(c / d)", "subject_to": "sum(d) <= 6", "between": ["0.01", "99"]}
        case = case_of(self.book({"d": {"optimum": best}}), c=[1, 4, 9])
        assert numbers(case)["d"] == pytest.approx([1, 2, 3], rel=1e-6)

    def test_an_optimum_may_lie_exactly_on_a_bound(self):
        best = {"minimise": "sum(c / d)", "subject_to": "sum(d) <= 6", "between": ["2", "99"]}
        case = case_of(self.book({"d": {"optimum": best}}), c=[1, 100])
        assert numbers(case)["d"] == [2, pytest.approx(4, rel=1e-6)]


class TestAbsence:
    book = book_of(
        pure("a", "root", "inverse", "limit"),
        {
            "root": {"formula": "sqrt(a)", "exists_if": "root < 10"},
            "inverse": "1 / root",
            "limit": "2 * inverse",
        },
        {"holds": "a <= limit"},
    )

    @pytest.mark.parametrize("a", [-1, 400])
    def test_none_names_where_it_began_and_fails_the_check(self, a):
        case = case_of(self.book, a=a)
        limit = case["values"]["limit"]
        assert (limit["value"], limit["absent"], limit["cause"]) == (None, "none", "root")
        assert case["values"]["root"]["attempt"] == f"sqrt({a})"
        assert case["checks"]["holds"]["sides"] == [str(a), None]
        assert case["verdict"] == "fail"

    def test_an_unbounded_limit_names_where_it_began_and_holds(self):
        case = case_of(self.book, a=0)
        limit = case["values"]["limit"]
        assert (limit["absent"], limit["cause"]) == ("unbounded", "inverse")
        assert (case["verdict"], case["checks"]["holds"]["utilisation"]) == ("pass", 0)


class TestChecks:
    book = book_of(
        pure("a", "b", "c"),
        {"c": "2 * b"},
        {"needed": "a <= 4", "extra": {"require": "c >= a", "optional": True}},
    )

    def test_an_optional_check_without_its_input_is_not_assessed(self):
        case = case_of(self.book, a=1)
        assert case["checks"]["extra"] == {"holds": None, "utilisation": None, "lacks": ["b"]}
        assert (case["verdict"], case["skipped"]) == ("pass", {"c": ["b"]})

    def test_with_its_input_it_counts(self):
        case = case_of(self.book, a=1, b=0.25)
        assert (case["verdict"], case["governing"]) == ("fail", "extra")
        assert case["checks"]["extra"]["utilisation"] == 2

    def test_a_needed_check_without_its_input_is_refused(self):
        with pytest.raises(InputError, match=r"\(a\) is needed"):
            case_of(self.book, b=1)


class TestOwnRules:
    shipped = rule_file(pure("a", "b"), {"b": "2 * a"})
    own = rule_file({}, {"b": {"formula": "3 * a", "replaces": True}}, name="ours")
    apart = rule_file(pure("z"), {"z": "1"}, name="apart")
    book = build([shipped, apart], [own])

    def test_a_replaced_step_is_used_and_stated(self):
        record = record_of(self.book, ["trial"], a=1)
        assert numbers(record["cases"][0])["b"] == 3
        assert record["steps"]["b"]["replaced_by"] == "ours.yaml"

    def test_the_record_holds_just_the_files_that_it_rests_on(self):
        files = record_of(self.book, ["trial"], a=1)["files"]["rules"]
        assert {each["name"]: each["shipped"] for each in files} == {
            "trial.yaml": True,
            "ours.yaml": False,
        }


def test_cases_in_chunks_give_what_they_give_at_once(monkeypatch):
    book = book_of(
        {"x": "", "k": "", "root": "", "twice": ""},
        {"root": "if(x > 40, 0, sqrt(x - 3))", "twice": "2 * k"},
        {"small": "root <= twice", "fixed": "k <= 5"},
    )
    monkeypatch.setattr(chunks, "CHUNK_CASES", 8)
    (group,) = run(book, inputs_of(book, x=list(range(50)), k=2)).groups
    expected = [0 if x > 40 else math.sqrt(x - 3) if x >= 3 else math.nan for x in range(50)]
    assert group.values["root"].tolist() == pytest.approx(expected, nan_ok=True)
    assert group.checks["small"].holds.tolist() == [root <= 4 for root in expected]
    assert group.checks["fixed"].utilisation.tolist() == [0.4] * 50
