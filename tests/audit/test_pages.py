"""The pages against the record."""

import io
import json
import re

import pypdf
import pypdfium2
import pytest
from audited import faults, notes, opened, record, replaced, report, saved, with_attachment
from PIL import Image
from pypdf.annotations import FreeText
from pypdf.generic import ContentStream, DecodedStreamObject, NameObject, RectangleObject
from worked_example import EXAMPLE, METHODS, write_design

from triboreport import calculate
from triboreport.api.write import ReportRenderer
from triboreport.report.writers import manifest
from triboreport.report.writers.appearance import Appearance


def page_only(old, new, count=-1):
    """A search and replace that spares the record."""
    page, start, rest = report("html").decode().partition('<script type="application/json"')
    return (replaced(page, old, new, count) + start + rest).encode()


def test_a_number_changed_in_html_is_named():
    found = faults(page_only(">91.69<", ">81.69<", 1))
    assert re.search(
        r"line \d+: checks › fatigue › sides › 0 is printed as “81.69”.*“91.69”", found
    )


def test_a_number_changed_throughout_the_html_is_named():
    assert "bending_stress › value" in faults(replaced(report("html"), b"91.69", b"81.69"))


def test_a_substitution_changed_in_html_is_named():
    found = faults(page_only(">420\N{NO-BREAK SPACE}000</span><span", ">42</span><span"))
    assert "bending_stress › line › arithmetic is printed as" in found


def test_a_verdict_changed_in_html_is_named():
    found = faults(page_only("All assessed checks hold.", "At least one check fails."))
    assert "the verdict (verdict) is printed as “At least one check fails.”" in found


@pytest.mark.parametrize(
    ("pattern", "new", "said"),
    [
        (r'<span class="number" data-ref="[^"]*">91.69</span>', "81.69", "81.69"),
        (r'<span class="number"', '<span hidden class="number"', "altered or added"),
        (r">holds<", ">is splendid<", "is splendid"),
        (r"\u00a0MPa", " GPa", "GPa"),
        (r"</main>", "<p>Approved for flight.</p>\n</main>", "“Approved for flight.”"),
        (r"</html>", "</html><script>alter()</script>", "alter()"),
        (r"</style>", ".number::after { content: '0' }</style>", ".number::after"),
        (r'<p class="verdict">.*\n', "", "lines (1) were taken out"),
        (r'<script type="application/json" id="pages">.*?</script>', "", "missing or damaged"),
        (r"</body>", '<script type="application/json" id="record">{}</script></body>', "altered"),
    ],
)
def test_any_other_change_to_the_html_is_named(pattern, new, said):
    page, count = re.subn(pattern, new, report("html").decode(), count=1)
    assert count
    assert said in faults(page.encode())


def test_html_with_a_fresh_manifest_is_still_held_against_the_record():
    page = page_only(">91.69<", ">81.69<", 1).decode()
    listed = {
        "fingerprint": record()["fingerprint"],
        "lines": manifest.line_digests(manifest.html_lines(page)),
    }
    page = re.sub(r'(?<=id="pages">).*?(?=</script>)', json.dumps(listed), page)
    assert re.fullmatch(".* is printed as “81.69”.*", faults(page.encode()))


def test_html_with_other_line_ends_verifies():
    assert "pages are as they were" in notes(report("html").replace(b"\n", b"\r\n"))


def redrawn(change):
    pdf = opened()
    stream = DecodedStreamObject()
    stream.set_data(change(pdf.pages[0].get_contents().get_data()))
    pdf.pages[0].replace_contents(stream)
    return saved(pdf)


def run_of(text):
    """The first run with this text on the first page: left, right and baseline."""
    pages = json.loads(pypdf.PdfReader(io.BytesIO(report("pdf"))).attachments["pages.json"][0])
    return next(run[:3] for run in pages["pages"][0]["runs"] if run[3] == text)


def retyped(old, new):
    """The first page with one text shown by other glyphs of its regular face."""
    from fontTools.ttLib import TTFont

    from triboreport.report.writers.fonts import FACES

    with TTFont(FACES[0].path) as font:
        was, now = (
            [b"%04x" % font.getGlyphID(font.getBestCmap()[ord(c)]) for c in text]
            for text in (old, new)
        )

    def change(content):
        content, count = re.subn(rb"(?:>-?\d+<)?".join(was), b"".join(now), content, count=1)
        assert count
        return content

    return redrawn(change)


def test_a_number_changed_in_the_pdf_is_named():
    found = faults(retyped("91.69", "61.99"))
    assert "page 1: checks › fatigue › sides › 0 is printed as “61.99”" in found


def test_a_verdict_changed_in_the_pdf_is_named():
    assert "the verdict (checks › fatigue › holds) is printed as “fails”" in faults(
        retyped("holds", "fails")
    )


def test_a_word_changed_in_the_pdf_is_named():
    assert re.search("the text “.*MPa” now reads “.*Pa”", faults(retyped("MPa", "Pa")))


