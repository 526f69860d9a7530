"""Labels, symbols, units and values of quantities as printed. Reached as `context.quantities`."""

from collections.abc import Iterable

from triboreport.common.wording import Text, unit_text
from triboreport.record.types import RecordData
from triboreport.report import maths
from triboreport.report.document import Inline, Inlines, Maths, Number
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.inlines import DASH, NO_BREAK, filled, joined, lower_first, with_unit
from triboreport.report.translator import Translator

_NEAR_ONE = 1e-3
ALMOST_ONE = "> 1 − 10⁻¹⁵".replace(" ", NO_BREAK)
"""Stands for a probability whose complement is too small to be held in a number."""


class QuantityTexts:
    def __init__(self, record: RecordData, words: Translator, linked: Iterable[str]) -> None:
        # `linked` are the quantities whose symbols lead to the place that gives their value.
        self._quantities = record["quantities"]
        self._steps = record["steps"]
        self._words = words
        self._linked = set(linked)

    def label(self, name: str) -> list[Inline]:
        """Return what the quantity is called."""
        return self._words.text(self._quantities[name]["label"])

    def label_in_sentence(self, name: str) -> list[Inline]:
        """Return the label without its capital letter."""
        label = self._words.translate(self._quantities[name]["label"])
        return self._words.text({"en": lower_first(label)})

    def symbol_box(self, name: str) -> maths.Box:
        """Return the symbol for use within a formula."""
        box = maths.symbol(self._quantities[name]["symbol"])
        return maths.Tagged(box, f"q-{name}") if name in self._linked else box

    def symbol(self, name: str) -> Maths:
        """Return the symbol for use in running text."""
        return Maths(self.symbol_box(name))

    def choice(self, word: str) -> str:
        """Return the label of a named choice."""
        for quantity in self._quantities.values():
            if word in quantity.get("choices", {}):
                return self._words.translate(quantity["choices"][word])
        return word

    def unit(self, name: str, base: bool = False) -> str:
        """Return the unit that results are shown in, or the one that formulas take."""
        quantity = self._quantities[name]
        return unit_text(quantity["base_unit" if base else "shown_in"], self._words.language)

    def symbol_and_unit(self, name: str) -> list[Inline]:
        """Return the heading for a column of the quantity's values."""
        unit = self.unit(name)
        return [self.symbol(name), f", {unit}"] if unit else [self.symbol(name)]

    def number(self, entry: Entry) -> list[Inline]:
        """Return a value without its unit, a choice's label, or the word for an absent value."""
        value = entry.value
        if "shown" in value:
            return [Number(value["shown"], f"{entry.ref}/shown")]
        if entry.is_blank:
            return []
        if "absent" in value:
            return [self._words.say(f"absent_{value['absent']}")]
        return self._words.text(self._quantities[entry.name]["choices"][str(value["value"])])

    def amount(self, entry: Entry) -> list[Inline]:
        """Return what `number` does, with the unit."""
        unit = self.unit(entry.name) if "shown" in entry.value else ""
        return with_unit(self.number(entry), unit)

    def text_with_values(
        self, text: Text, case: PrintedCase, row: int | None = None
    ) -> list[Inline]:
        """Return a rule file's text with each `{name}` replaced by its amount in the case."""

        def amount(name: str) -> Inlines:
            entry = case.find(name, row)
            if entry:
                return [DASH] if entry.is_blank else self.amount(entry)
            return [case.name if name == "row" else f"{{{name}}}"]

        return filled(self._words.translate(text), amount)

    def complement(self, case: PrintedCase, name: str, row: int | None = None) -> Entry | None:
        """Return the complement of a computed probability that is near 1; else None."""
        entry = case.find(name, row)
        complement = case.find(self._quantities[name].get("complement", ""), row)
        if not (complement and entry) or entry.value["origin"] != "computed":
            return None
        number = complement.value["value"]
        return complement if isinstance(number, float) and 0 <= number < _NEAR_ONE else None

    def by_complement(self, case: PrintedCase, name: str, row: int | None = None) -> list[Inline]:
        """Return a probability near 1 as "1 − its complement"; nothing for any other value."""
        complement = self.complement(case, name, row)
        if complement is None:
            return []
        if complement.value["value"] == 0:
            return [ALMOST_ONE]
        return [f"1{NO_BREAK}−{NO_BREAK}", *self.number(complement)]

    def absence_reason(self, case: PrintedCase, entry: Entry) -> list[Inline]:
        """Return why a value is absent, in the words of the step at which that began."""
        name = entry.value.get("cause", entry.name)
        causes = case.entries(name)
        if case.parent:
            causes += case.parent.entries(name)
        cause = next((each for each in causes if "absent" in each.value), entry)
        stated = self.stated_reason(case, cause)
        key = "no_value" if cause.value["absent"] == "none" else "no_bound"
        return stated or self._words.phrase(key, symbol=[self.symbol(cause.name)])

    def stated_reason(self, case: PrintedCase, entry: Entry) -> list[Inline]:
        """Return what the value's own step says of its absence; nothing if it is silent."""
        value = entry.value
        sentences = []
        if "reason" in value:
            key = f"reason_{value['reason']}"
            sentences.append(self._words.phrase(key, symbol=[self.symbol(entry.name)]))
        if "step" in value:
            step = self._steps[value["step"]]
            text = step.get("if_none") if value["absent"] == "none" else step.get("if_unbounded")
            if text:
                sentences.append(self.text_with_values(text, case))
        return joined(sentences, " ")
