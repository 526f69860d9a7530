"""Each file in bad/ has one mistake, with its message in a comment on the line to be named."""

from pathlib import Path

import pytest

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.common.wording import LANGUAGES
from triboreport.engine.examples import review
from triboreport.rulebook.load import build

HERE = Path(__file__).parent
BASE = File("base.yaml", (HERE / "base.yaml").read_bytes())


def on_base(content, name="ours.yaml"):
    return build([BASE], [File(name, content.encode() if isinstance(content, str) else content)])


def problems_of(content, name="ours.yaml"):
    try:
        return review(on_base(content, name)).errors
    except InputError as error:
        return error.problems


@pytest.mark.parametrize("path", sorted(HERE.glob("bad/*.yaml")), ids=lambda path: path.stem)
def test_a_mistake_is_reported_once_with_its_file_and_line(path):
    before, _, after = path.read_text("utf-8").partition("# refused: ")
    (problem,) = problems_of(path.read_bytes(), path.name)
    assert after.splitlines()[0] in problem.text("en")
    assert problem.place == f"{path.name}:{len(before.splitlines())}"
    assert len({problem.text(language) for language in LANGUAGES}) == len(LANGUAGES)


def test_all_mistakes_are_reported_in_one_go():
    text = "quantities:\n  x: {symbol: x, label: X, default: nope}\n"
    text += "  y: {symbol: y, label: Y, default: force}\n"
    assert [problem.place for problem in problems_of(text)] == ["ours.yaml:2", "ours.yaml:3"]


def test_a_name_in_two_of_the_users_files_is_refused():
    files = [File(name, b"groups: {ours: Ours}") for name in ("one.yaml", "two.yaml")]
    with pytest.raises(InputError, match=r"two.yaml:1: “ours” is already defined in one.yaml"):
        build([BASE], files)


def test_a_legacy_encoding_is_named():
    (problem,) = problems_of("tables: {a: {en: A, ru: Слои}}".encode("cp1251"))
    assert "Save it as UTF-8" in problem.text("en")


def test_a_missing_translation_is_only_a_warning():
    found = review(on_base("format: 1\ngroups:\n  ours: {en: Ours, ru: Наши}\n"))
    assert [warning.text("en") for warning in found.warnings] == [
        "ours.yaml:3: There is no translation into uk; English stands in."
    ]
    assert not found.errors


def test_yaml_mangles_no_scalar():
    book = on_base(
        "sources: {paper: {citation: no}}\n"
        "quantities:\n  x: {symbol: 010, label: X, below: 1e6}\n"
        "steps:\n  x: {formula: 1e6, source: {ref: paper, formula: 5.10}}\n"
    )
    assert book.quantities["x"].below == 1_000_000
    assert book.quantities["x"].symbol == "010"
    assert book.steps["x"][0].source[0].formula == "5.10"
    assert book.sources["paper"].citation == {"en": "no"}
