"""The same bytes from anywhere, and whole files or none."""

import io
import os
import signal
import subprocess
import sys

import pypdf
import pytest
from worked_example import ROOT, triboreport, write_design

SURROUNDINGS = [
    {"PYTHONHASHSEED": "1", "USER": "alice-user", "TZ": "UTC", "LC_ALL": "C"},
    {"PYTHONHASHSEED": "2", "USER": "bob-user", "TZ": "Asia/Tokyo", "LC_ALL": "uk_UA.UTF-8"}
    | {"SOURCE_DATE_EPOCH": "1234567890", "LANGUAGE": "uk"},
]
pytestmark = pytest.mark.slow
only_posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and limits of file size")


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.suffix != ".part"}


def unpacked(pdf):
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    objects = (reader.get_object(number) for number in range(1, reader.trailer["/Size"]))
    return b"".join(repr(each).encode() + getattr(each, "get_data", bytes)() for each in objects)


@pytest.mark.parametrize("subsetter", ["harfbuzz", "fonttools"])
def test_the_bytes_depend_on_nothing_of_the_machine(subsetter, tmp_path):
    start = "import triboreport.cli as cli; cli.main()"
    if subsetter == "fonttools":
        start = f"import weasyprint.pdf.fonts as fonts; fonts.harfbuzz_subset = None; {start}"
    more = ["--length", "summary"] if subsetter == "fonttools" else []
    made = []
    for surroundings, place in zip(SURROUNDINGS, ["first-place", "другое место"], strict=True):
        (folder := tmp_path / place).mkdir()
        workbook = write_design(folder / "design.csv", title={"Date": "2024-05-06"})
        bare = {key: text for key, text in os.environ.items() if key != "SOURCE_DATE_EPOCH"}
        arguments = [sys.executable, "-c", start, "run", workbook, *more]
        subprocess.run(
            arguments, cwd=folder, env=bare | surroundings, check=True, capture_output=True
        )
        made.append(files_in(folder / "reports"))
    assert len(made[0]) == 3
    assert [name for name in made[0] if made[0][name] != made[1][name]] == []
    everything = b"".join([*made[0].values(), unpacked(made[0]["design.pdf"])])
    for private in ("alice-user", "first-place", tmp_path, ROOT, sys.prefix, "file://"):
        assert str(private).encode() not in everything


@pytest.fixture
def earlier(tmp_path):
    """Return the arguments of a run, and the files that an earlier one left."""
    (tmp_path / "reports").mkdir()
    for ending in ("json", "html"):
        (tmp_path / "reports" / f"design.{ending}").write_text("the earlier report")
    workbook = write_design(tmp_path / "design.csv", methods=["fatigue"])
    arguments = ["run", workbook, "--format", "json,html", "--length", "summary"]
    return [*arguments, "-o", tmp_path / "reports"], files_in(tmp_path / "reports")


@only_posix
def test_a_full_disk_leaves_the_earlier_report(earlier, tmp_path):
    import resource

    arguments, before = earlier
    result = triboreport(
        *arguments, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000,) * 2)
    )
    assert (result.returncode, "The disk is full" in result.stderr) == (3, True)
    assert files_in(tmp_path / "reports") == before
    assert not list(tmp_path.rglob("*.part"))


@only_posix
def test_a_run_killed_while_it_writes_leaves_the_earlier_report(earlier, tmp_path):
    arguments, before = earlier
    killing = "import os; os.fsync = lambda _: os.kill(os.getpid(), 9)"
    start = f"{killing}; import triboreport.cli as cli; cli.main()"
    result = subprocess.run([sys.executable, "-c", start, *arguments], check=False)
    assert result.returncode == -signal.SIGKILL
    assert files_in(tmp_path / "reports") == before
