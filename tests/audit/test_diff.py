"""Two revisions compared."""

import re

import pytest
from audited import command, report
from worked_example import DESIGN, write_design


def sections(result):
    return [line for line in result.output.splitlines() if not line.startswith(" ")]


@pytest.mark.parametrize("kind", [pytest.param("pdf", marks=pytest.mark.slow), "html", "json"])
def test_a_report_and_its_workbook_do_not_differ(kind, tmp_path):
    (tmp_path / "report").write_bytes(report(kind))
    other_units = DESIGN | {"bending_moment": "0.42 kN*m"}
    workbook = write_design(tmp_path / "a.csv", methods=[], design=other_units)
    result = command("diff", tmp_path / "report", workbook)
    assert (result.exit_code, result.output[:13]) == (0, "No difference")


def test_flipped_verdicts_come_first_then_inputs_then_results(tmp_path):
    (tmp_path / "old.html").write_bytes(report("html"))
    (tmp_path / "new.json").write_bytes(report("json", diameter=25))
    result = command("diff", tmp_path / "old.html", tmp_path / "new.json")
    assert result.exit_code == 1
    assert sections(result) == ["Flipped verdicts", "Changed inputs", "Results that moved"]
    assert "fatigue: holds → fails" in result.output
    assert re.search(r"shaft_diameter: 36 mm \[.*C4\] → 25 mm \[.*C4\] \(−30.6 %\)", result.output)
    assert "bending_stress: 91.6942 MPa → 273.797 MPa (+199 %)" in result.output  # (36/25)³ = 2.986
    assert "allowable_stress_fatigue" not in result.output


def test_cases_are_matched_by_name(tmp_path):
    old = write_design(tmp_path / "a.csv", {"A": {}, "B": {}, "C": {}})
    new = write_design(tmp_path / "b.csv", {"C": {"friction_coefficient": 0.2}, "A": {}, "D": {}})
    said = command("diff", old, new).output
    assert "  D: added\n  B: removed\n" in said
    assert "tribofatigue_shaft (C): holds → fails" in said
    assert "endurance_limit_with_friction (C): 190.941 MPa → none" in said
    assert "(A)" not in said


def test_renamed_cases_are_matched_by_their_order(tmp_path):
    new = write_design(tmp_path / "b.csv", {"Thick": {"shaft_diameter": 40}, "Other": {}})
    said = command("diff", write_design(tmp_path / "a.csv"), new).output
    assert "  Value → Thick\n  Other: added\n" in said
    assert "shaft_diameter (Thick): 36 mm" in said


@pytest.mark.slow
def test_a_changed_step_is_named(tmp_path):
    (tmp_path / "report").write_bytes(report("json"))
    (tmp_path / "ours.yaml").write_text(
        "steps:\n  allowable_stress_fatigue:\n    replaces: true\n    source: derived\n"
        "    formula: 0.9 * endurance_limit / safety_factor\n"
    )
    workbook = write_design(tmp_path / "a.csv")
    result = command(
        "diff", tmp_path / "report", workbook, "--rules", tmp_path, "--method", "fatigue"
    )
    assert sections(result) == ["Changed rules", "Results that moved"]
    assert (
        "endurance_limit / safety_factor → 0.9 * endurance_limit / safety_factor" in result.output
    )
    assert "ours.yaml: added" in result.output
    assert "allowable_stress_fatigue: 166.667 MPa → 150 MPa (−10 %)" in result.output


def test_a_small_change_is_printed_with_the_digits_that_show_it(tmp_path):
    old = write_design(tmp_path / "a.csv", title={"Revision": "A"})
    new = write_design(
        tmp_path / "b.csv", {"Value": {"shaft_diameter": 36.000001}}, {"Revision": "B"}
    )
    said = command("diff", old, new, "--lang", "ru").output
    assert "→ 36,000001 мм" in said
    assert "revision: A → B" in said


def test_every_case_of_a_large_batch_is_compared(tmp_path):
    def batch(name, moments):
        head = "bending_moment [N*m],shaft_diameter [mm],endurance_limit [MPa],safety_factor\n"
        (tmp_path / name).write_text(head + "".join(f"{m},36,250,1.5\n" for m in moments))
        return tmp_path / name

    moments = [2000] + [420] * 299  # the worst case, which alone is recorded, stays as it is
    command(
        "run", batch("a.csv", moments), "--method", "fatigue", "--format", "json", "-o", tmp_path
    )
    moments[100] = 840
    said = command("diff", tmp_path / "a.json", batch("b.csv", moments)).output
    assert re.search("fatigue: differs in 1 of 300 cases; first in “.*”, holds → fails", said)
    assert re.search(r"bending_moment: differs in 1 of 300 .* 420 N·m → 840 N·m \(\+100 %\)", said)


def test_a_bad_workbook_is_named(tmp_path):
    bad = write_design(tmp_path / "bad.csv", design=DESIGN | {"shaft_diameter": "36 MPa"})
    result = command("diff", write_design(tmp_path / "good.csv"), bad)
    assert (result.exit_code, result.output[:7]) == (2, "bad.csv")
