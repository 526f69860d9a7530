"""The shipped rules in the user's cache folder."""

import pytest
from small_rules import case_of, rule_file

from triboreport.rulebook import stored
from triboreport.rulebook.load import build

DOUBLE, TRIPLE = (rule_file({"x": "", "y": ""}, {"y": f"{n} * x"}) for n in (2, 3))


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(stored, "user_cache_path", lambda _: tmp_path / "cache")
    return tmp_path / "cache"


def result(file, builder=build):
    return case_of(stored.stored_or_built([file], builder), x=5)["values"]["y"]["value"]


def test_rules_are_built_once_and_again_when_a_file_changes(cache):
    assert result(DOUBLE) == 10
    assert result(DOUBLE, builder=None) == 10
    assert result(TRIPLE) == 15
    assert len(list(cache.iterdir())) == 1


def test_a_damaged_store_is_not_used(cache):
    result(DOUBLE)
    (path,) = cache.iterdir()
    path.write_bytes(path.read_bytes().replace(b"\x8c\x012", b"\x8c\x017"))
    assert result(DOUBLE) == 10


def test_a_cache_folder_that_cannot_be_made_is_no_fault(cache):
    cache.write_text("a file in the way")
    assert result(DOUBLE) == 10
