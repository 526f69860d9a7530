"""Checks and their outcomes as printed. Reached as `context.checks`."""

import math
from collections.abc import Iterable

from triboreport.formula.tree import Comparison, Name, children, comparisons, names_in
from triboreport.record.types import RecordData
from triboreport.report.document import Inline, Number, Status, plain_text
from triboreport.report.entries import PrintedCase
from triboreport.report.formulas import parse_condition
from triboreport.report.inlines import DASH, joined, with_unit
from triboreport.report.quantities import QuantityTexts
from triboreport.report.translator import Translator

_ROUNDING = 2e-3
"""The most that the ratio of two printed numbers can be off."""


class CheckTexts:
    def __init__(self, record: RecordData, words: Translator, quantities: QuantityTexts) -> None:
        self._checks = record["checks"]
        self._words = words
        self._quantities = quantities

    def label(self, check: str) -> list[Inline]:
        """Return what the check is called."""
        return self._words.text(self._checks[check]["label"])

    def comparison(self, check: str) -> Comparison:
        """Return the parsed inequality that the check requires."""
        return comparisons(parse_condition(self._checks[check]["require"]))[0]

    def made_in(self, places: Iterable[PrintedCase]) -> list[str]:
        """Return the checks that these places need, assessed or not."""
        needed: set[str] = set()
        for place in places:
            outcomes = place.data["checks"].items()
            needed.update(name for name, outcome in outcomes if not outcome.get("not_needed"))
        return [name for name in self._checks if name in needed]

    def of_method(self, method: str) -> list[str]:
        """Return the checks that the record lists under a method."""
        return [name for name, check in self._checks.items() if check["method"] == method]

    def printed(self, case: PrintedCase, check: str) -> Comparison:
        """Return the inequality that is printed at the check's worst row, restated if it can be."""
        case, text = case.place_of(check), self._checks[check].get("printed_as")
        utilisation = case.data["checks"][check]["utilisation"]
        if not (text and utilisation):
            return self.comparison(check)
        restated = comparisons(parse_condition(text))[0]
        demand, capacity = map(case.find, names_in(restated))
        if restated.operator == ">=":
            demand, capacity = capacity, demand
        if not (demand and capacity and "shown" in demand.value and "shown" in capacity.value):
            return self.comparison(check)
        ratio = float(demand.value["shown"]) / (float(capacity.value["shown"]) or math.inf)
        # Near the limit only the check's own sides have the digits that tell them apart.
        is_same = math.isclose(ratio, utilisation, rel_tol=_ROUNDING) and abs(ratio - 1) > _ROUNDING
        units = {self._quantities.unit(entry.name) for entry in (demand, capacity)}
        return restated if is_same and len(units) == 1 else self.comparison(check)

    def unit(self, case: PrintedCase, check: str) -> str:
        """Return the unit of both sides."""
        return self._quantities.unit(names_in(self.printed(case, check))[0])

    def sides(self, case: PrintedCase, check: str) -> list[list[Inline]]:
        """Return the value and the limit, without their unit."""
        case = case.place_of(check)
        texts = case.data["checks"][check].get("sides")
        if not texts:
            return [[DASH], [DASH]]
        comparison = self.printed(case, check)
        is_restated = comparison != self.comparison(check)
        printed: list[list[Inline]] = []
        for index, side in enumerate(children(comparison)):
            text = texts[index]
            near_one = isinstance(side, Name) and self._quantities.by_complement(case, side.name)
            if near_one:
                printed.append(near_one)
            elif text and not is_restated:
                printed.append([Number(text, f"{case.ref}/checks/{check}/sides/{index}")])
            else:
                assert isinstance(side, Name)
                printed.append(self._quantities.number(case.entry(side.name)))
        return printed

    def sides_with_unit(self, case: PrintedCase, check: str) -> list[list[Inline]]:
        """Return the value and the limit, each with its unit if it is a number."""
        sides, unit = [], self.unit(case, check)
        for side in self.sides(case, check):
            sides.append(with_unit(side, unit) if isinstance(side[0], Number) else side)
        return sides

    def absence_reasons(self, case: PrintedCase, check: str) -> list[Inline]:
        """Return why a side has no number; nothing if both have one."""
        case = case.place_of(check)
        reasons = {}
        for name in names_in(self.comparison(check)):
            single = case.find(name)
            for entry in [single] if single else case.entries(name):
                if "absent" in entry.value:
                    reason = self._quantities.absence_reason(case, entry)
                    reasons[plain_text(reason, self._words.language)] = reason
        return joined(reasons.values(), " ")

    def utilisation(self, case: PrintedCase, check: str) -> list[Inline]:
        """Return the utilisation, or a dash where there is none."""
        shown = case.data["checks"][check].get("utilisation_shown")
        return [Number(shown, f"{case.ref}/checks/{check}/utilisation_shown") if shown else DASH]

    def marked_utilisation(self, case: PrintedCase, check: str) -> list[Inline]:
        """Return the utilisation for a cell of its own, with the outcome unless it holds."""
        outcome = case.data["checks"][check]
        if "utilisation_shown" not in outcome:
            return [self.outcome(case, check)]
        if outcome["holds"]:
            return self.utilisation(case, check)
        return [self.outcome(case, check), " ", *self.utilisation(case, check)]

    def outcome(self, case: PrintedCase, check: str) -> Status:
        """Return the word for whether the check holds."""
        holds = case.data["checks"][check]["holds"]
        ref = f"{case.ref}/checks/{check}/holds"
        if holds is None:
            return Status(self._words.say("check_unchecked"), "unchecked", ref)
        if holds:
            return Status(self._words.say("check_pass"), "pass", ref)
        return Status(self._words.say("check_fail"), "fail", ref)

    def verdict(self, case: PrintedCase) -> Status:
        """Return the word for whether all of the case's checks hold."""
        verdict = case.data["verdict"]
        return Status(self._words.say(f"case_{verdict}"), verdict, f"{case.ref}/verdict")
