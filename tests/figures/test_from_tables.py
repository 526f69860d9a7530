"""Series and sketches to scale, with the examples of docs/figures.md."""

import re
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import yaml
from drawn import frames_of, legible_texts, paths_of
from hypothesis import given
from hypothesis import strategies as st
from small_rules import book_of

from triboreport.api.calculate import make_options
from triboreport.common.errors import InputError
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.inputs.model import Given, Inputs, Origin
from triboreport.report.drawing.callouts import spread
from triboreport.report.drawing.geometry import bounds
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.sketches import sketch
from triboreport.report.drawing.svg import to_svg

PAGE = (Path(__file__).parents[2] / "docs" / "figures.md").read_text("utf-8")
COLUMNS = {"length": "mm", "start": "mm", "end": "mm", "diameter": "mm"}
COLUMNS |= {"load": "N", "force": "N", "stress": "MPa"}
STEPS = {
    "step_start": "previous(step_start + step_length, 0)",
    "step_end": "step_start + step_length",
    "step_force": "step_load + next(step_force, 0)",
    "step_stress": "step_force / (pi * step_diameter^2 / 4)",
    "stress": "force / (pi * diameter^2 / 4)",
}
BAR = {"step_length": [100, 50, 150], "step_diameter": [40, 30, 20], "step_load": [-9e3, 0, 4e3]}


def examples():
    sections = {"figures": {}, "sketches": {}}
    for block in re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL):
        for section, entries in sections.items():
            entries |= yaml.safe_load(block).get(section, {})
    return sections


def book_with(sections):
    quantities = {"force": "N", "diameter": "mm", "stress": "MPa", "allowable_stress": "MPa"}
    for name, unit in COLUMNS.items():
        quantities[f"step_{name}"] = {"unit": unit, "table": "steps"}
    method = {"sketch": "bar", "results": ["step_stress", "step_end"], "optional": ["stress"]}
    return book_of(quantities, STEPS, None, method, format=2, tables={"steps": "Steps"}, **sections)


BOOK = book_with(examples())


def record_of(columns=BAR, names=("Head", "Neck", ""), units="si", book=BOOK, **singles):
    given = {}
    for name, values in (columns | singles).items():
        array = np.array(values, float)[:, None] if name in columns else np.array([values], float)
        given[name] = Given(array, lambda _: Origin("argument"))
    inputs = Inputs(("trial",), given, 1, row_names={"steps": list(names)}, units=units)
    return make_record(run(book, inputs), make_options(units=units))


def pairs(curve):
    return list(zip(curve["x"], curve["y"], strict=True))


def test_a_series_has_the_rows_that_its_condition_lets_through():
    (loads,) = record_of()["figures"]["trial/diagrams"]["panels"][0]["curves"]
    assert (pairs(loads), loads["points"]) == ([(100, -9), (300, 4)], True)


def test_a_row_covers_its_stretch_and_the_peak_is_named():
    (curve,) = record_of()["figures"]["trial/diagrams"]["panels"][1]["curves"]
    assert curve["x"] == [0, 100, 100, 150, 150, 300]
    assert curve["y"] == [-3.97887, -3.97887, 5.65884, 5.65884, 12.7324, 12.7324]
    assert curve["peak"] == {"x": 150, "y": 12.7324, "shown": "12.73"}


@pytest.mark.parametrize(
    ("series", "expected"),
    [
        ({"y": "step_force", "draw": "steps"}, [(0, -5), (100, -5), (100, 4), (150, 4)]),
        (
            {"y": ["previous(step_force, 0)", "step_force"], "draw": "lines"},
            [(0, 0), (0, -5), (100, -5), (100, 4), (150, 4)],
        ),
    ],
)
def test_steps_and_jumps(series, expected):
    sections = examples()
    sections["figures"]["diagrams"]["panels"][0]["series"] = [{"x": "step_start"} | series]
    figure = record_of(book=book_with(sections))["figures"]["trial/diagrams"]
    assert pairs(figure["panels"][0]["curves"][0]) == expected


def test_a_figure_is_left_out_until_its_inputs_are_there():
    assert "trial/stress" not in record_of()["figures"]
    (panel,) = record_of(force=1000, diameter=10)["figures"]["trial/stress"]["panels"]
    assert (panel["designs"][0]["y"], panel["marks"]) == (12.7324, [])


def test_a_sketch_is_to_scale_while_its_arrows_keep_their_size_and_show_the_sign():
    drawing = sketch(record_of()["sketches"]["bar"])
    boxes = [bounds(path.lines[0]) for path in paths_of(drawing, "outline")]
    scale = boxes[0].width / 100
    sizes = [(box.width / scale, box.height / scale) for box in boxes]
    assert np.array(sizes) == pytest.approx(np.array([(100, 40), (50, 30), (150, 20)]))
    left, right = (bounds(path.lines[0]) for path in paths_of(drawing) if path.fill == 0)
    assert left.left == pytest.approx(boxes[0].right - 8)
    assert right.right == pytest.approx(boxes[2].right + 8)


