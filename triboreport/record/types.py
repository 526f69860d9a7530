"""The record's keys. Its JSON Schema is made from these classes.

A `value` is in the quantity's `unit`. A `shown` is the same number as the report prints it, in
the quantity's `shown_in`. Formulas are texts in the formula language.
"""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from triboreport.common.wording import Text
from triboreport.record.drawings import Figure, Sketch
from triboreport.record.studies import FailureProbability, Studies, StudyOptions

FORMAT = 1

Verdict = Literal["pass", "fail", "unchecked"]
Absence = Literal["none", "unbounded", "unbounded_below"]


class Line(TypedDict):
    """A substitution as printed, in base units. It recomputes to its last digit."""

    arithmetic: str
    result: str


class Value(TypedDict):
    """One quantity in one case, or in one row of a table."""

    value: float | str | None
    """A text for a named choice; null where `absent` says why there is no number."""
    unit: str
    origin: Literal["cell", "set", "argument", "solved", "default", "computed"]
    shown: NotRequired[str]
    shown_base: NotRequired[str]
    """As it is put into formulas, in base units."""
    absent: NotRequired[Absence]
    cause: NotRequired[str]
    """The quantity at which the absence began."""
    cell: NotRequired[str]
    typed: NotRequired[str]
    typed_unit: NotRequired[str]
    source: NotRequired[str]
    note: NotRequired[str]
    inherited: NotRequired[bool]
    hidden: NotRequired[bool]
    material: NotRequired[str]
    round: NotRequired[Literal["up", "down"]]
    """The safe side, to which a solved value is printed."""
    computed: NotRequired["Value"]
    """What the rules make of a given quantity, where that differs."""
    step: NotRequired[str]
    """A key of the record's `steps`."""
    special: NotRequired[int]
    """Which of the step's special formulas applied, if any."""
    uses: NotRequired[list[str]]
    line: NotRequired[Line]
    attempt: NotRequired[str]
    """The substitution that gave no number."""


class Outcome(TypedDict):
    """One check in one case."""

    holds: bool | None
    """Null for not assessed."""
    utilisation: float | None
    utilisation_shown: NotRequired[str]
    by_ratio: NotRequired[bool]
    """The ratio of the sides stands for the check's own formula, which misses a given result."""
    sides: NotRequired[list[str | None]]
    """The two sides as printed, with the digits that tell them apart; null for one absent."""
    lacks: NotRequired[list[str]]
    failure_probability: NotRequired[FailureProbability]


class ComparisonRow(TypedDict):
    method: str
    quantity: str
    ratio: NotRequired[str]
    """Its value over the baseline, as printed."""
    columns: NotRequired[list[str | None]]
    coupled: NotRequired["Coupled"]


class Coupled(TypedDict):
    """The limiting value of an input at which all of one method's checks hold."""

    value: float | None
    shown: NotRequired[str]


class Compared(TypedDict):
    rows: list[ComparisonRow]
    baseline: str | None
    governing: str
    """The quantity of the row that governs."""
    others: NotRequired[dict[str, Coupled]]
    """The coupled limits of the methods that have no formula for it, and so no row."""
    coupled_governing: NotRequired[str]
    """The method whose coupled limit is the hardest to meet."""


class Case(TypedDict):
    name: str
    verdict: Verdict
    governing: str | None
    """The check with the highest utilisation."""
    values: dict[str, Value]
    columns: dict[str, list[Value]]
    """The quantities that have a value in each row of a table."""
    checks: dict[str, Outcome]
    skipped: dict[str, list[str]]
    """Results that were not assessed, with the inputs that they lack."""
    notes: list[int]
    """Which of the record's `notes` apply."""
    comparisons: dict[str, Compared]


class Quantity(TypedDict):
    symbol: str
    label: Text
    unit: str
    shown_in: str
    base_unit: str
    factor: float
    """One `unit` in base units."""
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


class Step(TypedDict):
    quantity: str
    source: list[Citation]
    """Empty for a default."""
    special: list[Special]
    formula: NotRequired[str]
    optimum: NotRequired[Optimum]
    exists_if: NotRequired[str]
    text: NotRequired[Text]
    if_none: NotRequired[Text]
    if_unbounded: NotRequired[Text]
    holding: NotRequired[Text]
    replaced_by: NotRequired[str]
    """The rule file whose step stands in the place of the shipped one."""


class Check(TypedDict):
    method: str
    label: Text
    require: str
    utilisation: NotRequired[str]
    source: list[Citation]
    remedies: list[Text]


class Note(TypedDict):
    method: str
    text: Text
    warning: bool
    source: list[Citation]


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


class Table(TypedDict):
    label: Text
    rows: list[str]


class Comparison(TypedDict):
    title: Text
    columns: list[Text]
    coupled: str | None


class Erratum(TypedDict):
    ref: str
    text: Text


class InputWarning(TypedDict):
    """A warning about the inputs."""

    place: str
    text: Text


class BatchCheck(TypedDict):
    assessed: int
    failed: int
    worst_case: str | None
    utilisation: float | None
    utilisation_shown: NotRequired[str]


class Batch(TypedDict):
    """The summary of more cases than a report prints one by one."""

    count: int
    failed: int
    checks: dict[str, BatchCheck]


class Stored(TypedDict):
    """A file that the calculation was made from."""

    name: str
    sha256: str
    shipped: NotRequired[bool]


class Files(TypedDict):
    workbook: Stored | None
    rules: list[Stored]


class Options(TypedDict):
    """What was asked for, beside the workbook; enough to make the calculation again."""

    methods: list[str]
    set: dict[str, str]
    input_language: str | None
    studies: NotRequired[StudyOptions]


class Presentation(TypedDict):
    language: str
    style: str
    length: Literal["full", "summary"]


class Program(TypedDict):
    name: str
    version: str


class RecordData(TypedDict):
    """A triboreport calculation record."""

    format: int
    program: Program
    fingerprint: str
    verdict: Verdict
    title: dict[str, str]
    options: Options
    files: Files
    cases: list[Case]
    worst_case: int
    """The index in `cases` of the one that governs."""
    batch: NotRequired[Batch]
    studies: NotRequired[Studies]
    warnings: list[InputWarning]
    unused: list[InputWarning]
    methods: dict[str, Method]
    quantities: dict[str, Quantity]
    steps: dict[str, Step]
    checks: dict[str, Check]
    notes: list[Note]
    tables: dict[str, Table]
    comparisons: dict[str, Comparison]
    figures: dict[str, Figure]
    sketches: dict[str, Sketch]
    sources: dict[str, Text]
    errata: dict[str, Erratum]
    presentation: Presentation
    contents: dict[str, str]
    """Each of `files` by its sha256, in hexadecimal."""
