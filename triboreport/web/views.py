"""What the page shows, as JSON in one language."""

from collections.abc import Collection
from pathlib import Path

from triboreport.api.calculate import calculation_of
from triboreport.api.write import ReportRenderer
from triboreport.audit.verify import Verification
from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.common.report_options import FORMATS, LENGTHS, STYLES
from triboreport.common.resources import EXAMPLES, VERSION
from triboreport.common.wording import texts_of, translate
from triboreport.inputs.model import Inputs
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Table
from triboreport.report.sections import summary
from triboreport.rulebook.book import Rulebook
from triboreport.web import nodes
from triboreport.web.guards import MAX_UPLOAD_BYTES
from triboreport.web.nodes import Json
from triboreport.workbook import open_workbook, read_inputs
from triboreport.workbook.editing import EditableCell, editable_cells


def setup(book: Rulebook, language: str) -> Json:
    return {
        "language": language,
        "version": VERSION,
        "words": {key: translate(text, language) for key, text in texts_of("web").items()},
        "methods": [
            {
                "id": name,
                "title": nodes.worded(method.title, language),
                "purpose": nodes.worded(method.purpose, language),
            }
            for name, method in book.methods.items()
        ],
        "formats": list(FORMATS),
        "styles": STYLES,
        "lengths": LENGTHS,
        "largest_upload": MAX_UPLOAD_BYTES,
    }


def examples(book: Rulebook) -> list[Json]:
    return [_example(path, book) for path in sorted(EXAMPLES.glob("[!.~]*")) if path.is_file()]


def _example(path: Path, book: Rulebook) -> Json:
    try:
        title = read_inputs(open_workbook(path), book, (), {}, None).title.get("title")
    except InputError:  # it is still offered; opening it tells what is wrong
        title = None
    return {"name": path.name, "title": title or path.stem}


def outcome(renderer: ReportRenderer, case: int | None, changes: Collection[str]) -> Json:
    """The report's summary, with the checks of this case, or else of the worst."""
    calculation, context = calculation_of(renderer.record), ReportContext(renderer.data)
    case = min(calculation.worst_case if case is None else case, calculation.inputs.count - 1)
    blocks = list(summary.section(context))
    if len(context.cases) > 1 and context.record["checks"]:
        blocks = _with_checks_of(case, blocks, context)
    return {
        "verdict": context.record["verdict"],
        "blocks": list(filter(None, (nodes.block(each, context.language) for each in blocks))),
        "case": case,
        "cases": [
            context.cases.heading(each) if context.cases.are_numbered else each.name
            for each in context.cases
        ],
        "texts": _texts_after(changes, calculation.inputs, calculation.book, case),
        "methods": calculation.inputs.methods,
        "style": renderer.presentation["style"],
    }


def _with_checks_of(case: int, blocks: list[Block], context: ReportContext) -> list[Block]:
    """The summary has each check's worst case, where a change to another would not show."""
    overall, one = summary.checks(context), ReportContext(context.record, only_case=case)
    own = summary.checks(one)
    caption = one.say("web.checks_of_case", name=one.cases.worst.name)
    table = one.numbering.table(caption, own.columns, own.rows)
    return [table if isinstance(b, Table) and b.rows == overall.rows else b for b in blocks]


def _texts_after(changes: Collection[str], inputs: Inputs, book: Rulebook, case: int) -> Json:
    """What the case's other cells hold now, for the workbook's formulas follow a change."""
    if not (changes and inputs.file):
        return {}
    found, _ = editable_cells(inputs.file, book, inputs.methods, case)
    cells = (each for slot in found for each in (slot, slot.inherits) if each)
    return {each.cell: each.text for each in cells if each.cell not in changes}


def fields(file: File, book: Rulebook, methods: list[str], case: int, language: str) -> Json:
    """The value cells of a case under the headings of the form, and those of the tables."""
    found, count = editable_cells(file, book, methods, case)
    groups: dict[tuple[str, str], list[Json]] = {}
    for slot in found:
        groups.setdefault(_heading(slot, book, language), []).append(_field(slot, book, language))
    return {
        "case_count": count,
        "groups": [
            {"title": title, "row": row, "fields": members}
            for (title, row), members in groups.items()
        ],
    }


def _heading(slot: EditableCell, book: Rulebook, language: str) -> tuple[str, str]:
    quantity, words = book.quantities[slot.name], texts_of("web")
    if slot.row:
        return translate(
            book.tables.get(quantity.table or "", words["material"]), language
        ), slot.row
    return translate(book.groups.get(quantity.group or "", words["other_inputs"]), language), ""


def _field(slot: EditableCell, book: Rulebook, language: str) -> Json:
    quantity = book.quantities[slot.name]
    return {
        "cell": slot.cell,
        "text": slot.text,
        "unit": slot.unit,
        "label": nodes.worded(quantity.label, language),
        "symbol": nodes.symbol(quantity.symbol),
        "choices": [translate(label, language) for label in quantity.choices.values()],
        "inherits": slot.inherits and {"cell": slot.inherits.cell, "text": slot.inherits.text},
    }


def verification(found: Verification, language: str) -> Json:
    return {
        "verified": found.verified,
        "conclusion": found.conclusion.text(language),
        "faults": nodes.problems(found.faults, language),
        "notes": nodes.problems(found.notes, language),
    }
