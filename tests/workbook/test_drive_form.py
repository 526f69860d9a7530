"""The blank form of a drive, filled in as a user would, against the same drive on plain sheets."""

import io

import openpyxl
import pytest
from workbooks import HEADER, book, read, saved, xlsx

from triboreport.engine.calculation import run
from triboreport.forms import blank_form
from triboreport.forms.contents import asked_inputs

METHODS = ["duty", "drive", "shaft", "rolling-bearing", "key"]
SINGLE = {
    "gravity": ("horizontal", None),
    "rotation_speed": (1450, "rpm"),
    "service_time": (10000, "h"),
    "roughness": (6.3, "µm"),
    "safety_factor": (1.5, None),
    "torque_ratio": (0, None),
    "hub_yield_strength": (400, "MPa"),
    "key_yield_strength": (400, "MPa"),
}
TABLES = {
    "Shafts": [["Shaft", "material"], ["Fast", "42CrMo4"], ["Slow", "C45"]],
    "Meshes": [
        ["Name", "mesh_pinion", "mesh_wheel", "mesh_direction [°]",
         "pinion_teeth", "wheel_teeth", "normal_module [mm]"],
        ["Stage", "Pinion", "Wheel", 0, 25, 75, 3],
    ],
    "Duty": [["Name", "duty_share", "duty_load_factor"], ["Full", 1, 1], ["Half", 3, 0.5]],
    "Segments": [
        ["Name", "segment_shaft", "segment_length [mm]", "segment_diameter [mm]"],
        ["1", "Fast", 200, 35],
        ["2", "Slow", 200, 45],
    ],
    "Supports": [
        ["Name", "support_shaft", "support_position [mm]", "bearing"],
        ["A", "Fast", 60, 6207],
        ["B", "Fast", 190, 6207],
        ["C", "Slow", 10, "N209"],
        ["D", "Slow", 140, "N209"],
    ],
    "Loads": [
        ["Name", "load_shaft", "load_position [mm]", "load_kind",
         "load_power [kW]", "load_joint", "key_length [mm]"],
        ["Motor", "Fast", 20, "coupling", 5, "key", 36],
        ["Pinion", "Fast", 125, "gear", None, "integral"],
        ["Wheel", "Slow", 75, "gear", None, "key", 45],
        ["Pump", "Slow", 175, "coupling", None, "key", 45],
    ],
    "Sections": [
        ["Name", "section_shaft", "section_position [mm]", "section_notch"],
        ["Pinion", "Fast", 125, "smooth"],
        ["Keyway", "Slow", 75, "keyway"],
    ],
    "Bearings": [
        ["Bearing", "bearing_kind", "load_rating [N]"],
        [6207, "ball", 25000],
        ["N209", "roller", 50000],
    ],
}  # fmt: skip


def name_in(heading):
    """Return the quantity or the kind of part that heads a column, on a form or plain sheet."""
    for kind, labels in (("bearing", book().catalogue_kinds["bearing"].label.values()),
                         ("material", ("Material", "Материал", "Матеріал"))):  # fmt: skip
        if heading in labels:
            return kind
    return str(heading).rpartition("\n")[2].partition(" [")[0]


def filled_form(language):
    workbook = openpyxl.load_workbook(io.BytesIO(blank_form(book(), METHODS, language)))
    waiting = list(TABLES.values())
    for row in list(workbook.active.rows):
        if row[2].value in SINGLE:
            row[3].value = SINGLE[row[2].value][0]
        cells = {name_in(cell.value): cell for cell in row[3:]}
        for headings, *rows in list(waiting):
            if all(name_in(heading) in cells for heading in headings[1:]) and not row[2].value:
                waiting.remove([headings, *rows])
                columns = [row[0], *(cells[name_in(heading)] for heading in headings[1:])]
                for offset, typed in enumerate(rows, 1):
                    for heading, value in zip(columns, typed, strict=False):
                        heading.offset(offset, 0).value = value
    assert not waiting
    return saved(workbook)


def typed_values(inputs):
    present = {name: given for name, given in inputs.given.items() if not given.absent().all()}
    return {name: repr(given.values.ravel().tolist()) for name, given in present.items()}


@pytest.mark.parametrize(
    "language", ["en", *(pytest.param(each, marks=pytest.mark.slow) for each in ("ru", "uk"))]
)
@pytest.mark.slow
def test_the_filled_form_is_the_same_drive(language):
    singles = [HEADER, *([name, *typed] for name, typed in SINGLE.items())]
    plain, form = read(xlsx(singles, **TABLES), METHODS), read(filled_form(language), ())
    assert typed_values(form) == typed_values(plain)
    assert (form.methods, form.row_names, form.warnings) == (plain.methods, plain.row_names, ())
    assert form.given["support_rating"].values.ravel().tolist() == [25e3, 25e3, 50e3, 50e3]
    run(book(), form)


def test_a_form_asks_only_for_what_its_methods_read():
    def asked(*methods):
        return {entry.name: entry for entry in asked_inputs(book(), book().choose(methods))}

    alone = asked("whole-shaft")
    assert alone["gravity"].required
    assert alone.keys().isdisjoint(["support_rating", "segment_shaft", "loads.key_length"])
    assert "loads.key_length" in asked("whole-shaft", "key")
    assert "load_regime" not in asked("duty", "shaft")
