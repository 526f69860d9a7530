"""The chain from a value to its inputs, in the terminal and in the browser."""

import re
import shutil

import pytest
from audited import as_json, command, report
from small_rules import book_of, record_of
from worked_example import EXAMPLES, write_design

from triboreport import calculate
from triboreport.api.write import ReportRenderer
from triboreport.audit.explain import explain
from triboreport.audit.opening import open_report
from triboreport.common.files import File
from triboreport.report.chains import Chains
from triboreport.report.document import plain_text


def tree(data, name, case=None, row=None):
    return "\n".join(explain(open_report(File("report", as_json(data))), name, case, "en", row))


@pytest.mark.parametrize("kind", [pytest.param("pdf", marks=pytest.mark.slow), "html", "json"])
def test_a_check_is_traced_to_its_cells(kind, tmp_path):
    (tmp_path / "report").write_bytes(report(kind))
    result = command("explain", tmp_path / "report", "fatigue")
    assert result.exit_code == 0
    for said in ("σ = M/W", "= 91.69 MPa", "Source: [1]", "C3, typed as 420", "\n[1] "):
        assert said in result.output
    assert len(re.findall("Cell ", result.output)) == 4


@pytest.mark.slow
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_every_chain_ends_in_cells_defaults_or_constants(example):
    data = calculate(example).to_dict()
    chains = Chains(data, "en")
    links = {ref: chains.link(ref) for ref in chains.refs}
    assert len(links) > len(data["cases"][0]["values"])
    for ref, link in links.items():
        assert links.keys() >= set(link.uses)
        said = "\n".join(plain_text(line, "en") for line in link.lines)
        if not (link.uses or said.count("Not assessed") or ref.endswith("/verdict")):
            assert re.search(
                r"Cell \S.*![A-Z]+\d+|Default of the|Constant of the|catalogue|Empty, or not", said
            ), ref


def test_what_is_shared_is_given_once(tmp_path):
    said = tree(calculate(write_design(tmp_path / "a.csv")).to_dict(), "tribofatigue_shaft")
    assert said.count("typed as 36") == 1
    assert re.search(r"shaft_diameter: .* \(see above\)", said)


def test_a_missing_value_says_why_in_the_chosen_case(tmp_path):
    cases = {"Oiled": {}, "Dry": {"friction_coefficient": 0.2}}
    data = calculate(write_design(tmp_path / "a.csv", cases)).to_dict()
    assert tree(data, "endurance_limit_with_friction").count("Case “") == 2
    said = tree(data, "endurance_limit_with_friction", "Dry")
    assert "Oiled" not in said
    assert "Friction alone" in said


def test_a_row_reads_its_own_row_and_a_sum_reads_them_all():
    column = {"unit": "mm", "table": "parts"}
    book = book_of(
        {"size": column, "twice": column, "total": "mm", "room": "mm"},
        {"twice": "2 * size", "total": "sum(twice)", "room": "7 [mm]"},
        {"total": "total <= room"},
        tables={"parts": "Parts"},
    )
    data = record_of(book, size=[1, 2])
    assert Chains(data, "en").link("/cases/0/columns/twice/1").uses == ["/cases/0/columns/size/1"]
    said = tree(data, "total")
    assert said.startswith("total: total: holds")
    assert said.count("Given by a program") == 2
    assert said.count("Constant of the rules") == 1


def test_an_unknown_name_suggests_the_nearest_and_an_unknown_case_the_known(tmp_path):
    (tmp_path / "report").write_bytes(report("json"))
    result = command("explain", tmp_path / "report", "bending_stres")
    assert (result.exit_code, "Did you mean bending_stress" in result.output) == (2, True)
    result = command("explain", tmp_path / "report", "fatigue", "--case", "Other")
    assert (result.exit_code, "Its cases: Value" in result.output) == (2, True)


def test_the_language_is_the_one_asked_for(tmp_path):
    (tmp_path / "report").write_bytes(report("json"))
    said = command("explain", tmp_path / "report", "bending_stress", "--lang", "uk").output
    assert "91,69 МПа" in said
    assert "Комірка" in said


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("chromedriver"), reason="there is no chromedriver")
def test_a_click_or_enter_shows_the_chain_on_a_phone(tmp_path):
    from selenium import webdriver
    from selenium.webdriver.common.keys import Keys

    cases = {"<img src=x>": {}, "B": {"shaft_diameter": 40}}
    renderer = ReportRenderer(calculate(write_design(tmp_path / "a.csv", cases), "fatigue"), "ru")
    (tmp_path / "a.html").write_bytes(renderer.render("html"))
    options = webdriver.ChromeOptions()
    options.add_argument("--headless=new")
    options.add_argument("--no-sandbox")
    options.add_experimental_option(
        "mobileEmulation", {"deviceMetrics": {"width": 360, "height": 700}}
    )
    with webdriver.Chrome(
        options, webdriver.ChromeService(shutil.which("chromedriver"))
    ) as browser:
        browser.get((tmp_path / "a.html").as_uri())
        dialog = browser.find_element("id", "chain")
        value = browser.find_element(
            "css selector", "[data-ref^='/cases/1/values/bending_stress/'][role]"
        )
        value.click()
        assert "Ячейка" in dialog.text
        assert "введено 40" in dialog.text
        assert "введено 36" not in dialog.text
        assert dialog.get_property("scrollWidth") <= dialog.get_property("clientWidth")
        browser.switch_to.active_element.send_keys(Keys.ESCAPE)
        assert not dialog.is_displayed()
        assert browser.switch_to.active_element == value
        browser.find_element("css selector", "[data-ref='/verdict']").send_keys(Keys.ENTER)
        assert "Вариант «<img src=x>»" in dialog.text
        assert browser.get_log("browser") == []