def test_the_sketch_and_the_panels_share_one_x_axis():
    drawing = plot(record_of()["figures"]["trial/diagrams"], "en")
    first, _, last = (bounds(path.lines[0]) for path in paths_of(drawing, "outline"))
    upper, lower = frames_of(drawing)
    assert last.bottom < upper.top < upper.bottom < lower.top
    for frame in (upper, lower):
        assert (frame.left, frame.right) == pytest.approx((first.left, last.right))
    assert "12.73" in legible_texts(drawing)


def test_labels_hold_the_rows_names_and_values_in_each_language():
    data = record_of(BAR | {"step_diameter": [40.5, 30, 20]}, ["$a$ <b>", "Neck", ""])["sketches"]
    texts = legible_texts(sketch(data["bar"], "ru"))
    assert {"$a$ <b>", "Neck", "3", "⌀40,5\N{NO-BREAK SPACE}мм"} <= set(texts)


def test_the_svg_tells_which_row_each_shape_stands_for():
    svg = ElementTree.fromstring(to_svg(sketch(record_of()["sketches"]["bar"])))
    (neck,) = [group for group in svg if "Neck" in group.itertext()]
    assert (neck.get("data-table"), neck.get("data-row")) == ("steps", "1")


def test_axes_and_labels_follow_us_units():
    record = record_of(units="us")
    figure = record["figures"]["trial/diagrams"]
    stresses = figure["panels"][1]
    assert (stresses["x"]["unit"], stresses["y"]["unit"]) == ("in", "ksi")
    assert stresses["curves"][0]["peak"]["shown"] == "1.847"
    assert figure["views"][0]["shapes"][2]["points"][1][0] == pytest.approx(300 / 25.4, 1e-5)
    assert "⌀1.575\N{NO-BREAK SPACE}in" in legible_texts(sketch(record["sketches"]["bar"]))


@pytest.mark.parametrize("count", [1, 9, 50, 200])
def test_many_labels_keep_apart(count):
    lengths = np.random.default_rng(count).choice([0.5, 2, 60], count)
    columns = {"step_length": lengths, "step_diameter": [30] * count, "step_load": [1] * count}
    record = record_of(columns, [f"Step {row}" for row in range(count)])
    texts = legible_texts(sketch(record["sketches"]["bar"], "uk"))
    named = sum(text.startswith("Step") for text in texts)
    assert named == count if count <= 50 else 60 < named < count


@given(st.lists(st.tuples(st.floats(-20, 120), st.floats(0.1, 10)), min_size=1, max_size=10))
def test_spread_labels_stay_in_order_within_their_band(items):
    wanted, widths = map(list, zip(*sorted(items), strict=True))
    edges = [0]
    for centre, width in zip(spread(wanted, widths, 0, 100), widths, strict=True):
        edges += [centre - width / 2, centre + width / 2]
    assert all(one <= other + 1e-9 for one, other in pairwise([*edges, 100]))


def test_labels_move_no_more_than_they_must():
    assert spread([10, 50, 50, 90], [4, 4, 4, 4], 0, 100) == [10, 48, 52, 90]


def first_shape(sections):
    return sections["sketches"]["bar"]["views"]["side"]["shapes"][0]


def first_series(sections):
    return sections["figures"]["diagrams"]["panels"][0]["series"][0]


@pytest.mark.parametrize(
    ("part", "change", "said"),
    [
        (first_series, {"y": "step_stress"}, "MPa"),
        (first_series, {"x": "diameter"}, "must be a column"),
        (first_shape, {"points": [["step_load", 0], [0, 0]]}, "mm"),
        (first_shape, {"for_each": "stairs"}, "stairs"),
        (first_shape, {"for_each": None}, "steps"),
        (first_shape, {"at": [0, 0, "step_end", 0]}, "mm"),
        (first_shape, {"text": "A"}, "no other kind"),
        (first_shape, {"kind": "label", "points": [[0, 0]], "text": "{stpe_end}"}, "step_end"),
        (lambda rules: rules["figures"]["diagrams"], {"layout": "row"}, "stacked"),
        (lambda rules: rules["figures"]["diagrams"], {"sketch": "rod"}, "must have “views”"),
        (lambda rules: rules["figures"]["diagrams"], {"views": ["top"]}, "It has: side"),
        (lambda rules: rules["sketches"]["rod"]["shapes"][0], {"mirror": True}, "fixed picture"),
    ],
)
def test_a_mistake_is_named_with_its_line(part, change, said):
    sections = examples()
    edited = part(sections)
    edited |= change
    for key in [key for key, value in change.items() if value is None]:
        del edited[key]
    with pytest.raises(InputError, match=rf"(?s)trial\.yaml:\d+.*{said}"):
        book_with(sections)
