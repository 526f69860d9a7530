"""The gear shaft's workbook with one mistake at a time: each is named by its cell."""

import io

import openpyxl
import pytest
from workbooks import book, read, saved
from worked_example import ROOT

from triboreport.api.calculate import make_options
from triboreport.common.errors import InputError
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.report.translations import with_translated_texts

EXAMPLE = (ROOT / "inputs" / "gear-shaft.xlsx").read_bytes()


class Drawing:
    """The example's sheet, whose cells go by a table's column and row, as in `load_torque[2]`."""

    def __init__(self):
        self.workbook = openpyxl.load_workbook(io.BytesIO(EXAMPLE))
        self.sheet = self.workbook.active
        self.headings = {}
        for row in self.sheet.iter_rows():
            for cell in row:
                name = str(cell.value).rpartition("\n")[2].partition(" [")[0]
                self.headings.setdefault(name, cell)

    def cell(self, name):
        column, _, row = name.removesuffix("]").partition("[")
        heading = self.headings[column]
        return heading.offset(int(row), 0) if row else heading.offset(0, 1)

    def address(self, name):
        return f"{self.sheet.title}!{self.cell(name).coordinate}"

    def record(self, changes):
        for name, value in changes.items():
            self.cell(name).value = value
        inputs = read(saved(self.workbook), methods=())
        return make_record(run(book(), inputs), make_options())


def places(drawing, *names):
    return [drawing.address(name) for name in names]


@pytest.mark.slow
def test_the_example_is_the_worked_one():
    (case,) = Drawing().record({})["cases"]
    forces = [each["value"] for each in case["columns"]["support_force_z"]]
    assert forces == pytest.approx([-474.214, -6733.37], rel=1e-5)
    safeties = [row["values"]["din_fatigue_safety"]["value"] for row in case["rows"]["sections"]]
    assert safeties == pytest.approx([9.61249, 9.75222, 2.16936, 1.65228, 1.88731], rel=1e-5)
    lives = [row["values"]["rating_life_hours"]["value"] for row in case["rows"]["supports"]]
    assert lives == pytest.approx([356652, 13530.1], rel=1e-5)


NO_SECOND_SUPPORT = {f"support_{name}[2]": None for name in ("position", "kind", "role", "rating")}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"load_torque[2]": -200}, "load_torque[1]"),
        ({"load_position[2]": 301}, "load_position[2]"),
        ({"support_position[2]": 400}, "support_position[2]"),
        ({"section_position[1]": -5}, "section_position[1]"),
        (NO_SECOND_SUPPORT, "support_position[1]"),
        ({"support_position[2]": 20}, "support_position[1]"),
        ({"support_role[1]": "floating"}, "support_role[1]"),
        ({"support_role[2]": "locating"}, "support_role[1]"),
        ({"section_position[2]": 100}, "section_position[2]"),
        ({"section_radius[2]": None}, "section_radius[2]"),
        ({"load_pull_factor[2]": None}, "load_pull_factor[2]"),
        ({"support_e[1]": None}, "support_e[1]"),
        ({"segment_length[3]": None}, "segment_length[3]"),
        ({"load_kind[1]": "gaer"}, "load_kind[1]"),
    ],
)
def test_a_mistake_is_refused_by_its_cell(changes, named):
    drawing = Drawing()
    with pytest.raises(InputError) as raised:
        drawing.record(changes)
    assert raised.value.problems[0].place.startswith(drawing.address(named))


@pytest.mark.slow
@pytest.mark.parametrize(
    "row",
    [
        ("bending_moment", 5, "N*m"),
        ("shaft_diameter", 30, "mm"),
        ("concentration_factor_bending", 2),
        ("section_position[Collar]", 1, "m"),
        ("section_depth[Collar]", 21, "mm"),
    ],
)
def test_a_listed_value_is_refused_by_its_own_cell(row):
    drawing = Drawing()
    more = drawing.workbook.create_sheet("More")
    more.append(["Name", "Value", "Unit"])
    more.append(row)
    with pytest.raises(InputError) as raised:
        drawing.record({"section_notch[2]": "groove"} if "depth" in row[0] else {})
    assert [each.place for each in raised.value.problems] == ["More!B2"]


@pytest.mark.slow
def test_what_is_left_unchecked_is_warned_of_by_its_cell():
    drawing = Drawing()
    warned = {each["place"] for each in drawing.record({"section_position[2]": 125})["warnings"]}
    unchecked = ("support_position[1]", "load_position[2]", "segment_diameter[1]")
    assert warned >= set(places(drawing, *unchecked, "segment_diameter[2]"))
    assert drawing.address("segment_diameter[3]") not in warned


@pytest.mark.parametrize("material", [None, "C54"])
def test_the_cell_of_the_material_is_named_when_its_properties_are_missing(material):
    drawing = Drawing()
    with pytest.raises(InputError) as raised:
        drawing.record({"material": material})
    assert raised.value.problems[0].place == drawing.address("material")


def test_the_workbook_s_own_texts_follow_the_report_s_language():
    record = Drawing().record({"section_radius[2]": 0.06})
    record["presentation"] = {**record["presentation"], "language": "uk"}
    printed = with_translated_texts(record)
    assert printed["tables"]["loads"]["rows"] == ["Зубчасте колесо", "Шків"]
    assert printed["cases"][0]["rows"]["supports"][0]["name"] == "Опора А"
    assert printed["title"]["title"] == "Вал із зубчастим колесом у підшипниках кочення"
    assert any("«Шків»" in each["text"]["uk"] for each in printed["warnings"])
    assert any(each["text"]["uk"].startswith("Бурт: ") for each in printed["warnings"])
    assert "Pulley'" not in str(printed["sketches"])
    assert record["tables"]["loads"]["rows"] == ["Gear", "Pulley"]
