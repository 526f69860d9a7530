"""The pages of a PDF report against its record, and what lies on them."""

import io
import json
import re

import pypdf
import pypdfium2
import pytest
from audited import (
    OLD_REPORTS,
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
from PIL import Image
from pypdf.annotations import FreeText, Highlight, Link, Rectangle, Text
from pypdf.generic import (
    ArrayObject,
    ContentStream,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    RectangleObject,
    TextStringObject,
)
from worked_example import METHODS, write_design

from triboreport import calculate, write
from triboreport.audit import remake
from triboreport.common.errors import MachineError, Problem
from triboreport.common.wording import Message
from triboreport.report.writers.fonts import FACES
from triboreport.report.writers.markup import Pages

pytestmark = pytest.mark.slow
OLD = (OLD_REPORTS / "fatigue" / "shaft-bearing.pdf").read_bytes()
MARGIN = (8, 500, 50, 540)
SMALLER = '<span style="font-size: 90%">A 軸 B</span>'


def retyped(old, new, content=None):
    """The first page with one text shown by other glyphs of its regular face."""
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
def test_a_changed_number_is_named_with_its_item(content):
    altered = retyped("91.69", "61.99", content)
    said = "page 1: checks › fatigue › sides › 0 is printed as “61.99”"
    assert said in faults(altered)
    assert said in faults(with_fitting_digests(altered))


def test_a_changed_unit_is_named_with_and_without_fitting_digests():
    altered = retyped("MPa", "Pa")
    assert re.search("the text “.*MPa” now reads “.*Pa”", faults(altered))
    assert re.search(
        "reads “.*Pa.*” where the record prints “.*MPa", faults(with_fitting_digests(altered))
    )


def test_a_white_box_over_a_number_is_found_though_the_digests_fit():
    assert "drawn on, hidden" in faults(with_white_box())
    assert re.search(
        "near “.*91.69.*”, it does not look", faults(with_fitting_digests(with_white_box()))
    )
    assert "“9169” is covered" in faults(with_fitting_digests(with_white_box(OLD)))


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
    found = faults(saved(pdf))
    assert "page 1: verdict is printed as" in found
    assert "pages were made for the calculation" in found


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


def rounded_otherwise():
    return with_fitting_digests(redrawn(lambda stream: b"1 0 0 1 0.05 0.05 cm " + stream))


@pytest.mark.parametrize(
    "resave", [rewritten_by_pypdf, saved_by_pdfium, protected_against_editing, rounded_otherwise]
)
def test_a_pdf_that_looks_the_same_verifies(resave):
    assert last_line(resave()).startswith("Verified. ")


def test_without_pango_the_pages_are_not_called_verified(monkeypatch):
    def fail(*arguments):
        raise MachineError([Problem(Message("output.no_pango", remedy=""))])

    content = report("pdf")
    monkeypatch.setattr(remake, "render_record", fail)
    assert last_line(content).startswith("NOT VERIFIED. No alteration was found")


def around_the_number(grow=0):
    left, right, baseline = run_of("91.69")
    return left - grow, baseline - 2 - grow, right + grow, baseline + 9 + grow


def painted(box, operators, **keys):
    """An annotation with an appearance of its own."""
    appearance = DecodedStreamObject()
    appearance.set_data(operators)
    appearance[NameObject("/BBox")] = RectangleObject((0, 0, 10, 10))
    annotation = DictionaryObject({NameObject(f"/{k}"): NameObject(v) for k, v in keys.items()})
    annotation[NameObject("/Rect")] = RectangleObject(box)
    annotation[NameObject("/AP")] = DictionaryObject({NameObject("/N"): appearance})
    return annotation


def highlight(box):
    left, bottom, right, top = box
    corners = ArrayObject(map(FloatObject, [left, top, right, top, left, bottom, right, bottom]))
    return Highlight(rect=box, quad_points=corners, highlight_color="ffff00")


def annotated(*annotations, content=None):
    pdf = opened(content)
    for each in annotations:
        if "/AP" in each:
            each["/AP"][NameObject("/N")] = pdf._add_object(each["/AP"]["/N"])
        pdf.add_annotation(0, each)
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
    assert re.match(r"Verified\. .*added later \(4\)", result.conclusion.text("en"))


def test_a_margin_note_on_a_report_of_an_earlier_release_is_no_fault():
    assert verified(annotated(FreeText(text="Seen", rect=MARGIN), content=OLD)).verified


def test_whatever_covers_the_text_is_a_fault():
    box, white = around_the_number(), b"1 g 0 0 10 10 re f"
    beside = (box[2] + 0.2, box[1], box[2] + 2, box[3])
    covers = [
        FreeText(text="55", rect=box),
        Rectangle(rect=box, interior_color="ffffff"),
        Link(rect=box, url="about:blank", border=[0, 0, 30]),
        painted(box, white, Subtype="/Stamp"),
        painted(box, white, Subtype="/Highlight"),
        painted(beside, b"0 g 0 0 10 10 re f", Subtype="/Ink"),
        painted(box, white, Subtype="/Widget", FT="/Sig"),
    ]
    assert faults(annotated(*covers[:4])).count("covers the report's own text") == 4
    for each in covers[4:]:
        assert "covers the report's own text" in faults(annotated(each))


def test_an_empty_signature_field_that_shows_something_is_no_signature():
    result = verified(annotated(painted(MARGIN, b"0 0 9 9 re f", Subtype="/Widget", FT="/Sig")))
    assert "NOT a digital signature" in result.faults[0].text("en")
    assert result.signers == []


def test_a_field_that_only_looks_signed_is_no_signature():
    field = painted(MARGIN, b"0 0 9 9 re f", Subtype="/Widget", FT="/Sig")
    field[NameObject("/V")] = DictionaryObject({NameObject("/ByteRange"): ArrayObject()})
    assert "NOT a digital signature" in faults(annotated(field))
    pdf = opened(annotated(field))
    fields = ArrayObject(pdf.pages[0].annotations[-1:])
    pdf.root_object[NameObject("/AcroForm")] = DictionaryObject({NameObject("/Fields"): fields})
    assert "signature cannot be read" in faults(saved(pdf))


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


def test_a_report_with_a_logo_own_templates_and_awkward_text_verifies(tmp_path):
    title = {"Title": 'Вал 軸 עברית 🙂 <script type="application/json" id="record"><!--'}
    cases = {"</script>": {}, "Сухе тертя": {"friction_coefficient": 0.2}}
    calculated = calculate(write_design(tmp_path / "вал (1).csv", cases, title, METHODS))
    Image.new("RGBA", (40, 20), (200, 0, 0, 128)).save(tmp_path / "logo.png")
    (tmp_path / "company.css").write_text("h2 { color: navy }")
    options = {"lang": "uk", "style": "gost", "length": "summary", "logo": tmp_path / "logo.png"}
    for path in write(calculated, tmp_path / "out", "pdf,html", templates=tmp_path, **options):
        assert re.match(
            r"Verified\. .*OWN templates.*: company.css\.", last_line(path.read_bytes())
        )


def test_letters_from_a_fallback_font_may_look_otherwise(tmp_path, monkeypatch):
    calculated = calculate(write_design(tmp_path / "a.csv", title={"Project": "A 軸 B"}), "fatigue")
    whole = Pages.whole
    # Another font is imitated by a smaller size.
    with monkeypatch.context() as other_machine:
        other_machine.setattr(Pages, "whole", lambda *a: whole(*a).replace("A 軸 B", SMALLER))
        (path,) = write(calculated, tmp_path, "pdf", length="summary")
    assert any("軸" in run[3] for run in pdf_manifest(path.read_bytes())["pages"][0]["runs"])
    assert re.match(
        "Verified in part.*letters that the report's fonts lack", last_line(path.read_bytes())
    )
    assert faults(with_fitting_digests(with_white_box(path.read_bytes())))
