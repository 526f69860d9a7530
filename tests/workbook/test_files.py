"""File types, and files that are no workbooks."""

import datetime
import io
import os
import re
import struct
import subprocess
import sys
import zipfile
import zlib

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from libreoffice import convert, needs_libreoffice
from workbooks import CLEAN, HEADER, ROWS, problem, problems, read, values, warnings, with_row, xlsx

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.workbook import open_workbook
from triboreport.workbook.editing import with_values
from triboreport.workbook.formats import read_sheets
from triboreport.workbook.sheet import Fault

TABLE = [HEADER, *ROWS]
SETTINGS = "settings.xml"
SHEET = "xl/worksheets/sheet1.xml"
RUSSIAN = "Параметр|Значение|Ед. изм.\nM|420|Н·м\nd|36|мм\nendurance_limit|250|МПа\nn|1,5|\n"
CYRILLIC = ("cp1251", "cp866", "koi8_r", "mac_cyrillic")
WESTERN = "Name|Value|Unit\nM|4.2×10^2|N·m\nd|36000|µm\nendurance_limit|250|N/mm²\nn|1.5|\n"


def repacked(file, change, part=SHEET):
    output = io.BytesIO()
    old = zipfile.ZipFile(io.BytesIO(file.content))
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return File(file.name, output.getvalue())


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((RUSSIAN, each) for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251")),
        *((RUSSIAN.replace("·", "*"), each) for each in CYRILLIC),
        *((RUSSIAN.replace("·", "*").replace("Параметр", "ПАРАМЕТР"), each) for each in CYRILLIC),
        *(("Name|Value|Unit" + RUSSIAN[26:].replace("·", "*"), each) for each in CYRILLIC),
        (WESTERN, "cp1252"),
    ],
    ids=lambda each: each[:9],
)
def test_csv(text, encoding, separator):
    text = text.replace("1,5", '"1,5"').replace("|", separator).replace("\n", "\r\n")
    file = File("shaft.csv", text.encode(encoding))
    assert values(file) == CLEAN
    assert read(file).given["bending_moment"].origin(0).cell == "shaft!B2"


@pytest.mark.parametrize("encoding", CYRILLIC[:3])
def test_an_encoding_is_told_from_a_title_alone(encoding):
    text = "Project;Вал редуктора\nName;Value\nM;420 N*m\nd;36 mm\nendurance_limit;250 MPa\nn;2"
    assert read(File("a.csv", text.encode(encoding))).title == {"project": "Вал редуктора"}


@pytest.mark.parametrize(("separator", "force"), [(";", 1.5), (",", 1500)])
def test_a_separator_settles_a_comma(separator, force):
    text = WESTERN.replace("1.5", "2").replace("4.2×10^2", "420") + 'normal_force|"1,500"|N'
    assert values(File("a.csv", text.replace("|", separator).encode()))["normal_force"] == [force]


def test_a_decimal_comma_that_parts_a_field_is_refused():
    text = WESTERN.replace("1.5", "2,1").replace("|", ",")
    assert "decimal comma" in problem(File("a.csv", text.encode()))[1]


def test_a_stray_byte_leaves_a_file_in_utf_8():
    assert values(File("a.csv", RUSSIAN.replace("|", ";").encode() + b"\xff")) == CLEAN


