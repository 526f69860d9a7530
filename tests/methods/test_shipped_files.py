"""What every shipped rule file must keep to."""

import re
from collections import Counter
from itertools import chain

import pytest

from triboreport.common.wording import LANGUAGES, placeholders
from triboreport.engine.examples import run_examples
from triboreport.rulebook.advice import file_warnings
from triboreport.rulebook.load import load_rules

BOOK = load_rules()
each_file = pytest.mark.parametrize("file", BOOK.files, ids=lambda file: file.file.name)


def texts(value):
    if isinstance(value, dict) and isinstance(value.get("en"), str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts(item)


def repeated(items):
    return [item for item, count in Counter(items).items() if count > 1]


@each_file
def test_the_examples_come_out(file):
    assert file.rules.examples or not file.rules.method
    assert [(each.place, each.message.text("en")) for each in run_examples(BOOK, file)] == []


@each_file
def test_each_text_is_in_every_language_with_the_same_values(file):
    assert [problem.place for problem in file_warnings(BOOK, file)] == []
    for text in texts(file.parsed.data):
        assert len({frozenset(placeholders({"en": each})) for each in text.values()}) == 1, text


@each_file
def test_russian_and_ukrainian_use_the_decimal_comma(file):
    for text in texts(file.parsed.data):
        words = re.sub(r"ГОСТ [\d.]+|п\. [\d.]+", "", text["ru"] + text["uk"])
        assert not re.search(r"\d\.\d", words), text


@each_file
def test_a_lead_in_leaves_its_closing_mark_to_the_report(file):
    for step in chain.from_iterable(file.rules.steps.values()):
        for each in [step, *step.special]:
            assert not any(text.endswith((".", ":")) for text in (each.text or {}).values())


def test_no_two_quantities_share_a_symbol_or_a_label():
    quantities = BOOK.quantities.values()
    assert repeated(re.sub("[{}]", "", each.symbol) for each in quantities) == []
    # A key column, such as “Shaft”, is told from its like by the table that it stands in.
    labelled = [each for each in quantities if not (each.row_of and each.aliases)]
    for language in LANGUAGES:
        assert repeated(each.label[language].lower() for each in labelled) == []


def test_every_input_has_help_and_a_place_on_the_form():
    inputs = {n: q for n, q in BOOK.quantities.items() if q.input or n not in BOOK.steps}
    inputs = {
        name: each for name, each in inputs.items() if not (each.from_rows or each.names_rows)
    }
    assert [name for name, each in inputs.items() if not each.help] == []
    assert [name for name, each in inputs.items() if not (each.group or each.table)] == []


def test_every_required_size_is_rounded_up_and_says_what_it_holds_fixed():
    for name in chain.from_iterable(method.sizes for method in BOOK.methods.values()):
        if not name.startswith("required_"):
            continue
        assert BOOK.quantities[name].round == "up", name
        assert all(step.holding for step in BOOK.steps[name]), name


def test_a_value_that_may_not_exist_says_why():
    for name, steps in BOOK.steps.items():
        assert all(step.if_none for step in steps if step.exists_if), name


INCLUDED = set(chain.from_iterable(method.includes for method in BOOK.methods.values()))


@pytest.mark.parametrize("method", [name for name in BOOK.methods if name not in INCLUDED])
def test_a_method_names_its_headline_and_what_it_leaves_out(method):
    assert BOOK.methods[method].headline
    covered = chain.from_iterable(check.covers for check in BOOK.rules_of(method).checks.values())
    assert set(BOOK.methods[method].not_assessed) - set(covered)


def test_a_method_that_is_compared_says_what_it_allows_for():
    compared = {name: method for name, method in BOOK.methods.items() if method.compare}
    assert [name for name, method in compared.items() if not method.allows_for] == []


def test_every_check_has_a_remedy():
    assert [name for name, check in BOOK.checks.items() if not check.remedies] == []
