"""The page of an HTML report against its record."""

import base64
import gzip
import io
import re

import pytest
from audited import (
    OLD_REPORTS,
    faults,
    last_line,
    replaced,
    report,
    with_fitting_digests,
    with_zipped_file,
)
from fontTools.ttLib import TTFont
from worked_example import write_design

from triboreport import calculate, write
from triboreport.audit import remake

OLD = (OLD_REPORTS / "fatigue" / "shaft-bearing.html").read_bytes()


def edited(pattern, new, content=None):
    page, count = re.subn(pattern, new, (content or report("html")).decode(), count=1)
    assert count
    return page.encode()


def test_a_changed_number_is_named_with_its_item():
    found = faults(edited(">91.69<", ">81.69<"))
    assert re.search(
        r"line \d+: checks › fatigue › sides › 0 is printed as “81.69”.*“91.69”", found
    )


def test_a_number_changed_throughout_is_named():
    assert "bending_stress › value" in faults(replaced(report("html"), b"91.69", b"81.69"))


@pytest.mark.parametrize(
    ("pattern", "new", "said"),
    [
        ("All assessed checks hold.", "At least one check fails.", "verdict is printed as"),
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


def repacked(pattern, change):
    def edit(found):
        return found[1] + base64.b64encode(change(base64.b64decode(found[2]))).decode()

    return with_fitting_digests(edited(f"({pattern})([A-Za-z0-9+/=]+)", edit))


def with_font(change):
    def edit(content):
        font = TTFont(io.BytesIO(content))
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


def test_an_altered_chain_is_found():
    assert faults(with_chains(lambda text: replaced(text, b"91.69", b"81.69")))


def test_another_machine_may_pack_fonts_and_data_and_end_lines_otherwise():
    for content in (
        with_font(lambda font: setattr(font["head"], "modified", 2**32)),
        with_chains(lambda text: text),
        report("html").replace(b"\n", b"\r\n"),
    ):
        assert content != report("html")
        assert last_line(content).startswith("Verified. ")


def test_the_words_of_an_earlier_release_are_not_called_verified():
    assert re.match("Verified in part.*NOT confirmed: the pages' words, units", last_line(OLD))
    assert "altered or added" in faults(edited("Summary", "Approved", OLD))
    assert "missing or damaged" in faults(edited('id="pages">.*?</', 'id="pages"></', OLD))


@pytest.mark.parametrize(
    ("pattern", "new", "said"),
    [
        (">91.69<", ">81.69<", "is printed as “81.69”"),
        (">420\N{NO-BREAK SPACE}000</span><span", ">42</span><span", "arithmetic is printed"),
        (">holds<", ">is splendid<", "is splendid"),
        ('(/shown">[^<]*</span>\N{NO-BREAK SPACE})MPa', r"\1GPa", "is printed as “GPa"),
        (' data-ref="/verdict"', "", "not found there: verdict"),
    ],
)
def test_an_earlier_release_is_compared_with_its_record_though_the_digests_fit(pattern, new, said):
    assert said in faults(with_fitting_digests(edited(pattern, new, OLD)))


def with_own_templates(folder, files):
    (folder / "own").mkdir()
    for name, text in files.items():
        (folder / "own" / name).parent.mkdir(exist_ok=True)
        (folder / "own" / name).write_text(text)
    record = calculate(write_design(folder / "a.csv"), "fatigue")
    (path,) = write(record, folder, "html", templates=folder / "own")
    return path.read_bytes()


@pytest.mark.slow
def test_own_templates_are_named_and_their_pages_are_made_again(tmp_path):
    files = {"company.css": '{% include "blue.css" %}', "blue.css": "h2 { color: navy }"}
    content = with_own_templates(tmp_path, files | {"salaries.txt": "private"})
    assert re.match(r"Verified\. .*OWN templates.*: blue.css, company.css\.", last_line(content))
    assert "Approved" in faults(with_fitting_digests(edited("Summary", "Approved", content)))


@pytest.mark.slow
def test_the_words_that_own_wording_changes_are_named(tmp_path):
    content = with_own_templates(tmp_path, {"wording/report.yaml": "check_pass: {en: splendid}"})
    said = last_line(content)
    assert re.match(r"Verified\. .*add words \(\d+\): “splendid”.*leave out words.*“holds”", said)


@pytest.mark.slow
def test_own_templates_that_alter_a_number_fail(tmp_path):
    template = '{% filter replace(">91.69<" | safe, ">81.69<" | safe) %}'
    template += '{% include "shipped/iso.html" %}{% endfilter %}'
    assert "printed as “81.69”" in faults(with_own_templates(tmp_path, {"iso.html": template}))


@pytest.mark.slow
def test_a_template_that_never_ends_is_stopped(tmp_path, monkeypatch):
    content = with_own_templates(tmp_path, {"company.css": "h2 { color: navy }"})
    endless = b"{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"
    content = with_zipped_file(content, "appearance", "templates/company.css", lambda _: endless)
    monkeypatch.setattr(remake, "MAX_SECONDS", 2)
    assert "do not make the pages again" in faults(content)
