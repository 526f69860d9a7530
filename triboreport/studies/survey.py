"""The earlier interface of `runner`, until `api.calculate` calls that."""

from dataclasses import dataclass, replace

from triboreport.engine.calculation import Calculation, run
from triboreport.inputs.model import Inputs
from triboreport.record.types import RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.studies.runner import PreparedStudies, _choose_and_solve, add_studies
from triboreport.studies.solve import Unknown


@dataclass(frozen=True)
class Survey:
    prepared: PreparedStudies

    def calculate(self, book: Rulebook) -> Calculation:
        return replace(run(book, self.prepared.inputs), hardest=self.prepared.hardest_case)

    def add_findings(self, record: RecordData, calculation: Calculation) -> None:
        add_studies(record, calculation, self.prepared)


def survey(book: Rulebook, inputs: Inputs, unknown: Unknown | None = None) -> Survey:
    return Survey(_choose_and_solve(book, inputs, unknown))
