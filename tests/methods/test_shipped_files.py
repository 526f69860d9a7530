"""What every shipped rule file must keep to."""

import re
from collections import Counter

import pytest

from triboreport.common.wording import LANGUAGES, placeholders
from triboreport.engine.examples import run_examples
from triboreport.rulebook.checking import missing_translations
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
    assert [problem.place for problem in missing_translations(file)] == []
    for text in texts(file.parsed.data):
        assert len({frozenset(placeholders({"en": each})) for each in text.values()}) == 1, text


@each_file
def test_russian_and_ukrainian_use_the_decimal_comma(file):
    for text in texts(file.parsed.data):
        assert not re.search(r"\d\.\d", text["ru"] + text["uk"]), text


@each_file
def test_a_lead_in_leaves_its_closing_mark_to_the_report(file):
    steps = [step for steps in file.rules.steps.values() for step in steps]
    for each in [*steps, *(special for step in steps for special in step.special)]:
        assert not any(text.endswith((".", ":")) for text in (each.text or {}).values())


def test_no_two_quantities_share_a_symbol_or_a_label():
    quantities = BOOK.quantities.values()
    assert repeated(re.sub("[{}]", "", each.symbol) for each in quantities) == []
    for language in LANGUAGES:
        assert repeated(each.label[language].lower() for each in quantities) == []


def test_every_input_has_help_and_a_group():
    inputs = {n: q for n, q in BOOK.quantities.items() if q.input or n not in BOOK.steps}
    assert [name for name, each in inputs.items() if not (each.help and each.group)] == []


def test_every_required_size_is_rounded_up_and_says_what_it_holds_fixed():
    for name in (name for method in BOOK.methods.values() for name in method.sizes):
        if not name.startswith("required_"):
            continue
        assert BOOK.quantities[name].round == "up", name
        assert all(step.holding for step in BOOK.steps[name]), name


def test_a_value_that_may_not_exist_says_why():
    steps = [(name, step) for name, steps in BOOK.steps.items() for step in steps]
    assert [name for name, step in steps if step.exists_if and not step.if_none] == []
