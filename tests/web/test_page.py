"""The page in a browser, used as a person uses it."""

import json
import re
from urllib.parse import urlsplit

import openpyxl
import pypdf
import pytest
import xlsxwriter
from page_driver import Page, cell, named, needs_browser
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from served_page import serving
from worked_example import DESIGN, EXAMPLE, triboreport, write_design

from triboreport import calculate

pytestmark = [needs_browser, pytest.mark.slow]

HOLDS, FAILS = "All assessed checks hold.", "At least one check fails."
# 420 N·m over πd³/32, by diameter in mm.
STRESS = {28: "194.9 MPa", 36: "91.69 MPa", 40: "66.85 MPa"}
# The safety factors at the five sections of the worked shaft.
SAFETY = [10.6263, 12.1277, 2.54024, 1.75659, 2.24873]


def test_from_the_start_page_to_a_pdf_of_the_worked_shaft(page, tmp_path):
    page.click("#questions [value=gear-shaft]")
    page.until(lambda: "Segment length" in page.results())
    assert "Still needed" in page.results() and not page.all("[aria-invalid]")
    segments = [(40, 35), (55, 42), (30, 50), (70, 42), (40, 35), (65, 30)]
    page.paste(cell("segments", 0, "segment_length"), segments)
    supports = [
        ("A", 20, "ball", "locating", 33.2, 19, 0.24, 0.56, 1.8),
        ("B", 215, "roller", "floating", 56, 48, "", "", ""),
    ]
    headings = ["Name", "Position", "Kind", "Role", "support_rating [kN]"]
    headings += ["Static load rating, kN", "support_e", "support_x", "support_y"]
    page.paste("tables/supports/rows/0/name", [headings, *supports])
    headings = ["Part", "load_kind", "load_position [cm]", "load_torque [N*m]", "Pitch diameter"]
    headings += ["load_angle", "load_helix_angle", "load_pull_factor", "load_mass"]
    loads = [
        ("Gear", "gear", 7, 220, 180, 0, 12, "", 6),
        ("Pulley", "pulley", 27, -220, 200, 120, "", "2,5", 5),
    ]
    page.paste("tables/loads/rows/0/name", [headings, *loads])
    page.type("material", "C45")
    page.results()

    page.driver.refresh()
    assert page.value(cell("loads", 1, "load_pull_factor")) == "2,5"
    assert "Sections to check" in page.results()
    for position in (70, 95, 195, 215, 235):
        page.results()
        page.find(f"g.adding[aria-label$=' at {position}']").send_keys(Keys.ENTER)
    for row, notch in ((0, "keyway"), (3, "press-fit")):
        page.type(cell("sections", row, "section_notch"), notch)
    for row, radius in ((1, "2"), (2, "1.5"), (4, "1.5")):
        page.type(cell("sections", row, "section_radius"), radius)
    page.type("safety_factor", "1.5")
    page.click(named("optional-inputs"))
    typed = {"roughness": 6.3, "peak_load_factor": 2, "rotation_speed": 960, "torque_ratio": 0}
    for name, value in (typed | {"service_time": 10000, "gravity": "none"}).items():
        page.type(name, str(value))
    page.click("#title-block summary")
    page.type("title/document_number", "W-17")
    assert HOLDS in page.results() and "1.757 ≥ 1.5" in page.results()

    page.find("g[role=button][data-table=sections][data-row='2']").send_keys(Keys.ENTER)
    assert "260.8" in page.until(lambda: page.find("#trace h3") and page.find("#trace").text)
    page.click("#close-dialog")

    report = page.download("#formats [value=pdf]", "gear-shaft.pdf")
    text = "".join(each.extract_text() for each in pypdf.PdfReader(report).pages)
    assert "W-17" in text and "1.757" in text
    served = page.download("#formats [value=json]", "gear-shaft.json")
    workbook = page.download("#download-workbook", "gear-shaft.xlsx")
    assert triboreport("run", workbook, "-o", tmp_path / "run", "--format", "json").returncode == 0
    assert (tmp_path / "run" / served.name).read_bytes() == served.read_bytes()
    rows = json.loads(served.read_bytes())["cases"][0]["rows"]
    found = [row["values"]["median_safety_factor"]["value"] for row in rows["sections"]]
    assert found == pytest.approx(SAFETY, 1e-5)
    lives = [row["values"]["rating_life_hours"]["shown"] for row in rows["supports"]]
    assert list(map(float, lives)) == pytest.approx([356_652, 13_530.1], 1e-3)


