"""What `chapter` and `print` do to the report, and how rows within rows are printed."""

import io
import re
import zipfile
from dataclasses import replace

import numpy as np
import pytest
from printed import Page
from small_rules import book_of, inputs_of, rule_file

from triboreport.api.calculate import make_options
from triboreport.api.write import render_record
from triboreport.common.errors import InputError
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.inputs.rows import with_named_rows
from triboreport.report.chains import Chains
from triboreport.report.compose import compose
from triboreport.report.document import Heading, flatten, plain_text
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.markup import Pages
from triboreport.rulebook.load import build

RODS = {"table": "rods"}


def record_of(book, methods=None, names=None, length="compact", **values):
    inputs = inputs_of(book, methods, **values)
    inputs.row_names.update(names or {})
    record = make_record(run(book, with_named_rows(book, inputs)), make_options())
    return record | {"presentation": {"language": "en", "style": "iso", "length": length}}


def page_of(record, unfolds=False):
    return Page(Pages(compose(record, unfolds), Appearance()).body.encode())


def calculation(record, unfolds=False):
    return page_of(record, unfolds).text.partition("Numbers are put in as")[2]


def headings(record):
    blocks = flatten(compose(record).blocks)
    return [f"{each.number} {each.text}".strip() for each in blocks if isinstance(each, Heading)]


def beam(chapter):
    return book_of(
        {"f": "N", "l": "mm", "h": "mm", "m": "N*mm", "w": "mm^3", "s": "MPa"}
        | {"r": "MPa", "u": "mm^2", "half": "mm"},
        {
            "half": {"formula": "l / 2", "print": "never"},
            "u": {"formula": "h * h", "print": "annex"},
            "w": "u * h / 6",
            "m": {"formula": "f * half / 2", "print": "result"},
            "s": "m / w",
        },
        {"bending": "s <= r"},
        method={"chapter": chapter},
    )


BEAM = {"f": 1200, "l": 100, "h": 10, "r": 200}
CHAPTER = [
    {"heading": "Loads", "text": "The span is {l}.", "show": ["m"]},
    {"heading": "Nothing new", "show": ["m"]},
    {"heading": "Strength", "show": [{"check": "bending"}]},
]


def test_a_chapter_gives_the_headings_and_the_order():
    record = record_of(beam(CHAPTER), **BEAM)
    assert headings(record)[3:] == [
        *("4 Calculation", "4.1 Loads", "4.2 Strength", "5 Conclusion", "6 Traceability"),
        *("Annex\N{NO-BREAK SPACE}A Numerical work", "A.1 Strength"),
    ]
    assert "4.1 Loads The span is 100 mm. m m = 30 000 N·mm 4.2 Strength" in calculation(record)


def test_bookkeeping_is_left_to_explain():
    record = record_of(beam(CHAPTER), **BEAM)
    assert "half" not in calculation(record)
    link = Chains(record, "en").link("/cases/0/values/half")
    assert "100/2 = 50" in " ".join(plain_text(line, "en") for line in link.lines)


def test_numerical_work_is_in_the_annex_or_unfolds_in_place():
    record = record_of(beam(CHAPTER), **BEAM)
    line = "u = h · h = 10 · 10 = 100 mm² derived (A.1)"
    main, _, annex = calculation(record).partition("Annex A Numerical work")
    assert "The numerical work is in annex A.1." in main
    assert (line in main, line in annex) == (False, True)
    assert f"A.1 Numerical work: Strength u {line} 5 Conclusion" in calculation(
        record, unfolds=True
    )
    word = zipfile.ZipFile(io.BytesIO(render_record(record, "docx", Appearance())))
    assert "pageBreakBefore" in word.read("word/document.xml").decode()


