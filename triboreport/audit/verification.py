"""The outcome of `verify` for one report, and the last line that sums it up."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from triboreport.audit.naming import problem, shortened, state_words
from triboreport.audit.opening import Report
from triboreport.common.errors import Problem
from triboreport.common.wording import LANGUAGES, Message, Text
from triboreport.record.types import RecordData
from triboreport.rulebook.releases import Release

State = Literal["verified", "verified_in_part", "not_verified", "not_checked"]


@dataclass
class Verification:
    """Each finding is a message, whose key is its code."""

    report: Report
    release: Release
    calculation: RecordData | None = None
    """The record made afresh, once it is found to have the report's results."""
    is_same_record: bool = False
    """The report's record also words, rounds and draws them as that one does."""
    faults: list[Problem] = field(default_factory=list)
    """Each alteration that was found."""
    notes: list[Problem] = field(default_factory=list)
    """What was checked, and what an auditor should know besides."""
    additions: list[Problem] = field(default_factory=list)
    """The notes, stamps and files that someone added."""
    signers: list[str] = field(default_factory=list)
    confirmed: list[Message] = field(default_factory=list)
    unconfirmed: list[Message] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)
    """The last line's sentences on the rules, the options and the signatures."""
    possible_cause: Message | None = None
    """How the faults could have come about without an alteration."""
    obstacle: Message | None = None
    """Why this machine cannot finish the check."""

    @property
    def record(self) -> RecordData:
        return self.report.record

    @property
    def verified(self) -> bool:
        """Return whether it is verified wholly or in part."""
        return not (self.faults or self.obstacle)

    @property
    def state(self) -> State:
        if self.faults:
            return "not_verified"
        if self.obstacle:
            return "not_checked"
        return "verified_in_part" if self.unconfirmed else "verified"

    def exit_status(self, strict: bool = False) -> int:
        """Return the command's status. With `strict`, a partial result fails."""
        statuses = {"verified": 0, "verified_in_part": int(strict), "not_verified": 1}
        return statuses.get(self.state, 3)

    @property
    def caveats(self) -> list[Message]:
        """Return the sentences on what was not confirmed, and the remarks."""
        if not self.unconfirmed:
            return self.remarks
        return [Message("audit.unconfirmed", parts=_joined(self.unconfirmed)), *self.remarks]

    @property
    def conclusion(self) -> Message:
        """Return one line that says exactly what was confirmed and what was not."""
        sentences = [Message(f"audit.{self.state}")]
        verdict, copy = [], []
        if self.calculation and self.state != "verified":
            words = state_words("verdict", self.calculation["verdict"])
            verdict, copy = (
                [Message("audit.its_verdict", verdict=words)],
                [Message("audit.get_copy")],
            )
        if self.faults:
            sentences += filter(None, [Message("audit.has_faults"), self.possible_cause, *verdict])
        else:
            report = {"fingerprint": self.record["fingerprint"], "version": self.release.version}
            sentences += filter(None, [self.obstacle])
            sentences.append(Message("audit.confirmed", parts=_joined(self.confirmed), **report))
            sentences += [*verdict, *self.caveats]
            if not self.signers:
                sentences.append(Message("audit.unsigned"))
        sentences += copy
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
