"""The page of docs/methods/ for one method. Called by make_docs.py."""

import re
from collections.abc import Callable, Iterator

from doc_markup import bullets, codes, method_links, page, prose, section, table
from doc_rules import BOOK, cited, definition, errata_list, formula, quantity_cells, source_list

from triboreport.rulebook.methods import carried_by, wanted_by
from triboreport.rulebook.plan import make_plan
from triboreport.rulebook.schema import Check, Step

QUANTITY_HEAD = ["Name", "Symbol", "Quantity", "Unit"]


def method_page(method_id: str) -> str:
    """Return the page: limits, inputs, formulas, checks, messages and sources."""
    method, rules = BOOK.methods[method_id], BOOK.rules_of(method_id)
    own_names = _dependencies(method_id, lambda name: _owner(name) in (None, method_id))
    steps = []
    for name in own_names:
        if name not in method.asks and _owner(name) in (None, method_id):
            steps += [(name, step) for step in _steps_of(method_id, name)]
    checks = dict(rules.checks)
    for name in method.also_checks:
        checks[name] = BOOK.checks[name]

    citations = []
    for sourced in [*checks.values(), *rules.notes]:
        citations += sourced.source or ()
    for _, step in steps:
        for sourced in [step, *step.special]:
            citations += sourced.source or ()
    errata = {*method.errata, *(citation.erratum for citation in citations)}

    return page(
        f"{prose(method.title)} (`{method_id}`)",
        prose(method.purpose),
        section("Assumptions and limits", bullets(_limits(method_id, checks))),
        *_input_sections(method_id),
        section(
            "Methods that run at the rows",
            table(["At each row of", "Methods", "The row gives them"], _for_each_rows(method_id)),
        ),
        section(
            "Results taken from other methods",
            table([*QUANTITY_HEAD, "Formula on the page of"], _borrowed_rows(method_id, own_names)),
        ),
        section(
            "Formulas",
            table([*QUANTITY_HEAD, "Formula", "Source"], _formula_rows(steps)),
            "You may type any of these values instead. Of several rows for one name, the first "
            "whose inputs are there is used. [Rule files](../rule-files.md#formulas) explains the "
            "functions.",
        ),
        section(
            "Checks",
            table(["Name", "Check", "Holds if", "Source"], _check_rows(method_id, checks)),
        ),
        *_message_sections(method_id, [step for _, step in steps]),
        section("Figures", bullets(prose(figure.caption) for figure in rules.figures.values())),
        section("Errata", errata_list(errata)),
        section("Sources", source_list({citation.ref for citation in citations})),
    )


def quantities_used(method_id: str) -> list[str]:
    """Return every quantity that a method may use, short of the test results of another's fit."""

    def is_followed(name: str) -> bool:
        return _fit_of(name) in (None, method_id)

    return _dependencies(method_id, is_followed)


def _dependencies(method_id: str, is_followed: Callable[[str], bool]) -> list[str]:
    """Return what a method's results rest on, each quantity after what it reads."""
    seen: set[str] = set()
    ordered = []

    def visit(name: str) -> None:
        if name in seen:
            return
        seen.add(name)
        if name not in BOOK.methods[method_id].asks and is_followed(name):
            default = BOOK.quantities[name].default_step
            for step in filter(None, [*_steps_of(method_id, name), default]):
                for read in step.mentions:
                    visit(read)
        ordered.append(name)

    wanted = wanted_by(BOOK, method_id)
    for check in BOOK.methods[method_id].also_checks:
        wanted += carried_by(BOOK, check)
    for for_each in BOOK.rules_of(method_id).for_each:
        wanted += for_each.mentions
    for name in wanted:
        visit(name)
    return ordered


def _steps_of(method_id: str, name: str) -> list[Step]:
    """Return the steps to a quantity. A method's `own_steps` take the place of the usual ones."""
    return list(BOOK.rules_of(method_id).own_steps.get(name) or BOOK.steps.get(name, ()))


def _owner(name: str) -> str | None:
    """Return the method whose file holds the steps to a quantity."""
    file = BOOK.defined_in.get(("steps", name))
    if file and file.rules.method:
        return file.rules.method.id
    return None


def _fit_of(name: str) -> str | None:
    """Return the method that fits a quantity to test results, if one does."""
    owner = _owner(name)
    if owner:
        for steps in BOOK.rules_of(owner).steps.values():
            if any(step.over_material for step in steps):
                return owner
    return None


