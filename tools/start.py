"""Set up .venv in this checkout, then make the examples' reports or run the tests.

python3 tools/start.py example
python3 tools/start.py test [pytest's arguments]        all but the slow tests
python3 tools/start.py test --all [pytest's arguments]
python3 tools/start.py lowest      the examples, with the oldest libraries that are allowed
"""

# An old Python must get as far as the message in `main`: no annotations, no syntax after 3.6.

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MIN_PYTHON = (3, 11)
EXAMPLES = ["reducer.xlsx", "gear-shaft.xlsx", "shaft-bearing.xlsx"]
ALL_FORMATS = "pdf,html,json,docx,xlsx,csv"
NO_PIP = """This Python cannot set up pip. On Debian or Ubuntu, run
"sudo apt install python3-venv", and then this command again."""


def succeeds(python, *arguments):
    try:
        return subprocess.call([str(python), *arguments], stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def prepare_environment(folder):
    """Return the Python of a virtual environment with pip, which is made or mended as needed."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not succeeds(python, "-c", f"import sys; sys.exit(sys.version_info < {MIN_PYTHON})"):
        venv.create(str(folder), clear=True, symlinks=os.name != "nt")
    # pip is missing after an interrupted first run, and in an environment that uv has made.
    if not succeeds(python, "-c", "import pip") and not succeeds(python, "-m", "ensurepip"):
        sys.exit(NO_PIP)
    return python


def run_module(python, *arguments, folder=ROOT):
    """Run `python -m ...`; if it fails, end this script with its exit status."""
    status = subprocess.call([str(python), "-m", *arguments], cwd=str(folder))
    if status:
        sys.exit(status)


def install(python, *requirements):
    run_module(python, "pip", "install", "--quiet", "--disable-pip-version-check", *requirements)


def install_checkout(requirement):
    """Install this checkout into .venv, and return the Python there."""
    print("Installing into .venv; the first time takes a minute or two.", flush=True)
    python = prepare_environment(ROOT / ".venv")
    install(python, "-e", requirement)
    # pip compiles what it copies, but an editable install is not copied.
    run_module(python, "compileall", "-q", "triboreport")
    return python


def make_examples(arguments):
    python = install_checkout(".")
    for name in EXAMPLES:
        run_module(python, "triboreport", "run", f"inputs/{name}", *arguments)


def pytest_arguments(arguments):
    if "--all" in arguments:
        return [each for each in arguments if each != "--all"]
    return ["-m", "not slow", *arguments]


def run_tests(arguments):
    run_module(install_checkout(".[dev]"), "pytest", "-n", "auto", *pytest_arguments(arguments))


def lowest_requirements():
    """Return each dependency of pyproject.toml, pinned to the lowest version that it allows."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    return [each.replace(">=", "==") for each in project["dependencies"]]


def try_lowest_versions(arguments):
    """Install the package as a user would, away from the checkout, and verify its reports."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        python = prepare_environment(folder / "venv")
        install(python, ".", *lowest_requirements())
        commands = [["examples", "inputs"]]
        for name in EXAMPLES:
            commands.append(["run", f"inputs/{name}", "--format", ALL_FORMATS, *arguments])
            commands.append(["verify", f"reports/{Path(name).stem}.pdf"])
        for command in commands:
            run_module(python, "triboreport", *command, folder=folder)


TASKS = {"example": make_examples, "test": run_tests, "lowest": try_lowest_versions}


def main(task="", *arguments):
    if sys.version_info < MIN_PYTHON:
        sys.exit(
            f"triboreport needs Python 3.11 or later, and this is Python {sys.version.split()[0]}."
            "\nInstall a newer one and run this with it, as in: python3.11 tools/start.py example"
        )
    if task not in TASKS:
        sys.exit(__doc__)
    TASKS[task](arguments)


if __name__ == "__main__":
    main(*sys.argv[1:])