def test_an_open_quote_swallows_no_row():
    text = WESTERN.replace("n|1.5|", 'n|1.5|\n"note\ntorque_ratio|-1|').replace("|", ";")
    assert "quotation mark" in problem(File("a.csv", text.encode()))[1]


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(rb' r="\w+"', b"", xml),
        lambda xml: re.sub(rb"<(/?)(\w)", rb"<\1x:\2", xml).replace(b"xmlns=", b"xmlns:x="),
        lambda xml: xml.replace(b"><", b">\n  <").replace(b'"', b"'"),
        lambda xml: xml.replace(b"</sheetData>", b'<!-- <c r="B2"><v>1</v></c> --></sheetData>'),
        lambda xml: xml.replace(b'<c r="B2"', b'<c r="B2" s=""'),
        lambda xml: xml.replace(b'<c r="B2"', b'<c r="B2" s="999"'),
        lambda xml: xml.replace(b'r="B2"', b'r="$b$2"').replace(b'<row r="3"', b'<row r=""'),
        lambda xml: xml.replace(b"<v>420<", b"<v> 420 <").replace(b't="n"', b't=""'),
        lambda xml: b"<!DOCTYPE worksheet>" + xml,
        lambda xml: xml.decode().encode("utf-16"),
        lambda xml: xml.replace(b"</sheetData>", b'</sheetData><mergeCell ref="F:G"/>'),
    ],
    ids=[
        *("no references", "prefixes", "indented", "comment", "empty style", "unknown style"),
        *("odd references", "spaces", "doctype", "utf-16", "whole columns merged"),
    ],
)
def test_xml_of_other_programs(change):
    assert values(repacked(xlsx(TABLE), change)) == CLEAN


def test_parts_may_be_named_in_any_letter_case():
    with zipfile.ZipFile(io.BytesIO(with_formula(420).content)) as archive:
        parts = {name.title(): archive.read(name) for name in archive.namelist()}
    file = File("book.xlsx", zipped(**parts))
    assert values(file) == CLEAN
    assert values(with_values(file, {"Inputs!B3": "40"}))["shaft_diameter"] == [40]


@pytest.mark.parametrize(
    "cell", [b't="d"><v>10:30:00</v>', b't="n"><v>1,5</v>', b't="s"><v>999</v>']
)
def test_an_odd_cell_matters_only_if_it_is_used(cell):
    def with_odd_cell(xml):
        return xml.replace(b't="n"><v>420</v>', cell)

    file = xlsx(TABLE, Notes=[[420]])
    assert values(repacked(file, with_odd_cell, "xl/worksheets/sheet2.xml")) == CLEAN
    assert problem(repacked(file, with_odd_cell))[0] == "Inputs!B2"


def test_the_name_of_a_file_does_not_matter():
    assert values(File("macros.xlsm", xlsx(TABLE).content)) == CLEAN


def test_formatting_to_the_last_row_and_a_stray_far_cell():
    def dress(sheet):
        sheet["C1048576"].number_format = "0.0"
        sheet["XFD1048575"] = "x"

    assert values(xlsx(TABLE, dress)) == CLEAN


def with_formula(result):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as workbook:
        sheet = workbook.add_worksheet("Inputs")
        for index, row in enumerate(TABLE):
            sheet.write_row(index, 0, row)
        sheet.write_formula("B2", "=400+20", None, result)
    return File("book.xlsx", output.getvalue())


def test_a_formula_gives_its_saved_result_but_not_a_stand_in():
    assert values(with_formula(420)) == CLEAN
    assert "no saved result" in problem(with_formula(0))[1]


@pytest.mark.parametrize(
    ("settings", "is_calculated"),
    [(b'<calcPr calcId="0"/>', False), (b"", False), (b'<calcPr calcId="191029"/>', True)],
)
def test_a_zero_result_is_refused_unless_the_workbook_was_calculated(settings, is_calculated):
    def with_settings(xml):
        return re.sub(rb"<fileVersion [^>]*>", b"", re.sub(rb"<calcPr [^>]*>", settings, xml))

    (sheet,) = read_sheets(repacked(with_formula(0), with_settings, "xl/workbook.xml"))
    assert sheet.cell(1, 1) == (0 if is_calculated else Fault("unsaved", "=400+20"))


