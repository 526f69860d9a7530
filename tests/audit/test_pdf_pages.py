"""The pages of a PDF report against its record, and what lies on them."""

import io
import json
import re
from importlib.metadata import version

import pypdf
import pypdfium2
import pytest
from audited import (
    OLD_REPORTS,
    codes,
    command,
    doubts_pages,
    faults,
    last_line,
    opened,
    pdf_manifest,
    record,
    redrawn,
    replaced,
    report,
    run_of,
    saved,
    verified,
    with_attachment,
    with_fitting_digests,
)
from fontTools.ttLib import TTFont
from pdf_marks import COVERS, add_annotation, around_the_number, highlight, painted
from PIL import Image
from pypdf.annotations import FreeText, Link, Text
from pypdf.generic import (
    ArrayObject,
    ContentStream,
    DictionaryObject,
    NameObject,
    RectangleObject,
    TextStringObject,
)
from worked_example import METHODS, write_design

from triboreport import calculate, write
from triboreport.common.errors import MachineError, Problem
from triboreport.common.wording import Message
from triboreport.report.writers.fonts import FACES

pytestmark = pytest.mark.slow
OLD = (OLD_REPORTS / "fatigue" / "shaft-bearing.pdf").read_bytes()
MARGIN = (8, 500, 50, 540)


def retyped(old, new, content=None):
    """Return the first page with one text shown by other glyphs of its regular face."""
    with TTFont(FACES[0].path) as font:
        was, now = (
            [b"%04x" % font.getGlyphID(font.getBestCmap()[ord(c)]) for c in text]
            for text in (old, new)
        )

    def change(stream):
        stream, count = re.subn(rb"(?:>-?[\d.]+<)?".join(was), b"".join(now), stream, count=1)
        assert count
        return stream

    return redrawn(change, content)


def with_white_box(content=None):
    left, right, baseline = run_of("91.69", content)
    box = f" Q 1 g {left - 1} {baseline - 2} {right - left + 2} 11 re f".encode()
    return redrawn(lambda stream: b"q " + stream + box, content)


@pytest.mark.parametrize("content", [None, OLD], ids=["this release", "0.1.0"])
def test_a_changed_number_is_named(content):
    altered = retyped("91.69", "61.99", content)
    assert "page 1: the text “91.69” now reads “61.99”" in faults(altered)
    if content:
        assert doubts_pages(with_fitting_digests(altered), "earlier_pages")
    else:
        assert "page 1: the text “91.69” now reads “61.99”" in faults(with_fitting_digests(altered))


def test_a_white_box_over_a_number_is_found_though_the_digests_fit():
    assert "drawn on, hidden" in faults(with_white_box())
    assert re.search(
        "near “.*91.69.*”, it does not look", faults(with_fitting_digests(with_white_box()))
    )


def test_a_font_that_shows_a_6_as_a_0_is_found_though_the_digests_fit():
    pdf = opened()
    for each in pdf.pages[0]["/Resources"]["/Font"].values():
        program = each.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"][
            "/FontFile2"
        ]
        font = TTFont(io.BytesIO(program.get_data()))
        with TTFont(FACES[0].path) as whole:
            six, zero = (whole.getGlyphID(name) for name in ("six", "zero"))
        if len(font.getGlyphOrder()) > six:
            font["glyf"][font.getGlyphName(six)] = font["glyf"][font.getGlyphName(zero)]
            font.save(output := io.BytesIO())
            program.set_data(output.getvalue())
    assert "A font or a picture" in faults(saved(pdf))
    assert "does not look as" in faults(with_fitting_digests(saved(pdf)))


def test_an_added_page_and_a_cropped_one_are_found():
    pdf = opened()
    pdf.add_blank_page()
    pdf.pages[0].cropbox = RectangleObject((0, 400, 595, 842))
    found = faults(saved(pdf))
    assert f"now has {len(pdf.pages)}" in found
    assert "page 1: the page was cropped" in found


def test_the_pages_of_a_passing_design_over_the_record_of_a_failing_one_are_found():
    failing = pypdf.PdfReader(io.BytesIO(report("pdf", diameter=25))).attachments
    pdf = opened()
    for each in pdf.attachment_list:
        if each.name != "pages.json":
            each.content = failing[each.name][0]
    assert "pages were made for the calculation" in faults(saved(pdf))
    fitting = json.loads(failing["pages.json"][0])["fingerprint"]
    forged = with_fitting_digests(saved(pdf), lambda listed: listed.update(fingerprint=fitting))
    assert "page 1: " in faults(forged)


def test_altered_options_and_a_doubled_attachment_are_named():
    pdf = opened(with_attachment("options.json", lambda text: replaced(text, b"fatigue", b"life")))
    pdf.add_attachment("design.csv", b"")
    found = faults(saved(pdf))
    assert "options.json: The attached options" in found
    assert "design.csv: The report carries two" in found


