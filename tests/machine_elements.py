"""Designs of a key, a fit, bearings and a gear pair, and their results for one case."""

import math

import pytest
from calculator import printed_lines, recomputes

from triboreport import InputError, calculate
from triboreport.rulebook.load import load_rules


def example(method, name):
    """Return the inputs of the method's example whose name holds these words."""
    (found,) = [each for each in load_rules().rules_of(method).examples if name in each.name]
    return {quantity: texts[0] for quantity, texts in found.given.items()}


DESIGNS = {
    "key": example("key", "A key that crushes") | {"torque": "300 N*m"},
    "interference-fit": example("interference-fit", "Roloff"),
    "rolling-bearing": example("rolling-bearing", "Shigley") | {"service_time": "10000 h"},
    "oil-film": example("oil-film", "Shigley"),
    "gear-pair": example("gear-pair", "spur pair"),
}


def design(method, **changes):
    """Return the method's design with these changes; None takes an input away."""
    return {name: text for name, text in (DESIGNS[method] | changes).items() if text is not None}


class Found:
    """The results of one case. Its printed lines must recompute."""

    def __init__(self, method, *other_methods, **changes):
        record = calculate(design(method, **changes), [method, *other_methods])
        self.record, self.row = record.to_dict(), record.to_frame().iloc[0]
        self.case = self.record["cases"][0]
        assert [name for name, line in printed_lines(self.record) if not recomputes(line)] == []

    def __getitem__(self, name):
        return self.row[name]

    def __contains__(self, name):
        return name in self.case["values"]

    def has_no_value(self, name):
        return math.isnan(self.row[name])

    @property
    def failed(self):
        return {name for name, check in self.case["checks"].items() if check.get("holds") is False}

    @property
    def warnings(self):
        return [each["text"]["en"] for each in self.record["warnings"]] + self.notes(warning=True)

    def notes(self, warning=False):
        notes = [self.record["notes"][number] for number in self.case["notes"]]
        return [note["text"]["en"] for note in notes if bool(note.get("warning")) == warning]

    def warns(self, words):
        return any(words in text for text in self.warnings)


def refusal(method, **changes):
    """Return the message with which the changed design is refused."""
    with pytest.raises(InputError) as caught:
        calculate(design(method, **changes), method)
    return str(caught.value)
