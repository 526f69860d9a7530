"""The record against the files that it carries."""

import hashlib
import json
import re

import numpy as np
import pytest
from audited import (
    as_json,
    command,
    faults,
    last_line,
    notes,
    old_record,
    put,
    record,
    replaced,
    report,
    with_file,
    with_record,
)
from worked_example import DESIGN, EXAMPLES, METHODS, triboreport, write_design

from triboreport import calculate
from triboreport.api.calculate import make_options, run_job
from triboreport.common.files import File
from triboreport.common.resources import VERSION
from triboreport.record import digits
from triboreport.record.fingerprint import fingerprint
from triboreport.rulebook.load import build, shipped_files
from triboreport.workbook import open_workbook

FORMATS = [pytest.param("pdf", marks=pytest.mark.slow), "html", "json"]
STRESS = ("cases", 0, "values", "bending_stress")
CHECK = ("cases", 0, "checks", "fatigue")


def halved_stress(rules):
    formula = b"bending_moment / section_modulus"
    return replaced(rules, formula, b"0.5 * " + formula)


def home_of_the_stress():
    return next(f for f in shipped_files() if b"bending_moment / section_modulus" in f.content)


@pytest.mark.slow
@pytest.mark.parametrize("kind", FORMATS)
def test_an_untouched_report_verifies_alone_in_an_empty_folder(kind, tmp_path):
    (tmp_path / f"report.{kind}").write_bytes(report(kind))
    result = triboreport("verify", f"report.{kind}", cwd=tmp_path)
    assert (result.returncode, result.stderr) == (0, "")
    assert "rules are the shipped ones" in result.stdout
    assert [path.name for path in tmp_path.iterdir()] == [f"report.{kind}"]


def test_a_true_report_of_a_failing_design_verifies():
    assert "At least one check fails" in notes(report("json", diameter=25))


@pytest.mark.slow
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_verifies(example):
    assert "give the record's inputs" in notes(as_json(calculate(example).to_dict()))


@pytest.mark.parametrize("kind", FORMATS)
def test_an_altered_input_is_named(kind):
    found = faults(with_file(kind, "design.csv", lambda book: replaced(book, b"420", b"500")))
    assert "design.csv: This embedded file was altered" in found
    assert re.search("bending_moment › value: the record has 420, .* give 500", found)


@pytest.mark.parametrize("kind", FORMATS)
def test_an_altered_rule_is_named(kind):
    name = home_of_the_stress().name
    found = faults(with_file(kind, name, halved_stress))
    assert f"{name}: This embedded file was altered" in found
    assert re.search(r"steps › bending_stress.* formula: .*0\.5 \* bending_moment", found)


@pytest.mark.parametrize("kind", FORMATS)
def test_an_altered_value_is_named(kind, tmp_path):
    path = tmp_path / "report"
    path.write_bytes(with_record(kind, lambda data: put(data, (*STRESS, "value"), 81.7)))
    result = command("verify", path)
    assert result.exit_code == 1
    assert "bending_stress › value: the record has 81.7" in result.output
    assert "NOT VERIFIED" in result.output


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("verdict",), "fail"),
        (("title", "approved_by"), "Somebody"),
        (("cases", 0, "verdict"), "fail"),
        (("cases", 0, "values", "bending_moment", "cell"), "design!Z9"),
        (("cases", 0, "values", "section_modulus"), ...),
        ((*STRESS, "value"), 91.6943),
        ((*STRESS, "unit"), "GPa"),
        ((*STRESS, "shown"), "91.59"),
        ((*STRESS, "shown"), "90"),
        ((*STRESS, "shown_base"), "19.69"),
        ((*STRESS, "line", "result"), "91.59"),
        ((*STRESS, "line", "arithmetic"), "210000 / 2290.2"),
        ((*CHECK, "holds"), False),
        ((*CHECK, "utilisation"), 0.45),
        ((*CHECK, "utilisation_shown"), "0.450"),
        ((*CHECK, "sides", 1), "266.7"),
        (CHECK, ...),
        (("checks", "fatigue", "require"), "bending_stress >= allowable_stress_fatigue"),
        (("checks", "fatigue", "source"), []),
        (("quantities", "bending_stress", "label", "en"), "Shear stress"),
    ],
    ids=str,
)
def test_a_forgery_with_a_fresh_fingerprint_is_named(path, value):
    data = record()
    put(data, path, value)
    assert f"{path[-1]}: the record has" in faults(as_json(data))


