"""How figures are drawn: whole, legible, in black and white, and the same on every run."""

import math
import re
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest
from drawn import box_of, frames_of, ink, legible_texts, paths_of, texts_of
from hypothesis import given
from hypothesis import strategies as st
from reliability_designs import calculate

from triboreport.report.drawing import geometry, labels
from triboreport.report.drawing.axes import make_scale
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.styles import CASE_MARKERS, CURVE_STROKES, LINES
from triboreport.report.drawing.svg import to_svg

FIGURES = {
    name: figure
    for method in ("risk", "probabilistic", "wear")
    for name, figure in calculate(method).to_dict()["figures"].items()
}
AWKWARD_NAMES = ["$x^$ or $5", "a\\$b\nc", "轴承", "W" * 200, "Ґрунт і їжак " * 20, "_hidden", ""]


def axis(kind="linear", **more):
    return {"label": {"en": "Length $l$"}, "unit": "mm", "scale": kind, **more}


def assert_legible(drawing):
    for text in texts_of(drawing):
        if text.text not in ("I", "II", "III", "IV"):
            assert not any(box_of(text).overlaps(frame) for frame in frames_of(drawing)), text
    return legible_texts(drawing)


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
@pytest.mark.parametrize("name", FIGURES)
def test_no_text_is_cut_off_or_covers_anything(name, language):
    texts = " ".join(assert_legible(plot(FIGURES[name], language)))
    assert not re.search(r"\de[-+−]?\d", texts)
    assert not re.search(r"\d,\d" if language == "en" else r"\d\.\d|[a-z]{3}", texts)


@pytest.mark.parametrize(
    ("method", "name"), [("wear", "reliability"), ("probabilistic", "nomogram")]
)
def test_24_cases_with_awkward_names(method, name):
    targets = np.linspace(0.9, 0.999, 24).tolist()
    figure = calculate(method, target_reliability=targets).to_dict()["figures"][f"{method}/{name}"]
    names = {str(number + 1): each for number, each in enumerate(AWKWARD_NAMES)}
    for panel in figure["panels"]:
        for item in (*panel["designs"], *panel["curves"]):
            if "case" in item:
                item["case"] = names.get(item["case"], item["case"])
    texts = assert_legible(plot(figure, "uk"))
    assert {"$x^$ or $5", "a\\$b c", "??", "_hidden", "24"} <= set(texts)


def test_every_case_has_a_marker_and_a_line_of_its_own():
    assert len(set(CASE_MARKERS)) == len(set(CURVE_STROKES)) == 24


def test_four_panels_stand_two_by_two():
    figure = FIGURES["risk/operative-characteristic"]
    drawing = plot(figure | {"panels": figure["panels"] * 2}, "ru")
    assert_legible(drawing)
    assert len({frame.top for frame in frames_of(drawing)}) == 2


def test_the_axes_widen_to_take_in_the_design():
    record = calculate("risk", bending_moment=4200).to_dict()
    drawing = plot(record["figures"]["risk/operative-characteristic"], "en")
    assert record["cases"][0]["values"]["risk_index"]["value"] > 1
    dots = [path for path in paths_of(drawing, "marker") if path.fill == 0]
    for frame, dot in zip(frames_of(drawing), dots, strict=False):
        assert frame.overlaps(geometry.bounds(dot.lines[0]))
    assert len(dots) == 3  # one stands in the legend


def test_the_nomograms_path_turns_at_right_angles():
    *arrows, _legend = paths_of(plot(FIGURES["probabilistic/nomogram"], "en"), "arrow")
    boxes = [geometry.bounds(arrow.lines[0]) for arrow in arrows]
    assert [box.height > box.width for box in boxes] == [True, False, True, False, True]
    assert all(min(box.width, box.height) < 0.01 for box in boxes)


def test_the_svg_has_no_colour_and_holds_a_users_text_as_text():
    drawing = plot(FIGURES["probabilistic/densities"], "ru")
    drawing.label((5, 5), ["<b>&amp;"])
    svg = to_svg(drawing)
    assert "<b>&amp;" in ElementTree.fromstring(svg).itertext()
    assert all(colour == colour[:2] * 3 for colour in re.findall(r'"#(\w{6})"', svg))