@pytest.mark.slow
@needs_libreoffice
def test_formulas_of_xls_and_ods_that_may_be_stale_or_were_never_calculated(tmp_path):
    (tmp_path / "book.xlsx").write_bytes(with_formula(420).content)
    old, new = (convert([tmp_path / "book.xlsx"], kind, tmp_path)[0] for kind in ("xls", "ods"))
    old, new = open_workbook(old), open_workbook(new)
    assert not warnings(old) + warnings(new)

    # LibreOffice writes no record of the mode, so another of the same size gives way to it.
    iterations, manual = b"\x0c\0\x02\0\x64\0", b"\x0d\0\x02\0\0\0"
    for file in (
        File(old.name, old.content.replace(iterations, manual)),
        repacked(
            new, lambda xml: re.sub(rb'(AutoCalculate"[^>]*>)true', rb"\1false", xml), SETTINGS
        ),
    ):
        assert values(file) == CLEAN
        assert "calculate manually" in warnings(file)[0][1]

    result = old.content.index(struct.pack("<d", 420))
    placeholders = bytes(8) + b"\x02\0", b"\x03\0\0\0\0\0\xff\xff\0\0"
    files = [old.content[:result] + each + old.content[result + 10 :] for each in placeholders]
    no_result = rb'office:value="420"[^>]*><text:p>420</text:p>', b'office:value="0">'
    files.append(repacked(new, lambda xml: re.sub(*no_result, xml), "content.xml").content)
    for content in files:
        assert "no saved result" in problem(File("book", content))[1]


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def resaved(request, tmp_path_factory):
    """Return a good, a bad and a plain workbook, as LibreOffice saves them."""

    def dress(sheet):
        sheet["B6"].number_format = "0%"
        sheet.row_dimensions[3].hidden = True
        sheet.merge_cells("C7:C8")

    lengths = [["bearing_length", 40, "mm"], ["contact_length", "=B7-10"], ["torque_ratio", '=""']]
    good = [
        *with_row("target_reliability", 0.99, "%"),
        *lengths,
        ["Date", datetime.date(2025, 3, 9)],
    ]
    bad = [
        HEADER,
        ["M", "=1/0", "N*m"],
        ["d", datetime.date(2024, 5, 1), "mm"],
        ROWS[2],
        ["n", True],
    ]
    folder = tmp_path_factory.mktemp("resaved")
    files = {"good": xlsx(good, dress), "bad": xlsx(bad), "plain": xlsx(good[:7], dress)}
    for name, file in files.items():
        (folder / f"{name}.xlsx").write_bytes(file.content)
    made = convert([folder / f"{name}.xlsx" for name in files], request.param, folder / "out")
    return dict(zip(files, map(open_workbook, made), strict=True))


@pytest.mark.slow
@needs_libreoffice
def test_every_format_shows_percent_formulas_merged_and_hidden_cells(resaved):
    more = {"target_reliability": [0.99], "bearing_length": [40], "contact_length": [30]}
    assert values(resaved["good"]) == CLEAN | more
    inputs = read(resaved["good"])
    assert inputs.given["shaft_diameter"].origin(0).hidden
    assert inputs.title == {"date": "2025-03-09"}


@pytest.mark.slow
@needs_libreoffice
def test_every_format_shows_errors_dates_and_truth_values(resaved):
    (_, error), (_, date), (_, truth) = problems(resaved["bad"])
    assert "#DIV/0!" in error
    assert "2024-05-01" in date
    assert "TRUE" in truth


@pytest.mark.slow
@needs_libreoffice
def test_every_format_can_be_changed_or_says_why_not(resaved):
    changed = with_values(resaved["plain"], {"Inputs!B3": "40"})
    assert changed.name == "plain.xlsx"
    assert values(changed) == values(resaved["plain"]) | {"shaft_diameter": [40]}
    if resaved["good"].name.endswith(".xlsx"):
        assert values(with_values(resaved["good"], {"Inputs!B7": "50"}))["contact_length"] == [40]
    else:
        with pytest.raises(InputError, match="has formulas"):
            with_values(resaved["good"], {"Inputs!B7": "50"})


