"""Suggests what an unknown name may have been meant to be. Nothing suggested is ever assumed."""

from collections.abc import Collection, Iterable
from difflib import get_close_matches

from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook, nearest
from triboreport.workbook.words import WORDS, has_phrase, name_key, words_of

_MAX_SUGGESTED = 3
_MIN_WORD_LENGTH = 3


def near_in_meaning(text: str, book: Rulebook, among: Iterable[str]) -> list[str]:
    """Return the quantities whose name or label has the most of a text's words, or their like."""
    typed = [word for word in words_of(text) if len(word) >= _MIN_WORD_LENGTH][:6]
    scores = {}
    for name in among:
        quantity = book.quantities[name]
        own = words_of(" ".join([name, *quantity.label.values(), *quantity.aliases]))
        shared = 0.0
        for word in typed:
            if get_close_matches(word, own, 1, 0.85):
                shared += 1
            elif any(each in own for each in _synonyms(word)):
                shared += 0.9
        if shared and 2 * shared >= 0.9 * len(typed):
            scores[name] = shared
    best = [name for name, score in scores.items() if score == max(scores.values())]

    def likeliest_first(name: str) -> tuple[bool, bool, int]:
        quantity = book.quantities[name]
        return bool(quantity.table), bool(quantity.default or quantity.needed_when), len(name)

    return sorted(best, key=likeliest_first)[:_MAX_SUGGESTED]


def _synonyms(word: str) -> list[str]:
    listed = WORDS.sections["near_in_meaning"]
    return [meant for meant, words in listed.items() if has_phrase(word, words)]


def nearest_material(text: str, known: Collection[str]) -> Message | str:
    """Return a sentence that offers a material's usual counterpart, or one that is spelt alike."""
    grade = text
    for word in WORDS.sections["words_before_grade"]:
        if grade.lower().startswith(word):
            grade = grade[len(word) :].strip()
    key = name_key(grade.partition(" ГОСТ")[0].partition(" ДСТУ")[0]).replace(".", "")
    for name, grades in WORDS.sections["counterparts"].items():
        if name in known and key in map(name_key, grades):
            return Message("workbook.counterpart", name=name)
    return nearest(grade, known)
