"""A workbook keeps its meaning under a stand-in for a later release's rules."""

import pytest
import yaml
from small_rules import rule_file
from workbooks import CLEAN, HEADER, ROWS, book, xlsx

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.rulebook.load import build, shipped_files
from triboreport.workbook import read_inputs


def later_release(*own_files, **quantities):
    """Return the shipped rules, with `fatigue` printing these new quantities if they are given."""
    files = []
    for file in shipped_files():
        if file.name == "fatigue.yaml":
            rules = yaml.safe_load(file.content)
            rules.setdefault("quantities", {}).update(quantities)
            rules["method"]["optional"] = [*rules["method"].get("optional", []), *quantities]
            file = File(file.name, yaml.safe_dump(rules, allow_unicode=True).encode())
        files.append(file)
    return build(files, own_files)


def read(rules, rows, methods=("fatigue",)):
    inputs = read_inputs(xlsx(rows), rules, methods, {}, None)
    values = {name: given.values.ravel().tolist() for name, given in inputs.given.items()}
    return values, [(each.place, each.message.text("en")) for each in inputs.warnings]


@pytest.fixture(scope="module")
def later():
    label = book().quantities["endurance_limit"].label["en"]
    return later_release(
        dent_depth={"symbol": "d", "label": "depth of a dent", "unit": "mm"},
        coated_limit={"symbol": "q_c", "label": label, "unit": "MPa"},
        paint_depth={"symbol": "q_p", "label": "depth of paint", "unit": "mm"},
        primer_depth={"symbol": "q_p", "label": "depth of primer", "unit": "mm"},
        mounting_moment={"symbol": "q_m", "label": book().quantities["level_moment"].label},
    )


@pytest.mark.slow
def test_a_symbol_keeps_its_meaning_with_a_warning_that_names_the_other(later):
    values, ((place, text),) = read(later, [HEADER, ROWS[0], ["d", 36, "mm"], *ROWS[2:]])
    assert values == CLEAN
    assert place == "Inputs!A3"
    assert "read as shaft_diameter, but could also mean dent_depth" in text


def test_a_label_keeps_its_meaning(later):
    label = book().quantities["endurance_limit"].label["en"]
    values, ((_, text),) = read(later, [HEADER, *ROWS[:2], [label, 250, "MPa"], ROWS[3]])
    assert values == CLEAN
    assert "coated_limit" in text


def test_a_table_stays_a_table(later):
    label = book().quantities["level_moment"].label["en"]
    values, _ = read(later, [HEADER, *ROWS, [], ["Level", f"{label} [N*m]"], ["a", 4], ["b", 5]])
    assert values == CLEAN | {"level_moment": [4000, 5000]}


def test_names_need_no_warning_and_reach_the_new_quantity(later):
    assert read(later, [HEADER, *ROWS, ["dent_depth", 2, "mm"]]) == (
        CLEAN | {"dent_depth": [2]},
        [],
    )


def test_two_new_quantities_are_ambiguous(later):
    with pytest.raises(InputError, match=r"could be any of paint_depth.*primer_depth"):
        read(later, [HEADER, *ROWS, ["q_p", 2, "mm"]])


def test_a_user_s_label_and_symbol_win_over_a_new_shipped_name():
    quantities = {"sag": {"symbol": "q_s", "label": "Droop", "unit": "mm"}, "twice_sag": "mm"}
    own = rule_file(quantities, {"twice_sag": "2 * sag"})
    rules = later_release(own, droop={"symbol": "q_s", "label": "droop of a rope", "unit": "mm"})
    for typed in ("Droop", "q_s"):
        values, ((_, text),) = read(rules, [HEADER, *ROWS, [typed, 2, "mm"]], ("fatigue", "trial"))
        assert values == CLEAN | {"sag": [2]}
        assert "could also mean droop" in text


def test_cases_may_be_named_like_quantities():
    rows = [["Name", "Unit", "Torque", "Hardness"], *([a, c, b] for a, b, c in ROWS)]
    assert read(book(), rows)[0]["shaft_diameter"] == [36, 36]
