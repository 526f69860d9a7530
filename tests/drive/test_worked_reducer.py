"""The illustrative reducer against values worked out apart from the rules, and its refusals."""

import pytest
from pytest import approx

import triboreport
from triboreport.record.rows import walk
from triboreport.rulebook.load import load_rules

METHODS = ["drive", "gear-pair", "shaft", "yielding", "rolling-bearing", "key", "interference-fit"]
MORE = {
    "shafts.material": ["16MnCr5", "16MnCr5", "C45"],
    "roughness": "6.3 um",
    "safety_factor": 1.5,
    "hub_yield_strength": "600 MPa",
    "key_yield_strength": "430 MPa",
    "fit_friction": 0.14,
    "application_factor": 1.25,
    "accuracy_grade": 6,
    "oil_grade": "220",
    "flank_roughness": "4 um",
    "root_roughness": "16 um",
    "meshes": ["Stage 1", "Stage 2"],
    "meshes.face_width": ["38 mm", "60 mm"],
    "pinion_steel": "case-hardened",
    "wheel_steel": "case-hardened",
    "supports": list("ABCDEF"),
    "load_joint": ["key", "integral", "integral", "interference-fit", "key", "key"],
    "loads.key_length": ["40 mm", None, None, None, "80 mm", "90 mm"],
    "fit": "H7/u6",
    "loads.hub_length": [None, None, None, "50 mm", None, None],
    "hub_diameter": "90 mm",
    "sections": ["Shoulder B", "Seat of wheel 1", "Seat F"],
    "section_shaft": ["Input", "Intermediate", "Output"],
    "section_position": ["282 mm", "164 mm", "215 mm"],
    "section_notch": ["shoulder", "press-fit", "press-fit"],
    "section_radius": ["1 mm", None, None],
}
KEYS = ("Motor coupling", "Wheel 2", "Sprocket")


def reducer(method):
    """Return the inputs of a method's example, and those of the teeth, joints and sections."""
    given = {}
    for name, texts in load_rules().rules_of(method).examples[0].given.items():
        cells = [None if text == "-" else text for text in texts]
        given[name] = cells if len(cells) > 1 else cells[0]
    given["shafts"], given["loads"] = given.pop("shaft_name"), given.pop("load_name")
    return given | MORE


def case_of(given, methods=METHODS):
    return triboreport.calculate(given, methods).to_dict()["cases"][0]


@pytest.fixture(scope="module")
def nominal():
    return case_of(reducer("drive"))


@pytest.fixture(scope="module")
def with_duty():
    return case_of(reducer("duty") | {"duty": ["Loaded", "Heavy", "Return"]})


def values(case, row_name, name):
    """Return a quantity in each row of that name, at any depth."""
    rows = [row for _, row in walk(case) if row["name"] == row_name]
    return [row["values"][name]["value"] for row in rows if name in row["values"]]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("face_load_factor", {"Stage 1": 3.20825, "Stage 2": 2.04653}),
        ("pinion_pitting_safety", {"Stage 1": 1.11483, "Stage 2": 1.22405}),
        ("wheel_pitting_safety", {"Stage 1": 1.17088, "Stage 2": 1.27772}),
        ("pinion_root_safety", {"Stage 1": 3.01773, "Stage 2": 3.03928}),
        ("wheel_root_safety", {"Stage 1": 2.91740, "Stage 2": 2.94055}),
        ("bending_moment", {"Seat of wheel 1": 237.755, "Seat F": 908.852}),
        ("median_safety_factor", {"Seat of wheel 1": 5.63971, "Seat F": 2.63765}),
        ("safety_against_slip", {"Wheel 1": 2.26826}),
        ("safety_against_crushing", dict(zip(KEYS, (3.61467, 1.21122, 1.03772), strict=True))),
    ],
)
def test_teeth_sections_and_joints(nominal, name, expected):
    for row_name, value in expected.items():
        assert values(nominal, row_name, name) == approx([value], rel=1e-5)


@pytest.mark.slow
def test_the_static_safety_of_each_bearing(nominal, with_duty):
    def least(case):
        return [min(values(case, bearing, "bearing_static_safety")) for bearing in "ABCDEF"]

    assert least(nominal) == approx([7.77260, 8.05902, 4.78457, 6.10105, 4.70652, 3.08212], 1e-5)
    assert least(with_duty) == approx([5.93427, 6.19785, 3.68506, 4.70318, 3.61239, 2.35913], 1e-5)


@pytest.mark.slow
def test_two_keys_fail_at_the_heavy_level(nominal, with_duty):
    assert (nominal["verdict"], with_duty["verdict"]) == ("pass", "fail")
    holds = [
        [each >= 1 for each in values(with_duty, key, "safety_against_crushing")] for key in KEYS
    ]
    assert holds == [[True, True, True], [True, False, True], [True, False, True]]


def refusal(given, methods):
    with pytest.raises(triboreport.InputError) as error:
        case_of(given, methods)
    return str(error.value)


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        ("load_diameter", "50 mm"),
        ("load_angle", "10 deg"),
        ("load_helix_angle", "12 deg"),
        ("load_pressure_angle", "20 deg"),
        ("load_torque", "-70 N*m"),
    ],
)
def test_what_a_mesh_supplies_cannot_be_typed_for_its_gear(column, cell):
    given = reducer("drive")
    cells = given.get(column, [None] * 6)
    assert "Pinion 1" in refusal(given | {column: [cells[0], cell, *cells[2:]]}, ["drive"])


def test_a_gear_that_is_not_there_is_refused_with_the_nearest_name():
    assert "Pinion 2" in refusal(
        reducer("drive") | {"mesh_pinion": ["Pinion 1", "Pinon 2"]}, ["drive"]
    )


def test_rows_of_several_shafts_are_refused_without_the_drive(tmp_path):
    workbook = tmp_path / "two.csv"
    workbook.write_text(
        "Methods,whole-shaft\nName,Value\nmaterial,C45\n\n"
        "Name of the row,shaft,segment_length [mm],segment_diameter [mm]\n"
        "I,Input,100,30\nII,Output,100,40\n\n"
        "Name of the row,support_position [mm],support_kind\nA,0,ball\nB,100,ball\n\n"
        "Name of the row,load_position [mm],load_kind,load_force_y [N]\nF,50,force,900\n"
    )
    with pytest.raises(triboreport.InputError) as error:
        triboreport.calculate(workbook)
    (problem,) = error.value.problems
    assert problem.place.startswith("two!B")
    assert "drive" in problem.message.text("en")