def test_a_rule_altered_together_with_its_hash_no_longer_gives_the_record():
    data, home = record(), home_of_the_stress()
    (stored,) = (each for each in data["files"]["rules"] if each["name"] == home.name)
    content = halved_stress(home.content)
    stored["sha256"] = hashlib.sha256(content).hexdigest()
    data["contents"][stored["sha256"]] = content.hex()
    assert "bending_stress › value" in faults(as_json(data))


def test_a_missing_file_is_named():
    data = record()
    del data["contents"][data["files"]["workbook"]["sha256"]]
    assert "design.csv: The record names this file, but" in faults(as_json(data))


def test_a_record_cannot_shed_its_workbook():
    data = record()
    data["files"]["workbook"] = None
    assert "cannot be made again" in faults(as_json(data))


def test_a_removed_warning_fails_under_the_same_version():
    data = record()
    data["unused"].pop()
    assert "unused: the record has" in faults(as_json(data))


def test_the_last_bits_of_another_machine_do_not_matter():
    data = record()
    put(data, (*STRESS, "value"), 420e3 / (np.pi * 36**3 / 32) * (1 + 1e-14))
    assert faults(as_json(data)) == ""


@pytest.mark.slow
def test_own_rules_are_named_and_held_against_the_shipped_ones(tmp_path):
    (tmp_path / "fatigue.yaml").write_text(
        "steps:\n  allowable_stress_fatigue:\n    replaces: true\n    source: derived\n"
        "    formula: 0.9 * endurance_limit / safety_factor\n"
    )
    data = calculate(write_design(tmp_path / "a.csv"), "fatigue", tmp_path).to_dict()
    told = notes(as_json(data))
    said = last_line(as_json(data))
    assert "OWN rules were used: fatigue.yaml" in said
    assert "REPLACE the shipped steps for allowable_stress_fatigue" in said
    assert "allowable_stress_fatigue: 150 MPa → 166.667 MPa" in told


def test_a_solved_and_swept_report_verifies_and_its_studies_are_held(tmp_path, book):
    options = make_options(METHODS, {"bending_moment": "0.5 kN*m"})
    options["studies"] = {"solve": {"name": "shaft_diameter"}, "sweeps": ["interaction=0.8:1.4:4"]}
    data = json.loads(
        as_json(run_job(open_workbook(write_design(tmp_path / "a.csv")), book, options).to_dict())
    )
    assert faults(as_json(data)) == ""
    data["studies"]["solve"]["cases"][0]["limit"]["shown"] = "30.00"
    assert "limit › shown" in faults(as_json(data))


@pytest.mark.slow
def test_other_samples_may_move_a_failure_probability_but_only_so_far(tmp_path):
    (workbook := tmp_path / "a.csv").write_text(
        "Name,Value,Unit,Law,Variation\nbending_moment,420,N*m,normal,0.3\n"
        "shaft_diameter,36,mm\nendurance_limit,250,MPa\nsafety_factor,1.5\n"
    )
    data = json.loads(as_json(calculate(workbook, "fatigue").to_dict()))
    figure = data["cases"][0]["checks"]["fatigue"]["failure_probability"]
    for value, fault in ((figure["high"], ""), (figure["low"] / 10, "probability › value")):
        figure |= {"value": value, "shown": digits.shown(value)}
        assert fault in faults(as_json(data)) if fault else not faults(as_json(data))