def test_what_no_part_names_is_still_printed():
    text = calculation(record_of(beam(CHAPTER[:1]), **BEAM))
    assert re.search("4.2 Further results and notes .* 180 MPa ≤ 200 MPa", text)


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ({"heading": "A", "show": ["mm"]}, "Unknown name “mm”"),
        ({"heading": "A", "show": [{"figure": "plot"}]}, "has no figure “plot”"),
        ({"heading": "A", "show": [{"views": ["side"]}]}, "has no view “side”"),
        ({"heading": "A", "show": [{"columns": ["m"]}]}, "columns of one table"),
        ({"heading": "A", "show": [{"quantity": "m", "check": "bending"}]}, "exactly one of"),
        ({"show": ["m"]}, "exactly one of"),
    ],
)
def test_a_faulty_chapter_is_refused(part, message):
    with pytest.raises(InputError, match=message):
        beam([part])


ROD = rule_file(
    {"pull": "N", "area": "mm^2", "stress": "MPa", "strength": "MPa", "load_limit": "N"}
    | {"peak": "N", "least_area": "mm^2", "margin": ""},
    {
        "stress": {
            "formula": "pull / area",
            "special": [{"when": "area > 30 [mm^2]", "formula": "1.1 * pull / area", "text": "T"}],
        },
        "peak": "2 * pull",
        "least_area": "pull / strength",
        "margin": "strength / stress",
    },
    {"rod": "stress <= strength", "eye": "peak <= load_limit"},
    method={"headline": ["margin"], "sizes": ["least_area"]},
    name="rod",
)
LIMITS = {"strength": 100, "load_limit": 5000}


def frame(**sections):
    return rule_file(
        {"force": RODS | {"unit": "N"}, "rod_area": RODS | {"unit": "mm^2"}, "total": "N"},
        {"total": "sum(force)"},
        name="frame",
        tables={"rods": "Rods"},
        for_each=[
            {"table": "rods", "methods": ["rod"], "supply": {"pull": "force", "area": "rod_area"}}
        ],
        **sections,
    )


@pytest.fixture(scope="module")
def rods():
    # The stress governs at “Thin”, 90 MPa, and the eye at “Thick”, 4000 N.
    values = {"force": [900, 2000, 500], "rod_area": [10, 40, 20], **LIMITS}
    return record_of(build([ROD, frame()]), None, {"rods": ["Thin", "Thick", "Idle"]}, **values)


def test_each_check_is_worked_for_the_row_that_governs_it(rods):
    first, _, second = calculation(rods).partition("eye: “Thick” governs")
    assert "Worked for Thin, which governs." in first
    assert "90 MPa ≤ 100 MPa" in first and "Thick" not in first
    assert re.match(r" Here: pull pull = 2000 N\. peak peak = 2 · 2000 = 4000 N as \(\d\)", second)
    assert "4000 N ≤ 5000 N" in second


def test_a_branch_says_why_it_applies_and_never_otherwise(rods):
    text = calculation(rods)
    assert "= 90 MPa, when area ≤ 30 mm²" in text
    assert re.search("What differs for “Thick”.* = 55 MPa, when area > 30 mm²", text)
    assert "otherwise," not in text.replace("says otherwise,", "")


def test_the_other_rows_unfold_on_a_screen_only(rods):
    assert re.search("The same for “Idle”.* 500/20 = 25 MPa", calculation(rods, unfolds=True))
    assert "The same for" not in calculation(rods)


def test_a_method_at_rows_has_its_headline_and_sizes_on_the_first_page(rods):
    summary = page_of(rods).text.partition("Contents")[0]
    assert "margin margin 1.111 Thin" in summary
    assert "least_area leastarea 9 mm² Thin" in summary


def test_the_conclusion_gives_the_margin_of_each_part(rods):
    text = page_of(rods).text.partition("What governs each part")[2]
    assert "Thin. rod: 90 MPa against at most 100 MPa; the check holds" in text
    assert "Thick. eye: 4000 N against at most 5000 N; the check holds" in text


def test_what_was_not_assessed_names_its_rows_and_what_is_unused_is_named():
    rust = {"failure_modes": {"rust": "rust"}, "may_fail": [{"by": "rust", "when": "force > 0"}]}
    values = {"force": [900, 0], "rod_area": [10, 40], "rods.strength": [95, 96], **LIMITS}
    record = record_of(build([ROD, frame(**rust)]), None, {"rods": ["Wet", "Dry"]}, **values)
    summary = page_of(record).text.partition("Table 1")[0]
    assert "Not assessed: rust (Wet)." in summary
    assert "Typed but not used. strength:" in summary


