"""Makes the texts beside a quantity's values: its formula or its origin, and its source."""

from collections.abc import Iterable

from triboreport.common.wording import Text, unit_text
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Tree
from triboreport.record.types import Citation, Step, Value
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines, Maths
from triboreport.report.inlines import filled, joined
from triboreport.report.writers.xlsx.cases import CaseCells
from triboreport.report.writers.xlsx.cells import NamedCells
from triboreport.report.writers.xlsx.checks import usual_utilisation
from triboreport.report.writers.xlsx.layout import Layout


class Captions:
    def __init__(self, layout: Layout, context: ReportContext) -> None:
        self.layout, self.record, self.word = layout, layout.record, layout.word
        self.context = context
        self.title_fields = self.context.title
        self.title = self.title_fields.get("title", "")

    def unit(self, name: str) -> str:
        """Return the unit of a quantity's cells."""
        quantity = self.record["quantities"][name]
        unit = quantity["shown_in"] if self.layout.in_us_units else quantity["unit"]
        return unit_text(unit, self.layout.language)

    def typeset(self, node: Tree) -> Maths:
        """Return a formula in symbols, on one line."""
        return Maths(self.context.typesetter.box(node, flat=True))

    def with_symbols(self, text: Text) -> Inlines:
        """Return a rule's text with a symbol for each `{name}`, since its value may change."""

        def symbol(name: str) -> Inlines:
            is_quantity = name in self.record["quantities"]
            return [self.context.quantities.symbol(name) if is_quantity else "…"]

        return filled(self.context.translate(text), symbol)

    def utilisations(self, check: str, cases: list[CaseCells]) -> Inlines:
        """Return the formulas of a check's utilisation in these cases."""
        return _lines([self.typeset(usual_utilisation(case, check))] for case in cases)

    def derivation(self, entries: list[NamedCells]) -> Inlines:
        """Return how one quantity comes about in these cases."""
        lines: list[Inlines] = [[text] for text in self._origins(entries)]
        for value in _values(entries):
            if value["origin"] == "row":
                symbol = self.context.quantities.symbol(value["uses"][0])
                lines.append([symbol, " ", self.word("of_the_row")])
        for step in self._steps(entries):
            if step["source"]:
                lines += self._step(step)
            else:
                lines.append([self.word("origin_default"), ": ", self._formula(step["formula"])])
        if any(cell.kind == "fixed" for entry in entries for cell in entry.cells):
            lines.append([self.word("frozen")])
        return _lines(lines)

    def source(self, entries: list[NamedCells]) -> Inlines:
        """Return where the quantity's formulas and values are from."""
        citations: list[Citation] = []
        texts = []
        for step in self._steps(entries):
            citations += step["source"]
            for special in step["special"]:
                citations += special["source"]
            if "replaced_by" in step:
                texts.append(self.word("replaced_here", file=step["replaced_by"]))
        for value in _values(entries):
            if "source" in value:
                texts.append(value["source"])
            if "catalogue" in value:
                citations += self.record["catalogues"][value["catalogue"]]["source"]
        different = [each for at, each in enumerate(citations) if each not in citations[:at]]
        return _lines([self.context.sources.cite(different), *([text] for text in texts)])

    def _steps(self, entries: list[NamedCells]) -> list[Step]:
        keys = dict.fromkeys(value["step"] for value in _values(entries) if "step" in value)
        return [self.record["steps"][key] for key in keys]

    def _origins(self, entries: list[NamedCells]) -> list[str]:
        cells_by_sheet: dict[str, dict[str, None]] = {}
        texts = []
        for entry in entries:
            typed = [value for value in entry.recorded if _is_typed(value)]
            if not typed:
                continue
            sheet, mark, cells = _place(typed).rpartition("!")
            if cells:
                cells_by_sheet.setdefault(sheet + mark, {})[cells] = None
            value = typed[0]
            if value["origin"] != "cell":
                texts.append(self.word(f"origin_{value['origin']}"))
            if "material" in value:
                texts.append(self.word("of_material", name=value["material"]))
            if "computed" in value:
                texts.append(self.word("given_instead"))
        places = [sheet + ", ".join(cells) for sheet, cells in cells_by_sheet.items()]
        return [self.word("from_cell", cells=places), *texts] if places else texts

    def _formula(self, text: str) -> Maths:
        return self.typeset(parse(text))

    def _condition(self, word: str, text: str) -> Inlines:
        return [self.word(word), " ", self.typeset(parse_condition(text))]

    def _step(self, step: Step) -> list[Inlines]:
        lines: list[Inlines] = []
        for special in step["special"]:
            when = self._condition("if", special["when"])
            lines.append([*when, ":  ", self._formula(special["formula"])])
        first, *rest = self._way_of_computing(step)
        lines += [[self.word("otherwise"), ":  ", *first] if lines else first, *rest]
        if "zero_below" in step:
            lines.append([self.word("zero_below"), " ", self._formula(step["zero_below"])])
        if "exists_if" in step:
            lines.append(self._condition("only_if", step["exists_if"]))
        return lines

    def _way_of_computing(self, step: Step) -> list[Inlines]:
        if "optimum" in step:
            aim = self._formula(step["optimum"]["minimise"])
            return [[aim, " → min"], self._condition("subject_to", step["optimum"]["subject_to"])]
        if "root" in step:
            low, high = map(self._formula, step["root"]["between"])
            equation = self._condition("root_of", step["root"]["equation"])
            return [equation, [self.word("root_between"), " ", low, " … ", high]]
        if "linear" in step:
            return [self._condition("linear_system", step["linear"]["equation"])]
        if "repeat" in step:
            start: Inlines = [
                self.word("repeated_from"),
                " ",
                self._formula(step["repeat"]["start"]),
            ]
            return [[self._formula(step["repeat"]["formula"])], start]
        if "distinct" in step:
            sources = [[self._formula(source)] for source in step["distinct"]["of"]]
            return [[self.word("distinct_of"), " ", *joined(sources, "; ")]]
        if "gather" in step:
            return [[self.context.quantities.symbol(step["gather"]), " ", self.word("gathered")]]
        return [[self._formula(step["formula"])] if "formula" in step else []]


def _values(entries: list[NamedCells]) -> list[Value]:
    values = []
    for entry in entries:
        values += entry.recorded
    return values


def _is_typed(value: Value) -> bool:
    return "step" not in value and value["origin"] not in ("row", "blank")


def _lines(parts: Iterable[Inlines]) -> Inlines:
    """Return each different part on a line of its own."""
    different: list[Inlines] = []
    for part in parts:
        if part and part not in different:
            different.append(part)
    return joined(different, "\n")


def _place(values: list[Value]) -> str:
    """Return a value's cell, or a column's range."""
    first, last = values[0].get("cell", ""), values[-1].get("cell", "")
    return first if first == last else f"{first}:{last.rpartition('!')[2]}"
