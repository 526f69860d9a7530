"""A set of files is written whole or not at all."""

from pathlib import Path

import pytest

from triboreport import MachineError
from triboreport.common.files import write_files

EARLIER = {"report.html": "earlier", "report.pdf": "earlier"}
IN_USE = PermissionError(13, "in use by another process")


@pytest.fixture
def folder(tmp_path):
    for name, text in EARLIER.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def write_reports(folder):
    write_files({folder / f"report.{ending}": b"later" for ending in ("html", "json", "pdf")})


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def fail_replace(monkeypatch, error, failing_calls):
    real_replace, calls = Path.replace, []

    def replace(path, target):
        calls.append(target)
        if len(calls) in failing_calls:
            raise error
        return real_replace(path, target)

    monkeypatch.setattr(Path, "replace", replace)


def test_nothing_but_the_new_files_is_left(folder):
    write_reports(folder)
    assert contents(folder) == dict.fromkeys(["report.html", "report.json", "report.pdf"], "later")


@pytest.mark.parametrize("has_hard_links", [True, False])
@pytest.mark.parametrize("failing_call", [1, 2, 3])
def test_a_replace_that_fails_midway_leaves_the_earlier_run(
    folder, monkeypatch, failing_call, has_hard_links
):
    def refuse_link(path, target):
        raise OSError(95, "not supported")

    if not has_hard_links:
        monkeypatch.setattr(Path, "hardlink_to", refuse_link)
    fail_replace(monkeypatch, IN_USE, [failing_call])
    with pytest.raises(MachineError, match="holds it open"):
        write_reports(folder)
    assert contents(folder) == EARLIER


def test_so_does_an_interruption(folder, monkeypatch):
    fail_replace(monkeypatch, KeyboardInterrupt, [3])
    with pytest.raises(KeyboardInterrupt):
        write_reports(folder)
    assert contents(folder) == EARLIER


def test_an_earlier_file_that_cannot_be_put_back_is_kept_and_named(folder, monkeypatch):
    fail_replace(monkeypatch, IN_USE, [3, 4])
    with pytest.raises(MachineError, match="could not be put back") as caught:
        write_reports(folder)
    assert list(contents(folder).values()) == ["earlier", "earlier"]
    assert all(name in str(caught.value) for name in contents(folder))
