"""Writes the pages of docs/ that follow from the rules; with an argument, into that folder."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from doc_markup import bullets, codes, page, prose, section, table
from validation_page import validation_page

from triboreport.common.wording import number_text, unit_text
from triboreport.formula import tree
from triboreport.rulebook.graph import derivations_of
from triboreport.rulebook.load import load_rules
from triboreport.rulebook.plan import make_plan, wanted_by
from triboreport.rulebook.schema import Citation, Quantity, Step

BOOK = load_rules()
_SIGNS = {" * ": "·", " - ": " − ", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def formula(node: tree.Node | tree.Condition) -> str:
    def symbol(name: re.Match[str]) -> str:
        return BOOK.quantities[name[0]].symbol if name[0] in BOOK.quantities else name[0]

    text = re.sub(r"\w+", symbol, tree.unparse(node))
    for sign, printed in _SIGNS.items():
        text = text.replace(sign, printed)
    return f"`{text}`"


def cited(citations: list[Citation]) -> str:
    def one(citation: Citation) -> str:
        place = f"({citation.formula})" if citation.formula else prose(citation.where)
        source = f"{citation.ref or ''} {place}".strip()
        if citation.derived:
            source = f"derived from {source}" if source else "derived"
        return source + (f", erratum `{citation.erratum}`" if citation.erratum else "")

    return "; ".join(map(one, citations))


def definition(step: Step) -> str:
    if best := step.optimum:
        parts = [f"the least {formula(best.minimise)} with {formula(best.subject_to)}"]
    else:
        assert step.formula
        parts = [formula(step.formula)]
    parts += [f"if {formula(each.when)}: {formula(each.formula)}" for each in step.special]
    if step.exists_if:
        parts.append(f"exists only if {formula(step.exists_if)}")
    return "<br>".join(parts)


def allowed(quantity: Quantity) -> str:
    signs = {">": quantity.above, "≥": quantity.at_least, "<": quantity.below}
    signs["≤"] = quantity.at_most
    bounds = [f"{sign} {number(bound)}" for sign, bound in signs.items() if bound is not None]
    return codes(quantity.choices) or ", ".join(bounds)


def number(value: float) -> str:
    return number_text(f"{value:g}", "en").removeprefix("1·")


def named(name: str) -> list[str]:
    quantity = BOOK.quantities[name]
    unit = unit_text(quantity.unit, "en")
    return [f"`{name}`", f"`{quantity.symbol}`", prose(quantity.label), unit]


def reach(method: str) -> list[str]:
    """Every quantity that a method may use, by any way, each after what it reads."""
    found: dict[str, None] = {}

    def visit(name: str) -> None:
        if name not in found:
            for way in () if name in BOOK.methods[method].asks else derivations_of(BOOK, name):
                for read in way.reads:
                    visit(read)
            found[name] = None

    for name in wanted_by(BOOK, method):
        visit(name)
    return list(found)


def input_rows(method: str, names: list[str]) -> Iterator[list[str]]:
    needed = make_plan(BOOK, [method], ()).missing
    for name in sorted(names, key=lambda name: name not in needed):
        quantity = BOOK.quantities[name]
        if name in needed or quantity.help or name not in BOOK.steps:
            need = "yes" if name in needed else "no"
            if name in needed and name in BOOK.steps:
                need += ", or what it is computed from"
            if quantity.default:
                need += f", default {formula(quantity.default)}"
            if quantity.table:
                need += f"; a column of the table “{prose(BOOK.tables[quantity.table])}”"
            yield [*named(name), need, prose(quantity.help)]


def method_page(method_id: str) -> str:
    method, rules, names = BOOK.methods[method_id], BOOK.rules_of(method_id), reach(method_id)
    computed = [name for name in names if name not in method.asks]
    steps = [(name, step) for name in computed for step in BOOK.steps.get(name, ())]
    sourced = [*(step for _, step in steps), *rules.checks.values(), *rules.notes]
    sourced += [special for _, step in steps for special in step.special]
    citations = [citation for each in sourced for citation in each.source or ()]
    errata = {*method.errata, *(citation.erratum for citation in citations)}
    refs = {citation.ref for citation in citations}
    checks = (
        [f"`{name}`", prose(check.label), formula(check.require), cited(check.source)]
        for name, check in rules.checks.items()
    )
    return page(
        f"{prose(method.title)} (`{method_id}`)",
        prose(method.purpose),
        section("Assumptions and limits", bullets(map(prose, method.assumptions))),
        section(
            "Inputs",
            "Bounds and usual ranges are in the [glossary](../quantities.md).",
            table(
                ["Name", "Symbol", "Quantity", "Unit", "Needed", "Help"],
                input_rows(method_id, names),
            ),
        ),
        section(
            "Formulas",
            "Any of these may be given instead. Of several rows for one name, the first whose "
            "inputs are there is used.",
            table(
                ["Name", "Symbol", "Quantity", "Unit", "Formula", "Source"],
                ([*named(name), definition(step), cited(step.source)] for name, step in steps),
            ),
        ),
        section("Checks", table(["Name", "Check", "Holds if", "Source"], checks)),
        section("Figures", bullets(prose(each.caption) for each in rules.figures.values())),
        section(
            "Errata",
            bullets(
                f"`{name}` ({erratum.ref}): {prose(erratum.text)}"
                for name, erratum in BOOK.errata.items()
                if name in errata
            ),
        ),
        section("Sources", sources(refs)),
    )


def sources(refs: set[str | None]) -> str:
    listed = ((ref, source) for ref, source in BOOK.sources.items() if ref in refs)
    return bullets(f"{ref}: {prose(source.citation)}" for ref, source in listed)


def methods_page() -> str:
    methods = (
        [f"[`{name}`](methods/{name}.md)", prose(each.purpose), codes(BOOK.rules_of(name).checks)]
        for name, each in BOOK.methods.items()
    )
    comparisons = (
        [
            prose(comparison.title),
            codes(name for each in BOOK.methods.values() for name in each.compare.get(key, ())),
            f"`{comparison.baseline[0]}`",
            f"the {comparison.governs}",
        ]
        for key, comparison in BOOK.comparisons.items()
    )
    return page(
        "The methods",
        "Each method's page has its limits, inputs, formulas and errata. "
        "[Validation](validation.md) sets the published values beside the computed ones.",
        table(["Method", "Purpose", "Checks"], methods),
        section(
            "Reading a result",
            bullets(
                [
                    "**Derived** marks a formula that no source prints. An **erratum** says where "
                    "a formula departs from the print; a report that uses it repeats the note.",
                    "**No admissible value** is a finding about the design, as when friction "
                    "alone uses up the endurance limit. The checks that rest on it fail.",
                    "**Unbounded** is what a safety factor or a life becomes without a load.",
                    "A **required size** holds other values fixed, and the report names them.",
                    "The Russian and Ukrainian texts are model-written, in the papers' terms.",
                ]
            ),
        ),
        section(
            "Comparisons",
            "A report has each of these tables for which its methods give two rows or more.",
            table(["Question", "Rows", "Set against", "Governs"], comparisons),
        ),
        section("Sources", sources(set(BOOK.sources))),
    )


def quantities_page() -> str:
    reaches = {method: reach(method) for method in BOOK.methods}

    def rows(group: str | None) -> Iterator[list[str]]:
        for name, quantity in sorted(BOOK.quantities.items()):
            if quantity.group == group:
                usual = "…".join(map(number, quantity.usual or ()))
                users = (f"[{m}](methods/{m}.md)" for m, names in reaches.items() if name in names)
                labels = [quantity.label["ru"], quantity.label["uk"]]
                yield [*named(name), allowed(quantity), usual, *labels, ", ".join(users)]

    head = ["Name", "Symbol", "Label", "Unit", "Allowed", "Usual", "Russian", "Ukrainian"]
    headings = {**{name: prose(text) for name, text in BOOK.groups.items()}, None: "Computed"}
    return page(
        "Quantities",
        "A workbook may give a quantity by its name, its symbol or a label, in any unit of the "
        "right dimension. The record uses the unit listed here. A given value outside the allowed "
        "bounds is refused. One outside the usual range is accepted with a warning; these ranges "
        "are wide guards against slips, not design data.",
        *(section(text, table([*head, "Methods"], rows(key))) for key, text in headings.items()),
    )


def pages() -> dict[str, str]:
    return {
        "methods.md": methods_page(),
        "quantities.md": quantities_page(),
        "validation.md": validation_page(),
        **{f"methods/{method}.md": method_page(method) for method in BOOK.methods},
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1] / "docs"
    (folder / "methods").mkdir(exist_ok=True)
    for name, text in pages().items():
        (folder / name).write_text(text, "utf-8", newline="\n")
