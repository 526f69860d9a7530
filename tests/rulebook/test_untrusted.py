"""Rule files arrive inside other people's reports: each gives a record or our own error."""

import json
import os
import subprocess
import sys
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from small_rules import record_of

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.common.wording import LANGUAGES
from triboreport.engine.examples import review
from triboreport.rulebook.load import build
from triboreport.rulebook.reading import read_yaml

HERE = Path(__file__).parent
OUTCOMES = {
    "tower of powers": "formula.too_large",
    "tower in a unit": "formula.unknown_unit",
    "deep formula": "formula.too_deep",
    "long formula": "rules.long_text",
    "deep yaml": "rules.too_deep",
    "alias bomb": "rules.alias",
    "huge list": "rules.too_many_values",
    "huge file": "files.too_large",
    "sums within sums": "formula.too_deep",
    "long chain": "rules.long_chain",
    "many unknown names": "rules.unknown_name",
    "doubling paths": "answered",
    "deep at every rung": "answered",
    "wide cancellation": "answered",
    "square of a long table": "answered",
    "moment of a huge order": "answered",
}


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap needs Linux")
@pytest.mark.slow
def test_excessive_files_are_refused_or_answered_under_a_memory_cap():
    result = subprocess.run(
        [sys.executable, HERE / "excessive.py", *OUTCOMES],
        env=os.environ | {"PYTHONPATH": str(HERE.parent), "OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
        timeout=300,  # only so that a hang ends
    )
    assert result.stderr == ""
    assert dict(line.split(": ") for line in result.stdout.splitlines()) == OUTCOMES


WHOLE = File("whole.yaml", (HERE / "every-feature.yaml").read_bytes())
INTACT = build([WHOLE])
PARSED = read_yaml(WHOLE)
PATHS = [path for path in PARSED.lines if path]
GIVEN = {"a": [2, 0, 30], "c": [1, 4, 9], "e": [5, 6], "kind": "low"}
SCRAPS = [
    *("", "0", "-1", "1e308", "1e-320", "nan", "true", "t", "ratio", "rows", "others", '"low"'),
    *("a", "c", "e", "x", "kind", "level", "best", "share", "sum(c)", "sum(best)", "c / sum(e)"),
    *("1 / 0", "ln(-a)", "c > 2", "x > 0", 'level != "low"', "{a}", "$", "mm", "%"),
    *([], {}, ["a"], ["0", "0"], {"en": "{x}"}, {"c": "c * t"}, {"kind": '"high"'}),
]


def outcome(content):
    try:
        book = build([], [File("whole.yaml", content)])
        review(book)
        # What a workbook gives always has the form that the rules declare.
        fitting = {
            name: values
            for name, values in GIVEN.items()
            if name in book.quantities
            and book.quantities[name].kind == INTACT.quantities[name].kind
        }
        return record_of(book, **fitting)
    except InputError as error:
        assert all(each.text(language) for each in error.problems for language in LANGUAGES)
        return None


def test_the_undamaged_file_is_in_order():
    assert review(INTACT).errors == []
    assert len(outcome(damaged({}))["figures"]) == 1


def damaged(changes):
    data = json.loads(json.dumps(PARSED.data))
    for (*parents, key), scrap in sorted(changes.items(), key=lambda change: -len(change[0])):
        holder = reduce(getitem, parents, data)
        if scrap is None and isinstance(holder, dict):
            del holder[key]
        else:
            holder[key] = json.loads(json.dumps(scrap))
    return yaml.dump(data, Dumper=yaml.CSafeDumper, sort_keys=False).encode()


@settings(max_examples=200)
@given(st.dictionaries(st.sampled_from(PATHS), st.sampled_from([None, *SCRAPS]), max_size=2))
@pytest.mark.slow
def test_damaged_values_give_a_record_or_our_own_error(changes):
    record = outcome(damaged(changes))
    assert record is None or len(record["cases"]) in (1, 3)


@settings(max_examples=150)
@given(st.integers(0, len(WHOLE.content)), st.integers(0, 9), st.binary(max_size=3))
@pytest.mark.slow
def test_damaged_bytes_give_a_record_or_our_own_error(at, cut, scrap):
    record = outcome(WHOLE.content[:at] + scrap + WHOLE.content[at + cut :])
    assert record is None or len(record["cases"]) in (1, 3)
