"""What stands beside a quantity's values: its formula in symbols or its origin, and its source."""

from collections.abc import Iterable
from itertools import groupby

from triboreport.common.wording import unit_text
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Condition, Node
from triboreport.record.types import Step, Value
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines, Maths
from triboreport.report.inlines import joined
from triboreport.report.writers.xlsx.definitions import Definition
from triboreport.report.writers.xlsx.entries import Entry
from triboreport.report.writers.xlsx.layout import Layout


class Captions:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.record, self.word = layout, layout.record, layout.word
        self.context = ReportContext(layout.record)

    def unit(self, name: str) -> str:
        return unit_text(self.record["quantities"][name]["unit"], self.layout.language)

    def typeset(self, node: Node | Condition) -> Maths:
        return Maths(self.context.typesetter.box(node, flat=True))

    def utilisation(self, definitions: Iterable[Definition]) -> Inlines:
        formulas = dict.fromkeys(each.usual or each.formula for each in definitions)
        return joined([[self.typeset(formula)] for formula in formulas], "\n")

    def derivation(self, entries: list[Entry]) -> Inlines:
        """How one quantity comes about in these cases."""
        origins = self.origins([entry.recorded for entry in entries if entry.is_typed])
        ways = (line for entry in entries if not entry.is_typed for line in self.way(entry))
        return _lines([*([text] for text in origins), *ways])

    def origins(self, typed: list[list[Value]]) -> list[str]:
        places = dict.fromkeys(filter(None, map(_place, typed)))
        sheets = groupby((place.rpartition("!") for place in places), lambda parts: parts[:2])
        cells = ["".join(sheet) + ", ".join(each[2] for each in group) for sheet, group in sheets]
        texts = [self.word("from_cell", cells=cells)] if cells else []
        for value in (values[0] for values in typed):
            if value["origin"] != "cell":
                texts.append(self.word(f"origin_{value['origin']}"))
            if "material" in value:
                texts.append(self.word("of_material", name=value["material"]))
            if "computed" in value:
                texts.append(self.word("given_instead"))
        return texts

    def way(self, entry: Entry) -> list[Inlines]:
        step = self.record["steps"][entry.recorded[0]["step"]]
        if entry.is_input:
            return [[self.word("origin_default"), ": ", self.typeset(parse(step["formula"]))]]
        return [*self.step(step), [self.word("frozen")]] if entry.is_frozen else self.step(step)

    def step(self, step: Step) -> list[Inlines]:
        def condition(word: str, text: str) -> Inlines:
            return [self.word(word), " ", self.typeset(parse_condition(text))]

        if best := step.get("optimum"):
            aim = self.typeset(parse(best["minimise"]))
            return [[aim, " → min"], condition("subject_to", best["subject_to"])]
        lines: list[Inlines] = [
            [*condition("if", special["when"]), ":  ", self.typeset(parse(special["formula"]))]
            for special in step["special"]
        ]
        otherwise = [self.word("otherwise"), ":  "] if lines else []
        lines.append([*otherwise, self.typeset(parse(step["formula"]))])
        return [*lines, condition("only_if", step["exists_if"])] if "exists_if" in step else lines

    def source(self, entries: list[Entry]) -> Inlines:
        values = [value for entry in entries for value in entry.recorded]
        steps = [self.record["steps"][k] for k in dict.fromkeys(v.get("step") for v in values) if k]
        cited = [c for step in steps for each in (step, *step["special"]) for c in each["source"]]
        files = [step["replaced_by"] for step in steps if "replaced_by" in step]
        texts = [self.word("replaced_here", file=file) for file in files]
        texts += [value["source"] for value in values if "source" in value]
        different = [citation for at, citation in enumerate(cited) if citation not in cited[:at]]
        return _lines(
            [self.context.sources.cite(different), *([text] for text in dict.fromkeys(texts))]
        )


def _lines(parts: Iterable[Inlines]) -> Inlines:
    """Each different part on a line of its own."""
    different: list[Inlines] = []
    for part in parts:
        if part and part not in different:
            different.append(part)
    return joined(different, "\n")


def _place(values: list[Value]) -> str:
    """A value's cell, or a column's range."""
    first, last = values[0].get("cell", ""), values[-1].get("cell", "")
    return first if first == last else f"{first}:{last.rpartition('!')[2]}"
