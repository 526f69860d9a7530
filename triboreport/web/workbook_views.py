"""The answers of the routes `check` and `fields`, as in 0.1.0."""

from collections.abc import Collection

from triboreport.api.calculate import calculation_of
from triboreport.api.write import ReportRenderer
from triboreport.common.files import File
from triboreport.common.wording import texts_of, translate
from triboreport.inputs.model import Inputs
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Table
from triboreport.report.sections import summary
from triboreport.rulebook.book import Rulebook
from triboreport.web import nodes
from triboreport.web.nodes import Json
from triboreport.workbook.editing import EditableCell, editable_cells


def outcome(renderer: ReportRenderer, case: int | None, changes: Collection[str]) -> Json:
    """Return the report's summary, with the checks of this case, or else of the worst."""
    calculation, context = calculation_of(renderer.record), ReportContext(renderer.data)
    case = min(calculation.worst_case if case is None else case, calculation.inputs.count - 1)
    blocks = list(summary.section(context))
    if len(context.cases) > 1 and context.record["checks"]:
        blocks = _with_checks_of(case, blocks, context)
    names = [each.name for each in context.cases]
    if context.cases.are_numbered:
        names = [context.cases.heading(each) for each in context.cases]
    return {
        "verdict": context.record["verdict"],
        "blocks": list(filter(None, (nodes.block(each, context.language) for each in blocks))),
        "case": case,
        "cases": names,
        "texts": _texts_after(changes, calculation.inputs, calculation.book, case),
        "methods": calculation.inputs.methods,
        "style": renderer.presentation["style"],
    }


def _with_checks_of(case: int, blocks: list[Block], context: ReportContext) -> list[Block]:
    # The summary has each check's worst case, where a change to another would not show.
    overall, one = summary.checks(context), ReportContext(context.record, only_case=case)
    own = summary.checks(one)
    caption = one.say("web.checks_of_case", name=one.cases.worst.name)
    table = one.numbering.table(caption, own.columns, own.rows)
    replaced = []
    for block in blocks:
        is_overall = isinstance(block, Table) and block.rows == overall.rows
        replaced.append(table if is_overall else block)
    return replaced


def _texts_after(changes: Collection[str], inputs: Inputs, book: Rulebook, case: int) -> Json:
    """Return what the case's other cells hold now, for the workbook's formulas follow a change."""
    if not (changes and inputs.file):
        return {}
    found, _ = editable_cells(inputs.file, book, inputs.methods, case)
    texts: Json = {}
    for editable in found:
        for each in (editable, editable.inherits):
            if each and each.cell not in changes:
                texts[each.cell] = each.text
    return texts


def fields(file: File, book: Rulebook, methods: list[str], case: int, language: str) -> Json:
    """Return the value cells of a case under the headings of the form, and those of the tables."""
    found, count = editable_cells(file, book, methods, case)
    groups: dict[tuple[str, str], list[Json]] = {}
    for editable in found:
        groups.setdefault(_heading(editable, book, language), []).append(
            _field(editable, book, language)
        )
    return {
        "case_count": count,
        "groups": [
            {"title": title, "row": row, "fields": members}
            for (title, row), members in groups.items()
        ],
    }


def _heading(editable: EditableCell, book: Rulebook, language: str) -> tuple[str, str]:
    quantity, words = book.quantities[editable.name], texts_of("web")
    if editable.row:
        return translate(
            book.tables.get(quantity.table or "", words["material"]), language
        ), editable.row
    return translate(book.groups.get(quantity.group or "", words["other_inputs"]), language), ""


def _field(editable: EditableCell, book: Rulebook, language: str) -> Json:
    quantity = book.quantities[editable.name]
    return {
        "cell": editable.cell,
        "text": editable.text,
        "unit": editable.unit,
        "label": nodes.worded(quantity.label, language),
        "symbol": nodes.symbol(quantity.symbol),
        "choices": [translate(label, language) for label in quantity.choices.values()],
        "inherits": editable.inherits
        and {"cell": editable.inherits.cell, "text": editable.inherits.text},
    }
