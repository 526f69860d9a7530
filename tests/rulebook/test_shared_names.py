"""A later release ships names that a user's files already use."""

import pytest
from small_rules import rule_file
from typer.testing import CliRunner
from worked_example import ROOT

from triboreport.api.calculate import make_options, run_job
from triboreport.cli.app import app
from triboreport.common.files import File
from triboreport.engine.examples import review
from triboreport.rulebook.load import build

LATER_RELEASE = rule_file(
    {"power": "kW", "speed": "m/s", "factor": {"default": "2"}, "pull": "N"},
    {"pull": "factor * power / speed"},
    {"belt": {"require": "pull <= 1000 [N]", "remedies": ["less than {power}"]}},
    name="drive",
    sources={"book": {"citation": "Theirs"}},
)
OWN = rule_file(
    {"power": "", "factor": "", "grip": ""},
    {"grip": {"formula": "factor^power", "source": "book"}},
    {"belt": "grip >= 10"},
    name="belt",
    sources={"book": {"citation": "Ours"}},
)
BOOK = build([LATER_RELEASE], [OWN])


def record_of(book, methods, **given):
    return run_job(given, book, make_options(methods)).to_dict()


def test_the_users_method_keeps_the_users_names():
    record = record_of(BOOK, ["belt"], power=3, factor=2)
    assert record["cases"] == record_of(build([OWN]), ["belt"], power=3, factor=2)["cases"]
    assert record["cases"][0]["values"]["grip"]["value"] == 8
    assert record["sources"] == {"book": {"en": "Ours"}}


def test_a_shipped_method_alone_computes_and_names_all_as_without_the_users_file():
    given = {"power": "3 kW", "speed": "10 m/s"}
    record = record_of(BOOK, ["drive"], **given)
    assert record == record_of(build([LATER_RELEASE]), ["drive"], **given)
    assert record["cases"][0]["values"]["pull"]["value"] == 600


def test_both_in_one_run_keep_apart_and_a_value_that_serves_only_one_is_pointed_out():
    given = {"power": 3, "factor": 5, "shipped_power": "3 kW", "speed": "10 m/s"}
    record = record_of(BOOK, ["belt", "drive"], **given)
    values = record["cases"][0]["values"]
    assert (values["grip"]["value"], values["pull"]["value"]) == (125, 600)
    assert record["checks"]["shipped_belt"]["remedies"] == [{"en": "less than {shipped_power}"}]
    (warning,) = record["warnings"]
    assert "type shipped_factor" in warning["text"]["en"]


def test_the_users_method_wins_over_a_shipped_one_of_its_name():
    own = File("ours.yaml", OWN.content.replace(b"id: belt", b"id: drive"))
    book = build([LATER_RELEASE], [own])
    assert "grip" in record_of(book, ["drive"], power=3, factor=2)["cases"][0]["values"]
    record = record_of(book, ["shipped-drive"], shipped_power="3 kW", speed="10 m/s")
    assert record["cases"][0]["values"]["pull"]["value"] == 600


def test_a_step_that_replaces_a_shipped_one_reads_the_users_names():
    own = b"quantities: {power: {symbol: p, label: P}}\nsteps:\n"
    own += b"  pull: {replaces: true, source: derived, formula: 'power * 1 [N]'}"
    record = record_of(build([LATER_RELEASE], [File("ours.yaml", own)]), ["drive"], power=7)
    assert record["cases"][0]["values"]["pull"]["value"] == 7


def test_check_mentions_each_shared_name():
    said = [remark.text("en") for remark in review(BOOK).remarks]
    assert len(said) == 4
    assert any("“power” under quantities" in text and "shipped_power" in text for text in said)
    result = CliRunner().invoke(app, ["check", str(ROOT / "tests/releases/0.1.0/office-rules")])
    assert (result.exit_code, "“rolling-bearing” under methods" in result.output) == (0, True)


@pytest.mark.parametrize(
    ("formula", "warns"),
    [
        ("sum(f * max(x - a, 0))", True),
        ("f * sum(f where a < x)", True),
        ("sum(f * x)", True),
        ("sum(f * max(this.x - a, 0))", False),
        ("f / sum(f)", False),
        ("x - sum(f * x) / sum(f)", False),
    ],
)
def test_a_sum_that_gives_every_row_the_same_number_is_warned_of(formula, warns):
    columns = {name: {"table": "t"} for name in ("f", "x", "a", "m")}
    book = build([], [rule_file(columns, {"m": formula}, tables={"t": "T"})])
    said = [warning.text("en") for warning in review(book).warnings]
    assert any("gives every row the same number" in text for text in said) == warns
