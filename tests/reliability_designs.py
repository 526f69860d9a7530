"""The worked examples of the risk and reliability methods, to be run with some numbers changed."""

import numpy as np

import triboreport
from triboreport.rulebook.load import load_rules

BOOK = load_rules()


def example(method):
    """Return the inputs of a method's first example, each in its quantity's own unit."""
    inputs = {}
    for name, texts in BOOK.rules_of(method).examples[0].given.items():
        numbers = [float(text.split()[0]) for text in texts]
        inputs[name] = numbers if BOOK.quantities[name].table else numbers[0]
    return inputs


def calculate(method, **changes):
    # None takes a number away, and a list is a table's column or a value for each case.
    given = {}
    for name, value in (example(method) | changes).items():
        unit = BOOK.quantities[name].unit
        if isinstance(value, list):
            given[name] = np.array(value, float), unit
        elif value is not None:
            given[name] = f"{value!r} {unit}".strip()
    return triboreport.calculate(given, [method])


def row(method, **changes):
    """Return the first case's values and checks, without the cost of a record."""
    return calculate(method, **changes).to_frame().iloc[0]


def warnings(method, **changes):
    record = calculate(method, **changes).to_dict()
    notes = (record["notes"][number] for number in record["cases"][0]["notes"])
    return [note["text"]["en"] for note in notes if note["warning"]]
