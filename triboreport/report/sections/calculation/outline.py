"""The parts of a method's chapter: those that its rule file lists, and all that they leave out."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from triboreport.common.wording import Text, placeholders
from triboreport.formula.tree import names_in
from triboreport.record.rules import ChapterItem
from triboreport.report.context import ReportContext
from triboreport.report.sections.calculation.shares import Share, resting_on
from triboreport.report.sections.calculation.uses import uses_of


@dataclass
class Part:
    heading: str = ""
    """Empty where the method's title serves."""
    text: Text | None = None
    items: list[ChapterItem] = field(default_factory=list)
    """With an item for every quantity, each after what it reads."""
    notes: list[int] = field(default_factory=list)
    is_rest: bool = False
    """Whether it takes what the rule file places nowhere."""
    is_late: bool = False
    """Whether it must wait for all the methods at the rows."""

    @property
    def names(self) -> list[str]:
        return [item["quantity"] for item in self.items if "quantity" in item]

    @property
    def checks(self) -> list[str]:
        return [item["check"] for item in self.items if "check" in item]


@dataclass(frozen=True)
class RowsPart:
    """The place of the methods that run at a table's rows."""

    table: str
    each_row: bool


def outline(context: ReportContext, share: Share) -> list[Part | RowsPart]:
    """Return the parts in which a method prints its share."""
    method, waiting = share.method, _Unplaced(context, share)
    parts: list[Part | RowsPart] = []
    for stated in context.record["methods"][method].get("chapter", []):
        if "heading" in stated:
            part = Part(context.translate(stated["heading"]), stated.get("text"))
            for item in stated.get("show", []):
                part.items += waiting.take(item)
            parts.append(part)
        else:
            parts.append(RowsPart(stated.get("rows") or stated["each_row"], "each_row" in stated))
    has_headings = any(isinstance(part, Part) for part in parts)
    rest = Part(context.say("further_results") if has_headings else "", is_rest=True)
    late = Part(context.say("from_the_rows", title=context.method_title(method)), is_late=True)
    waiting.share_out(rest, late)
    first_rows = next((at for at, part in enumerate(parts) if isinstance(part, RowsPart)), None)
    parts.insert(len(parts) if first_rows is None else first_rows, rest)
    parts.append(late)
    _place_notes(context, method, [part for part in parts if isinstance(part, Part)], rest)
    return parts


def _place_notes(context: ReportContext, method: str, parts: list[Part], rest: Part) -> None:
    """Put each note after the last value that it quotes, or else after its table."""
    for number, note in enumerate(context.record["notes"]):
        # A warning stands beside the verdict, and is repeated only to cite its source.
        if note["method"] == method and (note["source"] or not note["warning"]):
            quoted = set(placeholders(note["text"]))
            computing = [part for part in parts if quoted.intersection(part.names)]
            tabling = [part for part in parts if note.get("table") in _tables_of(context, part)]
            (computing[-1:] or tabling[:1] or [rest])[0].notes.append(number)


def _tables_of(context: ReportContext, part: Part) -> set[str]:
    quantities = context.record["quantities"]
    names = [name for item in part.items for name in item.get("columns", ())]
    return {quantities[name]["table"] for name in names if name in quantities}


class _Unplaced:
    """A method's quantities, checks and figures that no part has taken yet."""

    def __init__(self, context: ReportContext, share: Share) -> None:
        self.context, self.reads = context, share.reads
        self.names, self.checks = list(share.reads), list(share.checks)
        self.figures = list(dict.fromkeys(name for name, _ in context.figures_of(share.method)))
        self.gathered = set()
        for name in self.names:
            steps = {use.step for use in uses_of(context, share.places, name)}
            if any("gather" in context.record["steps"][step] for step in filter(None, steps)):
                self.gathered.add(name)

    def take(self, item: ChapterItem) -> list[ChapterItem]:
        """Return an item after the steps that it rests on; nothing of what is placed already."""
        if "quantity" in item:
            return self._steps([item["quantity"]])
        if "check" in item:
            if item["check"] not in self.checks:
                return []
            self.checks.remove(item["check"])
            return [*self._steps(self._sides(item["check"])), item]
        if item.get("figure") in self.figures:
            self.figures.remove(item["figure"])
        return [*self._steps(item.get("columns", [])), item]

    def share_out(self, rest: Part, late: Part) -> None:
        """Give `late` all that rests on a value from the rows, and `rest` the others."""
        from_rows = set(self.gathered)
        for name in self.reads:
            if not from_rows.isdisjoint(self.reads[name]):
                from_rows.add(name)
        for name in self.names:
            (late if name in from_rows else rest).items.append({"quantity": name})
        for check in self.checks:
            part = rest if from_rows.isdisjoint(self._sides(check)) else late
            part.items.append({"check": check})
        for figure in self.figures:
            rest.items.append({"figure": figure})

    def _sides(self, check: str) -> list[str]:
        return names_in(self.context.checks.comparison(check))

    def _steps(self, names: Iterable[str]) -> list[ChapterItem]:
        needed = resting_on(self.reads, names)
        taken = [name for name in self.names if name in needed]
        self.names = [name for name in self.names if name not in needed]
        return [{"quantity": name} for name in taken]
