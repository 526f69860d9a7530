"""The keys of a rule file, which the loader validates. Editors show the docstrings."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from triboreport.common.errors import input_error
from triboreport.formula import tree
from triboreport.formula.checks import utilisation_from
from triboreport.rulebook.chapters import Part
from triboreport.rulebook.citations import Citation, Citations
from triboreport.rulebook.data_tables import Catalogue, CatalogueKind, Lookup
from triboreport.rulebook.drawings import Figure, Sketch
from triboreport.rulebook.fields import (
    CatalogueName,
    CheckName,
    ComparisonName,
    Condition,
    ErratumName,
    FailureModeName,
    FieldError,
    Formula,
    GroupName,
    Identifier,
    InputName,
    KindName,
    LookupName,
    MethodName,
    Model,
    Scalar,
    Several,
    SketchName,
    Slug,
    SourceName,
    TableName,
    Text,
)
from triboreport.rulebook.quantities import Quantity
from triboreport.rulebook.steps import MayFail, Note, Refusal, Step

__all__ = [
    "FORMAT",
    "Check",
    "Citation",
    "Comparison",
    "Erratum",
    "Example",
    "ForEach",
    "Method",
    "Note",
    "Quantity",
    "RuleFile",
    "Source",
    "Step",
]

FORMAT = 3


class Check(Model):
    label: Text
    require: Condition
    """`a <= b` or `a >= b`; each side is a quantity or a number. Columns: in each row."""
    source: Citations
    utilisation: Formula | None = None
    """At most 1 where the check holds; by default the ratio of the two sides."""
    base: Formula | None = None
    """The value from which the utilisation counts both sides, as for a temperature."""
    printed_as: Condition | None = None
    """The same comparison of two other quantities, such as hours for turns. The report prints it
    wherever both have values and their ratio is the same."""
    optional: bool = False
    """Without its inputs it is listed as not assessed, instead of being refused."""
    needed_when: Condition | None = None
    """Elsewhere it does not apply, and is left out in silence."""
    remedies: list[Text] = []
    """What would make it hold. Those are printed whose every `{name}` has a value; those
    without a `{name}` only where there is no such."""

    covers: list[FailureModeName] = []
    """The ways of failing that are assessed once this check is."""

    @model_validator(mode="after")
    def _compares_two(self) -> Self:
        require = self.require
        if isinstance(require, tree.Comparison) and require.operator in ("<=", ">="):
            sides = tree.children(require)
            is_plain = all(isinstance(side, tree.Name | tree.Number) for side in sides)
            if is_plain and tree.names_in(require):
                return self._with_base()
        raise FieldError(input_error("rules.check_form"))

    def _with_base(self) -> Self:
        if not self.base:
            return self
        if self.utilisation:
            raise FieldError(input_error("rules.not_with", name="base", other="utilisation"))
        utilisation = utilisation_from(self.base, self.comparison)
        return self.model_copy(update={"utilisation": utilisation})

    @property
    def comparison(self) -> tree.Comparison:
        assert isinstance(self.require, tree.Comparison)
        return self.require

    @cached_property
    def mentions(self) -> list[str]:
        return tree.names_in(self.require, self.utilisation, self.needed_when)


class Method(Model):
    id: MethodName
    title: Text
    purpose: Text
    order: float = 1000
    """Methods are listed and reported by rising order."""
    assumptions: list[Text] = []
    sketch: SketchName | None = None
    form_sketch: SketchName | None = None
    """A sketch for the blank form, such as of the sign conventions."""
    results: list[Identifier]
    """In the order of the report. One that lacks an input is listed as not assessed."""
    optional: list[Identifier] = []
    """Results that are left out in silence when they lack an input."""
    asks: list[Identifier] = []
    """Computed quantities that users of this method usually type."""
    needs: list[Identifier] = []
    """Quantities that it needs whatever their `needed_when` says."""
    sizes: list[Identifier] = []
    """Results that the summary lists as required sizes."""
    headline: list[Identifier] = []
    """Results that the first page gives; columns as a table."""
    includes: list[MethodName] = []
    """Methods that are chosen whenever it is."""
    chosen_by: TableName | None = None
    """It is chosen wherever this table is typed beside the methods that it includes."""
    also_checks: list[CheckName] = []
    """Checks of other methods that it makes too, where their inputs are given."""
    not_assessed: list[FailureModeName] = []
    """Ways in which this part can fail. The report names those that no check covers."""
    allows_for: Text | None = None
    """What it takes into account, for the comparison of methods."""
    differs_because: Text | None = None
    """Why its answer differs from the traditional one; may hold `{name}` for a value."""
    chapter: list[Part] = Field([], max_length=40)
    """The order and headings of its steps, tables and figures in the report."""
    compare: dict[ComparisonName, Several[Identifier]] = {}
    """Its rows in each of the `comparisons`."""
    errata: list[ErratumName] = []
    """Errata that bear on the method as a whole."""


class ForEach(Model):
    """Other methods that run at each row of a table, if they are chosen."""

    within: MethodName | None = None
    """The method at whose rows this file's own one runs, if both are chosen."""
    table: TableName
    kinds: dict[Identifier, Several[Slug]] = {}
    """Only at the rows in which these columns have one of these choices."""
    when: Condition | None = None
    """Only at the rows in which this holds."""
    methods: list[MethodName] = Field([], min_length=1)
    """With `within`, this file's own method if none is named."""
    needs_row: bool = False
    """A chosen method that finds no row of these kinds is refused, and not only warned of."""
    split: list[Identifier] = []
    """Columns of other tables that name a row of this one. Each row gets only its own rows."""
    supply: dict[Identifier, Identifier] = {}
    """Their inputs, each with the column or value that gives it. A blank gives nothing."""
    defaults: dict[Identifier, Identifier] = {}
    """As `supply`, but a single value that is given wins."""
    forbid: list[Identifier] = []
    """Further inputs that may not be given as one value for all rows."""
    asks: list[Identifier] = []
    """Inputs that usually differ by row, and so are columns of this table on a form."""
    without_results: list[Identifier] = []
    """Quantities that are not computed at these rows, nor at any within them."""
    without_checks: list[CheckName] = []
    """Likewise checks, as where this method makes them for all rows together."""
    only_checks: list[CheckName] | None = None
    """Only these checks are made at these rows, and only what they need is computed."""
    max_rows: int | None = Field(None, ge=1)
    """A longer table is refused before anything is computed."""
    not_assessed: list[FailureModeName] = []
    """As a method's, but only where the table has a row of these kinds."""

    @property
    def mentions(self) -> list[str]:
        """Return the columns and values that it reads."""
        return [*self.choosing, *self.split, *self.supply.values(), *self.defaults.values()]

    @property
    def choosing(self) -> list[str]:
        """Return the columns and values that say at which rows it runs."""
        return [*self.kinds, *tree.names_in(self.when)]


