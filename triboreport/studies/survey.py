"""All the studies of one job: what they settle before the calculation, and what they add after."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from triboreport.common.errors import InputError, Problem
from triboreport.common.wording import Message
from triboreport.engine import describing
from triboreport.engine.calculation import Calculation, run
from triboreport.engine.recording import recorded_cases
from triboreport.inputs.model import Inputs, missing_inputs
from triboreport.record.reading import printed_cases
from triboreport.record.studies import Studies
from triboreport.record.types import RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.studies.coupled import add_coupled
from triboreport.studies.materials import Ranker
from triboreport.studies.scatter import DRAWS, ScatteredCase
from triboreport.studies.sensitivity import sensitivity
from triboreport.studies.solve import Solver, Unknown
from triboreport.studies.sweep import swept, usable_sweeps
from triboreport.studies.trial import with_given


@dataclass(frozen=True)
class Survey:
    inputs: Inputs
    """Those to calculate with: a material chosen and an input solved for, where that is asked."""
    solver: Solver | None = None
    ranker: Ranker | None = None
    material: str | None = None

    def calculate(self, book: Rulebook) -> Calculation:
        return replace(run(book, self.inputs), hardest=self.solver.hardest if self.solver else None)

    def add_findings(self, record: RecordData, calculation: Calculation) -> None:
        cases = recorded_cases(calculation)
        for at, case in printed_cases(record):
            add_coupled(calculation, cases[at], case)
        studies: Studies = {}
        if self.solver:
            studies["solve"] = self.solver.findings(cases)
        if self.ranker and (rows := [row for _, row in self.ranker.ranked()]):
            studies["materials"] = {"rows": rows, "used": self.material}
        if sweep := swept(calculation):
            studies["sweep"] = sweep
        if influences := sensitivity(calculation):
            studies["sensitivity"] = influences
        if any(each.scatter for each in self.inputs.given.values()):
            _add_scatter(studies, record, [ScatteredCase(calculation, case) for case in cases])
        if studies:
            record["studies"] = studies
        for name in _quantities(studies):
            record["quantities"].setdefault(name, describing.quantity(calculation.book, name))


def survey(book: Rulebook, inputs: Inputs, unknown: Unknown | None = None) -> Survey:
    own, material, solver = inputs, None, None
    name = unknown.name if unknown else None
    assumed = [name] if name else []
    if inputs.materials and missing_inputs(book, inputs, assumed):
        start = {unknown.name: Solver(book, inputs, unknown).start()} if unknown else {}
        inputs, material = _with_best(inputs, Ranker(book, with_given(inputs, start), name))
    if unknown:
        if problems := missing_inputs(book, inputs, assumed):
            raise InputError(problems)
        solver = Solver(book, inputs, unknown)
        solved = {unknown.name: solver.solved()}
        own, inputs = with_given(own, solved), with_given(inputs, solved)
        if solver.unsolved:
            key = "studies.unsolved_round" if unknown.rounding else "studies.unsolved"
            cases = Message("studies.in_cases", count=solver.unsolved) if inputs.count > 1 else ""
            message = Message(key, label=solver.quantity.label, cases=cases)
            inputs = replace(inputs, warnings=(*inputs.warnings, Problem(message, unknown.name)))
    ranker = Ranker(book, own, name) if inputs.materials else None
    return Survey(usable_sweeps(book, inputs), solver, ranker, material)


def _with_best(inputs: Inputs, ranker: Ranker) -> tuple[Inputs, str | None]:
    """With the best row's properties, and a warning for each typed value that they displace."""
    if not (ranked := ranker.ranked()):
        return inputs, None
    material = ranked[0][0]
    taken = ranker.taken(material)
    warnings = [
        Problem(
            Message(
                "studies.displaced",
                label=ranker.book.quantities[name].label,
                material=material.name,
            ),
            own.origin(0).cell or name,
        )
        for name, own in inputs.given.items()
        if name in taken
    ]
    warned = replace(inputs, warnings=(*inputs.warnings, *warnings))
    return with_given(warned, taken), material.name


def _add_scatter(studies: Studies, record: RecordData, cases: list[ScatteredCase]) -> None:
    for scattered, case in zip(cases, record["cases"], strict=True):
        for check, outcome in case["checks"].items():
            if outcome["holds"] is not None:
                found = scattered.failure_probability(check, outcome["holds"])
                outcome["failure_probability"] = found
    studies["scatter"] = {"draws": DRAWS, "cases": [each.inputs() for each in cases]}


def _quantities(studies: Studies) -> Iterator[str]:
    """Those that a study may name although the calculation does not use them."""
    if "solve" in studies:
        yield studies["solve"]["quantity"]
    if "sweep" in studies:
        yield from (axis["quantity"] for axis in studies["sweep"]["axes"])
        yield from studies["sweep"]["held"]
    for row in studies["materials"]["rows"] if "materials" in studies else ():
        yield from (*row["lacks"], *row["borrowed"])
