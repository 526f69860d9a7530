"""Writes the pages of docs/ that follow from the rules. Run it after changing a rule file.

With an argument it writes into that folder, as the test that the pages are up to date does.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from doc_markup import bullets, codes, method_links, page, prose, section, table
from doc_rules import BOOK, cited, number, quantity_cells, source_list
from method_page import method_page, quantities_used
from validation_page import validation_page

from triboreport.common.wording import unit_text
from triboreport.rulebook.schema import Quantity

# A question, the method that answers it, and what the user needs beside loads and dimensions.
CHOICES = [
    (
        "I have a drawing: what are the shaft's reactions, moments, deflections and critical "
        "speed, and what do the methods below say at each section and bearing?",
        "whole-shaft",
        "tables of segments, supports, loads and sections",
    ),
    (
        "Gears join several shafts: what are their speeds, torques and mesh forces, and how "
        "reliable is the whole?",
        "drive",
        "the tables of each shaft, and one of meshes",
    ),
    (
        "Load, speed or sense change in service: does the shaft or drive last over all levels?",
        "duty",
        "a table of the levels",
    ),
    ("How thick must a shaft be, before it is drawn?", "first-size", "σ₋₁; the variations"),
    (
        "What axial force does an angular-contact or tapered bearing induce? A whole shaft asks "
        "this by itself.",
        "induced-force",
        "the bearing's e and Y, or its contact angle",
    ),
    (
        "What are the pitch circles and angles of a gear pair? A drive asks this by itself.",
        "mesh-geometry",
        "teeth, module and helix angle",
    ),
    ("Is a bar strong enough in tension or compression?", "strength", "a limit stress"),
    ("Does a smooth axle endure its bending?", "fatigue", "σ₋₁"),
    (
        "Does a shoulder, groove, keyway or press fit endure bending and torsion?",
        "shaft",
        "the notch and the steel, or the factors K and ε",
    ),
    ("The same, with yielding, after DIN 743?", "din743", "the notch and the steel"),
    ("Does the shaft yield in a start or a jam?", "yielding", "the yield strength"),
    ("How likely is the section to break?", "probabilistic", "as for `shaft`; the variations"),
    (
        "How long does a rolling bearing last, and does a peak load dent it?",
        "rolling-bearing",
        "its kind and load ratings",
    ),
    (
        "The same, where its load and speed change? Type the table of the duty beside it.",
        "bearing-duty",
        "each level's share of the time, load and speed",
    ),
    (
        "Does a plain bearing run on an oil film, and how hot?",
        "oil-film",
        "the clearance, the oil and the cooling",
    ),
    ("Does a parallel key carry the torque?", "key", "three yield strengths"),
    (
        "Does a pressed or shrunk hub slip, or yield?",
        "interference-fit",
        "the fit, roughness and friction; two yield strengths",
    ),
    (
        "Do the teeth of a spur or helical pair pit or break?",
        "gear-pair",
        "the steels, accuracy, roughness and oil",
    ),
    ("Does a roller pit the shaft that it runs on?", "rolling", "the contact endurance limit; Λ"),
    ("Do the surfaces of a plain bearing endure its friction?", "friction-pair", "f, τ_f"),
    ("How do bending and friction weaken each other?", "tribofatigue", "σ₋₁, f, τ_f, Λ"),
    (
        "Does a journal endure friction, its notch and torsion together?",
        "journal",
        "as for `shaft` and `tribofatigue`",
    ),
    (
        "How many cycles does a journal last, also under a varying load?",
        "life",
        "as for `tribofatigue`; the fatigue curve",
    ),
    ("What size keeps the risk acceptable?", "risk", "the destruction limits; f, Λ"),
    (
        "How likely are a journal and its bearing to fail?",
        "dangerous-volume",
        "Weibull laws of both limits; f, Λ",
    ),
    ("When is a plain bearing worn out?", "wear", "the wear law; the variations"),
    (
        "How should the parts of a mechanism share its reliability?",
        "allocation",
        "each part's mass, safety factor and variations",
    ),
    ("What are σ₋₁ and the fatigue curve of my material?", "fatigue-tests", "3 broken specimens"),
    ("What is the wear law of my pair?", "wear-tests", "3 trials; the hardness"),
    ("What is Λ for my pair?", "interaction-test", "an endurance limit under friction; σ₋₁, τ_f"),
]
BOUND_SIGNS = {"above": ">", "at_least": "≥", "below": "<", "at_most": "≤"}
READING_A_RESULT = [
    "**Derived** marks a formula that no source prints. An **erratum** says where a formula "
    "departs from the print; a report that uses it repeats the note.",
    "**No admissible value** is a finding about the design, as when friction alone uses up the "
    "endurance limit. The checks that rest on it fail.",
    "**Unbounded** is what a safety factor or a life becomes without a load. Its check holds.",
    "A **required size** holds other values fixed, and the report names them.",
    "**Not assessed**, on the first page, lists the ways of failing that no check covered. "
    "`shaft` and `fatigue` also check yielding, but only if you give `yield_strength`.",
    "The Russian and Ukrainian texts are model-written, in the papers' terms.",
]


def methods_page() -> str:
    """Return docs/methods.md: which method to choose, and what all methods share."""
    return page(
        "The methods",
        "Each method's page has its limits, inputs, formulas and errata. "
        "[Validation](validation.md) sets the published values beside the computed ones.",
        section(
            "Which method to choose",
            table(
                ["Your question", "Method", "You need, beside loads and dimensions", "Checks"],
                _choice_rows(),
            ),
            "Choose as many as bear on your part: the report compares them. Here σ₋₁ is the "
            "endurance limit, f the friction coefficient, τ_f the frictional fatigue limit and "
            "Λ the damage interaction parameter.",
        ),
        section(
            "What each method allows for",
            table(["Method", "Allows for"], _allows_for_rows()),
            "A method that sees less can ask for a thinner shaft. For example, `tribofatigue` "
            "passes the illustrative shaft that `journal` fails, since it sees no notch and no "
            "torque.",
        ),
        section(
            "Where a material's values come from",
            "1. What you type.\n"
            "2. A fit to your test results, by `fatigue-tests`, `wear-tests` or "
            "`interaction-test`.\n"
            "3. The row that `material` names: in your own table of materials, else in the "
            "catalogue below.\n"
            "4. For the endurance limits of a steel, an estimate from `ultimate_strength`, with "
            "a warning.",
            "Each value comes from the first of these that has it.",
        ),
        *map(_catalogue_section, BOOK.catalogues),
        section("Reading a result", bullets(READING_A_RESULT)),
        section(
            "Comparisons",
            table(["Question", "Rows", "Set against", "Governs"], _comparison_rows()),
            "A report has each of these tables for which its methods give two rows or more.",
        ),
        section("Sources", source_list(BOOK.sources)),
    )


def _choice_rows() -> Iterator[list[str]]:
    unlisted = set(BOOK.methods) - {method for _, method, _ in CHOICES}
    if unlisted:
        raise ValueError(f"Add {', '.join(sorted(unlisted))} to CHOICES in tools/make_docs.py")
    for question, method, needs in CHOICES:
        checks = [*BOOK.rules_of(method).checks, *BOOK.methods[method].also_checks]
        yield [question, method_links([method], "methods/"), needs, codes(checks)]


def _allows_for_rows() -> Iterator[list[str]]:
    methods_by_text: dict[str, list[str]] = {}
    for name, method in BOOK.methods.items():
        if method.allows_for:
            methods_by_text.setdefault(prose(method.allows_for), []).append(name)
    for text, methods in methods_by_text.items():
        yield [codes(methods), text]


def _catalogue_section(name: str) -> str:
    catalogue = BOOK.catalogues[name]
    head = ["`material`"]
    for column in catalogue.columns:
        quantity = BOOK.quantities[column]
        head.append(
            ", ".join(filter(None, [prose(quantity.label), unit_text(quantity.unit, "en")]))
        )
    rows = [[material, *entries] for material, entries in catalogue.rows.items()]
    introduction = f"{prose(catalogue.caution)} Source: {cited(catalogue.source)}."
    return section(prose(catalogue.label), table(head, rows), introduction.strip())


def _comparison_rows() -> Iterator[list[str]]:
    for key, comparison in BOOK.comparisons.items():
        quantities: list[str] = []
        for method in BOOK.methods.values():
            quantities += method.compare.get(key, ())
        baseline = codes(comparison.baseline[:1])
        yield [prose(comparison.title), codes(quantities), baseline, f"the {comparison.governs}"]


def quantities_page() -> str:
    """Return docs/quantities.md: every quantity, by its group on the form."""
    users: dict[str, list[str]] = {}
    for method in BOOK.methods:
        for name in quantities_used(method):
            users.setdefault(name, []).append(method)

    rows_by_group: dict[str | None, list[list[str]]] = {}
    for name, quantity in sorted(BOOK.quantities.items()):
        usual = "…".join(map(number, quantity.usual or ()))
        labels = [quantity.label["ru"], quantity.label["uk"]]
        methods = method_links(users.get(name, ()), "methods/")
        row = [*quantity_cells(name), _allowed(quantity), usual, *labels, methods]
        rows_by_group.setdefault(quantity.group, []).append(row)

    head = ["Name", "Symbol", "Label", "Unit", "Allowed", "Usual", "Russian", "Ukrainian"]
    sections = []
    for group in [*BOOK.groups, None]:
        heading = prose(BOOK.groups[group]) if group else "Computed"
        sections.append(section(heading, table([*head, "Methods"], rows_by_group.get(group, ()))))
    modes = [[f"`{name}`", prose(text)] for name, text in BOOK.failure_modes.items()]
    sections.append(
        section(
            "Failure modes",
            "A rule file names these under `not_assessed`, `may_fail` and `covers`.",
            table(["Name", "The first page says"], modes),
        )
    )
    return page(
        "Quantities",
        "A workbook may give a quantity by its name, its symbol or a label, in any unit of the "
        "right dimension. The record uses the unit listed here. A given value outside the allowed "
        "bounds is refused. One outside the usual range is accepted with a warning; these ranges "
        "are wide guards against slips, not design data.",
        *sections,
    )


def _allowed(quantity: Quantity) -> str:
    if quantity.choices:
        return codes(quantity.choices)
    bounds = quantity.bounds.items()
    return ", ".join(f"{BOUND_SIGNS[side]} {number(bound)}" for side, bound in bounds)


def write_pages(folder: Path) -> None:
    """Write every generated page into the folder."""
    pages = {
        "methods.md": methods_page(),
        "quantities.md": quantities_page(),
        "validation.md": validation_page(),
    }
    for method in BOOK.methods:
        pages[f"methods/{method}.md"] = method_page(method)
    (folder / "methods").mkdir(exist_ok=True)
    for name, text in pages.items():
        (folder / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    write_pages(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1] / "docs")
