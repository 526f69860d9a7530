"""Under a stand-in for the next release, every report gets a last line that is true."""

import sys
from pathlib import Path

import pytest
from audited import last_line, report, verified

from triboreport.audit import versions
from triboreport.common.wording import own_wording, say
from triboreport.report.writers.markup import Pages

HERE = Path(__file__).parent
NEXT = "99.0.0"
OTHER_WORDING = {
    "report": {"check_pass": {"en": "is met"}, "fingerprint": {"en": "Code"}},
    "inputs": {"unused": {"en": "Nothing reads {name}."}},
}


def raise_version(monkeypatch, change_record=lambda record: None):
    """Make this release an earlier one."""
    calculate = sys.modules["triboreport.api.calculate"]
    make_record, releases = calculate.make_record, versions.known_releases()[::-1]

    def next_record(*arguments):
        record = make_record(*arguments)
        record["program"]["version"] = NEXT
        change_record(record)
        return record

    monkeypatch.setattr(versions, "VERSION", NEXT)
    monkeypatch.setattr(versions, "earlier_releases", lambda: releases)
    monkeypatch.setattr(calculate, "make_record", next_record)


def sample_curves_otherwise(record):
    for figure in record["figures"].values():
        for panel in figure["panels"]:
            for curve in panel["curves"]:
                curve["x"], curve["y"] = (curve[axis] + curve[axis][-1:] for axis in "xy")
    record["new_in_the_next_release"] = True


def reports():
    for path in sorted(HERE.glob("*/reports/*/*")):
        if path.suffix in (".json", ".html", ".pdf"):
            name = path.relative_to(HERE).as_posix()
            yield pytest.param(path.read_bytes, id=name, marks=pytest.mark.slow)
    yield pytest.param(lambda: report("html"), id="today")
    yield pytest.param(lambda: report("html", diameter=25), id="today, failing")


@pytest.mark.parametrize("kind", [pytest.param("pdf", marks=pytest.mark.slow), "html", "json"])
def test_a_version_that_is_merely_raised_changes_nothing(kind, monkeypatch):
    content = report(kind)
    said = last_line(content)
    raise_version(monkeypatch)
    assert said.startswith("Verified. ")
    assert last_line(content) == said


@pytest.mark.parametrize("read", list(reports()))
def test_other_layout_wording_and_sampling_are_no_faults(read, monkeypatch):
    content, whole = read(), Pages.whole
    raise_version(monkeypatch, sample_curves_otherwise)
    wider = "body { letter-spacing: 0.1pt }</style>"
    monkeypatch.setattr(Pages, "whole", lambda *given: whole(*given).replace("</style>", wider))
    with own_wording(OTHER_WORDING):
        result = verified(content)
    assert [fault.text("en") for fault in result.faults] == []
    assert result.state == "verified_in_part"
    assert [each.key for each in result.confirmed] == ["audit.confirmed_record"]
    said = result.conclusion.text("en")
    verdict = say(f"report.verdict_{result.record['verdict']}", "en")
    assert f"The confirmed verdict: {verdict}" in said
    if result.report.kind != "json":
        cause = f"release {result.release.version} can make them again"
        assert ("OWN templates" if result.report.appearance else cause) in said
