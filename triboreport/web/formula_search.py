"""Solves for an input that formulas of the user's file read, which follow each trial."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import product

from triboreport.api.calculate import calculation_of, make_options, run_job
from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import split_cell_name
from triboreport.web import drafts, nodes
from triboreport.web.drafts import DraftWorkbook
from triboreport.web.nodes import Json
from triboreport.web.plain_words import Labels
from triboreport.web.requests import DraftRequest
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.cells import typed_over

_FACTORS = (1.1, 1.25, 1.5, 2, 3, 5, 10)
_DIGITS = 4


@dataclass
class FormulaSearch:
    """Tries values of one field, each as if it were typed."""

    book: Rulebook
    original: File
    asked: DraftRequest
    present: DraftWorkbook

    @cached_property
    def _path(self) -> str:
        draft, name, case = self.asked.draft, self.asked.name, self.asked.case or 0
        cell = split_cell_name(name)
        if name in draft.inputs and any(draft.inputs[name].values):
            return model.value_path(name, min(case, len(draft.cases) - 1))
        if name in draft.tables.get(model.CASES, model.Table()).units:
            return model.cell_path(model.CASES, case, name)
        if cell and cell[0] in self.book.table_of and not (case and len(draft.cases) > 1):
            return model.cell_path(self.book.table_of[cell[0]], cell[1], cell[0])
        return ""

    @cached_property
    def _start(self) -> float | None:
        number = typed_over("", self.asked.draft.texts().get(self._path, ""))
        return number if isinstance(number, float) else None

    def _workbook_with(self, value: float) -> DraftWorkbook:
        draft = self.asked.draft.model_copy(deep=True)
        draft.put(self._path, f"{value:.12g}")
        draft.typed_over.append(draft.path_in_file(self._path))
        workbook = drafts.workbook_of(self.book, draft, self.original, self.asked.rewrite)
        return (
            drafts.workbook_of(self.book, draft, self.original, True)
            if workbook.losses
            else workbook
        )

    def followers(self) -> list[str]:
        """Return the paths of the fields whose formulas rest on the input."""
        if self._start is None:
            return []
        before, paths = self.present.formula_results, []
        # A rounded formula may answer only to a large change.
        for value in (self._start * _FACTORS[-1] + 1, self._start / _FACTORS[-1]):
            after = self._workbook_with(value).formula_results
            paths += [path for path, text in after.items() if text != before.get(path)]
        return list(dict.fromkeys(paths))

    def _failed_checks(self, value: float) -> set[str] | None:
        """Return the checks that fail; None where the value is refused."""
        with suppress(InputError):
            record = run_job(self._workbook_with(value).written(), self.book, make_options())
            calculation = calculation_of(record)
            case = min(self.asked.case or 0, calculation.inputs.count - 1)
            return {name for name in calculation.check_names if calculation.fails(name)[case]}
        return None

    def solution(self, language: str) -> Json:
        """Return the nearest value found at which all checks hold, or else the one asked about."""
        assert self._start is not None
        plain = Labels(self.book, language)
        labels = list(dict.fromkeys(plain.of(model.quantity_of(each)) for each in self.followers()))
        trials: dict[float, set[str] | None] = {}

        def holds(value: float, check: str) -> bool:
            if value not in trials:
                trials[value] = self._failed_checks(value)
            failed = trials[value]
            return failed is not None and (check not in failed if check else not failed)

        key, value = "web.formulas_prevent", None
        for check, words in (
            ("", "web.formulas_all_hold"),
            (self.asked.check, "web.formulas_one_holds"),
        ):
            value = _nearest(self._start, partial(holds, check=check))
            if value is not None:
                key = words
                break
        sentence = Message(key, names=labels, factor=_FACTORS[-1])
        return {
            "sentences": [nodes.worded(sentence.texts(), language)],
            "value": None if value is None else f"{value:.12g}",
        }


def _nearest(start: float, holds: Callable[[float], bool]) -> float | None:
    """Return the rounded value nearest to `start` at which `holds` was seen to be true."""
    failing = {1: start, -1: start}
    for factor, direction in product(_FACTORS, failing):
        good = _rounded(start * factor**direction)
        if not holds(good):
            failing[direction] = good
            continue
        bad = failing[direction]
        while (middle := _rounded((good + bad) / 2)) not in (good, bad):
            good, bad = (middle, bad) if holds(middle) else (good, middle)
        return good
    return None


def _rounded(number: float) -> float:
    return float(f"{number:.{_DIGITS}g}")
