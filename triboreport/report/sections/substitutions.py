"""A step's formula, and the same with one case's numbers put in."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, get_args

from triboreport.common.wording import unit_text
from triboreport.formula.tree import Tree, names_in
from triboreport.record.reading import applied
from triboreport.record.types import Line, Lookup, LookupPoint, Step, Value
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Maths, Number, plain_text
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.formulas import parse, parse_condition
from triboreport.report.inlines import DASH, DEGREE, NO_BREAK, joined, spaced, with_unit

# A longer line, such as a sum over many rows, divides with a stroke: it takes half the room.
_MAX_LETTERS_WITH_FRACTIONS = 105
LineKey = Literal["last_pass", "shown_line", "line"]
_IN_DEGREES = re.compile(r"(?<![\d.e^])(?<!/ )(?<!e-)([\d.]+) \* pi / 180(?![\d.^])")


@dataclass(frozen=True)
class Statement:
    """What a step says in symbols."""

    parts: list[maths.Box]
    """With "=" between them. Empty for a step that is stated in words alone."""
    names: list[str]
    """The quantities that it mentions."""
    condition: maths.Box | None = None
    """Follows the formula: where it applies."""
    remark: Inlines = ()
    defines: bool = False
    """Whether it reads "symbol = formula", so that the numbers can follow on its line."""


@dataclass(frozen=True)
class Substitution:
    """One printed line of numbers: `parts` with "=" between them, and words after them."""

    parts: list[maths.Box]
    remark: list[Inline] = field(default_factory=list)


def number_box(context: ReportContext, text: str, ref: str, unit: str) -> maths.Box:
    """Return a number of the record with its unit, for use within a formula."""
    number = maths.Tagged(maths.number(text, context.language), ref=ref)
    return maths.row(number, maths.Atom(spaced(unit))) if unit else number


def equated(parts: list[maths.Box]) -> maths.Box:
    """Return the parts with "=" between them."""
    items: list[maths.Box] = []
    for part in parts:
        items += [maths.EQUALS, part]
    return maths.row(*items[1:])


def statement(
    context: ReportContext,
    name: str,
    value: Value,
    simplified: Callable[[Tree], Tree] = lambda equation: equation,
) -> Statement:
    """Return the formula, equation or rule that a computed value came from."""
    step = context.record["steps"][value["step"]]
    symbol = context.quantities.symbol_box(name)
    text = applied(context.record, value).get("formula")
    if text:
        formula = parse(text)
        parts, names = [symbol, context.typesetter.box(formula)], [name, *names_in(formula)]
        if "special" not in value:
            return Statement(parts, names, defines=True)
        condition = parse_condition(step["special"][value["special"]]["when"])
        when = context.typesetter.box(condition, flat=True)
        when = maths.row(maths.Atom(context.say("when")), when)
        return Statement(parts, [*names, *names_in(condition)], when, defines=True)
    if "root" in step:
        return _root(context, name, step)
    if "linear" in step:
        return _linear(context, name, simplified(parse_condition(step["linear"]["equation"])))
    if "repeat" in step:
        return _repetition(context, name, step)
    if "distinct" in step:
        return _distinct(context, name, step)
    if "gather" in step:
        gathered = [context.quantities.symbol_box(step["gather"])]
        remark = [context.say("gathered")]
        return Statement([symbol, *gathered], [name, step["gather"]], remark=remark)
    return _optimum(context, name, step)


def _in_text(context: ReportContext, formula: str) -> list[Inline]:
    return [Maths(context.typesetter.box(parse(formula), flat=True))]


def _root(context: ReportContext, name: str, step: Step) -> Statement:
    equation = parse_condition(step["root"]["equation"])
    low, high = step["root"]["between"]
    remark = context.phrase(
        "solved_for",
        symbol=[context.quantities.symbol(name)],
        low=_in_text(context, low),
        high=_in_text(context, high),
    )
    names = [name, *names_in(equation, parse(low), parse(high))]
    return Statement([context.typesetter.box(equation)], names, remark=remark)


def _linear(context: ReportContext, name: str, equation: Tree) -> Statement:
    remark = context.phrase("solved_together", symbol=[context.quantities.symbol(name)])
    return Statement([context.typesetter.box(equation)], [name, *names_in(equation)], remark=remark)


def _repetition(context: ReportContext, name: str, step: Step) -> Statement:
    repeat = step["repeat"]
    formula = parse(repeat["formula"])
    remark = context.phrase(
        "repeated",
        symbol=[context.quantities.symbol(name)],
        start=_in_text(context, repeat["start"]),
        within=[Maths(maths.number(f"{repeat['within']:g}", context.language))],
    )
    parts = [context.quantities.symbol_box(name), context.typesetter.box(formula)]
    return Statement(parts, [name, *names_in(formula, parse(repeat["start"]))], remark=remark)


def _distinct(context: ReportContext, name: str, step: Step) -> Statement:
    distinct = step["distinct"]
    formulas = []
    for text in distinct["of"]:
        if (
            set(names_in(parse(text))) <= context.record["quantities"].keys()
        ):  # else it is not given
            formulas.append(text)
    sources = joined(_in_text(context, text) for text in formulas)
    symbol = [context.quantities.symbol(name)]
    remark = context.phrase("distinct_values", symbol=symbol, sources=sources)
    limits = {
        "distinct_within": distinct.get("within"),
        "distinct_gap": distinct.get("largest_gap"),
    }
    for key, limit in limits.items():
        if limit:
            remark += [" ", *context.phrase(key, limit=_in_text(context, limit))]
            formulas.append(limit)
    return Statement([], [name, *names_in(*map(parse, formulas))], remark=remark)


def _optimum(context: ReportContext, name: str, step: Step) -> Statement:
    box = context.typesetter.box
    total, limit = (
        parse(step["optimum"]["minimise"]),
        parse_condition(step["optimum"]["subject_to"]),
    )
    least = maths.row(box(total), maths.operator("→"), maths.Atom("min"))
    subject_to = maths.Atom(f",{NO_BREAK} {context.say('subject_to')}{NO_BREAK} ")
    return Statement([least], [name, *names_in(total, limit)], maths.row(subject_to, box(limit)))


def line_key(value: Value) -> LineKey | None:
    """Return the key of the line that is printed for a value, if it has one."""
    return next((key for key in get_args(LineKey) if key in value), None)


def substitutions(
    context: ReportContext, case: PrintedCase, entry: Entry, flat: bool = False
) -> list[Substitution]:
    """Return the lines that lead to a computed value: one, and for a root also its two sides."""
    value = entry.value
    parts = [context.quantities.symbol_box(entry.name)]
    if "absent" in value:
        if "attempt" in value:
            parts.append(_arithmetic(context, value["attempt"], f"{entry.ref}/attempt"))
        remark = joined(
            filter(None, [_absence(context, case, entry), _looked_up(context, entry)]), " "
        )
        return [Substitution(parts, remark)]
    unit = context.quantities.unit(entry.name)
    remark = _looked_up(context, entry)
    key = line_key(value)
    line = value[key] if key else None
    line_unit = unit if key == "shown_line" else context.quantities.unit(entry.name, base=True)
    if line:
        is_angle = unit == DEGREE and not line_unit
        printed_unit = unit_text("rad", context.language) if is_angle else line_unit
        parts += _line(context, line, f"{entry.ref}/{key}", printed_unit, flat)
    else:
        remark += _unbounded_operand(context, case, entry)
    if "passes" in value:
        count = [Number(str(value["passes"]), f"{entry.ref}/passes")]
        remark += context.phrase("last_pass", count=count)
    if not line or line_unit != unit:
        if line and line["result"] == value.get("shown"):
            parts.pop()  # the same number, which needs only the unit that it is shown in
        parts.append(amount_box(context, entry))
    lines = [Substitution(parts, remark)]
    step = context.record["steps"][value["step"]]
    sides = []
    for index, side in enumerate(value.get("sides", [])):
        unit = unit_text((step.get("linear") or step["root"])["unit"], context.language)
        sides.append(_line(context, side, f"{entry.ref}/sides/{index}", unit))
    if len({float(side["result"]) for side in value.get("sides", [])}) == 1:
        left, right = sides
        return [*lines, Substitution([*left[:-1], *right], [context.say("with_solution")])]
    for numbers, side_key in zip(sides, ("left_side", "right_side"), strict=False):
        lines.append(Substitution(numbers, [context.say(side_key)]))
    return lines


def amount_box(context: ReportContext, entry: Entry) -> maths.Box:
    """Return a value with its unit, or a choice's label, for use within a formula."""
    if "shown" not in entry.value:
        return maths.Atom(plain_text(context.quantities.number(entry), context.language))
    unit = context.quantities.unit(entry.name)
    return number_box(context, entry.value["shown"], f"{entry.ref}/shown", unit)


