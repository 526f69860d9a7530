"""The drawing and the diagrams of a whole shaft."""

import numpy as np
import pytest
from drawn import frames_of, legible_texts, paths_of

from triboreport.api.calculate import make_options
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.engine.sketches import sketch_data
from triboreport.inputs.model import Given, Inputs, Origin
from triboreport.report.drawing.canvas import InputRow
from triboreport.report.drawing.geometry import bounds
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.sketches import sketch
from triboreport.report.translations import with_translated_texts
from triboreport.rulebook.load import load_rules

BOOK = load_rules()
NONE = np.nan
# In N, mm, s and radians.
GEAR_SHAFT = {
    "segment_length": [40, 55, 30, 70, 40, 65],
    "segment_diameter": [35, 42, 50, 42, 35, 30],
    "support_position": [20, 215],
    "support_kind": ["ball", "roller"],
    "support_role": ["locating", "floating"],
    "load_position": [70, 270],
    "load_kind": ["gear", "pulley"],
    "load_torque": [220e3, -220e3],
    "load_diameter": [180, 200],
    "load_angle": np.radians([0, 120]),
    "load_helix_angle": np.radians([12, NONE]),
    "load_pull_factor": [NONE, 2.5],
    "section_position": [70, 95, 195, 215, 235],
    "section_notch": ["keyway", "shoulder", "shoulder", "press-fit", "shoulder"],
}


def record_of(columns):
    """Return the record of a shaft whose rows are named after their table, as `load 1`."""
    given, row_names = {}, {}
    for name, values in (columns | {"shaft_elastic_modulus": 210e3, "rotation_speed": 16}).items():
        quantity = BOOK.quantities[name]
        array = np.atleast_1d(np.array(values, str if quantity.choices else float))
        if quantity.table:
            array = array[:, None]
            stem = quantity.table.removesuffix("s")
            row_names[quantity.table] = [f"{stem} {row + 1}" for row in range(len(array))]
        given[name] = Given(array, lambda _: Origin("argument"))
    inputs = Inputs(("whole-shaft",), given, 1, row_names=row_names)
    return make_record(run(BOOK, inputs), make_options())


def crowded_shaft():
    """50 segments, 20 loads and 50 sections."""
    random = np.random.default_rng(1)
    lengths = random.integers(5, 60, 50).astype(float)
    return GEAR_SHAFT | {
        "segment_length": lengths,
        "segment_diameter": 60 + 10 * (np.arange(50) % 3),
        "support_position": [30, lengths.sum() - 200],
        "load_position": np.sort(random.uniform(0, lengths.sum(), 20)).round(),
        "load_kind": ["gear", "pulley"] * 10,
        "load_torque": [220e3, -220e3] * 10,
        "load_diameter": [180, 200] * 10,
        "load_angle": np.radians(random.integers(0, 360, 20)),
        "load_helix_angle": np.radians([12, NONE] * 10),
        "load_pull_factor": [NONE, 2.5] * 10,
        "section_position": lengths.cumsum() - 2,
        "section_notch": ["smooth"] * 50,
    }


@pytest.fixture(scope="module")
def record():
    return record_of(GEAR_SHAFT)


def directions(view, table, index):
    """Return the directions of one row's arrows, as signs along x and upwards."""
    found = set()
    for shape in view["shapes"]:
        row = shape.get("row", {})
        if (shape["kind"], row.get("table"), row.get("index")) == ("arrow", table, index):
            found.add(tuple(np.sign(np.subtract(shape["at"][2:], shape["at"][:2]))))
    return found


def test_each_arrow_points_the_way_that_its_force_acts(record):
    *_, xy, xz, along = record["sketches"]["whole-shaft"]["views"]
    up, down, left, right = (0, 1), (0, -1), (-1, 0), (1, 0)
    rows = [("supports", 0), ("loads", 0), ("supports", 1), ("loads", 1)]
    assert [directions(xy, *row) for row in rows] == [{up}, {down}, {up}, {down}]
    assert [directions(xz, *row) for row in rows] == [{down}, {up}, {down}, {up}]
    # The gear is pushed to the left, and its torque is positive.
    assert [directions(along, *row) for row in rows] == [{right}, {left, right}, set(), {left}]


def test_the_segments_are_to_scale(record):
    drawing = sketch(record["sketches"]["whole-shaft"])
    outlines = {path.row: bounds(path.lines[0]) for path in paths_of(drawing, "outline")}
    boxes = [outlines[InputRow("segments", row)] for row in range(6)]
    scale = boxes[0].width / 40
    assert [box.width / scale for box in boxes] == pytest.approx(GEAR_SHAFT["segment_length"])
    assert [box.height / scale for box in boxes] == pytest.approx(GEAR_SHAFT["segment_diameter"])


@pytest.mark.parametrize(("language", "force"), [("en", "−909.6 N"), ("ru", "−909,6 Н")])
def test_the_drawing_names_its_parts_and_gives_their_forces(record, language, force):
    texts = legible_texts(sketch(record["sketches"]["whole-shaft"], language))
    assert {"support 1", "section 5", "⌀50", "65"} <= set(texts)
    assert force in "".join(texts).replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_the_diagrams_name_their_largest_values(record, language):
    figure = record["figures"]["whole-shaft/diagrams"]
    peaks = [abs(panel["curves"][0]["peak"]["y"]) for panel in figure["panels"]]
    # The pulley's forces act 55 mm beyond the bearing.
    assert peaks[:4] == pytest.approx([2750 * 0.055, 4763.14 * 0.055, 302.5, 220], 1e-5)
    drawing = plot(figure, language)
    assert "220" in legible_texts(drawing)
    assert len({(frame.left, frame.width) for frame in frames_of(drawing)}) == 1


def test_a_force_in_one_plane_has_no_arrow_in_the_other():
    spur = {"load_angle": np.radians([0, 90]), "load_helix_angle": [0, NONE]}
    *_, xy, _, _ = record_of(GEAR_SHAFT | spur)["sketches"]["whole-shaft"]["views"]
    assert (directions(xy, "loads", 0), directions(xy, "loads", 1)) == ({(0, -1)}, set())


@pytest.mark.slow
def test_the_labels_of_a_crowded_shaft_keep_apart():
    record = record_of(crowded_shaft())
    whole = record["sketches"]["whole-shaft"]
    # A report has the part on its first page, and the free body in the calculation.
    texts = legible_texts(sketch(whole | {"views": whole["views"][:3]}, "ru"))
    legible_texts(sketch(whole | {"views": whole["views"][3:]}, "ru"))
    assert {f"section {row + 1}" for row in range(50)} <= set(texts)
    legible_texts(plot(record["figures"]["whole-shaft/diagrams"], "ru"))


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_the_sketch_of_the_signs_can_be_read(language):
    assert {"x", "y", "z"} <= set(legible_texts(sketch(sketch_data(BOOK, "shaft-signs"), language)))


def test_the_names_of_rows_follow_the_workbooks_translations(record):
    russian = record | {"presentation": {"language": "ru"}}
    russian["translations"] = [{"en": "load 1", "ru": "Колесо"}]
    drawing = sketch(with_translated_texts(russian)["sketches"]["whole-shaft"], "ru")
    assert "Колесо, ⌀180, " in legible_texts(drawing)
