"""A user's text neither reorders the report's own words nor fills its pages."""

import io
import re
import sys
import unicodedata
import zipfile

import pytest
from printed import Page, pdf_letters, pdf_pages
from small_rules import book_of, inputs_of

from triboreport.api.calculate import make_options
from triboreport.api.write import render_record
from triboreport.cli.results import print_results
from triboreport.common.user_text import isolated, shortened
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.report.drawing import labels
from triboreport.report.writers.appearance import Appearance

MARK = "\N{LEFT-TO-RIGHT MARK}"
CONTROLS = "\u061c\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
HEBREW = "מיסב קדמי"


def record_with(name):
    """Return two rods, of which the first governs with a utilisation of 0.980."""
    book = book_of(
        {
            "force": {"unit": "N", "table": "rods"},
            "limit": "N",
            "pull": {"unit": "N", "table": "rods"},
        },
        {"pull": "2 * force"},
        {"strength": "pull <= limit"},
        tables={"rods": "Rods"},
        notes=[{"when": "pull > 0.9 * limit", "text": "{row} carries {pull}.", "warning": True}],
    )
    inputs = inputs_of(book, force=[48.99, 10], limit=100)
    inputs.row_names["rods"][:] = [name, "Rear"]
    record = make_record(run(book, inputs), make_options())
    presentation = {"language": "en", "style": "iso", "length": "compact"}
    return record | {"title": {"title": name[:200]}, "presentation": presentation}


def texts_of(record, capsys):
    word = zipfile.ZipFile(io.BytesIO(render_record(record, "docx", Appearance())))
    print_results(record)
    return [
        Page(render_record(record, "html", Appearance())).text,
        re.sub("<[^>]+>", "", word.read("word/document.xml").decode()),
        capsys.readouterr().out,
    ]


def test_every_character_that_turns_a_text_is_dropped_or_enclosed():
    turning = {"R", "AL", "AN", "LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"}
    for character in map(chr, range(sys.maxunicode + 1)):
        if unicodedata.bidirectional(character) in turning:
            assert isolated(character) in ("", MARK + character + MARK)
    assert isolated(isolated(f"A {HEBREW} 2")) == f"A {MARK}{HEBREW}{MARK} 2"
    assert isolated("Опора Б, σ = 5") == "Опора Б, σ = 5"


def test_no_bidi_control_reaches_a_page_a_word_file_or_the_terminal(capsys):
    for text in texts_of(record_with(f"Fr{CONTROLS}ont"), capsys):
        assert "at “Front”, with a utilisation of 0.980" in text
        assert not set(text) & set(CONTROLS)


def test_a_right_to_left_name_is_enclosed_wherever_it_is_printed(capsys):
    for text in texts_of(record_with(HEBREW), capsys):
        assert text.count(HEBREW) == text.count(MARK + HEBREW + MARK) > 1


def test_a_figure_draws_no_sign_for_a_bidi_control():
    assert labels.runs(f"Fr{CONTROLS}{MARK}ont") == labels.runs("Front")


def test_a_long_name_is_printed_by_its_two_ends(capsys):
    name = "Front " + "very " * 600 + "long rod"
    record = record_with(name)
    record["title"] = {}
    assert len(shortened(name)) == 80
    for text in texts_of(record, capsys):
        assert re.search("“Front very [very ]+…[very ]+ long rod”", text)
        assert "very " * 15 not in text
    assert record["tables"]["rods"]["rows"][0] == name


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["Fr\u202eont", HEBREW, "x" * 3000], ids=["control", "rtl", "long"]
)
def test_a_pdf_keeps_its_numbers_in_order_and_its_length(name):
    content = render_record(record_with(name), "pdf", Appearance())
    assert len(pdf_pages(content)) <= 3
    lines = {}
    for page, letter, (left, bottom, *_) in pdf_letters(content):
        if page == 0 and letter.isdigit():
            lines.setdefault(round(bottom / 2), []).append((left, letter))
    from_the_left = ["".join(letter for _, letter in sorted(line)) for line in lines.values()]
    assert "0980" in from_the_left  # the verdict
    assert "97981000980" in from_the_left  # value, limit and utilisation