@pytest.mark.parametrize("count", [1, 3, 30, 300])
def test_a_record_from_python_is_recomputed_from_its_own_values(count):
    source = DESIGN | {"shaft_diameter": (np.linspace(1, 1.6, count), "in")}
    data = json.loads(as_json(calculate(source, METHODS).to_dict()))
    told = notes(as_json(data))
    assert "came from a program" in told
    assert ("CANNOT be recomputed" in last_line(as_json(data))) == (count == 300)
    put(data, (*STRESS, "value"), 1.0)
    assert "bending_stress › value" in faults(as_json(data))


@pytest.mark.parametrize(
    ("change", "status", "said"),
    [
        (lambda book: book, 0, "the very workbook"),
        (lambda book: replaced(book, b"N*m,420", b"kN*m,0.42"), 0, "gives the same inputs"),
        (lambda book: replaced(book, b"420", b"430"), 1, "bending_moment: 420 N·m"),
        (lambda book: b"Name,Value\n", 1, "not the workbook"),
    ],
)
def test_a_workbook_on_disk_is_compared(tmp_path, change, status, said):
    (tmp_path / "report.json").write_bytes(report("json"))
    workbook = write_design(tmp_path / "other.csv")
    workbook.write_bytes(change(workbook.read_bytes()))
    result = command("verify", tmp_path / "report.json", "--workbook", workbook)
    assert (result.exit_code, said in result.output) == (status, True)


def test_a_steel_that_a_program_chose_from_the_catalogue_is_chosen_again():
    given = {"bending_moment": "420 N*m", "shaft_diameter": "36 mm", "safety_factor": 1.5}
    data = json.loads(as_json(calculate(given | {"material": "C45"}, "fatigue").to_dict()))
    assert faults(as_json(data)) == ""
    put(data, ("cases", 0, "values", "endurance_limit", "value"), 999.0)
    assert "endurance_limit › value: the record has 999" in faults(as_json(data))


def test_the_last_line_says_what_was_confirmed():
    fingerprint = record()["fingerprint"]
    assert last_line(report("json")) == (
        f"Verified. Confirmed for the report {fingerprint} of release {VERSION}: its calculation "
        "follows from its workbook by the shipped rules. It has no digital signature, so this "
        "does not show who made it."
    )
    assert "words, numbers, units and figures" in last_line(report("html"))


def test_altered_rules_that_pose_as_shipped_ones_fail(tmp_path):
    home = home_of_the_stress()
    files = [File(f.name, halved_stress(f.content)) if f == home else f for f in shipped_files()]
    workbook = open_workbook(write_design(tmp_path / "a.csv", {"Value": {"shaft_diameter": 25}}))
    data = run_job(workbook, build(files), make_options(["fatigue"])).to_dict()
    (tmp_path / "report").write_bytes(as_json(data))
    result = command("verify", tmp_path / "report")
    assert result.exit_code == 1
    assert re.search(f"FAULT  {home.name}: .* NOT the one of release", result.output)
    assert "Today's shipped rules give other results" in result.output
    assert "fatigue: holds → fails" in result.output
    assert "bending_stress: 136.899 MPa → 273.797 MPa (+100 %)" in result.output


def test_the_rules_of_an_earlier_release_are_known_by_their_hashes():
    data = old_record("fatigue")
    assert "the shipped ones of release 0.1.0" in notes(as_json(data))
    stored = data["files"]["rules"][0]
    content = bytes.fromhex(data["contents"][stored["sha256"]]) + b"# a comment\n"
    stored["sha256"] = hashlib.sha256(content).hexdigest()
    data["contents"][stored["sha256"]] = content.hex()
    assert "NOT the one of release 0.1.0" in faults(as_json(data))