def zipped(**parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return output.getvalue()


def ods(rows, manifest="<m/>"):
    parts = {"content.xml": f"<d><table>{rows}</table></d>", "META-INF/manifest.xml": manifest}
    return zipped(mimetype="application/vnd.oasis.opendocument.spreadsheet", **parts)


def test_an_ods_as_openoffice_writes_it():
    cells = [["Name", "Value"], ["M", "420 N*m"], ["d", "36 mm"], ["σ-1", "250 MPa"], ["n", "1.5"]]
    rows = ""
    for name, value in cells:
        rows += f"<table-row><table-cell><p>{name}</p></table-cell>"
        rows += f"<table-cell><p>{value}</p></table-cell></table-row>"
    manifest = '<!DOCTYPE m PUBLIC "-//OpenOffice.org//DTD Manifest 1.0//EN" "Manifest.dtd"><m/>'
    assert values(File("book.ods", ods(rows, manifest))) == CLEAN


REPEATED = (
    '<table-row table:number-rows-repeated="1000000">'
    '<table-cell table:number-columns-repeated="16000"><p>x</p></table-cell></table-row>'
)
NOT_WORKBOOKS = {
    "empty": (b"", "is empty"),
    "pdf": (b"%PDF-1.7\n", "not a workbook"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a workbook"),
    "html": (b"<html><table>", "web page"),
    "lost byte": (b"Name,Value\nn,1\x005", "Line 2 holds an invisible"),
    "bare table": (b"\n<TABLE border=1><tr>", "web page"),
    "web archive": (b"MIME-Version: 1.0\r\n", "web page"),
    "xml": (b"<?xml version='1.0'?><?mso-application?>\n<Workbook><Table>", "XML Spreadsheet"),
    "wrong encoding": (RUSSIAN.replace("|", ",").encode("cp1252", "replace"), "CSV in UTF-8"),
    "other zip": (zipped(a="b"), "not a workbook"),
    "truncated": (xlsx(TABLE).content[:-200], "cut short"),
    "protected xlsx": (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
    "protected ods": (ods("", "<m><encryption-data/></m>"), "password"),
    "repeated cells": (ods(REPEATED), "past the limit"),
    "entities": (repacked(xlsx(TABLE), lambda xml: b"<!DOCTYPE a []>" + xml).content, "damaged"),
    "nested": (repacked(xlsx(TABLE), lambda xml: b"<a>" * 10**6).content, "damaged"),
    "too many rows": (b"\n" * 2**20 + b"a,b", "past the limit"),
}


@pytest.mark.parametrize("kind", NOT_WORKBOOKS)
def test_what_is_no_workbook(kind):
    content, said = NOT_WORKBOOKS[kind]
    place, text = problem(File("book.xlsx", content))
    assert place == "book.xlsx"
    assert said in text


def test_a_lock_file():
    assert "workbook itself, shaft.xlsx" in problem(File("~$shaft.xlsx", b"\x05owner"))[1]


@given(st.data())
@pytest.mark.slow
def test_a_damaged_file_gives_the_right_values_or_our_own_error(data):
    content = bytearray(xlsx(TABLE).content)
    content[data.draw(st.integers(0, 4000))] = data.draw(st.integers(0, 255))
    try:
        assert values(File("book.xlsx", bytes(content))) == CLEAN
    except InputError as error:
        assert str(error)


def bomb(declared):
    """Return a workbook whose sheet unpacks to 4000 MB, and whose headers declare this size."""
    packer = zlib.compressobj(9, wbits=-15)
    megabyte = packer.compress(b" " * 10**6) + packer.flush(zlib.Z_FULL_FLUSH)
    output = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(xlsx(TABLE).content)) as old,
        zipfile.ZipFile(output, "w") as new,
    ):
        for name in old.namelist():
            new.writestr(
                name, megabyte * 4000 + packer.copy().flush() if name == SHEET else old.read(name)
            )
    content = bytearray(output.getvalue())
    entry = content.rindex(SHEET.encode()) - 46  # in the central directory
    struct.pack_into("<H", content, entry + 10, zipfile.ZIP_DEFLATED)
    struct.pack_into("<I", content, entry + 24, declared)
    return bytes(content)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is set as on Linux")
@pytest.mark.parametrize(("declared", "said"), [(4 * 10**9, "unpacks to more"), (900, "damaged")])
def test_a_zip_bomb_is_refused_under_a_memory_cap(tmp_path, declared, said):
    (tmp_path / "bomb.xlsx").write_bytes(bomb(declared))
    capped = (
        "import resource; resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30));"
        "from triboreport.cli import main; main()"
    )
    command = [sys.executable, "-c", capped, "run", "bomb.xlsx", "--method", "fatigue"]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    finished = subprocess.run(
        command, cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert finished.returncode == 2
    assert said in finished.stderr
