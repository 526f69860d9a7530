"""The page in a browser, used as a person uses it."""

import base64
import re
from itertools import pairwise

import openpyxl
import pytest
import xlsxwriter
from page_driver import Page, chromium, needs_browser
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.expected_conditions import alert_is_present
from served_page import serving
from worked_example import DESIGN, EXAMPLE, write_design

pytestmark = needs_browser

HOLDS, FAILS = "All assessed checks hold.", "At least one check fails."
# 420 N·m over πd³/32, by diameter in mm.
STRESS = {28: "194.9 MPa", 36: "91.69 MPa", 40: "66.85 MPa"}


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as driver:
        yield driver


@pytest.fixture
def page(browser, server, tmp_path):
    opened = Page(browser, f"{server.address}?lang=en", tmp_path)
    yield opened
    assert opened.errors() == []


def value_cells(sheet):
    """By the name in the cell to their left."""
    return {left.value: cell for row in sheet.iter_rows() for left, cell in pairwise(row)}


def test_from_a_blank_form_to_a_verified_report(page, tmp_path):
    page.find("#download-form").click()
    assert "Tick at least one" in page.find("#notice").text
    page.find("#close-notice").click()
    page.find("#form-methods [value=fatigue]").click()
    form = openpyxl.load_workbook(page.download("#download-form", "fatigue.xlsx"))
    cells = value_cells(form.active)
    typed = {"bending_moment": 420, "shaft_diameter": "thirty", "endurance_limit": 250}
    for name, value in typed.items():
        cells[name].value = value
    (tmp_path / "own").mkdir()
    form.save(path := tmp_path / "own" / "вал № 1.xlsx")

    page.upload(path)
    assert "Problems to correct: 2" in page.results()
    wrong = [f"Inputs!{cells[name].coordinate}" for name in ("shaft_diameter", "safety_factor")]
    assert [each.text for each in page.all("#outcome .cell")] == wrong

    cells["shaft_diameter"].value, cells["safety_factor"].value = 36, 1.5
    form.save(path)
    page.upload(path)
    page.until(lambda: HOLDS in page.results())
    assert STRESS[36] in page.results()

    page.type("Shaft diameter", "28")
    assert FAILS in page.results() and STRESS[28] in page.results()
    assert len(page.all("#outcome .bar.over")) == 1

    changed = openpyxl.load_workbook(page.download("#download-workbook", "вал № 1.xlsx"))
    assert value_cells(changed.active)["shaft_diameter"].value == 28
    report = page.download("#formats [value=pdf]", "вал № 1.pdf")
    page.upload(report, "report")
    assert page.find("#verification .is-pass").text.startswith("Verified.")


def test_an_altered_report_and_a_file_that_is_none_are_not_verified(page, server, tmp_path):
    report = server.post("report/html", EXAMPLE.name, EXAMPLE.read_bytes(), length="summary").data
    (path := tmp_path / "altered.html").write_bytes(report.replace(b">91.69<", b">81.69<", 1))
    page.upload(path, "report")
    assert page.find("#verification .is-fail").text.startswith("NOT VERIFIED")
    assert "81.69" in page.find("#verification .problems").text
    (path := tmp_path / "letter.pdf").write_text("Dear colleague")
    page.upload(path, "report")
    assert page.find("#verification .is-refused").text == "The file was not verified."


def test_a_bad_value_is_told_at_its_field_and_takes_the_verdict_away(page):
    page.find(f"#examples [value='{EXAMPLE.name}']").click()
    assert HOLDS in page.results()
    page.type("Shaft diameter", "-5")
    assert HOLDS not in page.results() and "MPa" not in page.results()
    assert not page.all("#report")[0].is_displayed()
    field = page.field("Shaft diameter")
    assert field.get_attribute("aria-invalid") == "true"
    assert "above 0" in page.find("#" + field.get_attribute("aria-describedby").split()[-1]).text
    page.find("#undo").click()
    assert STRESS[36] in page.results()
    assert page.field("Shaft diameter").get_attribute("value") == "36"


