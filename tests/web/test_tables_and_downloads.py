"""In a browser: tables used as in a spreadsheet, downloads, and work kept by an earlier release."""

import pytest
from page_driver import cell, named, needs_browser
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from worked_example import EXAMPLE

pytestmark = [needs_browser, pytest.mark.slow]


def test_a_table_is_typed_and_rearranged_by_keys(page):
    page.click("#questions [value=gear-shaft]")
    page.click(named(cell("segments", 0, "segment_length")))
    page.press("40", Keys.TAB, "35", Keys.ENTER, "55", Keys.ARROW_RIGHT, "42", Keys.ARROW_UP, "36")
    assert page.column("segments", "segment_diameter") == ["36", "42"]
    assert "Still needed" in page.results() and page.find("g[data-table=segments]")
    page.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT)
    for key in ("c", Keys.ARROW_DOWN, "i"):
        ActionChains(page.driver).key_down(Keys.ALT).send_keys(key).key_up(Keys.ALT).perform()
    assert page.column("segments", "segment_length") == ["40", "55", "", "40"]


def test_a_row_shows_the_columns_of_its_kind_and_the_rest_beside_it(page):
    page.open_example("gear-shaft.xlsx")
    assert len(page.column("loads", "load_pull_factor")) == 1
    assert not page.all(named(cell("loads", 0, "load_force_y")))
    overflow = (
        "return [...document.querySelectorAll('.grid')].some((g) => g.scrollWidth > g.clientWidth)"
    )
    assert not page.driver.execute_script(overflow)
    page.click(named("more/tables/loads/rows/0"))
    page.type(cell("loads", 0, "load_force_y"), "90000")
    assert "At least one check fails." in page.results()
    page.type("tables/sections/rows/3/name", "Seat \u202eB")
    page.type(cell("sections", 3, "section_position"), "")
    assert "Seat B: Section position" in page.results()


def test_a_report_outlives_a_reload_and_a_double_click_makes_one(page):
    page.open_example(EXAMPLE.name)
    for selector in ("#download-workbook", "#formats [value=pdf]"):
        ActionChains(page.driver).double_click(page.find(selector)).perform()
    page.find(".job")
    assert len(page.all(".job")) == 1
    page.driver.refresh()
    page.until((page.downloads / "shaft-bearing.pdf").exists)
    assert {path.name for path in page.downloads.iterdir()} == {EXAMPLE.name, "shaft-bearing.pdf"}


def test_a_work_that_release_0_2_kept_is_opened_and_edited(page):
    values = {"bending_moment": ("420", "N·m"), "shaft_diameter": ("36", "mm")}
    values |= {"endurance_limit": ("250", "MPa"), "safety_factor": ("1.5", "-")}
    inputs = {k: {"values": [v], "unit": unit, "remarks": {}} for k, (v, unit) in values.items()}
    draft = {"name": "old.xlsx", "methods": ["fatigue"], "settings": {"language": "en"}}
    draft |= {"title": {}, "cases": [""], "inputs": inputs, "tables": {}, "typed_over": []}
    states = [{"draft": draft, "keepsFile": False}] * 2
    work = {"id": "old", "formulas": {}, "states": states, "at": 1, "case": 0, "changed": 1}
    script = """const [work, done] = arguments;
        indexedDB.open("triboreport", 1).onsuccess = ({ target: { result } }) => {
          const transaction = result.transaction("works", "readwrite");
          transaction.objectStore("works").put(work);
          transaction.oncomplete = () => done(result.close());
        };"""
    page.driver.execute_async_script(script, work)
    page.driver.refresh()
    page.click("#works button")
    assert "91.69 MPa" in page.results()
    page.type("shaft_diameter", "40")
    assert "66.85 MPa" in page.results()
