"""The keys of steps, notes and refusals in a rule file."""

from functools import cached_property
from typing import Literal, Self

from pydantic import Field, model_validator

from triboreport.common.errors import input_error
from triboreport.common.wording import placeholders
from triboreport.formula import tree
from triboreport.rulebook.chapters import Printing
from triboreport.rulebook.citations import Citations
from triboreport.rulebook.fields import (
    Condition,
    FailureModeName,
    FieldError,
    Formula,
    Identifier,
    MethodName,
    Model,
    Several,
    Text,
)

ROW = "row"
"""In the text of a note or refusal for each row, `{row}` is the row's name."""
MAX_PASSES = 1000
_DEFINITIONS = ("formula", "optimum", "root", "linear", "repeat", "distinct", "gather")


class RuleMessage(Model):
    """What notes and refusals share."""

    text: Text
    """May hold `{name}` for a value, and over columns `{row}` for the row's name."""
    when: Condition | None = None
    """Over columns, it is tested in each row."""
    cells: list[Identifier] = []
    """The inputs whose cells the message names."""
    beside_other_methods: bool = False
    """A method's own message is in force only if other methods run beside it."""

    @cached_property
    def mentions(self) -> list[str]:
        """Return the quantities that must have values."""
        return [*tree.names_in(self.when), *self.printed_names]

    @cached_property
    def printed_names(self) -> list[str]:
        """Return the quantities whose values stand in its text."""
        return [name for name in placeholders(self.text) if name != ROW]

    @cached_property
    def names_by_row(self) -> list[str]:
        """Return the names that it reads one row at a time, if they are columns."""
        names = placeholders(self.text)
        if self.when:
            names += tree.bare_names(self.when)
            for node in tree.walk(self.when):
                names += node.this_names if isinstance(node, tree.Aggregate) else []
        return names


class Note(RuleMessage):
    """A sentence printed for each case or row where its condition holds."""

    warning: bool = False
    """A warning also stands in the summary and in the terminal."""
    source: Citations | None = None


class Refusal(RuleMessage):
    """Inputs for which its condition holds are refused with its words."""

    when: Condition


class MayFail(RuleMessage):
    """Ways in which a part can fail, where a condition holds: over columns, at each such row."""

    by: Several[FailureModeName]
    text: Text = {"en": ""}


class Special(Model):
    """A formula that takes the place of a step's own where a condition holds."""

    when: Condition
    formula: Formula
    text: Text
    source: Citations | None = None


class Optimum(Model):
    """A column found by search. The formulas use the step's own name for the unknown."""

    minimise: Formula
    """`sum(...)` over the rows."""
    subject_to: Condition
    """`sum(...) <= limit`."""
    between: tuple[Formula, Formula]
    """Positive bounds of the search."""


class Root(Model):
    """The one value between two bounds at which an equation holds."""

    equation: Condition
    """`a == b`. It reads the step's own quantity, directly or through other steps."""
    between: tuple[Formula, Formula]
    crosses_once: bool = False
    """The sides are smooth and cross at most once, so the bounds need not be scanned."""


class Linear(Model):
    """A column whose rows are the unknowns of a linear system, with one equation for each."""

    equation: Condition
    """`a == b`. It reads the step's own column in any rows, directly or through other steps."""


class Repeat(Model):
    """A value or column that is computed again from itself until it settles."""

    start: Formula
    formula: Formula
    """It reads the step's own quantity, directly or through other steps."""
    within: float = Field(1e-9, gt=0, lt=1)
    """It has settled when no value changes by more than this share of the largest."""
    passes: int = Field(100, ge=1, le=MAX_PASSES)
    """If it has not settled after so many, no value exists."""


class Distinct(Model):
    """The rows of a derived table: the sorted, distinct values of several columns."""

    of: list[Formula] = Field(min_length=1, max_length=20)
    within: Formula | None = None
    """Values that are no further apart are one row."""
    largest_gap: Formula | None = None
    """A longer gap between two rows is divided into equal parts."""


