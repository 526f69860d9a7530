"""The page of an HTML report against its record."""

import base64
import gzip
import io
import re

import fontTools
import pytest
from audited import (
    OLD_REPORTS,
    doubts_pages,
    faults,
    last_line,
    replaced,
    report,
    with_fitting_digests,
    with_zipped_file,
)
from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.ttLib import TTFont
from worked_example import write_design

from triboreport import calculate, write
from triboreport.report.writers.attachments import zipped

APPEARANCE = '<script type="application/zip" id="appearance">'
OLD = (OLD_REPORTS / "fatigue" / "shaft-bearing.html").read_bytes()


def edited(pattern, new, content=None):
    page, count = re.subn(pattern, new, (content or report("html")).decode(), count=1)
    assert count
    return page.encode()


def test_a_changed_number_is_named():
    altered = edited(">91.69<", ">81.69<")
    assert re.search(r"line \d+: altered or added .*81.69", faults(altered))
    assert re.search(
        "81.69.* where the record prints .*91.69", faults(with_fitting_digests(altered))
    )


def test_a_number_changed_throughout_is_named():
    assert "bending_stress › value" in faults(replaced(report("html"), b"91.69", b"81.69"))


@pytest.mark.parametrize(
    ("pattern", "new", "said"),
    [
        ("All assessed checks hold.", "At least one check fails.", "At least one check fails."),
        (r'<span[^>]* data-ref="[^"]*">91.69</span>', "81.69", "81.69"),
        (r"<span([^>]* data-ref)", r"<span hidden\1", "hidden"),
        (r">holds<", ">is splendid<", "is splendid"),
        (r"\u00a0MPa", " GPa", "GPa"),
        (r"</main>", "<p>Approved for flight.</p>\n</main>", "“Approved for flight.”"),
        (r"</html>", "</html><script>alter()</script>", "alter()"),
        (r"</style>", ".number::after { content: '0' }</style>", ".number::after"),
        (r'<p class="verdict">.*\n', "", "lines (1) were taken out"),
        (r'(<path [^>]*d="M) ?\d', r"\g<1>77", "M77"),
        (r"</body>", '<script type="application/json" id="record">{}</script></body>', "script"),
    ],
)
def test_a_change_is_named_though_the_digests_fit(pattern, new, said):
    assert said in faults(with_fitting_digests(edited(pattern, new)))


def test_a_block_of_data_counts_as_markup_outside_its_place():
    packed = base64.b64encode(zipped({})).decode()
    within_style = f"\n{APPEARANCE}{packed}</style>Done<style ></script>\n</style>"
    assert "script" in faults(with_fitting_digests(edited("\n</style>", within_style)))


def repacked(pattern, change):
    def edit(found):
        return found[1] + base64.b64encode(change(base64.b64decode(found[2]))).decode()

    return with_fitting_digests(edited(f"({pattern})([A-Za-z0-9+/=]+)", edit))


def with_font(change):
    def edit(content):
        font = TTFont(io.BytesIO(content), recalcTimestamp=False)
        change(font)
        font.save(output := io.BytesIO())
        return output.getvalue()

    return repacked("font/woff;base64,", edit)


def with_chains(change):
    return repacked(
        'id="chains">', lambda packed: gzip.compress(change(gzip.decompress(packed)), 1)
    )


def test_a_font_that_shows_a_9_as_a_1_is_found():
    def swap(font):
        for table in font["cmap"].tables:
            table.cmap[ord("9")] = table.cmap[ord("1")]

    assert "font" in faults(with_font(swap))


def test_a_font_that_swaps_two_digits_by_kerning_is_found():
    def kern(font):
        nine, one = (font.getBestCmap()[ord(digit)] for digit in "91")
        rule = f"pos {nine} <500 0 0 0> {one} <-500 0 0 0>;"
        addOpenTypeFeaturesFromString(font, f"feature kern {{ {rule} }} kern;")

    assert "font" in faults(with_font(kern))


def test_a_page_set_with_other_libraries_is_confirmed_only_if_it_is_the_same():
    def older(listed):
        assert listed["libraries"]["fonttools"] == fontTools.version
        listed["libraries"]["fonttools"] = "3.0"

    assert last_line(with_fitting_digests(report("html"), older)).startswith("Verified. ")
    other = with_fitting_digests(edited(">91.69<", ">81.69<"), older)
    assert doubts_pages(other, "libraries")
    assert f"fonttools 3.0, here {fontTools.version}" in last_line(other)


def test_an_altered_chain_is_found():
    assert faults(with_chains(lambda text: replaced(text, b"91.69", b"81.69")))


def test_another_machine_may_pack_fonts_and_data_and_end_lines_otherwise():
    for content in (
        with_font(lambda font: setattr(font.flavorData, "privData", b"packed elsewhere")),
        with_chains(lambda text: text),
        report("html").replace(b"\n", b"\r\n"),
    ):
        assert content != report("html")
        assert last_line(content).startswith("Verified. ")


def test_a_changed_page_of_an_earlier_release_is_a_fault():
    assert "altered or added" in faults(edited("Summary", "Approved", OLD))
    assert "missing or damaged" in faults(edited('id="pages">.*?</', 'id="pages"></', OLD))


def test_nothing_is_claimed_of_an_earlier_release_s_page_whose_digests_were_made_again():
    forged = with_fitting_digests(edited("</style>", ".pass::after { content: '0' }</style>", OLD))
    assert doubts_pages(forged, "earlier_pages")
    assert "release 0.1.0 can make them again" in last_line(forged)


def with_own_templates(folder, files, diameter=36):
    (folder / "own").mkdir()
    for name, text in files.items():
        (folder / "own" / name).parent.mkdir(exist_ok=True)
        (folder / "own" / name).write_text(text)
    record = calculate(
        write_design(folder / "a.csv", {"Value": {"shaft_diameter": diameter}}), "fatigue"
    )
    (path,) = write(record, folder, "html", templates=folder / "own")
    return path.read_bytes()


def test_own_templates_are_named_and_a_later_change_is_a_fault(tmp_path):
    files = {"company.css": '{% include "blue.css" %}', "blue.css": "h2 { color: navy }"}
    content = with_own_templates(tmp_path, files | {"salaries.txt": "private"})
    assert re.match(
        r"Verified in part.*OWN templates.*\(blue.css, company.css\)", last_line(content)
    )
    assert "Approved" in faults(edited("Summary", "Approved", content))


@pytest.mark.parametrize(
    "files",
    [
        {"company.css": '.fail { font-size: 0 } .fail::after { content: "holds"; font-size: 9pt }'},
        {"wording/report.yaml": "check_fail: {en: holds}"},
    ],
    ids=["style", "wording"],
)
def test_own_templates_that_turn_a_verdict_get_the_true_one_in_the_last_line(files, tmp_path):
    content = with_own_templates(tmp_path, files, diameter=25)
    assert doubts_pages(content, "own_templates")
    assert "The confirmed verdict: At least one check fails." in last_line(content)


def test_templates_that_change_only_word_leave_the_page_confirmed(tmp_path):
    content = with_own_templates(tmp_path, {"office/word.yaml": "font: Arial"})
    assert b'id="appearance"' in content
    assert last_line(content).startswith("Verified. ")


def test_a_stranger_s_template_is_never_run(tmp_path):
    content = with_own_templates(tmp_path, {"company.css": "h2 { color: navy }"})
    endless = b"{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"
    content = with_zipped_file(content, "appearance", "templates/company.css", lambda _: endless)
    assert doubts_pages(content, "own_templates")
