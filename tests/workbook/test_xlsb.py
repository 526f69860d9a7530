"""Excel's binary workbooks. No free program writes them, so one is put together here."""

import io
import struct
import zipfile

import pytest
from libreoffice import convert, needs_libreoffice
from workbooks import CLEAN, problems, read, values, warnings

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.workbook import open_workbook
from triboreport.workbook.editing import with_values
from triboreport.workbook.formats import read_sheets

PLAIN, STRUCK, RAISED = range(3)
WITH_UNIT, STRUCK_CELL = 1, 2
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def record(kind, content=b""):
    header = b""
    for number in (kind, len(content)):
        header += bytes([number] if number < 128 else [number & 127 | 128, number >> 7])
    return header + content


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def links(**targets):
    listed = ""
    for kind, target in targets.items():
        listed += f'<Relationship Id="{kind}" Type="{LINKS}/{kind}" Target="{target}"/>'
    namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{listed}</Relationships>'


def styles():
    fonts = b""
    for flags, script in ((0, 0), (8, 0), (0, 1)):
        fonts += record(43, struct.pack("<4H13x", 220, flags, 400, script) + wide("Calibri"))
    formats = record(44, struct.pack("<H", 164) + wide('0.00 "kN·m"'))
    cell_styles = b""
    for number_format, font in ((0, PLAIN), (164, PLAIN), (0, STRUCK)):
        cell_styles += record(47, struct.pack("<3H8xH", 0, number_format, font, 3))
    part = record(278)
    for begin, count, content in ((615, 1, formats), (611, 3, fonts), (617, 3, cell_styles)):
        part += record(begin, struct.pack("<I", count)) + content + record(begin + 1)
    return part + record(279)


def text(string):
    return 6, 0, wide(string)


def xlsb(moment_style=WITH_UNIT, is_manual=False, tokens=b"\x1e\xfa\0", height=300):
    """Return the clean table with `knee_cycles` as 10⁹, in each of the ways to store a cell."""
    power = b"\x01" + wide("109") + struct.pack("<I2H", 1, 2, RAISED)
    formula = struct.pack("<dHI", 250, 0, len(tokens)) + tokens + bytes(4)
    rows = [
        [text("Name"), text("Value"), text("Unit")],
        [text("bending_moment"), (5, moment_style, struct.pack("<d", 0.42))],
        [text("shaft_diameter"), (2, 0, struct.pack("<i", 36 << 2 | 2)), text("mm")],
        [text("endurance_limit"), (9, 0, formula), text("MPa")],
        [text("safety_factor"), (2, 0, struct.pack("<i", 150 << 2 | 3))],
        [text("knee_cycles"), (7, 0, bytes(4))],
    ]
    sheet = record(129) + record(145)
    for row, cells in enumerate(rows):
        flags = 0x1000 if row == 2 else 0
        sheet += record(0, struct.pack("<2I2H5x", row, 0, height, flags))
        for column, (kind, style, value) in enumerate(cells):
            sheet += record(kind, struct.pack("<2I", column, style) + value)
    entry = record(156, struct.pack("<2I", 0, 1) + wide("worksheet") + wide("Inputs"))
    calculation = record(157, struct.pack("<2I18x", 191029, not is_manual))
    parts = {
        "[Content_Types].xml": (
            '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default '
            'Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"'
            "/></Types>"
        ),
        "_rels/.rels": links(officeDocument="xl/workbook.bin"),
        "xl/_rels/workbook.bin.rels": links(
            worksheet="sheet.bin", styles="styles.bin", sharedStrings="texts.bin"
        ),
        "xl/workbook.bin": (
            record(131) + record(143) + entry + record(144) + calculation + record(132)
        ),
        "xl/styles.bin": styles(),
        "xl/texts.bin": record(159, struct.pack("<2I", 1, 1)) + record(19, power) + record(160),
        "xl/sheet.bin": sheet + record(146) + record(130),
    }
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return File("book.xlsb", output.getvalue())


def test_values_formats_raised_digits_and_hidden_rows():
    assert values(xlsb()) == CLEAN | {"knee_cycles": [1e9]}
    assert read(xlsb()).given["shaft_diameter"].origin(0).hidden


def test_a_struck_cell_and_manual_calculation():
    assert "struck through" in str(problems(xlsb(STRUCK_CELL)))
    assert "calculate manually" in dict(warnings(xlsb(is_manual=True)))["Inputs!B4"]


def test_a_sum_over_its_column_and_a_low_row():
    sum_of_b2_b3 = b"\x25" + struct.pack("<2I2H", 1, 2, 0xC001, 0xC001) + b"\x19\x10\0\0"
    assert read_sheets(xlsb(tokens=sum_of_b2_b3))[0].sums == {(3, 1): (1, 1, 2, 1)}
    assert read_sheets(xlsb())[0].sums == {}
    assert read(xlsb(height=40)).given["safety_factor"].origin(0).hidden


def test_it_is_not_changed_if_its_formulas_would_be_lost():
    with pytest.raises(InputError, match="has formulas"):
        with_values(xlsb(), {"Inputs!B3": "40"})


@pytest.mark.slow
@needs_libreoffice
def test_libreoffice_finds_the_same_in_it(tmp_path):
    (tmp_path / "book.xlsb").write_bytes(xlsb().content)
    (converted,) = convert([tmp_path / "book.xlsb"], "xlsx", tmp_path)
    assert values(open_workbook(converted)) == values(xlsb())
