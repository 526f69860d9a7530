"""Writes the sheet of warnings, references and how to use the workbook."""

from triboreport.report.document import Inlines
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.sheet import Sheet


def write(sheet: Sheet, captions: Captions) -> None:
    """Fill the sheet with a paragraph in each row, under headings."""
    sheet.set_columns(["paragraph"], 1)
    sections = {
        "input_warnings": _warnings(captions),
        "references": _references(captions),
        "errata": _errata(captions),
        "about": _about(captions),
    }
    row = 0
    for heading, paragraphs in sections.items():
        if paragraphs:
            sheet.text(row, 0, captions.word(heading), "heading")
            row += 1
        for paragraph in paragraphs:
            sheet.text(row, 0, paragraph, "label")
            row += 1


def _warnings(captions: Captions) -> list[Inlines]:
    paragraphs: list[Inlines] = []
    for warning in captions.record["warnings"] + captions.record["unused"]:
        place = f"{warning['place']}: " if warning["place"] else ""
        paragraphs.append([place, *captions.context.text(warning["text"])])
    for catalogue in captions.record.get("catalogues", {}).values():
        if "caution" in catalogue:
            paragraphs.append(captions.context.text(catalogue["caution"]))
    return paragraphs


def _references(captions: Captions) -> list[Inlines]:
    context = captions.context
    paragraphs: list[Inlines] = []
    for ref, text in captions.record["sources"].items():
        paragraphs.append([context.sources.reference(ref), " ", context.translate(text)])
    return paragraphs


def _errata(captions: Captions) -> list[Inlines]:
    context = captions.context
    paragraphs: list[Inlines] = []
    for number, erratum in enumerate(captions.record["errata"].values(), 1):
        reference = context.sources.reference(erratum["ref"])
        paragraphs.append([f"{number}. ", reference, " ", *context.text(erratum["text"])])
    return paragraphs


def _about(captions: Captions) -> list[Inlines]:
    record, word = captions.record, captions.word
    paragraphs: list[Inlines] = []
    for field, content in captions.title_fields.items():
        if field != "title":
            paragraphs.append(f"{word(field)}: {content}")
    program = "{name} {version}".format(**record["program"])
    paragraphs.append(word("made_by", program=program, code=record["fingerprint"]))
    workbook = record["files"]["workbook"]
    if workbook:
        paragraphs.append(word("made_from", file=workbook["name"], sha256=workbook["sha256"]))
    paragraphs += [word("how_to_change"), word("how_to_read", sheet=captions.layout.working_sheet)]
    return [*paragraphs, word("when_out_of_date")]
