"""Sorts the differences between an earlier release's record and the one that is made today.

A result that today's program contradicts is a fault. A result that only one of the two gives, and
all wording, rounding and drawing, is left unconfirmed.
"""

import math
import re
from typing import Literal

from triboreport.audit.record_comparison import SEARCH_TOLERANCE, Mismatch

Kind = Literal["contradiction", "result", "warnings", "studies", "printing"]

_RESULT = re.compile(
    r"""verdict | title/\w+ | batch(/(count|failed))? | tables/[^/]+/rows/\d+
    | studies(/solve(/cases/\d+/limit/value)?)?
    | cases(/\d+/name)?
    | cases/\d+(/rows/[^/]+/\d+)* / (
        verdict | rows(/[^/]+)?
        | values/[^/]+(/(value|unit))?
        | columns/[^/]+(/\d+/(value|unit))?
        | checks/[^/]+(/(holds|utilisation|failure_probability/value))?
    )""",
    re.VERBOSE,
)


def kind_of(mismatch: Mismatch) -> Kind:
    """Return what a difference is."""
    path, claimed, found = mismatch.path, mismatch.claimed, mismatch.found
    if not _RESULT.fullmatch("/".join(map(str, path))) or _are_near(claimed, found):
        if path[0] in ("warnings", "unused"):
            return "warnings"
        is_of_study = path[0] in ("studies", "batch") or "comparisons" in path[1:]
        return "studies" if is_of_study and claimed is not None else "printing"
    if claimed is None and isinstance(found, dict | list):  # today's record holds more
        is_failing_check = isinstance(found, dict) and found.get("holds") is False
        if is_failing_check or path[0] == "studies":
            return "contradiction"
        return "printing"
    if path == ("verdict",) or found is False:
        return "contradiction"
    is_one_sided = any(each is None or each == "unchecked" for each in (claimed, found))
    return "result" if is_one_sided else "contradiction"


def _are_near(claimed: object, found: object) -> bool:
    """Another release may end a search at another digit."""
    if not (isinstance(claimed, float) and isinstance(found, float)):
        return False
    return math.isclose(claimed, found, rel_tol=SEARCH_TOLERANCE, abs_tol=1e-12)
