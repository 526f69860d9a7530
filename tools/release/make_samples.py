"""Makes the samples of the release that Python imports: `make_samples.py FOLDER CONTENTS.json`.

The user's files among them come from the folders beside this script.
"""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

import triboreport
from triboreport.common.resources import EXAMPLES, RULES, VERSION
from triboreport.record.types import FORMAT
from triboreport.rulebook.load import load_rules
from triboreport.rulebook.methods import reachable

HERE = Path(__file__).parent
OWN_WORKBOOK = {"workbook": "hubs.csv", "methods": ["hubs", "key"], "rules": "own-rules"}
SMALL = "workbooks/shaft-bearing.xlsx --method fatigue"
REPORTS = {
    "plain": "run workbooks/shaft-bearing.xlsx --format pdf,html,json,docx,xlsx,csv",
    "whole-shaft": "run workbooks/gear-shaft.xlsx --format pdf",
    "own-rules": "run workbooks/hubs.csv --method hubs --method key --rules own-rules",
    "gost": f"run {SMALL} --style gost --lang ru --format pdf",
    "own-wording": f"run {SMALL} --templates own-wording --format pdf,html",
    "failing": f"run {SMALL} --set shaft_diameter=25mm --units us --lang uk --format pdf,html",
    "solved": f"solve {SMALL} --for shaft_diameter --format pdf",
    "swept": f"run {SMALL} --sweep shaft_diameter=25mm:40mm:4 --format json",
    "signed": f"run {SMALL} --format pdf",
}
"""The command that makes each folder of reports."""


def run_command(arguments: list[str], folder: Path) -> None:
    """Run the program in a folder. A failing check is no error."""
    command = [sys.executable, "-m", "triboreport", *arguments]
    status = subprocess.run(command, cwd=folder, check=False).returncode
    if status > 1 or (status and arguments[0] != "run"):
        sys.exit(f"{' '.join(arguments)} exited with {status}.")


def case_results(case: dict[str, Any]) -> dict[str, Any]:
    """Return the bare values, columns and checks of a case or a row, and of its rows."""
    results: dict[str, Any] = {"name": case["name"], "values": {}, "columns": {}, "checks": {}}
    for name, value in case["values"].items():
        results["values"][name] = value["value"]
    for name, column in case.get("columns", {}).items():
        results["columns"][name] = [cell["value"] for cell in column]
    for name, outcome in case["checks"].items():
        results["checks"][name] = outcome["holds"]
    for table, rows in case.get("rows", {}).items():
        results.setdefault("rows", {})[table] = [case_results(row) for row in rows]
    return results


def write_values(folder: Path, sample: dict[str, Any]) -> None:
    """Write what a workbook gives with the sample's methods and rules."""
    rules = folder / sample["rules"] if "rules" in sample else None
    workbook = folder / "workbooks" / sample["workbook"]
    record = triboreport.calculate(workbook, sample.get("methods"), rules).to_dict()
    results = {"verdict": record["verdict"], "cases": list(map(case_results, record["cases"]))}
    text = json.dumps(sample | results, ensure_ascii=False)
    (folder / "values" / f"{workbook.name}.json").write_text(text, "utf-8")


def sign(report: Path) -> None:
    """Sign a report with a key that is thrown away, and keep its certificate beside it."""
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Sample signer")])
    start = datetime.now(UTC) - timedelta(days=3650)
    end = start + timedelta(days=36500)
    usage = x509.KeyUsage(True, True, False, False, False, True, False, False, False)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, start, end)
    builder = builder.add_extension(x509.BasicConstraints(True, None), True)
    certificate = builder.add_extension(usage, True).sign(key, hashes.SHA256())
    report.with_name("signer.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    os.environ["TRIBOREPORT_KEY_PASSWORD"] = "sample"
    encryption = serialization.BestAvailableEncryption(b"sample")
    stored = pkcs12.serialize_key_and_certificates(None, key, certificate, None, encryption)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "key.p12").write_bytes(stored)
        run_command(["sign", str(report), "--key", "key.p12"], Path(folder))


def release_contents() -> dict[str, Any]:
    """Return the hashes of the shipped rule files, and the quantities of each method."""
    book = load_rules()
    rule_files = {}
    for path in sorted(RULES.rglob("*.yaml"), key=lambda path: path.name):
        rule_files[path.name] = hashlib.sha256(path.read_bytes()).hexdigest()
    return {
        "version": VERSION,
        "record_format": FORMAT,
        "rule_files": rule_files,
        "quantities": sorted(book.quantities),
        "methods": {name: sorted(reachable(book, [name])) for name in sorted(book.methods)},
    }


def main(folder: Path, contents: Path) -> None:
    if not RULES.resolve().is_relative_to(Path.cwd().resolve()):
        sys.exit(f"Python imports {triboreport.__file__}, and not the exported commit.")
    for name in ("workbooks", "own-rules", "own-wording"):
        shutil.copytree(HERE / name, folder / name)
    (folder / "values").mkdir()
    write_values(folder, OWN_WORKBOOK)
    for example in sorted(EXAMPLES.glob("*.xlsx")):
        shutil.copy(example, folder / "workbooks")
        write_values(folder, {"workbook": example.name})
    run_command(["new", "workbooks/blank-form.xlsx", "whole-shaft", "din743"], folder)
    for name, command in REPORTS.items():
        run_command([*command.split(), "-o", f"reports/{name}"], folder)
    sign(folder / "reports" / "signed" / "shaft-bearing.pdf")
    contents.write_text(json.dumps(release_contents(), indent=1) + "\n", "utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
