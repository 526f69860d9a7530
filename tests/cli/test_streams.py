"""The exit status tells of the design, whatever happens to the output or the keyboard."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from worked_example import triboreport, write_design

pytestmark = [pytest.mark.slow, pytest.mark.skipif(os.name != "posix", reason="needs POSIX")]


def run_into(stdout, tmp_path, *arguments, **options):
    workbook = write_design(tmp_path / "design.csv", methods=["fatigue"])
    command = ["run", workbook, "-o", tmp_path, "--format", "json", *arguments]
    options = {"stderr": subprocess.PIPE} | options
    return triboreport(*command, capture_output=False, stdout=stdout, **options)


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.mark.parametrize(("diameter", "status"), [("36 mm", 0), ("20 mm", 1)])
def test_a_reader_that_has_left_does_not_change_the_status(tmp_path, closed_pipe, diameter, status):
    done = run_into(closed_pipe, tmp_path, "--set", f"shaft_diameter={diameter}")
    assert (done.returncode, done.stderr) == (status, "")
    assert (tmp_path / "design.json").exists()


def test_bad_input_keeps_its_status_where_no_one_reads_the_error(tmp_path, closed_pipe):
    done = run_into(closed_pipe, tmp_path, "--set", "shaft_diameter=thick", stderr=closed_pipe)
    assert done.returncode == 2


def test_a_closed_output_is_no_fault(tmp_path):
    done = run_into(None, tmp_path, preexec_fn=lambda: os.close(1))
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_output_is_blamed_on_the_machine(tmp_path):
    with Path("/dev/full").open("w") as full:
        runs = [
            run_into(full, tmp_path),
            triboreport("--help", capture_output=False, stdout=full, stderr=subprocess.PIPE),
        ]
    for done in runs:
        assert done.returncode == 3
        assert done.stderr.startswith("The standard output could not be written: No space left")
        assert len(done.stderr.splitlines()) == 1
    assert (tmp_path / "design.json").exists()


_INTERRUPTED_START = """
import signal, sys

class Finaliser:
    def __del__(self):
        signal.raise_signal(signal.SIGINT)

def while_importing(event, arguments):
    if event == "import" and arguments[0] == {module!r}:
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            pass  # as some libraries do

def in_a_finaliser(event, arguments):
    if event == "open" and str(arguments[0]).endswith("design.csv"):
        Finaliser()

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(while_importing if {module!r} else in_a_finaliser)
from triboreport.cli import main
main()
"""


@pytest.mark.parametrize("module", ["typer", "numpy", ""])
def test_ctrl_c_at_any_moment_stops_the_run_without_a_traceback(tmp_path, module):
    workbook = write_design(tmp_path / "design.csv")
    script = _INTERRUPTED_START.format(module=module)
    command = [sys.executable, "-c", script, "run", workbook, "-o", tmp_path / "out"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=600)
    assert (done.returncode, done.stderr) == (130, "")
    assert not (tmp_path / "out").exists()
