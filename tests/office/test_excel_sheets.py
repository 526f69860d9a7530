"""What the exported workbook says and holds, apart from its arithmetic."""

import io
import re
import zipfile

import numpy as np
import pytest
import shaft_design
from libreoffice import needs_libreoffice
from live_workbooks import Trial, Workbook, recalculate
from PIL import Image
from small_rules import book_of, record_of

import triboreport
from triboreport.api.write import ReportRenderer
from triboreport.common.resources import EXAMPLES
from triboreport.common.wording import LANGUAGES, say
from triboreport.report.writers import xlsx

TYPED = ["=1+1", "<script>", "{{7*7}}", "<r>&P</r>", "http://a.b", "007", "#N/A", "_x0041_"]


def record(**changes):
    return shaft_design.calculate(["fatigue"], **changes).to_dict()


def texts(content):
    return [text for text in Workbook(content).everything().values() if isinstance(text, str)]


@pytest.mark.slow
@needs_libreoffice
def test_a_users_text_stays_text(tmp_path):
    data = record(shaft_diameter=list(range(30, 30 + len(TYPED))))
    for case, name in zip(data["cases"], TYPED, strict=True):
        case["name"] = name
    data["title"] = {"title": "=1+1", "project": "a\x00b\x1bc", "document_number": "&P\x02" * 99}
    (trial,) = recalculate({"typed": Trial(data)}, tmp_path).values()
    sheet = trial.recalculated.book.active
    assert sheet["A1"].value == "=1+1"
    assert [cell.value for cell in sheet[4][3:-2]] == TYPED
    assert not any(cell.hyperlink for cell in sheet[4])
    assert "Project: a b c" in trial.recalculated.everything().values()


def test_an_input_has_its_cell_and_a_step_its_formula_and_source():
    data = triboreport.calculate(EXAMPLES / "shaft-bearing.xlsx").to_dict()
    workbook = Workbook(xlsx.render(data))

    def row(name):
        return [cell.value for cell in workbook.book.active[workbook.cells(name)[0].row]]

    cell = data["cases"][0]["values"]["bending_moment"]["cell"]
    assert row("bending_moment") == ["Bending moment", "M", "N·m", 420, f"from {cell}", None]
    assert row("bending_stress")[4] == "M/W"
    assert row("endurance_limit_with_friction")[5] == "[2], formula (2)"
    assert row("bearing_safety_factor")[4].startswith("default")


def test_an_inherited_input_follows_the_first_case():
    data = triboreport.calculate(EXAMPLES / "load-cases.xlsx").to_dict()
    values = data["cases"][1]["values"]
    name = next(name for name, value in values.items() if value.get("inherited"))
    assert f"{name}_1" in Workbook(xlsx.render(data), formulas=True)[f"{name}_2"]


def test_of_a_batch_the_worst_case_is_set_out():
    workbook = Workbook(xlsx.render(record(shaft_diameter=list(np.linspace(60, 20, 41)))))
    assert workbook["shaft_diameter"] == 20
    assert "41" in workbook.book.active["A1"].value
    assert workbook["verdict"] == "At least one check fails."


@pytest.mark.parametrize("language", ["ru", "uk"])
@pytest.mark.slow
def test_no_english_sentence_in_another_language(language):
    data = ReportRenderer(triboreport.calculate(EXAMPLES / "all-methods.xlsx"), language).data
    said = "\n".join(texts(xlsx.render(data | {"title": {}})))
    for case in data["cases"]:
        for value in case["values"].values():
            said = said.replace(value.get("source", "\0"), "")
    assert re.findall(r"\b[a-z]{3,} [a-z]{2,} [a-z]{3,}\b", said) == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_words_that_formulas_tell_apart_differ(language):
    keys = [f"spreadsheet.{word}" for word in ("stale", "invalid", "accepted", "refused")]
    keys += [f"report.absent_{kind}" for kind in ("none", "unbounded", "unbounded_below")]
    keys += [f"report.check_{state}" for state in ("pass", "fail", "unchecked")]
    words = {say(key, language).lower() for key in keys}
    assert len(words) == len(keys)
    assert not set("*?~<>=") & set("".join(words))  # COUNTIF would take these for a pattern


def test_formulas_keep_within_the_limits_of_excel():
    data = triboreport.calculate(EXAMPLES / "all-methods.xlsx").to_dict()
    cells = Workbook(xlsx.render(data), formulas=True).everything().values()
    formulas = [text for text in cells if str(text).startswith("=")]
    assert max(map(len, formulas)) < 8192
    assert max(len(text) for each in formulas for text in re.findall('"([^"]*)"', each)) < 256


@pytest.mark.slow
def test_the_bytes_are_the_same_and_name_nobody():
    content = xlsx.render(record())
    assert content == xlsx.render(record())
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
    about = Workbook(content).book.properties
    assert (about.creator or "", about.created.year, about.modified.year) == ("", 2000, 2000)


def test_an_offices_logo_wording_and_colours_reach_the_first_sheet(tmp_path):
    Image.new("RGB", (300, 90)).save(tmp_path / "logo.png")
    for name, text in {
        "wording/spreadsheet.yaml": "unit: {en: Measured in}",
        "office/spreadsheet.yaml": 'cells: {input: {bg_color: "#ABCDEF"}}',
    }.items():
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text(text)
    calculated = triboreport.calculate(EXAMPLES / "shaft-bearing.xlsx")
    own = {"logo": tmp_path / "logo.png", "templates": tmp_path}
    (file,) = triboreport.write(calculated, tmp_path, "xlsx", **own)
    workbook = Workbook(file.read_bytes())
    assert workbook.book.active["C4"].value == "Measured in"
    assert workbook.cells("bending_moment")[0].fill.fgColor.rgb == "FFABCDEF"
    assert "xl/media/image1.png" in zipfile.ZipFile(file).namelist()


def test_the_headline_results_stand_under_the_verdict():
    book = book_of(
        {"a": "", "twice": ""}, {"twice": "2 * a"}, method={"headline": ["twice"]}, format=2
    )
    data = record_of(book, a=1)
    sheet = Workbook(xlsx.render(data), formulas=True).book.active
    assert [sheet["A5"].value, sheet["D6"].value] == ["Main results", "=twice"]


def test_with_us_units_the_cells_hold_inches():
    data = triboreport.calculate(EXAMPLES / "shaft-bearing.xlsx", units="us").to_dict()
    workbook = Workbook(xlsx.render(data))
    millimetres = data["cases"][0]["values"]["shaft_diameter"]["value"]
    assert workbook["shaft_diameter"] == pytest.approx(millimetres / 25.4)
    assert workbook.book.active[workbook.cells("shaft_diameter")[0].row][2].value == "in"