@pytest.mark.parametrize("version", ["0.1.0 ", "0.1", "0.0.1", "9.0.0", f"{VERSION}.post1", ""])
def test_an_unknown_version_is_refused_by_name(version, tmp_path):
    data = record()
    data["program"]["version"] = version
    (tmp_path / "report").write_bytes(as_json(data))
    result = command("verify", tmp_path / "report")
    assert (result.exit_code, f"“triboreport {version}”" in result.output) == (2, True)


@pytest.mark.parametrize("changes", [{"format": 99}, {"verdict": "a kind of the future"}, {}])
def test_a_later_release_is_named_whatever_its_record_holds(changes, tmp_path):
    data = record() | changes | {"program": {"name": "triboreport", "version": "7.1.0"}}
    (tmp_path / "report").write_bytes(as_json(data))
    result = command("verify", tmp_path / "report")
    assert (result.exit_code, "7.1.0" in result.output) == (2, True)


def test_a_record_cannot_pass_for_that_of_an_earlier_release():
    data = record()
    data["program"]["version"] = "0.1.0"
    assert "Release 0.1.0 does not write records of format" in faults(as_json(data))
    assert "NOT the one of release 0.1.0" in faults(as_json(data | {"format": 1}))


def test_strict_fails_for_all_but_a_plain_result(tmp_path):
    (tmp_path / "whole.json").write_bytes(report("json"))
    (tmp_path / "part.json").write_bytes(as_json(calculate(DESIGN, "fatigue").to_dict()))
    for name, statuses in (("whole.json", [0, 0]), ("part.json", [0, 1]), (".", [0, 1])):
        results = [command("verify", tmp_path / name, *flag) for flag in ([], ["--strict"])]
        assert [each.exit_code for each in results] == statuses


def test_the_fingerprint_names_the_inputs_and_no_result():
    data = record()
    put(data, (*STRESS, "value"), np.nextafter(data["cases"][0]["values"][STRESS[-1]]["value"], 0))
    assert fingerprint(data) == record()["fingerprint"]
    others = [json.loads(report("json", diameter=25)), record(), record(), record()]
    others[1]["options"]["set"] = {"safety_factor": "2"}
    others[2]["program"]["version"] = "9.0.0"
    others[3]["files"]["rules"][0]["sha256"] = "0" * 64
    assert len({fingerprint(each) for each in (data, *others)}) == 5


@pytest.mark.parametrize("count", [2, 300])
def test_the_fingerprint_of_a_program_s_values_covers_every_case(count):
    def of(last):
        diameters = np.append(np.linspace(30, 40, count - 1), last)
        source = DESIGN | {"shaft_diameter": (diameters, "mm")}
        return calculate(source, "fatigue").to_dict()["fingerprint"]

    assert of(50.0) == of(50.0) != of(50.001)


@pytest.mark.slow
def test_an_archive_ends_with_one_table(tmp_path, monkeypatch):
    (tmp_path / "2024").mkdir()
    (tmp_path / "2024" / "thin.json").write_bytes(report("json", diameter=25))
    (tmp_path / "good.html").write_bytes(report("html"))
    (tmp_path / "notes.txt").write_text("not looked at")
    monkeypatch.chdir(tmp_path)
    assert command("verify", ".").exit_code == 0
    (tmp_path / "forged.json").write_bytes(as_json(record() | {"verdict": "fail"}))
    assert command("verify", tmp_path / "good.html", tmp_path / "forged.json").exit_code == 1
    (tmp_path / "other.json").write_text("{}")
    result = command("verify", ".")
    table = result.output.partition("Fingerprint")[2]
    assert result.exit_code == 2
    assert re.search(r"thin\.json +Verified .* fails", table)
    assert re.search(r"forged\.json +NOT VERIFIED", table)
    assert re.search(r"other\.json +NOT CHECKED", table)
    assert table.endswith("Files: 4. Verified: 2; in part: 0; not verified: 1; not checked: 1.\n")


def test_an_empty_folder_is_not_a_verified_archive(tmp_path):
    assert command("verify", tmp_path).exit_code == 2
