"""Looks up headings and keywords in templates/vocabulary.yaml, however they are typed."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache
from typing import Any

import yaml

from triboreport.common.resources import TEMPLATES
from triboreport.common.wording import YAML_LOADER
from triboreport.workbook.sheet import visible

CYRILLIC_TWINS = "АВЕКМНОРСТХУІаеорсхуікмт"
LATIN_TWINS = "ABEKMHOPCTXYIaeopcxyikmt"
TO_LATIN = str.maketrans(CYRILLIC_TWINS, LATIN_TWINS)
MAX_NAME_LENGTH = 300
_SECTIONS_OF_WORDS = (
    *("columns", "keys", "languages", "styles", "unit_systems", "laws"),
    *("totals", "every_case", "row_headings"),
)
_GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
_SPELT_OUT = str.maketrans(_GREEK | {key.upper(): name.title() for key, name in _GREEK.items()})


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Return a name without its case, spacing, punctuation and look-alike letters."""
    plain = unicodedata.normalize("NFKC", text[:MAX_NAME_LENGTH]).upper().replace("Ё", "Е")
    return re.sub(r"[\s_.,:;*'’ʼ`\-‐‑–—−]+", "", visible(plain).translate(TO_LATIN))


def name_key(name: str) -> str:
    """Return a material's or a row's name without case and spacing. Punctuation counts in these."""
    return "".join(unicodedata.normalize("NFKC", name).upper().split()).translate(TO_LATIN)


@lru_cache(maxsize=4096)
def symbol_key(text: str) -> str:
    """Return one key for `σ_{-1}`, `σ₋₁` and `sigma_-1`. Letter case matters in a symbol."""
    plain = unicodedata.normalize("NFKC", text[:MAX_NAME_LENGTH])
    plain = re.sub("[−–—‑]", "-", plain).translate(TO_LATIN).translate(_SPELT_OUT)
    return re.sub(r"[\s_^{}$\\,]", "", plain)


def words_of(text: str) -> list[str]:
    """Return a text's words in small letters, without digits and punctuation."""
    return re.findall(r"[^\W\d_]+|∑", text[: 2 * MAX_NAME_LENGTH].lower().replace("ё", "е"))


def has_phrase(text: str, phrases: Iterable[str]) -> bool:
    """Return whether a text holds one of these words or phrases; `*` stands for any ending."""
    return bool(_pattern(tuple(phrases)).search(" ".join(words_of(text))))


@lru_cache(maxsize=256)
def _pattern(phrases: tuple[str, ...]) -> re.Pattern[str]:
    options = []
    for phrase in phrases:
        options.append(" ".join(words_of(phrase)) + (r"\w*" if phrase.endswith("*") else ""))
    return re.compile(rf"(?<!\S)(?:{'|'.join(options)})(?!\S)" if options else "(?!)")


class Vocabulary:
    """templates/vocabulary.yaml: each look-up gives the meaning of a text, or None."""

    @cached_property
    def sections(self) -> dict[str, Any]:
        sections: dict[str, Any] = yaml.load(
            (TEMPLATES / "vocabulary.yaml").read_bytes(), YAML_LOADER
        )
        return sections

    @cached_property
    def _meanings(self) -> Mapping[tuple[str, str], str]:
        meanings = {}
        for section in _SECTIONS_OF_WORDS:
            for meaning, spellings in self.sections[section].items():
                for spelling in (meaning, *spellings):
                    meanings[section, fold(spelling)] = meaning
        return meanings

    def meaning(self, section: str, cell: object) -> str | None:
        """Return the entry of a section, such as `laws`, that a cell spells."""
        return self._meanings.get((section, fold(cell))) if isinstance(cell, str) else None

    def is_in(self, section: str, text: str) -> bool:
        """Return whether a text holds one of the vocabulary's `phrases` of a subject."""
        return has_phrase(text, self.sections["phrases"][section])

    def column(self, cell: object) -> str | None:
        """Return what a heading says that its column holds, such as `value` or `unit`."""
        meaning = self.meaning("columns", cell)
        if not meaning and isinstance(cell, str) and "%" in cell:
            in_percent = self.meaning("columns", cell.rstrip("%[]() ,"))
            return in_percent if in_percent == "variation" else None
        return meaning

    def key(self, cell: object) -> str | None:
        """Return the field of the title block, or the setting, that a cell names."""
        return self.meaning("keys", cell)


WORDS = Vocabulary()