def test_a_pdf_with_a_fresh_manifest_is_still_held_against_the_record():
    content = retyped("91.69", "61.99")

    def refresh(text):
        listed = json.loads(replaced(text, b'"91.69"', b'"61.99"', 1))
        drawn = opened(content).pages[0].get_contents().get_data()
        listed["pages"][0]["drawing"] = manifest.drawing_digest(drawn)
        return json.dumps(listed).encode()

    assert re.fullmatch(
        ".* is printed as “61.99”.*", faults(with_attachment("pages.json", refresh, content))
    )


@pytest.mark.parametrize(("text", "said"), [("", "drawn on, hidden"), ("55", "“55” was added")])
def test_a_white_box_over_a_number_is_found(text, said):
    left, right, baseline = run_of("91.69")
    overlay = f"1 g {left} {baseline - 2} {right - left} 11 re f 0 g "
    overlay += f"BT /Other 9 Tf {left} {baseline + 1} Td ({text}) Tj ET" * bool(text)
    assert said in faults(redrawn(lambda content: b"q " + content + b" Q " + overlay.encode()))


def test_a_note_over_the_page_is_found():
    pdf = opened()
    pdf.add_annotation(0, FreeText(text="55", rect=(100, 500, 200, 520)))
    assert "page 1: a note, stamp or field" in faults(saved(pdf))


@pytest.mark.parametrize("covers", [False, True])
def test_a_digital_signature_is_allowed_unless_it_covers_a_number(covers):
    left, right, baseline = run_of("91.69")
    box = (left, baseline - 2, right, baseline + 9) if covers else (0, 0, 40, 20)
    pdf = opened()
    names = {"/Type": "/Annot", "/Subtype": "/Widget", "/FT": "/Sig"}
    pdf.add_annotation(
        0, {k: NameObject(v) for k, v in names.items()} | {"/Rect": RectangleObject(box)}
    )
    assert "laid over" in faults(saved(pdf)) if covers else "signature" in notes(saved(pdf))


def test_a_changed_font_is_found():
    pdf = opened()
    font = next(iter(pdf.pages[0]["/Resources"]["/Font"].values())).get_object()
    program = font["/DescendantFonts"][0].get_object()["/FontDescriptor"]["/FontFile2"]
    program.set_data(program.get_data() + b"\0")
    assert "A font or a picture" in faults(saved(pdf))


def test_a_removed_page_and_a_cropped_one_are_found():
    pdf = opened()
    del pdf.pages[-1]
    pdf.pages[0].cropbox = RectangleObject((0, 400, 595, 842))
    found = faults(saved(pdf))
    assert f"now has {len(pdf.pages)}" in found
    assert "page 1: the page was cropped" in found


@pytest.mark.parametrize("with_manifest", [False, True])
def test_the_pages_of_another_report_are_found(with_manifest):
    """A failing design's attachments under the pages of a passing one."""
    failing = pypdf.PdfReader(io.BytesIO(report("pdf", diameter=25))).attachments
    pdf = opened()
    for each in pdf.attachment_list:
        if each.name != "pages.json" or not with_manifest:
            each.content = failing[each.name][0]
    found = faults(saved(pdf))
    assert "page 1: the verdict (verdict) is printed as" in found
    assert ("pages were made for the calculation" in found) == with_manifest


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


@pytest.mark.parametrize("resave", [lambda: saved(opened()), rewritten_by_pypdf, saved_by_pdfium])
def test_a_pdf_that_was_only_saved_again_verifies(resave):
    assert "pages are as they were" in notes(resave())


def test_the_attachments_are_those_of_pdf_a_3():
    reader = pypdf.PdfReader(io.BytesIO(report("pdf")))
    kinds = {f.name: (f.associated_file_relationship, f.subtype) for f in reader.attachment_list}
    assert kinds["design.csv"] == ("/Source", "/text/csv")
    assert kinds["fatigue.yaml"] == ("/Source", "/application/yaml")
    assert kinds["record.json"] == ("/Data", "/application/json")
    assert list(kinds) == sorted(kinds)
    assert [each.get_object()["/UF"] for each in reader.root_object["/AF"]] == list(kinds)
    assert json.loads(reader.attachments["record.json"][0]) == record() | {"contents": {}}
    assert json.loads(reader.attachments["options.json"][0]) == record()["options"]
    assert all(record()["fingerprint"] in page.extract_text() for page in reader.pages)


def test_a_report_in_other_looks_and_with_awkward_text_verifies(tmp_path):
    title = {"Title": 'Вал 軸 עברית 🙂 <script type="application/json" id="record">'}
    cases = {"</script>": {}, "Сухе тертя": {"friction_coefficient": 0.2}}
    workbook = write_design(tmp_path / "вал (1).csv", cases, title, METHODS)
    Image.new("RGBA", (40, 20), (200, 0, 0, 128)).save(logo := io.BytesIO(), "PNG")
    renderer = ReportRenderer(
        calculate(workbook), "uk", "gost", "summary", Appearance(logo=logo.getvalue())
    )
    for kind in ("pdf", "html"):
        assert "pages are as they were" in notes(renderer.render(kind))


def test_the_pages_of_the_example_verify_with_a_decimal_comma():
    renderer = ReportRenderer(calculate(EXAMPLE, "friction-pair"), "ru")
    for kind in ("pdf", "html"):
        assert int(re.search(r"on them \((\d+)\)", notes(renderer.render(kind)))[1]) > 40
