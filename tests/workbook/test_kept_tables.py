"""Tables as people keep them: totals, old rows, merged cells, unread columns, other directions."""

import pytest
from libreoffice import convert, needs_libreoffice
from shaft_sheets import INPUTS, LOADS, SECTIONS, SEGMENTS, SUPPORTS, as_csv, column, shaft
from workbooks import HEADER, problem, problems, read, values, warnings, xlsx

from triboreport.workbook import open_workbook

OWN = {"methods": ()}
P = LOADS[1]


def merging(*ranges):
    def dress(sheet):
        for cells in ranges:
            sheet.merge_cells(cells)

    return dress


def places(file):
    return [place for place, _ in warnings(file, **OWN)]


def test_the_clean_shaft_has_no_warnings():
    assert places(shaft()) == []


@pytest.mark.parametrize(
    "total",
    [
        *[[name, 300, 40] for name in ("Total length", "Σ", "Subtotal", "Итого длина", "Shaft")],
        ["Total length", 310, 40],
        ["Avg", 100, 36.7],
        ["Average size", 100, 36.7],
        [None, 300, 40],
        [None, 100, 110 / 3],
    ],
)
def test_a_total_is_refused(total):
    place, text = problem(shaft(segments=[*SEGMENTS, total]), **OWN)
    assert (place, "sum up" in text) == ("Segments!A5", True)


def test_a_total_above_or_among_the_rows_is_refused():
    head, a, b, c = SEGMENTS
    assert problem(shaft(segments=[head, ["Shaft", 300, 40], a, b, c]), **OWN)[0] == "Segments!A2"
    rows = [head, a, b, ["Subtotal, left", 250, 40], c]
    assert problem(shaft(segments=rows), **OWN)[0] == "Segments!A4"


def test_a_row_that_happens_to_be_the_sum_counts():
    file = shaft(segments=[*SEGMENTS, ["d", 300, 30]])
    assert column(file, "segment_length") == [50, 200, 50, 300]
    assert places(file) == ["Segments!A5"]
    for name, warned in (("S1", []), ("End", ["Segments!A4"])):
        file = shaft(segments=[SEGMENTS[0], ["N1", 60, 35], ["N2", 90, 40], [name, 150, 35]])
        assert (column(file, "segment_length"), places(file)) == ([60, 90, 150], warned)
    loads = [LOADS[0], ["a", 50, "force", 1], ["b", 100, "force", 2], ["c", 150, "force", 3]]
    assert places(shaft(loads=loads)) == []
    assert column(shaft(loads=[*LOADS, ["Total pull", 9, "force", 5]]), "load_force_y")[1] == 5


@pytest.mark.parametrize(
    "between",
    [
        [[], [], ["Old values, not used"]],
        [[], [], ["From March"]],
        [["Старые значения"]],
        [[], [None, None, None, None, "previous revision"]],
        [["Case 2"]],
    ],
)
def test_rows_under_a_caption_that_sets_them_aside_are_refused(between):
    place, text = problem(shaft(loads=[*LOADS, *between, ["Q", 150, "force", -3000]]), **OWN)
    assert place.endswith(str(2 + len(between)))
    assert between[-1][-1] in text


def test_a_row_named_again_under_a_heading_is_refused():
    loads = [LOADS[0], ["Forward"], P, ["Reverse"], ["P", 150, "force", 3000]]
    assert problem(shaft(loads=loads), **OWN)[0] == "Loads!A4"


@pytest.mark.parametrize("between", [[["Belts"]], [[], ["Belts"]], [[], []], [[]]])
def test_a_table_goes_on_after_a_heading_or_a_gap(between):
    file = shaft(loads=[*LOADS, *between, ["Q", 100, "force", -3000]])
    assert column(file, "load_force_y") == [-4000, -3000]
    assert len(places(file)) == (between != [[]])


