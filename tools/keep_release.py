"""Keeps what a release reads and writes: `python tools/keep_release.py COMMIT`.

The commit is exported, and its own code makes `tests/releases/VERSION/` and
`triboreport/rulebook/released/VERSION.json`. Neither is ever overwritten.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def export(commit: str, folder: Path) -> Path:
    """Return a folder with the files of a commit."""
    archive = folder / "program.zip"
    subprocess.run(["git", "archive", "-o", archive, commit], cwd=ROOT, check=True)
    with zipfile.ZipFile(archive) as files:
        files.extractall(folder / "program")
    return folder / "program"


def run_python(program: Path, *arguments: str | Path) -> str:
    """Return what Python prints when it runs with the package of this folder."""
    environment = os.environ | {"PYTHONPATH": str(program)}
    command = [sys.executable, *arguments]
    return subprocess.check_output(command, cwd=program, env=environment, text=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        program = export(parser.parse_args().commit, folder)
        version = run_python(program, "-m", "triboreport", "--version").split()[-1]
        samples = ROOT / "tests" / "releases" / version
        contents = ROOT / "triboreport" / "rulebook" / "released" / f"{version}.json"
        for path in (samples, contents):
            if path.exists():
                sys.exit(f"{path} exists, and is never made again.")
        script = ROOT / "tools" / "release" / "make_samples.py"
        run_python(program, script, folder / "samples", folder / "contents.json")
        shutil.copytree(folder / "samples", samples)
        shutil.copy(folder / "contents.json", contents)
    print(f"Kept release {version}. Commit its files, then raise VERSION in common/resources.py.")


if __name__ == "__main__":
    main()