class Step(Model):
    """One way to compute a quantity."""

    formula: Formula | None = None
    optimum: Optimum | None = None
    root: Root | None = None
    linear: Linear | None = None
    repeat: Repeat | None = None
    distinct: Distinct | None = None
    gather: Identifier | None = None
    """A quantity of the methods that run at rows. A single value gives a column of those rows,
    and a column one of its own table."""
    of: MethodName | None = None
    """With `gather`: only from the rows at which this method runs."""
    across: Literal["sum", "product", "mean", "largest", "smallest"] | None = None
    """With `gather`: what makes one column of those that the rows each have."""
    source: Citations
    text: Text | None = None
    """The sentence that leads in; the quantity's label if there is none."""
    print: Printing | None = None
    """`result`: its value without a formula. `annex`: numerical work. `never`: bookkeeping.
    By default `main`, but `annex` in a derived table and in the repetition of a column."""
    special: list[Special] = []
    exists_if: Condition | None = None
    """Elsewhere no admissible value exists. May name the step's own quantity."""
    zero_below: Formula | None = None
    """A result of a smaller magnitude is exactly 0. May name the step's own quantity."""
    if_none: Text | None = None
    """Why no admissible value exists."""
    if_unbounded: Text | None = None
    """Why the value has no bound."""
    holding: Text | None = None
    """What a required size holds fixed."""
    notes: list[Note] = []
    """In force wherever the step is used."""
    refusals: list[Refusal] = []
    """In force wherever the step is used."""
    if_given: list[Identifier] = []
    """It serves only where these single values are typed. So they may in turn rest on it."""
    unless_given: list[Identifier] = []
    """It does not serve where one of these is typed."""
    rough: bool = False
    """A fallback that is not worth showing beside a given value."""
    shortcut: bool = False
    """Serves only where `exists_if` holds of given inputs; elsewhere the first way's are needed."""
    over_material: bool = False
    """Where its inputs are given, it wins over a material's value, but not over a typed one."""
    replaces: bool = False
    """Takes the place of a shipped step, which the report then states."""

    @model_validator(mode="after")
    def _one_definition(self) -> Self:
        defined = [key for key in _DEFINITIONS if getattr(self, key) is not None]
        if len(defined) != 1:
            raise FieldError(input_error("rules.one_definition", known=_DEFINITIONS))
        if self.distinct or self.gather:
            for key in ("special", "exists_if", "zero_below"):
                if getattr(self, key):
                    raise FieldError(input_error("rules.not_with", name=key, other=defined[0]))
        for key in ("of", "across"):
            if getattr(self, key) and not self.gather:
                raise FieldError(input_error("rules.not_with", name=key, other=defined[0]))
        return self

    def without_noise(self, name: str, share: float) -> Self:
        """Return a column's step, in which what is left where its terms cancel is exactly 0."""
        if self.zero_below or not (self.expression and _adds_terms(self.expression)):
            return self
        size = tree.Aggregate("largest", tree.Call("abs", (tree.Name(name),)))
        threshold = tree.Chain(tree.Number(f"{share:g}".replace("e-0", "e-")), (("*", size),))
        keys = {key: getattr(self, key) for key in type(self).model_fields}
        keys["zero_below"] = threshold
        return self.model_construct(**keys)

    @cached_property
    def expression(self) -> tree.Node | None:
        """Return the formula with its special cases, as one tree."""
        expression = self.formula
        for special in reversed(self.special):
            expression = expression and tree.If(special.when, special.formula, expression)
        return expression

    @property
    def loop(self) -> tree.Tree | None:
        """Return what a root, a linear system or a repetition evaluates again and again."""
        if solved := self.root or self.linear:
            return solved.equation
        return self.repeat.formula if self.repeat else None

    @cached_property
    def trees(self) -> list[tree.Tree]:
        """Return every formula and condition of it, but the sources of a derived table."""
        trees: list[tree.Tree | None] = [self.formula, self.loop]
        if self.optimum:
            trees += [self.optimum.minimise, self.optimum.subject_to, *self.optimum.between]
        if self.root:
            trees += self.root.between
        if self.repeat:
            trees.append(self.repeat.start)
        if self.distinct:
            trees += [self.distinct.within, self.distinct.largest_gap]
        for special in self.special:
            trees += [special.when, special.formula]
        return list(filter(None, [*trees, self.exists_if, self.zero_below]))

    @cached_property
    def mentions(self) -> list[str]:
        """Return every name that it cannot do without, its own too."""
        return tree.names_in(*self.trees)

    @cached_property
    def branch_reads(self) -> list[list[str] | None]:
        """Return what each special formula reads, then its own; None where an `if` decides."""
        found: list[list[str] | None] = []
        for number, formula in enumerate([*(each.formula for each in self.special), self.formula]):
            tried = [each.when for each in self.special[: number + 1]]
            is_fixed = formula and not any(isinstance(node, tree.If) for node in tree.walk(formula))
            found.append(tree.names_in(formula, *tried) if is_fixed else None)
        return found

    @cached_property
    def optional_mentions(self) -> list[str]:
        """Return the names that it reads if they can be had: tested ones, and a derived table's."""
        sources = self.distinct.of if self.distinct else []
        return [*tree.tested_names(*self.trees), *tree.names_in(*sources)]

    @cached_property
    def neighbour_names(self) -> list[str]:
        """Return the names read in a previous or next row.

        With its own, the step is a recurrence.
        """
        nodes = tree.walk(self.expression) if self.expression else ()
        operands = [node.operand for node in nodes if isinstance(node, tree.Neighbour)]
        return tree.names_in(*operands)


def _adds_terms(node: tree.Tree) -> bool:
    """Return whether a formula adds or subtracts, outside its conditions."""
    if isinstance(node, tree.Condition):
        return False
    is_sum = tree.is_sum(node) or (isinstance(node, tree.Aggregate) and node.function == "sum")
    return is_sum or any(map(_adds_terms, tree.children(node)))
