"""Spells out the signs that a legacy code page lacks. `terminal` passes all its text through this.

No sign is dropped or replaced by a look-alike with another meaning: 10⁸ becomes 10^8, never 108.
"""

import re
import unicodedata

_SPELLINGS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "→": "->", "∞": "infinity"},
    **{"−": "-", "±": "+/-", "·": "*", "⋅": "*", "×": "*", "÷": "/", "⁄": "/"},
    **{"√": "sqrt", "∛": "cbrt", "°": "deg", "µ": "u", "′": "'", "″": "''", "⌀": "dia."},
    **{"—": "-", "–": "-", "‑": "-", "…": "...", "№": "No.", "і": "i", "І": "I"},
    **{
        "“": '"',
        "”": '"',
        "„": '"',
        "«": '"',
        "»": '"',
        "‘": "'",
        "’": "'",
        "\N{LEFT-TO-RIGHT MARK}": "",
    },
}
# A run is spelt as a whole, since a code page may have ¹ and lack ⁴.
_RAISED = re.compile("[⁰¹²³⁴-⁾ⁿ]+")
_LOWERED = re.compile("[₀-₎ₐ-ₜ]+")
_ROOT_WITHOUT_BRACKETS = re.compile(r"([√∛])(\w+)")


def spell_for(text: str, encoding: str) -> str:
    """Return the text with each character that the encoding lacks written in plain letters."""
    if _can_encode(text, encoding):
        return text

    def spell_run(run: str, mark: str) -> str:
        if _can_encode(run, encoding):
            return run
        return mark + unicodedata.normalize("NFKC", run)

    text = _RAISED.sub(lambda match: spell_run(match[0], "^"), text)
    text = _LOWERED.sub(lambda match: spell_run(match[0], "_"), text)
    text = _ROOT_WITHOUT_BRACKETS.sub(r" \1(\2)", text)
    pieces = []
    for character in text:
        pieces.append(character if _can_encode(character, encoding) else _spell(character))
    return "".join(pieces)


def spell_on_error(error: UnicodeError) -> tuple[str, int]:
    """Serve as a codec's error handler, for text that typer and rich print by themselves."""
    assert isinstance(error, UnicodeEncodeError)
    return spell_for(error.object[error.start : error.end], "ascii"), error.end


def _can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _spell(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    name = unicodedata.name(character, "")
    category = unicodedata.category(character)
    parts = unicodedata.normalize("NFKD", character)
    if category == "Zs":
        return " "
    if name.startswith("VULGAR FRACTION"):
        return " " + parts.replace("⁄", "/")  # 1½ must not read as 11/2
    if name.startswith("GREEK") and category in ("Ll", "Lu"):
        letter = unicodedata.name(parts[0]).split()[-1].replace("LAMDA", "LAMBDA")
        return letter.capitalize() if character.isupper() else letter.lower()
    if name.startswith("LATIN") and parts[0].isascii():
        return parts.encode("ascii", "ignore").decode()  # without its accent
    if name and not category.startswith("L"):
        return f"[{name.lower()}]"
    return "?"
