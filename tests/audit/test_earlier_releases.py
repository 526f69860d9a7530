"""A record of an earlier release: its results are held to today's, and its printing is not."""

import hashlib
import json
import re

import pytest
from audited import (
    OLD_REPORTS,
    as_json,
    codes,
    command,
    faults,
    last_line,
    notes,
    old_record,
    put,
    replaced,
    verified,
)

from triboreport.audit import rules_check
from triboreport.audit.opening import open_report
from triboreport.common.files import File
from triboreport.rulebook.load import build, shipped_files

STRESS = ("cases", 0, "values", "bending_stress")
CHECK = ("cases", 0, "checks", "fatigue")
AT_GEAR = ("cases", 0, "rows", "hubs", 0)


def altered(sample, path, value):
    data = old_record(sample, "0.2.0" if sample == "own-rules" else "0.1.0")
    put(data, path, value)
    return as_json(data)


@pytest.mark.parametrize(
    ("sample", "path", "value"),
    [
        ("fatigue", ("verdict",), "fail"),
        ("fatigue", ("verdict",), "unchecked"),
        ("fatigue", ("title", "title"), "Another shaft"),
        ("fatigue", ("cases", 0, "name"), "Overload"),
        ("fatigue", ("cases", 0, "verdict"), "fail"),
        ("fatigue", (*STRESS, "value"), 91.7),
        ("fatigue", (*STRESS, "unit"), "GPa"),
        ("fatigue", (*CHECK, "holds"), False),
        ("fatigue", (*CHECK, "utilisation"), 0.45),
        ("scatter", ("cases", 0, "checks", "strength", "failure_probability", "value"), 1e-9),
        ("solved", ("studies", "solve", "cases", 0, "limit", "value"), 21.7),
        ("solved", ("studies",), ...),
        ("own-rules", (*AT_GEAR, "values", "key_pressure", "value"), 5.0),
        ("own-rules", (*AT_GEAR, "checks", "key_pressure", "holds"), False),
        ("own-rules", ("cases", 0, "columns", "hub_torque", 1, "value"), 14.0),
    ],
    ids=str,
)
def test_a_result_that_does_not_follow_is_a_fault(sample, path, value):
    assert f"{path[-1]}: the record has" in faults(altered(sample, path, value))


@pytest.mark.parametrize(
    ("path", "value", "code"),
    [
        ((*STRESS, "shown"), "61.99", "printing"),
        (("unused", 0, "text", "en"), "Words of old.", "warnings"),
        (("unused",), [], "warnings"),
        (("cases", 0, "checks", "spare"), {"holds": True, "utilisation": 0.1}, "results"),
        ((*CHECK, "utilisation"), None, "results"),
    ],
    ids=str,
)
def test_what_today_s_program_makes_differently_is_unconfirmed(path, value, code):
    state, unconfirmed = codes(altered("fatigue", path, value))
    assert (state, code in unconfirmed) == ("verified_in_part", True)


def test_a_printed_number_that_differs_is_named():
    told = notes(altered("fatigue", (*STRESS, "shown"), "61.99"))
    assert "bending_stress › shown: the record has “61.99”, and today's program gives" in told


@pytest.mark.slow
def test_a_failing_check_cannot_be_left_out():
    path = OLD_REPORTS.parent.parent / "0.2.0" / "reports" / "failing" / "shaft-bearing.html"
    data = verified(path.read_bytes()).report.whole_record()
    put(data, CHECK, ...)
    assert "checks › fatigue: the record has nothing" in faults(as_json(data))


def test_a_misread_input_is_not_verified_with_that_cause():
    content = altered("fatigue", ("cases", 0, "values", "bending_moment", "value"), 0.42)
    assert re.match("NOT VERIFIED.*release 0.1.0 misread", last_line(content))
    assert "--extract" not in last_line(content)


def test_a_workbook_that_is_refused_today_is_not_verified_with_that_cause():
    data = old_record("own-rules", "0.2.0")
    stored = data["files"]["workbook"]
    content = bytes.fromhex(data["contents"][stored["sha256"]]) + b"Total,340,65,90\n"
    stored["sha256"] = hashlib.sha256(content).hexdigest()
    data["contents"][stored["sha256"]] = content.hex()
    assert re.match("NOT VERIFIED.*release 0.2.0 misread", last_line(as_json(data)))


@pytest.mark.slow
def test_steps_and_tables_that_only_today_s_rules_have_are_no_change_of_results():
    path = OLD_REPORTS.parent.parent / "0.2.0" / "reports" / "whole-shaft" / "gear-shaft.pdf"
    record = open_report(File("report", path.read_bytes())).whole_record()
    assert not re.search("added|removed|not there|rows:", notes(as_json(record)))


def test_the_results_that_corrected_rules_would_change_are_named(monkeypatch):
    formula = b"bending_moment / section_modulus"
    files = []
    for file in shipped_files():
        is_home = formula in file.content
        content = replaced(file.content, formula, b"2 * " + formula) if is_home else file.content
        files.append(File(file.name, content))
    monkeypatch.setattr(rules_check, "load_rules", lambda: build(files))
    result = verified(as_json(old_record("fatigue")))
    told = "\n".join(note.text("en") for note in result.notes)
    assert "fatigue: holds → fails" in told
    assert "bending_stress: 91.6942 MPa → 183.388 MPa (+100 %)" in told
    assert "not there" not in told
    said = result.conclusion.text("en")
    assert re.search(r"would CHANGE some results \(\d+\), and conclude: At least one", said)
    assert "The confirmed verdict: All assessed checks hold." in said


@pytest.mark.parametrize("kind", [pytest.param("pdf", marks=pytest.mark.slow), "html"])
def test_the_copy_made_afresh_is_true_and_verifies_wholly(kind, tmp_path):
    result = command(
        "verify", OLD_REPORTS / "fatigue" / f"shaft-bearing.{kind}", "--extract", tmp_path
    )
    assert result.output.endswith("run verify with --extract DIR.\n")
    copy = verified((tmp_path / f"afresh.{kind}").read_bytes())
    assert re.match(r"Verified\. .*the EARLIER release 0\.1\.0", copy.conclusion.text("en"))
    stored = json.loads((tmp_path / "record.json").read_bytes())["cases"][0]["values"]
    stress = copy.record["cases"][0]["values"]["bending_stress"]["value"]
    assert stress == pytest.approx(stored["bending_stress"]["value"])


def test_no_copy_is_made_of_a_calculation_that_is_not_confirmed(tmp_path):
    (tmp_path / "a.json").write_bytes(altered("fatigue", ("verdict",), "fail"))
    assert command("verify", tmp_path / "a.json", "--extract", tmp_path / "out").exit_code == 1
    assert [path.name for path in tmp_path.glob("out/*.json")] != []
    assert list(tmp_path.glob("out/afresh.*")) == []
