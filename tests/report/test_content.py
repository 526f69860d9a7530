"""What a report says."""

import io
import re

import numpy as np
import pytest
from PIL import ExifTags, Image
from printed import Page, pdf_pages
from pypdf import PdfReader
from worked_example import DESIGN, EXAMPLE, EXAMPLES, METHODS, write_design

from triboreport import InputError, calculate, write
from triboreport.api.write import ReportRenderer
from triboreport.report.writers.appearance import read_appearance


def read(source, methods=None, rules=None, **look):
    return Page(ReportRenderer(calculate(source, methods, rules), **look).render("html"))


@pytest.fixture(scope="module")
def example():
    return read(EXAMPLE, length="full").text


@pytest.mark.slow
def test_a_step_has_its_sentence_symbols_numbers_and_source(example):
    assert "The largest moment that the present section may carry is: [M] = W · [σ]" in example
    assert "[M] — allowable bending moment in plain fatigue, N·mm." in example
    assert "= 763 400 N·mm = 763.4 N·m Source: [3], formula (3)." in example


def test_a_shared_step_is_printed_once(example):
    assert example.count("The section modulus of a solid round shaft") == 1


def test_the_methods_are_compared(example):
    # 30.7679 / 29.4985, its square, and the least diameter with all couplings, 31.7016
    assert "dTF 30.77 mm 1.043 1.088 31.71 mm governs" in example


def test_the_summary_gives_the_diameter_that_really_suffices(example):
    assert "Shaft diameter with every coupling d 31.71 mm" in example
    alone = read(DESIGN, "tribofatigue").text
    assert "Shaft diameter with every coupling d 31.71 mm" in alone
    assert "Comparison" not in alone
    assert "with every coupling" not in read(DESIGN, "fatigue").text


def test_each_input_has_its_cell(example):
    values = calculate(EXAMPLE).to_dict()["cases"][0]["values"]
    assert f"420 N·m 420 000 N·mm {values['bending_moment']['cell']}" in example
    assert "default (nστ)" in example


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_the_page_stands_alone_and_every_link_leads_somewhere(path):
    page = read(path)
    anchors = page.attributes("id")
    assert len(anchors) == len(set(anchors))
    assert set(page.attributes("href")) <= {f"#{anchor}" for anchor in anchors}
    assert all(source.startswith("data:") for source in page.attributes("src"))


def test_a_failed_check_reads_true_and_has_a_remedy():
    text = read(DESIGN | {"shaft_diameter": "29 mm"}, "fatigue").text
    # 32 · 420 000 / (π · 29³) = 175.41
    assert "175.4 MPa > 166.6 MPa — the check fails" in text
    assert "It would hold with: a shaft diameter of at least 29.50 mm" in text


def test_a_given_limit_is_marked_with_the_computed_one_beside_it():
    text = read(
        DESIGN | {"endurance_limit_with_friction": "180 MPa"}, "tribofatigue", length="full"
    ).text
    assert "is given: σ−1τ = 180 MPa" in text
    assert "= 190.9 MPa" in text
    assert "the given value is used, and it differs from the computed one" in text


def test_what_was_not_assessed_is_listed():
    text = read(DESIGN, "friction-pair").text
    assert "Not given: frictional fatigue limit of the counterbody" in text


def test_an_empty_cell_shows_that_it_took_the_first_case(tmp_path):
    cases = {"Idle": {}, "Full": {"bending_moment": 500, "shaft_diameter": ""}}
    text = read(write_design(tmp_path / "two.csv", cases)).text
    assert "Shaft diameter d all* 36 mm" in text
    assert "so that case takes the first case’s value" in text
    assert "The governing case is “Full”." in text


def test_a_batch_gives_only_its_worst_case_in_full():
    moments = np.linspace(100, 1090, 100)  # 10 N·m apart; those above 763.4 fail
    text = read(DESIGN | {"bending_moment": (moments, "N*m")}, "fatigue").text
    assert "Of 100 cases, 33 fail. The worst case, “100”, is given in full." in text
    assert "1 090 000 N·mm" in text
    assert "1 080 000" not in text


@pytest.mark.parametrize("style", ["iso", "gost"])
@pytest.mark.slow
def test_users_text_shows_as_typed(tmp_path, style):
    typed = '</script><script>{{7*7}} =1+1 $x_$ {n} <img src="file:///x"> &amp;'
    cases = {typed: {}, "Other": {"bending_moment": 300}}
    record = calculate(write_design(tmp_path / "text.csv", cases, {"Title": typed}))
    renderer = ReportRenderer(record, style=style)
    page = Page(renderer.render("html"))
    assert page.text.count(typed) > 3
    assert "file:///x" not in page.attributes("src")
    assert typed in pdf_pages(renderer.render("pdf"))[0]


