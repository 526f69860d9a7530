"""The outcome of `verify` for one report, and the last line that sums it up."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from triboreport.audit.naming import problem, shortened
from triboreport.audit.opening import Report
from triboreport.audit.versions import KnownRelease
from triboreport.common.errors import Problem
from triboreport.common.wording import LANGUAGES, Message, Text
from triboreport.record.types import RecordData


@dataclass
class Verification:
    report: Report
    release: KnownRelease
    faults: list[Problem] = field(default_factory=list)
    """Each alteration that was found."""
    notes: list[Problem] = field(default_factory=list)
    """What was checked, and what an auditor should know besides."""
    additions: list[Problem] = field(default_factory=list)
    """The notes and stamps that someone put on the pages, beside the report's own text."""
    signers: list[str] = field(default_factory=list)
    confirmed: list[Message] = field(default_factory=list)
    unconfirmed: list[Message] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)
    """The last line's sentences on own rules and templates, additions and signatures."""
    possible_cause: Message | None = None
    """How the faults could have come about without an alteration."""
    obstacle: Message | None = None
    """Why a report in which no alteration was found still cannot be verified."""

    @property
    def record(self) -> RecordData:
        return self.report.record

    @property
    def verified(self) -> bool:
        return not (self.faults or self.obstacle)

    @property
    def state(self) -> Literal["verified", "verified_in_part", "not_verified"]:
        if not self.verified:
            return "not_verified"
        return "verified_in_part" if self.unconfirmed else "verified"

    @property
    def caveats(self) -> list[Message]:
        """The sentences on what was not confirmed, and the remarks."""
        if not self.unconfirmed:
            return self.remarks
        return [Message("audit.unconfirmed", parts=_joined(self.unconfirmed)), *self.remarks]

    @property
    def conclusion(self) -> Message:
        """One line that says exactly what was confirmed and what was not."""
        sentences = [Message(f"audit.{self.state}")]
        if self.faults:
            sentences += filter(None, [Message("audit.has_faults"), self.possible_cause])
        elif self.obstacle:
            sentences.append(self.obstacle)
        else:
            report = {"fingerprint": self.record["fingerprint"], "version": self.release.version}
            sentences.append(Message("audit.confirmed", parts=_joined(self.confirmed), **report))
            sentences += self.caveats
            if not self.signers:
                sentences.append(Message("audit.unsigned"))
        return Message("audit.line_of", sentences=_joined(sentences, " "))

    def note(self, key: str, place: str = "", /, **parameters: object) -> None:
        self.notes.append(problem(key, place, **parameters))

    def fault(self, key: str, place: str = "", /, **parameters: object) -> None:
        self.faults.append(problem(key, place, **parameters))

    def add_faults(self, faults: Iterable[Problem]) -> bool:
        """Add the first of these faults, and return whether there are any."""
        listed = shortened(faults)
        self.faults += listed
        return bool(listed)

    def confirm(self, key: str, /, **parameters: object) -> None:
        self.confirmed.append(Message(f"audit.confirmed_{key}", **parameters))

    def leave_unconfirmed(self, key: str, /, **parameters: object) -> None:
        self.unconfirmed.append(Message(f"audit.unconfirmed_{key}", **parameters))

    def remark(self, key: str, /, **parameters: object) -> None:
        self.remarks.append(Message(f"audit.remark_{key}", **parameters))


def _joined(messages: list[Message], separator: str = "; ") -> Text:
    texts = {}
    for language in LANGUAGES:
        texts[language] = separator.join(message.text(language) for message in messages)
    return texts
