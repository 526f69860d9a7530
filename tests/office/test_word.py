"""The Word file: what it is made of, and what LibreOffice makes of it."""

import io
import re
import zipfile

import docx
import pdfplumber
import pytest
import shaft_design
from libreoffice import convert, needs_libreoffice
from lxml import etree
from PIL import Image
from small_rules import book_of, record_of

import triboreport
from triboreport.api.write import ReportRenderer
from triboreport.common.errors import InputError
from triboreport.common.resources import EXAMPLES
from triboreport.formula.parse import parse
from triboreport.report import document as model
from triboreport.report import maths
from triboreport.report.compose import compose
from triboreport.report.writers import docx as writer
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.docx import line_breaks

MM = 72 / 25.4
TITLE = {
    "title": "=1+1 <script> {{7*7}} " + "Очень длинное наименование " * 6 + "конец",
    "document_number": "АБВГ.301000.001 РР",
    "organisation": "A & B\x01",
    "prepared_by": "Фамилия-Предлинная И. О.",
    "revision": "2",
    "date": "2026-01-31",
}
# The sequences of ECMA-376, as far as they are used. Word refuses any other order.
ORDERS = {
    "pPr": "pStyle keepNext widowControl numPr pBdr tabs spacing ind jc outlineLvl",
    "rPr": "nor rStyle rFonts b i color sz vertAlign lang",
    "tblPr": "tblW tblInd tblBorders tblLayout tblCellMar",
    "tcPr": "tcW gridSpan vMerge tcBorders shd vAlign",
    "style": "name basedOn qFormat pPr rPr",
    "sectPr": "pgSz pgMar cols titlePg docGrid",
    "lvl": "start numFmt pStyle lvlText pPr",
    **dict.fromkeys(["pBdr", "tblBorders", "tcBorders"], "top left bottom right insideH insideV"),
}


def small(style, language="ru", length=None):
    data = ReportRenderer(shaft_design.calculate(["fatigue"]), language, style, length).data
    return compose(data | {"title": TITLE})


def logo():
    image = io.BytesIO()
    Image.new("RGB", (90, 300)).save(image, "PNG")
    return image.getvalue()


def long_sum():
    quantities = {"x": {"table": "rows"}, "spread": ""}
    book = book_of(quantities, {"spread": "sqrt(sum(x^2) / sum(x))"}, tables={"rows": "Rows"})
    return compose(record_of(book, x=[1234.5 + row for row in range(30)]))


