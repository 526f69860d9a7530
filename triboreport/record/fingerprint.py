"""The short name of a calculation, which is the same in every language, style and format."""

import hashlib
import json

from triboreport.record.types import RecordData

_HASHED_WHOLE_RECORD = ("0.1.0", "0.2.0")
"""These releases hashed the results too, whose last digits differ between machines."""
_NOT_THE_CALCULATION = ("fingerprint", "presentation", "contents")


def fingerprint(record: RecordData) -> str:
    """Return a hash of the inputs, the rules, the options and the version."""
    if record["program"]["version"] in _HASHED_WHOLE_RECORD:
        hashed = {key: item for key, item in record.items() if key not in _NOT_THE_CALCULATION}
    else:
        workbook = record["files"]["workbook"]
        hashed = {
            "program": record["program"],
            "options": record["options"],
            "inputs": workbook["sha256"] if workbook else _arguments(record),
            "rules": sorted(file["sha256"] for file in record["files"]["rules"]),
        }
    text = json.dumps(hashed, sort_keys=True, check_circular=False)
    digest = hashlib.sha256(text.encode()).hexdigest()
    return "-".join(digest[start : start + 4] for start in range(0, 16, 4))


def _arguments(record: RecordData) -> object:
    """Return what a program gave, to twelve digits: a change of unit leaves noise in the last."""
    if "batch" in record and "inputs" in record["batch"]:
        return record["batch"]["inputs"]
    given = []
    for number, case in enumerate(record["cases"]):
        series = {name: [value] for name, value in case["values"].items()} | case["columns"]
        for name, values in series.items():
            for row, value in enumerate(values):
                if value["origin"] == "catalogue":
                    given.append(f"{number} {name} {value['material']}")
                elif value["origin"] == "argument":
                    amount = value["value"]
                    spelt = f"{amount:.12g}" if isinstance(amount, float | int) else amount
                    given.append(f"{number} {name} {row} {spelt}")
    for table, described in record["tables"].items():
        given += [f"{table} {row} {name}" for row, name in enumerate(described["rows"]) if name]
    return sorted(given)
