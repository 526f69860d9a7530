"""How figures are drawn: whole, legible, in black and white, and the same on every run."""

import io
import re
from itertools import combinations

import matplotlib.style
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.image import imread
from reliability_designs import calculate

from triboreport.common.resources import TEMPLATES
from triboreport.report.drawing import lettering
from triboreport.report.drawing.axes import scale
from triboreport.report.drawing.canvas import render
from triboreport.report.drawing.legends import CASE_PENS, CURVE_PENS
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.typesetting import runs

pytestmark = pytest.mark.filterwarnings("error")  # Matplotlib warns of a missing glyph

FIGURES = {
    name: figure
    for method in ("risk", "probabilistic", "wear")
    for name, figure in calculate(method).to_dict()["figures"].items()
}
AWKWARD_NAMES = ["$x^$ or $5", "a\\$b\nc", "轴承", "W" * 200, "Ґрунт і їжак " * 20, "_hidden", ""]


def axis(kind="linear", **more):
    return {"label": {"en": "Length $l$"}, "unit": "mm", "scale": kind, **more}


def drawn(drawing):
    with matplotlib.style.context(TEMPLATES / "figures.mplstyle", after_reset=True):
        figure = Figure(figsize=(drawing.width / 25.4, drawing.height / 25.4), dpi=200)
        drawing.draw(figure)
        FigureCanvasAgg(figure).draw()
        return figure, [(text.get_text(), text.get_window_extent()) for text in figure.texts]


def assert_legible(drawing):
    figure, texts = drawn(drawing)
    assert drawing.width <= 165
    assert drawing.height <= 230
    for text, box in texts:
        assert figure.bbox.padded(1).count_contains(box.corners()) == 4, text
        if text not in ("I", "II", "III", "IV"):
            assert not any(box.padded(-2).overlaps(axes.bbox) for axes in figure.axes), text
    words = [(text, box.padded(-3)) for text, box in texts if len(text) > 2]
    for (one, box), (other, other_box) in combinations(words, 2):
        assert not box.overlaps(other_box), (one, other)
    return [text for text, _ in texts]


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
    assert len(set(map(repr, CASE_PENS))) == len(set(map(repr, CURVE_PENS))) == 24


def test_four_panels_stand_two_by_two():
    figure = FIGURES["risk/operative-characteristic"]
    drawing = plot(figure | {"panels": figure["panels"] * 2}, "ru")
    assert_legible(drawing)
    assert len({round(axes.bbox.y0) for axes in drawn(drawing)[0].axes}) == 2


def test_the_axes_widen_to_take_in_the_design():
    record = calculate("risk", bending_moment=4200).to_dict()
    figure, _ = drawn(plot(record["figures"]["risk/operative-characteristic"], "en"))
    risk = record["cases"][0]["values"]["risk_index"]["value"]
    assert all(axes.get_xlim()[1] >= risk > 1 for axes in figure.axes)


def test_the_nomograms_path_turns_at_right_angles():
    figure, _ = drawn(plot(FIGURES["probabilistic/nomogram"], "en"))
    arrows = [artist for artist in figure.artists if hasattr(artist, "get_arrowstyle")]
    boxes = [arrow.get_window_extent() for arrow in arrows]
    assert [box.height > 4 * box.width for box in boxes] == [True, False, True, False, True]
    assert all(min(box.size) < 15 for box in boxes)


def test_a_figure_has_no_colour_and_the_same_bytes_each_time():
    figure = FIGURES["probabilistic/densities"]
    assert render(plot(figure, "ru"), "svg") == render(plot(figure, "ru"), "svg")
    pixels = imread(io.BytesIO(render(plot(figure, "ru"), "png")))[..., :3]
    assert np.ptp(pixels, axis=2).max() == 0


@given(
    st.lists(st.floats(-1e99, 1e99).filter(lambda x: not 0 < abs(x) < 1e-250), max_size=3),
    st.sampled_from(["linear", "log"]),
)
def test_a_scale_takes_in_any_values(values, kind):
    found = scale(axis(kind), values, 60, "en")
    assert found.low < found.high
    assert 2 <= len(found.ticks) <= 10
    assert len(set(found.ticks.values())) == len(found.ticks)
    for value in (each for each in values if kind == "linear" or each > 0):
        assert found.low - 1e-8 * abs(value) <= value <= found.high + 1e-8 * abs(value)


def test_a_scale_speaks_the_language():
    found = scale(axis(range=[0, 1.5]), [], 30, "ru")
    assert list(found.ticks.values()) == ["0", "0,5", "1", "1,5"]
    assert found.title[0].endswith(", мм")
    power = scale(axis(), [0, 2.5e12], 70, "ru").ticks[1.5e12]
    assert [(run.text, run.rise > 0) for run in runs(power)] == [
        ("1,5·", False),
        ("10", False),
        ("12", True),
    ]


def test_scripts_stand_over_each_other_and_the_text_goes_on_after_them():
    base, below, above, rest = runs("$τ_{TF}^2$ x")
    assert base.italic
    assert below.x == above.x == base.end
    assert below.rise < 0 < above.rise
    assert rest.x == below.end


@given(st.text(max_size=80))
def test_a_users_text_is_never_read_as_mathematics(text):
    for line in lettering.wrap(lettering.literal(text), 40):
        assert lettering.width(line) <= 40 + lettering.width("…")
        assert all(run.scale == 1 and not run.italic for run in runs(line))
