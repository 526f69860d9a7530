"""An office's own wording, and title fields in several languages."""

import zipfile

import pytest
from printed import Page
from worked_example import DESIGN, write_design

from triboreport import InputError, calculate, write
from triboreport.api.write import ReportRenderer, render_record
from triboreport.report.compose import compose
from triboreport.report.writers.appearance import Appearance


@pytest.fixture(scope="module")
def record():
    return calculate(DESIGN, "fatigue")


def write_wording(folder, content, name="report.yaml"):
    (folder / "wording").mkdir()
    (folder / "wording" / name).write_text(content, encoding="utf-8")


def test_an_offices_wording_reaches_every_format_and_no_later_report(tmp_path, record):
    write_wording(tmp_path, "check_pass: {en: O.K.}\nchecked_by: Reviewer\n")
    html, *office = write(record, tmp_path / "out", "html,docx,xlsx", templates=tmp_path)
    assert "the check O.K." in Page(html.read_bytes()).text
    assert "Reviewer" in Page(html.read_bytes()).text
    for path in office:
        with zipfile.ZipFile(path) as archive:
            assert any(b"O.K." in archive.read(name) for name in archive.namelist()), path
    assert "O.K." not in Page(ReportRenderer(record).render("html")).text


def test_wording_for_a_sentence_that_is_no_longer_printed_still_loads(tmp_path, record):
    write_wording(tmp_path, "more_files: 'Also: {count}'\nchecked_by: Reviewer\n")
    (html,) = write(record, tmp_path / "out", "html", templates=tmp_path)
    assert "Reviewer" in Page(html.read_bytes()).text


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("reports.yaml", "title: Name", "No shipped wording has this file name"),
        ("report.yaml", "titel: Name", "titel: The shipped file of this name has no such key"),
        ("report.yaml", "title: {de: Name}", "Write each line as"),
        ("report.yaml", "title: [", "Write each line as"),
        ("report.yaml", "table: 'Tab. {no}'", "Braces may hold only"),
        ("report.yaml", "table: 'Tab. {number.real}'", "Braces may hold only"),
        ("report.yaml", "table: 'Tab. {'", "Braces may hold only"),
    ],
)
def test_faulty_wording_is_refused_by_its_key(tmp_path, record, name, content, message):
    write_wording(tmp_path, content, name)
    with pytest.raises(InputError, match=message):
        write(record, tmp_path / "out", "html", templates=tmp_path)


def test_a_title_field_follows_the_language(record):
    data = ReportRenderer(record, "ru").data
    data["title"] = {"title.ru": "Вал", "title": "Shaft", "project": "Mill", "title.uk": "Вісь"}
    assert compose(data).title == {"title": "Вал", "project": "Mill"}


def test_names_and_notes_follow_the_workbooks_translations(tmp_path):
    path = write_design(tmp_path / "two.csv", {"Idle": {}, "Full": {"bending_moment": 500}})
    data = ReportRenderer(calculate(path), "uk").data
    data["translations"] = [{"en": "Full", "uk": "Повне"}, {"en": "Idle", "ru": "Холостой"}]
    text = Page(render_record(data, "html", Appearance())).text
    assert "Повне" in text and "Idle" in text
    assert "Full" not in text
