"""What a rule file may say in short, and the translations beside it."""

import pytest
from small_rules import book_of, case_of, column_of

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.engine.examples import review
from triboreport.rulebook.load import build

GEARS = """
method: {id: pair, title: Pair, purpose: Pair, results: [<gear>_diameter, centre_distance]}
variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}
functions:
  half(x): x / 2
quantities:
  module: {label: Module, symbol: m, unit: mm}
  <gear>_teeth: {label: Teeth of the <gear>, symbol: z_<i>}
  <gear>_diameter:
    label: Diameter
    symbol: d_<i>
    unit: mm
    step: {formula: module * <gear>_teeth, source: derived}
  centre_distance:
    label: Distance
    symbol: a
    unit: mm
    step: {formula: half(pinion_diameter + wheel_diameter), source: derived}
examples:
  - given: {module: 2 mm, pinion_teeth: 20, wheel_teeth: 60}
    expect: {centre_distance: 80 mm}
"""
TRANSLATIONS = """
- {en: Teeth of the <gear>, ru: Число зубьев <gear>, uk: Число зубців <gear>}
- {en: pinion, ru: шестерни, uk: шестерні}
- {en: wheel, ru: колеса, uk: колеса}
"""


def book_with(**texts):
    return build([], [File(f"{name}.yaml", text.encode()) for name, text in texts.items()])


def test_an_entry_stands_once_for_each_variant_in_its_place():
    book = book_with(gears=GEARS)
    assert list(book.quantities)[1:4] == ["pinion_teeth", "wheel_teeth", "pinion_diameter"]
    assert book.quantities["wheel_teeth"].symbol == "z_2"
    values = case_of(book, module=2, pinion_teeth=20, wheel_teeth=60)["values"]
    assert [values[name]["value"] for name in book.methods["pair"].results] == [40, 120, 80]
    assert values["centre_distance"]["line"]["arithmetic"] == "(40 + 120) / 2"


def test_a_mistake_in_a_step_beside_its_quantity_names_its_own_line():
    with pytest.raises(InputError, match=r"gears.yaml:16: Unknown name “modul”"):
        book_with(gears=GEARS.replace("module * ", "modul * "))


def test_a_file_in_one_language_draws_no_warning():
    found = review(book_with(gears=GEARS))
    assert (found.warnings, found.errors) == ([], [])


def test_translations_are_found_by_their_english_and_travel_with_the_file():
    book = book_with(gears=GEARS, **{"gears.translations": TRANSLATIONS})
    assert book.quantities["pinion_teeth"].label["ru"] == "Число зубьев шестерни"
    carried = [each.file.name for each in book.files_for(["pair"], [])]
    assert carried == ["gears.yaml", "gears.translations.yaml"]
    assert "gears.yaml:10: There is no translation" in str(
        [warning.text("en") for warning in review(book).warnings]
    )


def test_translations_of_no_file_are_refused():
    with pytest.raises(InputError, match=r"no rule file gear.yaml"):
        book_with(gears=GEARS, **{"gear.translations": TRANSLATIONS})


def test_a_file_needs_the_one_whose_function_it_calls():
    functions = "functions:\n  half(x): x / 2\n"
    book = book_with(gears=GEARS.replace(functions, ""), tools=functions)
    assert [each.file.name for each in book.files_for(["pair"], [])] == ["gears.yaml", "tools.yaml"]


def test_a_function_may_be_a_condition_and_take_this_row():
    book = book_of(
        {"x": {"table": "t"}, "w": {"table": "t"}, "total": {"table": "t"}},
        {"total": "at(w, this.x)"},
        tables={"t": "T"},
        functions={"near(a, b)": "abs(a - b) <= 0.5", "at(v, p)": "sum(v where near(x, p))"},
    )
    assert column_of(case_of(book, x=[1, 1.2, 3], w=[10, 20, 40]), "total") == [30, 30, 40]


def test_functions_that_multiply_a_formula_are_refused_quickly():
    functions = {"f(x)": " + ".join("x" * 30)}
    with pytest.raises(InputError, match="longer than"):
        book_of({"a": "", "b": ""}, {"b": "f(f(f(f(f(f(a))))))"}, functions=functions)


def test_noise_is_zero_in_sums_and_nowhere_else():
    column = {"table": "t"}
    parts = (
        {"x": column, "total": column, "power": column},
        {"total": "previous(total, 0) + x", "power": "x^40"},
    )
    case = case_of(book_of(*parts, tables={"t": "T"}, noise=1e-9), x=[0.1, 0.2, -0.3])
    assert column_of(case, "total")[2] == 0
    assert column_of(case, "power")[0] == pytest.approx(1e-40, abs=0, rel=1e-12)
    plain = case_of(book_of(*parts, tables={"t": "T"}), x=[0.1, 0.2, -0.3])
    assert column_of(plain, "total")[2] == 0.1 + 0.2 - 0.3 != 0


def test_keys_may_fall():
    by = [
        {"quantity": "a", "keys": [30, 20, 10], "between": "linear"},
        {"quantity": "b", "keys": [2, 1], "between": "linear"},
    ]
    table = {"label": "K", "symbol": "k", "source": "derived", "by": by}
    table["values"] = [[600, 300], [400, 200], [200, 100]]  # 10·a·b
    book = book_of({"a": "", "b": "", "c": ""}, {"c": "lookup(k, a, b)"}, lookups={"k": table})
    assert case_of(book, a=12, b=1.25)["values"]["c"]["value"] == pytest.approx(150)


def test_either_of_two_quantities_may_be_typed_and_give_the_other():
    steps = {
        "radius": {"formula": "diameter / 2", "if_given": ["diameter"]},
        "diameter": "2 * radius",
    }
    book = book_of({"radius": "mm", "diameter": "mm"}, steps)
    assert case_of(book, diameter=10)["values"]["radius"]["value"] == 5
    assert case_of(book, radius=10)["values"]["diameter"]["value"] == 20


def test_the_utilisation_of_a_temperature_counts_from_its_base():
    quantities = {"t": "degC", "most": "degC"}
    plain = book_of(quantities, {}, {"heat": "t <= most"})
    assert "Add base" in review(plain).warnings[-1].text("en")
    book = book_of(quantities, {}, {"heat": {"require": "t <= most", "base": "20 [degC]"}})
    assert not any("base" in warning.text("en") for warning in review(book).warnings)
    hot = case_of(book, t=363.15, most=343.15)["checks"]["heat"]
    assert (hot["holds"], hot["utilisation"]) == (False, pytest.approx(70 / 50))
    cold = case_of(book, t=273.15, most=343.15)["checks"]["heat"]
    assert (cold["holds"], cold["utilisation"]) == (True, 0)
