"""This checkout against release 0.1.0, which is taken from git. Both get the same workbook."""

import compileall
import subprocess
import zipfile

import numpy as np
import pypdf
from measuring import GEAR_SHAFT, ROOT, Ratio, in_turn, run_command, timer, write_workbook

RELEASE = "29765dc"
"""The commit of release 0.1.0."""
MAX_PAGES = 18


def release_folder(folder):
    """Return the folder that holds the release, unpacked and compiled on first use."""
    release, archive = folder / "release", folder / "release.zip"
    if not release.exists():
        subprocess.run(["git", "archive", "-o", archive, RELEASE], cwd=ROOT, check=True)
        with zipfile.ZipFile(archive) as files:
            files.extractall(release)
        compileall.compile_dir(release / "triboreport", quiet=1)
    return release


def pdf_times(rounds, workbook, folder):
    """Return the seconds of each side, whose reports are then in `new` and `old`."""
    new = timer(run_command(workbook, folder / "new", "pdf"))
    old = timer(run_command(workbook, folder / "old", "pdf"), release_folder(folder))
    return in_turn(rounds, new, old)


def page_count(path):
    return len(pypdf.PdfReader(path).pages)


def all_methods(folder):
    release = release_folder(folder)
    workbook = release / "inputs" / "all-methods.xlsx"
    sizes = []
    for side, program in (("new", ROOT), ("old", release)):
        timer(run_command(workbook, folder / side, "html"), program)()  # also fills the caches
        sizes.append((folder / side / "all-methods.html").stat().st_size / 1e6)
    yield Ratio("all-methods to PDF, against 0.1.0", *pdf_times(2, workbook, folder), "s", 0.5)
    yield Ratio("Its HTML's size, against 0.1.0", *sizes, "MB", 0.5)
    pages = page_count(folder / "new" / "all-methods.pdf")
    yield Ratio(f"Its pages, against {MAX_PAGES}", pages, MAX_PAGES, "", 1)


def gear_shaft_pages(folder):
    methods = "whole-shaft,shaft,din743,probabilistic,rolling-bearing"
    timer(run_command(GEAR_SHAFT, folder, "pdf", "--method", methods))()
    pages = page_count(folder / "gear-shaft.pdf")
    yield Ratio(
        f"Pages of gear-shaft with four methods, against {MAX_PAGES}", pages, MAX_PAGES, "", 1
    )


def long_allocation(folder):
    random = np.random.default_rng(1)
    rows = [["Methods", "allocation"], ["Name", "Value"], ["target_reliability", 0.99], []]
    ranges = {
        "element_mass [kg]": (1, 20),
        "element_safety_factor [-]": (1.8, 2.6),
        "element_strength_variation [-]": (0.05, 0.12),
        "element_stress_variation [-]": (0.1, 0.3),
    }
    rows.append(["Element", *ranges])
    for number in range(1, 101):
        values = [round(random.uniform(*span), 2) for span in ranges.values()]
        rows.append([f"Part {number}", *values])
    times = pdf_times(1, write_workbook(folder / "allocation.xlsx", rows), folder)
    new, old = (page_count(folder / side / "allocation.pdf") for side in ("new", "old"))
    title = f"`allocation` of 100 rows to PDF ({new} pages), against 0.1.0 ({old} pages)"
    yield Ratio(title, *times, "s", 0.33)
