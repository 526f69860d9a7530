"""Writes the example workbooks in inputs/ with the code that makes forms.

Their texts are in example_texts.yaml. Run it after a change to the rules or to the forms:
python tools/make_examples.py
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import product, zip_longest
from pathlib import Path

import yaml

from triboreport.common.wording import Message, Text
from triboreport.forms.contents import Contents, Entry, Table, Typed, asked_inputs, form_sketches
from triboreport.forms.page import write_form
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import load_rules

Values = Mapping[str, Typed | Sequence[Typed]]

TEXTS = yaml.safe_load(Path(__file__).with_name("example_texts.yaml").read_bytes())
REDUCER = yaml.safe_load(Path(__file__).with_name("example_reducer.yaml").read_bytes())
PROJECTS = {"en": ("triboreport examples", "EXAMPLE"), "ru": ("Примеры triboreport", "ПРИМЕР")}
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
OPTIONAL = {"peak_load_factor", "load_mass", "support_slope_limit"}


def listed(values: Typed | Sequence[Typed]) -> Sequence[Typed]:
    return values if isinstance(values, list | tuple) else [values]


def filled(
    book: Rulebook,
    methods: Sequence[str],
    values: Values,
    source: str = "",
    language: str = "en",
) -> Contents:
    """Return a form with these values. Of its empty rows, only the optional ones are kept."""
    asked = {entry.name: entry for entry in asked_inputs(book, methods)}
    asked |= {name: Entry(name) for name in values if name not in asked}
    kept = {}
    for name, entry in asked.items():
        if name in values:
            kept[name] = replace(entry, values=listed(values[name]), source=source)
        elif not (entry.required or entry.instead_of or book.quantities[name].table):
            kept[name] = entry
    entries = []
    for entry in kept.values():
        # Where the input that others can replace is left out, those others are what is required.
        if entry.instead_of and entry.instead_of not in kept:
            entry = replace(entry, required=True, instead_of="")
        entries.append(entry)
    return Contents(book.choose(methods), language, entries)


def columns(values: Values) -> list[Entry]:
    """Return an entry for each quantity. One that may be left empty is shown as optional."""
    entries = []
    for name, value in values.items():
        is_optional = None in listed(value) or name in OPTIONAL
        entries.append(Entry(name, not is_optional, values=listed(value)))
    return entries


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
RISK = {"allowable_risk": 0.1, "destruction_limit": 400, "frictional_destruction_limit": 4}
LINING = {entry.name: entry.values[0] for entry in LININGS.columns}


def shaft_bearing(book: Rulebook) -> Contents:
    return filled(
        book,
        ["fatigue", "friction-pair", "tribofatigue"],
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
        SHAFT | roller | {"safety_factor": 1.5},
    )


def load_cases(book: Rulebook) -> Contents:
    form = filled(
        book,
        ["fatigue", "tribofatigue", "life"],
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
        CRANKSHAFT | {"contact_pressure": 12, "sliding_distance": 1.6e11},
    )
    return replace(form, tables=[LININGS])


def safety_factors(book: Rulebook) -> Contents:
    scatter = {"low": (0.1, 0.1), "high": (0.15, 0.3)}
    rows, case_names = [], []
    for reliability, level, factor in product((0.95, 0.99, 0.999), scatter, (1.5, 3)):
        rows.append((reliability, *scatter[level], factor))
        name = {}
        for language, text in TEXTS["scatter_cases"][level].items():
            name[language] = text.format(p=reliability, s=factor)
            if language != "en":
                name[language] = name[language].replace(".", ",")
        case_names.append(name)
    names = ("target_reliability", "strength_variation", "stress_variation", "median_safety_factor")
    cases = Table(
        Message("form.cases").texts(),
        "case",
        [name["en"] for name in case_names],
        columns(dict(zip(names, zip(*rows, strict=True), strict=True))),
    )
    form = filled(
        book,
        ["probabilistic"],
        {},
    )
    return replace(form, entries=[], tables=[cases], translations=case_names)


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
    chance = {"target_reliability": 0.99, "strength_variation": 0.125, "stress_variation": 0.2}
    wear = {name: CRANKSHAFT[name] for name in CRANKSHAFT if name.endswith(("variation", "limit"))}
    methods = (
        "fatigue friction-pair shaft tribofatigue life dangerous-volume risk probabilistic wear"
    )
    return filled(
        book,
        methods.split(),
        SHAFT_IN_BEARING
        | FRICTION_PAIR
        | shaft
        | life
        | volume
        | RISK
        | chance
        | wear
        | LINING
        | {"sliding_distance": 5.65e9},  # fifty million turns of this shaft
    )


def shaft_tables(book: Rulebook, names: Mapping[str, list[str]], *values: Values) -> list[Table]:
    """Return the tables of the segments, supports, loads and sections, from their columns.

    `names` holds those of the sections, and of other rows that are not named as usual.
    """
    segment_count = len(listed(values[0]["segment_length"]))
    row_names = {
        "segments": [str(number + 1) for number in range(segment_count)],
        "supports": ["Bearing A", "Bearing B"],
        "loads": ["Gear", "Pulley"],
        **names,
    }
    tables = []
    for (name, rows), table in zip(row_names.items(), values, strict=True):
        tables.append(Table(book.tables[name], "row", rows, columns(table)))
    return tables


def whole_shaft(book: Rulebook, methods: str, values: Values, tables: list[Table]) -> Contents:
    """Return the form of a shaft of steel C45, with its sketch of the signs."""
    return Contents(
        book.choose(methods.split()),
        "en",
        columns(values),
        tables,
        materials=["C45"],
        offered_materials=list(book.catalogues["steels"].rows),
        sketches=form_sketches(book, methods.split()),
    )


def gear_shaft(book: Rulebook) -> Contents:
    segments = {
        "segment_length": [40, 55, 30, 70, 40, 65],
        "segment_diameter": [35, 42, 50, 42, 35, 30],
    }
    supports = {
        "support_position": [20, 215],
        "support_kind": ["ball", "roller"],
        "support_role": ["locating", "floating"],
        "support_rating": [33.2, 56],
        "support_e": [0.24, None],
        "support_x": [0.56, None],
        "support_y": [1.8, None],
    }
    loads = {
        "load_position": [70, 270],
        "load_kind": ["gear", "pulley"],
        "load_torque": [220, -220],
        "load_diameter": [180, 200],
        "load_angle": [0, 120],
        "load_helix_angle": [12, None],
        "load_pull_factor": [None, 2.5],
        "load_mass": [6, 5],
    }
    sections = {
        "section_position": [70, 95, 195, 215, 235],
        "section_notch": ["keyway", "shoulder", "shoulder", "press-fit", "shoulder"],
        "section_radius": [None, 2, 1.5, None, 1.5],
    }
    section_names = ["Keyway", "Collar", "Shoulder B", "Seat B", "Pulley shoulder"]
    values = {
        "rotation_speed": 960,
        "service_time": 10000,
        "roughness": 6.3,
        "peak_load_factor": 2,
        "torque_ratio": 0,
        "safety_factor": 1.5,
        "target_reliability": 0.99,
        "strength_variation": 0.125,
        "stress_variation": 0.2,
    }
    tables = shaft_tables(book, {"sections": section_names}, segments, supports, loads, sections)
    methods = "whole-shaft shaft yielding din743 probabilistic rolling-bearing"
    return whole_shaft(book, methods, values, tables)


def plain_bearing_shaft(book: Rulebook) -> Contents:
    segments = {"segment_length": [60, 200, 60, 70], "segment_diameter": [40, 48, 40, 34]}
    supports = {
        "support_position": [30, 290],
        "support_kind": ["plain", "plain"],
        "support_role": ["locating", "floating"],
        "support_length": [30, 32],
        "support_slope_limit": [0.002, 0.002],
    }
    loads = {
        "load_position": [160, 360],
        "load_kind": ["gear", "pulley"],
        "load_power": [-15, 15],
        "load_diameter": [140, 180],
        "load_angle": [0, 90],
        "load_pull_factor": [None, 3],
        "load_mass": [4, 6],
    }
    sections = {
        "section_position": [30, 60, 160, 260, 290, 320, 360],
        "section_notch": [
            "smooth",
            "shoulder",
            "keyway",
            "shoulder",
            "smooth",
            "shoulder",
            "keyway",
        ],
        "section_radius": [None, 2, None, 2, None, 2, None],
    }
    section_names = ["Journal A", "Shoulder A", "Gear keyway", "Shoulder B", "Journal B"]
    section_names += ["Pulley shoulder", "Pulley keyway"]
    values = {
        "rotation_speed": 750,
        "service_time": 25000,
        "roughness": 3.2,
        "peak_load_factor": 2,
        "torque_ratio": 0,
        "safety_factor": 1.5,
        "friction_coefficient": 0.08,
        "frictional_limit": 1.0,
        "interaction": 1.2,
        "tribofatigue_safety_factor": 1.3,
        "target_reliability": 0.9,
        "wear_limit": 0.02,
        "wear_coefficient_variation": 0.2,
        "pressure_variation": 0.1,
        "distance_variation": 0.1,
        "wear_safety_factor": 1.5,
        "oil_grade": 220,
        "diametral_clearance": 0.05,
        "housing_surface": 0.1,
        "allowable_bearing_pressure": 8,
    }
    tables = shaft_tables(book, {"sections": section_names}, segments, supports, loads, sections)
    methods = (
        "whole-shaft fatigue friction-pair shaft yielding tribofatigue journal risk wear oil-film"
    )
    return whole_shaft(book, methods, values | RISK | LINING, tables)


def line_shaft(book: Rulebook) -> Contents:
    segments = {
        "segment_length": [200, 1800, 300],
        "segment_diameter": [55, 70, 60],
        "segment_bore": [None, 40, 40],
    }
    supports = {
        "support_position": [150, 1100, 2050],
        "support_kind": ["spherical", "ball", "roller"],
        "support_role": ["locating", "floating", "floating"],
        "support_rating": [125, 63.7, 108],
        "supports.static_load_rating": [127000, 45000, 102000],
        "support_e": [0.24, None, None],
        "support_y": [4.2, None, None],
        "support_stiffness": [None, 50000, None],
        "support_shift_y": [None, -0.2, None],
    }
    loads = {
        "load_position": [45, 2230],
        "load_kind": ["gear", "coupling"],
        "load_power": [45, None],
        "load_diameter": [200, None],
        "load_angle": [90, None],
        "load_helix_angle": [35, None],
        "load_cone_angle": [-60, None],
        "load_mass": [9, 120],
        "load_joint": ["key", "key"],
        "loads.key_length": [70, 80],
        "load_force_x": [None, 900],
        "load_moment_z": [None, 60],
    }
    sections = {
        "section_position": [150, 1100, 2000, 2050],
        "section_notch": ["press-fit", "press-fit", "shoulder", "press-fit"],
        "section_radius": [None, None, 2, None],
    }
    names = {
        "segments": ["Drive end", "Tube", "Fan end"],
        "supports": ["A", "B", "C"],
        "loads": ["Bevel gear", "Fan"],
        "sections": ["Seat A", "Seat B", "Shoulder C", "Seat C"],
    }
    values = {
        "gravity": "horizontal",
        "rotation_speed": 980,
        "service_time": 20000,
        "roughness": 6.3,
        "peak_load_factor": 2,
        "torque_ratio": 0,
        "safety_factor": 1.5,
        "hub_yield_strength": 430,
        "key_yield_strength": 430,
    }
    tables = shaft_tables(book, names, segments, supports, loads, sections)
    methods = "whole-shaft shaft yielding din743 rolling-bearing key"
    return whole_shaft(book, methods, values, tables)


def reducer(book: Rulebook) -> Contents:
    tables = {}
    for name, table in REDUCER["tables"].items():
        row_names, *cells = zip_longest(*table["rows"])
        values = dict(zip(table["columns"], cells, strict=True))
        tables[name] = Table(book.tables[name], "row", row_names, columns(values))
    materials = {"material": REDUCER["materials"]}
    tables["shafts"] = replace(tables["shafts"], named=materials, key="segment_shaft")
    methods = "drive gear-pair whole-shaft shaft yielding rolling-bearing key interference-fit"
    return Contents(
        book.choose(methods.split()),
        "en",
        columns(REDUCER["inputs"]),
        list(tables.values()),
        offered_materials=list(book.catalogues["steels"].rows),
        sketches=form_sketches(book, methods.split()),
    )


EXAMPLES: list[Callable[[Rulebook], Contents]] = [
    *(shaft_bearing, crankshaft_bearing, safety_factors, shaft_roller),
    *(gearbox, all_methods, lining_choice, load_cases, gear_shaft, plain_bearing_shaft),
    *(line_shaft, reducer),
]


def translations_of(form: Contents) -> list[Text]:
    """Return the translations of the names and sources that stand on a form."""
    used = {*form.title.values(), *form.cases, *(entry.source for entry in form.entries)}
    for table in form.tables:
        used.update(table.row_names)
    return [text for text in TEXTS["names"] if text[form.language] in used]


def examples(book: Rulebook) -> dict[str, bytes]:
    """Return each example workbook by its file name."""
    made = {}
    for number, example in enumerate(EXAMPLES, 1):
        name, form = example.__name__.replace("_", "-"), example(book)
        project, series = PROJECTS[form.language]
        texts = TEXTS["examples"][name]
        title = {
            "project": project,
            "title": texts["title"][form.language],
            "document_number": f"{series}-{number:02}",
            "revision": "1",
            "date": "2026-12-21",
            "task": texts["task"][form.language],
        }
        form = replace(form, title=title)
        translations = [*texts.values(), *translations_of(form), *form.translations]
        made[f"{name}.xlsx"] = write_form(book, replace(form, translations=translations))
    return made


if __name__ == "__main__":
    for file_name, content in examples(load_rules(None)).items():
        (Path(__file__).parents[1] / "inputs" / file_name).write_bytes(content)