def parts(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    names = (name for name in archive.namelist() if name.endswith(".xml"))
    return {name: etree.fromstring(archive.read(name)) for name in names}


def find(content, path):
    return docx.Document(io.BytesIO(content)).element.xpath(path)


@pytest.fixture(scope="module")
def full():
    """Return the document with every method, and its file."""
    data = ReportRenderer(triboreport.calculate(EXAMPLES / "all-methods.xlsx"), "uk", "gost").data
    document = compose(data | {"title": {}})
    return document, writer.render(document, Appearance())


@pytest.fixture(scope="module")
def compact():
    """Return the document of a whole shaft, with its formulas across rows, and its file."""
    data = ReportRenderer(triboreport.calculate(EXAMPLES / "gear-shaft.xlsx"), "en", "iso").data
    document = compose(data)
    return document, writer.render(document, Appearance())


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    documents = {"iso": small("iso"), "gost": small("gost"), "long": long_sum()}
    for name, document in documents.items():
        (folder / f"{name}.docx").write_bytes(writer.render(document, Appearance(logo=logo())))
    return {file.stem: pdfplumber.open(file) for file in convert(folder.iterdir(), "pdf", folder)}


def blocks(document, kind):
    return [block for block in model.flatten(document.blocks) if isinstance(block, kind)]


@pytest.mark.slow
def test_headings_captions_tables_and_figures_are_words_own(full):
    document, content = full
    paragraphs = docx.Document(io.BytesIO(content)).paragraphs
    styled = [(each.style.name, each.text) for each in paragraphs]
    assert [each for each in styled if each[0].startswith("Heading")] == [
        (f"Heading {each.level}", f"{each.number} {each.text}")
        for each in blocks(document, model.Heading)
    ]
    tables, pictures = blocks(document, model.Table), blocks(document, model.Picture)
    assert [name for name, _ in styled].count("Caption") == len(tables) + len(pictures)
    assert len(find(content, "//w:tblHeader")) == len(tables)
    assert len(set(find(content, "//wp:docPr[@descr != '']/@id"))) == len(pictures) > 5


@pytest.mark.slow
def test_the_contents_are_a_field_and_every_link_leads_somewhere(full):
    document, content = full
    fields = [text.split()[0] for text in find(content, "//w:instrText/text()")]
    assert fields.count("TOC") == 1
    assert fields.count("PAGEREF") == len(blocks(document, model.Heading))
    kinds = find(content, "//w:fldChar/@w:fldCharType")
    assert kinds.count("begin") == kinds.count("end") == len(fields)
    names = find(content, "//w:bookmarkStart/@w:name")
    assert len(set(names)) == len(names)
    assert set() < set(find(content, "//w:hyperlink/@w:anchor")) <= set(names)
    assert find(content, "//w:hyperlink//w:hyperlink") == []


@pytest.mark.slow
def test_no_english_sentence_and_the_language_is_set(full):
    _, content = full
    said = "\n".join("".join(p.xpath(".//w:t/text()")) for p in find(content, "//w:p"))
    assert re.findall(r"\b[a-z]{3,} [a-z]{2,} [a-z]{3,}\b", said) == []
    styles = docx.Document(io.BytesIO(content)).styles.element
    assert styles.xpath("//w:lang/@w:val") == ["uk-UA"]


@pytest.mark.slow
def test_the_xml_is_as_strict_as_word_wants_it(full):
    for content in (full[1], writer.render(small("iso"), Appearance(logo=logo()))):
        trees = parts(content).values()
        for element in (each for tree in trees for each in tree.iter("{*}*")):
            name, inside = (
                etree.QName(element).localname,
                [etree.QName(e).localname for e in element],
            )
            if name in ORDERS and element.prefix in ("w", "m"):
                stated = [each for each in inside if not each.endswith("Reference")]
                assert stated == [each for each in ORDERS[name].split() if each in stated]
            if name in ("tc", "hdr", "ftr"):
                assert inside[-1] == "p"
            if name == "tr":
                spans = [
                    next(iter(c.xpath("*/*[local-name()='gridSpan']/@*")), 1) for c in element[1:]
                ]
                assert sum(map(int, spans)) == len(element.getparent()[1])
        used = {v for t in trees for e in t.iter("{*}pStyle", "{*}rStyle") for v in e.values()}
        assert used <= {style.style_id for style in docx.Document(io.BytesIO(content)).styles}


def test_the_bytes_are_the_same_and_name_nobody():
    content = writer.render(small("gost"), Appearance())
    assert content == writer.render(small("gost"), Appearance())
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(content)).infolist()} == {
        1980
    }
    about = docx.Document(io.BytesIO(content)).core_properties
    assert (about.author, about.last_modified_by, about.modified.year) == ("", "", 2000)


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("example", ["full", "compact"])
def test_libreoffice_reads_every_equation(example, request, tmp_path):
    document, content = request.getfixturevalue(example)
    (tmp_path / "full.docx").write_bytes(content)
    (opened,) = convert([tmp_path / "full.docx"], "odt", tmp_path)
    formulas = [tree for tree in parts(opened.read_bytes()).values() if tree.tag.endswith("}math")]
    assert len(formulas) == len(find(content, "//m:oMath")) > len(blocks(document, model.Equation))
    faulty = [
        f.findtext(".//{*}annotation") for f in formulas if f.find(".//{*}merror") is not None
    ]
    assert faulty == []
    for ours, theirs in (("//m:f", ["{*}mfrac"]), ("//m:rad", ["{*}msqrt", "{*}mroot"])):
        assert len(find(content, ours)) == sum(len(list(f.iter(*theirs))) for f in formulas) > 10


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("style", ["iso", "gost"])
def test_the_title_shows_as_typed_and_every_page_is_identified(printed, style):
    pages = printed[style].pages
    assert TITLE["title"] in " ".join(pages[0].extract_text().split())
    assert pages[0].images
    for number, page in enumerate(pages, 1):
        assert (round(page.width / MM), round(page.height / MM)) == (210, 297)
        foot = page.crop((0, 245 * MM, page.width, page.height)).extract_text()
        assert TITLE["document_number"] in foot
        assert small(style).fingerprint in foot
        assert f"Лист {number} из {len(pages)}" in foot


