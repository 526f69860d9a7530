"""In a browser: the page shows no answer that its fields do not give."""

import re

import openpyxl
import pytest
from page_driver import cell, named, needs_browser
from page_work import own_ods, own_workbook
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from worked_example import EXAMPLE

from triboreport import calculate, write

pytestmark = [needs_browser, pytest.mark.slow]

HOLDS, FAILS = "All assessed checks hold.", "At least one check fails."


@pytest.fixture
def own(tmp_path):
    (tmp_path / "own").mkdir()
    return tmp_path / "own"


def test_the_formula_of_an_ods_follows_edits_and_solutions(page, own):
    page.upload(own_ods(own))
    page.type("shaft_diameter", "40")
    assert "own.ods becomes an .xlsx" in page.results() and page.value("bending_moment") == "420"
    page.click("#rewrite")
    page.type("shaft_diameter", "20")
    assert FAILS in page.results() and page.value("bending_moment") == "210"
    page.click("[data-check=fatigue] .solve")
    page.choose("#solve-for", "shaft_diameter")
    page.click("#use-value")
    assert HOLDS in page.results() and page.value("bending_moment") == "266"


def test_a_unit_and_a_title_leave_the_file_and_its_formula_whole(page, own):
    page.upload(own_workbook(own, "=ROUND(size*10.51,0)"))
    page.type("inputs/shaft_diameter/unit", "cm")
    page.type("shaft_diameter", "4")
    page.click("#title-block summary")
    page.type("title/project", "Mill")
    assert "66.85 MPa" in page.results() and page.value("bending_moment") == "420"
    path = page.download("#download-workbook", "own.xlsx")
    assert openpyxl.load_workbook(path)["In"]["B3"].value == "=ROUND(size*10.51,0)"
    assert calculate(path).to_dict()["title"] == {"project": "Mill"}


def test_pasted_values_stay_in_their_rows_and_columns(page):
    page.click("#questions [value=gear-shaft]")
    first = cell("segments", 0, "segment_length")
    page.paste(first, [["Diameter, mm", "Length, cm"], [35, 4], [42, 5.5], [50, 3]])
    page.paste(first, [[1], [""], [3], [""]])
    assert page.column("segments", "segment_length") == ["1", "", "3"]
    assert page.column("segments", "segment_diameter") == ["35", "42", "50"]
    assert page.value("tables/segments/units/segment_length") == "cm"

    page.paste(first, [["D", "L"], [30, 6]])
    assert not page.find("#paste").is_enabled()
    page.choose("[name=paste-0]", "cells/segment_diameter")
    page.choose("[name=paste-1]", "cells/segment_length")
    page.click("#paste")
    assert page.column("segments", "segment_length") == ["6", "", "3"]
    page.paste("safety_factor", [[1], [500]])
    assert "takes one value" in page.find("#notice").text


def test_a_later_case_changes_only_itself_and_takes_its_cell_along(page):
    page.open_example("gear-shaft.xlsx")
    page.click(named("add-case"))
    page.type("inputs/segment_diameter[6]/values/1", "20")
    assert "Cases that fail: 1 of 2" in page.results()
    assert not page.field("tables/segments/units/segment_diameter").is_enabled()
    page.choose("#case", "1")
    assert page.value(cell("segments", 5, "segment_diameter")) == "30"
    page.act_on_row("segments", 5, "up")
    page.choose("#case", "2")
    assert page.column("segments", "segment_diameter")[4:] == ["20", ""]


def test_two_tabs_share_one_work_and_lose_no_typing(page):
    page.open_example(EXAMPLE.name)
    page.type("shaft_diameter", "40")
    page.results()
    driver, first = page.driver, page.driver.current_window_handle
    address = driver.current_url
    driver.switch_to.new_window("tab")
    second = driver.current_window_handle
    driver.get(address)
    page.results()
    driver.switch_to.window(first)
    page.field("bending_moment").send_keys(Keys.CONTROL, "a")
    for digit in "1450":
        ActionChains(driver).send_keys(digit).pause(0.1).perform()
    assert FAILS in page.results() and page.value("bending_moment") == "1450"
    driver.switch_to.window(second)
    page.until(lambda: page.value("bending_moment") == "1450")
    driver.close()
    driver.switch_to.window(first)
    page.click("nav a")
    page.find("#works li")
    assert len(page.all("#works li")) == 1


def test_a_bearing_gets_no_verdict_without_its_speed_and_service_time(page):
    page.click("#questions [value=rolling-bearing-life]")
    page.type("bearing_radial_force", "10000")
    page.type("bearing_kind", "ball")
    page.type("inputs/load_rating/unit", "kN")
    page.type("load_rating", "30")
    assert "Still needed" in page.results() and len(page.all("#needed li")) == 3
    page.type("static_load_rating", "20000")
    page.type("rotation_speed", "1500")
    page.type("service_time", "10000")
    # 3³ million turns at 1500 rpm
    assert FAILS in page.results() and re.search(r"(300|299\.9)\S* h < 10.000 h", page.results())


def test_each_dropped_file_is_verified_and_an_altered_one_is_never_called_equal(page, own):
    (report,) = write(calculate(EXAMPLE), own, "html", length="summary")
    altered, letter = own / "altered.html", own / "letter.docx"
    altered.write_bytes(report.read_bytes().replace(b">91.69<", b">61.69<", 1))
    letter.write_bytes(b"PK\x03\x04")
    page.drop("h1", report, altered, letter)
    assert "A Word or Excel file" in page.find("#verification .is-refused + ul").text
    states = [each.get_attribute("class") for each in page.all("#verification .verdict")]
    assert not re.search("--|listed above", page.find("#verification").text)
    assert states == ["verdict is-pass", "verdict is-fail", "verdict is-refused"]

    page.drop("nav [href='#compare']", report)
    page.drop("[data-side=new]", altered)
    page.find("#comparison .is-fail")
    assert "no difference" not in page.find("#comparison").text


def test_a_comparison_follows_the_open_work(page):
    page.upload(EXAMPLE)
    page.results()
    page.click("nav [href='#compare']")
    page.click("#new-open")
    page.drop("[data-side=old]", EXAMPLE)
    page.find("#comparison .is-pass")
    page.click("#workbook-link")
    page.type("shaft_diameter", "40")
    page.click("nav [href='#compare']")
    page.find("#comparison h3")
    text = page.find("#comparison").text
    assert "Shaft diameter" in text and not re.search(r"[a-z]_[a-z]|![A-Z]", text)


def test_any_change_of_an_example_takes_its_title_off(page):
    page.open_example("gear-shaft.xlsx")
    title = page.find("#file-name").text
    page.act_on_row("sections", 0, "remove")
    assert page.find("#file-name").text == "gear-shaft.xlsx"
    page.click("#undo")
    assert page.find("#file-name").text == title
    page.type("inputs/roughness/unit", "mm")
    assert page.find("#file-name").text == "gear-shaft.xlsx"