def test_a_repeated_row_and_one_marked_as_unused_are_named():
    assert places(shaft(loads=[*LOADS, P])) == ["Loads!A3"]
    assert places(shaft(loads=[[*LOADS[0], "Note"], [*P, "not used"]])) == ["Loads!E2"]


TALL_LOAD = [[*LOADS[0], "Note"], [*P, "from the belt"], [*[None] * 4, "see sheet 2"]]
TALL = ("A2:A3", "B2:B3", "C2:C3", "D2:D3")


def test_a_load_merged_two_rows_high_counts_once():
    file = shaft(loads=TALL_LOAD, dress={"Loads": merging(*TALL)})
    assert (column(file, "load_force_y"), places(file)) == ([-4000], [])


def test_a_merged_value_serves_rows_that_have_names_of_their_own():
    file = shaft(loads=[*LOADS, ["Q"]], dress={"Loads": merging(*TALL[1:])})
    assert column(file, "load_force_y") == [-4000, -4000]


def test_a_row_that_is_merged_in_part_is_named():
    loads = [[*LOADS[0], "load_force_z [N]"], P, [*[None] * 4, 500]]
    assert places(shaft(loads=loads, dress={"Loads": merging(*TALL)})) == ["Loads!A3"]


@pytest.mark.parametrize(
    ("units", "merged"),
    [
        ([None, "mm", None, "kN"], ["A1:A2", "C1:C2"]),
        ([None, "(mm)", None, "[kN]"], []),
        ([None, None, None, "kN"], ["A1:A2", "B1:B2", "C1:C2"]),
        ([None, None, None, "kN"], []),
    ],
)
def test_names_above_units(units, merged):
    position = "load_position" if units[1] else "load_position [mm]"
    loads = [["Load", position, "load_kind", "load_force_y"], units, ["P", 150, "force", -4]]
    file = shaft(loads=loads, dress={"Loads": merging(*merged)})
    assert (column(file, "load_force_y"), places(file)) == ([-4000], [])
    assert column(file, "load_position") == [150]


def test_a_header_merged_two_rows_high_and_a_unit_over_two_columns():
    file = shaft(loads=[LOADS[0], [], [*P]], dress={"Loads": merging("A1:A2", "B1:B2", "D1:D2")})
    assert column(file, "load_force_y") == [-4000]
    loads = [[*LOADS[0][:3], "load_force_y", "load_force_z"], [None] * 3 + ["kN"], [*P[:3], 1, 2]]
    assert column(shaft(loads=loads, dress={"Loads": merging("D2:E2")}), "load_force_z") == [2000]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Hand", "LH"), ("Include", False), ("Direction", "up"), (None, "LH"), ("Qty", 2)],
)
@pytest.mark.parametrize("at", [0, 1, 4])
def test_an_unread_column_is_named(heading, cell, at):
    loads = [[*LOADS[0][:at], heading, *LOADS[0][at:]], [*P[:at], cell, *P[at:]]]
    file = shaft(loads=loads)
    ((place, text),) = warnings(file, **OWN)
    assert place == f"Loads!{'ABCDE'[at]}1"
    assert (heading or "no heading") in text
    assert read(file, **OWN).row_names["loads"] == ["P"]


@pytest.mark.parametrize(("heading", "cell"), [("Fit", "H7/h6"), ("Pinion", "z1"), ("Idler", "no")])
def test_a_word_of_a_method_that_is_not_chosen_stays_a_remark(heading, cell):
    file = shaft(loads=[[*LOADS[0], heading], [*P, cell]])
    assert places(file) == ["Loads!E1"]
    named = read(shaft(loads=[[heading, *LOADS[0][1:]], P]), **OWN)
    assert (named.row_names["loads"], named.warnings) == (["P"], ())


def test_cases_may_be_named_like_the_columns_of_a_new_table():
    rows = [
        ["Name", "Pinion", "Wheel"],
        *[[n, f"{v} {(u or '').strip('-')}"] for n, v, u in INPUTS[1:]],
    ]
    assert read(shaft(inputs=rows), **OWN).count == 2