def test_an_edited_value_keeps_no_source_until_it_is_confirmed(page, tmp_path):
    def source():
        (path := tmp_path / EXAMPLE.name).unlink(missing_ok=True)
        record = calculate(page.download("#download-workbook", path.name)).to_dict()
        assert "document_number" not in record["title"]  # the example's is gone
        return record["cases"][0]["values"]["shaft_diameter"].get("source")

    page.open_example(EXAMPLE.name)
    page.click(named("inputs/shaft_diameter/more"))
    page.type("inputs/shaft_diameter/remarks/source", "Drawing 12")
    page.type("shaft_diameter", "50")
    assert source() is None
    page.click("[data-row='inputs/shaft_diameter'] button")
    assert source() == "Drawing 12"
    page.type("inputs/shaft_diameter/unit", "cm")
    assert source() is None


def test_a_ticked_method_brings_its_fields_and_is_saved(page):
    page.click("#begin")
    assert "Tick at least one" in page.find("#notice").text
    page.click("#close-notice")
    page.click("#form-methods [value=fatigue]")
    assert openpyxl.load_workbook(page.download("#download-form", "fatigue.xlsx")).sheetnames
    (page.downloads / "fatigue.xlsx").unlink()
    page.click("#begin")
    for name in list(DESIGN)[:4]:
        page.type(name, DESIGN[name].split()[0])
    assert HOLDS in page.results() and STRESS[36] in page.results()
    page.click("#choice summary")
    page.click("#workbook-methods [value=yielding]")
    assert "Yield strength" in page.results()
    page.type("yield_strength", "100")
    page.results()
    for link in page.all("#needed button")[:1]:
        link.click()
        page.driver.switch_to.active_element.send_keys("0")
    assert FAILS in page.results()
    assert calculate(page.download("#download-workbook", "fatigue.xlsx")).verdict == "fail"


def test_a_failed_check_is_solved_and_its_numbers_are_traced(page):
    page.open_example(EXAMPLE.name)
    page.type("shaft_diameter", "28")
    assert FAILS in page.results() and STRESS[28] in page.results()
    page.click("[data-check=fatigue] .traced")
    page.until(lambda: "194.9" in page.find("#trace .rests").text)
    page.click("#trace .rests summary")
    page.until(lambda: "420" in page.find("#trace .rests .rests").text)
    page.click("#close-dialog")
    page.click("[data-check=fatigue] .solve")
    page.choose("#solve-for", "shaft_diameter")
    page.click("#use-value")
    assert HOLDS in page.results() and 28 < float(page.value("shaft_diameter")) < 36


def test_work_and_its_history_outlive_the_server(browser, tmp_path):
    with serving(tmp_path) as server:
        page = Page(browser, f"{server.address}?lang=en", tmp_path)
        page.open_example(EXAMPLE.name)
        page.type("shaft_diameter", "40")
        page.results()
    page.type("safety_factor", "9")
    assert "does not answer" in page.results() and HOLDS not in page.results()
    with serving(tmp_path, "--port", urlsplit(server.address).port):
        browser.refresh()
        assert FAILS in page.results() and STRESS[40] in page.results()
        page.click("#undo")
        assert HOLDS in page.results() and STRESS[40] in page.results()
        page.field("shaft_diameter").send_keys(Keys.CONTROL, "z")
        assert STRESS[36] in page.results()
        page.click("#redo")
        page.click("nav a")
        page.click("#questions button")
        page.click("nav a")
        page.click("#works button")
        assert page.value("shaft_diameter") == "40"


def test_a_report_can_be_cancelled_and_an_edit_does_not_wait_for_it(page):
    page.open_example("all-methods.xlsx")
    for length in ("full", "compact", "summary", ""):
        page.choose("#length", length)
        page.click("#formats [value=pdf]")
    page.type("shaft_diameter", "40")
    assert STRESS[40] in page.results()
    assert "PDF" in page.find(".job").text
    page.driver.execute_script(
        "for (const b of document.querySelectorAll('.job button')) b.click()"
    )
    page.download("#formats [value=csv]", "all-methods.results.csv")
    assert len(list(page.downloads.glob("*.pdf"))) < 4 and not page.all(".job")


