"""The record's keys. Its JSON Schema is made from these classes.

A `value` is in the quantity's `unit`. A `shown` is the same number as the report prints it, in
the quantity's `shown_in`. Formulas are texts in the formula language.
"""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from triboreport.common.wording import Text
from triboreport.record.drawings import Figure, Sketch
from triboreport.record.rules import Catalogue as Catalogue
from triboreport.record.rules import Check as Check
from triboreport.record.rules import Citation as Citation
from triboreport.record.rules import Comparison as Comparison
from triboreport.record.rules import Erratum as Erratum
from triboreport.record.rules import ForEach as ForEach
from triboreport.record.rules import Lookup as Lookup
from triboreport.record.rules import Method as Method
from triboreport.record.rules import Note as Note
from triboreport.record.rules import Quantity as Quantity
from triboreport.record.rules import Refusal as Refusal
from triboreport.record.rules import Special as Special
from triboreport.record.rules import Step as Step
from triboreport.record.rules import Table as Table
from triboreport.record.studies import FailureProbability, Studies, StudyOptions

FORMAT = 3

Verdict = Literal["pass", "fail", "unchecked"]
Absence = Literal["none", "unbounded", "unbounded_below"]
Reason = Literal[
    "no_root",
    "several_roots",
    "root_outside_table",
    "no_solution",
    "unsettled",
    "outside_table",
    "overflow",
]
ValueOrigin = Literal[
    "cell", "set", "argument", "solved", "catalogue", "row", "default", "computed", "blank"
]


class Line(TypedDict):
    """A substitution as printed, in base units. It recomputes to its last digit."""

    arithmetic: str
    result: str


class LookupPoint(TypedDict):
    keys: list[str]
    """In the units of the table. A band is its two edges with `..` between."""
    value: str | None


class LookupEntries(TypedDict):
    """The entries of a look-up table next to the arguments."""

    table: str
    points: list[LookupPoint]
    held: bool
    """An argument lies outside, and the end value was held."""


class NumberKeys(TypedDict):
    """What every value has."""

    value: float | str | None
    """A text for a named choice; null where it is blank, or `absent` says why there is none."""
    unit: str
    origin: ValueOrigin
    shown: NotRequired[str]
    shown_base: NotRequired[str]
    """As it is put into formulas, in the quantity's `base_unit`."""
    absent: NotRequired[Absence]
    cause: NotRequired[str]
    """The quantity at which the absence began."""


class GivenKeys(TypedDict, total=False):
    """What a given value may have."""

    cell: str
    typed: str
    typed_unit: str
    source: str
    note: str
    inherited: bool
    hidden: bool
    material: str
    catalogue: str
    round: Literal["up", "down"]
    """The safe side, to which a solved value is printed."""


class ComputedKeys(TypedDict, total=False):
    """What a computed value may have."""

    step: str
    """A key of the record's `steps`."""
    special: int
    """Which of the step's special formulas applied, if any."""
    formula: str
    """The step's formula with each `if` replaced by the branch taken."""
    uses: list[str]
    reads: dict[str, list[int]]
    """Of each column that it reads in other rows than its own, those rows, counted from 0."""
    line: Line
    shown_line: Line
    """The same with every value in its `shown_in`, where that needs no factor and differs."""
    attempt: str
    """The substitution that gave no number."""
    entries: list[LookupEntries]
    sides: list[Line]
    """Both sides of an equation, with its root or the solution of its system put in."""
    passes: int
    last_pass: Line
    reason: Reason
    """Why a search, a look-up or the arithmetic gave no value."""


class Value(NumberKeys, GivenKeys, ComputedKeys):
    """One quantity in one case, or in one row of a table."""

    computed: NotRequired["Value"]
    """What the rules make of a given quantity, where that differs."""


class Utilisation(TypedDict):
    utilisation: float | None
    utilisation_shown: NotRequired[str]


class RowIndex(TypedDict):
    table: str
    index: int


class Outcome(Utilisation):
    """One check in one case."""

    holds: bool | None
    """Null for not assessed."""
    row: NotRequired[RowIndex]
    """For a check at rows, the worst one. Its own outcome may name one of its rows in turn."""
    by_ratio: NotRequired[bool]
    """The ratio of the sides stands for the check's own formula, which misses a given result."""
    sides: NotRequired[list[str | None]]
    """The two sides as printed, with the digits that tell them apart; null for one absent."""
    lacks: NotRequired[list[str]]
    not_needed: NotRequired[bool]
    """It does not apply here, so that nothing is left unassessed."""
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
    rows: NotRequired[dict[str, list["Case"]]]
    """By table, what was found at each row, shaped like a case."""
    kept: NotRequired[dict[str, list[int]]]
    """Of each table of which it has only some rows, their indexes among the record's."""
    methods: NotRequired[list[str]]
    """Of a row: the methods that ran there."""
    refusals: NotRequired[list[int]]
    """Which of the record's `refusals` its inputs were tested against."""
    not_assessed: NotRequired[list[str]]
    """The ways of failing that no assessed check covers, here or at one of its rows."""


class InputWarning(TypedDict):
    """A warning about the inputs."""

    place: str
    text: Text


class BatchCheck(Utilisation):
    assessed: int
    failed: int
    worst_case: str | None


class Batch(TypedDict):
    """The summary of more cases than a report prints one by one."""

    count: int
    failed: int
    checks: dict[str, BatchCheck]
    inputs: NotRequired[str]
    """Where neither a workbook nor the record holds every case: a SHA-256 hash of their inputs."""


class FileEntry(TypedDict):
    """A file that the calculation was made from."""

    name: str
    sha256: str
    shipped: NotRequired[bool]
    used: NotRequired[bool]
    """False for a rule file that is carried only because a used one names something in it."""


class Files(TypedDict):
    workbook: FileEntry | None
    rules: list[FileEntry]


class Options(TypedDict):
    """What was asked for, beside the workbook; enough to make the calculation again."""

    methods: list[str]
    set: dict[str, str]
    input_language: str | None
    units: NotRequired[str]
    studies: NotRequired[StudyOptions]


class Presentation(TypedDict):
    language: str
    style: str
    length: Literal["full", "compact", "summary"]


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
    is_large: NotRequired[bool]
    """Only the governing case, and in it the governing levels, have lines."""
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
    refusals: NotRequired[list[Refusal]]
    for_each: NotRequired[list[ForEach]]
    lookups: NotRequired[dict[str, Lookup]]
    catalogues: NotRequired[dict[str, Catalogue]]
    failure_modes: NotRequired[dict[str, Text]]
    translations: NotRequired[list[Text]]
    """The user's own texts in other languages."""
    presentation: Presentation
    contents: dict[str, str]
    """Each of `files` by its sha256, in hexadecimal."""
