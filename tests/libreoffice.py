"""LibreOffice as an independent reader of spreadsheets and Word files."""

import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

PROGRAM = shutil.which("soffice") or shutil.which("libreoffice")
needs_libreoffice = pytest.mark.skipif(PROGRAM is None, reason="LibreOffice is not installed")

# By default LibreOffice trusts the values that a workbook has saved beside its formulas.
_ALWAYS_RECALCULATE = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>
"""


def convert(files, kind, folder, recalculate=True):
    """Return the files as LibreOffice saves them in the folder, with every formula recalculated.

    `kind` is a suffix such as `ods`, with a filter's name and options after a colon if needed.
    Starting takes seconds, so give many files at once; their stems must differ.
    """
    if PROGRAM is None:
        pytest.skip("LibreOffice is not installed")
    files = [Path(file) for file in files]
    with tempfile.TemporaryDirectory() as profile:
        settings = Path(profile, "user", "registrymodifications.xcu")
        settings.parent.mkdir()
        if recalculate:
            settings.write_text(_ALWAYS_RECALCULATE, "utf-8")
        options = [f"-env:UserInstallation={Path(profile).as_uri()}", "--headless"]
        command = [PROGRAM, *options, "--convert-to", kind, "--outdir", folder, *files]
        finished = subprocess.run(command, capture_output=True, text=True, timeout=900)
    made = [Path(folder, f"{file.stem}.{kind.partition(':')[0]}") for file in files]
    missing = [file.name for file in made if not file.exists()]
    assert not missing, f"LibreOffice did not make {missing}: {finished.stderr}"
    return made
