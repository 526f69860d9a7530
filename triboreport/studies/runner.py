"""Runs the studies beside a calculation.

`names_solved_for` comes before the workbook is read, `prepare_studies` before the engine runs, and
`add_studies` once the record is made. A plain run needs only the last.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from triboreport.common.errors import InputError, Problem
from triboreport.common.wording import Message
from triboreport.engine.calculation import Calculation
from triboreport.engine.recording import recorded_cases
from triboreport.inputs.catalogues import without_displaced_values
from triboreport.inputs.missing import missing_inputs
from triboreport.inputs.model import Inputs
from triboreport.record.reading import printed_cases
from triboreport.record.studies import Studies
from triboreport.record.types import Options, RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.studies.coupled import add_coupled_limits
from triboreport.studies.materials import MaterialRanker
from triboreport.studies.options import (
    read_case,
    read_sweep,
    read_unknown,
    read_varied_name,
)
from triboreport.studies.recording import describe_input
from triboreport.studies.scatter import add_failure_probabilities
from triboreport.studies.sensitivity import sensitivity
from triboreport.studies.solve import Solver, Unknown
from triboreport.studies.sweep import run_sweep, with_usable_sweeps
from triboreport.studies.varied_inputs import with_given


@dataclass(frozen=True)
class PreparedStudies:
    """What the studies have settled before the engine runs."""

    inputs: Inputs
    """Those to calculate with: a material chosen and an input solved for, where that is asked."""
    solver: Solver | None = None
    ranker: MaterialRanker | None = None
    material: str | None = None
    """The best material, where the workbook's own values are not enough."""
    case: int | None = None
    """The case that sweeps and sensitivity are of; None for the worst."""

    @property
    def hardest_case(self) -> int | None:
        """Return the case with the most demanding limit; None unless an input is solved for."""
        return self.solver.hardest_case if self.solver else None


def names_solved_for(book: Rulebook, options: Options) -> list[str]:
    """Return the inputs that the workbook need not give, because a study finds them."""
    solve = options.get("studies", {}).get("solve")
    if not solve:
        return []
    return [read_varied_name(solve["name"], book, _possible_methods(book, options), "--for")]


def _possible_methods(book: Rulebook, options: Options) -> tuple[str, ...]:
    """Return the methods among which `--for` is read, before the workbook's own are known."""
    return book.choose(options["methods"] or book.methods)


def prepare_studies(book: Rulebook, inputs: Inputs, options: Options) -> PreparedStudies | None:
    """Return None for a plain run. Raises `InputError` for a study that cannot be made."""
    if not (options.get("studies") or inputs.sweeps or inputs.materials):
        return None
    try:
        return _prepare(book, inputs, options)
    except InputError as error:
        error.language = inputs.language
        raise


def add_studies(
    record: RecordData, calculation: Calculation, prepared: PreparedStudies | None
) -> None:
    """Add the results of the studies to the record, among them those that every report has."""
    cases = recorded_cases(calculation)
    for index, case in printed_cases(record):
        add_coupled_limits(calculation, cases[index], case)
    studies: Studies = {}
    if prepared and prepared.solver:
        studies["solve"] = prepared.solver.to_record(cases)
    if prepared and prepared.ranker:
        rows = [row for _, row in prepared.ranker.ranking()]
        if rows:
            studies["materials"] = {"rows": rows, "used": prepared.material}
    studied_case = calculation.worst_case
    if prepared and prepared.case is not None:
        studied_case = prepared.case
    sweep = run_sweep(calculation, studied_case)
    if sweep:
        studies["sweep"] = sweep
    elasticities = sensitivity(calculation, studied_case)
    if elasticities:
        studies["sensitivity"] = elasticities
    if any(each.scatter for each in calculation.inputs.given.values()):
        studies["scatter"] = add_failure_probabilities(record, calculation, cases)
    if studies:
        record["studies"] = studies
    for name in _quantities_named(studies):
        record["quantities"].setdefault(name, describe_input(calculation, name))