def _arithmetic(context: ReportContext, text: str, ref: str, flat: bool = False) -> maths.Box:
    in_degrees = _IN_DEGREES.sub(r"\1 [deg]", text)
    box = context.typesetter.box(
        parse(in_degrees), flat or len(in_degrees) > _MAX_LETTERS_WITH_FRACTIONS
    )
    return maths.Tagged(box, ref=ref)


def _line(
    context: ReportContext, line: Line, ref: str, unit: str, flat: bool = False
) -> list[maths.Box]:
    result = number_box(context, line["result"], f"{ref}/result", unit)
    if line["arithmetic"] == line["result"]:
        return [result]
    return [_arithmetic(context, line["arithmetic"], f"{ref}/arithmetic", flat), result]


def _looked_up(context: ReportContext, entry: Entry) -> list[Inline]:
    """Return the entries of each look-up table that the value lies at or between."""
    sentences = []
    for index, found in enumerate(entry.value.get("entries", [])):
        table = context.record["lookups"][found["table"]]
        points = []
        for number, point in enumerate(found["points"]):
            ref = f"{entry.ref}/entries/{index}/points/{number}"
            points.append(_point(context, table, point, ref))
        if points:
            sentence = context.phrase(
                "looked_up_end" if found["held"] else "looked_up",
                table=context.text(table["label"]),
                source=context.sources.cite(table["source"], short=True),
                points=joined(points, "; "),
            )
            sentences.append(sentence)
    return joined(sentences, " ")


