"""Forms from `triboreport new`, and the example workbooks."""

import io
import re
import runpy
import zipfile

import numpy as np
import openpyxl
import pytest
from libreoffice import convert, needs_libreoffice
from typer.testing import CliRunner
from workbooks import book, problems, read, saved, values

from triboreport import calculate
from triboreport.cli.app import app
from triboreport.common.files import File
from triboreport.common.resources import EXAMPLES
from triboreport.common.wording import LANGUAGES, say
from triboreport.forms import blank_form
from triboreport.forms.contents import asked_inputs
from triboreport.inputs.model import TITLE_FIELDS
from triboreport.rulebook.load import load_rules
from triboreport.workbook import open_workbook
from triboreport.workbook.spellings import unit_conversion

NAME, VALUE, UNIT, NEEDED = 2, 3, 4, 6
OF_ONE_SECTION = [method for method in book().methods if not book().rules_of(method).for_each]


def sheet_of(methods, language="en", rules=None):
    return openpyxl.load_workbook(io.BytesIO(blank_form(rules or book(), methods, language))).active


def input_rows(sheet):
    return {row[NAME].value: row for row in sheet.rows if row[NAME].value in book().quantities}


def plausible(name):
    quantity = book().quantities[name]
    if quantity.choices:
        return next(iter(quantity.choices))
    bounds = list(quantity.bounds.values())
    ends = quantity.usual or (bounds if len(bounds) == 2 else [end + 1 for end in bounds * 2])
    return float(f"{sum(ends or (0.3, 0.7)) / 2:.6g}")


def filled_in(methods, language):
    """Return the form with every field, required row and table filled, the base values typed."""
    sheet, typed = sheet_of(methods, language), {}
    asked = asked_inputs(book(), methods)
    required = {entry.name for entry in asked if entry.required}
    keys = {say(f"form.{key}", language): key for key in TITLE_FIELDS}
    own_tables = [kind.label[language] for kind in book().catalogue_kinds.values()]
    own_tables.append(say("form.material", language))
    for row in sheet.rows:
        if row[0].value in keys:
            row[1].value = f"{keys[row[0].value]} 01"
        if (name := row[NAME].value) in required:
            row[VALUE].value = typed[name] = plausible(name)
        if row[0].value in own_tables:
            continue
        for cell in row[VALUE:]:
            if heading := re.search(r"\n(\w+) \[", str(cell.value)):
                cell.offset(1, 0).value = typed[heading[1]] = plausible(heading[1])
    base = {}
    for name, value in typed.items():
        if not isinstance(value, str):
            value = pytest.approx(value * book().quantities[name].factor)
        base[name] = [value]
    return saved(sheet.parent, f"{language}.xlsx"), base


@pytest.mark.parametrize(
    ("methods", "language"),
    [
        *(([method], "en") for method in OF_ONE_SECTION),
        *(pytest.param(OF_ONE_SECTION, each, marks=pytest.mark.slow) for each in LANGUAGES),
    ],
)
@pytest.mark.slow
def test_a_filled_form_is_read_with_no_options(methods, language):
    file, base = filled_in(methods, language)
    inputs = read(file, methods=())
    assert values(file, methods=()) == base
    assert (inputs.methods, inputs.language) == (tuple(methods), language)
    assert inputs.title == {key: f"{key} 01" for key in TITLE_FIELDS}
    assert not inputs.warnings


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods", "csv:Text - txt - csv (StarCalc):44,34,76"])
def test_a_form_saved_by_libreoffice_gives_the_same_values(tmp_path, kind):
    forms = [filled_in(OF_ONE_SECTION, "uk"), filled_in(["fatigue"], "en")]
    for file, _ in forms:
        (tmp_path / file.name).write_bytes(file.content)
    examples = [EXAMPLES / "crankshaft-bearing.xlsx"]
    originals = [*(tmp_path / file.name for file, _ in forms), *examples]
    for original, path in zip(originals, convert(originals, kind, tmp_path / "out"), strict=True):
        before, after = open_workbook(original), open_workbook(path)
        assert values(after, methods=()) == values(before, methods=())
        assert read(after, methods=()).title == read(before, methods=()).title


@pytest.mark.slow
@pytest.mark.parametrize(("language", "encoding"), [("en", "latin-1"), ("uk", "cp1251")])
def test_a_form_s_units_survive_a_legacy_encoding(language, encoding):
    rows = input_rows(sheet_of(OF_ONE_SECTION, language))
    units = " ".join(row[UNIT].value for row in rows.values())
    assert units.encode(encoding, "replace").decode(encoding) == units