def test_notes_sources_and_counters_need_no_warning_but_a_switch_names_no_rows():
    assert places(shaft(loads=[["№", *LOADS[0], "Note", "Source"], [1, *P, "a", "b"]])) == []
    assert places(shaft(loads=[["Include", *LOADS[0][1:]], ["no", *P[1:]]])) == ["Loads!A1"]


TESTS = [[1, 400, 5e4], [2, 360, 1.3e5], [3, 320, 3.6e5], [4, 290, 9e5], [5, 260, 1e7]]


def specimens(heading, broken, run_out):
    rows = [["No.", "specimen_stress [MPa]", "specimen_cycles", heading]]
    rows += [[*row, broken] for row in TESTS[:-1]] + [[*TESTS[-1], run_out]]
    return xlsx([HEADER, ["Methods", "fatigue-tests"], ["knee_cycles", 2e6]], Tests=rows)


@pytest.mark.parametrize(
    ("marks", "cell"),
    [
        (("fracture", True, False), "D1"),
        (("State", "да", "нет"), "D1"),
        (("Result", "F", "S"), "D1"),
        (("Note", None, "run-out"), "D6"),
        (("Примечание", "у галтели", "не разрушился"), "D6"),
        (("Remark", None, "Runout at 10 million"), "D6"),
    ],
)
def test_run_outs_marked_outside_their_column_are_refused(marks, cell):
    place, text = problem(specimens(*marks), **OWN)
    assert (place, "specimen_outcome" in text) == (f"Tests!{cell}", True)


def test_run_outs_in_their_column_and_other_notes_are_read():
    assert (
        column(specimens("specimen_outcome", None, "run-out"), "specimen_outcome")[4] == "run-out"
    )
    assert places(specimens("Note", "at the fillet", None)) == []


def beside(left, right, gap):
    width = max(map(len, left)) + gap
    rows = []
    for index in range(max(len(left), len(right))):
        first, second = (each[index] if index < len(each) else [] for each in (left, right))
        rows.append([*first, *[None] * (width - len(first)), *second])
    return rows


def turned(rows):
    width = max(map(len, rows))
    return [
        list(each) for each in zip(*([*row, *[None] * width][:width] for row in rows), strict=True)
    ]


