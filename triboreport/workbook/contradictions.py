"""Logs a symbol or a word that says of a value something else than its name does."""

from collections.abc import Iterable

from triboreport.formula.units import same_dimension
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.measures import refuse_other_measure
from triboreport.workbook.sheet import Sheet, quoted


def refuse_contradictions(
    name: str, sheet: Sheet, cells: Iterable[tuple[int, int]], builder: InputsBuilder
) -> bool:
    """Log the first of the cells that describe a quantity to contradict it. Return if one does."""
    reader, log = builder.value_reader(name), builder.log
    for row, column in cells:
        place = sheet.address(row, column)
        for line in sheet.remark(row, column).splitlines():
            before = len(log.problems)
            with log.at(place, name), reader.labelling_errors():
                refuse_other_measure(line, reader.quantity)
            if len(log.problems) > before:
                return True
            _warn_of_other_quantity(name, line, place, builder)
    return False


def _warn_of_other_quantity(name: str, text: str, place: str, builder: InputsBuilder) -> None:
    """Warn of the label or symbol of another input that could hold the same number."""
    quantities, named = builder.names.book.quantities, builder.names.candidates(text)
    own = quantities[name]
    if builder.names.may_stand_for(text, name) or not own.unit or builder.names.may_be_cell(text):
        return
    for other in filter(builder.names.is_input, named):
        is_alike = same_dimension(
            quantities[other].parsed_unit.dimension, own.parsed_unit.dimension
        )
        if is_alike and quantities[other].table == own.table:
            builder.log.warn("names_other", place, text=quoted(text), name=name, other=other)
            return