def test_a_blank_form_names_each_empty_cell():
    file = File("form.xlsx", blank_form(book(), ["fatigue"], "en"))
    rows = input_rows(sheet_of(["fatigue"]))
    required = {name for name, row in rows.items() if row[NEEDED].value.startswith("required")}
    assert required == {"bending_moment", "shaft_diameter", "endurance_limit", "safety_factor"}
    cells = {f"Inputs!{rows[name][VALUE].coordinate}" for name in required}
    assert {place for place, _ in problems(file, methods=())} == cells


def test_a_form_has_a_table_of_materials():
    sheet = sheet_of(["fatigue"])
    rows = {row[NAME].value: row for row in sheet.rows}
    for name, value in (("bending_moment", 420), ("shaft_diameter", 36), ("safety_factor", 1.5)):
        rows[name][VALUE].value = value
    _, header = (row for row in sheet.rows if row[0].value == "Material")
    (limit,) = (cell for cell in header if "\nendurance_limit [MPa]" in str(cell.value))
    for offset, (name, value) in enumerate((("Soft", 200), ("Hard", 300)), 1):
        header[0].offset(offset, 0).value, limit.offset(offset, 0).value = name, value
    compared = read(saved(sheet.parent), methods=()).materials
    assert [material.name for material in compared] == ["Soft", "Hard"]
    rows["material"][VALUE].value = "Hard"
    assert values(saved(sheet.parent), methods=())["endurance_limit"] == [300]


def test_required_optional_and_other_inputs_are_told_apart():
    needs = {name: row[NEEDED].value for name, row in input_rows(sheet_of(["life"])).items()}
    assert needs["required_cycles"] == "required, or give nr, t"
    assert needs["frictional_limit"] == "required, or name a material"
    assert needs["load_regime"].startswith("optional; ")
    assert needs["rotation_speed"] == "or instead of NR, with t"


@pytest.mark.parametrize("method", ["shaft", "journal", "din743"])
def test_a_section_may_be_given_by_its_geometry(method):
    rows = input_rows(sheet_of([method]))
    assert {"notch", "outer_diameter", "roughness", "ultimate_strength"} <= set(rows)
    assert rows["notch_radius"][NEEDED].value == "needed for: shoulder, groove"


def test_test_results_are_asked_for_only_with_their_method():
    alone = {entry.name for entry in asked_inputs(book(), ["wear"])}
    fitted = {entry.name for entry in asked_inputs(book(), ["wear", "wear-tests"])}
    assert alone - fitted == {"wear_coefficient", "wear_exponent"}
    assert fitted - alone == {"trial_pressure", "trial_distance", "trial_wear"}


def tables_of(sheet):
    """Return the heading cell of each column of a table."""
    headings = {}
    for row in sheet.rows:
        for cell in row:
            heading = re.search(r"\n(\w+) \[", str(cell.value))
            if heading:
                headings[heading[1]] = cell
    return headings


def test_the_form_of_a_whole_shaft():
    sheet = sheet_of(["whole-shaft", "shaft", "rolling-bearing", "wear"])
    columns, rows = tables_of(sheet), input_rows(sheet)
    assert {"segment_length", "support_rating", "load_power", "section_radius"} <= set(columns)
    assert not {"load_deflection", "section_reliability"} & set(columns)
    assert {"roughness", "steel_group", "service_time"} <= set(rows)
    of_each_row = {"bending_moment", "shaft_diameter", "notch", "contact_pressure", "bearing_e"}
    assert not {*of_each_row, "concentration_factor_bending", "sliding_distance"} & set(rows)
    for name in ("support_kind", "support_role", "load_kind", "section_notch"):
        offered = rule_of(sheet, columns[name].offset(1, 0)).formula1.strip('"').split(",")
        assert len(offered) == len(book().quantities[name].choices)
    assert "needed for: " in rule_of(sheet, columns["load_pull_factor"].offset(1, 0)).prompt
    (material,) = (row for row in sheet.rows if row[NAME].value == "material")
    assert "C45" in rule_of(sheet, material[VALUE]).formula1
    with zipfile.ZipFile(io.BytesIO(blank_form(book(), ["whole-shaft"]))) as archive:
        assert "xl/media/image1.png" in archive.namelist()


def test_a_filled_form_of_a_whole_shaft_gives_the_reactions(tmp_path):
    sheet = sheet_of(["whole-shaft", "yielding"], "uk")
    (material,) = (row for row in sheet.rows if row[NAME].value == "material")
    material[VALUE].value = "C45"
    typed = {
        "segment_length": [300],
        "segment_diameter": [40],
        "support_position": [0, 300],
        "support_kind": ["ball", "roller"],
        "load_position": [100],
        "load_kind": ["force"],
        "load_force_y": [-3000],
        "section_position": [100],
        "section_notch": ["smooth"],
    }
    columns = tables_of(sheet)
    for name, cells in typed.items():
        for offset, value in enumerate(cells, 1):
            columns[name].offset(offset, 0).value = value
    sheet.parent.save(tmp_path / "shaft.xlsx")
    (case,) = calculate(tmp_path / "shaft.xlsx").to_dict()["cases"]
    reactions = [each["value"] for each in case["columns"]["support_force_y"]]
    assert reactions == pytest.approx([2000, 1000])


