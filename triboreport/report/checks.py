"""Checks and their outcomes as printed. Reached as `context.checks`."""

from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import Comparison, Name, children, names_in
from triboreport.record.types import RecordData
from triboreport.report.document import Inline, Number, Status, plain_text
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, joined
from triboreport.report.quantities import QuantityTexts
from triboreport.report.translator import Translator


class CheckTexts:
    def __init__(self, record: RecordData, words: Translator, quantities: QuantityTexts) -> None:
        self._checks = record["checks"]
        self._words = words
        self._quantities = quantities

    def label(self, check: str) -> list[Inline]:
        """Returns what the check is called."""
        return self._words.text(self._checks[check]["label"])

    def comparison(self, check: str) -> Comparison:
        """Returns the parsed inequality that the check requires."""
        return parse_condition(self._checks[check]["require"]).comparisons[0]

    def unit(self, check: str) -> str:
        """Returns the unit of both sides."""
        return self._quantities.unit(names_in(self.comparison(check))[0])

    def sides(self, case: PrintedCase, check: str) -> list[list[Inline]]:
        """Returns the value and the limit, without their unit."""
        texts = case.data["checks"][check].get("sides")
        if not texts:
            return [[DASH], [DASH]]
        printed: list[list[Inline]] = []
        for index, side in enumerate(children(self.comparison(check))):
            text = texts[index]
            if text:
                printed.append([Number(text, f"{case.ref}/checks/{check}/sides/{index}")])
            else:
                assert isinstance(side, Name)
                printed.append(self._quantities.number(case.entry(side.name)))
        return printed

    def absence_reasons(self, case: PrintedCase, check: str) -> list[Inline]:
        """Returns why a side has no number; nothing if both have one."""
        reasons = {}
        for name in names_in(self.comparison(check)):
            for entry in case.entries(name):
                if "absent" in entry.value:
                    reason = self._quantities.absence_reason(case, entry)
                    reasons[plain_text(reason, self._words.language)] = reason
        return joined(reasons.values(), " ")

    def utilisation(self, case: PrintedCase, check: str) -> list[Inline]:
        """Returns the utilisation, or a dash where there is none."""
        shown = case.data["checks"][check].get("utilisation_shown")
        return [Number(shown, f"{case.ref}/checks/{check}/utilisation_shown") if shown else DASH]

    def outcome(self, case: PrintedCase, check: str) -> Status:
        """Returns the word for whether the check holds."""
        holds = case.data["checks"][check]["holds"]
        ref = f"{case.ref}/checks/{check}/holds"
        if holds is None:
            return Status(self._words.say("check_unchecked"), "unchecked", ref)
        if holds:
            return Status(self._words.say("check_pass"), "pass", ref)
        return Status(self._words.say("check_fail"), "fail", ref)

    def verdict(self, case: PrintedCase) -> Status:
        """Returns the word for whether all of the case's checks hold."""
        verdict = case.data["verdict"]
        return Status(self._words.say(f"case_{verdict}"), verdict, f"{case.ref}/verdict")