def test_a_file_keeps_its_formula_and_loses_nothing_unannounced(page, tmp_path):
    (tmp_path / "own").mkdir()
    with xlsxwriter.Workbook(path := tmp_path / "own" / "вал № 1.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_column("A1", ["Name", "Methods", *list(DESIGN)[:4]])
        sheet.write_column("B1", ["Value", "fatigue", None, 36, 250, 1.5])
        sheet.write_column("C1", ["Unit", None, "N*m", "mm", "MPa"])
        sheet.write_column("D1", ["Source", None, "Load sheet 3"])
        sheet.write_formula("B3", "=ROUND(B4*10.5,0)", value=378)
    page.upload(path)
    assert "=ROUND(B4*10.5,0)" in page.find("[data-row='inputs/bending_moment']").text
    page.type("shaft_diameter", "40")
    assert STRESS[40] in page.results() and page.value("bending_moment") == "420"
    page.click(named("add-case"))
    assert "Sheet1!B3" in page.results()
    page.click("#keep-file")
    saved = openpyxl.load_workbook(page.download("#download-workbook", path.name))
    assert [saved.active[each].value for each in ("B3", "D3")] == ["=ROUND(B4*10.5,0)", None]

    page.click(named("add-case"))
    page.click("#rewrite")
    page.type("inputs/shaft_diameter/values/1", "28")
    assert STRESS[28] in page.results() and "Checks of the case “Case 2”" in page.results()
    page.choose("#case", "1")
    assert FAILS in page.results() and STRESS[40] in page.results()
    page.click(named("remove-case"))
    assert STRESS[28] in page.results() and page.value("bending_moment") == "420"


def test_an_own_material_is_added_and_named(page):
    page.open_example("gear-shaft.xlsx")
    page.click("#more-tables summary")
    page.click(named("tables/@materials"))
    headings = ["Material", "shaft_elastic_modulus", "steel_group", "ultimate_strength"]
    page.paste(
        "tables/@materials/rows/0/name",
        [[*headings, "yield_strength"], ["Ours", 210000, "carbon", 700, 245]],
    )
    page.type("material", "Ours")
    assert "0.9972 < 1.5" in page.results()  # half the yield strength of C45, and half of 1.99436


def test_removing_a_row_takes_its_own_input_along(page):
    page.open_example("gear-shaft.xlsx")
    for row, radius in ((2, "3"), (3, "0.5")):
        page.type("add-input", f"section_radius[{row}]")
        page.type(f"section_radius[{row}]", radius)
    assert "takes the place of its cell" in page.find("[data-row='tables/sections/rows/2']").text
    page.act_on_row("sections", 1, "remove")
    assert page.value("section_radius[2]") == "0.5"
    (case,) = calculate(page.download("#download-workbook", "gear-shaft.xlsx")).to_dict()["cases"]
    assert [each["value"] for each in case["columns"]["section_radius"]] == [None, 0.5, None, 1.5]


def test_the_open_work_is_compared_with_its_file_and_its_report_verified(page, tmp_path):
    page.upload(EXAMPLE)
    page.type("shaft_diameter", "40")
    page.results()
    page.choose("#length", "summary")
    report = page.download("#formats [value=html]", "shaft-bearing.html")
    page.click("nav [href='#compare']")
    page.all("#old-file")[0].send_keys(str(EXAMPLE))
    page.click("#new-open")
    page.find("#comparison h3")
    assert re.search(r"Shaft diameter 36.mm → 40.mm", page.find("#comparison").text)
    page.upload(report, "report")
    assert page.find("#verification .is-pass").text.startswith("Verified.")
    altered = tmp_path / "altered.html"
    altered.write_bytes(report.read_bytes().replace(b">66.85<", b">56.85<", 1))
    page.upload(altered, "report")
    assert page.find("#verification .is-fail").text.startswith("NOT VERIFIED")
    (path := tmp_path / "letter.pdf").write_text("Dear colleague")
    page.upload(path, "report")
    assert page.find("#verification .is-refused").text == "The file was not verified."


def test_a_bad_value_is_told_at_its_field_and_stays_text(page):
    page.open_example(EXAMPLE.name)
    markup = "<img src=x id=made>"
    page.type("shaft_diameter", markup)
    assert markup in page.results() and "MPa" not in page.results()
    assert not page.all("#report")[0].is_displayed() and not page.all("#made")
    assert page.field("shaft_diameter").get_attribute("aria-invalid") == "true"
    assert markup in page.find("[data-row='inputs/shaft_diameter'] .wrong").text


def test_the_answer_for_an_earlier_value_is_never_shown(page):
    page.open_example(EXAMPLE.name)
    page.driver.execute_script("""
        const real = fetch, outcome = document.getElementById("outcome");
        window.fetch = async (address, options) => {
          const answer = await real(address, options);
          if (address.includes("check") && !window.release) {
            await new Promise((resolve) => (window.release = resolve));
          }
          return answer;
        };
        window.shown = "";
        new MutationObserver(() => (shown += outcome.innerText))
          .observe(outcome, { childList: true });
    """)
    page.type("shaft_diameter", "28")
    page.until(lambda: page.driver.execute_script("return Boolean(window.release)"))
    assert page.find("#verdict").get_attribute("aria-busy") == "true"
    page.type("shaft_diameter", "40")
    page.driver.execute_script("release()")
    assert STRESS[40] in page.results()
    shown = page.driver.execute_script("return shown")
    assert "66.85" in shown and "fails" not in shown


def test_a_dropped_batch_is_given_methods_and_its_cases_are_edited(page, tmp_path):
    rows = "".join(f"420,{40 - (case == 7) * 4},250,1.5\n" for case in range(300))
    heading = "bending_moment [N*m],shaft_diameter [mm],endurance_limit [MPa],safety_factor\n"
    (path := tmp_path / "batch.csv").write_text(f"Methods,\n\n{heading}{rows}")
    page.drop("h1", path)
    page.click("#workbook-methods [value=fatigue]")
    assert STRESS[36] in page.results() and page.find("#case").get_property("value") == "8"
    page.click(named("later_rows/@cases"))
    page.type(cell("@cases", 29, "shaft_diameter"), "28")
    assert STRESS[28] in page.results() and "“30”" in page.results()


def test_the_framed_report_follows_the_choices_and_the_language(page):
    page.open_example(EXAMPLE.name)
    page.type("shaft_diameter", "40")
    page.results()
    page.choose("#length", "summary")
    page.choose("#style", "gost")
    page.choose("#language", "uk")
    page.until(lambda: "Усі перевірені умови виконано." in page.results())
    assert page.field("inputs/bending_moment/unit").text.split()[0] == "Н·м"
    page.until(lambda: "Вал" in page.all("#examples")[0].get_property("textContent"))
    with page.report():
        assert "Розроб." in page.find("body").text and "66,85" in page.find("body").text
        assert page.driver.execute_script("return origin") == "null"


def test_it_works_by_keyboard_and_every_control_has_a_name(page):
    def tab_to(element):
        for _ in range(120):
            ActionChains(page.driver).send_keys(Keys.TAB).perform()
            focused = page.driver.switch_to.active_element
            assert focused.accessible_name.strip(), focused.get_attribute("outerHTML")
            if focused == element:
                return
        pytest.fail("Tab does not reach it")

    tab_to(page.find(f"#examples [value='{EXAMPLE.name}']"))
    ActionChains(page.driver).send_keys(Keys.ENTER).perform()
    page.results()
    tab_to(page.field("shaft_diameter"))
    ActionChains(page.driver).send_keys("40").perform()
    assert STRESS[40] in page.results()
    page.find("#summary:not([aria-busy]) p")
    tab_to(page.find("#formats [value=csv]"))


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_nothing_is_wider_than_a_phone_or_lacks_its_words(browser, server, tmp_path, language):
    def fits():
        widths = "const { scrollWidth, clientWidth } = document.documentElement;"
        assert browser.execute_script(f"{widths} return scrollWidth - clientWidth") == 0
        assert not re.search(r"undefined|null|false|[{}]", page.find("body").text)

    page = Page(browser, f"{server.address}?lang={language}", tmp_path, 360, 740)
    fits()
    page.open_example("gear-shaft.xlsx")
    page.find("#summary table")
    assert page.field(cell("segments", 0, "segment_length")).location["y"] < 740
    page.click("#title-block summary")
    page.click(named("inputs/roughness/more"))
    fits()
    page.upload(write_design(tmp_path / f"{'long' * 20}.csv", design=DESIGN | {"x" * 60: "1"}))
    page.find("#errors")
    fits()
    assert page.errors() == []


def test_on_a_phone_the_field_stays_in_place_and_the_verdict_in_sight(browser, server, tmp_path):
    def top(element):
        return browser.execute_script("return arguments[0].getBoundingClientRect().top", element)

    page = Page(browser, f"{server.address}?lang=en", tmp_path, 360, 740)
    page.open_example(EXAMPLE.name)
    page.type("safety_factor", "1.4")
    page.results()
    before = top(page.field("safety_factor"))
    page.type("safety_factor", "-1")
    assert "Nothing is calculated" in page.results()
    assert top(page.field("safety_factor")) == pytest.approx(before, abs=2)
    assert 0 <= top(page.find("#verdict")) < before


def test_without_pango_the_pdf_button_explains(browser, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango'\")")
    with serving(tmp_path, PYTHONPATH=str(tmp_path)) as server:
        page = Page(browser, f"{server.address}?lang=en", tmp_path)
        page.open_example(EXAMPLE.name)
        page.click("#formats [value=pdf]")
        assert "Pango library is missing" in page.find("#notice").text
