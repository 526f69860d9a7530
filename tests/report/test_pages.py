"""The examples in each style and language, as they come out in print."""

import io
import logging
import re

import pytest
from fontTools.ttLib import TTFont
from printed import pdf_letters, pdf_pages
from pypdf import PdfReader
from worked_example import DESIGN, EXAMPLE, EXAMPLES, WITHOUT_DRIVE, write_design

from triboreport import calculate, write
from triboreport.api.write import ReportRenderer
from triboreport.common.report_options import STYLES
from triboreport.common.wording import LANGUAGES
from triboreport.report.compose import compose
from triboreport.report.document import Table, flatten

# A glyph that the fonts lack is warned of.
pytestmark = pytest.mark.filterwarnings("error::UserWarning")

# Left, bottom, right, top in mm. The gost sheet has one line under its frame.
TEXT_AREA = {"iso": (19.5, 4, 198.5, 286), "gost": (20, 1, 205.3, 292)}
BODY_RIGHT = {"iso": 198.5, "gost": 200.3}
NOT_LANGUAGE = {"triboreport", "verify", "yaml", "html", "xlsx", "hertz"}
NOT_LANGUAGE |= {"atan", "arcsin", "arccos", "arctg"}
SAMPLE = ("plain-bearing-shaft", "ru")
PAGE_OF = {"en": "Page {} of {}", "ru": "Лист {} из {}", "uk": "Аркуш {} з {}"}


def check_print(record, language, style, caplog, length=None):
    renderer = ReportRenderer(record, language, style, length)
    with caplog.at_level(logging.WARNING):
        content = renderer.render("pdf")
    assert not [r.message for r in caplog.records if re.search("glyph|anchor", r.message.lower())]
    left, bottom, right, top = TEXT_AREA[style]
    for page, letter, box in pdf_letters(content):
        in_body = box[1] > (45 if page == 0 else 20)
        assert left <= box[0] <= box[2] <= (BODY_RIGHT[style] if in_body else right), (page, letter)
        assert bottom <= box[1] <= box[3] <= top, (page, letter)
    fonts = PdfReader(io.BytesIO(content)).pages[0]["/Resources"]["/Font"].values()
    assert all("+Report" in font["/BaseFont"] for font in fonts), "a system font stood in"
    pages = pdf_pages(content)
    data = renderer.data
    whole = " ".join(pages)
    assert not [word for word in _table_words(data) if word not in whole], "split words"
    for number, page in enumerate(pages, 1):
        assert PAGE_OF[language].format(number, len(pages)) in page
        assert data["fingerprint"] in page
        assert data["title"].get("document_number", "") in page
    assert not re.search(
        r"(?i)\bnan\b|\binf\b|\de[-+]\d+\b(?![-a-f])|\de\d\d?\b(?![-a-f])", _prose(pages)
    )
    return pages


def _table_words(data):
    tables = [block for block in flatten(compose(data).blocks) if isinstance(block, Table)]
    cells = [column.heading for table in tables for column in table.columns]
    cells += [cell for table in tables for row in table.rows for cell in row.cells]
    texts = (getattr(inline, "text", inline) for cell in cells for inline in cell)
    words = " ".join(text for text in texts if isinstance(text, str))
    return set(re.findall(r"[^\W\d_]{5,}", words))


def _prose(pages):
    return re.sub(r"[0-9a-f]{16,}|([0-9a-f]{4}-){3}[0-9a-f]{4}", "", " ".join(pages))


def _latin_words(text):
    return set(re.findall(r"[a-z]{4,}", text.lower()))


def _own_words(data):
    """Return what the workbook itself says, and the names of files and quantities."""
    values = [value for case in data["cases"] for value in case["values"].values()]
    values += [v for case in data["cases"] for column in case["columns"].values() for v in column]
    keys = ("cell", "typed", "typed_unit", "source", "note", "material")
    texts = [value.get(key, "") for value in values for key in keys]
    texts += [*data["title"].values(), *(case["name"] for case in data["cases"])]
    texts += [name for table in data["tables"].values() for name in table["rows"]]
    texts += [file["name"] for file in [data["files"]["workbook"], *data["files"]["rules"]]]
    texts += re.findall(r"\((\w+)\)", repr(data["unused"]))  # each is named as it was typed
    texts += [citation.get("ru", "") for citation in data["sources"].values()]  # titles of books
    texts += [re.sub("[_{}]", "", each["symbol"]) for each in data["quantities"].values()]
    return _latin_words(" ".join([*texts, repr(data.get("studies", {}).get("materials", ""))]))


