"""Set up .venv in this checkout, then make the example's report or run the tests.

python3 tools/start.py example
python3 tools/start.py test [pytest's arguments]
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
TASKS = {
    "example": (".", ["triboreport", "run", "inputs/shaft-bearing.xlsx"]),
    "test": (".[dev]", ["pytest", "-n", "auto"]),
}


def run_module(*arguments: str) -> int:
    return subprocess.run([PYTHON, "-m", *arguments], cwd=ROOT, check=False).returncode


def main(task: str = "", *more: str) -> int | str:
    if task not in TASKS:
        return __doc__
    if sys.version_info < (3, 11):  # noqa: UP036 (this script runs before pip can say so)
        return "triboreport needs Python 3.11 or later."
    requirement, command = TASKS[task]
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    print("Installing into .venv; the first time takes a minute or two.", flush=True)
    install = ("pip", "install", "--quiet", "--disable-pip-version-check", "-e", requirement)
    # pip compiles what it copies, but an editable install is not copied.
    compile_all = ("compileall", "-q", "triboreport")
    return run_module(*install) or run_module(*compile_all) or run_module(*command, *more)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