def rewritten_by_pypdf():
    pdf = opened()
    for page in pdf.pages:
        stream = ContentStream(page.get_contents(), pdf)
        stream.operations = list(stream.operations)
        page.replace_contents(stream)
        page.compress_content_streams()
    pdf.compress_identical_objects()
    return saved(pdf)


def saved_by_pdfium():
    pypdfium2.PdfDocument(report("pdf")).save(output := io.BytesIO())
    return output.getvalue()


def protected_against_editing():
    pdf = opened()
    pdf.encrypt("", "the owner's password", permissions_flag=4, algorithm="AES-256")
    return saved(pdf)


@pytest.mark.parametrize("resave", [rewritten_by_pypdf, saved_by_pdfium, protected_against_editing])
def test_a_pdf_that_was_only_saved_again_verifies(resave):
    assert last_line(resave()).startswith("Verified. ")


def test_a_font_that_another_library_cut_down_verifies(tmp_path, monkeypatch):
    calculated = calculate(write_design(tmp_path / "a.csv"), "fatigue")
    with monkeypatch.context() as other_machine:
        other_machine.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
        (path,) = write(calculated, tmp_path, "pdf", length="summary")
    assert last_line(path.read_bytes()).startswith("Verified. ")


@pytest.mark.parametrize("gap", [b"", b"\v"])
def test_an_operator_that_is_run_into_its_number_is_a_change(gap):
    forged = redrawn(lambda stream: replaced(stream, b" Tm", gap + b"Tm"))
    assert "page 1: " in faults(forged)


def with_idle_operators():
    return with_fitting_digests(redrawn(lambda stream: b"q Q " + stream))


def with_unknown_entry():
    pdf = opened()
    pdf.pages[0][NameObject("/PresSteps")] = DictionaryObject()
    return saved(pdf)


def with_moved_field():
    pdf = opened()
    widgets = [each.get_object() for each in pdf.pages[0].annotations]
    next(each for each in widgets if "/FT" in each)[NameObject("/Rect")] = RectangleObject(MARGIN)
    return saved(pdf)


@pytest.mark.parametrize("rebuild", [with_idle_operators, with_unknown_entry, with_moved_field])
def test_a_difference_that_is_not_seen_is_still_not_confirmed(rebuild):
    assert doubts_pages(rebuild(), "rebuilt")


def test_a_machine_without_pango_exits_with_3_and_still_gives_a_true_copy(tmp_path, monkeypatch):
    def fail():
        raise MachineError([Problem(Message("output.no_pango", remedy=""))])

    (tmp_path / "a.pdf").write_bytes(report("pdf"))
    altered = with_white_box()
    monkeypatch.setattr("triboreport.report.writers.pdf.load_weasyprint", fail)
    assert command("verify", tmp_path).exit_code == 3
    result = command("verify", tmp_path / "a.pdf", "--extract", tmp_path / "out")
    assert result.exit_code == 3
    assert result.output.splitlines()[-1].startswith("NOT CHECKED. No alteration was found")
    assert b"91.69" in (tmp_path / "out" / "afresh.html").read_bytes()
    assert verified(altered).exit_status() == 1


def annotated(*annotations, content=None):
    pdf = opened(content)
    for each in annotations:
        add_annotation(pdf, each)
    return saved(pdf)


def test_a_checkers_notes_are_listed_apart_from_the_calculation():
    result = verified(
        annotated(
            FreeText(text="See drawing 12", rect=MARGIN),
            Text(text="Why 36?", rect=(10, 600, 30, 620)),
            painted((8, 300, 50, 340), b"1 0 0 rg 0 0 10 10 re f", Subtype="/Stamp"),
            highlight(around_the_number()),
        )
    )
    assert [each.text("en") for each in result.additions] == [
        "page 1: a note, “See drawing 12”.",
        "page 1: a note, “Why 36?”.",
        "page 1: a stamp.",
        "page 1: a marking.",
    ]
    assert re.match(
        r"Verified in part.*NOT confirmed: .*added later \(4\)", result.conclusion.text("en")
    )


def test_a_margin_note_on_a_report_of_an_earlier_release_is_no_fault():
    assert verified(annotated(FreeText(text="Seen", rect=MARGIN), content=OLD)).verified


@pytest.mark.parametrize("kind", COVERS)
def test_whatever_covers_the_text_is_a_fault(kind):
    assert re.search("covers the report's own text “.*91.?69", faults(annotated(COVERS[kind]())))


