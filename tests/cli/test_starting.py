"""The way in: the examples, tools/start.py, and finding Pango."""

import ast
import os
import runpy
import subprocess
import sys
import venv
from ctypes.macholib import dyld

import pytest
from typer.testing import CliRunner
from worked_example import EXAMPLE, EXAMPLES, ROOT

from triboreport.cli.app import app
from triboreport.common.pango import add_pango_to_search_path

START = ROOT / "tools" / "start.py"


@pytest.fixture
def start():
    return runpy.run_path(str(START))


def test_the_examples_are_copied_and_a_changed_one_is_kept(tmp_path):
    folder = tmp_path / "my examples"
    first = CliRunner().invoke(app, ["examples", str(folder)])
    assert first.exit_code == 0
    assert f'triboreport run "{folder / EXAMPLE.name}"' in first.output
    for example in EXAMPLES:
        assert (folder / example.name).read_bytes() == example.read_bytes()

    (folder / EXAMPLE.name).write_text("my own work")
    second = CliRunner().invoke(app, ["examples", str(folder)])
    assert (second.exit_code, second.output.count("Kept as it is")) == (0, 1)
    assert (folder / EXAMPLE.name).read_text() == "my own work"


def test_the_examples_need_a_folder(tmp_path):
    (tmp_path / "file").touch()
    result = CliRunner().invoke(app, ["examples", str(tmp_path / "file")])
    assert (result.exit_code, "a folder is needed" in result.stderr) == (2, True)


def test_an_old_python_is_told_what_is_needed(start, monkeypatch):
    tree = ast.parse(START.read_text("utf-8"), feature_version=(3, 6))
    for node in ast.walk(tree):  # an annotation such as `int | str` is evaluated, and fails
        assert not getattr(node, "annotation", None) and not getattr(node, "returns", None)
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match=r"3\.11 or later"):
        patch.setattr(sys, "version_info", (3, 9, 18))
        start["main"]("example")


@pytest.mark.slow
@pytest.mark.parametrize("python_is_gone", [False, True])
def test_an_environment_without_pip_is_mended(start, tmp_path, python_is_gone):
    venv.create(tmp_path, symlinks=True)
    if python_is_gone:
        (tmp_path / "bin" / "python").unlink()
        (tmp_path / "bin" / "python").symlink_to(tmp_path / "uninstalled")
    python = start["prepare_environment"](tmp_path)
    assert str(tmp_path) in subprocess.check_output([python, "-m", "pip", "--version"], text=True)


def test_slow_tests_run_only_when_all_are_asked_for(start):
    assert start["pytest_arguments"](["-x"]) == ["-m", "not slow", "-x"]
    assert start["pytest_arguments"](["--all", "-x"]) == ["-x"]


def test_every_dependency_has_a_lowest_version(start):
    requirements = start["lowest_requirements"]()
    assert any(each.startswith("pint==") for each in requirements)
    assert [each for each in requirements if "==" not in each] == []


def test_pango_is_found_where_homebrew_puts_it(tmp_path, monkeypatch):
    library = tmp_path / "lib" / "libpango-1.0.dylib"
    library.parent.mkdir()
    library.touch()
    monkeypatch.setenv("HOMEBREW_PREFIX", str(tmp_path))
    monkeypatch.setattr(dyld, "DEFAULT_LIBRARY_FALLBACK", [])
    environment = dict(os.environ)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "darwin")
        assert add_pango_to_search_path() == library.parent
    # This is the search that ctypes.util.find_library makes on macOS.
    assert dyld.dyld_find(library.name, env={}) == str(library)
    assert dict(os.environ) == environment