OTHERS = {"Segments": SEGMENTS, "Supports": SUPPORTS, "Loads": LOADS}
STACKED = [*INPUTS, [], *SEGMENTS, [], *SUPPORTS, [], *LOADS, [], *SECTIONS]
WITH_UNITS = [["Name", "segment_length", "segment_diameter"], ["Unit", "mm", "mm"], *SEGMENTS[1:]]
LAYOUTS = {
    "inputs on the right": xlsx(beside(SECTIONS, INPUTS, 1), **OTHERS),
    "touching on the right": xlsx(beside(SECTIONS, INPUTS, 0), **OTHERS),
    "touching on the left": xlsx(beside(INPUTS, SECTIONS, 0), **OTHERS),
    "lower on the right": xlsx(beside(SECTIONS, [[], *INPUTS], 1), **OTHERS),
    "over wider tables": xlsx(
        [*beside(SEGMENTS, INPUTS, 0), [], *SUPPORTS, [], *LOADS, [], *SECTIONS]
    ),
    "reversed CSV": as_csv([[*row, *[None] * 4][3::-1] for row in STACKED]),
    "turned": shaft(segments=turned(SEGMENTS)),
    "turned, with units": shaft(segments=turned(WITH_UNITS)),
    "all turned and stacked": as_csv(
        [
            *INPUTS,
            [],
            ["Segments"],
            *turned(SEGMENTS),
            [],
            *turned(SUPPORTS),
            [],
            *LOADS,
            [],
            *turned(SECTIONS),
        ]
    ),
    "turned beside the inputs": xlsx(
        beside(INPUTS, turned(SEGMENTS), 1), Supports=SUPPORTS, Loads=turned(LOADS), More=SECTIONS
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_clean_shaft(layout):
    inputs, clean = read(LAYOUTS[layout], **OWN), read(shaft(), **OWN)
    assert repr(sorted(values(LAYOUTS[layout], **OWN).items())) == repr(
        sorted(values(shaft(), **OWN).items())
    )
    assert (inputs.row_names, inputs.warnings) == (clean.row_names, ())


def test_a_turned_table_has_true_addresses_and_no_total():
    given = read(LAYOUTS["turned"], **OWN).given
    assert given["segment_diameter"].origin(1).cell == "Segments!C3"
    file = shaft(segments=turned([*SEGMENTS, ["Total", 300]]))
    assert problem(file, **OWN)[0] == "Segments!E1"


def test_rows_named_like_quantities_are_no_turned_table():
    loads = [LOADS[0], ["Mass", 100, "force", 1], ["Pitch diameter", 150, "force", 2]]
    assert column(shaft(loads=loads), "load_position") == [100, 150]


@pytest.mark.parametrize("heading", ["Support", "Bearing", "Type no.", None])
def test_rows_may_be_named_by_numbers(heading):
    supports = [[heading, *SUPPORTS[0][1:]], [6208, *SUPPORTS[1][1:]], [6307, *SUPPORTS[2][1:]]]
    inputs = read(shaft(supports=supports), **OWN)
    assert (inputs.row_names["supports"], inputs.warnings) == (["6208", "6307"], ())


def test_an_empty_table_is_asked_for_rows():
    assert problems(shaft(loads=LOADS[:1]), **OWN) == [
        (
            "Loads!B1",
            "The table “Gears, pulleys and other loads” has no rows. "
            "Fill in at least one under its headings.",
        )
    ]


def test_a_long_name_is_warned_of():
    assert places(shaft(loads=[LOADS[0], ["P" * 3000, *P[1:]]])) == ["Loads!A2"]
    cases = [["Name", "Unit", "a", "b" * 3000], *[[n, u, v] for n, v, u in INPUTS[1:]]]
    assert places(shaft(inputs=cases)) == ["Inputs!D1"]
    runs = [["Case", "peak_load_factor"], ["a" * 80, 1], ["b" * 81, 2]]
    assert places(shaft(Runs=runs)) == ["Runs!A3"]


def lower(sheet):
    sheet.row_dimensions[2].height = 2


def test_a_row_too_low_to_be_seen_counts_as_hidden():
    assert read(shaft(dress={"Loads": lower}), **OWN).given["load_force_y"].origin(0).hidden


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_formulas_merged_cells_and_low_rows_in_every_file_type(kind, tmp_path):
    named = [SEGMENTS[0], ["Seat", 50, 35], ["Body", 200, 40], ["End", 50, 35]]
    files = {
        name: shaft(segments=[*named, ["Shaft", formula, 40]])
        for name, formula in {
            "sum": "=SUM(B2:B4)",
            "subtotal": "=SUBTOTAL(109,B2:B4)",
            "mean": "=AVERAGE(B2:B4)",
            "rest": "=400-SUM(B2:B4)",
        }.items()
    }
    files["other"] = xlsx([*STACKED[:15], ["B", "=SUM(B10:B12)", "ball"], *STACKED[16:]])
    files["tall"] = shaft(loads=TALL_LOAD, dress={"Loads": merging(*TALL), "Sections": lower})
    for name, file in files.items():
        (tmp_path / f"{name}.xlsx").write_bytes(file.content)
    saved = convert([tmp_path / f"{name}.xlsx" for name in files], kind, tmp_path / "out")
    *totals, rest, other, tall = map(open_workbook, saved)
    assert [problem(file, **OWN)[0] for file in totals] == ["Segments!A5"] * 3
    assert column(rest, "segment_length") == [50, 200, 50, 100]
    assert column(other, "support_position") == [20, 300]
    assert column(tall, "load_force_y") == [-4000]
    assert "Sections!B2" in places(tall)
