"""The record's keys for the rules that a calculation used. Formulas are in the formula language."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from triboreport.common.wording import Text


class Quantity(TypedDict):
    symbol: str
    label: Text
    unit: str
    shown_in: str
    base_unit: str
    factor: float
    """One `unit` in base units."""
    offset: NotRequired[float]
    """The zero of `unit` in base units, for a temperature."""
    shown_factor: NotRequired[float]
    """One `shown_in` in N, mm and s."""
    shown_offset: NotRequired[float]
    optional: NotRequired[bool]
    needed_when: NotRequired[str]
    row_of: NotRequired[str]
    """The table of which it names a row. `choices` are then the names of the rows."""
    names_rows: NotRequired[bool]
    """It holds the names of its own table's rows."""
    complement: NotRequired[str]
    table: NotRequired[str]
    choices: NotRequired[dict[str, Text]]
    bounds: NotRequired[dict[str, float]]
    """Any of above, at_least, below and at_most."""


class Citation(TypedDict, total=False):
    ref: str
    formula: str
    where: Text
    derived: bool
    erratum: str


class Special(TypedDict):
    when: str
    formula: str
    text: Text
    source: list[Citation]


class Optimum(TypedDict):
    minimise: str
    subject_to: str


class Root(TypedDict):
    equation: str
    between: list[str]
    unit: str
    """In which both sides are printed."""


class Linear(TypedDict):
    equation: str
    unit: str
    """In which both sides are printed."""


class Repeat(TypedDict):
    start: str
    formula: str
    within: float
    by_row: bool
    """A row's change is set against its own value, and not against the largest."""
    passes: int


class Distinct(TypedDict):
    of: list[str]
    within: NotRequired[str]
    largest_gap: NotRequired[str]


class Step(TypedDict):
    quantity: str
    source: list[Citation]
    """Empty for a default."""
    special: list[Special]
    formula: NotRequired[str]
    optimum: NotRequired[Optimum]
    root: NotRequired[Root]
    linear: NotRequired[Linear]
    repeat: NotRequired[Repeat]
    body: NotRequired[list[str]]
    """The quantities that a root, a linear system or a repetition computes in each pass."""
    distinct: NotRequired[Distinct]
    gather: NotRequired[str]
    of: NotRequired[str]
    across: NotRequired[str]
    exists_if: NotRequired[str]
    zero_below: NotRequired[str]
    text: NotRequired[Text]
    if_none: NotRequired[Text]
    if_unbounded: NotRequired[Text]
    holding: NotRequired[Text]
    print: NotRequired[Literal["main", "result", "annex", "never"]]
    replaced_by: NotRequired[str]
    """The rule file whose step stands in the place of the shipped one."""


class Check(TypedDict):
    method: str
    label: Text
    require: str
    printed_as: NotRequired[str]
    utilisation: NotRequired[str]
    source: list[Citation]
    remedies: list[Text]
    covers: NotRequired[list[str]]
    needed_when: NotRequired[str]


class Note(TypedDict):
    method: str
    text: Text
    warning: bool
    table: NotRequired[str]
    """It is a note for each row of this table."""
    source: list[Citation]


class ChapterItem(TypedDict, total=False):
    """One of a quantity, a table of columns, a check, a figure, or views of the sketch."""

    quantity: str
    columns: list[str]
    check: str
    figure: str
    views: list[str]
    caption: Text


class ChapterPart(TypedDict, total=False):
    """A heading with what it shows, or the table whose rows' methods stand here."""

    heading: Text
    text: Text
    show: list[ChapterItem]
    rows: str
    each_row: str


class Method(TypedDict):
    title: Text
    purpose: Text
    assumptions: list[Text]
    sketch: str | None
    quantities: list[str]
    """All that it uses, each after what it reads."""
    results: list[str]
    sizes: list[str]
    errata: list[str]
    headline: NotRequired[list[str]]
    checks: NotRequired[list[str]]
    """Its own, and those that it carries."""
    needs: NotRequired[list[str]]
    """The quantities whose `needed_when` is void where it runs."""
    allows_for: NotRequired[Text]
    differs_because: NotRequired[Text]
    is_auxiliary: NotRequired[bool]
    """It checks nothing, and serves another method that includes it."""
    chapter: NotRequired[list[ChapterPart]]
    at: NotRequired[list[str]]
    """The tables at whose rows it runs."""


class Table(TypedDict):
    label: Text
    rows: list[str]
    derived: NotRequired[bool]
    """Its rows are computed, and have no names."""


class Comparison(TypedDict):
    title: Text
    columns: list[Text]
    coupled: str | None
    governs: NotRequired[Literal["largest", "smallest"]]


class Erratum(TypedDict):
    ref: str
    text: Text


class Refusal(TypedDict):
    """Inputs for which `when` holds are refused."""

    when: str
    text: Text
    quantity: str | None
    """Whose step holds it. It is not tested where that quantity is given or blank."""


class ForEach(TypedDict):
    """Methods that ran at each row of a table, or at the rows of some kinds."""

    table: str
    kinds: dict[str, list[str]]
    methods: list[str]
    supply: dict[str, str]
    """Their inputs, each with the column or value that supplied it."""
    defaults: dict[str, str]
    when: NotRequired[str]
    """They ran only at the rows where this holds."""
    split: NotRequired[list[str]]
    """The columns by which rows of other tables belong to its rows."""


class LookupArgument(TypedDict):
    quantity: str
    keys: list[float | str]
    between: str
    """`linear`, `log`, `band`, `up`, `down` or `choice`."""
    outside: str
    unit: str
    factor: float


class Lookup(TypedDict):
    """A look-up table, in the units of its rule file."""

    label: Text
    symbol: str
    source: list[Citation]
    by: list[LookupArgument]
    values: list[list[float | None]]
    """A list for each key of the first argument."""
    scale: str
    unit: str
    factor: float


class Catalogue(TypedDict):
    label: Text
    source: list[Citation]
    caution: NotRequired[Text]