def _pairs():
    """Return each example in each language, so that every pair of example, language and style
    occurs. The long report of a drive is printed once.
    """
    for number, example in enumerate(EXAMPLES):
        for offset, language in enumerate(LANGUAGES):
            style = STYLES[(number + offset) % len(STYLES)]
            if example not in WITHOUT_DRIVE and language != "ru":
                continue
            yield pytest.param(example, language, style, id=f"{example.stem}-{language}-{style}")


@pytest.mark.slow
@pytest.mark.parametrize(("example", "language", "style"), list(_pairs()))
def test_example_prints_within_its_margins_and_in_its_language(example, language, style, caplog):
    record = calculate(example)
    # At full length a whole shaft takes 50 pages; one of those is printed, as a sample.
    is_long = "rows" in record.to_dict()["cases"][0] and (example.stem, language) != SAMPLE
    pages = check_print(record, language, style, caplog, "compact" if is_long else None)
    if style == "iso" and example.stem in ("gear-shaft", "plain-bearing-shaft"):
        assert "►" in pages[0], "the governing section is marked on the first page"
    if language != "en":
        assert _latin_words(_prose(pages)) <= _own_words(record.to_dict()) | NOT_LANGUAGE


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_a_summary_has_two_pages_at_most(example, caplog):
    # Russian on the framed sheet takes the most room.
    assert len(check_print(calculate(example), "ru", "gost", caplog, "summary")) <= 2


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.slow
def test_twelve_cases_and_a_long_title(tmp_path, style, caplog):
    title = ("Проверочный расчёт промежуточного вала " * 6)[:199] + "Я"
    cases = {
        f"Режим {n}: пуск с полной нагрузкой зимой": {"bending_moment": 300 + 41.3 * n}
        for n in range(12)
    }
    fields = {"Title": title, "Document number": "АБВГ.303142.001 РР", "Project": "Ж" * 120}
    record = calculate(write_design(tmp_path / "many.csv", cases, fields))
    pages = check_print(record, "ru", style, caplog)
    assert title in pages[0]
    assert "Сопоставление вариантов, продолжение" in " ".join(pages)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.slow
def test_a_formula_of_several_lines_breaks_and_loses_nothing(tmp_path, style, caplog):
    terms = " + ".join(f"{9001 + n} * bending_stress^2" for n in range(24))
    (tmp_path / "long.yaml").write_text(
        "method: {id: long, title: Long, purpose: Long, results: [long_sum]}\n"
        "quantities: {long_sum: {symbol: S, label: Sum, unit: MPa}}\n"
        "steps:\n  long_sum:\n    source: derived\n"
        f"    formula: sqrt(({terms}) / (1 + (({terms}) / endurance_limit^2)^2))\n"
    )
    record = calculate(DESIGN, "long", tmp_path)
    text = " ".join(check_print(record, "en", style, caplog))
    assert all(text.count(f"{9001 + n} ·") == 4 for n in range(24))


@pytest.mark.slow
def test_the_pdf_is_archival_and_has_bookmarks():
    reader = PdfReader(io.BytesIO(ReportRenderer(calculate(EXAMPLE)).render("pdf")))
    metadata = reader.trailer["/Root"]["/Metadata"].get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', metadata)
    titles = [item.title for item in reader.outline if not isinstance(item, list)]
    assert titles[:4] == ["1 Summary", "2 Task and methods", "3 Input data", "4 Calculation"]


def test_a_sign_that_one_face_lacks_is_drawn_from_the_face_that_has_it(tmp_path):
    """PDF/A's rule on widths tells when the number of a glyph is looked up in another font."""
    text = "⌀35 Shaft ∅ ≤ ⌖"
    lines = [text, f"<b>{text}</b>", f"<i>{text}</i>", f"<b><i>{text}</i></b>"]
    (tmp_path / "iso.html").write_text("<br>".join(lines), encoding="utf-8")
    (path,) = write(calculate(DESIGN, "fatigue"), tmp_path / "out", "pdf", templates=tmp_path)
    assert pdf_pages(path.read_bytes())[0].count("⌀") == 4
    for font in PdfReader(path).pages[0]["/Resources"]["/Font"].values():
        inner = font["/DescendantFonts"][0]
        program = TTFont(io.BytesIO(inner["/FontDescriptor"]["/FontFile2"].get_data()))
        scale = 1000 / program["head"].unitsPerEm
        for first, widths in zip(inner["/W"][::2], inner["/W"][1::2], strict=True):
            names = program.getGlyphOrder()[first : first + len(widths)]
            drawn = [program["hmtx"][name][0] * scale for name in names]
            assert drawn == pytest.approx(widths, abs=1), font["/BaseFont"]
