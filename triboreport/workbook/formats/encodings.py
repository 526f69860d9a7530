"""Tells the encoding of a text file from its bytes."""

import codecs
import re

from triboreport.workbook.words import WORDS

SAMPLE_LENGTH = 2**16
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_OTHER_CYRILLIC = ("cp866", "koi8_u", "mac_cyrillic")
_COMMON_LETTERS = "оеаинтсрвлі"
_MIN_LETTERS = 8


def decoded(content: bytes) -> str:
    """Return the text of a file in Unicode, or in a Western or Cyrillic code page."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return content.decode(encoding)
    sample = content[:SAMPLE_LENGTH]
    if 8 * sample.count(0) > len(sample) and len(content) % 2 == 0:
        is_little_endian = sample[1::2].count(0) > sample[::2].count(0)
        return content.decode("utf-16-le" if is_little_endian else "utf-16-be", "replace")
    text = content.decode(errors="replace")
    # A stray byte does not make UTF-8 a code page, in which hardly any pair would be valid.
    if 4 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore")):
        return text
    candidates = (_windows_code_page(sample), *_OTHER_CYRILLIC)
    encoding = max(candidates, key=lambda each: _plausibility(sample.decode(each, "replace")))
    return content.decode(encoding, "replace")


def _windows_code_page(sample: bytes) -> str:
    """Cyrillic words are runs of high bytes; Western letters stand singly among Latin ones."""
    is_western = re.search(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]|[0-9]\xd7", sample)
    has_letters = re.search(rb"[\xc0-\xff]", sample)
    is_cyrillic = re.search(rb"[\xc0-\xff]{3}", sample) or (has_letters and not is_western)
    return "cp1251" if is_cyrillic else "cp1252"


def _plausibility(text: str) -> tuple[int, int]:
    """Return how many headings and units a text has beyond ASCII; then how many common letters."""
    units: set[str] = set()
    for spellings in WORDS.sections["units"].values():
        units.update(spellings)
    known = 0
    for field in set(re.split(r'[,;\t\r\n"]', text)):
        if not field.isascii():
            known += bool(WORDS.column(field) or WORDS.key(field))
            # One letter is a unit in too many code pages to prove anything.
            known += len(units.intersection(re.findall(r"[^\W\d]{2,}", field)))
    words = "".join(re.findall(r"\b[А-яЁёІіЇїЄє]{3,}\b", text)).lower()
    common = sum(map(words.count, _COMMON_LETTERS))
    return known, common if len(words) >= _MIN_LETTERS else 0
