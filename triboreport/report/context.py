"""What every section writes with: the record's things as words, and the running numbers."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from triboreport.common.wording import Text, say, template, translate, unit_text
from triboreport.record.reading import entries, printed_cases
from triboreport.record.types import Citation, RecordData
from triboreport.report import maths
from triboreport.report.document import (
    Column,
    Drawing,
    Heading,
    Inline,
    Inlines,
    Maths,
    Number,
    Picture,
    Span,
    Status,
    Table,
    TableRow,
)
from triboreport.report.entries import Entry, PrintedCase

NO_BREAK = "\N{NO-BREAK SPACE}"
DASH = "—"
_MAX_LETTERS_OF_NAMES = 30
_Key = TypeVar("_Key")


def joined(parts: Iterable[Inlines], separator: str = ", ") -> list[Inline]:
    return [inline for part in parts for inline in (separator, *part)][1:]


def lower_first(text: str) -> str:
    """A label in mid-sentence. An abbreviation or a symbol keeps its capitals."""
    return text[0].lower() + text[1:] if text[1:2].islower() else text


class ReportContext:
    def __init__(self, record: RecordData) -> None:
        self.record = record
        self.language = record["presentation"]["language"]
        self.is_full = record["presentation"]["length"] == "full"
        self.cases = [PrintedCase(case, f"/cases/{at}") for at, case in printed_cases(record)]
        self.worst = self.cases[0 if "batch" in record else record["worst_case"]]
        names = "".join(case.name for case in self.cases)
        self.numbers_cases = len(self.cases) > 1 and len(names) > _MAX_LETTERS_OF_NAMES
        self.numbers_cases &= not names.isdecimal()
        self.headings: list[Heading] = []
        self.typesetter = maths.Typesetter(self.language, self.symbol_box, self.choice)
        self._counts: Counter[str] = Counter()

    # Words

    def say(self, key: str, /, **parameters: object) -> str:
        """A text of templates/wording/report.yaml, or of another area if the key names it."""
        return say(key if "." in key else f"report.{key}", self.language, **parameters)

    def phrase(self, key: str, /, **parts: Inlines) -> list[Inline]:
        """As `say`, for a sentence with numbers or symbols in it."""
        words = template(key if "." in key else f"report.{key}", self.language)
        return self._fill(words, parts.__getitem__)

    def translate(self, text: Text) -> str:
        return translate(text, self.language)

    def text(self, text: Text, case: PrintedCase | None = None) -> list[Inline]:
        """A rule file's text, its `$symbols$` typeset and each `{name}` filled from the case."""

        def value(name: str) -> Inlines:
            known = case and name in case.data["values"]
            return self.amount(case.entry(name)) if case and known else [f"{{{name}}}"]

        return self._fill(self.translate(text), value)

    @staticmethod
    def _fill(words: str, part: Callable[[str], Inlines]) -> list[Inline]:
        inlines: list[Inline] = []
        for at, piece in enumerate(re.split(r"(\$[^$]+\$|\{\w+\})", words)):
            if at % 2 == 0:
                inlines.append(piece)
            elif piece[0] == "$":
                inlines.append(Maths(maths.symbol(piece[1:-1])))
            else:
                filled = part(piece[1:-1])
                inlines += [filled] if isinstance(filled, str) else filled
        return [inline for inline in inlines if inline != ""]

    # Quantities

    def label(self, name: str) -> list[Inline]:
        return self.text(self.record["quantities"][name]["label"])

    def label_within(self, name: str) -> list[Inline]:
        """The label for the middle of a sentence."""
        return self.text(
            {"en": lower_first(self.translate(self.record["quantities"][name]["label"]))}
        )

    def link(self, anchor: str) -> str:
        return anchor if self.is_full else ""

    def symbol_box(self, name: str) -> maths.Box:
        box = maths.symbol(self.record["quantities"][name]["symbol"])
        has_value = any(entries(case.data, name) for case in self.cases)
        return maths.Tagged(box, self.link(f"q-{name}")) if has_value else box

    def symbol(self, name: str) -> Maths:
        return Maths(self.symbol_box(name))

    def choice(self, word: str) -> str:
        labels = (each.get("choices", {}).get(word) for each in self.record["quantities"].values())
        return self.translate(next(filter(None, labels), {"en": word}))

    def unit(self, name: str, base: bool = False) -> str:
        quantity = self.record["quantities"][name]
        return unit_text(quantity["base_unit" if base else "shown_in"], self.language)

    def with_unit(self, content: Inlines, unit: str) -> list[Inline]:
        return [*content, NO_BREAK + unit] if unit else list(content)

    def titled(self, name: str) -> list[Inline]:
        """Symbol and unit, as a column's heading."""
        unit = self.unit(name)
        return [self.symbol(name), f", {unit}"] if unit else [self.symbol(name)]

    def figure(self, entry: Entry) -> list[Inline]:
        """A value without its unit, or the word for why it has none."""
        value = entry.value
        if "shown" in value:
            return [Number(value["shown"], f"{entry.ref}/shown")]
        if "absent" in value:
            return [self.say(f"absent_{value['absent']}")]
        return self.text(self.record["quantities"][entry.name]["choices"][str(value["value"])])

    def amount(self, entry: Entry) -> list[Inline]:
        return self.with_unit(self.figure(entry), self.unit(entry.name) * ("shown" in entry.value))

    def reason(self, case: PrintedCase, entry: Entry) -> list[Inline]:
        """Why a value is absent, in the words of the step at which that began."""
        causes = case.entries(entry.value.get("cause", entry.name))
        cause = next((each for each in causes if "absent" in each.value), entry)
        step = self.record["steps"][cause.value["step"]]
        is_none = cause.value["absent"] == "none"
        if text := step.get("if_none") if is_none else step.get("if_unbounded"):
            return self.text(text, case)
        return self.phrase("no_value" if is_none else "no_bound", symbol=[self.symbol(cause.name)])

    # Checks

    def check_label(self, check: str) -> list[Inline]:
        return self.text(self.record["checks"][check]["label"])

    def outcome(self, case: PrintedCase, check: str) -> Status:
        holds = case.data["checks"][check]["holds"]
        ref = f"{case.ref}/checks/{check}/holds"
        if holds is None:
            return Status(self.say("check_unchecked"), "unchecked", ref)
        if holds:
            return Status(self.say("check_pass"), "pass", ref)
        return Status(self.say("check_fail"), "fail", ref)

    def verdict(self, case: PrintedCase) -> Status:
        verdict = case.data["verdict"]
        return Status(self.say(f"case_{verdict}"), verdict, f"{case.ref}/verdict")

    def utilisation(self, case: PrintedCase, check: str) -> list[Inline]:
        shown = case.data["checks"][check].get("utilisation_shown")
        return [Number(shown, f"{case.ref}/checks/{check}/utilisation_shown") if shown else DASH]

    def method_title(self, method: str) -> str:
        return self.translate(self.record["methods"][method]["title"])

    # Cases

    def alike(self, key: Callable[[PrintedCase], _Key | None]) -> list[tuple[str, PrintedCase]]:
        """One case for each distinct key, with the names of those that share it.

        The names are empty where all cases do. A case whose key is None is left out.
        """
        groups: dict[_Key, list[PrintedCase]] = {}
        for case in self.cases:
            if (found := key(case)) is not None:
                groups.setdefault(found, []).append(case)
        return [(self.case_names(cases), cases[0]) for cases in groups.values()]

    def case_names(self, cases: Sequence[PrintedCase]) -> str:
        return "" if len(cases) == len(self.cases) else self.case_title(*cases)

    def case_tag(self, case: PrintedCase) -> str:
        """Its name; or its number in the table of cases, where names would crowd the lines."""
        if not self.numbers_cases:
            return case.name
        return str([each.ref for each in self.cases].index(case.ref) + 1)

    def case_title(self, *cases: PrintedCase) -> str:
        """Their tags; bare numbers get a word before them, lest they be taken for values."""
        tags = [self.case_tag(case) for case in cases]
        if not tags[0].isdecimal():
            return "; ".join(tags)
        return self.say("numbered_cases" if len(cases) > 1 else "numbered_case", names=tags)

    def case_heading(self, case: PrintedCase) -> str:
        return (
            f"{self.case_tag(case)}. {case.name}" if self.numbers_cases else self.case_title(case)
        )

    def for_cases(self, names: str, content: Inlines) -> list[Inline]:
        return [Span([f"{names}. "], "strong"), *content] if names else list(content)

    # Sources

    def cite(self, citations: Sequence[Citation]) -> list[Inline]:
        return joined(map(self._citation, citations), "; ")

    def reference(self, ref: str) -> Span:
        number = list(self.record["sources"]).index(ref) + 1
        return Span([f"[{number}]"], link=self.link(f"source-{ref}"))

    def _citation(self, citation: Citation) -> list[Inline]:
        places: list[Inlines] = [[self.reference(citation["ref"])]] if "ref" in citation else []
        if "formula" in citation:
            places.append([self.say("formula_number", number=citation["formula"])])
        if "where" in citation:
            places.append(self.text(citation["where"]))
        cited = joined(places)
        if citation.get("derived"):
            cited = self.phrase("derived_from", source=cited) if cited else [self.say("derived")]
        if erratum := citation.get("erratum"):
            number = list(self.record["errata"]).index(erratum) + 1
            note = self.say("see_erratum", number=number)
            cited += [", ", Span([note], link=self.link(f"erratum-{erratum}"))]
        return cited

    # Numbered things

    def next_number(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def heading(self, text: str, level: int = 1) -> Heading:
        if level == 1:
            self._counts["subsection"] = 0
            number = str(self.next_number("section"))
        else:
            number = f"{self._counts['section']}.{self.next_number('subsection')}"
        self.headings.append(Heading(level, number, text, f"section-{number}"))
        return self.headings[-1]

    def column(self, key: str, share: float, numeric: bool = False) -> Column:
        return Column([self.say(key)], "right" if numeric else "left", share)

    def table(self, caption: Inlines, columns: Sequence[Column], rows: Sequence[TableRow]) -> Table:
        """Columns that are empty in every row are left out."""
        whole = [row.cells for row in rows if len(row.cells) > 1]
        kept = [at for at in range(len(columns)) if any(cells[at] for cells in whole)]
        trimmed = [
            TableRow([row.cells[at] for at in kept], row.anchor, row.strong)
            if len(row.cells) > 1
            else row
            for row in rows
        ]
        return Table(self._caption("table", caption), [columns[at] for at in kept], trimmed)

    def picture(self, caption: Inlines, drawing: Drawing) -> Picture:
        return Picture(self._caption("figure", caption), drawing)

    def _caption(self, kind: str, caption: Inlines) -> list[Inline]:
        lead = self.say(kind, number=self.next_number(kind))
        return [lead, *([caption] if isinstance(caption, str) else caption)]
