"""Reads the table of translations: a column for each language and a row for each text."""

from triboreport.common.wording import Text
from triboreport.workbook.layout import Block
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import MAX_TABLE_ROWS
from triboreport.workbook.words import WORDS


def read_translations(blocks: list[Block], log: ProblemLog) -> list[Text]:
    """Return each text by language. Log a text that stands in two rows, as it has two meanings."""
    translations = []
    first_cells: dict[str, str] = {}
    for block in blocks:
        if len(block.rows) > MAX_TABLE_ROWS:
            log.refuse("table_too_long", block.place, limit=MAX_TABLE_ROWS)
            continue
        for row in block.rows:
            texts, cells = {}, {}
            for column, heading in block.headings.items():
                language, text = (
                    WORDS.meaning("languages", heading),
                    block.sheet.remark(row, column),
                )
                if language and text:
                    texts[language], cells[text] = text, block.sheet.address(row, column)
            repeated = [text for text in cells if text in first_cells]
            if repeated:
                text = repeated[0]
                log.warn(
                    "translation_twice", cells[text], text=quoted(text), cell=first_cells[text]
                )
            elif len(texts) > 1:
                first_cells |= cells
                translations.append(texts)
    return translations