def _limits(method_id: str, checks: dict[str, Check]) -> Iterator[str]:
    method = BOOK.methods[method_id]
    yield from map(prose, method.assumptions)
    covered = set()
    for check in checks.values():
        covered.update(check.covers)
    modes = [mode for mode in method.not_assessed if mode not in covered]
    if modes:
        texts = [prose(BOOK.failure_modes[mode]) for mode in modes]
        yield f"Not assessed by this method: {'; '.join(texts)}."


def _input_sections(method_id: str) -> list[str]:
    """Return a section for the single values, and one for the columns of each table."""
    required = make_plan(BOOK, [method_id], ()).missing
    used = quantities_used(method_id)
    plain_inputs = {name for name in used if name not in BOOK.steps}
    rows_by_table: dict[str | None, list[list[str]]] = {None: []}
    # Single values stand with the required ones first, and columns as a form has them.
    singles = [name for name in used if not BOOK.quantities[name].table]
    columns = [name for name in BOOK.table_of if name in used]
    for name in [*sorted(singles, key=lambda name: name not in required), *columns]:
        quantity = BOOK.quantities[name]
        if name not in required and not quantity.help:
            continue
        if name not in required:
            need = _when_needed(method_id, name)
        elif make_plan(BOOK, [method_id], (plain_inputs | set(required)) - {name}).missing:
            need = "yes"
        else:
            need = "yes, unless other inputs take its place"
        text = prose(quantity.help)
        if quantity.choices:
            text += f" One of {codes(quantity.choices)}."
        rows_by_table.setdefault(quantity.table, []).append([*quantity_cells(name), need, text])

    head = [*QUANTITY_HEAD, "Needed", "Help"]
    introduction = "Bounds and usual ranges are in the [glossary](../quantities.md)."
    sections = [section("Inputs", table(head, rows_by_table.pop(None)), introduction)]
    for table_name, rows in rows_by_table.items():
        sections.append(section(f"Table: {prose(BOOK.tables[table_name])}", table(head, rows)))
    return sections


def _when_needed(method_id: str, name: str) -> str:
    """Return the column “Needed” for an input that not every run asks for."""
    quantity = BOOK.quantities[name]
    if quantity.default:
        return f"no, default {formula(quantity.default)}"
    if quantity.optional or name in BOOK.steps:
        return "no"
    if quantity.needed_when:
        return f"where {formula(quantity.needed_when)}"
    if quantity.table in [for_each.table for for_each in BOOK.rules_of(method_id).for_each]:
        return "for the methods that run at its rows"
    return "no"


def _for_each_rows(method_id: str) -> Iterator[list[str]]:
    for entry in BOOK.rules_of(method_id).for_each:
        place = prose(BOOK.tables[entry.table])
        for column, kinds in entry.kinds.items():
            place += f", where `{column}` is {' or '.join(f'`{kind}`' for kind in kinds)}"
        if entry.when:
            place += f", where {formula(entry.when)}"
        yield [place, method_links(entry.methods), codes([*entry.supply, *entry.defaults])]


def _borrowed_rows(method_id: str, names: list[str]) -> Iterator[list[str]]:
    for name in names:
        owner = _owner(name)
        if owner and owner != method_id:
            yield [*quantity_cells(name), method_links([owner])]


def _formula_rows(steps: list[tuple[str, Step]]) -> Iterator[list[str]]:
    for name, step in steps:
        text = definition(step)
        condition = BOOK.quantities[name].needed_when
        if condition:
            text += f"<br>only where {formula(condition)}"
        yield [*quantity_cells(name), text, cited(step.source)]


def _check_rows(method_id: str, checks: dict[str, Check]) -> Iterator[list[str]]:
    for name, check in checks.items():
        label = prose(check.label)
        if check.needed_when:
            label += f"; only where {formula(check.needed_when)}"
        elif check.optional or name in BOOK.methods[method_id].also_checks:
            label += "; made only where its inputs are given"
        yield [f"`{name}`", label, formula(check.require), cited(check.source)]


def _message_sections(method_id: str, steps: list[Step]) -> list[str]:
    refusals, warnings = [], []
    for holder in [BOOK.rules_of(method_id), *steps]:
        refusals += [_message(refusal.text) for refusal in holder.refusals]
        warnings += [_message(note.text) for note in holder.notes if note.warning]
    return [
        section("Refusals", bullets(refusals), "The run stops with one of these messages."),
        section("Warnings", bullets(warnings), "The first page may carry these."),
    ]


def _message(text: dict[str, str]) -> str:
    """Return a message with an ellipsis where a report would put a value."""
    return re.sub(r"(?<![_^])\{\w+\}", "…", prose(text))