def test_changes_that_were_not_downloaded_are_not_dropped_unasked(page):
    page.upload(EXAMPLE)
    page.type("Shaft diameter", "40")
    page.find("nav a").click()
    page.find("#examples button").click()
    question = page.until(lambda: alert_is_present()(page.driver))
    assert "have not been downloaded" in question.text
    question.dismiss()
    page.find("#workbook-link").click()
    assert STRESS[40] in page.results()


def test_the_answer_for_an_earlier_value_is_never_shown(page):
    page.upload(EXAMPLE)
    page.field("Shaft diameter")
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
    page.type("Shaft diameter", "28")
    page.until(lambda: page.driver.execute_script("return Boolean(window.release)"))
    assert page.find("#verdict").get_attribute("aria-busy") == "true"
    page.type("Shaft diameter", "40")
    page.driver.execute_script("release()")
    assert STRESS[40] in page.results()
    shown = page.driver.execute_script("return shown")
    assert "66.85" in shown and "fails" not in shown


def test_a_change_to_one_case_leaves_the_case_that_it_inherits_from(page, tmp_path):
    cases = {"Thick": {}, "Twin": {"shaft_diameter": "", "safety_factor": "1.6"}}
    page.upload(write_design(tmp_path / "cases.csv", cases, methods=["fatigue"]))
    assert "Checks of the case “Twin”" in page.results()
    assert page.field("Shaft diameter").get_attribute("placeholder") == "36"
    page.type("Shaft diameter", "28")
    assert STRESS[28] in page.results()
    page.choose("#case", "1")
    assert FAILS in page.results() and STRESS[36] in page.results()
    assert page.field("Shaft diameter").get_attribute("value") == "36"


