"""The illustrative shaft of the rule files' examples, with the inputs of all its methods."""

import numpy as np

import triboreport
from triboreport.rulebook.load import load_rules

BOOK = load_rules()
METHODS = [
    *("strength", "fatigue", "friction-pair", "shaft"),
    *("tribofatigue", "rolling", "life", "dangerous-volume"),
]


def _example_inputs():
    """Return the first example of each method, each number in its quantity's own unit."""
    inputs = {}
    for method in METHODS:
        for name, (text,) in BOOK.rules_of(method).examples[0].given.items():
            inputs[name] = float(text.split()[0])
    del inputs["frictional_stress"]
    return inputs


DESIGN = _example_inputs()
LOADS = ("axial_force", "bending_moment", "torque", "normal_force")


def calculate(methods, **changes):
    """Return the design with some numbers changed; None takes one away, and a list is a column."""

    def typed(name, value):
        unit = BOOK.quantities[name].unit
        if isinstance(value, list):
            return np.array(value, float), unit
        return value if isinstance(value, str) else f"{value!r} {unit}".strip()

    given = {n: typed(n, value) for n, value in (DESIGN | changes).items() if value is not None}
    return triboreport.calculate(given, methods)


class Result:
    """The one case of such a calculation; `result[name]` is a value."""

    def __init__(self, methods, **changes):
        self.record = calculate(methods, **changes).to_dict()
        (self.case,) = self.record["cases"]
        self.values, self.checks = self.case["values"], self.case["checks"]
        self.notes = [self.record["notes"][number] for number in self.case["notes"]]

    def __getitem__(self, name):
        return self.values[name]["value"]

    def holds(self, check):
        return self.checks[check]["holds"]

    def reason(self, name):
        """Return the sentence that says why a quantity has no value."""
        value = self.values[name]
        step = self.record["steps"][self.values[value["cause"]]["step"]]
        return step["if_none" if value["absent"] == "none" else "if_unbounded"]["en"]

    def says(self, words):
        return any(words in note["text"]["en"] for note in self.notes)