@pytest.mark.parametrize("upwards", [False, True])
def test_the_ink_of_a_text_lies_where_it_was_measured(upwards):
    drawing = Drawing(30, 30)
    drawing.label((10, 20), ["HEIЖ"], upwards=upwards)
    dark = ink(drawing)
    rows, columns = (each * 30 / len(dark) for each in np.nonzero(dark))
    box = box_of(texts_of(drawing)[0])
    edges = [columns.min(), rows.min(), columns.max(), rows.max()]
    assert edges == pytest.approx([box.left, box.top, box.right, box.bottom], abs=0.25)


def test_the_svgs_path_goes_through_the_points():
    drawing = Drawing(30, 20)
    drawing.line([(1, 2), (11, 2), (5, 18)], LINES["thin"])
    svg = ElementTree.fromstring(to_svg(drawing))
    per_mm = int(svg.get("viewBox").split()[2]) / 30
    moves = np.array(re.findall(r"-?\d+", svg[0].get("d")), float).reshape(-1, 2)
    assert (moves.cumsum(axis=0) / per_mm).tolist() == [[1, 2], [11, 2], [5, 18]]


def test_a_line_is_cut_where_it_leaves_the_frame():
    box = geometry.Rectangle(0, 0, 10, 10)
    first, second = geometry.clip([(-5, 0), (5, 5), (5, 1e8), (8, 20), (8, -20)], box)
    assert np.round(first, 4).tolist() == [[0, 2.5], [5, 5], [5, 10]]
    assert np.round(second, 4).tolist() == [[8, 10], [8, 0]]


def test_thinning_keeps_a_curve_and_drops_the_points_of_a_straight_line():
    assert geometry.thin_out([(x, 2 * x) for x in range(9)]) == [(0, 0), (8, 16)]
    kept = geometry.thin_out(geometry.arc((0, 0), 30, 0, 180, 500))
    assert len(kept) < 100
    for one, other in pairwise(kept):
        assert math.hypot(*geometry.between(one, other, 0.5)) > 30 - 0.021


def test_hatching_fills_a_hollow_shape_but_not_its_hollow():
    corners = [(0, 0), (30, 0), (30, 30), (20, 30), (20, 10), (10, 10), (10, 30), (0, 30)]
    lines = geometry.hatching(corners, 0.5)
    assert 0.5 * sum(math.dist(*line) for line in lines) == pytest.approx(700, rel=0.02)


@given(
    st.lists(st.floats(-1e99, 1e99).filter(lambda x: not 0 < abs(x) < 1e-250), max_size=3),
    st.sampled_from(["linear", "log"]),
)
def test_a_scale_takes_in_any_values(values, kind):
    found = make_scale(axis(kind), values, 60, "en")
    assert found.low < found.high
    assert 2 <= len(found.ticks) <= 10
    assert len(set(found.ticks.values())) == len(found.ticks)
    for value in (each for each in values if kind == "linear" or each > 0):
        assert found.low - 1e-8 * abs(value) <= value <= found.high + 1e-8 * abs(value)


def test_a_logarithmic_scale_of_close_values_is_not_a_whole_decade():
    found = make_scale(axis("log"), [240, 320], 48, "en")
    assert list(found.ticks) == [240, 260, 280, 300, 320]
    assert found.share(math.sqrt(240 * 320)) == pytest.approx(0.5)


def test_a_scale_speaks_the_language():
    found = make_scale(axis(range=[0, 1.5]), [], 30, "ru")
    assert list(found.ticks.values()) == ["0", "0,5", "1", "1,5"]
    assert found.title[0].endswith(", мм")
    power = make_scale(axis(), [0, 2.5e12], 70, "ru").ticks[1.5e12]
    assert [(run.text, run.rise > 0) for run in labels.runs(power)] == [
        ("1,5·", False),
        ("10", False),
        ("12", True),
    ]


def test_scripts_stand_over_each_other_and_the_text_goes_on_after_them():
    base, below, above, rest = labels.runs("$τ_{TF}^2$ x")
    assert base.italic
    assert below.x == above.x == base.end
    assert below.rise < 0 < above.rise
    assert rest.x == below.end


@given(st.text(max_size=80))
@pytest.mark.slow
def test_a_users_text_is_never_read_as_mathematics(text):
    for line in labels.wrap(labels.literal(text), 40):
        assert labels.width(line) <= 40 + labels.width("…")
        assert all(run.scale == 1 and not run.italic for run in labels.runs(line))