def test_a_field_follows_the_formula_in_its_cell(page, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "linked.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_column("A1", ["Name", "Methods", *list(DESIGN)[:4]])
        sheet.write_column("B1", ["Value", "fatigue", None, 36, 250, 1.5])
        sheet.write_column("C1", ["Unit", None, "N*m", "mm", "MPa"])
        sheet.write_formula("B3", "=B4*10.5", value=378)
    page.upload(path)
    assert page.field("Bending moment").get_attribute("value") == "378"
    page.type("Shaft diameter", "40")
    assert STRESS[40] in page.results()
    assert page.field("Bending moment").get_attribute("value") == "420"


def test_a_case_of_a_batch_is_chosen_by_number(page, tmp_path):
    rows = "".join(f"420,{40 - (case == 7) * 4},250,1.5\n" for case in range(300))
    heading = "bending_moment [N*m],shaft_diameter [mm],endurance_limit [MPa],safety_factor\n"
    (path := tmp_path / "batch.csv").write_text(f"Methods,fatigue\n\n{heading}{rows}")
    page.upload(path)
    assert STRESS[36] in page.results()
    assert page.find("#case").get_attribute("value") == "8"
    page.find("#case").send_keys(Keys.CONTROL, "a", Keys.NULL, "299", Keys.ENTER)
    page.type("Shaft diameter", "28")
    assert STRESS[28] in page.results() and "“299”" in page.results()


def test_methods_are_chosen_on_the_page_for_a_dropped_workbook_that_names_none(page, tmp_path):
    content = write_design(tmp_path / "bare.csv", methods=[]).read_bytes()
    page.driver.execute_script(
        """const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([atob(arguments[0])], "bare.csv"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));""",
        base64.b64encode(content).decode(),
    )
    assert "Tick at least one" in page.results()
    page.find("#workbook-methods [value=fatigue]").click()
    assert HOLDS in page.results() and STRESS[36] in page.results()


def test_the_framed_report_follows_the_choices_and_explains_its_values(page):
    page.upload(EXAMPLE)
    page.type("Shaft diameter", "40")
    page.results()
    page.choose("#length", "summary")
    page.choose("#style", "gost")
    page.choose("#language", "uk")
    page.until(lambda: "Усі перевірені умови виконано." in page.results())
    with page.report():
        assert "Розроб." in page.find("body").text and not page.all("nav")
        assert page.driver.execute_script("return origin") == "null"
        loaded = "document.fonts.load('1em Report').then((faces) => arguments[0](faces.length))"
        assert page.driver.execute_async_script(loaded) == 1
        next(each for each in page.all(".explained") if each.text == "66,85").click()
        assert "420" in page.find("#chain").text
        page.find("#chain button").click()
        page.until(lambda: not page.all("#chain")[0].is_displayed())
    assert page.field("Діаметр вала").get_attribute("value") == "40"


def test_the_framed_report_has_its_figures_and_links(page):
    page.upload(EXAMPLE)
    page.results()
    with page.report():
        assert page.find("figure img").get_property("naturalWidth") > 0
        page.find("nav a[href='#section-3']").click()
        assert page.find(":target").text.endswith("Input data")


def test_a_users_markup_stays_text(page, tmp_path):
    markup = "<img src=x id=made>"
    page.upload(write_design(tmp_path / "cases.csv", {markup: {}, "Other": {}}))
    assert markup in page.results()
    page.type("Shaft diameter", markup)
    assert markup in page.results()
    assert page.all("#made") == []


def test_it_works_by_keyboard_and_every_control_has_a_name(page):
    def tab_to(element):
        for _ in range(80):
            ActionChains(page.driver).send_keys(Keys.TAB).perform()
            focused = page.driver.switch_to.active_element
            assert focused.accessible_name.strip(), focused.get_attribute("outerHTML")
            if focused == element:
                return
        pytest.fail("Tab does not reach it")

    tab_to(page.find(f"#examples [value='{EXAMPLE.name}']"))
    ActionChains(page.driver).send_keys(Keys.ENTER).perform()
    tab_to(page.field("Shaft diameter"))
    ActionChains(page.driver).send_keys("40").perform()
    assert STRESS[40] in page.results()
    tab_to(page.find("#formats [value=csv]"))
    ActionChains(page.driver).send_keys(Keys.SPACE).perform()
    page.until((page.downloads / "shaft-bearing.results.csv").exists)


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_nothing_is_wider_than_a_phone_or_lacks_its_words(browser, server, tmp_path, language):
    def fits():
        widths = "const { scrollWidth, clientWidth } = document.documentElement;"
        assert browser.execute_script(f"{widths} return scrollWidth - clientWidth") == 0
        assert not re.search(r"undefined|null|[{}]", page.find("body").text)

    page = Page(browser, f"{server.address}?lang={language}", tmp_path, 360, 740)
    fits()
    page.upload(EXAMPLE.with_name("load-cases.xlsx"))
    page.find("#fields input")
    fits()
    page.upload(write_design(tmp_path / f"{'long' * 20}.csv", design=DESIGN | {"x" * 60: "1"}))
    page.find("#outcome .problems")
    fits()
    assert page.errors() == []


def test_on_a_phone_the_field_stays_in_place_and_the_verdict_in_sight(browser, server, tmp_path):
    def top(element):
        return browser.execute_script("return arguments[0].getBoundingClientRect().top", element)

    page = Page(browser, f"{server.address}?lang=en", tmp_path, 360, 740)
    page.upload(EXAMPLE)
    page.type("Shaft diameter", "40")
    page.results()
    before = top(page.field("Shaft diameter"))
    page.type("Shaft diameter", "-1")
    assert "Nothing is calculated" in page.results()
    assert top(page.field("Shaft diameter")) == pytest.approx(before, abs=2)
    assert 0 <= top(page.find("#verdict")) < before


def test_without_pango_the_pdf_button_explains_and_without_a_server_the_page_does(
    browser, tmp_path
):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango'\")")
    with serving(tmp_path, PYTHONPATH=str(tmp_path)) as server:
        page = Page(browser, f"{server.address}?lang=en", tmp_path)
        page.upload(EXAMPLE)
        page.find("#formats [value=pdf]").click()
        assert "Pango library is missing" in page.find("#notice").text
        page.find("#close-notice").click()
        page.download("#formats [value=docx]", "shaft-bearing.docx")
    page.type("Shaft diameter", "28")
    assert "does not answer" in page.results() and HOLDS not in page.results()
