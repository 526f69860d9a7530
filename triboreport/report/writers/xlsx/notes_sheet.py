"""The last sheet: warnings, references, which report the workbook is of, and how to use it."""

from triboreport.report.document import Inlines
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.sheet import Sheet


def write(sheet: Sheet, captions: Captions) -> None:
    sheet.set_columns(["paragraph"], 1)
    lines: list[tuple[Inlines, str]] = []
    for heading, texts in _paragraphs(captions).items():
        lines += [(heading, "heading"), *((text, "label") for text in texts)] if texts else []
    for row, (text, style) in enumerate(lines):
        sheet.text(row, 0, text, style)


def _paragraphs(captions: Captions) -> dict[str, list[Inlines]]:
    record, word, context = captions.record, captions.word, captions.context
    fields = (field for field in record["title"].items() if field[0] != "title")
    about = [f"{word(field)}: {content}" for field, content in fields]
    program = "{name} {version}".format(**record["program"])
    about.append(word("made_by", program=program, code=record["fingerprint"]))
    if workbook := record["files"]["workbook"]:
        about.append(word("made_from", file=workbook["name"], sha256=workbook["sha256"]))
    about += [word("how_to_change"), word("how_to_read", sheet=captions.layout.edges_sheet)]
    return {
        word("input_warnings"): [
            [f"{each['place']}: " if each["place"] else "", context.translate(each["text"])]
            for each in record["warnings"]
        ],
        word("references"): [
            [context.sources.reference(ref), " ", context.translate(text)]
            for ref, text in record["sources"].items()
        ],
        word("errata"): [
            [
                f"{number}. ",
                context.sources.reference(erratum["ref"]),
                " ",
                *context.text(erratum["text"]),
            ]
            for number, erratum in enumerate(record["errata"].values(), 1)
        ],
        word("about"): [[paragraph] for paragraph in about],
    }
