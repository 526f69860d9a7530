"""Finds the reports in folders and sums up each in a table's row."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from triboreport.audit.naming import state_words
from triboreport.audit.verification import Verification
from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import say, translate

COLUMNS = ("file", "result", "fingerprint", "release", "design", "remarks")
_STATES = ("verified", "verified_in_part", "not_verified", "not_checked")
_SUFFIXES = (".pdf", ".html", ".htm", ".json")


def find_reports(paths: Sequence[Path]) -> list[Path]:
    """Return the given files, and each PDF, HTML and JSON file in or below the given folders."""
    found = []
    for path in paths:
        if not path.is_dir():
            found.append(path)
            continue
        within = [each for each in path.rglob("*") if each.suffix.lower() in _SUFFIXES]
        files = sorted(each for each in within if not each.is_dir())
        if not files:
            raise input_error("audit.no_reports", str(path))
        found += files
    return list(dict.fromkeys(found))


class ArchiveTable:
    """A row for each file. It keeps no report, so an archive may be of any size."""

    def __init__(self, language: str, strict: bool) -> None:
        self.language, self.strict = language, strict
        self.exit_status = 0
        """The highest of those that the files would get one by one."""
        self.headings = [say(f"audit.column_{column}", language) for column in COLUMNS]
        self.rows: list[list[str]] = []
        self._counts: Counter[str] = Counter()

    def add(self, path: Path, result: Verification) -> None:
        language, record = self.language, result.record
        if result.verified:
            design = translate(state_words("case", record["verdict"]), language)
            remarks = [each.text(language) for each in result.caveats]
            cells = [design, " ".join(remarks)]
        else:
            reason = result.faults[0] if result.faults else result.obstacle or result.conclusion
            cells = ["", reason.text(language)]
        self.exit_status = max(self.exit_status, result.exit_status(self.strict))
        self._add(path, result.state, [record["fingerprint"], result.release.version, *cells])

    def add_unreadable(self, path: Path, error: InputError) -> None:
        reason = error.problems[0].message.text(self.language)
        self.exit_status = max(self.exit_status, 2)
        self._add(path, "not_checked", ["", "", "", reason])

    def _add(self, path: Path, state: str, cells: list[str]) -> None:
        self._counts[state] += 1
        row = [str(path), say(f"audit.{state}", self.language).rstrip("."), *cells]
        self.rows.append([" ".join(cell.split()) for cell in row])

    @property
    def totals(self) -> str:
        counts = {state: self._counts[state] for state in _STATES}
        return say("audit.totals", self.language, count=len(self.rows), **counts)
