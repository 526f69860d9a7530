"""The program knows no mechanics, and has every word that it says in every language."""

import ast
import re
from string import Formatter

import pytest

from triboreport.common.resources import TEMPLATES
from triboreport.common.wording import LANGUAGES, texts_of

PACKAGE = TEMPLATES.parent / "triboreport"
SOURCES = {str(p.relative_to(PACKAGE)): p.read_text("utf-8") for p in PACKAGE.rglob("*.py")}
AREAS = sorted(path.stem for path in TEMPLATES.glob("wording/*.yaml"))
TEXTS = {f"{area}.{key}": text for area in AREAS for key, text in texts_of(area).items()}
FILE_ENDINGS = {"html", "css", "json", "yaml", "pdf", "xlsx", "docx", "csv", "xml", "mplstyle"}


def mentions(source, names):
    """Return the names that stand in the source as a whole string, or as a word of a key."""
    words = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and " " not in node.value:
            words.update(re.findall(r"[\w-]+", node.value.rpartition(".")[2]))
    return sorted(set(names) & words)


@pytest.mark.slow
def test_no_name_of_the_rules_stands_in_a_string_of_the_source(book):
    # The record's format and the program's own words happen to be spelt like two of them.
    names = {*book.quantities, *book.checks, *book.methods} - {"failure_probability", "key"}
    assert mentions("wear = 1  # for friction-pair", names) == []
    assert mentions('if method == "fatigue": pass', names) == ["fatigue"]
    assert {path: found for path, text in SOURCES.items() if (found := mentions(text, names))} == {}


def blanks(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


@pytest.mark.parametrize("area", AREAS)
def test_every_text_has_every_language_with_the_same_blanks(area):
    for key, text in texts_of(area).items():
        assert set(text) == set(LANGUAGES), key
        assert all(text.values()), key
        assert all(blanks(each) == blanks(text["en"]) for each in text.values()), key


def nodes(kind):
    for path, source in SOURCES.items():
        yield from ((path, node) for node in ast.walk(ast.parse(source)) if isinstance(node, kind))


@pytest.mark.slow
def test_every_key_in_the_source_has_a_text():
    """A key that ends in a variable part must begin some key."""
    starts = {ast.unparse(node.values[0]) for _, node in nodes(ast.JoinedStr) if node.values}
    keys = [
        (path, node.value, ast.unparse(node) in starts)
        for path, node in nodes(ast.Constant)
        if isinstance(node.value, str)
        and (match := re.fullmatch(r"(\w+)\.(\w*)", node.value))
        and match[1] in AREAS
        and match[2] not in FILE_ENDINGS
    ]
    assert len(keys) > 100
    assert [
        (path, key)
        for path, key, is_start in keys
        if key not in TEXTS and not (is_start and any(each.startswith(key) for each in TEXTS))
    ] == []


@pytest.mark.slow
def test_every_blank_is_filled_where_a_text_is_said():
    unfilled = [
        (path, key, lacking)
        for path, call in nodes(ast.Call)
        if getattr(call.func, "id", "") in ("say", "Message", "input_error")
        and (key := getattr(call.args[0], "value", None)) in TEXTS
        and None not in (passed := {keyword.arg for keyword in call.keywords})
        and (lacking := blanks(TEXTS[key]["en"]) - passed)
    ]
    assert unfilled == []