class RatioColumn(Model):
    label: Text
    formula: Formula
    """In terms of `ratio`, the row's value over the baseline."""


class Comparison(Model):
    """A table that sets the methods' answers to one question side by side."""

    title: Text
    governs: Literal["largest", "smallest"]
    baseline: Annotated[Several[Identifier], Field(min_length=1)]
    """The traditional answer: the first of these that the table has."""
    columns: list[RatioColumn] = []
    coupled: Identifier | None = None
    """An input whose limiting value, with every coupling, is found for each method."""


class Source(Model):
    citation: Text


class Erratum(Model):
    ref: SourceName
    text: Text


class Example(Model):
    """Worked values that `triboreport check` recomputes."""

    name: str = ""
    given: dict[InputName, Several[Scalar]]
    """A number with its unit, a choice, or a list for a column, with `-` for an empty cell.
    `loads.key_length` is the column of a single input."""
    expect: dict[Identifier, Several[Scalar]] = {}
    """As `given`, or `none`, or `unbounded`. Must agree to the last digit written."""
    checks: dict[CheckName, bool] = {}
    at_rows: dict[TableName, dict[Identifier, Several[Scalar]]] = {}
    """As `expect`, for the results of `methods` in each row of a table."""
    methods: list[MethodName] = []
    """The methods that are chosen with this file's own, to run at its rows."""
    tolerance: float = Field(1e-3, ge=0)
    """The largest relative miss, however few digits are written."""


class RuleFile(Model):
    """A triboreport rule file."""

    format: int = Field(FORMAT, ge=1, le=FORMAT)
    method: Method | None = None
    variants: dict[str, list[dict[str, Scalar]]] = {}
    """An entry that holds a `<placeholder>` stands once for each variant of its group."""
    functions: dict[str, Scalar] = {}
    """`name(a, b): formula`, or a condition. All files of the folder may call them."""
    noise: float | None = Field(None, gt=0, le=1e-6)
    """In this file's columns of sums, less than this share of the largest is exactly 0."""
    quantities: dict[Identifier, Quantity] = {}
    steps: dict[Identifier, Annotated[Several[Step], Field(min_length=1)]] = {}
    """A list gives alternatives: the first whose inputs can be had is used."""
    own_steps: dict[Identifier, Annotated[Several[Step], Field(min_length=1)]] = {}
    """For this file's method, they take the place of the usual steps; not at its rows."""
    checks: dict[CheckName, Check] = {}
    notes: list[Note] = []
    refusals: list[Refusal] = []
    may_fail: list[MayFail] = []
    for_each: list[ForEach] = Field([], max_length=20)
    lookups: dict[LookupName, Lookup] = {}
    catalogues: dict[CatalogueName, Catalogue] = {}
    catalogue_kinds: dict[KindName, CatalogueKind] = {}
    failure_modes: dict[FailureModeName, Text] = {}
    figures: dict[Slug, Figure] = Field({}, max_length=20)
    examples: list[Example] = Field([], max_length=200)
    sources: dict[SourceName, Source] = {}
    errata: dict[ErratumName, Erratum] = {}
    tables: dict[TableName, Text] = {}
    groups: dict[GroupName, Text] = {}
    comparisons: dict[ComparisonName, Comparison] = {}
    sketches: dict[SketchName, Sketch] = {}

    @model_validator(mode="before")
    @classmethod
    def _attaches_own_method(cls, file: Any) -> Any:
        match file:
            case {"method": {"id": own}, "for_each": list(entries)}:
                filled = []
                for entry in entries:
                    is_attached = isinstance(entry, dict) and "within" in entry
                    filled.append({"methods": [own], **entry} if is_attached else entry)
                return {**file, "for_each": filled}
        return file
