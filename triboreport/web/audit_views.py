"""Words what `verify` and `diff` found for the page, with labels in place of names."""

import re
from collections.abc import Iterable

from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.user_text import isolated
from triboreport.common.wording import Text, own_wording, texts_of
from triboreport.record.types import RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.web.nodes import Json
from triboreport.web.plain_words import Labels, plain_label

_PART = re.compile(r"([a-z][\w.-]*)(\[.*\])?( \(.*\))?", re.DOTALL)
_CELL_AS_ORIGIN = re.compile(r" \[[^][]*![A-Z]+[0-9]+\]")
_SAID_OTHERWISE = ("has_faults", "get_copy", "remark_signed")
"""The terminal's sentences that speak of its options, or of the lines above."""
_RECORD_KEYS = ("checks", "values", "columns", "rows", "shown", "value")


class AuditWords:
    """Words the findings on some records."""

    def __init__(self, book: Rulebook, records: Iterable[RecordData], language: str) -> None:
        self._language, self._labels = language, Labels(book, language)
        self._checks = {name: check.label for name, check in book.checks.items()}
        self._others: dict[str, Text] = {**texts_of("form"), **book.tables}
        self._others |= {name: method.title for name, method in book.methods.items()}
        self._others |= {name: quantity.label for name, quantity in book.quantities.items()}
        for record in records:  # they may have been made with other rules
            self._checks |= {name: check["label"] for name, check in record["checks"].items()}
            self._others |= {name: each["label"] for name, each in record["quantities"].items()}

    def problems(self, found: Iterable[Problem], section: str = "") -> list[Json]:
        """Return the place and the text of each. `section` is that of a comparison."""
        listed: list[Json] = []
        for each in found:
            text = _CELL_AS_ORIGIN.sub("", self._labels.message(each.message))
            listed.append(
                {"place": each.place, "label": self._place(each.place, section), "text": text}
            )
        return listed

    def _place(self, place: str, section: str) -> str:
        parts, web = place.split(" › "), texts_of("web")
        is_check = (
            section == "flipped"
            or parts[0] == "checks"
            or (section == "results" and len(parts) > 1)
        )
        words = []
        for index, part in enumerate(parts):
            found = _PART.fullmatch(part)
            if not found:
                words.append(part)
                continue
            name, row, cases = found.groups("")
            label = (self._checks.get(name) if is_check else None) or self._others.get(name)
            label = label or self._others.get(name.rpartition(".")[2])
            label = web.get(f"key_{name}") or label or self._checks.get(name)
            if name in _RECORD_KEYS and len(parts) > 1 and not row:
                words[-1:] = [f"{words[-1]}{cases}"] if index and words else []
            else:
                own = plain_label(label, self._language) if label else name
                words.append(own + (f" {row}" if row else "") + cases)
        return isolated(" › ".join(words))

    def verification(self, found: Verification) -> Json:
        """Return the outcome of verifying one report."""
        web = texts_of("web")
        with own_wording({"audit": {key: web[f"audit_{key}"] for key in _SAID_OTHERWISE}}):
            conclusion = self._labels.message(found.conclusion)
        return {
            "verified": found.verified,
            "state": found.state,
            "conclusion": conclusion,
            "faults": self.problems(found.faults),
            "additions": self.problems(found.additions),
            "notes": self.problems(found.notes),
        }
