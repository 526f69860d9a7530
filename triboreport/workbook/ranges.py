"""Reads the scatter (Law, Variation) and the sweep (From, To, Points) beside an input."""

from triboreport.common.errors import input_error
from triboreport.formula.units import parse_unit
from triboreport.inputs.model import LAWS, Scatter, Sweep
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.layout import Block
from triboreport.workbook.series import Series
from triboreport.workbook.sheet import quoted
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.values import ValueReader
from triboreport.workbook.words import WORDS

MAX_SWEEPS = 2
_MAX_POINTS = 1000


def _place(block: Block, row: int, meaning: str, otherwise: str) -> str:
    """Return the address under a heading, or under another if the table lacks the first."""
    column = block.column(meaning)
    return block.sheet.address(row, block.columns(otherwise)[0] if column is None else column)


def _text(block: Block, row: int, meaning: str) -> str:
    """Return the text under a heading. A dash counts as an empty cell."""
    text = block.sheet.text(row, block.column(meaning))
    return text if text.strip("-–—−") else ""


def _pure_number(
    block: Block, row: int, meaning: str, builder: InputsBuilder, **bounds: float
) -> float:
    quantity = Quantity.model_validate({"symbol": meaning, "label": meaning, **bounds})
    reader = ValueReader(quantity, decimal_sign=builder.decimal_sign)
    column = block.column(meaning)
    unit = "%" if "%" in block.sheet.text(block.header, column) else ""
    return float(reader.read(block.sheet.cell(row, column), unit).base)


def read_scatter(
    block: Block, row: int, name: str, has_value: bool, builder: InputsBuilder
) -> Scatter | None:
    """Return a row's scatter; None if it has none, or a bad one, which is logged."""
    law_text, variation_text = _text(block, row, "law"), _text(block, row, "variation")
    if not (law_text or variation_text):
        return None
    law_cell = _place(block, row, "law", "variation")
    variation_cell = _place(block, row, "variation", "law")
    law = WORDS.meaning("laws", law_text)
    if not (law_text and variation_text and has_value):
        place = variation_cell if law_text else law_cell
        builder.log.refuse("half_a_scatter", place, name=name)
    elif builder.names.book.quantities[name].choices:
        builder.log.refuse("choice_has_no_range", law_cell)
    elif parse_unit(builder.names.book.quantities[name].unit).offset:
        builder.log.refuse("scatter_of_temperature", variation_cell, name=name)
    else:
        if not law:
            builder.log.refuse("unknown_choice", law_cell, text=quoted(law_text), known=LAWS)
        with builder.log.at(variation_cell):
            variation = _pure_number(block, row, "variation", builder, at_least=0, at_most=1.5)
            return Scatter(law, variation, variation_cell) if law else None
    return None


def read_sweep(block: Block, row: int, series: Series, builder: InputsBuilder) -> None:
    """Add a row's sweep to the builder, if it has one."""
    filled = [each for each in ("from", "to", "points") if _text(block, row, each)]
    if not filled:
        return
    log, reader = builder.log, builder.value_reader(series.name)
    place = _place(block, row, filled[0], filled[0])
    if "from" not in filled or "to" not in filled:
        log.refuse("half_a_sweep", place, name=series.name)
        return
    ends, points = [], None
    for end in ("from", "to"):
        with log.at(_place(block, row, end, end)), reader.labelling_errors():
            if reader.quantity.choices:
                raise input_error("workbook.choice_has_no_range")
            unit = "" if is_no_unit(series.unit) else series.unit
            ends.append(float(reader.read(block.sheet.cell(row, block.column(end)), unit).base))
    if "points" in filled:
        with log.at(_place(block, row, "points", "points")):
            points = _pure_number(block, row, "points", builder, at_least=2, at_most=_MAX_POINTS)
            if not points.is_integer():
                raise input_error("workbook.not_whole", text=points)
    if len(ends) < 2:
        return
    if ends[0] == ends[1]:
        log.refuse("half_a_sweep", place, name=series.name)
    elif len(builder.sweeps) == MAX_SWEEPS or series.name in (s.name for s in builder.sweeps):
        log.refuse("too_many_sweeps", place, limit=MAX_SWEEPS)
    else:
        builder.sweeps.append(Sweep(series.name, ends[0], ends[1], int(points) if points else None))