@pytest.fixture(scope="module", params=["compact", "full"])
def site(request):
    """Return platforms on rods, at two levels. A rod takes W·k/(k₀ + Σk) of the weight."""
    equation = "force / stiffness == (factor * weight - sum(force)) / spring"
    platform = rule_file(
        {"weight": "N", "factor": "", "spring": "N/mm", "stiffness": RODS | {"unit": "N/mm"}}
        | {"force": RODS | {"unit": "N"}, "owner": RODS | {"row_of": "platforms"}},
        {"force": {"linear": {"equation": equation}}},
        name="platform",
        tables={"rods": "Rods", "platforms": "Platforms", "levels": "Duty"},
        for_each=[{"table": "rods", "methods": ["rod"], "supply": {"pull": "force"}}],
    )
    whole = rule_file(
        {"any_force": RODS | {"unit": "N"}, "title": {"table": "platforms", "names_rows": True}},
        {"any_force": {"gather": "force", "print": "never"}},
        method={"results": ["title", "any_force"]},
        name="site",
        for_each=[{"table": "platforms", "methods": ["platform"], "split": ["owner"]}],
    )
    duty = rule_file(
        {"level_factor": {"table": "levels"}, "mean_force": RODS | {"unit": "N"}},
        {"mean_force": {"gather": "any_force", "across": "mean"}},
        name="duty",
        for_each=[{"table": "levels", "methods": ["site"], "supply": {"factor": "level_factor"}}],
    )
    book = build([ROD, platform, whole, duty])
    values = {"weight": 1000, "spring": 100, "area": 10, "stiffness": [100, 400, 300], **LIMITS}
    inputs = inputs_of(book, ["duty", "site", "platform", "rod"], level_factor=[1, 2], **values)
    inputs.given["owner"] = replace(
        inputs.given["stiffness"], values=np.array([["N"], ["S"], ["N"]])
    )
    inputs.row_names.update(rods=["a", "b", "c"], levels=["Light", "Heavy"])
    record = make_record(run(book, with_named_rows(book, inputs)), make_options())
    return record | {"presentation": {"language": "en", "style": "iso", "length": request.param}}


def test_the_verdict_names_the_part_the_row_and_the_level(site):
    assert "“rod” at “S, b” (Heavy), with a utilisation of 1.6." in page_of(site).text
    assert "S, b rod Heavy 160 MPa 100 MPa 1.6 fails" in page_of(site).text


def test_each_part_has_a_chapter_and_a_formula_is_stated_once(site):
    assert headings(site)[5:-2] == [
        *("5 platform: N", "5.1 rod", "6 platform: S", "6.1 rod", "7 duty: combined results")
    ]
    text = calculation(site)
    assert text.count("= 2 · pull") == text.count("factor · weight") == 1
    assert "2 · 1200 = 2400 N" in text and "2 · 1600 = 3200 N" in text


def test_a_linear_system_is_printed_with_its_solution_put_in(site):
    for left in ("400 ?100", "1200 ?300"):
        assert re.search(rf"{left} = 2 · 1000 − \(400 \+ 1200\) ?100 = 4 mm", calculation(site))


def test_a_value_across_levels_is_printed_with_its_terms(site):
    assert "Name Light Heavy meanforce, N a 200 400 300 b 800 1600 1200" in calculation(site)


def test_every_number_of_nested_rows_has_its_chain_and_every_link_its_place(site):
    page = Page(render_record(site, "html", Appearance()))
    anchors = page.attributes("id")
    assert len(anchors) == len(set(anchors))
    assert set(page.attributes("href")) <= {f"#{anchor}" for anchor in anchors}
    links = Chains(site, "en").reachable_from(["/cases/0/columns/mean_force/2/shown"])
    cells = {ref for ref in links if re.search(r"/columns/force/1$", ref)}
    assert cells == {f"/cases/0/rows/levels/{n}/rows/platforms/0/columns/force/1" for n in (0, 1)}