def rule_of(sheet, cell):
    (rule,) = (each for each in sheet.data_validations.dataValidation if cell.coordinate in each)
    return rule


def test_excel_checks_the_bounds():
    sheet = sheet_of(["wear"])
    rows = input_rows(sheet)
    positive = rule_of(sheet, rows["wear_limit"][VALUE])
    assert (positive.type, positive.operator, float(positive.formula1)) == (
        "decimal",
        "greaterThan",
        0,
    )
    cell = rows["target_reliability"][VALUE]
    assert f"{cell.coordinate}<1.0" in rule_of(sheet, cell).formula1


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
def test_all_that_a_list_offers_is_read_the_same_in_any_language(language):
    sheet = sheet_of(OF_ONE_SECTION, language)
    for name, row in input_rows(sheet).items():
        quantity = book().quantities[name]
        if not quantity.choices:
            for unit in rule_of(sheet, row[UNIT]).formula1.strip('"').split(","):
                assert len({unit_conversion(unit, quantity, each) for each in LANGUAGES}) == 1


def test_a_text_of_the_rules_is_never_a_formula(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "method: {id: own, title: '=1+1', purpose: x, results: [twice]}\n"
        "quantities:\n"
        "  once: {symbol: '=A1', label: '=2+2', help: '{=3}', unit: mm}\n"
        "  twice: {symbol: b, label: Twice, unit: mm}\n"
        "steps: {twice: {formula: 2 * once, source: derived}}\n"
    )
    sheet = sheet_of(["own"], rules=load_rules(tmp_path))
    cells = [cell for row in sheet.rows for cell in row if "=" in str(cell.value)]
    assert {cell.value for cell in cells} == {"=1+1", "=2+2", "=A1", "{=3}"}
    assert {cell.data_type for cell in cells} == {"s"}


def test_new_writes_a_form_but_never_over_a_file(tmp_path):
    path = tmp_path / "вал 1.xlsx"
    assert CliRunner().invoke(app, ["new", str(path), "--method", "fatigue"]).exit_code == 0
    assert path.read_bytes() == blank_form(book(), ["fatigue"], "en")
    assert CliRunner().invoke(app, ["new", str(path), "--method", "wear"]).exit_code == 2
    assert path.read_bytes() == blank_form(book(), ["fatigue"], "en")


@pytest.mark.parametrize(
    "arguments", [["a.xlsx"], ["a.xlsx", "--method", "x"], ["a.csv", "--method", "wear"]]
)
def test_new_refuses_bad_usage(tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    assert CliRunner().invoke(app, ["new", *arguments]).exit_code == 2
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_the_examples_are_what_their_tool_makes():
    made = runpy.run_path(EXAMPLES.parent / "tools" / "make_examples.py")["examples"](book())
    assert set(made) == {path.name for path in EXAMPLES.glob("*.xlsx")}
    for name, content in made.items():
        fresh, kept = (
            read(File(name, content), methods=()),
            read(open_workbook(EXAMPLES / name), methods=()),
        )
        np.testing.assert_equal(values(fresh.file, methods=()), values(kept.file, methods=()))
        assert fresh.title == kept.title
        assert re.search("published|illustrative|иллюстративные", kept.title["task"])
        assert not kept.warnings


@pytest.mark.parametrize(
    ("example", "name", "expected"),
    [
        ("shaft-bearing", "required_diameter_tribofatigue", [30.7679]),
        ("shaft-roller", "required_roller_radius", [18.4216]),
        ("crankshaft-bearing", "median_wear_life", [3.2998e12, 2.1463e11]),
        ("all-methods", "required_diameter_probabilistic", [36.4572]),
        ("all-methods", "failure_probability_volume", [0.00560789]),
        ("all-methods", "required_diameter_risk", [34.5109]),
    ],
)
def test_an_example_gives_its_worked_values(example, name, expected):
    found = calculate(EXAMPLES / f"{example}.xlsx").to_frame()[name]
    assert list(found) == pytest.approx(expected, rel=3e-5)


def test_the_example_of_safety_factors_gives_the_published_table():
    found = calculate(EXAMPLES / "safety-factors.xlsx").to_frame()["required_safety_factor"]
    assert list(found[::2]) == pytest.approx([1.266, 1.638, 1.400, 1.983, 1.577, 2.475], abs=1e-3)