def _prepare(book: Rulebook, inputs: Inputs, options: Options) -> PreparedStudies:
    requested = options.get("studies", {})
    language = inputs.language or options["input_language"]
    if requested.get("sweeps"):
        sweeps = [read_sweep(text, book, inputs, language) for text in requested["sweeps"]]
        inputs = replace(inputs, sweeps=tuple(sweeps))
    unknown = None
    if "solve" in requested:
        methods = _possible_methods(book, options)
        unknown = read_unknown(requested["solve"], book, inputs, methods, language)
    case = read_case(requested["case"], inputs) if "case" in requested else None
    return replace(_choose_and_solve(book, inputs, unknown), case=case)


def _choose_and_solve(book: Rulebook, inputs: Inputs, unknown: Unknown | None) -> PreparedStudies:
    assumed = [unknown.name] if unknown else []
    without_material, material, solver = inputs, None, None
    if inputs.materials and missing_inputs(book, inputs, assumed):
        inputs, material = _with_best_material(book, inputs, unknown)
    if unknown:
        problems = missing_inputs(book, inputs, assumed)
        if problems:
            raise InputError(problems)
        solver = Solver(book, inputs, unknown)
        solved = {unknown.name: solver.solved_input()}
        without_material = with_given(without_material, solved)
        inputs = _warn_of_unsolved(with_given(inputs, solved), solver)
    ranker = MaterialRanker(book, without_material, *assumed) if inputs.materials else None
    return PreparedStudies(with_usable_sweeps(book, inputs), solver, ranker, material)


def _with_best_material(
    book: Rulebook, inputs: Inputs, unknown: Unknown | None
) -> tuple[Inputs, str | None]:
    """Return the inputs with the best material's properties, and that material's name.

    Each typed value that they replace gets a warning.
    """
    ranker = MaterialRanker(book, inputs)
    if unknown:
        start = {unknown.name: Solver(book, inputs, unknown).starting_input()}
        ranker = MaterialRanker(book, with_given(inputs, start), unknown.name)
    ranking = ranker.ranking()
    if not ranking:
        return inputs, None
    material = ranking[0][0]
    properties = ranker.properties(material)
    warnings = list(inputs.warnings)
    for name, typed in inputs.given.items():
        if name in properties:
            label = book.quantities[name].label
            message = Message("studies.displaced", label=label, material=material.name)
            warnings.append(Problem(message, typed.origin(0).cell or name))
    inputs = with_given(replace(inputs, warnings=tuple(warnings)), properties)
    return without_displaced_values(book, inputs), material.name


def _warn_of_unsolved(inputs: Inputs, solver: Solver) -> Inputs:
    if not solver.unsolved:
        return inputs
    key = "studies.unsolved_round" if solver.unknown.rounding else "studies.unsolved"
    cases = Message("studies.in_cases", count=solver.unsolved) if inputs.count > 1 else ""
    warning = Problem(Message(key, label=solver.quantity.label, cases=cases), solver.unknown.name)
    return replace(inputs, warnings=(*inputs.warnings, warning))


def _quantities_named(studies: Studies) -> Iterator[str]:
    """Yield the quantities that a study may name although the calculation does not use them."""
    if "solve" in studies:
        yield studies["solve"]["quantity"]
        for case in studies["solve"]["cases"]:
            yield from case["held"]
    if "sweep" in studies:
        yield from (axis["quantity"] for axis in studies["sweep"]["axes"])
        yield from studies["sweep"]["held"]
    if "sensitivity" in studies:
        yield from (each["quantity"] for each in studies["sensitivity"]["inputs"])
        yield from (each["quantity"] for each in studies["sensitivity"].get("positions", ()))
        yield from studies["sensitivity"].get("abrupt", ())
    if "scatter" in studies:
        for inputs in studies["scatter"]["cases"]:
            yield from inputs
    if "materials" in studies:
        for row in studies["materials"]["rows"]:
            yield from (*row["lacks"], *row["borrowed"])
