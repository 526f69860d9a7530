"""A step or a check as blocks, at full length or compact. A formula is stated only once."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from triboreport.record.types import Citation
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    BlockGroup,
    CompactStep,
    Equation,
    Inline,
    Inlines,
    Paragraph,
    Span,
    Where,
    WorkedStep,
)
from triboreport.report.inlines import NO_BREAK, joined
from triboreport.report.sections.substitutions import Statement, Substitution, equated

_LETTERS_IN_A_LINE = 69
_MAX_LINES_KEPT_TOGETHER = 8
_SCRIPT_SIZE = 0.72


@dataclass(frozen=True)
class StepContent:
    """All that is said of a step, whatever the length."""

    label: Inlines
    """What a compact step is called."""
    sentence: Inlines
    """What leads to the formula at full length."""
    statement: Statement
    lines: Sequence[tuple[str, Substitution]]
    """Each with the cases or row that it is for; with nothing if it is for all."""
    source: Sequence[Citation]
    remarks: Sequence[Inlines] = ()
    anchor: str = ""
    defines: str = ""
    """The quantity that it computes."""
    formula: str = ""
    """What tells its formula from all others."""


@dataclass
class StepLayout:
    """Remembers which formulas have been stated, and which symbols explained."""

    context: ReportContext
    defined: set[str]
    """The quantities that have a place for their symbols' links to lead to."""
    numbers: dict[str, str] = field(default_factory=dict)
    """The number of each formula."""
    explained: set[str] = field(default_factory=set)
    """The quantities that stood in a list under a formula."""

    def define(self, name: str) -> str:
        """Return the anchor for a symbol's links on the first call, and nothing later."""
        if not name or name in self.defined:
            return ""
        self.defined.add(name)
        return f"q-{name}"

    def legend(self, names: Iterable[str]) -> Iterator[Paragraph]:
        """Yield the meanings of those symbols that are not yet defined."""
        anchors = [(name, self.define(name)) for name in names]
        meanings = self._meanings([(name, anchor) for name, anchor in anchors if anchor])
        if meanings:
            yield Paragraph(meanings, "source")

    def _meanings(self, anchors: Iterable[tuple[str, str]]) -> list[Inline]:
        quantities = self.context.quantities
        meanings: list[Inlines] = []
        for name, anchor in anchors:
            label = Span(quantities.label_in_sentence(name), anchor=anchor)
            meanings.append([quantities.symbol(name), f"{NO_BREAK}— ", label])
        return [*joined(meanings, "; "), "."] if meanings else []

    def block(self, step: StepContent) -> Block:
        """Return the step as one block. A formula that has a number already is only cited."""
        context, number = self.context, ""
        stated_as = self.numbers.get(step.formula, "")
        if stated_as:
            step = replace(step, statement=Statement([], []), source=[], remarks=[])
        elif step.statement.parts:
            number = context.numbering.equation()
        if step.formula:
            self.numbers.setdefault(step.formula, number)
        anchor = step.anchor if number else ""
        step = replace(step, anchor=self.define(step.defines) or anchor)
        if not context.is_compact:
            if stated_as:
                cited = context.say("by_formula", number=stated_as)
                step = replace(step, sentence=[*step.label, cited])
            return self._full(step, number)
        if meanings := self._meanings(self._out_of_sight(step)):
            step = replace(step, remarks=[*step.remarks, meanings])
        compact = self._compact(step, number)
        if stated_as:
            return replace(compact, source=[context.say("as_formula", number=stated_as)])
        return compact

    def _out_of_sight(self, step: StepContent) -> list[tuple[str, str]]:
        """Return the symbols of a formula that no line of its own text explains, with anchors."""
        in_annex, found = self.context.printing.annex_names, []
        for name in dict.fromkeys(step.statement.names):
            if name not in self.context.linked:
                found += [(name, anchor)] if (anchor := self.define(name)) else []
            elif name in in_annex and step.defines not in in_annex and name not in self.explained:
                self.explained.add(name)
                found.append((name, ""))
        return found

    def _full(self, step: StepContent, number: str) -> BlockGroup:
        context, statement = self.context, step.statement
        blocks: list[Block] = [Paragraph(step.sentence, "lead")]
        if statement.parts:
            blocks.append(Equation(_stated(statement, statement.parts), number))
        if statement.remark:
            blocks.append(Paragraph(statement.remark, "lead"))
        blocks += self._where(statement.names)
        for label, line in step.lines:
            blocks.append(WorkedStep(label, equated(line.parts), line.remark))
        sentences = list(step.remarks)
        if step.source:
            sentences.insert(0, context.phrase("source", source=context.sources.cite(step.source)))
        if sentences:
            blocks.append(Paragraph(joined(sentences, " "), "source"))
        return BlockGroup(blocks, step.anchor)

    def _where(self, names: list[str]) -> list[Block]:
        quantities = self.context.quantities
        new = [name for name in dict.fromkeys(names) if name not in self.explained]
        self.explained.update(new)
        symbols: list[tuple[maths.Box, Inlines]] = []
        for name in new:
            meaning = quantities.label_in_sentence(name)
            unit = quantities.unit(name, base=True)
            if unit:
                meaning.append(f", {unit}")
            meaning.append("." if name == new[-1] else ";")
            symbols.append((quantities.symbol_box(name), meaning))
        return [Where(self.context.say("where"), symbols)] if symbols else []

    def _compact(self, step: StepContent, number: str) -> CompactStep:
        statement, remaining = step.statement, list(step.lines)
        description, parts, remark = list(step.label), statement.parts, list(statement.remark)
        if statement.defines and len(remaining) == 1:
            label, line = remaining.pop()
            parts, remark = [*parts, *line.parts[1:]], line.remark
            if len(parts) > 2 and maths.plain(parts[1]) in map(maths.plain, parts[2:]):
                del parts[1]  # a formula of bare numbers is its own substitution
            description += _aside(label)
        elif not parts and len(remaining) == 1:
            label, line = remaining.pop()
            parts, remark = line.parts, line.remark
            description += _aside(label)
        lines = _wrapped("", statement, parts, remark) if parts or remark else []
        if len(lines) == len(remaining) == 1 and not remark and _fits_after(lines[0], remaining[0]):
            label, line = remaining.pop()
            box = maths.row(lines[0].box, maths.Atom(f":{NO_BREAK * 3}"), equated(line.parts))
            lines = [WorkedStep("", box, line.remark)]
            description += _aside(label)
        for label, line in remaining:
            lines += _wrapped(label, None, line.parts, line.remark)
        if step.remarks:
            last = lines.pop()
            remarks = [*last.remark, " " if last.remark else "\n", *joined(step.remarks, " ")]
            lines.append(WorkedStep(last.label, last.box, remarks))
        source = self.context.sources.cite(step.source, short=True)
        height = sum(1 + _width(line.box) // _LETTERS_IN_A_LINE for line in lines)
        is_long = height > _MAX_LINES_KEPT_TOGETHER
        return CompactStep(description, lines, number, source, step.anchor, is_long)


def _aside(label: str) -> list[Inline]:
    return [Span([" — ", label], "quiet")] if label else []


def _fits_after(first: WorkedStep, second: tuple[str, Substitution]) -> bool:
    return _width(first.box) + _width(equated(second[1].parts)) < _LETTERS_IN_A_LINE


def _stated(statement: Statement | None, parts: list[maths.Box]) -> maths.Box:
    if statement and statement.condition:
        return maths.row(equated(parts), statement.condition)
    return equated(parts)


def _wrapped(
    label: str, statement: Statement | None, parts: list[maths.Box], remark: list[Inline]
) -> list[WorkedStep]:
    """Return the equal parts on as few lines as fit; a new line begins with "="."""
    lines: list[list[maths.Box]] = [parts[:2]]
    for part in parts[2:]:
        used = _width(equated(lines[-1]))
        is_full = used + _width(part) > _LETTERS_IN_A_LINE
        # After a line that runs over anyway, a short result goes on where that line ends.
        if is_full and (used < _LETTERS_IN_A_LINE or _width(part) > _LETTERS_IN_A_LINE / 4):
            lines.append([maths.Row(())])
        lines[-1].append(part)
    if parts and remark and isinstance(remark[0], str) and remark[0][:1].isupper():
        remark = ["\n", *remark]  # a sentence of its own
    steps = [WorkedStep("", equated(line)) for line in lines[:-1]]
    steps.append(WorkedStep("", _stated(statement, lines[-1]), remark))
    steps[0] = WorkedStep(label, steps[0].box, steps[0].remark)
    return steps


def _width(box: maths.Box | None) -> float:
    """Return the box's approximate width in letters."""
    match box:
        case maths.Atom(text, "operator"):
            return len(text) + 1
        case maths.Row(items):
            return sum(map(_width, items))
        case maths.Fraction(above, below):
            return max(_width(above), _width(below)) + 1
        case maths.Scripts(base, below, above):
            return _width(base) + _SCRIPT_SIZE * max(_width(below), _width(above))
        case maths.Root(body) | maths.Fence(body):
            return _width(body) + 2
        case maths.Tagged(body):
            return _width(body)
    return len(maths.plain(box))