def _point(context: ReportContext, table: Lookup, point: LookupPoint, ref: str) -> list[Inline]:
    """Return one entry of a look-up table, as "20 mm → 0.92"."""
    language = context.language
    keys = []
    for index, (argument, key) in enumerate(zip(table["by"], point["keys"], strict=True)):
        if argument["between"] == "choice":
            content: list[Inline] = [context.quantities.choice(key)]
        elif argument["between"] == "band":
            edges = [[Maths(maths.number(edge.strip(), language))] for edge in key.split("..")]
            content = joined(edges, "…")
        else:
            content = [Number(key, f"{ref}/keys/{index}")]
        keys.append(with_unit(content, unit_text(argument["unit"], language)))
    result: list[Inline] = [DASH]
    if point["value"] is not None:
        number = Number(point["value"], f"{ref}/value")
        result = with_unit([number], unit_text(table["unit"], language))
    return [*joined(keys, " | "), f"{NO_BREAK}→{NO_BREAK}", *result]


def _absence(context: ReportContext, case: PrintedCase, entry: Entry) -> list[Inline]:
    value = entry.value
    state = context.say("has_no_value" if value["absent"] == "none" else "has_no_bound")
    cause = value.get("cause", entry.name)
    if cause != entry.name:
        return [state, " ", *context.phrase("rests_on", symbol=[context.quantities.symbol(cause)])]
    return [state, " ", *context.quantities.stated_reason(case, entry)]


def _unbounded_operand(context: ReportContext, case: PrintedCase, entry: Entry) -> list[Inline]:
    """Say why a value has no line, where that is because something in it is unbounded."""
    for name in entry.value.get("uses", []):
        if any("absent" in each.value for each in case.entries(name)):
            return context.phrase("in_the_limit", symbol=[context.quantities.symbol(name)])
    return []
