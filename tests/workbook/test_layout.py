"""Where the inputs stand, and what they are called."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from workbooks import (
    CLEAN,
    HEADER,
    ROWS,
    problem,
    problems,
    read,
    values,
    warnings,
    with_row,
    xlsx,
)

from triboreport.common.errors import InputError
from triboreport.inputs.model import Scatter, Sweep

TABLE = [HEADER, *ROWS]
LAYOUTS = {
    "title rows": [["Shaft 7, input data"], ["Name", "I. Petrenko"], [], *TABLE],
    "empty rows and columns": [each for a, b, c in TABLE for each in ([a, None, b, None, c], [])],
    "section headings": [HEADER, ["Loads"], *ROWS[:2], ["2. Material"], *ROWS[2:]],
    "columns in any order": [row[::-1] for row in TABLE],
    "extra columns": [["No.", *HEADER, "Who"], *([1, *row, "me"] for row in ROWS)],
    "starts at C5": [[]] * 4 + [[None, None, *row] for row in TABLE],
    "header repeated": [HEADER, *ROWS[:2], HEADER, *ROWS[2:]],
    "two tables": [HEADER, *ROWS[:2], [], HEADER[::-1], *(row[::-1] for row in ROWS[2:])],
    "labels beside names": [["Parameter", *HEADER], *(["my words", *row] for row in ROWS)],
    "unit in the name": [HEADER[:2], ["M, N·m", 420], ["d [mm]", 36], ["σ-1 (MPa)", 250], ROWS[3]],
    "symbol after the label": [HEADER, ["Изгибающий момент, M", 420, "Н·м"], *ROWS[1:]],
    "a row many times": [*TABLE, *[ROWS[1]] * 900],
    "the same value twice": [*TABLE, ["d", 3.6, "cm"]],
    "one word for two things": [["Параметр", "Величина", "Размерность"], *ROWS],
    "an empty optional row": [HEADER, *ROWS[:2], ["torque_ratio"], ["2. Material"], *ROWS[2:]],
    "a footnote": [*TABLE, [], ["Values as of the spring"]],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout):
    file = xlsx(LAYOUTS[layout])
    assert values(file) == CLEAN
    assert not warnings(file)


@pytest.mark.parametrize(
    "header",
    [
        ["NAME", " value ", "unit\xa0"],
        ["Параметр", "Значение", "Ед. изм."],
        ["ПАРАМЕТР", "Значення", "Од.\xa0вим."],
        ["Наименование", "значение", "Единица\nизмерения"],
    ],
)
def test_headers(header):
    assert values([header, *ROWS]) == CLEAN


@pytest.mark.parametrize(
    "name",
    [
        *(" Endurance_Limit\xa0", "endurance limit", "ENDURANCE LIMIT IN BENDING"),
        *("предел выносливости при изгибе", "Межа витривалості при згині"),
        *("σ-1", "σ₋₁", "sigma_-1", "σ_{-1}", "SIGMA−1", "\u200bendurance_limit"),
    ],
)
def test_names(name):
    assert values([HEADER, *ROWS[:2], [name, 250, "MPa"], ROWS[3]]) == CLEAN


def test_a_cyrillic_twin_of_a_symbol():
    assert values([HEADER, ["М", 420, "Н·м"], *ROWS[1:]]) == CLEAN


def test_a_symbol_counts_only_within_the_chosen_methods():
    assert "elsewhere it is fatigue_exponent" in problem([*TABLE, ["m", 12]])[1]


def test_a_typo_in_an_optional_input_is_refused_with_the_nearest_name():
    place, text = problem([*TABLE, ["torque_ration", -1]])
    assert place == "Inputs!A6"
    assert "Did you mean torque_ratio" in text


def test_the_same_quantity_twice_names_both_cells():
    place, text = problem([*TABLE, ["d", 38, "mm"]])
    assert place == "Inputs!B6"
    assert "“38 mm” here and “36 mm” in Inputs!B3" in text


@pytest.mark.parametrize(
    ("rows", "place", "said"),
    [
        ([HEADER, *ROWS * 251], "Inputs!A1", "1000 rows"),
        ([HEADER] * 501, "Inputs", "500 sheets and tables"),
        (ROWS, "book.xlsx", "Put the header"),
        ([*TABLE, [None, 7, "mm"]], "Inputs!A6", "has no name"),
        ([*TABLE, ["torque_ratio", None, -1]], "Inputs!C6", "Move the number"),
        ([*TABLE, ["level_cycles", 5]], "Inputs!A6", "is a column of the table"),
        ([[*HEADER, "Value"], *ROWS], "Inputs!D1", "stands twice"),
        ([["Name", "Unit"], ["d", "mm"]], "Inputs!A1", "no column of values"),
    ],
)
def test_refused_layouts(rows, place, said):
    found = problem(rows)
    assert found[0] == place
    assert said in found[1]


def test_other_sheets_are_left_alone_but_not_in_silence_if_they_look_like_input():
    people = [["Name", "Phone"], ["Olena", 123], ["Taras", 456]]
    log = [["Date", "Author", "Change"], [datetime.date(2020, 1, 1), "OT", "first issue"]]
    file = xlsx(TABLE, People=people, Log=log, Scratch=[["torque_ratio", -1]])
    assert values(file) == CLEAN
    assert not read(file).title
    assert [place for place, _ in warnings(file)] == ["Scratch!A1"]


def test_a_column_of_numbers_beside_the_values_is_ignored_with_a_warning():
    rows = [[*HEADER, "Old"], *([*row, 5] for row in ROWS)]
    assert values(rows) == CLEAN
    assert [place for place, _ in warnings(rows)] == ["Inputs!D2"]


def test_merged_cells():
    rows = [
        ["Name", "A", "B", "C", "Unit"],
        ["Loads and sizes"],
        ["bending_moment", 420, None, None, "N*m"],
        ["shaft_diameter", 36, 40, None, "mm"],
        ["bearing_length", 40, None, None, None],
        ["endurance_limit", 250, None, None, "MPa"],
        ["safety_factor", 1.5],
    ]

    def dress(sheet):
        for cells in ("A2:E2", "B3:D3", "C4:D4", "E4:E5"):
            sheet.merge_cells(cells)

    found = values(xlsx(rows, dress))
    assert found["shaft_diameter"] == [36, 40, 40]
    assert found["bearing_length"] == [40, 40, 40]


def test_a_hidden_value_is_used_and_flagged():
    def dress(sheet):
        sheet.row_dimensions[3].hidden = True

    file = xlsx(TABLE, dress)
    assert values(file) == CLEAN
    assert read(file).given["shaft_diameter"].origin(0).hidden
    assert [place for place, _ in warnings(file)] == ["Inputs!B3"]


def test_cases_as_columns_inherit_from_the_first():
    rows = [["Name", "Unit", "Light", 2, "Note", "Help"], *([a, c, b] for a, b, c in ROWS)]
    rows[2] += [40, "measured"]
    inputs = read(rows)
    assert [inputs.case_name(index) for index in range(inputs.count)] == ["Light", "2"]
    assert inputs.given["shaft_diameter"].values.tolist() == [36, 40]
    own, inherited = (inputs.given[name].origin(1) for name in ("shaft_diameter", "safety_factor"))
    assert (own.cell, own.inherited, own.note) == ("Inputs!D3", False, "measured")
    assert (inherited.cell, inherited.inherited) == ("Inputs!C5", True)


def test_the_first_case_inherits_nothing():
    rows = [["Name", "Unit", "A", "B"], *([a, c, b] for a, b, c in ROWS[1:]), ["M", "N*m", None, 9]]
    assert problem(rows)[0] == "Inputs!C5"


def test_two_tables_match_their_cases_by_name():
    first = [["Name", "Unit", "A", "B"], ["M", "N*m", 1, 2], ["d", "mm", 30, 40]]
    second = [["Name", "Unit", "B", "A"], ["σ-1", "MPa", 200, 100], ["n", None, 2]]
    found = values(xlsx(first, More=second))
    assert (found["endurance_limit"], found["safety_factor"]) == ([100, 200], [2, 2])
    second[0][2] = "C"
    assert "other cases" in problem(xlsx(first, More=second))[1]


TITLE_BLOCK = [
    ["Проект:", "x"],
    ["Revision", 1],
    ["Дата", datetime.date(2025, 3, 9)],
    ["Назва", "Вал 7"],
    ["Methods", "fatigue"],
    ["Язык", "Русский"],
    ["Style", "ГОСТ"],
]


@pytest.mark.parametrize(
    "file",
    [
        xlsx([*TITLE_BLOCK, *TABLE]),
        xlsx([HEADER, *TITLE_BLOCK, *ROWS]),
        xlsx(TABLE, TitleBlock=TITLE_BLOCK),
    ],
    ids=["above", "inside", "apart"],
)
def test_title_block_and_settings(file):
    inputs = read(file, methods=())
    assert inputs.title == {"project": "x", "revision": "1", "date": "2025-03-09", "title": "Вал 7"}
    assert (inputs.methods, inputs.language, inputs.style) == (("fatigue",), "ru", "gost")


def test_the_caller_s_methods_override_the_workbook_s():
    rows = [["Methods", "Friction pair; fatigue ware"], *TABLE]
    assert read(rows).methods == ("fatigue",)
    assert [place for place, _ in problems(rows, methods=())] == ["Inputs!B1"]


def test_the_error_carries_the_workbook_s_language():
    with pytest.raises(InputError, match="не число"):
        read([["Language", "uk"], *with_row("safety_factor", "багато")])


STUDIES = [*HEADER, "Law", "Variation", "From", "To", "Points"]


def test_scatter_and_sweeps():
    rows = [
        STUDIES,
        [*ROWS[0], "Lognormal", "10 %", 100, "0,5e3", 5],
        [*ROWS[1], *[None] * 2, 20, 50],
    ]
    inputs = read([*rows, *ROWS[2:]])
    assert inputs.given["bending_moment"].scatter == Scatter("lognormal", 0.1, "Inputs!E2")
    assert inputs.sweeps == (Sweep("bending_moment", 1e5, 5e5, 5), Sweep("shaft_diameter", 20, 50))


@pytest.mark.parametrize(
    ("beside", "cell", "said"),
    [
        (["normal"], "E2", "a law and a variation"),
        ([None, 0.1], "D2", "a law and a variation"),
        (["cauchy", 0.1], "D2", "Choose from"),
        (["normal", 10], "E2", "write 10 %"),
        ([None, None, 1], "F2", "two different ends"),
        ([None, None, -1, 5], "F2", "at least 0"),
        ([None, None, 1, 5, 2.5], "H2", "whole number"),
    ],
)
def test_refused_scatter_and_sweeps(beside, cell, said):
    place, text = problem([STUDIES, [*ROWS[0], *beside], *ROWS[1:]])
    assert place == f"Inputs!{cell}"
    assert said in text


def test_a_range_for_a_whole_column_or_an_unknown_name_is_refused():
    for name in ("level_cycles", "diametre of the shaft"):
        rows = [STUDIES, *ROWS, [name, *[None] * 4, 1, 2]]
        assert problems(rows)[0][0] == "Inputs!A6"


def test_at_most_two_sweeps():
    rows = [STUDIES, *([*row, None, None, 1, 2] for row in ROWS[:3]), ROWS[3]]
    assert problem(rows)[0] == "Inputs!F4"


CELLS = st.one_of(
    st.none(),
    st.booleans(),
    st.floats(-1e300, 1e300),
    st.dates(datetime.date(1950, 1, 1)),
    st.text(st.characters(categories=["L", "N", "P", "S", "Zs"]), max_size=8),
    st.sampled_from(
        [*HEADER, "Case", "Material", "Law", "Date", "d [mm]", "level_cycles", "=B2", "#N/A"]
    ),
)


@given(st.integers(0, 4), st.integers(0, 3), CELLS)
@pytest.mark.slow
def test_a_damaged_cell_never_changes_another_value(row, column, cell):
    rows = [[*each, None] for each in TABLE]
    rows[row][column] = cell
    try:
        found = values(rows)
    except InputError as error:
        assert all(each.message.texts() for each in error.problems)
    else:
        damaged = TABLE[row][0]
        assert found | {damaged: None} == CLEAN | {damaged: None}


@given(st.lists(st.lists(CELLS, max_size=5), max_size=6))
@pytest.mark.slow
def test_any_grid_is_refused_with_our_own_error(rows):
    assert problems(rows)


def test_a_field_of_the_title_block_in_another_language():
    rows = [["Title", "Shaft"], ["Title (ru)", "Вал"], ["Завдання [укр]:", "Перевірити"], *TABLE]
    assert read(rows).title == {"title": "Shaft", "title.ru": "Вал", "task.uk": "Перевірити"}


def test_a_table_of_translations():
    texts = [["English", "ru", "Українська"], ["Material", "Материал"], ["Date", "Дата", "Дата"]]
    inputs = read([*texts, ["Date", "Финик"], [], *TABLE])
    assert inputs.translations == (
        {"en": "Material", "ru": "Материал"},
        {"en": "Date", "ru": "Дата", "uk": "Дата"},
    )
    assert not inputs.title
    assert [each.place for each in inputs.warnings] == ["Inputs!A4"]


def test_a_column_of_one_word_between_labels_and_values_may_itself_be_a_label():
    fields = {"Project": "Winch", "Title": "Drum shaft", "Approved by": None, "Methods": "fatigue"}
    block = [[label, "checked", value] for label, value in fields.items()]
    inputs = read(xlsx([*block, [], *TABLE]), methods=())
    assert (inputs.methods, inputs.title) == (
        ("fatigue",),
        {"project": "Winch", "title": "Drum shaft"},
    )
