"""Writes the example workbooks in inputs/ with the code that makes forms.

Run it after a change to the rules or to the forms: python tools/make_examples.py
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from triboreport.common.wording import Message
from triboreport.forms.contents import Contents, Entry, Table, Typed, asked_inputs
from triboreport.forms.page import write_form
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import load_rules

Values = Mapping[str, Typed | Sequence[Typed]]

PROJECTS = {"en": ("triboreport examples", "EXAMPLE"), "ru": ("Примеры triboreport", "ПРИМЕР")}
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
CRANKSHAFT = {
    "contact_pressure": 3,
    "sliding_distance": 1.6e9,
    "wear_limit": 0.1,
    "target_reliability": 0.9,
    "wear_coefficient_variation": 0.3,
    "pressure_variation": 0.4,
    "distance_variation": 0.4,
}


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


LININGS = Table(
    Message("form.materials").texts(),
    "material",
    ["Cast iron on AlPb5Si4Sn1", "Cast iron on CuPb24Sn3"],
    columns(
        {
            "wear_coefficient": [3.75e-11, 4.93e-11],
            "wear_exponent": [1.61, 1.11],
            "hardness": [250, 200],
        }
    ),
    ["O. V. Dykha, Розрахунки триботехнічної надійності підшипників ковзання"] * 2,
)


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


def crankshaft_bearing(book: Rulebook) -> Contents:
    form = filled(
        book,
        ["wear"],
        "Crankshaft bearing: two linings",
        "Compare the wear life of a crankshaft bearing with an aluminium and with a bronze lining, "
        "each against cast iron. The values are published: they are the example in O. V. Dykha's "
        "paper on the tribotechnical reliability of sliding bearings.",
        CRANKSHAFT,
        source="Dykha, example",
    )
    return replace(
        form,
        cases=["Aluminium", "Bronze"],
        materials=LININGS.row_names,
        tables=[LININGS],
    )


def lining_choice(book: Rulebook) -> Contents:
    form = filled(
        book,
        ["wear"],
        "Choice of a bearing lining",
        "Try each lining of the table of materials and rank them; no material is named, so all are "
        "tried. The linings' properties are published by O. V. Dykha; the duty is illustrative.",
        CRANKSHAFT | {"contact_pressure": 12, "sliding_distance": 1.6e11},
    )
    return replace(form, tables=[LININGS])


def safety_factors(book: Rulebook) -> Contents:
    rows = [
        (reliability, *variations, factor)
        for reliability in (0.95, 0.99, 0.999)
        for variations in ((0.1, 0.1), (0.15, 0.3))
        for factor in (1.5, 3.0)
    ]
    names = ("target_reliability", "strength_variation", "stress_variation", "median_safety_factor")
    cases = Table(
        Message("form.cases").texts(),
        "case",
        [f"P {p}, {'low' if v == 0.1 else 'high'} scatter, s {s:g}" for p, v, _, s in rows],
        columns(dict(zip(names, zip(*rows, strict=True), strict=True))),
    )
    form = filled(
        book,
        ["probabilistic"],
        "Probabilistic safety factors",
        "Find the safety factor that each reliability needs, and the change of diameter and mass "
        "that follows. The values are published: they are the table in the paper of "
        "S. S. Chibukhchyan, M. G. Stakyan and V. N. Pryakhin. Some cases fail, as they do there.",
        {},
    )
    return replace(form, entries=[], tables=[cases])


def gearbox(book: Rulebook) -> Contents:
    elements = {
        "element_mass": [12, 5, 2],
        "element_safety_factor": [2.25, 2.0, 1.8],
        "element_strength_variation": [0.1, 0.125, 0.15],
        "element_stress_variation": [0.1, 0.2, 0.3],
    }
    form = filled(
        book,
        ["allocation"],
        "Gearbox: allocation of reliability",
        "Find the reliability of three elements in series, and the safety factors that reach the "
        f"target with equal reliabilities and with the least mass. {ILLUSTRATIVE} "
        "The present factors are meant to miss the target.",
        {"target_reliability": 0.99},
    )
    table = Table(book.tables["elements"], "row", ["Wheel", "Shaft", "Pinion"], columns(elements))
    return replace(form, tables=[table])


def all_methods(book: Rulebook) -> Contents:
    shaft = {
        "torque": 300,
        "torque_ratio": 0,
        "torsional_endurance_limit": 150,
        "mean_normal_stress": 0,
        "concentration_factor_bending": 1.4,
        "size_factor_bending": 0.87,
        "mean_sensitivity_bending": 0.1,
        "concentration_factor_torsion": 1.3,
        "size_factor_torsion": 0.76,
        "mean_sensitivity_torsion": 0.05,
    }
    life = {"required_cycles": 5e7, "knee_cycles": 2e6, "fatigue_exponent": 12}
    volume = {
        "endurance_threshold": 80,
        "endurance_scale": 120,
        "endurance_shape": 3,
        "working_length": 40,
        "reference_volume": 2000,
        "frictional_threshold": 0.4,
        "frictional_scale": 0.8,
        "frictional_shape": 4,
        "reference_area": 100,
        "allowable_failure_probability": 0.01,
    }
    risk = {"allowable_risk": 0.1, "destruction_limit": 400, "frictional_destruction_limit": 4}
    chance = {"target_reliability": 0.99, "strength_variation": 0.125, "stress_variation": 0.2}
    wear = {name: CRANKSHAFT[name] for name in CRANKSHAFT if name.endswith(("variation", "limit"))}
    lining = {entry.name: entry.values[0] for entry in LININGS.columns}
    methods = (
        "fatigue friction-pair shaft tribofatigue life dangerous-volume risk probabilistic wear"
    )
    return filled(
        book,
        methods.split(),
        "Shaft in a sliding bearing, by every method",
        "Set the traditional, tribo-fatigue, risk-based, probabilistic and wear answers for one "
        f"shaft and bearing side by side. {ILLUSTRATIVE} The wear law is that of the aluminium "
        "lining published by O. V. Dykha. The probabilistic check is meant to fail.",
        SHAFT_IN_BEARING
        | FRICTION_PAIR
        | shaft
        | life
        | volume
        | risk
        | chance
        | wear
        | lining
        | {"sliding_distance": 5.65e9},  # fifty million turns of this shaft
    )


EXAMPLES: list[Callable[[Rulebook], Contents]] = [
    *(shaft_bearing, crankshaft_bearing, safety_factors, shaft_roller),
    *(gearbox, all_methods, lining_choice, load_cases),
]


def examples(book: Rulebook) -> dict[str, bytes]:
    made = {}
    for number, example in enumerate(EXAMPLES, 1):
        form = example(book)
        project, series = PROJECTS[form.language]
        title = {
            "project": project,
            "document_number": f"{series}-{number:02}",
            "revision": "1",
            "date": "2026-12-21",
        }
        name = f"{example.__name__.replace('_', '-')}.xlsx"
        made[name] = write_form(book, replace(form, title={**title, **form.title}))
    return made


if __name__ == "__main__":
    for file_name, content in examples(load_rules(None)).items():
        (Path(__file__).parents[1] / "inputs" / file_name).write_bytes(content)
