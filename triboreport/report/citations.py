"""Citations of the numbered references and corrections. Reached as `context.sources`."""

from collections.abc import Sequence

from triboreport.record.types import Citation, RecordData
from triboreport.report.document import Inline, Inlines, Span
from triboreport.report.inlines import joined
from triboreport.report.translator import Translator


class Citations:
    def __init__(self, record: RecordData, words: Translator, with_links: bool) -> None:
        self._sources = list(record["sources"])
        self._errata = list(record["errata"])
        self._words = words
        self._with_links = with_links

    def cite(self, citations: Sequence[Citation], short: bool = False) -> list[Inline]:
        """Return "[3], formula (12)" for each citation, or if short "[3] eq. 12"."""
        return joined([self._citation(citation, short) for citation in citations], "; ")

    def reference(self, ref: str) -> Span:
        """Return a source's number in the list of references, in square brackets."""
        return self._link(f"[{self._sources.index(ref) + 1}]", f"source-{ref}")

    def _link(self, text: str, anchor: str) -> Span:
        return Span([text], link=anchor if self._with_links else "")

    def _citation(self, citation: Citation, short: bool) -> list[Inline]:
        words = self._words
        places: list[Inlines] = []
        if "ref" in citation:
            places.append([self.reference(citation["ref"])])
        if "formula" in citation and short:
            places.append([words.say("formula_short", number=citation["formula"])])
        elif "formula" in citation:
            places.append([words.say("formula_number", number=citation["formula"])])
        if "where" in citation:
            places.append(words.text(citation["where"]))
        cited = joined(places, " " if short else ", ")
        if citation.get("derived"):
            key = "derived_from_short" if short else "derived_from"
            cited = words.phrase(key, source=cited) if cited else [words.say("derived")]
        if "erratum" in citation:
            number = self._errata.index(citation["erratum"]) + 1
            note = words.say("erratum_short" if short else "see_erratum", number=number)
            cited += [", ", self._link(note, f"erratum-{citation['erratum']}")]
        return cited
