"""Writes the example workbooks in inputs/ with the code that makes forms.

Run it after a change to the rules or to the forms: python tools/make_examples.py
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import load_rules
from triboreport.wording import Message
from triboreport.workbook.form.contents import Contents, Entry, Table, Typed, asked_inputs
from triboreport.workbook.form.page import write_form

Values = Mapping[str, Typed | Sequence[Typed]]

ILLUSTRATIVE = "The values are illustrative, not those of a real machine."
SHAFT = {"bending_moment": 420, "shaft_diameter": 36, "endurance_limit": 250}
BEARING = {
    "normal_force": 9000,
    "bearing_length": 40,
    "friction_coefficient": 0.08,
    "frictional_limit": 1.0,
    "interaction": 1.2,
}
SHAFT_IN_BEARING = SHAFT | BEARING | {"safety_factor": 1.5, "tribofatigue_safety_factor": 1.3}
FRICTION_PAIR = {"counterbody_frictional_limit": 2.4, "wear_safety_factor": 1.5}


def listed(values: Typed | Sequence[Typed]) -> Sequence[Typed]:
    return values if isinstance(values, list | tuple) else [values]


def filled(
    book: Rulebook,
    methods: Sequence[str],
    title: str,
    task: str,
    values: Values,
    source: str = "",
    language: str = "en",
) -> Contents:
    """A form with these values. Of the rows that stay empty, only the optional ones are kept."""
    asked = {entry.name: entry for entry in asked_inputs(book, methods)}
    asked |= {name: Entry(name) for name in values if name not in asked}
    entries = [
        replace(entry, values=listed(values[name]), source=source) if name in values else entry
        for name, entry in asked.items()
        if name in values or not (entry.required or entry.instead_of or book.quantities[name].table)
    ]
    # Where the input that others can replace is left out, those others are what is required.
    entries = [
        replace(entry, required=True, instead_of="")
        if entry.instead_of and entry.instead_of not in (each.name for each in entries)
        else entry
        for entry in entries
    ]
    return Contents(book.choose(methods), language, entries, title={"title": title, "task": task})


def columns(values: Values) -> list[Entry]:
    return [Entry(name, True, values=listed(column)) for name, column in values.items()]


def shaft_bearing(book: Rulebook) -> Contents:
    return filled(
        book,
        ["fatigue", "friction-pair", "tribofatigue"],
        "Shaft in a sliding bearing",
        "Check a rotating shaft and its sliding bearing, first as separate parts and then as one "
        f"system in which bending and friction act together. {ILLUSTRATIVE}",
        SHAFT_IN_BEARING | FRICTION_PAIR,
    )


def shaft_roller(book: Rulebook) -> Contents:
    roller = {
        "normal_force": 9000,
        "roller_radius": 50,
        "contact_length": 30,
        "shaft_elastic_modulus": 210000,
        "roller_elastic_modulus": 210000,
        "shaft_poisson_ratio": 0.3,
        "roller_poisson_ratio": 0.3,
        "contact_endurance_limit": 1500,
        "rolling_interaction": 1.1,
        "contact_safety_factor": 1.2,
    }
    return filled(
        book,
        ["fatigue", "rolling"],
        "Shaft against a cylindrical roller",
        "Check a shaft in reversed bending, and its rolling contact with a roller, whose endurance "
        f"the bending lowers. {ILLUSTRATIVE}",
        SHAFT | roller | {"safety_factor": 1.5},
    )


def load_cases(book: Rulebook) -> Contents:
    form = filled(
        book,
        ["fatigue", "tribofatigue", "life"],
        "Вал в подшипнике скольжения при переменной нагрузке",
        "Проверить прочность и долговечность вала для трёх вариантов конструкции при заданном "
        "спектре нагрузки. Значения иллюстративные и не относятся к реальной машине.",
        SHAFT_IN_BEARING
        | {
            "shaft_diameter": [36, 34, None],
            "bearing_length": [40, None, 50],
            "normal_force": [9000, None, 12000],
            "rotation_speed": 750,
            "service_time": 5000,
            "knee_cycles": 2e6,
            "fatigue_exponent": 12,
        },
        language="ru",
    )
    spectrum = Table(
        book.tables["spectrum"],
        "row",
        ["Пуск и перегрузки", "Полная нагрузка", "Частичная нагрузка", "Холостой ход"],
        columns({"level_moment": [420, 340, 250, 120], "level_cycles": [500, 3000, 4500, 2000]}),
    )
    cases = ["Основной", "Облегчённый вал", "Длинная опора"]
    return replace(form, style="gost", cases=cases, tables=[spectrum])


EXAMPLES: list[Callable[[Rulebook], Contents]] = [shaft_bearing, shaft_roller, load_cases]


def examples(book: Rulebook) -> dict[str, bytes]:
    return {
        f"{example.__name__.replace('_', '-')}.xlsx": write_form(book, example(book))
        for example in EXAMPLES
    }


if __name__ == "__main__":
    for file_name, content in examples(load_rules(None)).items():
        (Path(__file__).parents[1] / "inputs" / file_name).write_bytes(content)