@pytest.mark.parametrize("style", ["iso", "gost"])
@pytest.mark.slow
def test_a_company_adds_its_logo_and_overrides_a_template(tmp_path, style):
    Image.new("RGB", (90, 30), "navy").save(tmp_path / "logo.png")
    (tmp_path / f"{style}.html").write_text(
        f'{{% extends "shipped/{style}.html" %}}'
        "{% block title_block %}<p>Form 7 of the works</p>{{ super() }}{% endblock %}"
    )
    record = calculate(DESIGN, METHODS)
    appearance = {"logo": tmp_path / "logo.png", "templates": tmp_path}
    (path,) = write(record, tmp_path / "out", "pdf", style=style, length="summary", **appearance)
    assert "Form 7 of the works" in pdf_pages(path.read_bytes())[0]
    assert [image.image.size for image in PdfReader(path).pages[0].images] == [(90, 30)]


@pytest.mark.parametrize(
    ("mode", "colour", "name", "seen"),
    [
        ("CMYK", (255, 0, 0, 0), "logo.jpg", (0, 255, 255, 255)),
        ("RGBA", (200, 0, 0, 128), "logo.png", (200, 0, 0, 128)),
        ("I;16", 100 * 257, "logo.png", (100, 100, 100, 255)),
    ],
)
@pytest.mark.slow
def test_any_logo_keeps_its_colour_within_the_rules_of_pdf_a(tmp_path, mode, colour, name, seen):
    Image.new(mode, (2400, 800), colour).save(tmp_path / name)
    record = calculate(DESIGN, "fatigue")
    pdf, _ = write(record, tmp_path, ["pdf", "docx"], length="summary", logo=tmp_path / name)
    (logo,) = PdfReader(pdf).pages[0].images
    assert logo.image.size == (1200, 400)
    assert logo.image.getpixel((0, 0)) == pytest.approx(seen, abs=2)
    picture = logo.indirect_reference.get_object()
    assert picture["/ColorSpace"] == "/DeviceRGB"
    assert "/Interpolate" not in {*picture, *picture["/SMask"]}


def test_a_logo_is_set_upright_and_leaves_its_metadata_behind(tmp_path):
    tags = Image.Exif()
    tags[ExifTags.Base.Orientation], tags[ExifTags.Base.Artist] = 6, "The designer"
    Image.new("RGB", (30, 90)).save(tmp_path / "logo.jpg", exif=tags)
    logo = read_appearance(None, tmp_path / "logo.jpg").logo
    assert Image.open(io.BytesIO(logo)).size == (90, 30)
    assert b"The designer" not in logo


def test_a_template_can_fetch_no_file(tmp_path):
    Image.new("RGB", (90, 30), "navy").save(tmp_path / "private.png")
    (tmp_path / "iso.html").write_text(f'<img src="{(tmp_path / "private.png").as_uri()}">')
    (path,) = write(calculate(DESIGN, "fatigue"), tmp_path / "out", "pdf", templates=tmp_path)
    assert not PdfReader(io.BytesIO(path.read_bytes())).pages[0].images


@pytest.mark.parametrize("fault", ["{% if %}", "{{ nothing.here }}"])
def test_a_faulty_template_is_named_with_its_line(tmp_path, fault):
    (tmp_path / "company.css").write_text(f"\n{fault}")
    with pytest.raises(InputError, match=r"company\.css:2: The template has a fault"):
        write(calculate(DESIGN, "fatigue"), tmp_path / "out", "html", templates=tmp_path)
    assert not (tmp_path / "out").exists()


def test_a_logo_that_is_no_picture_is_refused(tmp_path):
    (tmp_path / "logo.png").write_text("not a picture")
    with pytest.raises(InputError, match="PNG or JPEG"):
        write(calculate(DESIGN, "fatigue"), tmp_path, logo=tmp_path / "logo.png")


def test_the_first_page_of_a_wear_report_gives_a_life_and_no_bare_one():
    text = read(EXAMPLE.with_stem("all-methods"), "wear", length="summary").text
    assert "≥ γ > 1 − 10−15 0.99" in text  # the reliability index is 250
    assert re.search(r"Main results .* life .* Checks", text)


def test_the_first_page_says_whether_yielding_was_assessed():
    def unassessed(design):
        return re.search(r"Not assessed: [^.]*", read(design, "fatigue").text)[0]

    assert "yielding" in unassessed(DESIGN)
    assert "ielding" not in unassessed(DESIGN | {"yield_strength": "355 MPa"})


@pytest.mark.slow
def test_a_reliability_near_one_is_printed_by_its_complement():
    text = read(EXAMPLE.with_stem("gear-shaft")).text
    # The worked example's failure probabilities at the keyway and at the pulley's shoulder
    assert "1 − 3.851·10−13" in text
    assert "1 − 0.0001475" in text
