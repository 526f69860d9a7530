"""A method at each row of a table, against the same sums made by hand."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_rules import record_of, rule_file

from triboreport.common.errors import InputError
from triboreport.rulebook.load import build

PIN = rule_file(
    {
        "force": {"at_least": 0},
        "size": "",
        "finish": {"default": "1", "usual": [1, 20]},
        "strength": "",
        "use": "",
    },
    {"use": "force / (size * finish * strength)"},
    {"pin": "use <= 1"},
    name="pin",
)
JOINT = rule_file(
    {
        "kind": {"table": "t", "choices": {"pin": "Pin", "weld": "Weld"}},
        "share": {"table": "t"},
        "row_finish": {"table": "t", "optional": True},
        "row_force": {"table": "t"},
        "row_use": {"table": "t"},
        "load": "",
        "total": "",
        "usual_size": "",
    },
    {
        "usual_size": "2",
        "row_force": "share * load",
        "row_use": {"gather": "use"},
        "total": "product(row_use where given(row_use))",
    },
    method={"results": ["row_force"], "optional": ["total"]},
    name="joint",
    tables={"t": "Parts"},
    for_each=[
        {
            "table": "t",
            "kinds": {"kind": "pin"},
            "methods": ["pin"],
            "supply": {"force": "row_force", "finish": "row_finish"},
            "defaults": {"size": "usual_size"},
        }
    ],
)
BOOK = build([PIN, JOINT])
POSITIVE = st.integers(1, 20).map(float)
ROWS = st.lists(
    st.tuples(st.sampled_from(["pin", "weld"]), POSITIVE, st.none() | POSITIVE),
    min_size=1,
    max_size=5,
)


@given(ROWS, st.lists(st.tuples(POSITIVE, POSITIVE), min_size=1, max_size=3), st.booleans())
def test_each_row_of_each_case_is_checked_and_gathered(rows, cases, is_typed):
    kinds, shares, finishes = zip(*rows, strict=True)
    loads, strengths = zip(*cases, strict=True)
    typed = {"size": 5, "finish": 3} if is_typed else {}
    record = record_of(
        BOOK, kind=kinds, share=shares, row_finish=finishes, load=loads, strength=strengths, **typed
    )
    for case, (load, strength) in zip(record["cases"], cases, strict=True):
        uses = {}
        for at, (kind, share, finish) in enumerate(rows):
            if kind == "pin":
                area = typed.get("size", 2) * (finish or typed.get("finish", 1))
                uses[at] = share * load / (area * strength)
                row = case["rows"]["t"][at]
                assert row["values"]["use"]["value"] == pytest.approx(uses[at])
                assert row["verdict"] == ("pass" if uses[at] <= 1 else "fail")
        assert case["values"]["total"]["value"] == pytest.approx(math.prod(uses.values()))
        assert case["checks"]["pin"]["utilisation"] == pytest.approx(
            max(uses.values(), default=None)
        )
        if uses:
            assert uses[case["checks"]["pin"]["row"]["index"]] == pytest.approx(max(uses.values()))
    assert ("no row is of a kind" in str(record["warnings"])) == ("pin" not in kinds)
    assert ("No chosen method checks the row" in str(record["warnings"])) == (len(set(kinds)) == 2)


def test_nothing_is_gathered_from_a_method_that_is_not_chosen():
    (case,) = record_of(BOOK, ["joint"], kind=["pin"], share=[1], load=2)["cases"]
    assert ("total" in case["values"], case["checks"]) == (False, {})


@pytest.mark.parametrize("name", ["force", "use"])
def test_one_value_for_what_each_row_has_of_its_own_is_refused(name):
    with pytest.raises(InputError, match=rf"\({name}\) cannot be one value for all"):
        record_of(BOOK, kind=["pin"], share=[1], load=2, strength=1, **{name: 1})


def test_what_the_rows_lack_is_asked_for():
    with pytest.raises(InputError, match=r"\(strength\) is needed"):
        record_of(BOOK, kind=["pin"], share=[1], load=2)


def test_a_supplied_value_is_held_to_the_bounds_and_the_range_of_its_input():
    with pytest.raises(InputError, match=r"2: row_force gives force = −6, but that must be >= 0"):
        record_of(BOOK, kind=["pin", "pin"], share=[1, -3], load=2, strength=1)
    record = record_of(BOOK, kind=["pin"], share=[1], row_finish=[50], load=2, strength=1)
    assert "50 is outside the usual range" in str(record["warnings"])


def test_radians_are_not_supplied_for_turns():
    spin = rule_file({"speed": "1/min", "y": "1/s"}, {"y": "speed"}, name="spin")
    for_each = [{"table": "t", "methods": ["spin"], "supply": {"speed": "omega"}}]
    columns = {"omega": {"table": "t", "unit": "rad/s"}}
    with pytest.raises(InputError, match="wrong by 2π"):
        build([spin, rule_file(columns, tables={"t": "T"}, for_each=for_each)])