@pytest.mark.slow
@needs_libreoffice
def test_the_gost_sheet_has_its_frame_and_main_inscriptions(printed):
    for page, height in zip(printed["gost"].pages, (40, 15), strict=False):
        across = [edge["top"] / MM for edge in page.horizontal_edges if edge["width"] > 183 * MM]
        assert pytest.approx(292 - height, abs=0.6) in across
        sides = [edge for edge in page.vertical_edges if edge["height"] > 280 * MM]
        found = sorted([side[key] / MM for key in ("x0", "top", "bottom")] for side in sides)
        assert found == [pytest.approx([x, 5, 292], abs=0.2) for x in (20, 205)]


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("name", ["iso", "gost", "long"])
def test_nothing_stands_outside_the_margins(printed, name):
    letters = [letter for page in printed[name].pages for letter in page.chars]
    assert min(letter["x0"] for letter in letters) > 20 * MM
    assert max(letter["x1"] for letter in letters) < (205.1 if name == "gost" else 196) * MM
    assert "¿" not in {letter["text"] for letter in letters}  # LibreOffice's mark of a bad formula


@pytest.mark.slow
@needs_libreoffice
def test_a_formula_too_long_for_a_line_keeps_all_its_numbers(printed):
    text = "".join(letter["text"] for page in printed["long"].pages for letter in page.chars)
    assert all(text.count(str(1234.5 + row)) >= 3 for row in range(30))  # its table, above, below


def test_a_compact_step_is_one_row_with_an_editable_equation():
    document = small("iso", "en", "compact")
    steps, content = blocks(document, model.CompactStep), writer.render(document, Appearance())
    rows = find(content, "//w:tr[w:tc/w:p/w:pPr/w:pStyle/@w:val='StepText']")
    assert len(rows) == len(steps) > 3
    assert len(find(content, "//w:tr//m:oMath")) > 3
    for row, step in zip(rows, steps, strict=True):
        description, _, source = ("".join(cell.xpath(".//w:t/text()")) for cell in row.tc_lst)
        assert description == model.plain_text(step.description, "en")
        assert source.startswith(step.number)
        assert step.lines[0].remark or row.tc_lst[1].xpath(".//m:oMath")


@pytest.mark.slow
@needs_libreoffice
@pytest.mark.parametrize("style", ["iso", "gost"])
def test_the_contents_give_each_page_to_within_one(tmp_path, style):
    data = ReportRenderer(triboreport.calculate(EXAMPLES / "shaft-bearing.xlsx"), "en", style).data
    (tmp_path / "report.docx").write_bytes(writer.render(compose(data), Appearance()))
    (file,) = convert([tmp_path / "report.docx"], "pdf", tmp_path)
    pages = [page.extract_text().splitlines() for page in pdfplumber.open(file).pages]
    paragraphs = docx.Document(str(tmp_path / "report.docx")).paragraphs
    entries = [each.text.split("\t") for each in paragraphs if each.style.name.startswith("toc ")]
    assert len(entries) > 5
    for heading, stated in entries:
        (real,) = [number for number, lines in enumerate(pages, 1) if heading in lines]
        assert abs(int(stated) - real) <= 1, heading


def own_settings(folder, text):
    (folder / "office").mkdir()
    (folder / "office" / "word.yaml").write_text(text)
    return Appearance(templates=folder)


def test_an_office_changes_some_settings_and_keeps_the_rest(tmp_path):
    appearance = own_settings(tmp_path, 'font: Arial\nparagraphs: {Title: {colour: "1F3550"}}')
    styles = docx.Document(io.BytesIO(writer.render(small("iso"), appearance))).styles
    assert styles.element.xpath("w:docDefaults//w:rFonts/@w:ascii") == ["Arial"]
    assert (str(styles["Title"].font.color.rgb), styles["Title"].font.size.pt) == ("1F3550", 17)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("fnot: Arial", "fnot: There is no such setting"),
        ("size: big", "size: Give a value of the same kind"),
        ("size: 0", "size: Give a value"),
        ("paragraphs: {Title: {colour: red}}", "colour: Give a value"),
        ("sheets: {iso: {footer: {cells: []}}}", "cells: This list cannot be changed"),
        ("a: [", "not a YAML file"),
    ],
)
def test_a_wrong_setting_is_refused_by_its_key(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        writer.render(small("iso"), own_settings(tmp_path, text))


@pytest.mark.parametrize("text", ["max({})", "sqrt(hypot({}) + 1)"])
def test_a_long_list_is_broken_into_lines_that_fit(text):
    numbers = ", ".join(str(1000.5 + each) for each in range(20))
    box = maths.row(
        maths.EQUALS, maths.Typesetter("en", maths.Atom).box(parse(text.format(numbers)))
    )
    lines = line_breaks.lines(box, 20)
    assert max(map(line_breaks.width, lines)) <= 21
    assert re.findall(r"\d{4}\.5", "".join(map(maths.plain, lines))) == numbers.split(", ")
    assert all(line.items[0] != maths.EQUALS for line in lines)