def test_a_mark_beside_a_number_or_a_link_with_a_border_is_not_confirmed():
    box = around_the_number()
    sign = painted((box[0] - 4, box[1], box[0] - 1, box[3]), b"0 4 10 1 re f", Subtype="/Ink")
    for each in (sign, Link(rect=MARGIN, url="about:blank", border=[0, 0, 30])):
        assert codes(annotated(each)) == ("verified_in_part", ["additions"])


def test_a_field_that_only_looks_signed_is_no_signature():
    field = painted(MARGIN, b"0 0 9 9 re f", Subtype="/Widget", FT="/Sig")
    result = verified(annotated(field))
    assert "NO digital signature" in result.additions[0].text("en")
    assert (result.state, result.signers) == ("verified_in_part", [])
    field[NameObject("/V")] = DictionaryObject({NameObject("/ByteRange"): ArrayObject()})
    assert "signature cannot be read" in faults(annotated(field))


def test_a_script_is_a_fault():
    pdf = opened()
    script = {"/S": NameObject("/JavaScript"), "/JS": TextStringObject("app.alert('Approved')")}
    action = DictionaryObject({NameObject(key): value for key, value in script.items()})
    pdf.root_object[NameObject("/OpenAction")] = action
    assert "scripts or layers" in faults(saved(pdf))


def test_the_attachments_are_those_of_pdf_a_3():
    reader = pypdf.PdfReader(io.BytesIO(report("pdf")))
    kinds = {f.name: (f.associated_file_relationship, f.subtype) for f in reader.attachment_list}
    assert kinds["design.csv"] == ("/Source", "/text/csv")
    assert kinds["fatigue.yaml"] == ("/Source", "/application/yaml")
    assert kinds["record.json"] == ("/Data", "/application/json")
    assert list(kinds) == sorted(kinds)
    presentation = record()["presentation"] | {"length": "summary"}
    without_files = {"contents": {}, "presentation": presentation}
    assert [each.get_object()["/UF"] for each in reader.root_object["/AF"]] == list(kinds)
    assert json.loads(reader.attachments["record.json"][0]) == record() | without_files
    assert json.loads(reader.attachments["options.json"][0]) == record()["options"]
    assert all(record()["fingerprint"] in page.extract_text() for page in reader.pages)


def test_a_report_with_a_logo_and_awkward_text_verifies(tmp_path):
    title = {"Title": 'Вал 軸 עברית 🙂 <script type="application/json" id="record"><!--'}
    cases = {"</script>": {}, "Сухе тертя": {"friction_coefficient": 0.2}}
    calculated = calculate(write_design(tmp_path / "вал (1).csv", cases, title, METHODS))
    Image.new("RGBA", (40, 20), (200, 0, 0, 128)).save(tmp_path / "logo.png")
    options = {"lang": "uk", "style": "gost", "length": "summary", "logo": tmp_path / "logo.png"}
    for path in write(calculated, tmp_path / "out", "pdf,html", **options):
        assert re.match(r"Verified\. .*The logo", last_line(path.read_bytes()))


def test_a_line_with_a_chinese_name_cannot_be_painted_over(tmp_path):
    cases = {"軸": {"shaft_diameter": 25}, "Other": {}}
    calculated = calculate(write_design(tmp_path / "a.csv", cases), "fatigue")
    (path,) = write(calculated, tmp_path, "pdf", length="summary")
    runs = pdf_manifest(path.read_bytes())["pages"][0]["runs"]
    lines = {run[2] for run in runs if "軸" in run[3]}
    left, right, baseline = next(r[:3] for r in runs if r[2] in lines and "fails" in r[3])
    box = f" Q 1 g {left} {baseline - 2} {right - left} 11 re f".encode()
    forged = with_fitting_digests(redrawn(lambda stream: b"q " + stream + box, path.read_bytes()))
    assert "does not look as" in faults(forged)

    def with_a_lent_font(listed):
        listed["libraries"]["Some Other Hei"] = "1.000"

    elsewhere = with_fitting_digests(forged, with_a_lent_font)
    assert doubts_pages(elsewhere, "libraries")
    assert "The confirmed verdict: At least one check fails." in last_line(elsewhere)


def test_the_libraries_and_the_lent_fonts_are_recorded(tmp_path):
    libraries = pdf_manifest()["libraries"]
    assert libraries["weasyprint"] == version("weasyprint")
    assert re.fullmatch(r"1\.\d+\.\d+", libraries["pango"])
    (tmp_path / "company.css").write_text("h2 { font-family: sans-serif }")
    calculated = calculate(write_design(tmp_path / "a.csv"), "fatigue")
    (path,) = write(calculated, tmp_path, "pdf", length="summary", templates=tmp_path)
    assert pdf_manifest(path.read_bytes())["libraries"].keys() > libraries.keys()
