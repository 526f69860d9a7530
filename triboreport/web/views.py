"""What the page shows, as JSON in one language."""

from collections.abc import Collection
from pathlib import Path

from triboreport.audit.verify import Verification
from triboreport.choices import FORMATS, LENGTHS, STYLES
from triboreport.files import File
from triboreport.inputs import Inputs
from triboreport.job import calculation_of
from triboreport.output import Edition
from triboreport.problems import InputError
from triboreport.report.document import Block, Table
from triboreport.report.pen import Pen
from triboreport.report.sections import summary
from triboreport.resources import EXAMPLES, VERSION
from triboreport.rulebook.book import Rulebook
from triboreport.web import nodes
from triboreport.web.guards import LARGEST_UPLOAD
from triboreport.web.nodes import Json
from triboreport.wording import catalogue, pick
from triboreport.workbook import open_workbook, read_inputs
from triboreport.workbook.editing import Slot, slots


def setup(book: Rulebook, language: str) -> Json:
    return {
        "language": language,
        "version": VERSION,
        "words": {key: pick(text, language) for key, text in catalogue("web").items()},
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
        "largest_upload": LARGEST_UPLOAD,
    }


def examples(book: Rulebook) -> list[Json]:
    return [_example(path, book) for path in sorted(EXAMPLES.glob("[!.~]*")) if path.is_file()]


def _example(path: Path, book: Rulebook) -> Json:
    try:
        title = read_inputs(open_workbook(path), book, (), {}, None).title.get("title")
    except InputError:  # it is still offered; opening it tells what is wrong
        title = None
    return {"name": path.name, "title": title or path.stem}


def outcome(edition: Edition, case: int | None, changes: Collection[str]) -> Json:
    """The report's summary, with the checks of this case, or else of the worst."""
    calculation, pen = calculation_of(edition.record), Pen(edition.data)
    case = min(calculation.worst_case if case is None else case, calculation.inputs.count - 1)
    blocks = list(summary.section(pen))
    if len(pen.cases) > 1 and pen.record["checks"]:
        blocks = _with_checks_of(case, blocks, pen)
    return {
        "verdict": pen.record["verdict"],
        "blocks": list(filter(None, (nodes.block(each, pen.language) for each in blocks))),
        "case": case,
        "cases": [
            f"{pen.case_tag(each)}. {each.name}" if pen.numbers_cases else each.name
            for each in pen.cases
        ],
        "texts": _texts_after(changes, calculation.inputs, calculation.book, case),
        "methods": calculation.inputs.methods,
        "style": edition.presentation["style"],
    }


def _with_checks_of(case: int, blocks: list[Block], pen: Pen) -> list[Block]:
    """The summary has each check's worst case, where a change to another would not show."""
    overall, one = summary.checks(pen), Pen(pen.record)
    one.worst = one.cases[case]
    one.cases = [one.worst]
    own = summary.checks(one)
    caption = one.say("web.checks_of_case", name=one.worst.name)
    table = one.table(caption, own.columns, own.rows)
    return [table if isinstance(b, Table) and b.rows == overall.rows else b for b in blocks]


def _texts_after(changes: Collection[str], inputs: Inputs, book: Rulebook, case: int) -> Json:
    """What the case's other cells hold now, for the workbook's formulas follow a change."""
    if not (changes and inputs.file):
        return {}
    found, _ = slots(inputs.file, book, inputs.methods, case)
    cells = (each for slot in found for each in (slot, slot.inherits) if each)
    return {each.cell: each.text for each in cells if each.cell not in changes}


def fields(file: File, book: Rulebook, methods: list[str], case: int, language: str) -> Json:
    """The value cells of a case under the headings of the form, and those of the tables."""
    found, count = slots(file, book, methods, case)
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


def _heading(slot: Slot, book: Rulebook, language: str) -> tuple[str, str]:
    quantity, words = book.quantities[slot.name], catalogue("web")
    if slot.row:
        return pick(book.tables.get(quantity.table or "", words["material"]), language), slot.row
    return pick(book.groups.get(quantity.group or "", words["other_inputs"]), language), ""


def _field(slot: Slot, book: Rulebook, language: str) -> Json:
    quantity = book.quantities[slot.name]
    return {
        "cell": slot.cell,
        "text": slot.text,
        "unit": slot.unit,
        "label": nodes.worded(quantity.label, language),
        "symbol": nodes.symbol(quantity.symbol),
        "choices": [pick(label, language) for label in quantity.choices.values()],
        "inherits": slot.inherits and {"cell": slot.inherits.cell, "text": slot.inherits.text},
    }


def verification(found: Verification, language: str) -> Json:
    return {
        "verified": found.verified,
        "conclusion": found.conclusion.text(language),
        "faults": nodes.problems(found.faults, language),
        "notes": nodes.problems(found.notes, language),
    }
